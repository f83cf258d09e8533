"""The symbols of a column's hinges, shear, joints and detailing."""

from codes.base.symbols import define
from sections.text import Text

define(
    "hinge_length",
    H=Text("length from the hinge to the point of contraflexure"),
    L=Text("length from the hinge to the point of contraflexure"),
    L_p1=Text("hinge length before its cap"),
    b=Text("least dimension of the section"),
)

define(
    "hinge_length/shaft_hinge_length",
    H=Text("height from the ground to the point of contraflexure"),
    D=Text("diameter of the shaft"),
)

define(
    "hinge_room",
    L_p1=Text("hinge length by the code"),
    L_0=Text("length that the member has for the hinge"),
)

define(
    *("cantilever_capacity", "stepped_cantilever", "shaft_capacity", "capacity_with_foundation"),
    "ductility",
    H=Text("height from the hinge's section to the load"),
    Delta_y=Text("yield displacement"),
    Delta_u=Text("displacement capacity"),
    M_y=Text("equivalent yield moment"),
)

define(
    *("stepped_cantilever", "shaft_capacity"),
    V_y=Text("shear at yield"),
    k=Text("elastic lateral stiffness"),
)

define(
    "stepped_cantilever",
    e=Text("distance from that section to the hinge's centre"),
    M_G=Text("moment of an off-centre dead load"),
)

define(
    "shaft_capacity",
    L=Text("length from the hinge to the point of contraflexure"),
)

define(
    "capacity_with_foundation",
    Delta_c=Text("capacity of the column alone"),
    k_f=Text("lateral stiffness that the foundation gives at the top"),
)

define(
    "ductility",
    Delta_d=Text("displacement demand"),
    L=Text("length from the hinge to the point of contraflexure"),
    phi=Text("the hinge's curvature at the demand"),
    phi_yi=Text("idealised yield curvature"),
)

define(
    "ultimate_concrete_strain",
    epsilon_cu=Text("ultimate strain of the confined concrete"),
    epsilon_su=Text("ultimate strain of the hoops"),
    f_cc=Text("strength of the confined concrete"),
    rho_s=Text("volumetric hoop ratio"),
)

define(
    *("closed_form_yield_curvature", "closed_form_ultimate_curvature"),
    h=Text("size of the section in the direction of bending"),
    n=Text("axial load ratio"),
    epsilon_y=Text("yield strain of the bars"),
    epsilon_cu=Text("ultimate strain of the confined concrete"),
    phi_uc=Text("curvature at which the concrete crushes"),
    phi_us=Text("curvature at which the steel reaches its limit"),
)

define(
    "implicit_capacity",
    H_o=Text("clear height of the column"),
    B_o=Text("size of the column along the displacement"),
    Lambda=Text("1 with one end pinned, 2 with both fixed"),
    x=Text("aspect parameter"),
    Delta_C=Text("displacement capacity", context="columns"),
)

define(
    *("spalling", "bar_buckling"),
    L=Text("length from the hinge to the point of contraflexure"),
    D=Text("depth of the section"),
    n=Text("axial load ratio"),
    Delta_sp=Text("displacement at which the cover spalls"),
    Delta_bb=Text("displacement at which the bars buckle"),
    k_e=Text("factor for the hoops' form and spacing"),
    rho_s=Text("volumetric hoop ratio"),
    rho_eff=Text("effective confinement ratio"),
    d_b=Text("diameter of a longitudinal bar"),
)

define(
    "tested_drift",
    c=Text("1 for a circular column, else 0"),
    n=Text("axial load ratio"),
    omega=Text("confinement index, ρs fyh / fc"),
    rho_l=Text("ratio of longitudinal steel"),
    h=Text("share of the correction for strong concrete"),
    delta_50=Text("median drift"),
    delta_5=Text("5% fractile of the drift"),
)

define(
    *("p_delta_moment", "p_delta_limit"),
    P_dl=Text("dead load on the column"),
    Delta_D=Text("displacement demand"),
    Delta_r=Text("offset between the hinge and the point of contraflexure"),
    M=Text("P-Δ moment"),
    M_p=Text("idealised plastic moment"),
    M_max=Text("greatest P-Δ moment that may be ignored"),
)

define(
    "least_moment",
    P_trib=Text("tributary weight of the column"),
    H_h=Text("height from the footing to the column's top"),
    D_s=Text("depth of the superstructure"),
    Lambda=Text("1 with one end pinned, 2 with both fixed"),
    M_min=Text("least flexural strength"),
)

define(
    "greatest_axial",
    P_max=Text("greatest axial load"),
)

define(
    "expected_moment",
    P=Text("axial force"),
    M_ne=Text("nominal moment with expected strengths"),
)

define(
    "overstrength_shear",
    P=Text("axial force at overstrength"),
    H=Text("height over which the moments act"),
    M_ub=Text("strength of the hinge at the base"),
    M_ut=Text("strength of the hinge at the top"),
    M_ob=Text("overstrength moment at the base"),
    M_ot=Text("overstrength moment at the top"),
    M_G=Text("moment of an off-centre dead load"),
    V_o=Text("shear at overstrength"),
)

define(
    "mechanism_shear",
    M_o_n=Text("moment at end {n}, with the hinges at overstrength"),
    L=Text("clear length of the member"),
    V_G=Text("shear of the member's own weight"),
    V_o=Text("shear at overstrength"),
)

define(
    "shear_with_inertia",
    V_o=Text("shear at overstrength"),
    V_e=Text("shear of the elastic analysis"),
    M_e=Text("base moment of the elastic analysis"),
    V_m=Text("elastic shear of a top load alone that bends it as much"),
    H=Text("height over which the moments act"),
    V_d=Text("design shear"),
)

define(
    "shear_resistance",
    A_e=Text("effective shear area"),
    A_w=Text("area that resists shear in a hollow or grooved section"),
    A_sp=Text("area of one hoop or spiral bar"),
    A_v=Text("area of the legs along the shear"),
    A_legs=Text("area of the legs as drawn"),
    k_shape=Text("worth of those legs beside full, straight ones"),
    D=Text("diameter of the hoops' centreline"),
    b=Text("width across the shear"),
    d=Text("effective depth of the section"),
    s=Text("spacing of the hoops"),
    P_c=Text("least axial compression"),
    P_u=Text("axial compression"),
    rho_s=Text("hoop ratio that counts"),
    f_s=Text("hoop ratio times the hoops' strength"),
    lambda_v=Text("factor on the concrete's share, for ductility and hoops"),
    alpha=Text("factor on the concrete's share, for ductility and hoops"),
    v_c=Text("shear strength of the concrete"),
    V_c=Text("the concrete's share"),
    V_s=Text("the hoops' share"),
    V_r=Text("factored shear resistance"),
)

define(
    *("principal_stress", "joint_stress_limit", "joint_hoops", "cap_width"),
    A_st=Text("area of the column's bars"),
    P_c=Text("axial force in the column"),
    D_c=Text("size of the column"),
    B_cap=Text("width of the cap"),
    B_min=Text("least width of the cap"),
    D_s=Text("depth of the cap"),
    l_ac=Text("embedment of the column's bars"),
    v_jv=Text("vertical shear stress in the joint"),
    f_v=Text("vertical normal stress in the joint"),
    p_c=Text("principal compression"),
    p_t=Text("principal tension"),
    p_max=Text("limit on the principal stress"),
    p_cr=Text("principal tension at which the joint needs further steel"),
    rho_2=Text("hoop ratio of a cracked joint"),
    rho_min=Text("least hoop ratio in the joint"),
)

define(
    *("joint_force", "cap_torque"),
    M=Text("moment at the column's top"),
    V=Text("shear at the column's top"),
    h=Text("depth of the joint"),
    e=Text("height from the column's top to the deck's centroid"),
    V_jh=Text("horizontal shear in the joint"),
    T=Text("torque in the cap beside the column"),
)

define(
    "least_hoop_ratio",
    P=Text("axial compression"),
    eta_k=Text("axial load ratio"),
    rho_t=Text("ratio of longitudinal steel"),
    rho_min=Text("least hoop ratio"),
)

define(
    "least_shaft_hoops",
    rho_s=Text("the column's volumetric hoop ratio"),
    rho_min=Text("least hoop ratio of the shaft"),
)

define(
    *("greatest_spacing", "tie_beam_spacing", "spacing_outside"),
    b=Text("least dimension of the section"),
    s=Text("spacing of the hoops in the confined zone"),
    s_0=Text("greatest spacing in any case"),
    s_max=Text("greatest spacing of the hoops"),
)

define(
    *("least_hoop_diameter", "tie_beam_diameter"),
    d_min=Text("least diameter"),
)

define(
    *("anchorage", "greatest_bar"),
    k_b=Text("factor for bundled bars"),
    l_ac=Text("least embedment"),
    L=Text("length from the hinge to the point of contraflexure"),
    D_c=Text("depth of the section"),
    d_max=Text("greatest bar diameter"),
)

define(
    "confined_length",
    h=Text("size of the section in the direction of bending"),
    L=Text("length from the hinge to the point of contraflexure"),
    L_c=Text("least confined length"),
)
