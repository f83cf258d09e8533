"""Numbers with or without a unit, turned into N, mm, s, tonne and radian."""

import math
import re
import unicodedata
from functools import cache, lru_cache
from numbers import Real
from typing import Any

from codes.base.units import GRAVITY, INCH, KIP, KSI, SIZES, Kind
from pushover.core.errors import InputError
from pushover.core.units import SI, Units
from sections.text import SEMICOLON, Text, joined

_NUMBER = re.compile(
    r"([-+]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?)\s*(.*)", re.ASCII
)
_DECIMAL_COMMA = re.compile(r"^([-+]?(?:0(?=,\d+ ?[^\d\s,])|\d+(?=,\d\d? ?[^\d\s,.]))),", re.ASCII)
_ALIKE = str.maketrans("〔〕〖〗∕・∙", "()()/··", "\u200b\u200e\u200f\ufeff\xad")
# The number of a layer or of a footnote. Made plain, it would join the digits beside it: ①4 is not 14.
_CIRCLED = re.compile(r"([①-⑳⒈-⒛⓪](?=\s?[\d.])|(?<=[\d.])\s?[①-⑳⒈-⒛⓪])")
_TIMES_TEN = re.compile(r"(?<=\d) ?[×xX*] ?10\^(?:\(([-+]?\d\d?)\)|([-+]?\d\d?))(?![\d.])")
_UNIT_LABEL = re.compile(r"(?i)^(?:单位[:为 ]*|units? ?[:=] ?)")
_IN_WORDS = ((re.compile(r"(?:二次方|平方)(秒|[毫厘]?米)"), r"\g<1>2"), (re.compile(r"立方([毫厘]?米)"), r"\g<1>3"))
_UNIT = re.compile(r"1?(?:[ */·.-]?[A-Za-z_]{1,20}(?:\^?-?\d)?){1,5}")

_POWER_OF_TEN = re.compile(r"[×x*]? ?(?:10\^\(?([-+]?\d\d?)\)?|10(-\d\d?)|1?e([-+]?\d\d?))(?![\d.])[ *·×]*(.*)")
_MARKED = Text("has a mark such as ① beside its number; remove the mark")
_KGF = 9.80665  # N

# Powers of force, length and time. Angles, accelerations and masses have markers of their own.
_Dimension = tuple[int, int, int] | str
_DIMENSIONS: dict[Kind, _Dimension] = {
    "number": (0, 0, 0),
    "length": (0, 1, 0),
    "span": (0, 1, 0),
    "area": (0, 2, 0),
    "bar_area": (0, 2, 0),
    "volume": (0, 3, 0),
    "inertia": (0, 4, 0),
    "force": (1, 0, 0),
    "moment": (1, 1, 0),
    "rotational_stiffness": (1, 1, 0),
    "stress": (1, -2, 0),
    "curvature": (0, -1, 0),
    "stiffness": (1, -1, 0),
    "line_load": (1, -1, 0),
    "unit_weight": (1, -3, 0),
    "soil_stress": (1, -2, 0),
    "subgrade_modulus": (1, -3, 0),
    "soil_modulus": (1, -4, 0),
    "time": (0, 0, 1),
    "mass": "mass",
    "angle": "angle",
    "rotation": "angle",
    "acceleration": "acceleration",
}
_KIND_NAMES: dict[Kind, Text] = {
    "number": Text("a plain number"),
    "length": Text("a length"),
    "span": Text("a span"),
    "bar_area": Text("an area"),
    "area": Text("an area"),
    "volume": Text("a volume"),
    "inertia": Text("a second moment of area"),
    "force": Text("a force"),
    "moment": Text("a moment"),
    "stress": Text("a stress"),
    "curvature": Text("a curvature"),
    "rotation": Text("a rotation"),
    "stiffness": Text("a stiffness"),
    "rotational_stiffness": Text("a rotational stiffness"),
    "line_load": Text("a line load"),
    "unit_weight": Text("a unit weight"),
    "soil_stress": Text("a stress"),
    "subgrade_modulus": Text("a subgrade modulus"),
    "soil_modulus": Text("the m of the m-method"),
    "mass": Text("a mass"),
    "time": Text("a time"),
    "angle": Text("an angle"),
    "acceleration": Text("an acceleration"),
}

# The units of everyday use, in any letter case. They spare nearly every run the import of pint.
_SIMPLE: dict[str, tuple[float, tuple[int, int, int]]] = {
    name: (size, dimension)
    for dimension, sizes in (
        ((0, 1, 0), {"mm": 1, "cm": 10, "m": 1e3, "in": INCH, "ft": 12 * INCH, "毫米": 1, "厘米": 10, "米": 1e3}),
        ((1, 0, 0), {"n": 1, "kn": 1e3, "mn": 1e6, "kip": KIP, "kips": KIP, "lb": KIP / 1e3, "千牛": 1e3}),
        ((1, 1, 0), {"knm": 1e6, "nmm": 1, "nm": 1e3, "mnm": 1e9, "kipft": KIP * 12 * INCH, "kipin": KIP * INCH}),
        ((1, 0, 0), {"k": KIP, "lbf": KIP / 1e3, "lbs": KIP / 1e3, "kgf": _KGF, "牛": 1}),
        ((1, 0, 0), dict.fromkeys(("tonf", "tf", "吨力"), 1e3 * _KGF)),  # metric, as in Midas and SAP2000
        ((1, 1, 0), {"千牛米": 1e6, "kft": KIP * 12 * INCH, "tfm": 1e6 * _KGF, "tonfm": 1e6 * _KGF}),
        ((1, -2, 0), {"pa": 1e-6, "kpa": 1e-3, "mpa": 1, "gpa": 1e3, "ksi": KSI, "psi": KSI / 1e3, "兆帕": 1}),
        ((1, -2, 0), {"帕": 1e-6, "千帕": 1e-3}),
        ((1, -3, 0), {"pcf": SIZES["kip/ft³"] / 1e3, "kcf": SIZES["kip/ft³"]}),
        ((1, -3, 0), {"pci": SIZES["pci"]}),
        ((1, -2, 0), {"ksf": SIZES["ksf"], "psf": SIZES["ksf"] / 1e3}),
        ((1, -1, 0), {"klf": SIZES["kip/ft"]}),
        ((0, 0, 1), dict.fromkeys(("s", "sec", "secs", "second", "seconds", "秒"), 1)),
        ((0, 0, 0), {"1": 1, "rad": 1, "%": 0.01}),
    )
    for name, size in sizes.items()
}
_SPECIAL: dict[str, tuple[float, _Dimension]] = {
    **dict.fromkeys(("°", "deg", "degree", "degrees", "度"), (math.pi / 180, "angle")),
    **dict.fromkeys(("t", "tonne", "tonnes", "吨"), (1.0, "mass")),
    **dict.fromkeys(("gal", "gals", "伽"), (10 / GRAVITY, "acceleration")),
    **dict.fromkeys(("%g", "% g"), (0.01, "acceleration")),
    "kg": (1e-3, "mass"),
    "rad": (1.0, "angle"),
    "g": (1.0, "acceleration"),
}


def plain_text(text: str) -> str:
    """Full-width characters, superscripts and typographic dashes as their plain forms."""
    if text.isascii():
        return text.strip()
    text = re.sub(r"(?<=\d)(?=[⁻⁺⁰¹²³⁴-⁹])", "^", text)  # or 10³ would become 103
    parts = _CIRCLED.split(text)
    parts[::2] = (unicodedata.normalize("NFKC", part) for part in parts[::2])
    return re.sub("[‐-―−]", "-", "".join(parts)).translate(_ALIKE).strip()


def plain_number(text: str) -> str:
    """Also with a point for a Chinese full stop, and 8×10³ as 8e3."""
    text = plain_text(text).replace("。", ".")
    return _TIMES_TEN.sub(r"e\1\2", text) if "^" in text else text


def plain_unit(unit: str) -> str:
    """Without a label such as 单位:, and with 米每平方秒 as 米/秒2."""
    unit = _UNIT_LABEL.sub("", plain_text(unit))
    if unit.isascii():
        return unit
    for words, power in _IN_WORDS:
        unit = words.sub(power, unit)
    return unit.replace("每", "/").replace("。", ".")


def _restored(unit: str) -> list[str]:
    """A file saved as GBK has ? for each ², ⁴ or • that it lost. What the unit measures settles which it was."""
    unit = re.sub(r"(?<=[a-z])\?(?=[a-z])", "·", unit)
    if unit.endswith("??"):
        return [f"{unit[:-2]}-{power}" for power in "1234"]
    return [unit[:-1] + power for power in "234"] if unit.endswith("?") else [unit]


@lru_cache(maxsize=256)
def _everyday(unit: str) -> tuple[float, _Dimension] | None:
    if unit in _SPECIAL:
        return _SPECIAL[unit]
    unit = re.sub(r"^(mm|cm|m)(?=s\^?-[12]$)", r"\1 ", unit)  # ms-2 is m/s², not milliseconds
    size, powers = 1.0, [0, 0, 0]
    for index, side in enumerate(unit.split("/")):
        for factor in re.split(r"[\s*·⋅•.×]+|-(?=[a-z])", side.strip()):
            parts = re.fullmatch(r"(1|[^\d^-]+)\^?(-?\d)?", factor)
            if not parts or parts[1] not in _SIMPLE:
                return None
            power = int(parts[2] or 1) * (-1 if index else 1)
            size *= _SIMPLE[parts[1]][0] ** power
            powers = [total + power * own for total, own in zip(powers, _SIMPLE[parts[1]][1], strict=True)]
    if powers == [0, 1, -2]:
        return size / GRAVITY, "acceleration"
    return size, (powers[0], powers[1], powers[2])


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _uncommon(unit: str) -> tuple[float, _Dimension] | None:
    if not _UNIT.fullmatch(unit):  # pint evaluates expressions, so it sees nothing but a plain unit
        return None
    import pint

    try:
        expression = re.sub(r"(?<=[A-Za-z])(\d)", r"^\1", re.sub(r"[·.]|-(?=[A-Za-z])", "*", unit))
        base = _registry().Quantity(1.0, expression).to_base_units()
    except (pint.PintError, ArithmeticError, AssertionError, AttributeError, KeyError, TypeError, ValueError):
        return None
    mass, length, time = (base.dimensionality[name] for name in ("[mass]", "[length]", "[time]"))
    if set(base.dimensionality) - {"[mass]", "[length]", "[time]"}:
        return None
    if (mass, length, time) == (1, 0, 0):
        return base.magnitude / 1e3, "mass"
    return base.magnitude * 1e3 ** (length - mass), (mass, length - mass, time + 2 * mass)


def unit_size(unit: str, kind: Kind, units: Units = SI) -> float:
    """The size of a named unit, which must measure `kind`."""
    unit = plain_unit(unit).replace("**", "^").removesuffix(".")
    scale, bare = 1.0, unit
    if power := _POWER_OF_TEN.fullmatch(unit.replace("E", "e")):
        scale, bare = 10.0 ** int(power[1] or power[2] or power[3]), re.sub("^(?=/|$)", "1", power[4])
    found = _everyday(bare.lower()) or _uncommon(bare)
    if "?" in bare:
        found = next(
            (own for own in map(_everyday, _restored(bare.lower())) if own and own[1] == _DIMENSIONS[kind]), None
        )
    if found and found[1] == _DIMENSIONS[kind]:
        return scale * found[0]
    wanted = (
        Text("{kind}, as in {unit}").fill(kind=_KIND_NAMES[kind], unit=units.unit(kind))
        if units.unit(kind)
        else _KIND_NAMES[kind]
    )
    if found is None:
        raise InputError(Text('"{unit}" is not a known unit; this must be {wanted}').fill(unit=unit, wanted=wanted))
    names = (_KIND_NAMES[other] for other, dimension in _DIMENSIONS.items() if dimension == found[1])
    given = next(names, Text("something else"))
    raise InputError(
        Text('"{unit}" measures {given}, but this must be {wanted}').fill(unit=unit, given=given, wanted=wanted)
    )


def _with_point(text: str) -> str:
    """Before a unit, a comma that cannot group thousands is a decimal one."""
    text = plain_number(text)
    return _DECIMAL_COMMA.sub(r"\1.", text) if "," in text else text


def split_quantity(value: object) -> tuple[float, str]:
    """The number and its unit, which is empty for a bare number."""
    if isinstance(value, str) and not value.isascii() and _CIRCLED.search(value[:100]):
        raise InputError(_MARKED)
    if isinstance(value, str) and len(value) < 100 and (parts := _NUMBER.fullmatch(_with_point(value))):
        if parts[2].startswith(","):
            raise InputError(Text("may be a list or have a decimal comma; write a point, as in 1.5"))
        number, unit = float(parts[1].replace(",", "")), parts[2]
    elif isinstance(value, Real) and not isinstance(value, bool):
        number, unit = (math.inf if abs(value) > 1e300 else float(value)), ""  # type: ignore[operator]
    else:
        raise InputError(Text('must be a number, or a number and its unit in quotes, as in "1.5 m"'))
    if not abs(number) < 1e100:
        raise InputError(Text("must be a finite number", context="quantities"))
    return number, f"1{unit}" if unit.startswith("/") else unit


def quantity(value: object, kind: Kind, units: Units, least: float = -math.inf, greatest: float = math.inf) -> float:
    """Read a value of `kind`, and refuse it outside the bounds, which are in N, mm and MPa."""
    number, unit = split_quantity(value)
    if unit in ("k", "K") and units.name == "SI" and str(value).strip()[-2].isdigit():
        raise InputError(
            Text('may mean {thousands:g} or {number:g} kips; write the number in full, or "{number:g} kip"').fill(
                thousands=number * 1000.0, number=number
            )
        )
    result = number * (unit_size(unit, kind, units) if unit else units.size(kind))
    if least - 1e-9 * abs(least) <= result <= greatest + 1e-9 * abs(greatest):
        return result
    low, high = (f"{bound / units.size(kind):,.6g}" for bound in (least, greatest))
    label = units.unit(kind)
    suffix = label and f" {label}"
    bounds = (
        Text("must be at least {low}{unit}").fill(low=low, unit=suffix)
        if greatest == math.inf
        else Text("must be from {low} to {high}{unit}").fill(low=low, high=high, unit=suffix)
    )
    hint = Text("a bare number is in {unit}, so write the unit if you meant another").fill(unit=label)
    raise InputError(joined([bounds, hint if label and not unit else ""], SEMICOLON))
