"""One cell of a pier's row, as the value that a project file would have."""

import re
import tomllib
from contextlib import suppress
from dataclasses import replace

from pushover.core.errors import InputError
from pushover.core.units import Units
from pushover.io.piers.columns import PierColumn
from pushover.io.schema.reinforcement import hoop_keys
from pushover.io.tables.numerals import is_number
from pushover.io.tables.tabular import Row
from pushover.io.text.notation import read_bars, read_spacings, without_diameter_sign
from pushover.io.text.quantities import plain_text
from sections.text import Text

_BLANKS = ("", "-", "--", "/", "\\", "无")
_LISTS = ("height", "spacing", "girders")
_SEPARATOR = re.compile(r"[;/、|\n]|,\s+")
_DECIMAL_COMMA = re.compile(r"-?\d+,(?:\d{1,2}|\d{4,})")
_ONE_NUMBER = re.compile(r"-?(?:\d+,\d\d?|\d{1,3}(?:,\d{3})+(?:\.\d*)?)(?: ?[^\d,.][^,]*)?")
_NOTATIONS = {"bars": read_bars, "hoops": hoop_keys}


def is_blank(cell: str) -> bool:
    return plain_text(cell) in _BLANKS


def _scalar(row: Row, column: PierColumn, units: Units) -> object:
    value = row.value(column.name)
    if column.kind and is_number(value):
        row.number(column.name, units)  # refuses a bare number where the title speaks of other units
        return value
    plain = plain_text(value)
    if column.name in ("name", "bridge"):
        return value
    # A count has no thousands, so its comma can only be a decimal one.
    return plain.replace(",", ".") if _DECIMAL_COMMA.fullmatch(plain) else column.words.get(plain.casefold(), plain)


def _with_cell(row: Row, column: PierColumn, text: str) -> Row:
    """So that part of a cell takes its header's unit as a whole one does."""
    cell = row.text(column.name)
    return replace(row, cells=[text if own is cell else own for own in row.cells])


def _spacings(row: Row, column: PierColumn, units: Units, parts: dict[str, str]) -> str:
    return "@" + "/".join(str(_scalar(_with_cell(row, column, part), column, units)) for part in parts.values())


def _literal(text: str) -> object:
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except (ValueError, RecursionError):
        raise InputError(
            Text("is not a list or a table as a project file writes one, such as [[0, 0], [1, 2]]")
        ) from None


def _listed(row: Row, column: PierColumn, units: Units, decimal_commas: bool) -> object:
    text = plain_text(row.text(column.name))
    pieces = text.strip("[]").split(",") if text.startswith("[") else _SEPARATOR.split(text)
    if len(pieces) == 1 and "，" in row.text(column.name) and not _ONE_NUMBER.fullmatch(text):
        pieces = text.split(",")
    if len(pieces) == 1:
        if not decimal_commas and re.match(r"-?[\d.]+ ?\w*,(?!\d{3}(?!\d))", text):
            raise InputError(
                Text("may be a list or have a decimal comma; write a list as in 8; 9, and a number as in 8.9")
            )
        return [_scalar(row, column, units)] if column.name == "girders" else _scalar(row, column, units)
    pieces = [piece.strip() for piece in pieces[:200] if piece.strip()]
    lacking = _BLANKS if column.key.startswith("soils.") else ()  # a layer that has no such value
    if len({piece[-1].isdigit() for piece in pieces if piece not in lacking}) > 1:
        raise InputError(Text("gives a unit to some of its numbers only; give it to each, or put it in the header"))
    return [None if piece in lacking else _scalar(_with_cell(row, column, piece), column, units) for piece in pieces]


def read_cell(row: Row, column: PierColumn, units: Units, decimal_commas: bool) -> object:
    """`decimal_commas` says whether the file is one in which 8,9 is a number and cannot be a list."""
    text, like = plain_text(row.text(column.name)), column.like or column.name
    with row.blaming(column.name):
        if like in _LISTS:
            return _listed(row, column, units, decimal_commas)
        if text.startswith(("[", "{")) and column.name not in ("name", "bridge"):
            if row.table.unit(column.name):
                raise InputError(
                    Text("is a list or a table, to which the header's unit cannot apply; remove that unit")
                )
            return _literal(text)
        if like in _NOTATIONS:
            return _NOTATIONS[like](text)
        if like in ("hoop_spacing", "bar_spacing") and (parts := read_spacings(text)):
            return _spacings(row, column, units, parts)
        if like == "diameter" and (size := str(without_diameter_sign(text))) != text:
            row = _with_cell(row, column, size)
        return _scalar(row, column, units)


def writes_decimal_commas(rows: list[Row], columns: list[PierColumn], delimiter: str) -> bool:
    """Semicolons between the cells say so, and so does a decimal comma where no list is allowed."""
    if delimiter == ";":
        return True
    names = [column.name for column in columns if column.kind and (column.like or column.name) not in _LISTS]
    for row in rows:
        with suppress(InputError):
            if any(_DECIMAL_COMMA.fullmatch(row.text(name).partition(" ")[0]) for name in names):
                return True
    return False
