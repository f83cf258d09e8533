"""The drift at which laboratory cantilevers lost 20% of their strength: this program's own fit, and no code's rule.

`validation/tested_capacity.py` makes the coefficients and the ranges, and docs/laboratory.md judges them.
"""

from functools import cache
from typing import NamedTuple

from codes.base.evidence import Citation, Evidence
from codes.base.working import Rule, Working
from sections.text import Text

CITATION = Citation(Text("a fit to the PEER column tests"), Evidence.DERIVED)

# Of ln(drift): n is P / (Ag fc), and omega is rho_s fyh / fc.
MEDIAN = {"constant": -5.793, "circular": 0.265, "n ln omega": 1.041, "ln rho_l": 0.376, "ln fy": 0.765}
# Stronger concrete failed sooner and less predictably. Its terms come in linearly between these strengths, MPa.
STRONG = (60.0, 80.0)
SPREAD = {"strong shift": -0.186, "scatter": 0.395, "strong scatter": 0.268}
FRACTILE = 1.645  # standard deviations, to 5%


class Specimen(NamedTuple):
    """A column in the terms of the tests, in mm and MPa.

    Attributes:
        depth: Along the load.
        aspect: Width over depth.
        slenderness: The length to the point of contraflexure, over the depth.
        confinement: The volumetric hoop ratio times fyh / fc.
        spacing: Of the hoops, in diameters of the main bars.
    """

    depth: float
    aspect: float
    slenderness: float
    axial_ratio: float
    confinement: float
    spacing: float
    steel_ratio: float
    fy: float
    fc: float


# The least and the greatest of the tests to which the median is fitted, by whether they are circular.
RANGES = {
    True: (
        Specimen(152, 1, 1.63, 0, 0.058, 0.83, 0.0074, 294, 23.1),
        Specimen(1520, 1, 10, 0.74, 0.39, 8.5, 0.056, 566, 65),
    ),
    False: (
        Specimen(152, 0.62, 2, 0, 0.021, 2, 0.0101, 341, 21.1),
        Specimen(610, 1, 7.7, 0.8, 0.443, 14.4, 0.033, 588, 70),
    ),
}


def outside(column: Specimen, circular: bool) -> list[tuple[str, float, float, float]]:
    """Each property that no test of that shape reached: its name, its value, and the tests' least and greatest."""
    each = zip(Specimen._fields, column, *RANGES[circular], strict=True)
    return [(name, value, low, high) for name, value, low, high in each if not low - 1e-6 <= value <= high + 1e-6]


@cache
def _formulas() -> dict[str, str]:
    constant, round_gain, axial, steel, strength = MEDIAN.values()
    shift, scatter, strong_scatter = SPREAD.values()
    exponent = f"{round_gain} * c + {axial} * n * ln(omega) + {steel} * ln(rho_l) + {strength} * ln(f_y)"
    return {
        "h": f"min(max((f_c - {STRONG[0]:g}) / {STRONG[1] - STRONG[0]:g}, 0), 1)",
        "delta_50": f"exp({exponent} - {-shift} * h - {-constant})",
        "delta_5": f"delta_50 * exp(-{FRACTILE} * ({scatter} + {strong_scatter} * h))",
    }


def drift_at_strength_loss(column: Specimen, circular: bool) -> Rule:
    """Its term `delta_50` is the median, and its result the 5% fractile. Nothing is gained beyond the tests' range."""
    work, greatest = Working(), RANGES[circular][1]
    work.given(
        "",
        c=circular,
        n=max(column.axial_ratio, 0.0),
        omega=min(column.confinement, greatest.confinement),
        rho_l=min(column.steel_ratio, greatest.steel_ratio),
    )
    work.positive("MPa", f_y=min(column.fy, greatest.fy), f_c=column.fc)
    for symbol, formula in _formulas().items():
        work.step(symbol, formula)
    return work.rule("tested_drift", Text("Drift at 20% loss of strength, by tests"), CITATION)
