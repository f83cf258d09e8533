"""What the words over a spectrum's columns mean, and in what unit."""

import math
import re
from dataclasses import dataclass
from typing import Literal

from pushover.io.spectra.qualifiers import QUALIFIER
from pushover.io.tables.headers import is_unit, squeezed
from pushover.io.text.quantities import plain_text, plain_unit, unit_size
from sections.text import Text

# "motion" is a displacement or a velocity.
Role = Literal["period", "frequency", "acceleration", "motion"]
ABSCISSAE = ("period", "frequency")
ROLE_NAMES: dict[Role, Text] = {
    "period": Text("period"),
    "frequency": Text("frequency"),
    "acceleration": Text("acceleration"),
    "motion": Text("displacement or velocity"),
}

_HERTZ = dict.fromkeys(("hz", "hertz", "cps", "cyc/sec", "cycles/s", "cycles/sec", "赫兹"), 1.0)
_HERTZ |= dict.fromkeys(("rad/s", "rad/sec", "rads-1", "rads^-1", "弧度/秒"), 1 / math.tau)
_NO_UNIT = ("", "-", "unitless", "dimensionless", "none", "text", "无量纲")
_VELOCITY = re.compile(r"(mm|cm|m|in|ft)(/(s|sec)|[ ·*.]?s\^?-1)|ips|fps|kine", re.IGNORECASE)
_UNIT_LETTERS = re.compile(
    r"(?i)(?:gals?|g|mm|cm|m|inch|in|ft|seconds?|secs?|s|ips|fps|kine|[米厘毫秒伽\d\W]|[xe](?=[-+\d]))++"
)
_BRACKETS = re.compile(r"[(\[【{<]([^()\[\]【】{}<>]*)[)\]】}>]")
# In brackets, but no unit: the argument of S(T), a damping ratio, a direction, or an earthquake's level.
_NOT_A_UNIT = re.compile(
    rf"(?:[Tf]n?|{QUALIFIER}|(?:[^\W\d]+ ?[=:]? ?)?(?:[\d.]+ ?%|0\.\d+)(?: ?damp\w*| ?阻尼比?)?|[,; ])+"
)
_CIRCULAR = re.compile(r"(w|ω|omega)n?$|.*(circ|angular|圆频率|角频率)")
_NAMES: dict[Role, re.Pattern[str]] = {
    "motion": re.compile(r"(p?s[dv]e?|p?rv|[duv])(?![a-z])|.*(disp|veloc|位移|(?<!加)速度)|vel$"),
    "frequency": re.compile(r"(f|w|ω|omega)n?$|(natural|circular|circ|angular)?fr[eé]q|.{0,4}频率"),
    "period": re.compile(r"(tn?|per)$|(spectral|natural|structural|vibration)?p[eé]riod[eos]?t?$|(自振|结构)?周期t?$"),
    "acceleration": re.compile(r"(p?sa|s[ae]e?|paa?|acc)(?![a-z])|.*(accel|加速度|影响系数)|(α|alpha|csm)$"),
}
# These say only that the column is the ordinate; a title may say of what.
_ORDINATE = re.compile(
    r"[sa]t?$|(function|spectral|spectrum)?(values?|data)$|spectrum$|频?谱(值|数据)$|反应谱值?$|数值$"
)
_NORMALISED = re.compile(r"normali[sz]ed(?!acc)|(?<!accele)ratio|放大系数|标准化|归一化|[β]|beta|^(log|ln)")


@dataclass(frozen=True)
class Unit:
    """`size` is in seconds, hertz or g."""

    text: str
    role: Role
    size: float

    def agrees(self, other: "Unit") -> bool:
        return self.role == other.role and math.isclose(self.size, other.size)


def unit_named(text: str) -> Unit | None:
    text = plain_unit(text)
    if (key := re.sub("[ ·*]", "", text).casefold()) in _HERTZ:
        return Unit(text, "frequency", _HERTZ[key])
    # Only these letters reach the library of units, to which nearly any short word is one.
    if not _UNIT_LETTERS.fullmatch(text):
        return None
    if _VELOCITY.fullmatch(text) or is_unit(text, "length"):
        return Unit(text, "motion", 1.0)
    if is_unit(text, "time"):
        return Unit(text, "period", unit_size(text, "time"))
    return Unit(text, "acceleration", unit_size(text, "acceleration")) if is_unit(text, "acceleration") else None


@dataclass(frozen=True)
class Heading:
    """One column's heading.

    Attributes:
        name: Without its unit, squeezed.
        named: What the name alone says that the column holds.
        unknown: What is written where a unit would be, and is none.
    """

    text: str
    name: str
    named: Role | None
    unit: Unit | None
    unknown: str

    @property
    def role(self) -> Role | None:
        if self.named == "motion" or (self.unit and self.unit.role == "motion" and self.named not in ABSCISSAE):
            return "motion"
        if self.normalised:
            return None
        if self.named or _ORDINATE.match(self.name):
            return self.named or "acceleration"
        rest = squeezed(re.sub(QUALIFIER, "", _BRACKETS.sub("", self.text)))
        if re.search(QUALIFIER, self.text) and (not rest or _ORDINATE.match(rest)):  # a bare E2
            return "acceleration"
        # A unit names the column, except that seconds may be the time of an accelerogram.
        return self.unit.role if self.unit and self.unit.role != "period" else None

    @property
    def normalised(self) -> bool:
        return bool(_NORMALISED.search(self.name))

    @property
    def is_motion(self) -> bool:
        """Eurocode 8's Sd is an acceleration, which only its unit can show."""
        return self.role == "motion" and not (self.unit and self.unit.role == "acceleration")

    @property
    def circular(self) -> bool:
        return bool(_CIRCULAR.match(self.name))


def _named(name: str) -> Role | None:
    forms = [squeezed(form).replace(",", "") for form in (name, re.sub(QUALIFIER, "", name))]
    return next((role for role, pattern in _NAMES.items() if any(map(pattern.match, forms))), None)


def read_heading(cell: str) -> Heading:
    text = " ".join(plain_text(cell[:200]).split()).lstrip("#%!$*; ")
    name, units, unknown = _BRACKETS.sub(" ", text).strip(), [], []
    for inside in map(str.strip, _BRACKETS.findall(text)):
        bare = re.sub(r"(?i)^(in |units? ?[:=] ?|单位 ?:? ?)", "", inside)
        symbol = bare.isalnum() and _named(bare) and _named(bare) == _named(name)  # 加速度(Sa)
        if symbol or (inside == "S" and _named(name) != "period"):
            continue
        if unit := unit_named(bare):
            units.append(unit)
        elif bare.casefold() not in _NO_UNIT and not _NOT_A_UNIT.fullmatch(bare):
            unknown.append(inside)
    for gap in re.finditer(r" in |[/_,: ]+|(?<=[\u4e00-\u9fff])-?(?=[a-z])", name):
        rest = name[gap.end() :].replace("_per_", "/").replace("_", "/")
        if name[: gap.start()] and (unit := unit_named(rest)):
            name = name[: gap.start()]
            units.append(unit)
            break
    if not _named(name) and not _ORDINATE.match(squeezed(name)) and (unit := unit_named(name)):
        name = ""
        units.append(unit)
    if scaled := re.search(r"/.*|[×*].*|x ?10.*|10\^.*|(?<![\d ]) ?%.*", name):
        name = name[: scaled.start()]
        unknown.append(scaled[0].lstrip("/ "))
    if not units:  # one in the middle of the name, as in "Acceleration gal E2"
        words = (word for word in re.split(r"[\s_]+", name)[1:] if len(word) > 1 and word != "in")
        unknown += [word for word in words if unit_named(word) or word in ("ms2", "mg")]
    unknown += [unit.text for unit in units[1:] if not unit.agrees(units[0])]
    return Heading(text, squeezed(name), _named(name), next(iter(units), None), next(iter(unknown), ""))
