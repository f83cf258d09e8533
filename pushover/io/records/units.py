"""The unit of a record's accelerations, as a user or a file's header writes it."""

import re

from codes.base.units import FOOT, GRAVITY, INCH
from pushover.core.errors import InputError
from pushover.io.text.quantities import plain_unit
from sections.text import Text

_LENGTHS = {"mm": 1.0, "cm": 10.0, "m": 1e3, "in": INCH, "ft": FOOT, "毫米": 1.0, "厘米": 10.0, "米": 1e3}
_SECOND = r"(?:sec|s|秒)"
_PER_SECOND_SQUARED = rf"(?: ?[/_] ?(?:{_SECOND} ?(?:/ ?{_SECOND}|(?:\^|\*\*)?2|\?)|ss)|[ ·*.]?s\^?-2)"
_UNIT = rf"(?:({'|'.join(_LENGTHS)}){_PER_SECOND_SQUARED}|(gals?|伽)|(% ?g|mg|g(?:'?s)?))(?![a-z\d])"
# Only after a word or a bracket that introduces a unit: "peak 0.32 g" says nothing of the column below it.
_STATED = re.compile(
    r"(?:[(\[]|(?:units?(?: of| are)?|单位为?|\bin|acc[a-z]*\.?|加速度(?:均?以)?|\ba(?=[_/]))[\s:=,_/\"]*)\s*"
    + _UNIT
    + r"(?![)\]]?\s*[:=]\s*[-+.\d])"
)
_UNKNOWN = Text("is not a unit of acceleration; write g, m/s2, cm/s2 (gal), mm/s2, in/s2 or ft/s2")


def _size(found: re.Match[str]) -> float:
    if found[3]:
        return {"%": 0.01, "m": 0.001, "g": 1.0}[found[3][0]]
    return _LENGTHS[found[1] or "cm"] / GRAVITY


def unit_size(name: str) -> float:
    """One of that unit, in g."""
    found = re.fullmatch(_UNIT, plain_unit(name).casefold())
    if not found:
        raise InputError(_UNKNOWN)
    return _size(found)


def stated_sizes(header: str) -> set[float]:
    """Of every unit of acceleration that a header states."""
    return {_size(found) for found in _STATED.finditer(header.casefold())}
