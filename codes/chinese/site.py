"""The characteristic period, and the limits of a regular bridge's piers."""

from codes.base.evidence import Constant, RuleError
from codes.base.facts import LayoutFacts
from codes.base.seismic import SeismicCode
from codes.common.demand import uneven_layout
from sections.text import Text

SITE_CLASSES = ("I0", "I1", "II", "III", "IV")
ZONE_ACCELERATIONS = (0.05, 0.10, 0.15, 0.20, 0.30, 0.40)

CHARACTERISTIC_PERIODS = {
    0.35: (0.20, 0.25, 0.35, 0.45, 0.65),
    0.40: (0.25, 0.30, 0.40, 0.55, 0.75),
    0.45: (0.30, 0.35, 0.45, 0.65, 0.90),
}

REGULAR_SPAN = Constant("regular_span", 90, Text("Longest span of a regular bridge"), "m")
REGULAR_HEIGHT = Constant("regular_height", 30, Text("Tallest pier of a regular bridge"), "m")
REGULAR_SLENDERNESS = Constant("regular_slenderness", 10, Text("Greatest height over depth of a regular pier"))
REGULAR_AXIAL = Constant("regular_axial_ratio", 0.3, Text("Greatest axial ratio of a regular pier"))
SQUAT = Constant("squat_ratio", 2.5, Text("Height over depth below which a pier is squat"))

_SLIDING = Text("{name} has sliding bearings")
_LONG = Text("its longest span exceeds {limit:g} m")
_TALL = Text("{name} is over {limit:g} m high")
_PROPORTION = Text("the height of {name} is {ratio:.1f} times its section's depth, outside {least:g} to {greatest:g}")
_LOADED = Text("the axial load ratio of {name}, {ratio:.2f}, reaches {limit:g}")


def characteristic_period(site_class: str, zone_period: float) -> float:
    """Tg, from the zoning map's period for class II ground."""
    row = CHARACTERISTIC_PERIODS.get(round(zone_period, 6))
    if row is None:
        raise RuleError(
            Text("must be the zoning map's 0.35, 0.40 or 0.45 s; for any other Tg give characteristic_period")
        )
    return row[SITE_CLASSES.index(site_class)]


def irregularities(code: SeismicCode, layout: LayoutFacts) -> list[Text]:
    reasons, longest = uneven_layout(layout, adjacent=False), REGULAR_SPAN.value(code.overrides)
    reasons += [_LONG.fill(limit=longest)] if max(layout.spans, default=0.0) > longest * 1e3 else []
    for pier in layout.piers:
        reasons += [_SLIDING.fill(name=pier.name)] if pier.sliding else []
        for section, height, axial in pier.columns:
            ratio = axial / (section.concrete.fcd * section.outline.area)
            for depth in (section.outline.width, section.outline.depth):
                reasons += _irregular_column(code, pier.name, height=height, depth=depth, axial_ratio=ratio)
    return reasons


def _irregular_column(code: SeismicCode, name: str, *, height: float, depth: float, axial_ratio: float) -> list[Text]:
    tallest, least, greatest, axial = (
        limit.value(code.overrides) for limit in (REGULAR_HEIGHT, SQUAT, REGULAR_SLENDERNESS, REGULAR_AXIAL)
    )
    found = []
    if height > tallest * 1e3:
        found.append(_TALL.fill(name=name, limit=tallest))
    if not least < height / depth < greatest:
        found.append(_PROPORTION.fill(name=name, ratio=height / depth, least=least, greatest=greatest))
    if axial_ratio >= axial:
        found.append(_LOADED.fill(name=name, ratio=axial_ratio, limit=axial))
    return found
