"""Sections that could be built, of every shape."""

import copy
import math
from typing import NamedTuple

from survey.dice import Dice, Table

STRENGTHS = {"C30": 20.1, "C35": 23.4, "C40": 26.8, "C50": 32.4, "C60": 38.5, "4 ksi": 27.6, "5 ksi": 34.5}
OF_A_FRAME = {"circle": 64, "rectangle": 28, "chamfered": 4, "octagon": 2, "hollow circle": 1, "box": 1}
ALONE = {"circle": 30, "rectangle": 24, "round-ended": 10, "interlocking": 7, "chamfered": 4, "vase": 5, "box": 8}
ALONE |= {"hollow circle": 3, "hollow round-ended": 2, "octagon": 2, "two cells": 2, "I": 1.5, "T": 1}
HOLLOW = ("box", "hollow circle", "hollow round-ended", "two cells")


class Drawn(NamedTuple):
    """A section's table, with the rough sizes from which the rest of a pier is proportioned."""

    table: Table
    width: int
    depth: int
    area: float
    kind: str


def materials(dice: Dice, american: bool) -> Table:
    if american:
        return {"concrete": dice.choice(["4 ksi", "5 ksi"]), "steel": dice.weighted({"A706": 3, "A615": 1})}
    concrete = dice.weighted({"C30": 2, "C35": 4, "C40": 5, "C50": 1.5, "C60": 0.5})
    return {"concrete": concrete, "steel": dice.weighted({"HRB400": 8, "HRB500": 1.5, "HRB335": 0.5})}


def _outline(dice: Dice, kind: str, area: float) -> tuple[Table, int, int, float]:
    """Its keys, width, depth and area. It is no smaller than piers of its kind are."""
    if kind in ("circle", "hollow circle", "octagon"):
        size = max(round(math.sqrt(area / 0.785), -2), dice.between(1800, 3000, 100) if kind in HOLLOW else 900)
        size, keys = int(size), {"shape": "circle", "diameter": int(size)}
        if kind == "octagon":
            far, near = size / 2, round(size / 2 * math.tan(math.pi / 8))
            half = [[near, -far], [far, -near], [far, near], [near, far]]
            keys = {"shape": "polygon", "outline": half + [[-x, -y] for x, y in half]}
        wall = dice.between(0.16 * size, 0.24 * size, 50) if kind in HOLLOW else size / 2
        return keys | ({"wall": wall} if kind in HOLLOW else {}), size, size, math.pi * wall * (size - wall)
    aspects = {"rectangle": (0.8, 1.7), "chamfered": (1, 1.6), "interlocking": (1.35, 1.6), "I": (0.9, 1.4)}
    aspect = dice.uniform(*(aspects | {"T": (1, 1.4), "two cells": (2, 2.6)}).get(kind, (1.4, 2.6)))
    least = dice.between(1800, 2600, 100) if kind in (*HOLLOW, "I", "T") else 1200 if kind == "vase" else 900
    depth = int(max(round(math.sqrt(area / aspect), -2), least))
    width = int(round(depth * aspect, -1 if kind == "interlocking" else -2))
    keys, area, wall = {"shape": kind, "width": width, "depth": depth}, width * depth, dice.between(400, 600, 50)
    if kind in ("round-ended", "interlocking", "hollow round-ended"):
        keys["shape"], area = "round-ended", area - 0.215 * depth**2
    if kind == "chamfered":
        keys["chamfer"] = dice.between(0.08 * depth, 0.2 * depth, 50)
    if kind == "vase":
        keys |= {"groove_width": dice.between(400, 600, 50), "groove_depth": dice.between(80, 0.11 * depth, 10)}
        keys |= dice.some(0.7, groove_floor=300, radius=dice.between(200, 0.3 * depth, 50))
    if kind in ("I", "T"):
        keys |= {"web": wall + 200, "flange": wall}
        area = (flanges := 1 + (kind == "I")) * wall * width + (wall + 200) * (depth - flanges * wall)
    if kind in HOLLOW:
        area -= (width - 2 * wall) * (depth - 2 * wall) * (0.85 if kind == "hollow round-ended" else 1)
        keys |= {"wall": wall} | ({"shape": "rectangle"} | dice.some(0.5, haunch=200) if kind == "box" else {})
    if kind == "two cells":
        x, y = width / 2 - wall, depth / 2 - wall
        holes = [_corners(-x, -wall / 2, y), _corners(wall / 2, x, y)]
        keys = {"shape": "polygon", "outline": _corners(-width / 2, width / 2, depth / 2), "holes": holes}
    return keys, width, depth, area


def _corners(left: float, right: float, y: float) -> list[list[float]]:
    return [[left, -y], [right, -y], [right, y], [left, y]]


def _steel(dice: Dice, kind: str, width: int, depth: int, area: float) -> Table:
    """Bars of 0.8 to 2.5% where they fit, and hoops from light to heavy."""
    ratio = dice.triangular(0.008, 0.025, 0.011)
    bar = dice.choice([22, 25, 28] if area < 1.2e6 else [25, 28, 32] if area < 2.5e6 else [28, 32, 36])
    count = ratio * area / (math.pi * bar**2 / 4)
    hoops = {"kind": "tie", "diameter": dice.choice([12, 14, 16, 16, 18, 20])}
    hoops["spacing"] = dice.weighted({70: 1, 80: 3, 100: 6, 120: 1, 150: 1})
    pitch = max(bar + 55, min(round(2 * (width + depth) / count), 250))
    bars: Table | list[Table] = {"diameter": bar, "spacing": pitch}
    legs = {"legs_x": max(3, depth // dice.between(150, 330)), "legs_y": max(3, width // dice.between(150, 330))}
    if kind in ("circle", "hollow circle", "octagon"):
        count = max(min(round(count), int(math.pi * (width - 200) / (bar + 50))), 12)
        hoops["kind"] = dice.choice(["spiral", "spiral", "hoop"])
        if kind != "octagon":
            bars = {"count": count if dice.chance(0.1) else count - count % 2, "diameter": bar}
        else:
            hoops |= {"kind": "tie"} | legs
    elif kind == "interlocking":
        hoops |= {"kind": "spiral", "interlocking": 2}
    elif kind not in (*HOLLOW, "I", "T"):
        hoops |= legs
    if kind == "rectangle":
        across, along = (max(4, round((side - 200) / pitch) + 1) for side in (width, depth))
        bars = {"along_width": across, "along_depth": along, "diameter": bar}
        hoops |= {"legs_x": min(legs["legs_x"], along), "legs_y": min(legs["legs_y"], across)}
    if kind in HOLLOW and (kind != "hollow circle" or dice.chance(0.5)):
        bars = [bars, {"diameter": 20, "spacing": 200, "face": "inner"}]
        hoops |= dice.perhaps(1 if kind == "hollow round-ended" else 0.7 * (kind != "two cells"), cross_ties=300)
    elif kind == "circle" and dice.chance(0.05):
        bars = [bars, {"count": 2 * max(count // 8, 3), "diameter": 22, "offset": 100}]
    return {"bars": bars, "hoops": hoops}


def column_section(dice: Dice, made_of: Table, load: float, kind: str) -> Drawn:
    """Sized for that dead load in kN, at an axial ratio of 0.04 to 0.22."""
    strength = STRENGTHS[made_of["concrete"]]
    keys, width, depth, area = _outline(dice, kind, load * 1e3 / strength / dice.triangular(0.04, 0.22, 0.09))
    table = keys | made_of | {"cover": dice.choice([35, 40, 50, 50, 60])} | _steel(dice, kind, width, depth, area)
    if kind in ("I", "T", "two cells") or dice.chance(0.02):
        core = {"fcc": round(strength * dice.uniform(1.35, 1.5), 1), "eps_cu": dice.choice([0.007, 0.01, 0.014])}
        table["concrete"] = {"specified" if "ksi" in made_of["concrete"] else "grade": made_of["concrete"]} | core
    if kind in ("circle", "rectangle") and dice.chance(0.025):
        ring = [[x * width // 5, y * depth // 5] for x in (-1, 1) for y in (-1, 1)]
        count = max(round(dice.uniform(0.02, 0.07) * strength * area / (4 * 139 * 1100)), 1)
        table["strands"] = {"at": ring, "count": count, "area": 139, "prestress": 1100, "steel": "strand-1860"}
    if made_of["steel"].startswith("HRB"):
        table["hoops"] |= dice.some(0.1, steel="HPB300")
    table |= dice.some(0.02, core_edge=dice.choice(["inside", "outside"]), bars_displace_concrete=False)
    return Drawn(table, width, depth, area, kind)


def with_fewer_bars(section: Drawn, share: float) -> Drawn:
    """The same outline, with about that share of its outer bars."""
    table = copy.deepcopy(section.table)
    bars = table["bars"][0] if isinstance(table["bars"], list) else table["bars"]
    if "count" in bars:
        bars["count"] = 2 * max(round(bars["count"] * share / 2), 4)
    else:
        bars["diameter"] = round(bars["diameter"] * math.sqrt(share))
    return section._replace(table=table)


def widened(section: Drawn, across: float, along: float) -> Drawn:
    """The far end of a taper or a flare; a circle grows as it does across."""
    table = copy.deepcopy(section.table)
    width, depth = int(round(section.width * across, -1)), int(round(section.depth * along, -1))
    if "diameter" in table:
        table["diameter"] = depth = width
    else:
        table |= {"width": width, "depth": depth}
    return Drawn(table, width, depth, section.area * width * depth / section.width / section.depth, section.kind)


def filled(section: Drawn) -> Drawn:
    """The solid base of a hollow pier."""
    table = {key: copy.deepcopy(value) for key, value in section.table.items() if key not in ("wall", "haunch")}
    table["bars"] = table["bars"][0] if isinstance(table["bars"], list) else table["bars"]
    table["hoops"].pop("cross_ties", None)
    if table["hoops"]["kind"] == "tie":
        table["hoops"] |= {"legs_x": section.depth // 400, "legs_y": section.width // 400}
    return section._replace(table=table)


def tie_beam_section(dice: Dice, made_of: Table, column: Drawn) -> Table:
    """Near JTG 3362's proportions, with 0.5 to 1.4% of bars."""
    width, depth = dice.between(0.55 * column.depth, 0.85 * column.depth, 50), min(column.width, 2000)
    depth, bar = dice.between(0.7 * depth, depth, 50), dice.choice([20, 22, 25, 28])
    pitch = max(2 * (width + depth) * math.pi * bar**2 / 4 / (dice.uniform(0.005, 0.014) * width * depth), 90)
    across, up = (max(4, round((side - 150) / pitch) + 1) for side in (width, depth))
    hoops = {"kind": "tie", "diameter": dice.choice([10, 12, 14, 16]), "spacing": dice.choice([100, 100, 150])}
    table = {"shape": "rectangle", "width": width, "depth": depth, "cover": 40} | made_of
    table["bars"] = {"along_width": across, "along_depth": up, "diameter": bar}
    return table | {"hoops": hoops | dice.perhaps(0.7, legs_x=3, legs_y=4)}


def pile_section(dice: Dice, made_of: Table, diameter: int) -> Table:
    bar = dice.choice([25, 28, 32])
    count = min(dice.uniform(0.007, 0.018) * diameter**2 / bar**2, math.pi * (diameter - 250) / (bar + 60))
    hoops = {"kind": "spiral", "diameter": dice.choice([12, 14, 16]), "spacing": 100}
    table = {"shape": "circle", "diameter": diameter, "cover": 70} | made_of
    return table | {"bars": {"count": 2 * max(round(count / 2), 5), "diameter": bar}, "hoops": hoops}
