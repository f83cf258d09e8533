"""Bents on which one of the methods can easily go astray, each against arithmetic or against another method."""

from dataclasses import replace

from bridges import bridge, checked, find, lone, names
from piers import tied
from piled import CLAY, GROUP, on_piles
from pytest import approx, mark

import pushover
from pushover.assessment.piles.loads import e1_loads
from pushover.studies.single_pushover import single_capacity
from sections import moment_curvature

# The two-column case's section at 5000 kN, from the independent solver.
MP, PHI_Y, PHI_U, HEIGHT, LP = 7030e6, 2.8492e-6, 38.546e-6, 8000, 886.4


def capacity(data, direction="transverse"):
    return single_capacity(pushover.load(data), 0, direction)


def american(bent, **sections):
    common = {"shape": "rectangle", "depth": 900, "cover": 50, "concrete": "4 ksi", "steel": "A706"}
    common["hoops"] = {"kind": "tie", "diameter": 16, "spacing": 80, "legs_x": 4, "legs_y": 4}
    sections = {name: common | own for name, own in sections.items()}
    return {"code": "AASHTO-2011", "sections": sections, "bents": [{"columns": 2} | bent]}


def test_the_hand_method_leaves_the_push_only_what_an_off_centre_load_has_not_used():
    data = lone(eccentricity=400, analysis={"p_delta": False, "self_weight": False})
    yielding = (1 - 5000e3 * 400 / MP) * HEIGHT**2 * PHI_Y / 3
    want = yielding + (HEIGHT - LP / 2) * LP * (PHI_U - PHI_Y) / 2
    assert capacity(data, "longitudinal").hand.capacity == approx(want, rel=2e-3)


def test_girders_to_one_side_of_a_lone_column_use_up_its_strength_likewise():
    cap = {"width": 1700, "depth": 1000, "overhang": 3000}
    found = capacity(lone(cap=cap, girders=[-1500, 2700], height=14_000))
    assert found.hand.capacity == approx(found.push.capacity, rel=0.04)


@mark.parametrize("stepped", [False, True])
def test_with_p_delta_the_lean_under_that_load_counts_too(stepped):
    """Without the load's moment the hand method would be 21% above the push here."""
    data = lone(eccentricity=600, height=14_000)
    if stepped:
        (name, section), bent = *data["sections"].items(), data["bents"][0]
        data["sections"]["upper"] = section | {"cover": 60}
        bent |= {"section": None, "segments": [{"section": name, "length": 7000}, {"section": "upper"}]}
    found = capacity(data, "longitudinal")
    assert found.hand.capacity == approx(found.push.capacity, rel=0.04)


def test_columns_on_a_pile_cap_sway_with_it_alike():
    """The lifted column, which governs, takes the piles' whole sway, and not just its own small shear's share."""
    column = {"width": 1500, "bars": {"along_width": 6, "along_depth": 4, "diameter": 32}}
    bent = {"section": "column", "height": 3900, "spacing": 3000, "dead_load": 7900}
    data = american(bent | {"cap": {"width": 1300, "depth": 1700}}, column=column)
    pile = {"diameter": 1500, "bars": {"count": 30, "diameter": 32}}
    data = on_piles(data, pile={"free_length": 6000}, section=pile, **GROUP)
    found = capacity(data)
    assert found.hand.capacity == approx(found.push.capacity, rel=0.05)


def test_the_hand_method_gives_no_figure_for_a_column_whose_top_the_deck_holds():
    """A cantilever's sway with the shorter hinge of a held column would describe neither."""
    single = {"columns": 1, "spacing": None, "dead_load": 5000}
    data = bridge([8000], {"torsion_constant": 6}, single, analysis={"push": "bridge"})
    found = checked(data).to_dict()["bents"][0]
    assert found["transverse"]["hand_capacity_mm"] is None
    assert found["longitudinal"]["hand_capacity_mm"] == approx(found["longitudinal"]["capacity_mm"], rel=0.05)


def test_pushed_in_the_bridge_unlike_columns_sway_together_whichever_comes_first():
    def pushed(order):
        data = bridge([4500], bents={"columns": 3, "cap": {"width": 1700, "depth": 1200}}, analysis={"push": "bridge"})
        [(name, section)] = data["sections"].items()
        data["sections"]["stout"] = section | {"diameter": 1900}
        data["bents"][0]["section"] = ["stout", name, name][::order]
        return capacity(data, "longitudinal").push.capacity

    assert pushed(1) == approx(pushed(-1), rel=1e-4)


def test_a_column_that_is_confined_from_end_to_end_has_no_wide_hoops_to_fail():
    for confined, has_row in ((7900, True), (8000, False)):
        result = checked(lone(detailing={"confined_length": confined, "spacing_outside": 400}))
        assert ("column_shear_outside" in names(result)) == has_row


def test_a_hinge_short_of_its_strength_does_not_slip_in_a_long_step():
    """The cut-off stays elastic, so the bent is all but one of its upper section, which the hand method covers."""
    bars = {"along_width": 4, "along_depth": 4}
    sections = {"lower": {"width": 800, "bars": bars | {"diameter": 28}}}
    sections["upper"] = {"width": 800, "bars": bars | {"diameter": 22}}
    bent = {"spacing": 4100, "height": 5300, "dead_load": 4400, "base": "pinned", "foundation": {"vertical": 2.3e6}}
    bent["cap"] = {"width": 1300, "depth": 1300, "overhang": 1300}
    segments = [{"section": "lower", "length": 2400}, {"section": "upper"}]
    found = capacity(american(bent | {"segments": segments}, **sections)).push
    assert found.capacity == approx(capacity(american(bent | {"section": "upper"}, **sections)).hand.capacity, rel=0.05)


def test_fibre_hinges_that_overlap_in_a_flare_add_no_elastic_length():
    """Their lengths and that of the elastic sections must make up the column's, or it is too flexible, and its sway
    at a hinge's limit too great: by 22% here, beside the idealised hinges, which moment-area confirms."""
    circle = {
        "shape": "circle",
        "cover": 50,
        "concrete": "C60",
        "steel": "HRB500",
        "bars": {"count": 36, "diameter": 25},
    }
    circle["hoops"] = {"kind": "spiral", "diameter": 16, "spacing": 120}
    bent = {"columns": 2, "spacing": 4900, "height": 8700, "dead_load": 10_300, "base": "pinned"}
    bent["segments"] = [{"section": "neck"}, {"section": "neck", "to": "head", "length": 2600}]
    sections = {"neck": circle | {"diameter": 1200}, "head": circle | {"diameter": 1560}}
    data = {"code": "JTG-2231-2020", "sections": sections, "bents": [bent], "analysis": {"p_delta": False}}
    data = {"code": "JTG-2231-2020", "sections": sections, "bents": [bent]}
    found = pushover.check(pushover.load(data)).bents[0].transverse.analysis
    rules = [one for one in found.case.model("fibre", 1).script.commands if one[0] == "beamIntegration"]
    assert [sum(rule[-rule[3] :]) for rule in rules] == approx([1] * len(rules), abs=0.025)
    assert found.by("fibre").capacity == approx(found.by("idealised").capacity, rel=0.06)


def test_a_mechanism_whose_shear_creeps_on_soft_ground_still_gives_its_forces():
    """Both bases reach overstrength. Each column has its greatest shear on the way, so their sum is no less than
    virtual work gives from the columns' four moments and the beam's two."""
    circle = {"shape": "circle", "diameter": 1000, "cover": 50, "concrete": "4 ksi", "steel": "A615"}
    circle |= {"bars": {"count": 14, "diameter": 28}, "hoops": {"kind": "spiral", "diameter": 14, "spacing": 100}}
    tie = {"width": 600, "depth": 750, "cover": 40, "steel": "A615"}
    tie["bars"] = {"along_width": 4, "along_depth": 4, "diameter": 25}
    bent = {"section": "column", "spacing": 4800, "height": [5500, 5300], "dead_load": 8300, "mass_height": 750}
    bent |= {"tie_beams": [{"level": 2100, "section": "tie"}], "demand": {"transverse": 300}}
    bent["cap"] = {"width": 1500, "depth": 1700, "overhang": 2100}
    data = american(bent, tie=tie)
    data["sections"]["column"] = circle
    layers = [{"thickness": 6500, "m": 12_000, "friction_angle": 28}, {"thickness": 40_000, "m": 9000}]
    data = on_piles(data, layers, {"section": "column", "length": 18_000, "free_length": 1500})
    forces = checked(data).bents[0].transverse.sway.overstrength[0]
    ends = [own.moments for part, own in forces.parts.items() if not part.is_beam]
    columns = sum(low[0] + high[1] for low, high in (ends[:2], ends[2:]))
    [beam] = [sum(own.moments) for part, own in forces.parts.items() if part.is_beam]
    assert sum(forces.shear) >= (columns + beam * 4800 / 3800) / 5400
    for part, own in forces.parts.items():
        if part.start == 0 and not part.is_beam:
            assert own.moments[0] >= 0.99 * 1.4 * moment_curvature(part.section, own.least_axial, 90).plastic_moment


def test_round_off_across_the_shaking_draws_no_moment_from_the_isolators_offset():
    """On a square bridge, shaking across it bends no pile along it."""
    pendulum = {"type": "pendulum", "radius": 2000, "friction": 0.05}
    data = bridge([6000], {"abutments": {"bearings": pendulum}}, {"bearings": pendulum}, analysis={"p_delta": True})
    way = checked(on_piles(data)).bents[0].transverse
    response = way.sway.bent_demand.e1["transverse"]
    noisy = replace(response, forces=response.forces + 1e-3, footings=response.footings + 1.0)
    for load in e1_loads(way.sway, way.piles.piling, noisy):
        assert abs(load.heads[1].moment) < 1e-4 * abs(load.heads[0].moment)


def test_where_the_soil_gives_way_the_piles_keep_all_their_rows():
    clay = CLAY | {"undrained_strength": 36}
    result = checked(on_piles(lone(demand={"transverse": 3000}), layers=[clay], pile={"length": 13_000}))
    assert (find(result, "pile_shear").passed, find(result, "pile_shear").capacity) == (False, 0)
    for name in ("pile_moment", "pile_compression", "pile_tension"):
        assert find(result, name).passed is None
        assert "gives way" in find(result, name).note


@mark.parametrize("pinned", [False, True])
def test_a_t_shaped_column_has_the_stiffness_of_the_way_that_it_bends(pinned):
    """3 EI / H³, with EI = Mp/φy from the section's own M-φ in that sense."""
    tee = [[-1200, -1350], [-800, -1350], [-800, -300], [1100, -300], [1100, 300], [-800, 300], [-800, 1350]]
    section = {"shape": "polygon", "outline": [*tee, [-1200, 1350]], "cover": 50, "steel": "HRB400"}
    section |= {"concrete": {"grade": "C40", "fcc": 36.5, "eps_cu": 0.007}, "bars": {"diameter": 28, "spacing": 180}}
    section["hoops"] = {"kind": "tie", "diameter": 18, "spacing": 70}
    frame = {"columns": 2, "spacing": 100_000, "base": "pinned", "dead_load": 5400} if pinned else {"columns": 1}
    bent = {"section": "tee", "height": 12_000, "dead_load": 2700} | frame
    analysis = {"p_delta": False, "self_weight": False, "hinge_position": "end"}
    data = {"code": "CJJ-166-2011", "sections": {"tee": section}, "bents": [bent], "analysis": analysis}
    found, wanted = capacity(data), []
    for push in found.deciding:
        angle = 90 + 180 * ((push.sense < 0) != pinned)
        curve = moment_curvature(found.case.bent.members[0].section, 2700e3, angle)
        wanted.append(curve.plastic_moment / curve.yield_curvature)
        stiffness = push.base_shear[1] / push.displacement[1] / bent["columns"]
        assert stiffness == approx(3 * wanted[-1] / 12_000**3, rel=0.005)
    assert max(wanted) > 1.3 * min(wanted)
    assert found.hand.capacity == approx(found.push.capacity, rel=0.02)


@mark.slow
def test_a_push_that_slips_at_every_usual_step_is_made_with_finer_ones():
    """Three segmented columns on a slope, with a tie beam; against the fibre hinges."""
    common = {"cover": 50, "concrete": "C35", "steel": "HRB400"}
    column = common | {"shape": "circle", "diameter": 1500, "hoops": {"kind": "spiral", "diameter": 16, "spacing": 80}}
    sections = {name: column | {"bars": {"count": count, "diameter": 28}} for name, count in (("a", 40), ("b", 26))}
    sections["tie"] = common | {"shape": "rectangle", "width": 1000, "depth": 1500, "cover": 40}
    sections["tie"]["bars"] = {"along_width": 7, "along_depth": 3, "diameter": 32}
    sections["tie"]["hoops"] = {"kind": "tie", "diameter": 14, "spacing": 100, "legs_x": 3, "legs_y": 4}
    bent = {"columns": 3, "spacing": 5000, "height": [10_000, 11_000, 12_000], "dead_load": 6000}
    bent["segments"] = [{"section": "a", "length": 3400}, {"section": "b"}, {"section": "a", "length": 1000}]
    bent |= {"tie_beams": [{"level": 5400, "section": "tie"}], "cap": {"width": 1900, "depth": 1500}}
    data = {"code": "JTG-2231-2020", "sections": sections, "bents": [bent]}
    found = pushover.check(pushover.load(data)).bents[0].transverse.analysis
    assert found.push.capacity == approx(found.by("fibre").capacity, rel=0.05)


def test_along_the_bridge_the_hand_method_takes_the_hinge_length_that_a_tie_beam_leaves():
    """With no P-Δ, a cantilever's push is the closed form."""
    found = capacity(tied(analysis={"hinge_length": "transverse", "p_delta": False}), "longitudinal")
    assert found.lengths[0].value < 0.8 * capacity(tied(), "longitudinal").lengths[0].value
    assert found.hand.capacity == approx(found.push.capacity, rel=0.02)
