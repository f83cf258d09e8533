"""The force that a bent passes to its bearings, elastic or at overstrength, and their checks under it."""

import math
from collections.abc import Sequence
from dataclasses import replace

from codes.base.check import Check, worst_of_each
from codes.base.seismic import SeismicCode
from pushover.analysis.spectrum.results import SHEAR
from pushover.assessment.bearings import BearingRow, bearing_uplift
from pushover.assessment.bearings_in_plan import Hinging, elastic_plan_checks, may_combine, plan_checks
from pushover.assessment.biaxial import cross_share, force_pairs, overstrength_shear
from pushover.assessment.direction import DirectionAssessment
from pushover.assessment.forces.elastic import under
from pushover.assessment.shear_keys import key_check
from pushover.assessment.supports import Support
from pushover.core.names import SIDE_NAMES
from pushover.model.bearings import PINNED
from pushover.model.directions import DIRECTIONS, Direction


def _cosines(sway: DirectionAssessment, direction: Direction) -> tuple[float, float]:
    """Between a direction of the bridge and this axis of the bent, and its other axis."""
    skew = math.radians(sway.context.skew(sway.bent))
    near, far = math.cos(skew), abs(math.sin(skew))
    return (near, far) if sway.direction == direction else (far, near)


def _yielding_force(sway: DirectionAssessment, direction: Direction) -> float:
    """The most that a bent which hinges along this axis can pass in a direction of the bridge."""
    (own, other), partner, strength = _cosines(sway, direction), sway.partner, overstrength_shear(sway)
    across = overstrength_shear(partner) if partner else 0.0
    free = DIRECTIONS[1:] if sway.bent.shear_keys else DIRECTIONS
    if any(all(row.acts_as(way) == "sliding" for row in sway.bent.rows) for way in free):
        # The bent's force comes from this one direction alone.
        return 1 / math.hypot(own / strength, other / across if across else 0.0)
    part = across * other / math.hypot(strength * own, across * other) if across * other else 0.0
    if partner and part and partner.is_elastic_design and direction in sway.leading:
        part = min(part, cross_share(sway, partner, direction))
    return strength * own * math.sqrt(1 - part**2) + across * other * part


def _scale_to_overstrength(sway: DirectionAssessment, row: BearingRow) -> float:
    """What is left of an elastic force once the bent yields. On a tall pier, higher modes make it more than Mo/H."""
    shaking, demand = row.direction, row.support.demand
    if demand is None or shaking not in sway.leading or sway.takes_demands_together:
        return 0.0
    shear = under(sway, shaking).columns[:, 0, SHEAR + sway.axis].sum()
    elastic = shear * sway.equivalent(shaking) / sway.leading[shaking][0]
    elastic *= demand.bearing_magnifier(shaking) if row.bearings.acts_as(shaking) == "laminated" else 1.0
    return float(min(1.0, max(sum(forces.shear) for forces in sway.forces) / elastic)) if elastic else 0.0


def _passed_on(row: BearingRow) -> tuple[float, float]:
    """Under a joint: the elastic force that goes from this row to the other, and that on the two together."""
    demand, axis = row.support.demand, DIRECTIONS.index(row.direction)
    if demand is None or row.direction not in row.support.shares:
        return 0.0, 0.0
    factor = demand.bearing_magnifier(row.direction) if row.bearings.acts_as(row.direction) == "laminated" else 1.0
    between = demand.combined(lambda response: response.rows[demand.row].passed_on)[axis]
    return factor * float(between), factor * float(demand.combined(lambda response: response.reaction)[axis])


def row_forces(sway: DirectionAssessment, row: BearingRow) -> tuple[float, float]:
    """The force on a row that the earthquake brings, and that for which capacity design rates it.

    Two rows share what their bent can pass, and each takes besides all that their decks do to one another.
    """
    direction, partner, own = row.direction, sway.partner, row.elastic_force()
    # Isolators pass what their movement gives; and beside shear keys, it is the keys that load the bent.
    beside_keys = direction == "transverse" and row.support.bears_on_keys and row.bearings.acts_as(direction) != "fixed"
    if own is not None and (beside_keys or (row.bearings.is_isolator and row.support.is_isolated(direction))):
        return own, own
    demand = row.support.demand
    if own and demand and row.bearings.acts_as(direction) == "laminated" and demand.friction(direction):
        return own, own  # their friction is a fuse
    # A square bent passes nothing in this direction along its other axis, whichever of them leads.
    other_leads = partner and row.support.skew and direction in partner.leading and direction not in sway.leading
    lead = partner if partner and other_leads else sway
    analysed = lead.is_analysed and not lead.takes_demands_together
    share, (between, together) = row.support.shares.get(direction, 1.0), _passed_on(row)
    if not analysed or (elastic := own) is None:
        parts = zip((lead, lead.partner), _cosines(lead, direction), strict=True)
        together = sum(one.lateral_force * cosine for one, cosine in parts if one and cosine)
        elastic = share * together + between
    elif direction not in row.support.shares:
        together = elastic
    stays_elastic = analysed and not (lead.yields_under(direction) or lead.is_restrained_by_deck)
    always = lead.rules.protected_forces == "overstrength"
    if lead.is_elastic_design or (stays_elastic and not always) or not _cosines(lead, direction)[0]:
        return elastic, elastic
    design = share * max(_yielding_force(lead, direction), _scale_to_overstrength(lead, row) * together) + between
    design = max(design, elastic) if analysed and lead.is_shaken else design
    # Bearings may be rated for overstrength, but rubber on a bent that stays elastic never feels it.
    return (elastic if stays_elastic and row.bearings.type == "laminated" else design), design


def force_on_keys(sway: DirectionAssessment, support: Support) -> float:
    """The keys take all that a fixed row would, since the bearings beside them hardly move."""
    row = BearingRow(support, PINNED, "transverse", sway.context.code)
    force = row_forces(sway, row)[1]
    # Where only the keys hold one of two decks, what the decks exchange is not known apart.
    return (
        max(force, row.elastic_force() or 0.0) if support.row.side and not support.shares.get("transverse") else force
    )


def _rows(supports: Sequence[Support], direction: Direction, code: SeismicCode) -> list[BearingRow]:
    return [BearingRow(support, support.bearings, direction, code) for support in supports if support.bearings]


def _named(checks: Sequence[Check], row: BearingRow) -> list[Check]:
    side = row.support.row.side
    return [replace(check, member=SIDE_NAMES[side]) if side else check for check in checks]


def _along_own_axes(sways: Sequence[DirectionAssessment], row: BearingRow) -> Hinging:
    """A skew bent pushes hardest along its own axes. The most that it passes to a row as these sways load it."""
    share = max(row.support.shares.values(), default=1.0)
    between = max(_passed_on(replace(row, direction=way))[0] for way in DIRECTIONS)
    alone, pairs = [0.0, 0.0], []
    for sway in sways:
        alone[sway.axis] = share * sway.lateral_force + between
        for pair in force_pairs(sway):
            both = [abs(sum(pair.own.shear)), abs(sum(pair.cross.shear))]
            if size := math.hypot(*both):
                pairs.append([(share + between / size) * force for force in (both[::-1] if sway.axis else both)])
    return Hinging(row.support.skew, alone, pairs)


def _hinging(sways: Sequence[DirectionAssessment], row: BearingRow) -> Sequence[DirectionAssessment]:
    """Those whose own forces, and not the analysis's, may be the most that the row takes."""
    if "fixed" in map(row.bearings.acts_as, DIRECTIONS) and not row.bearings.is_isolator:
        return () if all(one.is_analysed and one.is_elastic_design for one in sways) else sways
    return [one for one in sways if row.bearings.type == "laminated" and (one.yields or not one.is_analysed)]


def _resultant_checks(sway: DirectionAssessment, row: BearingRow) -> list[Check]:
    """With both components. A lone bent that is a mechanism one way has only the other."""
    if not (may_combine(row) and (sway.partner or sway.context.bridge)):
        return []
    sways = {one.direction: one for one in (sway.partner, sway) if one}
    if any(one.ductility_demand is None for one in sways.values()):
        return []
    forces = [row_forces(sways.get(way, sway), replace(row, direction=way)) for way in DIRECTIONS]
    hinging = _hinging(list(sways.values()), row)
    own = _along_own_axes(hinging, row) if hinging else None
    is_limited = len(hinging) == len(DIRECTIONS) and len(set(map(row.bearings.acts_as, DIRECTIONS))) == 1
    return plan_checks(row, forces, own, is_limited)


def _row_checks(sway: DirectionAssessment, row: BearingRow) -> list[Check]:
    found, support = [], row.support
    if sway.is_loaded:
        force, design = row_forces(sway, row)
        found = row.checks(force, design)
        if row.direction == "transverse":
            on_keys = force_on_keys(sway, support) if support.bears_on_keys else 0.0
            found += bearing_uplift(support, max(force, on_keys))
            found += [key_check(support, on_keys)] if support.shear_keys else []
        else:
            found += _resultant_checks(sway, row)
    for index, check in enumerate(found if sway.ductility_demand is None else ()):
        if check.passed is False and (sway.may_stay_elastic or check.name != "bearing_force"):
            found[index] = replace(check, demand=None, missing=sway.lacking)
    if support.demand is None and row.direction in support.shares:  # only an analysis finds what the decks exchange
        found = [check.unless_failed(missing=check.missing or "site") for check in found]
    return _named(worst_of_each([*row.connection(sway.rules.connection_share), *found]), row)


def bearing_checks(sway: DirectionAssessment, supports: Sequence[Support], direction: Direction) -> list[Check]:
    """In a direction of the bridge: the sway's own, or the other where the bent is a mechanism in that one."""
    found = [check for row in _rows(supports, direction, sway.context.code) for check in _row_checks(sway, row)]
    if direction == sway.direction and any(support.is_isolated(direction) for support in supports):
        from pushover.assessment.isolators import elastic_pier_check

        return [*elastic_pier_check(sway), *found]
    return found


def leaning_bearing_checks(supports: Sequence[Support], direction: Direction, code: SeismicCode) -> list[Check]:
    """Of a bent that is a mechanism both ways, and so passes only its own inertia to the deck."""
    forces = [(row, row.elastic_force()) for row in _rows(supports, direction, code)]
    found = [check for row, force in forces if force is not None for check in _named(row.checks(force), row)]
    for row in (row for row, _ in forces if direction == "longitudinal"):
        found += _named(elastic_plan_checks(row), row)
    for row in (row for row, _ in forces if direction == "transverse" and row.support.shear_keys):
        found += _named([key_check(row.support, replace(row, bearings=PINNED).elastic_force())], row)
    return found
