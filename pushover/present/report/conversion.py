"""A working in the report's own units, where its formulas hold in them unchanged.

A formula such as M / H holds in any consistent units, but one such as 0.022 fy ds holds only in the code's. They are
told apart by following the units through the formula; nothing is evaluated.
"""

import ast
import math
from collections.abc import Mapping
from dataclasses import replace

from codes.base.units import SIZES
from codes.base.working import Rule, Term
from pushover.core.units import Units, figure
from pushover.present.report.formulas import DIGITS

_TO_US = {
    "mm": "in", "cm": "in", "m": "ft", "1/mm": "1/in", "1/m": "1/in", "mm²": "in²", "m²": "ft²", "mm⁴": "in⁴",
    "m⁴": "ft⁴", "N": "kip", "kN": "kip", "N·mm": "kip·in", "kN·m": "kip·ft", "MPa": "ksi", "N/mm": "kip/in",
    "kN/m": "kip/in", "kN·m/rad": "kip·ft/rad",
}  # fmt: skip
_TO_SI = {
    "in": "mm", "ft": "m", "1/in": "1/m", "in²": "mm²", "ft²": "m²", "in⁴": "mm⁴", "ft⁴": "m⁴", "kip": "kN",
    "kip·in": "kN·m", "kip·ft": "kN·m", "ksi": "MPa", "kip/in": "kN/m", "kip/ft": "kN/m", "kip·ft/rad": "kN·m/rad",
}  # fmt: skip
# The first is the usual choice; the others are consistent for other formulas.
_CHOICES = {
    "US": (_TO_US, _TO_US | {"m": "in"}, _TO_US | {"kN/m": "kip/ft"}),
    "SI": (_TO_SI, _TO_SI | {"1/in": "1/mm"}, _TO_SI | {"1/in": "1/mm", "kip": "N", "kip·in": "N·mm"}),
}


def _common(factors: list[float]) -> float:
    return factors[0] if all(math.isclose(factor, factors[0]) for factor in factors) else math.nan


def _factor(node: ast.expr, factors: Mapping[str, float]) -> float:
    """By which the expression's value grows when each symbol's grows by its own; NaN if there is no such factor."""

    def of(*nodes: ast.expr) -> float:
        return _common([_factor(one, factors) for one in nodes if getattr(one, "value", None) != 0] or [1.0])

    match node:
        case ast.Name(id=name):
            return factors.get(name, 1.0)
        case ast.Constant():
            return 1.0
        case ast.UnaryOp(operand=operand):
            return of(operand)
        case ast.BinOp(left=left, op=ast.Add() | ast.Sub(), right=right):
            return of(left, right)
        case ast.BinOp(left=left, op=ast.Mult(), right=right):
            return of(left) * of(right)
        case ast.BinOp(left=left, op=ast.Div(), right=right):
            return of(left) / of(right)
        case ast.BinOp(left=left, op=ast.Pow(), right=ast.Constant(value=int(power) | float(power))):
            return math.pow(of(left), power)
        case ast.Call(func=ast.Name(id="min" | "max" | "abs"), args=arguments):
            return of(*arguments)
        case ast.Call(func=ast.Name(id="sqrt"), args=[argument]):
            return math.sqrt(of(argument))
        case ast.Call(args=arguments):
            return _common([1.0, of(*arguments)])
    return math.nan


def _converted(term: Term, units: Mapping[str, str]) -> Term:
    unit = units.get(term.unit, term.unit)
    return term if unit == term.unit else term._replace(value=term.value * SIZES[term.unit] / SIZES[unit], unit=unit)


def _holds(rule: Rule, units: Mapping[str, str]) -> bool:
    factors: dict[str, float] = {}
    for term in rule.terms:
        own = SIZES[term.unit] / SIZES[units.get(term.unit, term.unit)]
        if term.formula and not math.isclose(_factor(ast.parse(term.formula, mode="eval").body, factors), own):
            return False
        factors[term.symbol] = own
    return True


def in_units(rule: Rule, units: Units) -> Rule:
    """The rule itself where its formulas need the units that they were written in."""
    choices = _CHOICES[units.name]
    if any(term.unit in choices[0] for term in rule.terms):
        for choice in choices:
            if _holds(rule, choice):
                return replace(rule, terms=tuple(_converted(term, choice) for term in rule.terms))
    return rule


def result_in_units(rule: Rule, units: Units) -> str:
    """``25.9 in = 658 mm`` for a result in the other system of units; else nothing."""
    own = rule.terms[-1]
    other = _converted(own, _CHOICES[units.name][0])
    return "" if other is own else " = ".join(f"{figure(term.value, DIGITS)} {term.unit}" for term in (own, other))
