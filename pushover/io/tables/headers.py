"""Finding a table's header: which cell names which column, and in what unit."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import zip_longest

from codes.base.units import Kind
from pushover.core.errors import InputError
from pushover.io.tables.grids import HEADER_ROWS, Grid
from pushover.io.tables.numerals import is_number
from pushover.io.text.quantities import plain_text, unit_size
from sections.text import Text

COMMENT_MARKS = ("#", "##", "%", "//", "!", "$", "*", ";")

_BRACKETED = re.compile(r"(.*?)\s*[(\[【]([^()\[\]【】]*)[)\]】]\s*")
_SCALED = re.compile(r"[×x*/] ?(?:10|1e)|10\^", re.IGNORECASE)
# A unit straight after a Chinese name, as in 保护层cm. A lone N or k there is a symbol.
_JOINED_UNIT = re.compile(
    r"(?<=[\u4e00-\u9fff])(?:[cm]?m|in|ft|[km]n|kip|kgf|t(?:onf|f)?|n(?=[·.*-])|[kmg]pa|[kp]si|gal|1/)[\w·.*/^-]{0,8}$",
    re.IGNORECASE,
)
# One anywhere else beside a Chinese name, as in 轴力: tonf or 保护层(cm)*.
_LOOSE_UNIT = re.compile(
    r"(?<![a-z\d])([\d.]*[万千百]?)((?:[cm]?m|in|ft|[km]n|kips?|kgf|t(?:onf|f)?|[kmg]pa|[kp]si|gal|1/[a-z]+|n(?=[·.*-]m)"
    r"|吨力?|[毫厘]?米|千牛)(?![a-z])(?:[·.*/^?-]*[a-z\d米])*)",
    re.IGNORECASE,
)
_CHINESE = re.compile(r"([\u4e00-\u9fff]+)")
_GAP = re.compile(r"[/_, ]+")
_LONGEST = 80  # characters of a heading


@lru_cache(maxsize=4096)
def squeezed(name: str) -> str:
    return re.sub(r"[\s_.:*-]", "", plain_text(name)).casefold()


@dataclass(frozen=True)
class Column:
    """A column to look for, by `name` or any alias, in any letter case and spacing. With no `kind` it holds text."""

    name: str
    kind: Kind | None = None
    aliases: tuple[str, ...] = ()
    required: bool = True

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(map(squeezed, (self.name, *self.aliases)))


def is_unit(text: str, kind: Kind | None) -> bool:
    try:
        return kind is not None and 0 < len(text) < 30 and unit_size(text, kind) > 0
    except InputError:
        return False


def _likeness(name: str, column: Column) -> int:
    """2 for one of the column's names; 1 where only the Chinese or only the rest is one, as in 弯矩Mx."""
    name = squeezed(name)
    return 2 if name in column.names else int(any(part in column.names for part in _CHINESE.split(name)))


def _tidied(cell: str) -> str:
    return " ".join(plain_text(cell).split()).lstrip("#% ")


@lru_cache(maxsize=4096)
def _mentions(cell: str) -> frozenset[str]:
    """Every name for which `_match` may take a cell, so that no other column need be tried."""
    text = _tidied(cell[:_LONGEST])
    parts = [text, *(text[: gap.start()] for gap in _GAP.finditer(text))]
    if found := _BRACKETED.fullmatch(text):
        parts += [found[1].rstrip("/ "), found[2].strip()]
    return frozenset(own for name in map(squeezed, parts) for own in (name, *_CHINESE.split(name)))


def _loose_unit(text: str, column: Column) -> str:
    """Tonnes, and a unit with a factor, are returned too, to be refused."""
    for found in _LOOSE_UNIT.finditer(text) if column.kind else ():
        tonnes = column.kind in ("force", "moment") and re.match(r"(t|吨)\b", found[2])
        if squeezed(found[0]) not in column.names and (tonnes or is_unit(found[2], column.kind)):
            return found[0]
    return ""


def _match(cell: str, column: Column) -> tuple[int, str]:
    """How well a cell names a column, and the unit that it gives."""
    if len(cell) > _LONGEST or cell.upper().lstrip("#") == "N/A":
        return 0, ""
    text = _tidied(cell)
    if squeezed(text) in column.names:
        return 2, ""
    if found := _BRACKETED.fullmatch(text):
        name, unit = found[1].rstrip("/ "), found[2].strip()
        if squeezed(unit) in column.names and not is_unit(unit, column.kind):
            return max(1, _likeness(name, column)), _loose_unit(name, column)
        # In 曲率×10^3 (1/m) the factor may have been applied or be still to apply, so it is refused as a unit.
        return _likeness(name, column), (text if _SCALED.search(name) else unit) if column.kind else ""
    best = _likeness(text, column), ""
    joined = _JOINED_UNIT.search(text)
    if best[0] and joined and squeezed(joined[0]) not in column.names:
        tonnes = column.kind in ("force", "moment") and re.match(r"t\b", joined[0])
        if tonnes or is_unit(joined[0], column.kind):
            return best[0], joined[0]
    for gap in _GAP.finditer(text):
        name, unit = text[: gap.start()], text[gap.end() :].replace("_per_", "/").replace("per_", "1/")
        if unit.casefold() == "k" and gap[0] != "/":  # N_k is a characteristic value, not kips
            continue
        if (likeness := _likeness(name, column)) and (is_unit(unit, column.kind) or (column.kind and gap[0] == "/")):
            best = max(best, (likeness, unit))
    if best == (1, ""):
        best = 1, _loose_unit(text, column)
    return (best[0], text) if column.kind and _SCALED.search(text.removesuffix(best[1])) else best


@dataclass(frozen=True)
class Header:
    """`start` is the index of the grid's first line of data. `places` has every cell that names a column best."""

    start: int
    cells: list[str]
    places: dict[str, list[int]]
    units: dict[str, str]


def _header(start: int, cells: list[str], columns: Sequence[Column]) -> Header:
    mentions = [_mentions(cell) for cell in cells]
    mentioned = frozenset().union(*mentions)
    matches = {
        column.name: [
            _match(cell, column) if names & column.names else (0, "")
            for cell, names in zip(cells, mentions, strict=True)
        ]
        for column in columns
        if not mentioned.isdisjoint(column.names)
    }
    best = [max((own[place][0] for own in matches.values()), default=0) for place in range(len(cells))]
    places, units = {}, {}
    for name, own in matches.items():
        scores = [score if score == best[place] else 0 for place, (score, _) in enumerate(own)]
        if any(scores):
            places[name] = [place for place, score in enumerate(scores) if score == max(scores)]
            units[name] = own[places[name][0]][1]
    return Header(start, cells, places, units)


def _name_and_unit(cell: str) -> tuple[str, str]:
    text = " ".join(plain_text(cell[:80]).split())
    found = _BRACKETED.fullmatch(text) or re.fullmatch(r"([^/]+)/(.+)", text)
    return (found[1], found[2]) if found else (text, "")


def _grouped(upper: list[str], lower: list[str], columns: Sequence[Column]) -> dict[int, str]:
    """The headers that a group's heading and the cell below it make together, as 箍筋 over 间距 does."""
    known = frozenset[str]().union(*(column.names for column in columns))
    found, group = dict[int, str](), ""
    for place, (up, low) in enumerate(zip_longest(upper, lower, fillvalue="")):
        group = (up or group) if low and low != up else ""  # a merged heading is stored in its first cell
        if group:
            (first, shared), (second, own) = _name_and_unit(group), _name_and_unit(low)
            gap = " " if (first + second).isascii() else ""
            for name in (first + gap + second, second + gap + first) if first and second else ():
                if squeezed(name) in known:
                    found.setdefault(place, f"{name} ({own or shared})" if own or shared else name)
    return found


def _stacked(upper: list[str], lower: list[str], columns: Sequence[Column]) -> list[str]:
    """Two rows as one: the lower cell where it names a column, else the upper."""
    return [
        low if not up or (not _is_any_unit(low, columns) and any(_match(low, each)[0] for each in columns)) else up
        for up, low in zip_longest(upper, lower, fillvalue="")
    ]


def _bare(cell: str) -> str:
    return plain_text(cell).lstrip("#").strip("()[]【】 ")


def _is_any_unit(cell: str, columns: Sequence[Column]) -> bool:
    return any(is_unit(_bare(cell), kind) for kind in {column.kind for column in columns})


def _uncommented(grid: Grid, index: int) -> list[str]:
    """A line's cells, without a comment mark that is set apart and heads no column."""
    cells = grid.lines[index][1]
    if grid.delimiter == " " and not grid.aligned and cells[0] in COMMENT_MARKS:
        below = (own for _, own in grid.lines[index + 1 : index + HEADER_ROWS] if own[0] not in COMMENT_MARKS)
        if len(next(below, ())) < len(cells):
            return cells[1:]
    return cells


def _with_units(header: Header, grid: Grid, columns: Sequence[Column]) -> Header:
    """Add the units of a row below the header, or of a heading that spans several columns above it."""
    numeric = [column for column in columns if column.kind and column.name in header.places]
    start, units = header.start, dict(header.units)
    below = _uncommented(grid, start) if start < len(grid.lines) else []
    above = grid.lines[start - 2][1] if start > 1 else []
    given = {}
    for column in numeric:
        place = header.places[column.name][0]
        given[column] = _bare(below[place]).strip("-/") if place < len(below) else ""
        spanning = _BRACKETED.fullmatch(plain_text(next(filter(None, above[place::-1]), ""))[:200])
        if not units[column.name] and spanning and is_unit(spanning[2], column.kind):
            units[column.name] = spanning[2]
    named = {column: unit for column, unit in given.items() if unit}
    if not any(is_number(unit) and not unit.startswith(("1/", "10^")) for unit in named.values()) and any(
        is_unit(unit, column.kind) for column, unit in named.items()
    ):
        start += 1
        for column, unit in named.items():
            if header.units[column.name] and squeezed(header.units[column.name]) != squeezed(unit):
                raise InputError(
                    Text("is in {header} by its header but in {below} below").fill(
                        header=header.units[column.name], below=unit
                    ),
                    column.name,
                )
            units[column.name] = unit
    return Header(start, header.cells, header.places, units)


def find_header(grid: Grid, columns: Sequence[Column]) -> Header | None:
    """The row, or the pair of rows, near the top that names most of the columns."""
    best, previous = None, None
    upper: list[str] = []
    for index in range(min(HEADER_ROWS, len(grid.lines))):
        cells = _uncommented(grid, index)
        if sum(map(is_number, cells)) * 2 > len(cells):
            previous, upper = None, []
            continue
        alone = _header(index + 1, cells, columns)
        candidates = [alone]
        if previous and not any(map(is_number, cells)):
            grouped = _grouped(upper, cells, columns) if grid.delimiter != " " else {}
            if grouped or (previous.places and alone.places):
                both = [grouped.get(place, cell) for place, cell in enumerate(_stacked(upper, cells, columns))]
                candidates.insert(0 if grouped else 1, _header(index + 1, both, columns))
        for header in candidates:
            if len(header.places) > (len(best.places) if best else 0):
                best = header
        # Of three rows, the first may have headings that are merged down over the other two.
        over: list[str] = previous.cells if previous and previous.places and not any(map(is_number, cells)) else []
        previous, upper = alone, [own or up for own, up in zip_longest(cells, over, fillvalue="")]
    if best and best.start < len(grid.lines):  # headings merged down over a row of their own
        rest = grid.lines[best.start][1]
        if all(cell in ("", own) for cell, own in zip_longest(rest, best.cells, fillvalue="")):
            best = Header(best.start + 1, best.cells, best.places, best.units)
    return _with_units(best, grid, columns) if best else None
