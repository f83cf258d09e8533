"""Decimal commas and grouped thousands, settled for a whole table at once."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from pushover.core.errors import InputError
from pushover.io.tables.grids import Exact
from pushover.io.text.quantities import plain_number
from sections.text import Text

_NUMBER = re.compile(r"([-+]?) ?([.,]?\d(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*)((?:[eE][-+]?\d+)?)\s*(\D.*)?", re.ASCII)
_GROUPING = re.compile("[ '’]")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_WITH_POINT = re.compile(r"(?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d*)?")
_WITH_COMMA = re.compile(r"(?:[1-9]\d{0,2}(?:\.\d{3})+|\d*)(?:,\d*)?")


@lru_cache(maxsize=16)  # one cell is asked about several times in a row
def _parts(cell: str) -> tuple[str, str, str, str] | None:
    found = _NUMBER.fullmatch(plain_number(cell).removeprefix("'")) if len(cell) < 100 else None
    return (found[1], _GROUPING.sub("", found[2]), found[3], found[4] or "") if found else None


def is_number(cell: str) -> bool:
    """Whether a cell is a number, with or without a unit after it."""
    return _parts(cell) is not None


def leading_number(cell: str) -> float | None:
    """Roughly, with any comma as the decimal mark. For telling what a column is, never for its values."""
    parts = _parts(cell)
    if parts is None or len(re.findall("[.,]", parts[1])) > 1:
        return None
    return float(parts[0] + parts[1].replace(",", ".") + parts[2])


def not_a_number(cell: str, column: str) -> InputError:
    if (inside := re.fullmatch(r"[(（]([\d.,]+)[)）]", cell)) is not None:
        return InputError(
            Text(
                "is in brackets, which may mean a negative number or an alternative; write -{number} or {number}"
            ).fill(number=inside[1])
        )
    if cell:
        reason = Text("is not a number; {column} needs a number in every row")
    else:
        reason = Text("is empty; {column} needs a number in every row")
    return InputError(reason.fill(column=column))


def may_group_by_points(column: Sequence[str], delimiter: str) -> bool:
    """Whether 8.400 may be 8400: among semicolons, or beside a 0 or an 850 that has no such decimals."""
    dotted = [cell for cell in column if not isinstance(cell, Exact) and re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", cell)]
    if not dotted or any(re.fullmatch(r"-?\d{4,}", cell) for cell in column):
        return False
    short = any(re.fullmatch(r"-?\d{1,3}", cell) for cell in column)
    return delimiter == ";" or (short and any(cell.endswith("0") for cell in dotted))


class Numerals:
    """Reads 1,234 or 1.234 by what the table's other numbers show, and refuses it where they show nothing."""

    def __init__(self, cells: Iterable[str], usually_points: bool = False, doubtful_points: bool = False) -> None:
        """The two flags are what the file's separator, language and columns suggest, where its numbers show nothing."""
        points = commas = grouped = False
        for cell in cells:
            parts = None if isinstance(cell, Exact) or cell.isdigit() else _parts(cell)
            if parts and not _EITHER.fullmatch(digits := parts[1]):
                point, comma = bool(_WITH_POINT.fullmatch(digits)), bool(_WITH_COMMA.fullmatch(digits))
                points |= point and not comma
                commas |= comma and not point
                grouped |= comma and not point and "." in digits
        # What each mark means in a number such as 1,234: a decimal mark, nothing, or not known.
        self._comma = "." if commas and not points else "" if not commas and (points or usually_points) else None
        self._point = "." if not commas else "" if grouped and not points else None
        if doubtful_points and not (points or commas or usually_points):
            self._point = None

    def plain(self, cell: str) -> str:
        """A number written with a point and no grouping, then its unit; anything else as it is."""
        parts = None if isinstance(cell, Exact) else _parts(cell)
        if parts is None:
            return cell
        sign, digits, exponent, unit = parts
        if _EITHER.fullmatch(digits):
            whole, mark, rest = digits[:-4], digits[-4], digits[-3:]
            meaning = self._comma if mark == "," else self._point
            if meaning is None:
                raise InputError(
                    Text(
                        "may mean {whole}{rest} or {whole} and {rest} thousandths, and the file's other numbers do not "
                        "settle which; save it with one kind of decimal mark and no thousands separators"
                    ).fill(whole=whole, rest=rest)
                )
            digits = whole + meaning + rest
        elif _WITH_POINT.fullmatch(digits):
            digits = digits.replace(",", "")
        elif _WITH_COMMA.fullmatch(digits):
            digits = digits.replace(".", "").replace(",", ".")
        else:
            raise InputError(Text("is not a number: its points and commas fit no way of writing one"))
        return f"{sign}{digits}{exponent} {unit}".rstrip()
