"""A first row of numbers with a word before it, which would pass for the last line of the header."""

import re
from collections.abc import Sequence
from dataclasses import replace

from pushover.core.errors import InputError
from pushover.io.records.lines import Line
from pushover.io.tables.grids import row_key
from sections.text import Text

_SAMPLES = 10
_STATEMENT = re.compile(
    r"(?i)\b(?:dt|δt|step|interval|sampl|rate|freq|npts|points|peak|pga|a?max|a?min|scale|factor|damp|duration|magn"
    r"|chan|comp|depth|dist)|间隔|步长|采样|点数|峰值|最大|最小|系数|阻尼|持时|震级|通道|分量"
)
_LABELLED = Text(
    'has "{text}" just above the numbers, which may be the first of them; remove its words if it is, or else begin '
    "the line with #"
)


def _goes_before(time: float, times: Sequence[float]) -> bool:
    step = times[1] - times[0]
    return abs(time + step - times[0]) < abs(step) / 2


def _looks_like(line: Line, rows: Sequence[Line], timed: bool) -> bool:
    """Whether its numbers could be samples, by their size or by their count of decimals."""
    samples = [abs(value) for row in rows for value in row.values[timed:]]
    own = line.trailing[-len(rows[0].values[timed:]) :]
    if _STATEMENT.search(line.text) or len(line.trailing) < len(rows[0].values) - timed:
        return False
    if all(value and value.is_integer() for value in own) and not all(value.is_integer() for value in samples):
        return False  # a channel's number, or its bearing
    decimals = [len(found[-1]) if (found := re.findall(r"[.,](\d+)", one.text)) else 0 for one in (line, rows[0])]
    return max(map(abs, own)) <= 3 * max(samples) or decimals[0] >= max(decimals[1], 3)


def with_labelled_rows(lines: Sequence[Line], start: int, timed: bool, counted: bool) -> tuple[list[Line], int]:
    """The lines, and where their numbers now start. Such a row is read where its time shows that it belongs.

    Otherwise it is refused, unless the header has `counted` the points, which settles it.
    """
    found = list(lines)
    while start and (line := found[start - 1]).trailing and not line.is_comment:
        rows = [one for one in found[start : start + _SAMPLES] if len(one.values) == len(found[start].values)]
        if len(rows) < 2:
            break
        own = line.trailing[-len(rows[0].values) :]
        if timed and len(own) == len(rows[0].values) and _goes_before(own[0], [row.values[0] for row in rows]):
            start -= 1
            found[start] = replace(line, values=own)
        elif not counted and _looks_like(line, rows, timed):
            raise InputError(_LABELLED.fill(text=line.text[:40]), row_key(line.number))
        else:
            break
    return found, start
