"""The symbols of spectra, demands and records."""

from codes.base.symbols import define
from sections.text import Text

define(
    *("spectrum", "spectral_acceleration", "damping_factor"),
    A=Text("peak ground acceleration of the zoning map"),
    A_s=Text("design peak ground acceleration"),
    B_L=Text("damping coefficient"),
    C_d=Text("damping adjustment factor"),
    C_d0=Text("damping adjustment factor of the spectrum as drawn"),
    C_i=Text("importance factor", context="demand"),
    C_s=Text("site factor"),
    F_a=Text("site factor for short periods"),
    F_pga=Text("site factor for the peak ground acceleration"),
    F_v=Text("site factor at 1 s"),
    PGA=Text("mapped peak ground acceleration"),
    S=Text("spectral acceleration"),
    S_0=Text("ordinate of the spectrum as drawn, for a unit ground acceleration"),
    S_D1=Text("design spectral acceleration at 1 s"),
    S_DS=Text("design spectral acceleration at short periods"),
    S_a=Text("the table's acceleration at T"),
    S_a1=Text("the table's acceleration at 1 s"),
    S_d=Text("ordinate at the mode's damping, for a unit ground acceleration"),
    S_max=Text("peak of the spectrum"),
    S_s=Text("mapped spectral acceleration at 0.2 s"),
    T=Text("period"),
    T_0=Text("period at which the plateau begins"),
    T_s=Text("period at which the plateau ends"),
    eta_1=Text("slope of the straight descending branch"),
    eta_2=Text("damping adjustment factor"),
    f=Text("factor on the spectrum"),
    gamma=Text("exponent of the curved descending branch"),
    xi=Text("damping ratio"),
    xi_0=Text("damping ratio of the spectrum as drawn"),
)

define(
    "spectrum",
    S_1=Text("mapped spectral acceleration at 1 s"),
)

define(
    "spectral_acceleration",
    S_1=Text("the table's acceleration at T1"),
    S_2=Text("the table's acceleration at T2"),
    T_1=Text("the table's period before T"),
    T_2=Text("the table's period after T"),
)

define(
    "magnifier",
    R_C=Text("this program's floor on Rd: its value where SDC C ends"),
    R_d=Text("short-period magnifier"),
    S_D1=Text("design spectral acceleration at 1 s"),
    T=Text("period"),
    mu=Text("displacement ductility found"),
)

define(
    "displacement_demand",
    Delta_G=Text("sway that the project gives beyond the computed one"),
    Delta_L=Text("elastic displacement under longitudinal shaking"),
    Delta_T=Text("elastic displacement under transverse shaking"),
    Delta_d=Text("displacement demand"),
    k=Text("share of the other direction's response"),
    R_dL=Text("magnifier for longitudinal shaking"),
    R_dT=Text("magnifier for transverse shaking"),
)

define(
    "measures_intensity",
    A=Text("peak ground acceleration of the zoning map"),
    I_0=Text("basic intensity"),
    I_m=Text("intensity whose seismic measures apply"),
)

define(
    "period_ratio",
    T_i=Text("period of one unit"),
    T_j=Text("period of the next unit"),
    r=Text("ratio of the shorter to the longer"),
)

define(
    "stiffness_ratio",
    k_i=Text("the lesser effective stiffness"),
    k_j=Text("the greater effective stiffness"),
    r=Text("their ratio"),
)

define(
    "resultant",
    M_x=Text("moment of one component"),
    M_y=Text("moment of the component at right angles"),
    M_d=Text("resultant moment"),
    V_x=Text("shear across the bent"),
    V_y=Text("shear along the bridge"),
    V_d=Text("resultant shear"),
)

define(
    "equivalent_demand",
    M_1=Text("moment in the direction checked"),
    M_2=Text("moment at right angles to it"),
    M_u1=Text("flexural resistance in the direction checked"),
    M_u2=Text("flexural resistance at right angles to it"),
    M_d=Text("equivalent moment in the direction checked"),
    V_1=Text("shear in the direction checked"),
    V_2=Text("shear at right angles to it"),
    V_u1=Text("resistance in the direction checked"),
    V_u2=Text("resistance at right angles to it"),
    V_d=Text("equivalent shear in the direction checked"),
)

define(
    "biaxial_capacity",
    Delta_x=Text("sway in the bent's plane"),
    Delta_y=Text("sway at right angles to it"),
    Delta_ux=Text("capacity in the bent's plane"),
    Delta_uy=Text("capacity at right angles to it"),
    Delta_d=Text("resultant sway"),
    Delta_u=Text("capacity along the resultant"),
    r=Text("combined ratio of demand to capacity"),
)

define(
    "seismic_combination",
    N_G=Text("axial force of the permanent load"),
    N_E=Text("axial force of the earthquake"),
    N_d=Text("combined axial force, compression positive"),
    M_x=Text("combined moment about x"),
    M_y=Text("combined moment about y"),
)

define(
    "deck_combination",
    M_G=Text("the deck's moment under permanent load"),
    M_E=Text("the deck's moment from the earthquake"),
    M=Text("combined moment"),
    V_G=Text("the deck's shear under permanent load"),
    V_E=Text("the deck's shear from the earthquake"),
    V=Text("combined shear"),
)

define(
    "deck_in_plan",
    M_E=Text("the deck's greatest elastic moment in plan, over all the modes"),
    W=Text("the unit's weight, with what its monolithic bents add in that mode"),
    L=Text("length of the unit"),
    T=Text("period in plan of the deck, simply supported at its ends"),
    S=Text("spectral acceleration at that period, in g"),
    M_0=Text("moment in plan with no help from the bents"),
    M=Text("design moment in plan"),
)

define(
    "record_demand",
    Delta_n=Text("peak movement under record {n}"),
    Delta_h=Text("movement by the time history"),
    theta_n=Text("peak plastic rotation under record {n}"),
    theta_h=Text("plastic rotation by the time history"),
    V_n=Text("peak force under record {n}"),
    V_h=Text("force by the time history"),
)

define(
    "record_combination",
    k=Text("share of the other direction's response"),
    Delta_G=Text("sway that the project gives beyond the computed one"),
    Delta_L=Text("the records' movement under longitudinal shaking"),
    Delta_T=Text("the records' movement under transverse shaking"),
    Delta_d=Text("displacement demand"),
)
