"""A response spectrum from a text file or a workbook. No word above its numbers is passed over in silence."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from pushover.core.errors import InputError
from pushover.io.spectra.columns import IN_ORDER, PAIRS, ColumnFinder
from pushover.io.spectra.doubts import Doubts, with_header_as_title, without_factor, without_parameters
from pushover.io.spectra.headings import ROLE_NAMES, Heading, Role, Unit, unit_named
from pushover.io.spectra.layout import SpectrumLayout, find_layout
from pushover.io.spectra.qualifiers import WantedSpectrum, read_qualifiers
from pushover.io.spectra.units import GivenUnits, read_units
from pushover.io.tables.grids import Grid, row_key, text_grids
from pushover.io.tables.headers import Column, Header
from pushover.io.tables.naming import read_naming
from pushover.io.tables.numerals import is_number, leading_number, not_a_number
from pushover.io.tables.tabular import Row, table_under
from pushover.io.tables.workbooks import is_workbook, workbook_grids
from pushover.io.text.quantities import plain_text, split_quantity
from sections.text import Text

_ROLES = (Column("period", "number"), Column("frequency", "number"), Column("acceleration", "number"))
_LATEST_PEAK = 2.0  # s; a spectrum in hertz peaks above it, and hardly any site's in seconds does

_FREQUENCY = re.compile(r"(?i)fr[eé]q\w*|频率|(?<![a-z])(?:hz|hertz|omega|rad/s\w*)\b|\b(?-i:f)\b|ω")
_MOTION = re.compile(r"(?i)\b(?:disp\w*|velo\w*|p?s[dv])\b|位移|(?<!加)速度|放大系数|β")

_IN_DOUBT = Text(
    "CHECK THE SPECTRUM: column {column} of {file} was read as the accelerations, with a peak of {peak:.3g} g, but the "
    "file {reason}"
)


def _require_plain_titles(finder: ColumnFinder, headings: Mapping[Role, Heading], titles: Sequence[str]) -> None:
    """Where nothing else says what a column holds, a title that hints at something else is not passed over."""
    for role, hint in (("period", _FREQUENCY), ("acceleration", _MOTION)):
        heading = next((own for name, own in headings.items() if name == role), None)
        for title in titles if heading and not (finder.is_stated(role) or heading.named or heading.unit) else ():
            if found := hint.search(plain_text(title)):
                raise InputError(
                    Text(
                        'would be read as periods and accelerations, but "{title}" speaks of {word}; say what it '
                        "holds with {order}"
                    ).fill(title=title[:100], word=found[0], order=IN_ORDER)
                )


def _require_wanted(finder: ColumnFinder, heading: Heading, titles: Sequence[str]) -> None:
    """A user who types a heading's own words into `columns` has seen them."""
    wanted, typed = finder.wanted, finder.naming.headers.get("acceleration", "")
    if (why := wanted.heading_mismatch(heading.text)) and why != wanted.heading_mismatch(typed):
        raise InputError(
            Text(
                'has the heading "{heading}", which speaks of {why}. To use that column all the same, give its '
                "whole heading in {pairs}"
            ).fill(heading=heading.text, why=why, pairs=PAIRS)
        )
    if fault := wanted.title_mismatch(heading.text, titles):
        raise InputError(
            Text('says "{title}", which speaks of {why}. If those words are wrong, remove them from the file').fill(
                title=fault[0][:100], why=fault[1]
            )
        )


def _with_neighbours_unit(heading: Heading, layout: SpectrumLayout) -> Heading:
    """A bare E2 beside E1 (gal) is not taken to be in g: that unit is in doubt until `units` gives it."""
    for other in layout.headings if not (heading.unit or heading.unknown) else ():
        if read_qualifiers(other.text) and other.unit and other.role == "acceleration" and other.unit.size != 1:
            return replace(heading, text=layout.header, unknown=heading.text)
    return heading


def _number(row: Row, role: Role, unit: Unit) -> float:
    value = row.value(role)
    with row.blaming(role):
        if role == "period" and value.upper() == "PGA":
            return 0.0
        if not is_number(value):
            raise not_a_number(value, ROLE_NAMES[role])
        number, text = split_quantity(value)
        own = unit_named(text) if text else unit
        if own is None or own.role != role:
            reason = Text('"{unit}" is not a unit of {role}')
            raise InputError(reason.fill(unit=text, role=ROLE_NAMES[role]))
        return number * own.size


def _places(finder: ColumnFinder, layout: SpectrumLayout, doubts: Doubts) -> tuple[SpectrumLayout, dict[Role, int]]:
    def plainly() -> tuple[SpectrumLayout, dict[Role, int]]:
        own = layout if finder.naming.headers else with_header_as_title(layout)
        return own, finder.plainest_places(own)

    return doubts.allowing(lambda: (layout, finder.places(layout)), plainly)


def _points(
    path: Path,
    finder: ColumnFinder,
    given: GivenUnits,
    layout: SpectrumLayout,
    places: dict[Role, int],
    sheet_title: str,
    doubts: Doubts,
) -> list[tuple[float, float]]:
    cells = [heading.text for heading in layout.headings]
    header = Header(layout.start, cells, {role: [place] for role, place in places.items()}, {})
    table = table_under(path, layout.grid, header, [column for column in _ROLES if column.name in places])
    for line, text in table.notes:
        if re.search(r"\d", text) and not re.search(r"[^\W\d]{2}|^#", text):
            raise InputError(Text("is not a row of numbers"), row_key(line), text[:70])
    headings = {role: layout.headings[place] for role, place in places.items()}
    ordinate = headings["acceleration"]

    greatest = max((leading_number(row.text("acceleration")) or 0.0 for row in table.rows), default=0.0)

    def by_words(read: Callable[[str], str]) -> tuple[dict[Role, Unit], Text | None]:
        """The units, and what to say of a factor that the words state."""
        titles = [read(text) for text in (*layout.titles, *(text for _, text in table.notes[:50]))]
        labels = [*titles, *map(read, (*layout.constants(places.values()), sheet_title))]
        _require_wanted(finder, ordinate, labels)
        _require_plain_titles(finder, headings, [without_factor(title, greatest) for title in titles])
        own: dict[Role, Heading] = {**headings, "acceleration": _with_neighbours_unit(ordinate, layout)}
        units = {role: given.unit(role, heading, titles) for role, heading in own.items()}
        return units, given.unapplied(units["acceleration"], [ordinate.text, *labels])

    def plainly() -> tuple[dict[Role, Unit], Text | None]:
        return by_words(lambda title: without_parameters(title, greatest, finder.wanted.damping))

    units, unapplied = doubts.allowing(lambda: by_words(str), plainly)
    doubts.reasons.extend([unapplied] if unapplied else [])
    abscissa, scale = next(iter(places)), given.factor or 1.0
    points = [
        (_number(row, abscissa, units[abscissa]), scale * _number(row, "acceleration", units["acceleration"]))
        for row in table.rows
    ]
    if abscissa == "frequency":
        return [(1 / frequency, acceleration) for frequency, acceleration in points if frequency]
    peak = max(acceleration for _, acceleration in points)
    rise = min((period for period, acceleration in points if acceleration >= 0.9 * peak), default=math.nan)
    if rise > _LATEST_PEAK and not (layout.headed or finder.is_stated("period")):
        raise InputError(
            Text(
                "has no header, and peaks at {rise:g}, which is likelier in hertz than in seconds; say what it holds "
                "with {order}"
            ).fill(rise=rise, order=IN_ORDER)
        )
    return points


def _is_parted(cells: Sequence[str]) -> bool:
    return sum(map(is_number, cells)) > 1 and not any(re.fullmatch(r"[\d.,]+ +[\d.,]+", cell) for cell in cells)


def _layout(grids: Sequence[Grid], finder: ColumnFinder, workbook: bool) -> SpectrumLayout:
    found = [layout for grid in grids if (layout := find_layout(grid, finder.is_abscissa))]
    if not found:
        first = next((" | ".join(cells) for grid in grids[:1] for _, cells in grid.lines[:1]), "")
        seen = first and Text(" (it starts with {cells})").fill(cells=first[:200])
        reason = Text("has no rows of a period and an acceleration{seen}")
        raise InputError(reason.fill(seen=seen))
    if not workbook:
        # The separator is the one that parts most rows into numbers.
        return max(found, key=lambda own: sum(_is_parted(cells) for _, cells in own.grid.lines[:200]))
    fitting = [layout for layout in found if any(map(finder.is_abscissa, layout.headings))]
    fitting = fitting or [layout for layout in found if not layout.headed] or found[:1]
    if len(fitting) > 1:
        raise InputError(
            Text('has several sheets that fit ({names}); pick one with sheet = "NAME"').fill(
                names=", ".join(f'"{layout.grid.name}"' for layout in fitting)
            )
        )
    return fitting[0]


def _with_key(reason: str) -> str:
    if re.search(r"\b(columns|units|sheet) = ", reason):
        return Text("{reason}, in spectrum = {{ file = …, … }}").fill(reason=reason)
    return reason


def read_spectrum(
    path: Path,
    sheet: str | None = None,
    columns: object = None,
    units: str | None = None,
    *,
    level: str = "E2",
    damping: float = 0.05,
) -> tuple[list[tuple[float, float]], list[Text]]:
    """Points in seconds and g, in the file's order, and warnings.

    `sheet`, `columns` and `units` are the keys of `site.spectrum`. A file that speaks of another earthquake than
    `level`, or of more damping, is refused.
    """
    naming, given = read_naming(columns, _ROLES, "columns", "period=T,acceleration=Sa"), read_units(units)
    finder = ColumnFinder(naming, given.by_role.keys(), WantedSpectrum(level, damping))
    try:
        workbook = is_workbook(path)
        layout = _layout(workbook_grids(path, sheet) if workbook else list(text_grids(path)), finder, workbook)
        layout, places = _places(finder, layout, doubts := Doubts())
        points = _points(path, finder, given, layout, places, "" if sheet else layout.grid.name, doubts)
    except InputError as error:
        raise InputError(_with_key(error.reason), error.key, error.value, error.file or str(path)) from None
    read = {"file": path.name, "column": places["acceleration"] + 1, "peak": max((sa for _, sa in points), default=0.0)}
    return points, [_IN_DOUBT.fill(reason=_with_key(reason), **read) for reason in doubts.reasons]
