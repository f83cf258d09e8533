"""Codes, earthquakes and the switches of the analysis."""

from survey.dice import Dice, Table

CODES = {"JTG-2231-2020": 45, "CJJ-166-2011": 20, "AASHTO-2011": 22, "AASHTO-2023": 13}
PERIODS = (0, 0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 7.5, 10)
ACCELERATIONS = {0.05: 1, 0.1: 3, 0.15: 3, 0.2: 4, 0.3: 2, 0.4: 0.7}


def _ordinates(plateau: float, corner: float) -> list[float]:
    return [round(plateau * min(0.4 + 6 * period, 1, corner / max(period, 0.01)), 5) for period in PERIODS]


def _table(plateau: float, corner: float) -> list[list[float]]:
    return [[period, value] for period, value in zip(PERIODS, _ordinates(plateau, corner), strict=True)]


def _american(dice: Dice, code: str) -> Table:
    s1, corner = round(dice.triangular(0.03, 0.7, 0.2), 3), dice.uniform(0.35, 0.7)
    if code == "AASHTO-2023":
        classes = ["B", "BC", "C", "CD", "D", "DE", "E"]
        site = {"spectrum": _ordinates(1.2 * s1 / corner, corner)} | dice.some(0.9, site_class=dice.choice(classes))
    elif dice.chance(0.08):
        site = {"site_class": "F", "spectrum": _table(1.2 * s1 / corner, corner)}
    else:
        site = {"pga": round(s1, 3), "ss": round(s1 * dice.uniform(2, 2.8), 3), "s1": s1}
        site["site_class"] = dice.weighted({"A": 1, "B": 3, "C": 5, "D": 5, "E": 1})
    return site | dice.some(0.04, category="D")


def _chinese(dice: Dice, code: str) -> Table:
    site = {"pga": dice.weighted(ACCELERATIONS), "zone_period": dice.choice([0.35, 0.4, 0.45])}
    if code.startswith("JTG"):
        site["site_class"] = dice.weighted({"I0": 0.5, "I1": 1.5, "II": 6, "III": 3, "IV": 1})
        site["category"] = dice.weighted({"A": 0.5, "B+": 2, "B": 6, "C": 3, "D": 1})
    else:
        site["site_class"] = dice.weighted({"I": 1.5, "II": 6, "III": 3, "IV": 1})
        site["category"] = dice.weighted({"甲": 0.5, "乙": 5, "丙": 4, "丁": 1.5})
    if site["category"] == "甲" or (site["category"] not in "D丁" and dice.chance(0.06)):
        plateau, corner = site["pga"] * dice.uniform(3.5, 5), dice.uniform(0.4, 0.7)
        return site | {"spectrum": _table(plateau, corner), "spectrum_e1": _table(plateau / 3.3, corner)}
    site |= {"ci_e2": 2.2} if code.startswith("CJJ") and site["pga"] < 0.1 else {}  # the code's is not known
    return site | dice.some(0.03, damping=dice.choice([0.03, 0.04]), characteristic_period=0.55, ci_e1=0.5)


def site(dice: Dice, code: str) -> Table:
    return _american(dice, code) if code.startswith("AASHTO") else _chinese(dice, code)


def analysis(dice: Dice, code: str) -> Table:
    lengths = ["longitudinal", "transverse", "longer", "shorter", "average", dice.between(400, 700, 50)]
    switches = dice.some(0.07, p_delta=False, self_weight=False, hinge_position="end", unit_weight=26)
    switches |= dice.some(0.05, hinge="fibre", hinge_length=dice.choice(lengths))
    switches |= dice.some(0.05, bilinear=dice.choice(["sloping", "nominal"])) | dice.some(0.005, refine=2)
    return switches | dice.some(0.25 * code.startswith("AASHTO"), capacity="pushover")
