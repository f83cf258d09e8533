"""What the header of a record says of each of its columns."""

import re
from collections.abc import Sequence

from pushover.io.records.lines import Line

_UNIT_ALONE = re.compile(r"[(\[]?(m?s|sec|秒|g|gal|(?:[cm]?m|in|ft)/s[\w/^?]*)[)\]]?")
_REMARKS = re.compile(r'[\t;,|]"?(?:备注|说明|remarks?|notes?|comments?)[\s";,|]*$')
_VERTICAL = re.compile(r"(?<![a-z])(?:u-?d|up|down|dwn|v|vert(?:ical)?|(?:a|acc|[hbe][nlh])?z)(?![a-z])|竖|垂直|上下")
_VERTICAL_COMPONENT = re.compile(r"comp\.? ?:? ?(?:ud|u-d|up|v|z)\b|竖向分量|ud分量")
_VERTICAL_RECORD = re.compile(r"竖向|垂直向|\bvertical (?:comp|acc|motion|record)")
_HORIZONTAL = re.compile(r"水平|东西|南北|horizontal|(?<![a-z])(?:e-?w|n-?s)(?![a-z])")


def _parted(line: Line, width: int) -> list[str]:
    text = _REMARKS.sub("", line.text.casefold().lstrip("#$% "))
    for between in (r"[\t;,|]", r"\s+(?![\s(\[])", r"\s+(?=[(\[])" if text.startswith(("(", "[")) else r"\n"):
        if len(titles := [title.strip('" ') for title in re.split(between, text) if title.strip('" ')]) == width:
            return titles
    return []


def column_titles(header: Sequence[Line], width: int) -> list[str]:
    """Each column's own: the last line's, with the names above a row of units, or the heading merged above them."""
    if not header:
        return [""] * width
    titles = _parted(header[-1], width)
    if len(header) > 1 and width > 1:
        units = [found[1] for title in titles if (found := _UNIT_ALONE.fullmatch(title))]
        if len(units) == width:
            names = column_titles(header[:-1][-2:], width)
            return [f"{name} ({unit})" for name, unit in zip(names, units, strict=True)] if all(names) else titles
        lower, upper = _parted(header[-1], width - 1), _parted(header[-2], 2)
        if not titles and len(lower) > 1 and upper and re.match(r"time|t\b|时间", upper[0]):
            return [upper[0], *(f"{upper[1]} {title}" for title in lower)]
    return titles or [""] * width


def verticals(header: str, titles: Sequence[str]) -> list[bool]:
    """Which columns are vertical: by their own titles, or else all of them by the header."""
    own = [bool(_VERTICAL.search(title)) and not _HORIZONTAL.search(title) for title in titles]
    whole = _VERTICAL_COMPONENT.search(header) or (_VERTICAL_RECORD.search(header) and not _HORIZONTAL.search(header))
    return own if any(own) else [bool(whole)] * len(titles)
