"""What a bent's columns put into its cap when their hinges are at overstrength."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from codes import Rule
from codes.base.units import fixed
from pushover.model.frame import Part
from sections.arrays import Floats


class PartForces(NamedTuple):
    """The envelope in one storey, segment or tie beam.

    Attributes:
        moments: The sizes at its two ends, which need not act together.
        least_axial: Of those that go with that shear.
        drift: Its share of the mechanism's sway; none in a tie beam.
        hinged: Whether a hinge forms in it.
        steps: The signed moments at its two ends, and then the axial forces, at each step of a push that gave them.
    """

    shear: float
    moments: tuple[float, float]
    least_axial: float
    greatest_axial: float
    rules: tuple[Rule, ...] = ()
    drift: float = 0.0
    hinged: bool = False
    steps: tuple[tuple[float, ...], ...] = ()


@dataclass(frozen=True, kw_only=True)
class DesignForces:
    """One sense of sway, with an entry for each column from −x to +x. N and mm.

    Attributes:
        sense: +1 toward +x or +y, −1 the other way. Moments and shears are magnitudes, and all resist that sway.
        top_moment: At the cap's soffit; zero for a cantilever.
        axial: At the column's base, dead load included; compression is positive.
        overturning: The part of `axial` that the sway causes.
        load_height: Of the lateral force, above the column tops.
        rules: Each column's workings.
        top_shear: Under the cap, where tie beams make it differ from `shear`, which is at the base.
        parts: Empty for a plain bent.
        footings: Where a push found the mechanism, its `PushoverResult.footings`.
    """

    sense: int
    top_moment: tuple[float, ...]
    base_moment: tuple[float, ...]
    shear: tuple[float, ...]
    axial: tuple[float, ...]
    overturning: tuple[float, ...]
    load_height: float
    rules: tuple[tuple[Rule, ...], ...] = ()
    top_shear: tuple[float, ...] = ()
    parts: Mapping[Part, PartForces] = field(default_factory=dict)
    footings: Floats | None = field(default=None, compare=False)

    def mirrored(self) -> "DesignForces":
        """A symmetric bent's in the other sense."""
        rows: dict[str, Any] = {name: value[::-1] for name, value in vars(self).items() if isinstance(value, tuple)}
        return replace(self, sense=-self.sense, parts={}, **rows)

    def to_dict(self) -> dict[str, Any]:
        return {
            "sense": self.sense,
            "axial_kN": [fixed(force, "force") for force in self.axial],
            "shear_kN": [fixed(force, "force") for force in self.shear],
            "base_moment_kNm": [fixed(moment, "moment") for moment in self.base_moment],
            "top_moment_kNm": [fixed(moment, "moment") for moment in self.top_moment],
        } | ({"parts": [_part_row(*pair) for pair in self.parts.items()]} if self.parts else {})


def _part_row(part: Part, forces: PartForces) -> dict[str, Any]:
    return {
        "member": part.clear.member,
        "name": str(part.name),
        "from_mm": part.start,
        "to_mm": part.end,
        "hinged": forces.hinged,
        "shear_kN": fixed(forces.shear, "force"),
        "moments_kNm": [fixed(moment, "moment") for moment in forces.moments],
        "axial_kN": [fixed(force, "force") for force in (forces.least_axial, forces.greatest_axial)],
    }
