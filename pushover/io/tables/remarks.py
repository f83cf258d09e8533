"""The words above, below and beside a table's rows: which they are, and the units that they state."""

import re
from collections.abc import Sequence

from pushover.io.text.quantities import plain_text

_OPENING = re.compile(
    r"(?i)(?:[附备]?注|说明|单位|编制|制表|设计|计算|[复校审]核|校对|日期"
    r"|notes?|units?|(?:prepared|checked) by)\s*[:：]"
)
_NUMBERED = re.compile(r"\d\d?[.、．)）]\s*(?:[\u4e00-\u9fff]{4}|[A-Za-z]+ [a-z]+ [a-z]+)")
_QUANTITY = re.compile(r"[-+(]?[\d.,]+(?:[eE][-+]?\d+)? ?\D{0,6}\d?|=\?|#.*")

_AFTER_LABEL = re.compile(r"(?i)(?:单位|\bunits?\b)(.{0,80})")
_IN_SENTENCE = re.compile(
    r"(?i)(?<!标高)(?<!高程)(?<!桩号)(?<!里程)以([^以,;。]{1,20}?)(?:(?<!设)计|为单位)"
    r"|\b(?:forces|moments|loads|dimensions|lengths|sizes|values) (?:are )?(?:given )?in ([^;]{1,30})"
)
_IN_BRACKETS = re.compile(r"\(([A-Za-z·*./,、;\s毫厘米千牛吨-]{1,20})\)$")


def is_remark(filled: Sequence[str]) -> bool:
    """A note or a line of signatures, though it be numbered or take several cells."""
    opens = _OPENING.match(filled[0]) or _NUMBERED.match(filled[0])
    return bool(opens) and not any(_QUANTITY.fullmatch(plain_text(cell)) for cell in filled)


def without_aside(extra: Sequence[str]) -> Sequence[str]:
    """Of the cells beyond the header, those before a label that an empty column sets apart."""
    for place in range(1, len(extra)):
        if not extra[place - 1] and extra[place][:1].isalpha():
            return extra[:place]
    return extra


def stated_units(line: str, alone: bool = False) -> list[str]:
    """Words that may be units, as in "Units: kN, m" or 尺寸均以厘米计. A cell `alone` may also end in (t, m)."""
    line = plain_text(line[:1000])
    found = [*_AFTER_LABEL.findall(line)[:1], *map("".join, _IN_SENTENCE.findall(line))]
    if alone:  # but (N, M) are symbols
        found += [re.sub(r"\b[A-Z]\b", "", inside) for inside in _IN_BRACKETS.findall(line)]
    note = re.sub(r"\bin (?=\w)", "", ", ".join(found))
    words = [word.rstrip(".") for word in re.findall(r"[A-Za-z][A-Za-z·*./²-]*[2-4]?|[毫厘]?米|千牛|兆帕|吨", note)]
    words = [re.sub(r"^(?:吨|t|ton|tonne)s?\b", "tonf", word) for word in words]  # as a weight
    return [*words, *(f"{force}·{length}" for force in words[:6] for length in words[:6])]
