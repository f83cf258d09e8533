"""Key values in another program's output: each beside its label, or in one row under the labels."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from pushover.core.arguments import argument
from pushover.core.errors import InputError
from pushover.io.reference.stated_units import StatedUnits
from pushover.io.reference.vocabulary import FORCES, YIELD_MOMENT
from pushover.io.tables.grids import UNCOMPUTED, Grid, row_key
from pushover.io.tables.headers import find_header, is_unit
from pushover.io.tables.numerals import Numerals, is_number
from pushover.io.tables.tabular import Column
from pushover.io.text.quantities import plain_text, split_quantity, unit_size
from sections.text import Text

NO_VALUE = ("", "-", "N/A", "NA")

_MAX_LABELS = 500


@dataclass(frozen=True)
class Labelled:
    """A label and the cells that follow it, up to the next label."""

    line: int
    label: str
    cells: Sequence[str]


@dataclass(frozen=True)
class KeyValues:
    """`unread` has the labels, each with a number, that name nothing known. `lines` are those that gave a value."""

    values: dict[str, float]
    labels: dict[str, str]
    unread: list[str]
    lines: frozenset[int] = frozenset()


def _is_value(cell: str) -> bool:
    return cell == UNCOMPUTED or (is_number(cell) and not plain_text(cell).startswith(("1/", ",")))


def _cells(grid: Grid, cells: list[str]) -> Iterator[str]:
    """With "Mp = 22510 kN-m" as two."""
    for cell in [" ".join(cells)] if grid.delimiter == " " else cells:
        parts = re.split(r"\s*[=:：＝]\s*", cell, maxsplit=1) if cell != UNCOMPUTED else [cell]
        yield from filter(None, parts) if len(parts) > 1 else [cell]


def _labelled(grid: Grid) -> Iterator[Labelled]:
    for line, own in grid.lines:
        cells = list(_cells(grid, own))
        for place, cell in enumerate(cells):
            if cell and not _is_value(cell) and any(map(_is_value, cells[place + 1 : place + 3])):
                yield Labelled(line, cell, cells[place + 1 :])


def _named(label: str, columns: Sequence[Column]) -> tuple[Column, str] | None:
    """The first column that the label names, and the unit that it gives."""
    header = find_header(Grid([(1, [label])]), columns)
    found = (column for column in columns if header and column.name in header.places)
    return next(((column, header.units[column.name]) for column in found if header), None)


def _value(entry: Labelled, column: Column, unit: str, numerals: Numerals) -> str | None:
    """The number with its unit, from the label's brackets, its own cell, or a cell before or after it."""
    cells = [cell if _is_value(cell) else plain_text(cell).strip("()[] ") for cell in entry.cells[:3]]
    units = [unit] if unit else []
    if not _is_value(cells[0]):
        if cells[0] not in ("", "-") and not is_unit(cells[0], column.kind):
            return None
        units += [cell for cell in [cells.pop(0)] if is_unit(cell, column.kind)]
    value, after = cells[0], "".join(cells[1:2])
    if value == UNCOMPUTED:
        raise InputError(Text("is a formula with no saved value; open the workbook in Excel and save it again"))
    if _is_value(after):
        raise InputError(
            Text("has more than one number after it ({first}, {second}); keep the one to compare").fill(
                first=value, second=after
            )
        )
    number, own = split_quantity(numerals.plain(value))
    if any(is_unit(after, kind) for kind in ("force", "moment", "length")):
        unit_size(after, column.kind or "number")  # refuses a unit of the wrong kind
    units += [text for text in (own, after if is_unit(after, column.kind) else "") if text]
    if len({text.casefold() for text in units}) > 1:
        raise InputError(Text("is given in both {one} and {other}; keep one").fill(one=units[0], other=units[-1]))
    return f"{number!r} {''.join(units[:1])}"


def beside_labels(grid: Grid, columns: Sequence[Column], units: StatedUnits) -> KeyValues:
    entries: dict[str, list[Labelled]] = {}
    for entry in _labelled(grid):
        if entry.label in entries or len(entries) < _MAX_LABELS:
            entries.setdefault(entry.label, []).append(entry)
    numerals = Numerals((cell for own in entries.values() for cell in own[0].cells[:2]), grid.delimiter == ",")
    values: dict[str, float] = {}
    labels, unread, lines = {}, [], set()
    for label, own in entries.items():
        named = _named(label, columns)
        if named is None:
            unread += [label] if len(own) == 1 and _is_value(own[0].cells[0]) else []
            continue
        column, unit = named
        for entry in own:
            try:
                text = _value(entry, column, unit, numerals)
                if text is None:
                    continue
                value = units.measure(text, column.kind or "number", label)
                if values.setdefault(column.name, value) != value:
                    raise InputError(
                        Text("gives {name} a second time; keep one set of results to a table").fill(name=column.name)
                    )
            except InputError as error:
                raise InputError(error.reason, row_key(entry.line), label) from None
            labels[column.name] = label
            lines.add(entry.line)
    return KeyValues(values, labels, unread, frozenset(lines))


def with_blanks(keys: KeyValues, grid: Grid, columns: Sequence[Column], headers: Iterable[str]) -> KeyValues:
    """Account for each known label that gave no number, so that none drops out of the verdict unseen."""
    blank, skipped = [], {*headers, *keys.labels.values()}
    for line, own in grid.lines if keys.values.keys() - FORCES else ():
        label, *rest = (cell for cell in _cells(grid, own) if cell)
        named = None if label in skipped or _is_value(label) or len(skipped) > _MAX_LABELS else _named(label, columns)
        skipped.add(label if not _is_value(label) else "")
        if named:
            value = next((cell for cell in rest[:2] if not is_unit(cell.strip("()[]"), named[0].kind)), "")
            if value.upper() not in NO_VALUE:
                raise InputError(
                    Text('has "{text}" where its number should be; correct or remove it').fill(text=value[:70]),
                    row_key(line),
                    label,
                )
            blank.append(label)
    return replace(keys, unread=[*keys.unread, *blank])


def settled(keys: KeyValues) -> KeyValues:
    """With a plain "yield moment" given the meaning that the other values leave it."""
    values, labels = dict(keys.values), dict(keys.labels)
    if YIELD_MOMENT.name not in values:
        return keys
    label = labels.pop(YIELD_MOMENT.name)
    if "m_first_yield" in values and "mp" not in values:
        meaning = "mp"
    elif "mp" in values and "m_first_yield" not in values and ("phi_y" not in values or "phi_first_yield" in values):
        meaning = "m_first_yield"
    else:
        raise InputError(
            Text(
                '"{label}" may be first yield or the corner of the bilinear curve; say which, with {first} or '
                "{corner} (and phi_first_yield or phi_y likewise)"
            ).fill(
                label=label,
                first=argument("columns", f"m_first_yield={label}"),
                corner=argument("columns", f"mp={label}"),
            )
        )
    values[meaning], labels[meaning] = values.pop(YIELD_MOMENT.name), label
    return KeyValues(values, labels, keys.unread, keys.lines)
