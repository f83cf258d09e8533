"""Numbers under any header or none: one column, times and values, or rows read in turn, as the Chinese network's."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from pushover.core.errors import InputError
from pushover.io.records.agencies import NOT_ACCELERATION
from pushover.io.records.components import (
    NUMBER,
    Component,
    data_lines,
    header_text,
    in_sequence,
    number,
    require_count,
)
from pushover.io.records.labels import with_labelled_rows
from pushover.io.records.lines import Line
from pushover.io.records.titles import column_titles, verticals
from pushover.io.records.units import stated_sizes
from pushover.io.tables.grids import row_key
from pushover.model.record import Series
from sections.text import Text

_COUNT = re.compile(
    r"(?:npts|(?:no\.?|number) of (?:points|samples)|\bpoints(?= ?[:=])|点数)"
    r" ?[:=]? ?(\d{1,3}(?:,\d{3})+(?![\d.])|\d+)"
)
_STEP = re.compile(
    rf"(?:\bdt|δt|\bstep|intervals?(?: of)?|时间间隔|采样间隔|步长)"
    rf" ?(?:[(\[](m?s|sec|秒)[)\]])? ?[:=为]? ?{NUMBER} ?(ms|毫秒)?"
)
_RATE = re.compile(rf"(?:sampl\w+ (?:rate|freq\w*)|采样频?率) ?(?:\(hz\))? ?[:=为]? ?{NUMBER}")
_MILLISECONDS = re.compile(r"(?:time|\bt|时间) ?[(\[_/] ?(?:ms|毫秒)")
_ACCELERATION = re.compile("acc|加速度")
_OTHER_MOTION = re.compile(r"\bvel|\bdisp|(?<!加)速度|位移")
_DAMAGED_ROW = re.compile(r'"?(?:0|0?[.,]0\d*\S?)"?[\s,;|]|(?i:nan|inf|n/?a)\b|#[A-Z/0]+[!?]|#N/A')  # the first row
_SPECTRUM = re.compile(r"^\W*(?:period|周期)")

_NO_NUMBERS = Text(
    "has no record that can be read: PEER AT2, K-NET, CSMIP V2, the Chinese network's format, or columns of numbers"
)
_WIDTH = Text(
    "has {found} numbers where the other lines have {usual}; the file is cut short or damaged, or else state the "
    'number of points above the values, as in "NPTS = 2000", to have them read row by row'
)
_BARE_COUNT = Text(
    'looks like the number of points, not an acceleration; label it, as in "NPTS = {count}, DT = 0.02", or remove it'
)
_IS_SPECTRUM = Text("has periods, so it is a spectrum and not a record")


def _stated_step(header: str) -> float | None:
    if found := _STEP.search(header):
        return number(found[2]) / (1000 if found[3] or found[1] == "ms" else 1)
    found = _RATE.search(header)
    return 1 / number(found[1]) if found and number(found[1]) else None


def _runs_one_way(column: Series) -> bool:
    """As times do, even with a few of them wrong, and as accelerations never do."""
    gaps = np.diff(column)
    return bool(max(np.mean(gaps >= 0), np.mean(gaps <= 0)) > 0.9 and np.mean(gaps != 0) > 0.2)


def _start(lines: Sequence[Line], width: int) -> int:
    """Numbers of another width belong to the header only if more text follows them."""
    start = next(place for place, line in enumerate(lines) if len(line.values) == width)
    while start and (lines[start - 1].values or _DAMAGED_ROW.match(lines[start - 1].text)):
        start -= 1
    return start


def _table(rows: Sequence[Line], width: int) -> list[Series]:
    first = rows[0].values[0]
    if width == 1 and first.is_integer() and first > 10 and len(rows) - first in (1, 2):
        raise InputError(_BARE_COUNT.fill(count=int(first)), row_key(rows[0].number))
    for row in rows:
        if len(row.values) != width:
            raise InputError(_WIDTH.fill(found=len(row.values), usual=width), row_key(row.number))
    return list(np.array([row.values for row in rows]).T)


def _without_remarks(lines: Sequence[Line]) -> Sequence[Line]:
    """Words to the right of a time and its values are remarks, such as the peak that a spreadsheet has worked out."""
    rows = [own for line in lines if (own := line.values or line.leading)]
    if not any(line.leading for line in lines):
        return lines
    width = Counter(map(len, rows)).most_common(1)[0][0]
    times = np.array([row[0] for row in rows if len(row) == width])
    if width < 2 or len(times) < 3 or not _runs_one_way(times):
        return lines
    return [
        replace(line, values=line.leading) if len(line.leading) == width and "npts" not in line.text.lower() else line
        for line in lines
    ]


def columns(lines: Sequence[Line]) -> list[Component]:
    lines = _without_remarks(lines)
    widths = Counter(len(line.values) for line in lines if line.values)
    if widths.total() < 2:
        raise InputError(_NO_NUMBERS)
    width = widths.most_common(1)[0][0]
    start = _start(lines, width)
    firsts = np.array([line.values[0] for line in lines[start:] if line.values])
    timed = width > 1 and len(firsts) > 1 and _runs_one_way(firsts)
    if lines[start].values:
        lines, start = with_labelled_rows(lines, start, timed, bool(_COUNT.search(header_text(lines[:start]))))
    header, rows = header_text(lines[:start]), data_lines(lines[start:])
    count = int(found[1].replace(",", "")) if (found := _COUNT.search(header)) else None
    sizes = stated_sizes(header)
    if _OTHER_MOTION.search(header) and not (sizes or _ACCELERATION.search(header)):
        raise InputError(NOT_ACCELERATION)
    plain = Component(
        form=Text("columns of numbers"),
        values=np.empty(0),
        size=next(iter(sizes)) if len(sizes) == 1 else None,
        step=_stated_step(header),
        vertical=verticals(header, [""])[0],
    )
    if count and width > 1 and not timed and count != len(rows):
        form = Text("Chinese network") if "equally spaced intervals" in header else plain.form
        return [replace(plain, form=form, values=in_sequence(rows, count))]
    table, titles = _table(rows, width), column_titles(lines[:start], width)
    if _SPECTRUM.match(titles[0]):
        raise InputError(_IS_SPECTRUM)
    require_count(len(rows), len(rows) if count is None else count)
    steady = [width > 1 and _runs_one_way(column) for column in table]
    for column, title, is_steady in zip(table, titles, steady, strict=True):
        times = column / (1000 if _MILLISECONDS.search(header) else 1)
        numbers_rows = (np.diff(column) == 1).all() and not _MILLISECONDS.search(title)
        if is_steady and plain.times is None and not numbers_rows and not _OTHER_MOTION.search(title):
            plain = replace(plain, times=times, rows=[row.number for row in rows])
    components = []
    for title, values, is_steady, vertical in zip(titles, table, steady, verticals(header, titles), strict=True):
        if is_steady:
            continue
        if _ACCELERATION.search(title) or not _OTHER_MOTION.search(title):
            own = stated_sizes(title)
            size = own.pop() if len(own) == 1 else plain.size
            components.append(replace(plain, values=values, size=size, label=title, vertical=vertical))
    if not components:
        raise InputError(_NO_NUMBERS if all(steady) else NOT_ACCELERATION)
    return components
