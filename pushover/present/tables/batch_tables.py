"""The tables of a spreadsheet's check and of a sweep: one bent a row."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from codes.base.check import worst_verdict
from pushover.core.names import DIRECTION_NAMES
from pushover.core.units import Units
from pushover.model.bent import DIRECTIONS
from pushover.present.tables.table import Cell, Heading, Table, heading
from pushover.present.tables.verdicts import STATUS_NAMES, VERDICT_WORDS
from pushover.studies.batch.outcomes import BentLine, CheckLine, Outcome
from pushover.studies.batch.sheet import SheetResult
from sections.text import SEMICOLON, Text, joined

if TYPE_CHECKING:
    from pushover.studies.sweep import Axis, SweepResult, Value

_Line = tuple[Sequence[Cell], BentLine, Outcome]  # a row's leading cells, and what it tells of

PIERS, POINTS = Text("piers"), Text("points", context="batch tables")
_ONE = {PIERS: Text("pier", context="one"), POINTS: Text("point", context="one")}
VERDICTS = {
    **{name: STATUS_NAMES[name] for name in ("passed", "incomplete", "failed")},
    "bad input": Text("bad input"),
    "analysis failed": Text("analysis failed"),
}
_WITH_DIRECTION = Text("{what}, {direction}")
_ABOUT = Text("{place}: {remark}")
_FIGURES = {
    "capacity_mm": Text("Capacity"),
    "demand_mm": Text("Demand"),
    "yield_mm": Text("Yield"),
    "bar_buckling_mm": Text("Bar buckling"),
    "tested_capacity_mm": Text("Tested median"),
    "tested_lower_bound_mm": Text("Tested bound"),
}
_RECALLED = Text("* rests on a rule that is recalled, not confirmed against the code's text")


def in_direction(what: str, direction: str | None) -> Text:
    name = DIRECTION_NAMES.get(direction or "", direction)
    return _WITH_DIRECTION.fill(what=what, direction=name) if name else joined([what])


def check_name(check: CheckLine) -> Text:
    return in_direction(check.title, check.direction)


def _ratios(bent: BentLine) -> dict[tuple[str, str | None], float]:
    ratios: dict[tuple[str, str | None], float] = {}
    for check in bent.checks:
        if check.ratio is not None:
            key = check.name, check.direction
            ratios[key] = max(float(check.ratio), ratios.get(key, 0.0))
    return ratios


def _in_tested_range(bent: BentLine) -> Text | None:
    known = [own["tested_in_range"] for own in bent.figures.values() if "tested_in_range" in own]
    return (
        None if not known else Text("yes", context="batch tables") if all(known) else Text("no", context="batch tables")
    )


def _table(title: Text, leading: Sequence[Heading], lines: Sequence[_Line], whole: bool) -> Table:
    """`whole` adds the displacements, every check's ratio and the messages, which no terminal is wide enough for."""
    checks = [check for _, bent, _ in lines for check in bent.checks]
    names = {(check.name, check.direction): check for check in checks if whole and check.ratio is not None}
    figures = [(way, key) for way in DIRECTIONS for key in list(_FIGURES)[: None if whole else 0]]
    headings = [
        *leading,
        heading(Text("Verdict")),
        heading(Text("Governing check")),
        heading(Text("Ratio"), "number", 3),
        # A detailing rule that is met exactly governs many a sound pier, and would hide this.
        heading(Text("Displacement ratio"), "number", 3),
        heading(Text("Failed")),
        heading(Text("Not checked")),
        *(Heading(in_direction(_FIGURES[key], way), "length") for way, key in figures),
        *([heading(Text("Within the tests' range"))] if whole else []),
        *(Heading(Text("Ratio: {name}").fill(name=check_name(c)), "number", 3) for c in names.values()),
        *([heading(Text("Messages"))] if whole else []),
    ]
    rows, recalled = [], False
    for cells, bent, outcome in lines:
        governing, ratios, verdicts = bent.governing, _ratios(bent), [c.passed for c in bent.checks if not c.elsewhere]
        mark = "*" if governing and governing.is_recalled and not whole else ""
        recalled |= bool(mark)
        messages = joined([str(outcome.error or ""), *outcome.warnings], SEMICOLON)
        rows.append(
            [
                *cells,
                VERDICTS[outcome.status if outcome.error else bent.verdict],
                joined([check_name(governing), mark], " ") if governing else None,
                float(governing.ratio or 0.0) if governing else None,
                max((ratio for (name, _), ratio in ratios.items() if name.startswith("displacement")), default=None),
                *((None, None) if outcome.error else (verdicts.count(False), verdicts.count(None))),
                *(bent.figure(way, key) for way, key in figures),
                *([_in_tested_range(bent)] if whole else []),
                *(ratios.get(key) for key in names),
                *([messages] if whole else []),
            ]
        )
    return Table(title, headings, rows, [*unchecked_notes(checks), *([_RECALLED] if recalled else [])])


def unchecked_notes(checks: Iterable[CheckLine]) -> list[Text]:
    missing = Counter(
        check.missing for check in checks if check.passed is None and check.missing and not check.elsewhere
    )
    keys = ", ".join(f"{key} ({count})" for key, count in missing.most_common())
    return [Text("Not checked for want of: {keys}").fill(keys=keys)] if keys else []


def sheet_table(result: SheetResult, whole: bool = False) -> Table:
    bridges = any(row.bridge for row in result.rows)
    leading = [heading(Text("Row")), *([heading(Text("Bridge"))] if bridges else []), heading(Text("Pier"))]
    lines: list[_Line] = [
        ([row.row, *([row.bridge] if bridges else []), row.name], row.bent, row.outcome) for row in result.rows
    ]
    return _table(Text("{file}: verdicts").fill(file=result.path.name), leading, lines, whole)


def sheet_warnings(result: SheetResult) -> list[Text]:
    place = Text("row {row}")
    return [
        _ABOUT.fill(place=place.fill(row=row.row), remark=warning)
        for row in result.rows
        for warning in row.outcome.warnings
    ]


def value_text(axis: "Axis", value: "Value", units: Units) -> str:
    if axis.kind is None:
        return str(value)
    return f"{float(value) / units.size(axis.kind):,.8g} {units.unit(axis.kind)}".rstrip()


def point_name(axes: Iterable["Axis"], values: Iterable["Value"], units: Units) -> str:
    return ", ".join(f"{a.key} = {value_text(a, value, units)}" for a, value in zip(axes, values, strict=True))


def sweep_table(result: "SweepResult", whole: bool = False) -> Table:
    leading = [*(Heading(axis.key, axis.kind) for axis in result.axes), heading(Text("Bent"))]
    lines = [
        ([*point.values, bent.name], bent, point.outcome)
        for point in result.points
        for bent in point.outcome.bents or [BentLine("", {}, ())]
    ]
    return _table(Text("Sweep"), leading, lines, whole)


def sweep_messages(result: "SweepResult") -> tuple[list[Text], list[Text]]:
    """The warnings and the errors, each with its point."""
    warnings, errors = [], []
    for point in result.points:
        place = point_name(result.axes, point.values, result.project.display)
        warnings += [_ABOUT.fill(place=place, remark=warning) for warning in point.outcome.warnings]
        if point.outcome.error:
            errors.append(_ABOUT.fill(place=Text("at {place}").fill(place=place), remark=point.outcome.error))
    return warnings, errors


def row_verdict(outcome: Outcome) -> str:
    """Its key in `VERDICTS`."""
    return outcome.status if outcome.error else outcome.verdict


def count_line(outcomes: Sequence[Outcome], what: Text) -> Text:
    counts = Counter(row_verdict(outcome) for outcome in outcomes)
    word = VERDICT_WORDS[worst_verdict(outcome.verdict for outcome in outcomes)]
    each = Text("{count} {status}")
    parts = joined(each.fill(count=counts[key], status=name) for key, name in VERDICTS.items() if counts[key])
    line = Text("{word}: of {total} {what}, {parts}")
    what = _ONE.get(what, what) if len(outcomes) == 1 else what
    return line.fill(word=word, total=len(outcomes), what=what, parts=parts)
