"""Bents: their columns, tie beams, caps and details."""

import math
from typing import NamedTuple

from survey import shapes
from survey.dice import Dice, Table
from survey.ground import FOUNDATIONS, foundation
from survey.shapes import Drawn

COLUMNS = {1: 36, 2: 44, 3: 13, 4: 5, 5: 1.5, 6: 0.5}
TAPERING = ("circle", "rectangle", "round-ended", "chamfered", "vase", "box")


class Family(NamedTuple):
    """What the piers of one bridge have in common. `name` is their section's."""

    name: str
    section: Drawn
    made_of: Table
    columns: int
    spacing: int
    height: float
    ground: str
    form: str


def family(dice: Dice, data: Table, name: str, load: float) -> Family:
    """For a dead load in kN on each bent. Its section is added to `data`."""
    american, columns = data["code"].startswith("AASHTO"), dice.weighted(COLUMNS)
    made_of = shapes.materials(dice, american)
    kind = dice.weighted(shapes.ALONE if columns == 1 else shapes.OF_A_FRAME)
    section = shapes.column_section(dice, made_of, load / columns, kind)
    data["sections"][name] = section.table
    least = min(section.width, section.depth)
    slenderness = dice.uniform(7, 14) if kind in shapes.HOLLOW else dice.triangular(2.2, 12, 5.5)
    forms = {"plain": 86, "cut-off": 4}
    forms |= {"unequal": 4, "tie beams": 22 if slenderness > 6 else 5} if columns > 1 else {}
    forms |= {"taper": 5, "flare": 9} if kind in TAPERING and columns == 1 else {"flare": 1.5 * (kind in TAPERING)}
    forms |= {"solid base": 30} if kind in shapes.HOLLOW[:3] and columns == 1 else {}
    grounds = FOUNDATIONS | {"shaft": FOUNDATIONS["shaft"] * (3 if american else 0.5) * (kind == "circle")}
    if section.width > 1.3 * section.depth or kind in shapes.HOLLOW:
        grounds |= {"piles": 0, "fixity": 2, "group": 20}
    spacing = dice.between(max(2.6 * section.width, 3500), max(5 * section.width, 5000), 100)
    # No taller than makes P-Δ take 15% of the cracked cantilever's stiffness, as a designer would see to.
    rigidity = 0.3 * 32_000 * section.area * least**2 / (9 if kind in shapes.HOLLOW else 14)
    tallest = math.sqrt(0.15 * 3 * rigidity / (load * 1e3 / columns))
    height = max(min(slenderness * least, tallest), 1.6 * max(section.width, section.depth), 3000)
    return Family(name, section, made_of, columns, spacing, height, dice.weighted(grounds), dice.weighted(forms))


def _second_section(dice: Dice, like: Family) -> Drawn:
    if like.form == "cut-off":
        return shapes.with_fewer_bars(like.section, dice.uniform(0.5, 0.75))
    if like.form == "solid base":
        return shapes.filled(like.section)
    if like.form == "flare":
        return shapes.widened(like.section, dice.uniform(1.2, 1.7 if like.columns == 1 else 1.35), 1)
    if like.form == "unequal" and like.section.kind in ("circle", "rectangle"):
        return shapes.widened(like.section, 1.15, 1.15)
    if like.form == "unequal":
        return shapes.with_fewer_bars(like.section, 0.8)
    return shapes.widened(like.section, dice.uniform(1.1, 1.4), dice.uniform(1, 1.25))


def _columns(dice: Dice, data: Table, like: Family, heights: list[int]) -> Table:
    """The keys that say what the columns are made of."""
    name, other, least = like.name, f"{like.name} {like.form}", min(heights)
    if like.form in ("plain", "tie beams"):
        return {"section": name}
    data["sections"].setdefault(other, _second_section(dice, like).table)
    if like.form == "unequal":
        return {"section": [other, *(dice.choice([name, name, other]) for _ in heights[2:]), name]}
    short = dice.between(0.15 * least, 0.35 * least, 100)
    lower = {"section": name, "length": dice.between(0.35 * least, 0.6 * least, 100)}
    segments = {
        "cut-off": [lower, {"section": other}],
        "solid base": [{"section": other, "length": min(short, 3000)}, {"section": name}],
        "flare": [{"section": name}, {"section": name, "to": other, "length": min(short, 4000)}],
        "taper": [{"section": other, "to": name}],
    }
    return {"segments": segments[like.form]}


def _tie_beams(dice: Dice, data: Table, like: Family, heights: list[int], at_base: bool) -> list[Table]:
    """Evenly up the shortest column, where they leave storeys of at least 1.5 column widths."""
    beam = data["sections"].get(name := f"{like.name} tie") or shapes.tie_beam_section(dice, like.made_of, like.section)
    room = int(min(heights) // (1.5 * like.section.width + beam["depth"])) - 1
    count = min(room, dice.weighted({1: 6, 2: 1})) if like.form == "tie beams" else 0
    levels = [max(heights) - min(heights) * (n + dice.uniform(-0.1, 0.35)) / (count + 1) for n in range(count, 0, -1)]
    levels = [0] * at_base + [int(round(level, -2)) for level in levels]
    data["sections"] |= {name: beam} if levels else {}
    return [{"level": level, "section": name} | dice.some(0.3, spacing_outside=200) for level in levels]


def _named_cap(dice: Dice, bent: Table, like: Family, load: float) -> Table:
    size, girders = bent["cap"], bent["girders"]
    count = size["width"] // 130
    cap = {key: size[key] for key in ("width", "depth", "overhang")} | {"concrete": "C40", "steel": "HRB400"}
    cap |= {"spans": bent["spacing"]} if like.columns > 1 else {}
    cap |= {"column_width": like.section.width, "girders": girders}
    cap |= {"column_shape": "circle"} if like.section.table["shape"] == "circle" else {}
    cap["bars"] = [{"count": count, "diameter": 28, face: 80} for face in ("from_top", "from_bottom")]
    cap |= dice.some(0.5, strands={"count": dice.between(30, 90), "from_top": 220, "prestress": 1100})
    cap |= dice.some(0.3, flange=400, tip_depth=int(round(0.6 * size["depth"], -1)))
    cap["stirrups"] = {"diameter": 16, "legs": 6, "spacing": 100}
    return cap | {"frame": {"column_height": bent["height"], "dead": round(load / len(girders))}}


def _top(dice: Dice, like: Family, bent: Table) -> Table:
    """The cap, and girders along it."""
    width, reach = like.section.width * (1.7 if like.form == "flare" else 1), sum(bent.get("spacing", []))
    overhang = int(round(width / 2, -1)) + dice.between(800, 3500 if like.columns == 1 else 2000, 100)
    cap = {"width": int(round(like.section.depth * (1.35 if like.form == "flare" else 1.15), -2)) + 300}
    cap["depth"] = dice.between(max(0.9 * min(like.section.width, 2000), 1100), max(like.spacing / 4, 1800), 100)
    cap["overhang"] = overhang
    count, half = max(2, round((reach + 2 * overhang) / 3000)), reach / 2 + overhang - 500
    girders = [round(half * (2 * n / (count - 1) - 1)) for n in range(count)]
    if dice.chance(0.08):
        girders[0] += 400
    return {"cap": cap | dice.some(0.05, stiffness_factor=0.7), "girders": girders}


def _provisions(dice: Dice, like: Family, bent: Table, load: float) -> Table:
    """Details, and resistances from ample to short."""
    size, height = max(like.section.width, like.section.depth), max(bent["height"])
    detailing = {"confined_length": min(dice.between(1.2 * size, 3 * size, 100), min(bent["height"]))}
    detailing |= {"spacing_outside": dice.choice([150, 150, 200]), "embedment": dice.between(900, 1600, 100)}
    detailing |= dice.some(0.5, joint_hoop_ratio=0.007, pile_hoop_ratio=0.006)
    force = load * dice.uniform(0.5, 2)
    moments = dict.fromkeys(("cap_moment", "cap_torsion"), 2 * force)
    forces = dict.fromkeys(("cap_shear", "joint_shear"), force)
    ground = bent.get("foundation", {})
    if "soil" not in ground:
        moments |= {"foundation_moment": force * height / 2e3}
        moments |= {"pile_moment": force * height / 1.5e3} if "fixity_depth" in ground else {}
        forces |= {"foundation_shear": force / 2, "foundation_axial": 2 * force, "foundation_uplift": force / 3}
    else:
        moments |= dice.some(0.1, pile_moment=force * height / 2e3)
        forces |= dice.some(0.1, pile_shear=force / 2, pile_compression=2 * force, pile_tension=force / 3)
    if "group" in ground:
        moments["pile_cap_moment"] = 4 * force
        forces |= {"pile_cap_shear": 2 * force, "pile_cap_punching": 3 * force}
    if isinstance(bent.get("cap"), str):
        del moments["cap_moment"], forces["cap_shear"]
    resistance = {key: round(value) for key, value in (moments | forces | dice.some(0.05, column_shear=force)).items()}
    lengths = {"transverse": round(1.5 * height), "longitudinal": round(2.2 * height)}
    return dice.some(0.75, detailing=detailing, resistance=resistance) | dice.some(0.04, effective_length=lengths)


def pier(dice: Dice, data: Table, like: Family, name: str, load: float, may_name_cap: bool = True) -> Table:
    """One of that family, without its load or its bearings. What it names is added to `data`."""
    height, size = like.height * dice.uniform(0.85, 1.25), like.section.width
    bent: Table = {"name": name, "columns": like.columns}
    if like.columns > 1:
        uneven = dice.chance(0.15)
        bent["spacing"] = [like.spacing + uneven * dice.between(0, 1500, 100) for _ in range(like.columns - 1)]
    # The ground falls across the bridge, at up to 35°.
    slope = dice.weighted({0: 8, dice.uniform(0.03, 0.15): 1.5, dice.uniform(0.15, 0.7): 0.6})
    slope *= like.ground != "group"
    falls = [slope * sum(bent.get("spacing", [])[:n]) for n in range(like.columns)]
    heights = [int(round(height + min(fall, height), -2)) for fall in falls][:: dice.choice([1, -1])]
    bent |= {"height": heights} | _columns(dice, data, like, heights)
    if ground := foundation(dice, like.ground, data, bent, like.section, like.made_of, load):
        bent["foundation"] = ground
    at_base = like.ground == "piles" and like.columns > 1 and not slope and dice.chance(0.35)
    if beams := _tie_beams(dice, data, like, heights, at_base):
        bent["tie_beams"] = beams
    if dice.chance(0.85 if like.columns > 1 else 0.5):
        bent |= _top(dice, like, bent)
        alike = "section" in bent and like.form != "unequal" and size <= 3000
        if may_name_cap and alike and not data["code"].startswith("AASHTO") and dice.chance(0.04):
            data.setdefault("caps", {})[name] = _named_cap(dice, bent, like, load)
            bent["cap"] = name
        elif dice.chance(0.15):
            del bent["girders"]
    return bent | _provisions(dice, like, bent, load)
