"""A project key named in one string, as a sweep or a spreadsheet's header names it, and how to set it."""

import copy
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, get_args

from codes.base.units import Kind
from pushover.core.errors import InputError, choices
from pushover.io.fields import Measuring, Table
from pushover.io.schema.bents import BentTable
from pushover.io.schema.project import ProjectTable
from pushover.io.schema.sections import SectionTable
from pushover.io.text.quantities import plain_text
from pushover.model.project import match_name
from sections.text import Text

_EVERY, _OF_COLUMNS = "*", "*columns"
_MAX_PARTS = 8
_OWNERS = {
    "soils": Text("soil", context="keys"),
    "bents": Text("bent"),
    "sections": Text("section"),
    "caps": Text("cap"),
}
_RIVALS = {"diameter": "size", "size": "diameter"}  # a bar has one or the other
_OPTIONAL = (("tie_beams",), ("segments",), *(("foundation", name) for name in ("pile", "group", "cap")))
_ROWS = ("back", "ahead")


@dataclass(frozen=True)
class _Field:
    name: str
    table: type[Table] | None = None  # what its value is read as


@dataclass(frozen=True)
class _Named:
    name: str


_Step = _Field | _Named | int
_COLUMNS_STEP = (_Named(_OF_COLUMNS),)


@dataclass(frozen=True)
class Key:
    """`kind` is what the key measures; None for a count, a word, or a table that another package reads."""

    steps: tuple[_Step, ...]
    kind: Kind | None

    @property
    def fields(self) -> tuple[str, ...]:
        """The path without the names and numbers that pick among several."""
        return tuple(step.name for step in self.steps if isinstance(step, _Field))

    @property
    def section(self) -> str | None:
        """The one that it names, if it is a key of one section."""
        named = self.steps[1] if self.fields[0] == "sections" else None
        return named.name if isinstance(named, _Named) and named.name not in (_EVERY, _OF_COLUMNS) else None

    def put(self, data: dict[str, Any], value: object) -> None:
        if self.steps[1:2] != _COLUMNS_STEP:
            return _put(data, self.steps, value)
        others = _not_of_columns(data)
        tables = data.get(spelling(data, "sections"), {})
        return _put([table for name, table in tables.items() if _folded(name) not in others], self.steps[2:], value)


def _parts_of(annotation: object) -> Iterator[object]:
    yield annotation
    for part in get_args(annotation):
        yield from _parts_of(part)


@cache
def table_fields(table: type[Table]) -> dict[str, tuple[_Field, Kind | None]]:
    found = {}
    for name, field in table.model_fields.items():
        parts = [*field.metadata, *_parts_of(field.annotation)]
        parts = [part for part in parts if part is not Table]  # a deferred table, whose keys are found on reading
        inner = next((part for part in parts if isinstance(part, type) and issubclass(part, Table)), None)
        kind = next((part.kind for part in parts if isinstance(part, Measuring)), None)
        found[name.casefold()] = _Field(name, inner), kind
    return found


def _soil_table() -> type[Table]:
    from pushover.io.schema.soils import SoilTable  # only where there is soil

    return SoilTable


def _layer_key(name: object) -> str:
    """A layer's key may be written as its symbol."""
    from pushover.io.schema.soils import SYMBOLS

    return SYMBOLS.get(_folded(name).replace("_", ""), _folded(name))


def _split(text: str) -> list[str | int]:
    parts: list[str | int] = []
    for piece in plain_text(text).replace("。", ".").split("."):
        found = re.fullmatch(r"([^\[\]]+)(?:\[([1-9][0-9]{0,3})\])?", piece.strip())
        if not found or len(parts) > _MAX_PARTS:
            raise InputError(Text("is not a key; write one as in height, bars.count or bents[2].dead_load"))
        parts += [found[1].strip(), *([int(found[2])] if found[2] else [])]
    return parts


def _in_full(parts: list[str | int]) -> list[str | int]:
    """A bent's or a section's own key stands for that key of them all, but for the sections of tie beams and piles."""
    first = str(parts[0]).casefold()
    for table, prefix in ((ProjectTable, []), (BentTable, ["bents"]), (SectionTable, ["sections", _OF_COLUMNS])):
        if first in table_fields(table):
            return [*prefix, *parts]
    known = [name for table in (ProjectTable, BentTable, SectionTable) for name in table.model_fields]
    raise InputError(Text("is not a known key; {choices}").fill(choices=choices(first, known)))


@lru_cache(maxsize=1024)
def find_key(text: str) -> Key:
    """Read ``height``, ``bars.count``, ``bents[2].height``, ``bents.P3.height`` or ``sections.column.cover``."""
    steps: list[_Step] = []
    table: type[Table] | None = ProjectTable
    kind: Kind | None = None
    for part in _in_full(_split(text)):
        last = steps[0].name if len(steps) == 1 and isinstance(steps[0], _Field) else ""
        if isinstance(part, int):
            steps.append(part)
        elif last in ("sections", "caps", "soils") or (
            last == "bents" and part.casefold() not in table_fields(BentTable)
        ):
            steps.append(_Named(part))
            table = _soil_table() if last == "soils" else table
        elif table is None:
            steps.append(_Field(part))
        elif (name := _layer_key(part) if _Field("layers", table) in steps else part.casefold()) in table_fields(table):
            field, kind = table_fields(table)[name]
            steps.append(field)
            table = field.table
        else:
            raise InputError(
                Text('has no part "{part}"; {choices}').fill(part=part, choices=choices(part, table.model_fields))
            )
    key = Key(tuple(steps), kind)
    if not isinstance(steps[0], _Field) or key.fields in (("sections",), ("bents",), ("caps",)):
        raise InputError(
            Text("names a whole table, or a key that it lacks; {choices}").fill(
                choices=choices(text, BentTable.model_fields)
            )
        )
    return key


def spelling(table: Mapping[str, Any], name: str) -> str:
    """The key as this table has it, in whatever letter case."""
    if name in table:
        return name
    folded = name.casefold()
    for key in table:
        if _folded(key) == folded:
            return key
    return name


def _folded(name: object) -> str:
    return plain_text(str(name)).casefold()


def _found(node: Any, *path: str) -> list[Any]:
    """Every value at that path, through any lists on the way."""
    if isinstance(node, list):
        return [value for item in node for value in _found(item, *path)]
    if not path:
        return [node]
    own = spelling(node, path[0]) if isinstance(node, dict) else None
    return _found(node[own], *path[1:]) if own is not None and own in node else []


def _not_of_columns(data: dict[str, Any]) -> set[str]:
    """The sections that only tie beams and piles have."""

    def names(*paths: tuple[str, ...]) -> set[str]:
        return {_folded(name) for path in paths for name in _found(data, "bents", *path)}

    others = names(("tie_beams", "section"), ("foundation", "pile", "section"))
    return others and others - names(("section",), ("segments", "section"), ("segments", "to"))


def _applies(bent: Any, steps: tuple[_Step, ...]) -> bool:
    """Whether it has the part that the key is of: one key does not make a tie beam, a pile or a bearing."""
    names = tuple(step.name if isinstance(step, _Field) else step for step in steps)
    if names[0] == "bearings" and len(names) > 1:
        if names[1] in _ROWS:
            return bool(_found(bent, "bearings", str(names[1])))
        return "monolithic" not in map(_folded, [*_found(bent, "bearings"), *_found(bent, "bearings", "type")])
    for path in _OPTIONAL:
        if names[: len(path)] == path and len(names) > len(path):
            number = names[len(path)]
            return len(_found(bent, *path)) >= (number if isinstance(number, int) else 1)
    return True


def _picked(node: Any, step: _Named | int, owner: str) -> list[Any]:
    items = node if isinstance(node, list) else [node]
    if isinstance(step, int):
        if step > len(items):
            raise InputError(
                Text("asks for number {step}, but the project has {count} in {owner}").fill(
                    step=step, count=len(items), owner=owner
                )
            )
        return [items[step - 1]]
    if owner == "bents":
        node = {str(bent.get(spelling(bent, "name"), f"Bent {number}")): bent for number, bent in enumerate(items, 1)}
    return list(node.values()) if step.name == _EVERY else [node[match_name(step.name, list(node), _OWNERS[owner], "")]]


def _put(node: Any, steps: tuple[_Step, ...], value: object) -> None:
    if isinstance(node, list):
        for item in (len(node) > 1 and [item for item in node if _applies(item, steps)]) or node:
            _put(item, steps, copy.deepcopy(value) if isinstance(value, dict | list) else value)
        return
    field, rest = steps[0], steps[1:]
    if not isinstance(node, dict) or not isinstance(field, _Field):
        raise InputError(Text("goes deeper than the project does"))
    own = spelling(node, field.name)
    if not rest and own not in node and spelling(node, "thickness") in node:
        own = next((key for key in node if _layer_key(key) == field.name), own)
    if not rest:
        node.pop(spelling(node, _RIVALS[field.name]) if field.name in _RIVALS else own, None)
        node[own] = value
        return
    child = node.setdefault(own, {})
    if len(rest) == 1 and isinstance(rest[0], int):
        if not isinstance(child, list) or rest[0] > len(child):
            raise InputError(
                Text("asks for number {rest} of {name}, which is not a list that long").fill(
                    rest=rest[0], name=field.name
                )
            )
        child[rest[0] - 1] = value
    elif not isinstance(rest[0], _Field):
        for item in _picked(child, rest[0], field.name):
            _put(item, rest[1:], value)
    else:
        if field.table and not isinstance(child, dict | list):
            child = node[own] = dict(field.table.from_shorthand(child))
        if field.name == "bearings" and rest[0].name not in _ROWS:
            child = [child[row] for row in (spelling(child, side) for side in _ROWS) if row in child] or child
        _put(child, rest, value)
