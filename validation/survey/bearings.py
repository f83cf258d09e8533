"""Rows of bearings, sized for the dead load on them."""

import math

from survey.dice import Dice, Table


def _pads(dice: Dice, american: bool, load: float, count: int) -> Table:
    """At 6 to 10 MPa."""
    area = max(load / count * 1e3 / dice.uniform(6, 10), 40_000)
    side = int(round(math.sqrt(area), -1))
    thickness = dice.between(0.13 * side, 0.25 * side)
    size = dice.choice([{"diameter": int(round(1.13 * side, -1))}, {"width": side, "length": side + 50}])
    row = size | dice.perhaps(1 if american else 0.1, shear_modulus=dice.choice([0.9, 1.1]))
    row = {"stiffness": round(1.2 * area / thickness)} if dice.chance(0.2) else row
    row |= {"thickness": thickness} | dice.perhaps(0.8 if american else 0.05, shear_strain=1.5, friction=0.3)
    row |= dice.perhaps(0.15, anchored=True, strength=round(0.4 * load / count)) or dice.some(0.1, surface="steel")
    return row | dice.some(0.04, moves="longitudinal") | dice.some(0.3, travel=dice.between(150, 300, 50))


def bearing_row(dice: Dice, kind: str, american: bool, load: float, count: int) -> Table:
    """`load` is on the whole row, in kN."""
    row, each = {"type": kind, "count": count}, load / count
    if kind == "laminated":
        row |= _pads(dice, american, load, count)
    elif kind == "lead-rubber":
        stiffness = round(each / 9.81 * (2 * math.pi / dice.uniform(1.6, 2.8)) ** 2)
        row |= {"characteristic_strength": round(each * dice.uniform(0.04, 0.1), 1), "post_yield_stiffness": stiffness}
        row["initial_stiffness"] = round(stiffness * dice.uniform(6, 10))
    elif kind == "pendulum":
        row |= {"radius": dice.between(1500, 4000, 100), "friction": dice.choice([0.03, 0.04, 0.06])}
    else:
        row |= dice.some(0.85, strength=round(each * dice.uniform(0.2, 0.9))) | dice.some(0.2, guided=1)
    if kind not in ("fixed", "laminated"):
        row |= dice.some(0.9, travel=dice.between(150, 400, 50))
    if kind != "fixed":
        row |= dice.some(0.4, thermal_displacement=dice.between(5, 30), permanent_displacement=dice.between(5, 15))
    return row | dice.some(0.05, uplift_strength=round(0.2 * each))


def shear_keys(dice: Dice, load: float) -> Table:
    gap = dice.weighted({0: 1, 20: 3, 50: 4, 100: 1, 300: 0.5})
    return {"gap": gap} | dice.some(0.9, strength=round(load * dice.uniform(0.2, 0.9)))
