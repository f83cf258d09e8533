"""Bars, hoops, diameters and grades as a drawing calls them up: 32C28, Φ16@100/200, φ1.5m, HRB400E."""

import re

from pushover.core.errors import InputError
from pushover.io.text.quantities import plain_text
from sections.text import Text

# China's rebar fonts draw these letters as the symbols of the grades. The first grade is the one in use today.
SYMBOL_GRADES = {
    "A": ("HPB300", "R235"),
    "B": ("HRB335",),
    "C": ("HRB400", "HRBF400", "RRB400"),
    "D": ("HRB500", "RRB400"),
    "%%133": ("HRB500", "RRB400"),
}
SYMBOL_ALIASES = {"%%130": "A", "%%131": "B", "%%132": "C"}  # as CAD's text holds them

_LEAST_BARE_SPACING = 30  # drawings often give it in cm
_ROUND = r"[φϕΦфФ⌀øØ∅?]|%%[cC]|[dD]"  # a file saved as GBK has ? for ⌀
_NUMBER = r"\d{1,4}(?:\.\d+)?"
_UNIT = r'(?i:mm|cm|m|in|"|毫米|厘米)'
_BAR = (
    rf"(?:(?:(?P<symbol>[A-Da-c]|%%13[0-3])|{_ROUND}) ?(?P<diameter>\d{{1,2}}(?:\.\d+)?)(?: ?(?i:mm|毫米))?"
    r"|(?P<size># ?\d{1,2}))"
)
_SPACING = rf"(?P<spacing>{_NUMBER}) ?(?P<unit>{_UNIT})?"
_SPACINGS = rf"{_SPACING}(?: ?/ ?@?(?P<spacing_outside>{_NUMBER}) ?(?P<unit_outside>{_UNIT})?)?"
_LEGS = r"(?: ?\((?P<legs>\d{1,2})(?: ?[xX×*] ?(?P<other_legs>\d{1,2}))?肢?\))?"
_STEEL_CLASSES = {
    "一级": "HPB300",
    "二级": "HRB335",
    "三级": "HRB400",
    "I级": "HPB300",
    "II级": "HRB335",
    "III级": "HRB400",
}


def _parts(pattern: str, value: object) -> dict[str, str] | None:
    found = re.fullmatch(pattern, " ".join(plain_text(value[:200]).split())) if isinstance(value, str) else None
    return {key: part for key, part in found.groupdict().items() if part} if found else None


def _with_units(parts: dict[str, str], text: object) -> dict[str, str]:
    """A φ is in mm, and a # is spaced in inches, whatever the project's units."""
    own, outside = parts.pop("unit", ""), parts.pop("unit_outside", "")
    for key, unit in (("spacing", own or outside), ("spacing_outside", outside or own)):
        if key in parts:
            if not unit and "diameter" in parts and float(parts[key]) < _LEAST_BARE_SPACING:
                raise InputError(
                    Text('would be spaced {spacing} mm; write the unit, as in "{text}cm"').fill(
                        spacing=parts[key], text=text
                    )
                )
            parts[key] += " " + (unit.replace('"', "in") or ("in" if "size" in parts else "mm"))
    if "diameter" in parts:
        parts["diameter"] += " mm"
    return parts


def read_bars(value: object) -> dict[str, str]:
    """The keys of a `bars` table."""
    parts = _parts(rf"(?P<count>\d{{1,4}}) ?[-xX×*根]? ?{_BAR}", value) or _parts(rf"{_BAR} ?@ ?{_SPACING}", value)
    if parts is None:
        raise InputError(
            Text(
                "must be one size of bar, as in 32φ28, 32C28, φ28@150 or 26 #11; or give its count and diameter "
                "separately"
            )
        )
    return _with_units(parts, value)


def read_hoops(value: object) -> dict[str, str]:
    """The keys of a `hoops` table. It has a `kind` only where an L marks a spiral."""
    parts = _parts(rf"(?P<kind>L)?{_BAR} ?@ ?{_SPACINGS}{_LEGS}", value)
    if parts is None:
        raise InputError(
            Text("must read as in φ16@100, C16@100/200 or #6@4; or give the kind, diameter and spacing separately")
        )
    if "kind" in parts:
        parts["kind"] = "spiral"
    if legs := parts.pop("legs", ""):
        if int(parts.pop("other_legs", "2")) != int(legs):
            raise InputError(
                Text("does not say which way its legs run; leave the brackets out, and give legs_x and legs_y")
            )
        parts |= {"legs_x": legs, "legs_y": legs}
    return _with_units(parts, value)


def read_bar_size(value: object) -> dict[str, str]:
    """The diameter and symbol of a lone φ28 or C28; nothing for any other value."""
    parts = _parts(_BAR, value) or {}
    return _with_units(parts, value) if "diameter" in parts else {}


def read_spacings(value: object) -> dict[str, str]:
    """The parts of a lone @100 or 100/200, whose bare numbers stay bare; nothing for any other value."""
    parts = _parts(rf"(?=.*[@/])@? ?{_SPACINGS}", value) or {}
    own, outside = parts.pop("unit", ""), parts.pop("unit_outside", "")
    units = {"spacing": own or outside, "spacing_outside": outside or own}
    return {key: f"{number} {units[key]}".replace('"', "in").strip() for key, number in parts.items()}


def without_diameter_sign(value: object) -> object:
    parts = _parts(rf"(?:{_ROUND}|直径) ?=? ?(?P<size>\d.*)", value)
    return parts["size"] if parts else value


def concrete_grade(value: object) -> object:
    parts = _parts(r"(?i)(?:混凝土|砼|concrete)? ?(?P<grade>C ?\d\d) ?(?:(?:水下|现浇)?(?:混凝土|砼)|concrete)?", value)
    return parts["grade"] if parts else value


def steel_grade(value: object) -> object:
    """An E marks a seismic bar, whose characteristic and design strengths are those of the plain grade."""
    parts = _parts(
        r"(?i)(?:(?P<bar>HRBF? ?\d{3}) ?E|(?P<grade>.+?)) ?级?(?:(?:热轧|带肋|光圆|抗震|螺纹)*钢筋?)?", value
    )
    if not parts:
        return value
    return parts.get("bar") or _STEEL_CLASSES.get(f"{parts['grade'].upper()}级", parts["grade"])
