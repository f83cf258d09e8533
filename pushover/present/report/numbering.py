"""Blocks and checks as numbered items in one language. A working is shown once, and a symbol defined once."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from codes import Evidence, Rule
from codes.base.check import Check
from codes.base.working import Form
from pushover.core.output_files import legible
from pushover.core.units import Units
from pushover.present import plots
from pushover.present.document import Block, Chapter, Picture, Player, at_detail
from pushover.present.glossary import meaning_of
from pushover.present.report import conversion, findings, formulas
from pushover.present.report.formulas import DIGITS
from pushover.present.report.items import TONES, Grid, Image, Item, Legend, Paragraph, Title, Worked
from pushover.present.tables.clauses import cited, clause_name, evidence_name
from pushover.present.tables.heading_symbols import heading_symbols
from pushover.present.tables.table import Table
from sections.text import COLON, ENUMERATION, SEMICOLON, Language, Text, joined, say

if TYPE_CHECKING:
    from pushover.model.office import Review

_CURVE = Text("{name}: the load on its P-M curve")


def _load_picture(check: Check, name: str) -> Iterator[Picture]:
    if (load := check.load) and check.passed is not None:
        curve, passed = load.curve, check.passed
        yield Picture(_CURVE.fill(name=name), lambda style: plots.load_plots.load_figure(load, curve, passed, style))


def _unshown_doubts(check: Check) -> Text | None:
    """Why a check is starred, where nothing in its own working says."""
    if not check.is_recalled or replace(check, premises=()).is_recalled:
        return None
    doubtful = (rule for rule in check.premises if rule.evidence is Evidence.RECALLED and not rule.confirmed_by)
    names = joined((joined([rule.title, cited(rule)]) for rule in doubtful), SEMICOLON, distinct=True)
    return Text("It also rests on: {names}").fill(names=names)


@dataclass
class Numberer:
    units: Units
    language: Language
    review: "Review | None" = None
    defined: dict[tuple[str, str, str], str] = field(default_factory=dict)
    places: dict[int, findings.Place] = field(default_factory=dict)
    rules: dict[Rule, tuple[Rule, str]] = field(default_factory=dict)
    counts: dict[tuple[str, str], int] = field(default_factory=dict)

    def say(self, text: object) -> str:
        return legible(str(say(text, self.language)))

    def _next(self, kind: str, under: str) -> int:
        self.counts[kind, under] = self.counts.get((kind, under), 0) + 1
        return self.counts[kind, under]

    def title(self, text: str, under: str) -> Title:
        number = f"{under}.{self._next('title', under)}".lstrip(".")
        return Title(number.count(".") + 1, number, self.say(text))

    def _caption(self, kind: Text, text: str, under: str) -> str:
        if not (chapter := under.partition(".")[0]):  # in an excerpt
            return self.say(text)
        return f"{self.say(kind)} {chapter}-{self._next(kind, chapter)}  {self.say(text)}".rstrip()

    def items(self, blocks: Sequence[Block], under: str) -> Iterator[Item]:
        for block in at_detail("full", blocks):
            if isinstance(block, Chapter):
                yield (title := self.title(block.title, under))
                yield from self.items(block.blocks, title.number)
            elif isinstance(block, Table):
                if block.rows:
                    yield Grid(self._caption(Text("Table"), block.title, under), block)
                    named = [("", symbol, meaning) for symbol, meaning in heading_symbols(block)]
                    yield from self._legend(named, under, lambda symbol: (symbol, ""))
                    yield from (Paragraph(self.say(note), "note") for note in block.notes)
            elif isinstance(block, Picture):
                yield Image(self._caption(Text("Figure"), block.caption, under), block)
            elif isinstance(block, Form):
                yield from self._form(block, under)
            elif isinstance(block, Rule):
                yield from self._worked(block, under)
            else:
                yield block if isinstance(block, Player) else Paragraph(self.say(block))

    def _legend(
        self, symbols: Iterable[tuple[str, str, str]], under: str, spelling: Callable[[str], tuple[str, str]]
    ) -> Iterator[Legend]:
        """Of those not yet defined. Each comes with its rule's name and its meaning."""
        fresh = [one for one in dict.fromkeys(symbols) if one not in self.defined]
        self.defined |= dict.fromkeys(fresh, under)
        ends = [*[SEMICOLON] * (len(fresh) - 1), Text(".")]
        if fresh:
            each = zip(fresh, ends, strict=True)
            yield Legend([(*spelling(symbol), self.say(COLON + meaning + end)) for (_, symbol, meaning), end in each])

    def _heading(self, rule: Rule) -> Text:
        return Text("{title} ({clause}; {evidence})").fill(
            title=rule.title, clause=clause_name(rule.clause), evidence=evidence_name(rule.citation)
        )

    def _form(self, form: Form, under: str) -> Iterator[Item]:
        """A checklist is read a rule at a time, so each has all its symbols, with their units."""
        yield Worked(self.say(form.title), form, False)
        with_unit = Text("{meaning} ({unit})")
        symbols = [
            (
                f"{under} {form.name}",
                term.symbol,
                with_unit.fill(meaning=meaning, unit=term.unit) if term.unit else meaning,
            )
            for term in form.terms
            if (meaning := meaning_of(form, term))
        ]
        yield from self._legend(symbols, under, formulas.spelling)

    def _replaced(self, rule: Rule) -> Iterator[Item]:
        for office in dict.fromkeys(term.corrected_by for term in rule.terms if term.overridden):
            names = ", ".join(term.constant for term in rule.terms if term.overridden and term.corrected_by == office)
            words = Text("Set by the project, not the code: {names}")
            if office:
                words = Text("Corrected by {office}: {names}")
            yield Paragraph(self.say(words.fill(office=office, names=names)), "note")

    def _worked(self, rule: Rule, under: str) -> Iterator[Item]:
        rule = self.review.rule(rule) if self.review else rule
        rule = conversion.in_units(rule, self.units)
        # Workings that would print alike are one, whatever the round-off between two bents.
        printed = [term._replace(value=float(f"{term.value:.{DIGITS}g}")) for term in rule.terms]
        key = replace(rule, terms=tuple(printed))
        if key in self.rules:
            words = Text("{title}, as in {place}:")
            yield Worked(self.say(words.fill(title=rule.title, place=self.rules[key][1])), rule, True)
            return
        self.rules[key] = rule, under
        symbols = [(rule.name, term.symbol, meaning) for term in rule.terms if (meaning := meaning_of(rule, term))]
        heading = self._heading(rule)
        if earlier := dict.fromkeys(self.defined[one] for one in symbols if self.defined.get(one, under) != under):
            words = Text("{heading}, with the symbols of {places}")
            heading = words.fill(heading=heading, places=joined(earlier, ENUMERATION))
        yield Worked(self.say(heading), rule, False)
        if both := conversion.result_in_units(rule, self.units):
            yield Paragraph(both, "note")
        yield from self._legend(symbols, under, formulas.spelling)
        yield from self._replaced(rule)

    def check(self, check: Check, under: str, owner: str = "", drawn: bool = True) -> Iterator[Item]:
        """`owner` names its group, where the heading above does not."""
        name = joined([owner, findings.check_name(check)])
        yield (title := self.title(name, under))
        self.places[id(check)] = findings.Place(title.number)
        basis = Text("Clause: {clause} ({evidence})").fill(
            clause=clause_name(check.clause), evidence=evidence_name(check.citation)
        )
        at = check.member and Text("governs: {member}").fill(member=check.member)
        yield Paragraph(self.say(joined([basis, at], SEMICOLON)), "lead")
        yield from self.items([*check.rules, *(_load_picture(check, name) if drawn else ())], title.number)
        yield from (Paragraph(self.say(note), "note") for note in (_unshown_doubts(check), check.remark) if note)
        yield Paragraph(self.say(findings.comparison(check, self.units)), TONES[check.passed])

    def bullets(self, texts: Sequence[str]) -> list[Item]:
        return [Paragraph(self.say(text), "bullet") for text in texts]
