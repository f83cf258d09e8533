"""The symbols of bearings, isolators, seats and abutments."""

from codes.base.symbols import define
from sections.text import Text

define(
    *("bearing_stiffness", "bearing_travel", "bearing_deformation", "allowed_deformation"),
    *("sliding_force", "sliding_resistance", "travel_off_seat", "joint_closing"),
    "backfill_force",
    X_D=Text("movement in the earthquake"),
    X_H=Text("permanent movement"),
    X_T=Text("thermal movement"),
    Y_D=Text("seismic movement across the bridge"),
    theta=Text("angle of skew"),
)

define(
    *("bearing_stiffness", "bearing_travel", "bearing_deformation", "allowed_deformation"),
    *("sliding_force", "sliding_resistance"),
    n=Text("number of bearings"),
    A_r=Text("shear area of one bearing"),
    t=Text("total thickness of the rubber"),
    G_d=Text("dynamic shear modulus of the rubber"),
    k=Text("shear stiffness of the row"),
    E=Text("seismic force on the row"),
    E_hzb=Text("combined horizontal force on the row"),
    X_B=Text("combined movement of the bearings"),
    X_u=Text("allowed deformation"),
    gamma=Text("allowed shear strain"),
    R_b=Text("dead-load reaction"),
    mu_d=Text("coefficient of friction"),
    F_r=Text("force at which the bearings slide"),
)

define(
    "sliding_bearing",
    R=Text("dead-load reaction"),
    F_max=Text("force of friction"),
    k=Text("stiffness before it slips"),
)

define(
    "travel_off_seat",
    X_s=Text("travel of the girder's end"),
)

define(
    "joint_closing",
    X_c=Text("closing of the joint"),
)

define(
    *("overturning_moment", "moment_at_lift_off"),
    E=Text("transverse force on the row"),
    h=Text("height of the deck's mass above the bearings"),
    M_E=Text("overturning moment"),
    R=Text("dead-load reaction"),
    T=Text("hold-down strength of the row"),
    n=Text("number of girders"),
    x=Text("distance of the outer girder from the girders' centre"),
    J=Text("sum of the squares of the girders' distances"),
    M_u=Text("moment that lifts the outer girder"),
)

define(
    "connection_force",
    R=Text("weight that the support restrains"),
    F=Text("connection force"),
)

define(
    "seat_length",
    a=Text("least seat length"),
    N=Text("least support length"),
    L=Text("length of the unit; under CJJ 166, of the span"),
    L_k=Text("longest span of the unit"),
    H=Text("mean height of the supports"),
    S=Text("skew, in degrees"),
    Delta_eq=Text("seismic displacement at the seat"),
)

define(
    *("backfill", "backfill_force"),
    w=Text("width of the backwall"),
    h=Text("height of the backwall"),
    R=Text("reduction for skew"),
    K=Text("stiffness of the backfill"),
    F_p=Text("passive resistance"),
    X_g=Text("gap of the joint"),
    F=Text("force in the backfill"),
)

define(
    "backfill",
    theta=Text("skew, in degrees"),
)

define(
    *("effective_isolator", "system_damping"),
    Q_d=Text("characteristic strength of the row"),
    K_d=Text("post-yield stiffness of the row"),
    d_y=Text("yield displacement"),
    d=Text("displacement of the isolators"),
    K_eff=Text("effective stiffness"),
    xi_b=Text("damping ratio of the isolators"),
    T_eff=Text("effective period"),
    eta=Text("isolators' share of the mode's strain energy"),
    xi_m=Text("mean damping ratio of the isolators"),
    xi_0=Text("damping ratio without isolators"),
    xi=Text("damping ratio of the mode"),
)

define(
    "effect_in_plan",
    S_L=Text("seismic force or movement along the bridge"),
    S_T=Text("seismic force or movement across the bridge"),
    rho=Text("correlation of the two components"),
    alpha=Text("worst angle from the bridge's axis"),
    S_1=Text("share of the component along the bridge"),
    S_2=Text("share of the component across the bridge"),
    V_o=Text("force of the yielding bent at that angle"),
    k=Text("part of one direction that acts with the other"),
    n_L=Text("bearings that share the force along the bridge"),
    n_T=Text("bearings that share the force across the bridge"),
    n=Text("bearings that take both forces"),
    S=Text("force or movement at that angle"),
)

define(
    "resultant_travel",
    u_L=Text("movement along the bridge, under longitudinal shaking"),
    u_T=Text("movement along the bridge, under transverse shaking"),
    v_L=Text("movement across the bridge, under longitudinal shaking"),
    v_T=Text("movement across the bridge, under transverse shaking"),
    u_0=Text("other movement along the bridge"),
    v_0=Text("other movement across the bridge"),
    k=Text("share of the other direction's response"),
    X_L=Text("travel with longitudinal shaking leading"),
    X_T=Text("travel with transverse shaking leading"),
    X_B=Text("travel in plan"),
)

define(
    "offset_sway",
    Delta_d=Text("sway of the pier"),
    W=Text("weight of the deck on it"),
    d=Text("displacement of the isolators"),
    M_E=Text("seismic moment at the base"),
    Delta_P=Text("sway with the weight off centre"),
)

define(
    "eccentric_torque",
    M=Text("moment of the dead load about the bent's axis"),
    V=Text("seismic force along the bridge"),
    e=Text("half the cap's depth"),
    s=Text("greatest share of the torque in one section"),
    T=Text("torque in the cap"),
)
