"""A code's rules with no project in view: what an engineer compares with the printed code, and then confirms.

The formulas are not written again here. Each clause's own function is called on made-up numbers, once for each branch.
"""

import ast
import hashlib
import inspect
import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any, Literal, NamedTuple, get_args, get_origin

from codes.base.evidence import Citation, Constant, Overrides
from codes.base.working import FUNCTIONS, Form, Rule, Term
from sections.text import Text, verbatim

Part = Literal["clause", "formula", "constants"]
PARTS: tuple[Part, ...] = get_args(Part)
_BY_TYPE: dict[object, Sequence[object]] = {bool: (True, False), int: (1, 2), float | None: (2.0, None)}


class Figures(NamedTuple):
    """One of the code's tables, as this program has it."""

    title: Text
    header: Sequence[str]
    rows: Sequence[Sequence[str | float | None]]


@dataclass(frozen=True)
class Note:
    """What a clause's formulas do not say.

    Attributes:
        statement: How the clause is applied: its conditions, and its numbers that are in no formula.
        constants: Those that no formula of it shows.
        sums: Symbols whose formulas grow with the number of layers or records, so that one length stands for all.
        citation: Where neither the code's `citations` nor a formula gives it.
    """

    title: Text
    statement: Text | None = None
    constants: Sequence[Constant] = ()
    tables: Sequence[Figures] = ()
    sums: Sequence[str] = ()
    citation: Citation | None = None


class Listing(NamedTuple):
    """A code's rules as `tried` and `stated` give them, and its notes by their citations' names."""

    rules: Sequence[Rule] = ()
    notes: Mapping[str, Note] = {}

    def __or__(self, other: "Listing") -> "Listing":
        return Listing([*self.rules, *other.rules], {**self.notes, **other.notes})


@dataclass(frozen=True)
class Entry:
    """One line of the checklist: a clause, and all that this program takes from it."""

    citation: Citation
    note: Note
    forms: tuple[Form, ...]
    constants: tuple[Constant, ...]

    @property
    def name(self) -> str:
        return self.citation.name

    def fingerprint(self, overrides: Overrides) -> str:
        """A digest for each of `PARTS`, so that a lapsed confirmation can say which has changed."""
        formulas = sorted({(t.symbol, t.unit, "".join(t.formula.split())) for form in self.forms for t in form.terms})
        numbers = sorted((one.name, f"{one.value(overrides):.12g}", one.unit) for one in self.constants)
        parts = (
            self.citation.clause,
            [formulas, self.note.statement],
            [numbers, [table.rows for table in self.note.tables]],
        )
        return "-".join(hashlib.sha256(json.dumps(part).encode()).hexdigest()[:6] for part in parts)

    def covers(self, rule: Rule) -> bool:
        """Whether it shows all of a working. Nobody has confirmed a formula that the checklist did not show them."""
        shown = {(term.symbol, term.formula) for form in self.forms for term in form.terms}
        names = {"", *(constant.name for constant in self.constants)}
        return all(
            term.constant in names
            and (not term.formula or term.symbol in self.note.sums or (term.symbol, term.formula) in shown)
            for term in rule.terms
        )


def _choices(annotation: object) -> Sequence[object]:
    if get_origin(annotation) is Literal:
        return get_args(annotation)
    return _BY_TYPE.get(annotation, (2.0,))


def tried(clause: Callable[..., Rule | None], *arguments: object, **choices: Iterable[Any]) -> Iterator[Rule]:
    """A clause's function with every combination of its keywords' `choices`. Those left out follow from their types."""
    for name, parameter in list(inspect.signature(clause).parameters.items())[len(arguments) :]:
        choices.setdefault(name, [{}] if name == "overrides" else _choices(parameter.annotation))
    found = (clause(*arguments, **dict(zip(choices, each, strict=True))) for each in product(*choices.values()))
    return filter(None, found)


def stated(name: str, title: Text, citation: Citation, *equations: str, **units: str) -> Rule:
    """For a working that the analysis writes in a clause's name. `Entry.covers` keeps the two alike."""
    steps = [equation.split(" = ") for equation in equations]
    names = [node.id for _, text in steps for node in ast.walk(ast.parse(text)) if isinstance(node, ast.Name)]
    given = [one for one in dict.fromkeys(names) if one not in FUNCTIONS and one not in dict(steps)]
    terms = [Term(symbol, 0.0, units.get(symbol, ""), text) for symbol, text in (*((one, "") for one in given), *steps)]
    return Rule(name, title, citation.clause, citation.evidence, tuple(terms), citation.name)


def _merged(rules: Sequence[Rule]) -> Form:
    """Each symbol's formulas together, and before those that use it."""
    terms = list(
        {(t.symbol, t.formula, t.constant): t._replace(value=0.0) for one in rules for t in one.terms}.values()
    )
    rank: dict[str, float] = {}
    for one in rules:
        for back, term in enumerate(reversed(one.terms)):
            rank[term.symbol] = max(back, rank.get(term.symbol, 0))
    terms.sort(key=lambda term: (bool(term.formula), -rank[term.symbol], term.symbol))
    first = rules[0]
    return Form(first.name, first.title, first.clause, first.evidence, tuple(terms), first.basis)


def entries(citations: Mapping[str, Citation], constants: Sequence[Constant], listing: Listing) -> tuple[Entry, ...]:
    cited = {citation.name: citation for citation in citations.values()}
    cited |= {rule.basis: rule.citation for rule in listing.rules if rule.basis}
    cited |= {name: note.citation for name, note in listing.notes.items() if note.citation}
    found = []
    for name, citation in cited.items():
        own = [rule for rule in listing.rules if rule.basis == name]
        kinds = dict.fromkeys(rule.name for rule in own)
        forms = tuple(_merged([rule for rule in own if rule.name == kind]) for kind in kinds)
        note = listing.notes.get(name) or Note(own[-1].title if own else verbatim(name))
        used = {term.constant for rule in own for term in rule.terms} | {one.name for one in note.constants}
        found.append(Entry(citation, note, forms, tuple({c.name: c for c in constants if c.name in used}.values())))
    return tuple(found)
