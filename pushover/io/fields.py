"""The pieces from which the project file's tables are declared, and the turning of their faults into messages."""

import math
import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, ClassVar, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    SkipValidation,
    ValidationError,
    ValidationInfo,
    model_validator,
)

from codes.base.units import Kind
from pushover.core.errors import InputError, choices
from pushover.core.units import Units
from pushover.io.text.quantities import plain_text, quantity, split_quantity
from sections.text import Text

_OPTION = Text("option")
_COUNTED = ("", "根", "个", "肢")


def about(meaning: Text, default: object = ...) -> Any:
    """Declare a key with its help. With no default, the key is required."""
    return Field(default, description=meaning)


class Table(BaseModel):
    """A table of the file. Keys match in any letter case, and an unknown one is an error."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    # The plain object whose defaults apply to the keys that are left out, so that the schema can state them.
    defaults_from: ClassVar[Callable[..., object] | None] = None

    @classmethod
    def from_shorthand(cls, value: object) -> Mapping[str, Any]:
        """The table that a lone value stands for, where one may."""
        raise InputError(Text("must be a table with the keys {names}").fill(names=", ".join(cls.model_fields)))

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, value: object) -> dict[str, Any]:
        known = {name.casefold(): name for name in cls.model_fields}
        table: dict[str, Any] = {}
        for key, item in (value if isinstance(value, Mapping) else cls.from_shorthand(value)).items():
            name = known.get(plain_text(str(key)).casefold())
            if name is None:
                raise InputError(
                    Text("is not a known key; {choices}").fill(choices=choices(str(key), cls.model_fields)),
                    str(key),
                )
            if name in table:
                raise InputError(Text("is given twice, in different letter case"), str(key))
            if item is not None:
                table[name] = item
        return table

    def given(self, *without: str) -> dict[str, Any]:
        """The keys that the user wrote, so that the plain objects' defaults are stated once, with those objects."""
        return {name: getattr(self, name) for name in self.model_fields_set if name not in without}

    def entries(self) -> dict[str, Any]:
        """The keys that the user wrote, and those of the tables within, in N, mm and MPa."""
        return self.model_dump(exclude_unset=True)


def units_of(info: ValidationInfo) -> Units:
    assert info.context is not None
    units: Units = info.context["units"]
    return units


@dataclass(frozen=True)
class Measuring(BeforeValidator):
    """A key's reader, which also tells sweeps and spreadsheets what the key measures."""

    kind: Kind = "number"
    least: float = -math.inf
    greatest: float = math.inf


@dataclass(frozen=True)
class Counting(BeforeValidator):
    least: int = 0
    greatest: int = 0


@dataclass(frozen=True)
class Choosing(BeforeValidator):
    """A reader of one of `names`, or else of the quantity that `otherwise` reads."""

    names: Collection[str] = field(default=(), hash=False)  # read when used, since codes may be registered later
    otherwise: Measuring | None = None


@dataclass(frozen=True)
class Deferred(PlainValidator):
    """A reader whose table is imported only for a file that has it."""

    table: Callable[[], type[Table]] = lambda: Table


def deferred(table: Callable[[], type[Table]]) -> Deferred:
    def read(value: object, info: ValidationInfo) -> Table:
        return validate(table(), value, units_of(info))

    return Deferred(read, table=table)


def measure(kind: Kind, least: float = -math.inf, greatest: float = math.inf) -> Measuring:
    """A quantity within bounds that are wide enough for any real case, yet catch a slip of units."""

    def read(value: object, info: ValidationInfo) -> float:
        return quantity(value, kind, units_of(info), least, greatest)

    return Measuring(read, kind=kind, least=least, greatest=greatest)


def small_length(greatest: float) -> BeforeValidator:
    """A length that may be zero. A bare fraction of a millimetre was surely meant in metres."""

    def read(value: object, info: ValidationInfo) -> float:
        length = quantity(value, "length", units_of(info), 0, greatest)
        if 0 < length < 1 and not split_quantity(value)[1]:
            unit = units_of(info).unit("length")
            raise InputError(
                Text('is under 1 mm, since a bare number is in {unit}; write the unit, as in "{value} m"').fill(
                    unit=unit, value=value
                )
            )
        return length

    return Measuring(read, kind="length", least=0, greatest=greatest)


def count(least: int, greatest: int) -> BeforeValidator:
    def read(value: object) -> int:
        try:
            number, unit = split_quantity(value)
        except InputError:
            number, unit = math.nan, ""
        if unit not in _COUNTED or not least <= number <= greatest or number != int(number):
            raise InputError(
                Text("must be a whole number from {least} to {greatest}").fill(least=least, greatest=greatest)
            )
        return int(number)

    return Counting(read, least=least, greatest=greatest)


def _squeezed(name: str) -> str:
    """Also without a printed title and its brackets, as in 《公路桥梁抗震设计规范》(JTG/T 2231-01—2020)."""
    return re.sub(r"《[^《》]*》|[\s_()/-]", "", plain_text(name[:200])).casefold()


def pick(value: object, known: Iterable[str], what: str, aliases: Mapping[str, str] | None = None) -> str:
    """The known name that a value means, whatever its letter case, spaces and dashes."""
    names = {**{name: name for name in known}, **(aliases or {})}
    for name, meant in names.items():
        if _squeezed(name) == _squeezed(str(value)):
            return meant
    raise InputError(
        Text("is not a known {what}; {choices}").fill(
            what=what, choices=choices(str(value), dict.fromkeys(names.values()))
        )
    )


def option(known: Collection[str], what: str = _OPTION, aliases: Mapping[str, str] | None = None) -> BeforeValidator:
    def read(value: object) -> str:
        return pick(value, known, what, aliases)

    return Choosing(read, names=known)


def option_or(known: Iterable[str], what: str, size: Measuring, aliases: Mapping[str, str] | None = None) -> Choosing:
    """A name, or a quantity in its place."""
    names = tuple(known)

    def read(value: object, info: ValidationInfo) -> str | float:
        if isinstance(value, str) and plain_text(value)[:1].isalpha():
            return pick(value, names, what, aliases)
        return quantity(value, size.kind, units_of(info), size.least, size.greatest)

    return Choosing(read, names=names, otherwise=size)


def _listed(value: object) -> object:
    if isinstance(value, str) and re.match(r"\d+,\d\d? ?[^\d\s,]", plain_text(value)):
        raise InputError(Text('may be a list or have a decimal comma; write ["8 m", "9 m"] or "8.9 m"'))
    return value if isinstance(value, list | tuple) else [value]


def _label(value: object) -> str:
    if not isinstance(value, str | int | float) or isinstance(value, bool) or len(str(value)) > 500:
        raise InputError(Text("must be text in quotes, of at most 500 characters"))
    return str(value)


ONE_OR_MORE = BeforeValidator(_listed)
LABEL = BeforeValidator(_label)
# Which header has which role. The reader of the file that it describes checks it.
ColumnRoles = Annotated[str | list[str] | dict[str, str], SkipValidation]

_SWITCH = Text("must be true or false")
_LIST = Text("must be a list, in [square brackets]")
_REASONS = {
    "missing": Text("is missing"),
    "bool_parsing": _SWITCH,
    "bool_type": _SWITCH,
    "list_type": _LIST,
    "tuple_type": _LIST,
    "dict_type": Text("must be a table"),
    "string_type": Text("must be text in quotes"),
    "too_long": Text("has too many items"),
    "too_short": Text("has too few items"),
}
_INVALID = Text("{fault}")

T = TypeVar("T", bound=Table)


def validate(table: type[T], data: object, units: Units) -> T:
    """Read a table, or raise the first fault as an `InputError`."""
    try:
        return table.model_validate(data, context={"units": units})
    except ValidationError as error:
        fault = error.errors(include_url=False, include_input=False)[0]
        cause = fault.get("ctx", {}).get("error")
        key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in fault["loc"])
        if isinstance(cause, InputError):
            raise InputError(cause.reason, f"{key}.{cause.key}".strip("."), cause.value) from None
        raise InputError(
            _REASONS.get(fault["type"], _INVALID.fill(fault=fault["msg"].lower())), key.strip(".")
        ) from None
