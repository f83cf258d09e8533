"""A rule's working, as data. Each formula is evaluated from the very text that a report shows, so the two agree.

Formulas are Python expressions over the rule's symbols. A symbol is a letter or a Greek name, with any subscript after
an underscore (``phi_y``). They are written in this package only: nothing from a user's file is ever evaluated.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from types import CodeType
from typing import Any, NamedTuple

from codes.base.evidence import Citation, Constant, Evidence, Overrides, RuleError
from codes.base.units import SIZES
from sections.text import Text

FUNCTIONS: dict[str, Any] = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "ln": math.log,
    "exp": math.exp,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "pi": math.pi,
}
_SCOPE: dict[str, Any] = {"__builtins__": {}, **FUNCTIONS}

_Source = tuple[str, str, bool, Text | None, str]  # the fields of a `Term` after its unit
_GIVEN: _Source = ("", "", False, None, "")


class Term(NamedTuple):
    """One symbol of a working: given if it has no `formula`, else computed from earlier ones. `value` is in `unit`.

    Attributes:
        constant: The name by which a project may replace this number, if it may.
        overridden: Whether the project did, or the office that it is `corrected_by`.
        meaning: That of a constant; `codes.base.symbols` has the other symbols'.
    """

    symbol: str
    value: float
    unit: str
    formula: str = ""
    constant: str = ""
    overridden: bool = False
    meaning: Text | None = None
    corrected_by: str = ""

    def to_dict(self) -> dict[str, Any]:
        entry: dict[str, Any] = {"symbol": self.symbol, "value": self.value, "unit": self.unit}
        if self.formula:
            entry["formula"] = self.formula
        if self.constant:
            entry |= {"constant": self.constant, "overridden": self.overridden}
        if self.corrected_by:
            entry["corrected_by"] = self.corrected_by
        return entry


@dataclass(frozen=True, slots=True)
class Rule:
    """A clause applied. Its result is its last term, and `basis` is its citation's name."""

    name: str
    title: Text
    clause: str
    evidence: Evidence
    terms: tuple[Term, ...]
    basis: str = field(default="", compare=False)
    confirmed_by: str = ""

    @property
    def value(self) -> float:
        """The result in N, mm and MPa, whatever units the formula is written in."""
        last = self.terms[-1]
        return last.value * SIZES[last.unit]

    @property
    def citation(self) -> Citation:
        return Citation(self.clause, self.evidence, self.basis, self.confirmed_by)

    def __getitem__(self, symbol: str) -> float:
        """Any term's value, in N, mm and MPa."""
        for term in self.terms:
            if term.symbol == symbol:
                return term.value * SIZES[term.unit]
        raise KeyError(symbol)

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "clause": self.clause,
            "evidence": self.evidence.value,
            "working": [term.to_dict() for term in self.terms],
        } | ({"confirmed_by": self.confirmed_by} if self.confirmed_by else {})


class Form(Rule):
    """A rule in symbols alone, with the formulas of all its branches. Its values mean nothing."""

    __slots__ = ()


@cache
def _compiled(formula: str) -> CodeType:
    return compile(formula, "<formula>", "eval")


def evaluated(formula: str, values: Mapping[str, float]) -> float:
    """As a `Working` finds it, for where no working is shown."""
    return float(eval(_compiled(formula), _SCOPE, values))


class Working:
    """Collects terms. Values go in and come out in N, mm and MPa; the formulas see them in the units named."""

    def __init__(self, overrides: Overrides | None = None) -> None:
        self._overrides = overrides or {}
        self._terms: list[Term] = []
        self._values = _SCOPE.copy()

    def _add(self, symbol: str, value: float, unit: str, source: _Source = _GIVEN) -> None:
        if not math.isfinite(value):
            raise RuleError(Text("{symbol} is {value}").fill(symbol=symbol, value=value))
        # A bent has a thousand terms, and this takes half the time of the class's own call.
        self._terms.append(tuple.__new__(Term, (symbol, value, unit) + source))  # noqa: RUF005
        self._values[symbol] = value

    def given(self, unit: str, **values: float) -> None:
        size = SIZES[unit]
        for symbol, value in values.items():
            self._add(symbol, float(value) / size, unit)

    def positive(self, unit: str, **values: float) -> None:
        """As `given`, for values that the clause needs above zero."""
        for symbol, value in values.items():
            if not value > 0:
                raise RuleError(
                    Text("{symbol} must be above zero, got {value}").fill(
                        symbol=symbol, value=f"{value / SIZES[unit]:g} {unit}".rstrip()
                    )
                )
            self._add(symbol, float(value) / SIZES[unit], unit)

    def constants(self, **constants: Constant) -> None:
        for symbol, constant in constants.items():
            value = constant.value(self._overrides)
            replaced = constant.name in self._overrides
            self._add(symbol, value, constant.unit, ("", constant.name, replaced, constant.meaning, ""))

    def step(self, symbol: str, formula: str, unit: str = "") -> float:
        value = float(eval(_compiled(formula), self._values))
        self._add(symbol, value, unit, (formula, "", False, None, ""))
        return value * SIZES[unit]

    def rule(self, name: str, title: Text, citation: Citation) -> Rule:
        return Rule(name, title, citation.clause, citation.evidence, tuple(self._terms), citation.name)
