"""A lone bent or a whole bridge for each seed, as the dict that `pushover.load` takes."""

import copy
import itertools

from survey import sites
from survey.bearings import bearing_row, shear_keys
from survey.dice import Dice, Table
from survey.piers import family, pier

ISOLATORS = ("lead-rubber", "pendulum")
SCHEMES = {"pads": 42, "pots": 22, "pinned": 6, "mixed": 6, "lead-rubber": 6, "pendulum": 5, "monolithic": 13}
METHODS = {"auto": 76, "multimode": 12, "single-mode": 6, "uniform-load": 6}
# Rows that are often left open, so that some projects pass outright.
ELSEWHERE = ("joint_steel", "tie_beam_joint", "pinned_base_drift", "seat_length", "bearing_force", "bearing_uplift")


def _start(dice: Dice) -> Table:
    code = dice.weighted(sites.CODES)
    data = {"code": code, "site": sites.site(dice, code), "analysis": sites.analysis(dice, code), "sections": {}}
    return data | dice.some(0.5, elsewhere=dict.fromkeys(ELSEWHERE, "on the drawings"))


def _may_be_pinned(bent: Table) -> bool:
    on_piles = bent.get("foundation", {}).keys() & {"soil", "fixity_depth"}
    return bent["columns"] > 1 and not on_piles and "tie_beams" not in bent


def _pin(bent: Table) -> None:
    bent["base"] = "pinned"
    bent.get("foundation", {}).pop("rotational", None)


def random_bent(seed: int) -> Table:
    dice = Dice(f"bent {seed}")
    data, load = _start(dice), dice.between(2500, 9000, 50) * dice.weighted({1: 5, 2: 1})
    american = data["code"].startswith("AASHTO")
    bent = pier(dice, data, family(dice, data, "column", load), f"R{seed}", load) | {"dead_load": load}
    if _may_be_pinned(bent) and dice.chance(0.25 if american else 0.04):
        _pin(bent)
    kinds = {None: 35, "laminated": 35, "fixed": 17, "sliding": 4, "lead-rubber": 5, "pendulum": 4}
    if kind := dice.weighted({None: 1, "fixed": 1} if "base" in bent else kinds):
        bent["bearings"] = bearing_row(dice, kind, american, load, dice.choice([2, 4, 5, 8, 10]))
        bent |= dice.some(0.2 * (kind != "fixed"), shear_keys=shear_keys(dice, load))
    ways = ("transverse",) if "base" in bent else ("transverse", "longitudinal")
    if dice.chance(0.1):
        bent["demand"] = {way: dice.between(0.003 * min(bent["height"]), 0.03 * min(bent["height"])) for way in ways}
        if dice.chance(0.5):
            del data["site"]
    elif kind == "sliding":  # other bents hold the deck, so only an analysis of the bridge can say how far this sways
        bent["demand"] = {"longitudinal": dice.between(0.001 * min(bent["height"]), 0.005 * min(bent["height"]))}
    bent |= dice.some(0.5, mass_height=dice.between(700, 1500, 50))
    if "base" not in bent:
        bent |= dice.some(0.05, eccentricity=dice.choice([-1, 1]) * dice.between(30, 200, 10))
        bent |= dice.some(0.3 * (kind == "fixed"), seismic_weight={"longitudinal": dice.between(load, 3 * load)})
    if dice.chance(0.05):
        data["analysis"]["demand"] = dice.choice(
            ["multimode", "single-mode", "uniform-load"][: 3 - 2 * (kind in ISOLATORS)]
        )
    return copy.deepcopy(data | {"bents": [bent]})


def _deck(dice: Dice, spans: int, span: int, weight: int, scheme: str) -> Table:
    lengths = [span] * spans
    if spans > 2 and dice.chance(0.3):
        lengths[0] = lengths[-1] = int(round(0.75 * span, -3))
    elif dice.chance(0.25):
        lengths = [dice.between(0.85 * span, 1.15 * span, 1000) for _ in lengths]
    depth, width = int(round(span / dice.uniform(16, 22), -2)), weight / 16  # m
    deck = {"spans": lengths, "weight": weight, "concrete": "C50"}
    deck["lateral_inertia"] = round(weight / 32 * width**2 / 12, 1)
    deck |= dice.some(0.9, depth=depth) | dice.some(0.2, area=round(weight / 32, 1))
    if scheme == "monolithic":
        inertia = round(weight / 32 * (depth / 1e3) ** 2 / 7, 2)
        deck |= {"depth": depth, "vertical_inertia": inertia, "torsion_constant": round(2.3 * inertia, 2)}
        moment = round(weight * (span / 1e3) ** 2 * dice.uniform(0.12, 0.25))
        resistance = dict.fromkeys(("hogging", "sagging", "span_moment", "torsion"), moment)
        resistance["plan_moment"] = round(moment * width * 1e3 / depth)  # the same steel, on the width's lever arm
        return deck | dice.some(0.7, resistance=resistance | {"shear": round(weight * span / 1e3)})
    return deck | dice.some(0.2 * (scheme == "pads"), continuous=False) | dice.some(0.15, torsion_constant=6)


def _kinds(dice: Dice, scheme: str, spans: int) -> list[str | None]:
    """The bearings on each support of one unit, of which one at least holds it along the bridge."""
    if scheme in ISOLATORS:
        return [dice.weighted({scheme: 3, "sliding": spans > 1}), *[scheme] * spans]
    if spans == 1:
        return ["laminated"] * 2 if scheme == "pads" else ["fixed", "sliding"][:: dice.choice([1, -1])]
    inner = {
        "pads": {"laminated": 1},
        "pots": {"sliding": 3, "fixed": 1},
        "pinned": {None: 1},
        "mixed": {"laminated": 3, "fixed": 2, "sliding": 2, "lead-rubber": 1},
        "monolithic": {"monolithic": 4, "sliding": 1, "laminated": 1},
    }[scheme]
    kinds = [dice.weighted(inner) for _ in range(spans - 1)]
    kinds[dice.randrange(spans - 1)] = {"pots": "fixed"}.get(scheme, next(iter(inner)))
    end = dice.weighted({"sliding": 2, "laminated": 2 if scheme == "pads" else 0.3})
    return [end, *kinds, end]


def _abutment(dice: Dice, row: Table, load: float) -> Table:
    end = {"bearings": row} | dice.some(0.2 * (row["type"] != "fixed"), shear_keys=shear_keys(dice, 2 * load))
    if row["type"] == "sliding" and dice.chance(0.25):
        end = dice.some(0.4, longitudinal=dice.between(2e4, 2e5, 1000), transverse=dice.between(1e5, 1e6, 1000))
    elif row["type"] == "sliding" and "shear_keys" in end and dice.chance(0.3):
        row["moves"] = "both"
        row.pop("guided", None)
    end |= dice.some(0.85, seat=dice.between(700, 1300, 50), resistance=round(load * dice.uniform(1, 4)))
    if row["type"] != "fixed":
        end |= dice.some(0.6, gap=dice.choice([40, 80, 160, 240]))
        wall = {"width": dice.between(9000, 16_000, 500), "height": dice.between(1500, 2600, 100)}
        wall |= dice.perhaps(0.15, stiffness=2e5, strength=4000)
        end |= dice.some(0.25 * ("longitudinal" not in end), backwall=wall)
    return end


def _cast(dice: Dice, bent: Table, deck: Table, american: bool) -> None:
    bent["bearings"] = "monolithic"
    if "cap" in bent:
        bent["cap"]["depth"] = deck["depth"]
    if _may_be_pinned(bent) and dice.chance(0.4 if american else 0.1):
        _pin(bent)


def random_bridge(seed: int) -> Table:
    dice = Dice(f"bridge {seed}")
    data, scheme = _start(dice), dice.weighted(SCHEMES)
    american, units = data["code"].startswith("AASHTO"), dice.weighted({1: 72, 2: 21, 3: 7})
    span, weight, count = dice.between(20_000, 42_000, 1000), dice.between(120, 260, 5), dice.choice([2, 4, 5, 8])
    counts = {1: 1, 2: 8, 3: 9, 4: 4, 5: 1.2, 6: 0.4} if units == 1 else {1: 3, 2: 5, 3: 2.5}
    decks = [_deck(dice, dice.weighted(counts), span, weight, scheme) for _ in range(units)]
    load, skew = weight * span / 1e3, dice.weighted({0: 7, dice.choice([-1, 1]) * dice.between(10, 45, 5): 3})
    families = [family(dice, data, f"column {n}", load) for n in range(1, dice.weighted({2: 4, 3: 1}))]

    def row(kind: str | None, share: float) -> Table | None:
        return bearing_row(dice, kind, american, share * load, count) if kind else None

    def bent(may_name_cap: bool = True) -> Table:
        own = pier(dice, data, dice.choice(families), f"P{len(bents) + 1}", load, may_name_cap)
        return own | dice.some(0.04, skew=dice.between(5, 30, 5))

    bents: list[Table] = []
    kinds = [_kinds(dice, scheme, len(deck["spans"])) for deck in decks]
    keyed, usual = dice.chance(0.25), {kind: row(kind, 1) for kind in ("laminated", "fixed", "sliding", *ISOLATORS)}
    for number, (deck, own) in enumerate(zip(decks, kinds, strict=True)):
        deck |= {"skew": skew} if skew else {}
        for kind in own[1:-1]:
            one = bent(kind != "monolithic")
            if kind == "monolithic":
                _cast(dice, one, deck, american)
            elif kind:
                one["bearings"] = copy.deepcopy(usual[kind])
                one |= {"shear_keys": shear_keys(dice, load)} if keyed and kind != "fixed" else {}
            if not deck.get("continuous", True):
                one.setdefault("detailing", {})["seat"] = dice.between(700, 1100, 50)
            bents.append(one)
        if number < units - 1:
            deck |= dice.some(0.9, gap=dice.choice([40, 80, 160, 240]))
            one = bent()
            rows = {"back": row(own[-1], 0.45), "ahead": row(kinds[number + 1][0], 0.45)}
            one["bearings"] = {
                side: own | dice.some(0.4, offset=dice.between(300, 450, 50)) for side, own in rows.items()
            }
            one.setdefault("detailing", {}).update(dice.some(0.85, seat=dice.between(700, 1200, 50)))
            bents.append(one | ({"shear_keys": shear_keys(dice, load / 2)} if keyed else {}))
    ends = [_abutment(dice, row(kind, 0.45), 0.45 * load) for kind in (kinds[0][0], kinds[-1][-1])]
    isolated = any(kind in ISOLATORS for kind in itertools.chain(*kinds))
    method = dice.weighted(METHODS) if units == 1 and not isolated else dice.weighted({"auto": 5, "multimode": 1})
    data["analysis"] |= ({} if method == "auto" else {"demand": method}) | dice.some(0.08, push="bridge")
    if 0 < len(bents) < 3 and data["site"].get("category") not in ("D", "丁") and dice.chance(0.025):
        data["analysis"]["demand"] = "history"
        data["history"] = {"synthetic": 3, "seed": seed}
    data |= {"decks": decks} if units > 1 else {"deck": decks[0]}
    return copy.deepcopy(data | {"abutments": ends, "bents": bents})


DRAWS = {"bent": random_bent, "bridge": random_bridge}
