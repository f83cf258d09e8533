"""A table as grids of text, before any header is looked for."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from pushover.core.errors import InputError
from pushover.io.tables.aligned import aligned_rows
from pushover.io.text.decoding import read_text
from sections.text import Text

MAX_TABLE_BYTES = 20_000_000
MAX_ROWS = 100_000
MAX_COLUMNS = 256
HEADER_ROWS = 50  # a header is looked for in this many rows that are not empty
TOO_LONG = Text("has more than the limit of {limit:,} rows; split it").fill(limit=MAX_ROWS)

UNCOMPUTED = "=?"  # marks a formula that the workbook holds no value for

_FULL_WIDTH = str.maketrans("，；＂", ',;"')
_AS_TEXT = re.compile(r'"=""([^"\n]*)"""|(?<![^,;\t\n])="([^",;\n]*)"')  # ="0012", by which exports keep Excel off
_PADDING_TABS = re.compile(r'(?m)(?<!\t)\t+(?="?[,;]|"?$)|(?<=[,;])\t+|^\t+')
_MARKUP = re.compile(r"(?i)\s*(?:<(?:\?xml|!doctype|html|head|meta|table)\b|MIME-Version:)")
_WEB_PAGE = Text("is a web page or XML, whatever its name; open it in Excel or WPS, and save it as .xlsx or .csv")


class Exact(str):
    """A workbook's own number, whose point is a point whatever the user's locale."""


class Dated(str):
    """A workbook's date or time, which is what Excel makes of 1-2 or 8/9/10."""


Line = tuple[int, list[str]]


@dataclass(frozen=True)
class Grid:
    """The rows that are not empty, each with its number in the file. A worksheet has a `name` and no `delimiter`.

    Attributes:
        aligned: Whether text parted by spaces was cut by its place on the line, so that a cell may be empty.
        excess: The limit that a worksheet exceeds. Only its top is kept, and it is refused if it is the one to read.
    """

    lines: list[Line]
    name: str = ""
    delimiter: str = ""
    aligned: bool = False
    excess: str = ""

    def require_whole(self) -> None:
        if self.excess:
            raise InputError(self.excess, Text('sheet "{name}"').fill(name=self.name))


def row_key(number: int) -> Text:
    return Text("row {number}").fill(number=number)


def _too_long(path: Path) -> InputError:
    return InputError(TOO_LONG, file=str(path))


def _trimmed(path: Path, rows: Iterator[Line]) -> list[Line]:
    lines = []
    for number, cells in rows:
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > MAX_COLUMNS:
            raise InputError(
                Text("has more than the limit of {limit} columns").fill(limit=MAX_COLUMNS),
                row_key(number),
                file=str(path),
            )
        if cells:
            lines.append((number, cells))
        if len(lines) > MAX_ROWS + HEADER_ROWS:
            raise _too_long(path)
    return lines


def _split(path: Path, text: str, delimiter: str) -> Iterator[Line]:
    if delimiter == " ":
        for number, line in enumerate(text.split("\n"), 1):
            only_units = line.lstrip("# ").startswith(("(", "[", "（"))
            yield number, (line if only_units else re.sub(r"\s(?=[(\[（])", "", line)).split()
        return
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        for number, cells in enumerate(reader, 1):
            if any(cell.count("\n") > 5 or (delimiter in cell and cell.endswith("\n")) for cell in cells):
                raise InputError(Text("opens a quotation mark that is never closed"), row_key(number), file=str(path))
            yield number, [cell.strip() for cell in cells]
    except csv.Error as error:
        raise InputError(
            Text("is not valid CSV: {cause}").fill(cause=error),
            row_key(reader.line_num),
            file=str(path),
        ) from None


def table_text(path: Path) -> str:
    text = read_text(path, MAX_TABLE_BYTES)
    if _MARKUP.match(text):
        raise InputError(_WEB_PAGE, file=str(path))
    return _AS_TEXT.sub(lambda found: found[2] or f'"{found[1] or ""}"', text) if '="' in text else text


def _tabs_only_pad(text: str) -> bool:
    """Parted at the tab, "0.1<tab>,450" would have 0.450 for its second number."""
    top = text[:5000].rpartition("\n")[0]
    return bool(re.search(r'\t"?[,;]|[,;]\t', top)) and "\t" not in _PADDING_TABS.sub("", top)


def text_grids(path: Path) -> Iterator[Grid]:
    """The file split in each way that it might be meant, the likeliest first."""
    text = table_text(path)
    if text.count("\n") > 3 * MAX_ROWS:
        raise _too_long(path)
    text = re.sub(r'\A"?sep=."?[^\w\n]*(?=\n)', "", text, flags=re.IGNORECASE)
    for version in dict.fromkeys((text, text.translate(_FULL_WIDTH))):
        for delimiter in ";,|" if _tabs_only_pad(version) else "\t;,|":
            if delimiter in version:
                yield Grid(_trimmed(path, _split(path, version, delimiter)), delimiter=delimiter)
    words = _trimmed(path, _split(path, text, " "))
    if (rows := aligned_rows(text)) and (lines := _trimmed(path, enumerate(rows, 1))) != words:
        yield Grid(lines, delimiter=" ", aligned=True)
    yield Grid(words, delimiter=" ")
