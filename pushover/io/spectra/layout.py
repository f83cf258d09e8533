"""Where a spectrum's numbers start in a grid, and which words head each column."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from pushover.io.spectra.headings import ABSCISSAE, Heading, read_heading, unit_named
from pushover.io.spectra.qualifiers import read_qualifiers
from pushover.io.tables.grids import HEADER_ROWS, Grid
from pushover.io.tables.headers import COMMENT_MARKS
from pushover.io.tables.numerals import is_number

_AXIS = re.compile(r"\*([XY])-AXIS\W*(.*)", re.IGNORECASE)  # Midas's .sgs
STATED_FREQUENCY = re.compile(r"(?i)\w* ?= ?\d*\.?\d+ ?Hz\b")  # a remark, which heads no column
_MARK = re.compile(r"^(?:#(?!N/A|[A-Z/0]+[!?])|[!$;*]|//|%(?!g))+\s*")


@dataclass(frozen=True)
class SpectrumLayout:
    """`start` is the index of the first line of data. `titles` are the lines above it that head no column.

    `loose` says that no separator marks the headings as such.
    """

    grid: Grid
    start: int
    headings: list[Heading]
    titles: list[str]
    loose: bool = False

    @property
    def headed(self) -> bool:
        return any(heading.text for heading in self.headings)

    @property
    def header(self) -> str:
        return " | ".join(heading.text for heading in self.headings)[:200]

    def column(self, place: int) -> list[str]:
        return [cells[place] if place < len(cells) else "" for _, cells in self.grid.lines[self.start :]]

    def constants(self, read: Collection[int]) -> list[str]:
        """Each other column that has one value throughout says what a title would, as in "Damping 0.2"."""
        others = {place: set(self.column(place)) - {""} for place in range(len(self.headings)) if place not in read}
        return [
            f"{self.headings[place].text} {min(cells)}"
            for place, cells in others.items()
            if len(cells) == 1 and self.headings[place].role is None
        ]


def _is_point(cells: Sequence[str], grid: Grid) -> bool:
    count = sum(is_number(cell) and not cell.startswith("10^") for cell in cells)
    if _MARK.match(cells[0]) or count < 2 or (grid.delimiter == " " and count * 2 <= len(cells)):
        return False
    return read_heading(cells[0]).named not in ABSCISSAE  # T, 2%, 5%


def _upright(grid: Grid) -> Grid:
    """Periods along a row, turned into a column."""
    for index, (_, cells) in enumerate(grid.lines[:HEADER_ROWS]):
        if len(cells) > 3 and all(map(is_number, cells[1:])) and read_heading(cells[0]).named in ABSCISSAE:
            rows = [own for _, own in grid.lines[index:]]
            if 1 < len(rows) < HEADER_ROWS and not any(is_number(own[0]) for own in rows):
                turned = [(place, list(own)) for place, own in enumerate(zip_longest(*rows, fillvalue=""), 1)]
                return replace(grid, lines=[*grid.lines[:index], *turned])
    return grid


def _keyed(grid: Grid) -> Grid:
    """SAP2000's text, "Name=RS Period=0.1 Accel=0.5", as a table."""
    lines = [(line, dict(cell.split("=", 1) for cell in cells if "=" in cell)) for line, cells in grid.lines]
    points = [(line, [own["Period"], own["Accel"]]) for line, own in lines if {"Period", "Accel"} <= own.keys()]
    if not points:
        return grid
    keys = dict.fromkeys(f"{key}={own[key]}" for _, own in lines for key in ("Name", "FuncDamp") if key in own)
    top = [[f"# {key}"] for key in keys][:10]
    return replace(grid, lines=[*((points[0][0], cells) for cells in (*top, ["Period", "Accel"])), *points])


def _over(cells: list[str], width: int, grid: Grid) -> list[str] | None:
    """A line as one cell for each column, though it be a comment or be parted otherwise than the numbers are."""
    if cells[0] in COMMENT_MARKS and len(cells) == width and grid.delimiter != " ":
        return cells  # a column of row numbers
    text = _MARK.sub("", " ".join(cells))[:1000]
    if STATED_FREQUENCY.search(text):
        return None
    cells = cells[1:] if cells[0] in COMMENT_MARKS else [_MARK.sub("", cells[0]), *cells[1:]]
    if grid.delimiter != " " and len(cells) > 1:
        return cells
    if re.search(r"(?i)\b(vs|versus|against)\b", text):
        return None
    for parts in (cells, re.split(r"\s*[,;|\t，]\s*(?![^()]*\))", text), re.sub(r"\s(?=[(\[（])", "", text).split()):
        if len(parts) == width:
            return [part.strip(",;") for part in parts]
    for gap in reversed(list(re.finditer(r"\s+(?![(\[（])", text))) if width == 2 else ():
        halves = [text[: gap.start()], text[gap.end() :]]
        first, second = map(read_heading, halves)
        plain = len(halves[0].split()) <= 3 and not first.unknown and (first.unit or len(halves[0].split()) == 1)
        if plain and first.role in ABSCISSAE and second.role in ("acceleration", "motion"):
            return halves
    return None


def _is_qualifier(cell: str) -> bool:
    """Such as E2 or 竖向, which says which spectrum a column is, and no more."""
    heading = read_heading(cell)
    return bool(read_qualifiers(cell)) and not (heading.named or heading.unit)


def _stacked(upper: str, lower: str) -> str:
    if lower in ("", upper) or not upper:
        return upper or lower
    if lower.startswith(("(", "[", "（")) or (
        read_heading(lower).role and not (unit_named(lower) or _is_qualifier(lower))
    ):
        return f"{upper} {lower}"
    return f"{upper} ({lower})"


def _spanned(cells: list[str]) -> list[str]:
    """A heading that is merged across several columns is stored in the first."""
    return [next(filter(None, cells[place::-1]), "") for place in range(len(cells))]


def _may_be_header(cells: list[str], grid: Grid) -> bool:
    """Of a line with a word for each column, none of them known. Otherwise it is a title."""
    if grid.delimiter != " " and len(cells) > 1:
        return True
    text = " ".join(cells)
    return not re.search("(?i)spectr|谱", text) and bool(grid.delimiter == " " or re.search(r"^#|[(\[/]", text))


def find_layout(grid: Grid, is_abscissa: Callable[[Heading], bool]) -> SpectrumLayout | None:
    grid = _upright(_keyed(grid) if grid.delimiter == " " else grid)
    top = [cells for _, cells in grid.lines[:HEADER_ROWS]]
    start = next((index for index, cells in enumerate(top) if _is_point(cells, grid)), None)
    if start is None:
        return None
    width = len(top[start])
    texts = [" ".join(filter(None, cells)) for cells in top[:start]]
    axes = {found[1].upper(): found[2] for text in texts if (found := _AXIS.match(text))}
    if len(axes) == width == 2:
        titles = [text for text in texts if not _AXIS.match(text)]
        return SpectrumLayout(grid, start, [read_heading(axes["X"]), read_heading(axes["Y"])], titles)
    rows = [_over(cells, width, grid) for cells in top[:start]]
    named = [index for index, row in enumerate(rows) if row and any(is_abscissa(read_heading(cell)) for cell in row)]
    unknown = [start - 1] if start and rows[-1] and _may_be_header(top[start - 1], grid) else []
    if not (named or unknown):
        return SpectrumLayout(grid, start, [read_heading("")] * width, texts)
    first = (named or unknown)[-1]
    while first - 1 in named:
        first -= 1
    cells, titles = rows[first] or [], texts[:first]
    for index in range(first + 1, start):
        row = rows[index] if grid.delimiter == " " or len(top[index]) == 1 else _over(top[index], width, grid)
        if any(map(is_number, top[index])) and not _MARK.match(top[index][0]) and row and "%" not in texts[index]:
            start = index  # a point with a fault in it
            break
        if row and not re.fullmatch(r"[-=:_ ]+", texts[index]):
            cells += [""] * (len(row) - len(cells))
            cells = [
                _stacked(
                    merged if _is_qualifier(lower) and read_heading(merged).role not in ABSCISSAE else upper, lower
                )
                for upper, merged, lower in zip_longest(cells, _spanned(cells), row, fillvalue="")
            ]
        else:
            titles.append(texts[index])
    above = _spanned([*(rows[first - 1] or ()), *[""] * len(cells)]) if first and grid.delimiter != " " else []
    for place, cell in enumerate(cells if above else ()):
        role, upper = read_heading(cell).role, above[place]
        if _is_qualifier(upper):
            if role == "acceleration" and len(top[first - 1]) > 1 and not read_qualifiers(cell):
                cells[place] = f"{upper} {cell}"
        elif (role is None or _is_qualifier(cell)) and read_heading(upper).role in ("acceleration", "motion"):
            cells[place] = f"{upper} {cell}"
    headings = [read_heading(cell) for cell in [*cells, *[""] * (width - len(cells))]]
    return SpectrumLayout(grid, start, headings, titles, loose=grid.delimiter == " " or len(top[first]) == 1)
