"""A record's file as lines, each with its numbers if it has nothing else."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from pushover.core.arguments import argument
from pushover.core.errors import InputError
from pushover.io.tables.grids import row_key, table_text
from pushover.io.tables.numerals import Numerals
from pushover.io.tables.workbooks import is_workbook, workbook_grids
from pushover.io.text.quantities import plain_text
from sections.text import Text, joined

_NUMERIC = re.compile(r"""[-+\s,;|"'.]*\d[-+\d\s,;|"'.eEdD]*""", re.ASCII)
_BEFORE_REMARK = re.compile(r"""([-+\d\s,;|".eE]*\d"?) *[\t,;|][\s,;|"]*(?!(?i:nan|inf|n/?a)\b)[^\W\d]""")
_AFTER_LABEL = re.compile(
    r""".*?(?:[\s,;|":=]|(?<=[^\W\d])(?=-?\d+[.,]\d))([-+.]*\d[-+\d\s,;|".eE]*?)"""
    r"""(?:[\t,;|]"?[^\W\d][^\t,;|]*[\s,;|]*)?"""  # and any remark
)
_COMMA_NUMBER = r"[-+]?\d+(?:,\d+)?(?:[eE][-+]?\d+)?"
_DECIMAL_COMMAS = re.compile(rf"{_COMMA_NUMBER}(?:\s+{_COMMA_NUMBER})*")
_RUN_TOGETHER = re.compile(r"(?<=\d)(?=-\d*\.\d)")  # Fortran leaves no space before a number that fills its field
_FORTRAN_EXPONENT = str.maketrans("dD", "ee")
_LONGEST_ROW = 200
_COMMENT = ("#", "$", "%", "!", "//", "*")

_WHICH_SHEET = Text("has numbers on several worksheets ({names}); pick one with {key}")
_NOT_NUMBERS = Text('has "{text}" where the record needs numbers; mend or remove the line')
_CUT_NUMBER = Text("is cut short in the middle of its last number; copy or download it again")


@dataclass(frozen=True, slots=True)
class Line:
    """`values` is empty for a line of text, which may have numbers before its words or after them."""

    number: int
    text: str
    values: tuple[float, ...]
    leading: tuple[float, ...] = ()
    trailing: tuple[float, ...] = ()

    @property
    def is_comment(self) -> bool:
        return self.text.lstrip('"').startswith(_COMMENT) and not re.match(r"#[A-Z/0]+[!?]|#N/A", self.text)

    def refusal(self) -> InputError:
        return InputError(_NOT_NUMBERS.fill(text=self.text[:40]), row_key(self.number))


def _sheet(path: Path, name: str | None) -> list[tuple[int, str]]:
    grids = workbook_grids(path, name)
    filled = [grid for grid in grids if sum(bool(_NUMERIC.fullmatch(cells[-1])) for _, cells in grid.lines) > 10]
    if len(filled) > 1:
        raise InputError(_WHICH_SHEET.fill(names=joined(grid.name for grid in filled), key=argument("sheet")))
    for grid in filled or grids:
        grid.require_whole()
        return [(number, "\t".join(cells)) for number, cells in grid.lines]
    return []


def _cells(text: str, decimal_commas: bool) -> list[str]:
    text = _RUN_TOGETHER.sub(" ", text).translate(_FORTRAN_EXPONENT)
    if not re.search(r'[;|\t"]', text):
        return (text if decimal_commas else text.replace(",", " ")).split()
    between = r"[^\s;|\",]+" if '"' in text and not re.search(r"[;|\t]", text) else r"[^\s;|\"]+"
    found = (word for quoted, bare in re.findall(rf'"([^"]*)"|({between})', text) for word in (quoted or bare).split())
    return [cell for word in found if (cell := word.strip(","))]


def _values(cells: list[str], numerals: Numerals | None) -> tuple[float, ...]:
    try:
        values = tuple(float(numerals.plain(cell) if numerals else cell) for cell in cells)
    except ValueError:
        return ()
    return values if all(map(math.isfinite, values)) else ()


def _require_whole_last_number(text: str) -> None:
    """Without its exponent, the last value would be a spike that no count reveals."""
    *before, last = re.split(r"[\s,;]+", text[-400:])
    exponents = [len(found[0]) if (found := re.search(r"[eE][-+]\d+$", word)) else 0 for word in (*before[-5:], last)]
    earlier = exponents[-3::-2]  # every other one, since times may stand between them
    lost = earlier and min(earlier) > exponents[-1] and re.match(r"[-+.0]*[1-9]", last)
    if lost and len({len(word.lstrip("-")) for word in before[-2:-7:-2]}) == 1 and len(last) < len(before[-2]):
        raise InputError(_CUT_NUMBER)


def _plain(line: str) -> str:
    return line.strip() if line.isascii() else re.sub(r"(?<=\d)。(?=\d)", ".", plain_text(line))


def read_lines(path: Path, sheet: str | None) -> list[Line]:
    """Those that are not empty, of a text file or a worksheet."""
    if is_workbook(path):
        numbered = _sheet(path, sheet)
    else:
        _require_whole_last_number(whole := table_text(path))
        numbered = list(enumerate(whole.split("\n"), 1))
    rows = [(number, text) for number, raw in numbered if (text := _plain(raw)).strip(',;|" \t\x1a')]
    numeric = {number: text for number, text in rows if _NUMERIC.fullmatch(text)}
    remarked = {at: found[1] for at, text in rows if at not in numeric and (found := _BEFORE_REMARK.match(text[:300]))}
    numeric |= remarked
    decimal_commas = sum(bool(_DECIMAL_COMMAS.fullmatch(text)) for text in numeric.values()) > 0.9 * len(numeric)
    cells = {number: _cells(text, decimal_commas) for number, text in numeric.items()}
    every = [cell for row in cells.values() for cell in row]
    numerals = Numerals(every) if any("," in cell or "'" in cell for cell in every) else None

    def line(at: int, text: str) -> Line:
        if at in cells:
            own = _values(cells[at], numerals)
            return Line(at, text, (), own) if at in remarked else Line(at, text, own)
        with suppress(InputError):  # a header's numbers need not be written as the record's are
            if len(text) < _LONGEST_ROW and (found := _AFTER_LABEL.fullmatch(text)):
                numbers = '"' * (found[1].count('"') % 2) + found[1]
                return Line(at, text, (), trailing=_values(_cells(numbers, decimal_commas), numerals))
        return Line(at, text, ())

    return [line(at, text) for at, text in rows]
