"""What a project makes use of, read from the project itself and not from how it was drawn."""

import re
from collections.abc import Iterator
from typing import Any

import pushover
from survey.dice import Table

_NAMED = ("sections", "soils", "caps")
# Keys whose value is a choice, so that each value is a feature.
_CHOICES = re.compile(
    r"code|analysis\.\w+|site\.(category|site_class)|.*\.(shape|kind|type|base|tip|bearings|moves|face)"
)


def _usual(path: str) -> str:
    """One name for the tables that may stand in several places."""
    path = re.sub(r"^decks?\.abutments", "abutments", path)
    path = re.sub(r"^(bents|abutments)\.(bearings|shear_keys)(\.back|\.ahead)?\.", r"\2.", path)
    return re.sub(r"^decks\.", "deck.", path)


def _walk(node: Any, path: str) -> Iterator[str]:
    if isinstance(node, dict) and path != "elsewhere":
        for table in node.values() if path in _NAMED else [node]:
            yield from _table(table, path)
    elif isinstance(node, list):
        for value in node:
            yield from _walk(value, path)
    elif isinstance(node, str) and _CHOICES.fullmatch(path):
        yield f"{_usual(path)} = {node}"


def _table(table: Table, path: str) -> Iterator[str]:
    for key, value in table.items():
        yield _usual(inner := f"{path}.{key}".lstrip("."))
        yield from _walk(value, inner)


def _of_bent(bent: Table, data: Table) -> Iterator[str]:
    yield f"bents.columns = {bent['columns']}"
    ground = bent.get("foundation", {})
    kinds = {
        "columns of unequal height": len(set(bent["height"])) > 1,
        "columns of unequal section": isinstance(bent.get("section"), list),
        "a named cap": isinstance(bent.get("cap"), str),
        "a shaft of the column's section": "pile" in ground and not ground["pile"]["section"].startswith("pile"),
        "p-y soil": "soil" in ground and any("kind" in one for one in data["soils"][ground["soil"]]["layers"]),
    }
    yield from (f"bents with {kind}" for kind, has in kinds.items() if has)


def features_of(data: Table, found: Table | None) -> list[str]:
    """`found` is the result's JSON, where there is one."""
    features = set(_table(data, "")).union(*(_of_bent(bent, data) for bent in data["bents"]))
    if found:
        if found["site"] and found["code"].startswith("AASHTO"):
            features.add(f"found: SDC {found['site']['category']}")
        if any(joint["shut"] for joint in found["joints"]):
            features.add("found: a joint shuts")
        ways = [bent[way] for bent in found["bents"] for way in ("transverse", "longitudinal") if bent[way]]
        features |= {f"found: limited by {way['limited_by']}" for way in ways}
        features |= {
            f"found: a hinge governs in a {way['governing_hinge']['member']}" for way in ways if way["governing_hinge"]
        }
    return sorted(features)


def schema_keys() -> list[str]:
    """Every key of a project file, down to those of materials and named caps."""
    schema = pushover.schema("en")

    def keys(node: Table, path: str) -> Iterator[str]:
        if "$ref" in node:
            yield from keys(schema["$defs"][node["$ref"].rpartition("/")[2]], path)
        for key, inner in node.get("properties", {}).items():
            yield _usual(own := f"{path}.{key}".lstrip("."))
            yield from keys(inner, own) if key not in ("concrete", "steel") and path != "caps" else ()
        for inner in (
            *node.get("anyOf", ()),
            *node.get("oneOf", ()),
            node.get("items"),
            node.get("additionalProperties"),
        ):
            yield from keys(inner, path) if isinstance(inner, dict) else ()

    return list(dict.fromkeys(keys(schema, "")))
