"""The one reader of tables: CSV and Excel, as people save them.

    columns = [Column("period", "time", ("T", "周期")), Column("acceleration", "acceleration", ("Sa", "加速度"))]
    table = read_table(path, columns, headerless=True)
    points = [(row.number("period", units), row.number("acceleration", units)) for row in table.rows]

A fault of the whole file is raised by `read_table`. A fault of one row is raised when that row is asked for a value,
so a caller may report it and go on. Each is an `InputError` with the file, the cell (``C7``) and its content.
"""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from pathlib import Path

from pushover.core.errors import InputError
from pushover.core.units import Units
from pushover.io.tables.grids import HEADER_ROWS, MAX_ROWS, TOO_LONG, UNCOMPUTED, Dated, Grid, row_key, text_grids
from pushover.io.tables.headers import Column, Header, find_header, is_unit, squeezed
from pushover.io.tables.numerals import Numerals, is_number, may_group_by_points, not_a_number
from pushover.io.tables.remarks import is_remark, stated_units, without_aside
from pushover.io.tables.workbooks import is_workbook, workbook_grids
from pushover.io.text.quantities import plain_text, quantity, split_quantity, unit_size
from sections.text import SEMICOLON, Text, joined

__all__ = ["TOTAL", "Column", "DataTable", "Row", "read_table", "table_under"]


TOTAL = re.compile(r"(totals?|sum|合计|总计|小计)[:：]?$", re.IGNORECASE)
_COMMENT = re.compile(r"#(\s|$)")


def _letters(place: int) -> str:
    return (_letters(place // 26 - 1) if place >= 26 else "") + chr(ord("A") + place % 26)


@dataclass(frozen=True, eq=False)
class DataTable:
    """What `read_table` found.

    Attributes:
        rows: The rows of data.
        notes: The number and text of each row that was passed over as a remark: one lone cell of text, or a total.
    """

    path: Path
    _grid: Grid
    _header: Header
    _columns: dict[str, Column]
    rows: list["Row"] = field(default_factory=list)
    notes: list[tuple[int, str]] = field(default_factory=list)

    def has(self, name: str) -> bool:
        return name in self._header.places

    def unit(self, name: str) -> str:
        """As the header gives it; empty if it gives none."""
        return self._header.units.get(name, "")

    @property
    def delimiter(self) -> str:
        """Empty for a workbook."""
        return self._grid.delimiter

    @property
    def unread(self) -> list[str]:
        """The headers that name none of the columns. Refuse or report them wherever a misspelling would do harm."""
        read = {places[0] for places in self._header.places.values()}
        return [cell for place, cell in enumerate(self._header.cells) if cell and place not in read]

    @property
    def headers(self) -> list[str]:
        return self._header.cells

    @property
    def titles(self) -> list[str]:
        """Every line above the data, the header included, and then the remarks."""
        gap = " " if self.delimiter == " " else ", "
        above = [gap.join(filter(None, cells)) for _, cells in self._grid.lines[: self._header.start]]
        return [*above, *(text for _, text in self.notes[:20])]

    def has_unit_note(self, name: str) -> bool:
        return bool(self._title_units[name])

    def header(self, name: str) -> str:
        return self.headers[self._header.places[name][0]]

    def _address(self, line: int, place: int) -> str:
        return f"{self._grid.name}{'!' if self._grid.name else ''}{_letters(place)}{line}"

    @cached_property
    def _width(self) -> int:
        """How many cells a whole row has. Unread words at the end of a header may be a remark, with none below."""
        read = max(places[0] for places in self._header.places.values()) + 1
        return max(read, min(len(self._header.cells), max(len(row.cells) for row in self.rows)))

    @cached_property
    def _numerals(self) -> Numerals:
        kinds = {own[0]: kind for name, own in self._header.places.items() if (kind := self._columns[name].kind)}
        columns = {place: [row.cells[place] for row in self.rows if place < len(row.cells)] for place in kinds}
        chinese = self.delimiter != ";" and bool(re.search(r"[\u4e00-\u9fff]", "".join(self.headers)))
        # A size that is read a thousand times too small is refused by its bounds, but a force is not.
        forces = (columns[place] for place, kind in kinds.items() if kind in ("force", "moment"))
        doubtful = self.delimiter != "," and any(may_group_by_points(cells, self.delimiter) for cells in forces)
        return Numerals(chain(*columns.values()), self.delimiter == "," or chinese, doubtful)

    @cached_property
    def _title_units(self) -> dict[str, list[str]]:
        """For each column, the units of its kind in a line such as "Units: kN, m", or in a column of units."""
        places = [place for place, cell in enumerate(self.headers) if squeezed(cell) in ("unit", "units", "单位")]
        cells = dict.fromkeys(cell for place in places for row in self.rows for cell in row.cells[place : place + 1])
        lines = [*self.titles, *(f"units {cell}" for cell in list(cells)[:20])]
        above = (list(filter(None, cells)) for _, cells in self._grid.lines[: self._header.start])
        lone = [own[0] for own in above if len(own) == 1 and not any(own[0] in cell for cell in self.headers)]
        stated = [part for line in lines for part in stated_units(line)]
        stated += [
            part for line in (*lone, *(text for _, text in self.notes[:20])) for part in stated_units(line, True)
        ]
        return {name: [unit for unit in stated if is_unit(unit, own.kind)] for name, own in self._columns.items()}


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    """One row of data; `line` is its number as a spreadsheet shows it. Columns are asked for by `Column.name`."""

    table: DataTable
    line: int
    cells: list[str]

    def address(self, name: str) -> str:
        """Such as ``C7`` or ``Loads!C7``; the row alone where the table lacks that column."""
        places = self.table._header.places
        return self.table._address(self.line, places[name][0]) if name in places else row_key(self.line)

    def _raw(self, name: str) -> str:
        place = self.table._header.places.get(name, [len(self.cells)])[0]
        return self.cells[place] if place < len(self.cells) else ""

    @contextmanager
    def blaming(self, name: str) -> Iterator[None]:
        """Complete an `InputError` raised inside with the file, the cell and its content."""
        try:
            yield
        except InputError as error:
            raise InputError(error.reason, self.address(name), self._raw(name)[:70], str(self.table.path)) from None

    def text(self, name: str) -> str:
        """The cell as written; empty where it or its column is."""
        table, cell = self.table, self._raw(name)
        extra = self.cells[len(table._header.cells) :] if table._grid.delimiter else []
        if extra and (table._grid.delimiter == " " or any(map(is_number, without_aside(extra)))):
            raise InputError(
                Text(
                    "has {count} cells under a header of {width}; put quotes round any number or name that holds the "
                    "separator"
                ).fill(count=len(self.cells), width=len(table._header.cells)),
                row_key(self.line),
                file=str(table.path),
            )
        if table._grid.delimiter == " " and not table._grid.aligned and len(self.cells) < table._width:
            raise InputError(
                Text(
                    "has {count} cells under a header of {width}, and spaces do not show which is empty; part the "
                    "cells with tabs or commas"
                ).fill(count=len(self.cells), width=len(table._header.cells)),
                row_key(self.line),
                file=str(table.path),
            )
        if isinstance(cell, Dated):
            reason = Text(
                "Excel made this a date; format the cell as Text and type it again, or write a list as 8; 9; 10"
            )
            raise InputError(reason, self.address(name), cell, str(table.path))
        if cell == UNCOMPUTED:
            reason = Text("is a formula with no saved value; open the workbook in Excel and save it again")
            raise InputError(reason, self.address(name), file=str(table.path))
        return cell

    def value(self, name: str) -> str:
        """The cell as a project file would have it: a plain number with its column's unit ("1.5 m"), or its text."""
        cell = self.text(name)
        if not self.table._columns[name].kind or not is_number(cell):
            return cell
        with self.blaming(name):
            number = self.table._numerals.plain(cell)
            if re.search(r"\d[kK]$", cell):  # as typed, since 5k may be 5,000
                return number.replace(" ", "")
            return number if split_quantity(number)[1] else f"{number} {self.table.unit(name)}".rstrip()

    def number(self, name: str, units: Units, least: float = -math.inf, greatest: float = math.inf) -> float:
        """In N, mm and MPa. With no unit in its cell or its header, a number is in `units`. Empty is an error."""
        value, kind = self.value(name), self.table._columns[name].kind or "number"
        with self.blaming(name):
            if not is_number(value):
                raise not_a_number(value, name)
            stated = self.table._title_units[name]
            if stated and not split_quantity(value)[1]:
                sizes = [unit_size(unit, kind) for unit in stated]
                if not any(math.isclose(size, units.size(kind)) for size in sizes):
                    raise InputError(
                        Text(
                            "would be read in {unit}, but a note in the file speaks of {stated}; "
                            "put the unit in the header, "
                            'as in "{name} ({stated})"'
                        ).fill(unit=units.unit(kind), stated=stated[0], name=name)
                    )
            return quantity(value, kind, units, least, greatest)


def _by_position(grid: Grid, columns: Sequence[Column]) -> Header | None:
    """For a file that holds nothing but numbers, or a title and then numbers."""
    for index, (_, cells) in enumerate(grid.lines[:HEADER_ROWS]):
        if len(cells) == len(columns) and all(map(is_number, cells)):
            places = {column.name: [place] for place, column in enumerate(columns)}
            return Header(index, [""] * len(cells), places, {})
        if len(cells) > 1 and (grid.delimiter != " " or all(re.search(r"\w[(\[/]", cell) for cell in cells[-2:])):
            break
    return None


def _lacking(header: Header | None, columns: Sequence[Column]) -> list[Column]:
    return [column for column in columns if column.required and not (header and column.name in header.places)]


def _locate(path: Path, columns: Sequence[Column], sheet: str | None, headerless: bool) -> tuple[Grid, Header]:
    workbook = is_workbook(path)
    found: list[tuple[Grid, Header]] = []
    unnamed: list[tuple[Grid, Header]] = []
    nearest: Header | None = None
    widest: list[str] = []
    for grid in workbook_grids(path, sheet) if workbook else text_grids(path):
        header = find_header(grid, columns)
        widest = widest or max((cells for _, cells in grid.lines[:20]), key=len, default=[])
        if header and not _lacking(header, columns):
            found.append((grid, header))
            if not workbook and len(header.places) > 1:
                break
        elif header:
            nearest = header if not nearest or len(header.places) > len(nearest.places) else nearest
        elif headerless and (workbook or not unnamed) and (header := _by_position(grid, columns)):
            unnamed.append((grid, header))
    found = found or ([] if nearest else unnamed)
    if workbook and len(found) > 1:
        names = ", ".join(f'"{grid.name}"' for grid, _ in found)
        raise InputError(Text("has several sheets that fit ({names}); say which sheet to read").fill(names=names))
    if found:
        return max(found, key=lambda pair: len(pair[1].places))
    lacking = (dict.fromkeys((each.name, *each.aliases[:5])) for each in _lacking(nearest, columns) or columns)
    wanted = joined((joined(names, Text(" or ")) for names in lacking), SEMICOLON)
    seen = Text(" (its header has {cells})").fill(cells=", ".join(filter(None, nearest.cells))[:200]) if nearest else ""
    seen = seen or (Text(" (it starts with {cells})").fill(cells=" | ".join(widest)[:200]) if widest else "")
    raise InputError(Text("has no column headed {wanted}{seen}").fill(wanted=wanted, seen=seen))


def _require_plain_header(table: DataTable) -> None:
    header, lines = table._header, table._grid.lines
    owners: dict[int, str] = {}
    for name, (place, *others) in header.places.items():
        cell, column, unit = header.cells[place], table._columns[name], table.unit(name)
        key = table._address(next((line for line, cells in lines if cell in cells), lines[0][0]), place)
        if others:
            raise InputError(
                Text('and "{other}" both name the column {name}; keep one').fill(
                    other=header.cells[others[0]], name=name
                ),
                key,
                cell,
            )
        if owners.setdefault(place, name) != name:
            raise InputError(
                Text("may name {one} or {other}; write one of those").fill(one=owners[place], other=name),
                key,
                cell,
            )
        if unit and column.kind:
            try:
                unit_size(unit, column.kind)
            except InputError as error:
                raise InputError(error.reason, key, cell) from None
            if squeezed(unit) in column.names and _chinese_name_alone(cell, unit):
                raise InputError(
                    Text('may give the symbol or the unit; write it as in "{unit} ({unit})"').fill(unit=unit),
                    key,
                    cell,
                )


def _chinese_name_alone(cell: str, unit: str) -> bool:
    """轴力(N) is as likely the symbol N as newtons."""
    return re.findall("[a-z]+", plain_text(cell).casefold()) == [unit.casefold()]


def read_table(
    path: Path, columns: Sequence[Column], *, sheet: str | None = None, headerless: bool = False, totals: bool = False
) -> DataTable:
    """Find the columns in a CSV file or an Excel workbook, whatever its encoding, separator, title and units.

    Args:
        sheet: The worksheet, needed only where several have the required columns.
        headerless: Whether a file of bare numbers will do, with exactly these columns in this order.
        totals: Whether a row named as a total is data, provided that it leaves no column of numbers empty.
    """
    try:
        grid, header = _locate(path, columns, sheet, headerless)
    except InputError as error:
        raise InputError(error.reason, error.key, error.value, str(path)) from None
    return table_under(path, grid, header, columns, totals)


def table_under(path: Path, grid: Grid, header: Header, columns: Sequence[Column], totals: bool = False) -> DataTable:
    """The rows below a header that is already found."""
    try:
        grid.require_whole()
        table = DataTable(path, grid, header, {column.name: column for column in columns})
        _require_plain_header(table)
    except InputError as error:
        raise InputError(error.reason, error.key, error.value, str(path)) from None
    heading = [cells for _, cells in grid.lines[max(0, header.start - 2) : header.start]]
    numeric = [own[0] for name, own in header.places.items() if table._columns[name].kind]
    for line, cells in grid.lines[header.start :]:
        filled = [cell for cell in cells if cell]
        if cells in heading or all(re.fullmatch(r"[-=:_]+", cell) for cell in filled):
            continue  # repeated at the top of a page, or ruled
        lone = len(filled) == 1 and len(header.places) > 1 and not re.search(r"\d[;,，；\t ]+[-+]?\d", filled[0])
        whole = totals and all(any(cells[place : place + 1]) and not TOTAL.match(cells[place]) for place in numeric)
        remark = _COMMENT.match(filled[0]) or is_remark(filled) or (TOTAL.match(filled[0]) and not whole)
        if remark or (lone and not is_number(filled[0]) and filled[0] != UNCOMPUTED):
            table.notes.append((line, " ".join(filled)))
        else:
            table.rows.append(Row(table, line, cells))
    if not 0 < len(table.rows) <= MAX_ROWS:
        reason = TOO_LONG if table.rows else Text("has no rows of data")
        raise InputError(reason, file=str(path))
    return table
