"""The `[elsewhere]` table: the checks that a project says are made outside this program."""

from collections.abc import Mapping

from codes.base.records import RECORD_CHECKS
from codes.catalogue import SEISMIC_CODES
from pushover.core.errors import InputError, choices
from sections.text import Text

# Those that are made under every code.
_COMMON_CHECKS = (
    *("displacement", "displacement_biaxial", "displacement_angled", "displacement_cross_check"),
    *("pinned_base_drift", "e1_strength", "e2_strength"),
    *("column_shear", "column_shear_outside", "column_moment_outside", "cap_flexure", "cap_shear", "cap_strength"),
    *("foundation_moment", "foundation_shear", "foundation_axial", "foundation_uplift", "pile_moment"),
    *("pile_moment_e1", "pile_shear", "pile_compression", "pile_tension"),
    *("pile_cap_moment", "pile_cap_shear", "pile_cap_punching"),
    *("bearing_force", "bearing_deformation", "bearing_sliding", "bearing_travel", "bearing_uplift"),
    *("frame_displacement", "frame_uplift", "deck_moment", "deck_shear", "deck_torsion", "deck_twist"),
    *("deck_plan_moment", "cap_torsion", "joint_shear"),
    *("column_own_inertia", "tie_beam_shear", "tie_beam_strength"),
    *("shear_key", "pier_elastic", "isolation_damping"),
    *("abutment_force", "support_uplift", "seat_length", "unseating", "joint_gap"),
    *("hinge_rotation", "collapse", "spectrum_file", *RECORD_CHECKS),
)
_UNKNOWN = Text("is not the name of a check; {known}")
_NO_REASON = Text('must say where the check is made, as in "see the pile report"')


def check_names() -> list[str]:
    """Those of every code, so that one project can be run under several."""
    return list(
        dict.fromkeys([*_COMMON_CHECKS, *(name for code in SEISMIC_CODES.values() for name in code.check_names)])
    )


def require_reasons(elsewhere: Mapping[str, str]) -> None:
    for name, reason in elsewhere.items():
        if name not in check_names():
            raise InputError(_UNKNOWN.fill(known=choices(name, check_names())), f"elsewhere.{name}")
        if not (isinstance(reason, str) and reason.strip()):
            raise InputError(_NO_REASON, f"elsewhere.{name}")
