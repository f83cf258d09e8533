"""Soils and foundations."""

import math

from survey.dice import Dice, Table
from survey.shapes import Drawn, pile_section

FOUNDATIONS = {"rigid": 50, "springs": 19, "fixity": 12, "piles": 11, "group": 5, "shaft": 3}
DEPTH = 80_000
_MOST_ACROSS = 20  # piles, as the schema allows


def _layer(dice: Dice, law: str, number: int, thickness: int) -> Table:
    """Firmer the lower it lies."""
    layer = {"thickness": thickness, "unit_weight": dice.choice([8, 9.5, 10, 18])}
    layer |= dice.some(0.95, friction=dice.between(30, 60) + 20 * number)
    if law == "m":
        return layer | {"m": dice.between(4000, 15_000, 500) * (1 + number)} | dice.some(0.3, friction_angle=28)
    if law == "sand":
        sand = {"friction_angle": dice.between(29, 35) + 2 * number, "subgrade_modulus": dice.between(8e3, 35e3, 1000)}
        return layer | {"kind": "sand"} | sand
    clay = {"undrained_strength": dice.between(35, 80) + 25 * number, "strain_50": dice.choice([0.005, 0.01, 0.02])}
    return layer | {"kind": "clay"} | clay | dice.some(0.2, j=0.25)


def soil(dice: Dice, american: bool) -> Table:
    laws = dice.weighted({"m": 6 if american else 50, "sand": 2, "clay": 1, "sand clay": 1, "m sand clay": 0.3}).split()
    thicknesses = [*(dice.between(2000, 7000, 500) for _ in range(dice.choice([0, 1, 1, 2]))), DEPTH]
    layers = [_layer(dice, dice.choice(laws), number, thickness) for number, thickness in enumerate(thicknesses)]
    if laws == ["m"] and len(layers) > 1 and dice.chance(0.15):
        layers[-2]["thickness"] += 9000
        layers[-1] = {"thickness": DEPTH, "rock_strength": dice.between(8, 40), "friction": 150}
        layers[-1] |= dice.some(0.5, rock=dice.choice(["intact", "fairly broken"]), weathered=True)
    elif dice.chance(0.4):
        layers[-1]["tip_resistance"] = dice.between(800, 3000, 100)
    else:
        layers[-1] |= {"bearing": dice.between(250, 550, 50), "depth_factor": dice.choice([1.5, 3, 5])}
        layers[-1] |= dice.some(0.3, grading="coarse sand", permeable=True, cleaning_factor=0.8, tip_m=40_000)
    found = {"layers": layers} | dice.some(
        0.15 * any("m" in one for one in layers), dynamic_factor=dice.choice([1, 2.5])
    )
    return found | dice.some(0.3 * any("kind" in one for one in layers), cyclic=True)


def _springs(dice: Dice, column: Drawn, height: float) -> Table:
    """Each adds 3 to 50% to the flexibility of the cracked cantilever."""
    rigidity = 0.35 * 3e7 * column.area * min(column.width, column.depth) ** 2 / 14 / 1e12  # kN·m²
    turning = rigidity / (height / 1e3) * dice.uniform(6, 100)
    springs = {"lateral": dice.between(2e5, 3e6, 10_000), "rotational": max(round(turning, -4), 1e5)}
    springs = dice.some(0.85, **springs) or springs
    return springs | dice.some(0.5, vertical=dice.between(1e6, 1e7, 10_000), weight=dice.between(300, 1500, 50))


def _pile(dice: Dice, data: Table, section: str, diameter: int) -> Table:
    pile = {"section": section, "length": dice.between(14 * diameter, 22 * diameter, 500)}
    pile["length"] = min(max(pile["length"], 18_000), DEPTH - 10_000)
    if "rock_strength" in (layers := data["soils"]["site"]["layers"])[-1]:
        socket = sum(layer["thickness"] for layer in layers[:-1]) + 3 * diameter
        pile |= {"length": max(socket, 9 * diameter), "tip": dice.choice(["rock", "soil"])}
    return pile | dice.some(0.3, free_length=dice.between(500, 3000, 500), spacing_outside=200)


def foundation(dice: Dice, kind: str, data: Table, bent: Table, column: Drawn, made_of: Table, load: float) -> Table:
    """Under that bent, whose dead load is `load`. Any section or soil that it names is added to `data`."""
    size = max(column.width, column.depth)
    if kind == "rigid":
        return {}
    if kind == "springs":
        return _springs(dice, column, min(bent["height"]))
    if kind == "fixity":
        return {"fixity_depth": dice.between(2 * size, 4 * size, 100)} | dice.some(0.7, pile_diameter=size + 300)
    if "soils" not in data:
        data["soils"] = {"site": soil(dice, data["code"].startswith("AASHTO"))}
    if kind == "shaft":
        pile = _pile(dice, data, column_name(bent), size) | dice.some(0.6, confined_depth=6 * size)
        return {"soil": "site", "pile": pile}
    diameter = size + dice.choice([200, 200, 300, 600]) if kind == "piles" else dice.choice([1000, 1200, 1500])
    data["sections"].setdefault(name := f"pile {diameter}", pile_section(dice, made_of, diameter))
    found = {"soil": "site", "pile": _pile(dice, data, name, diameter)}
    if kind == "group":
        along, spacing = dice.choice([2, 2, 3]), dice.between(2.5 * diameter, 3.5 * diameter, 100)
        base = data["sections"][column_name(bent)]  # of a taper, it is the larger end
        reach = sum(bent.get("spacing", [])) + max(column.width, base.get("width", 0))
        across = min(max(2, math.ceil(reach / spacing), math.ceil(load / 2.2 / diameter / along)), _MOST_ACROSS)
        cap = {"width": max((across - 1) * spacing + 2 * diameter, reach + 1000)}
        cap |= {
            "length": max((along - 1) * spacing + 2 * diameter, max(column.depth, base.get("depth", 0)) + 1000),
            "depth": 1000 + diameter,
        }
        found |= {"group": {"across": across, "along": along, "spacing": spacing}, "cap": cap}
    return found


def column_name(bent: Table) -> str:
    """Of the section at the first column's base."""
    section = bent["segments"][0]["section"] if "segments" in bent else bent["section"]
    return section if isinstance(section, str) else section[0]
