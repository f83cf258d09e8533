"""A published frame and three published cantilevers, each with its source's conventions."""

import numpy as np
import pytest
from support import CASES, case

import pushover
from codes.base.units import INCH, KIP
from pushover.opensees import client


# Montejo and Kowalsky, report IS-07-01: Fig. 7, and read from Figs. 26 and 30.
@pytest.mark.parametrize(("number", "capacity", "shear"), [(1, 106.76, 771.82), (2, 166, 280), (3, 201, 290)])
def test_cumbia_s_cantilevers(number, capacity, shear):
    result = pushover.check(pushover.load(case(f"cumbia-{number}")))
    found = result.to_dict()["bents"][0]["longitudinal"]
    # They add shear deformation and strain penetration's elastic sway, so ours must be the smaller.
    assert (0.92 if number == 2 else 0.925) * capacity < found["capacity_mm"] < capacity
    assert found["capacity_mm"] == pytest.approx(found["hand_capacity_mm"], rel=1e-4)  # the closed form, here exact
    assert found["base_shear_kN"] == pytest.approx(shear, rel=0.065)
    for method in ("fibre", "hand"):
        assert found[f"{method}_capacity_mm"] == pytest.approx(found["capacity_mm"], rel=0.01)
    assert not result.warnings


def test_the_opensees_primer_s_frame():
    # McKenna and Scott, The OpenSees Examples Primer 1.2, example 3.2: the points of its figure.
    sway, published = np.loadtxt(CASES / "opensees-portal.published.csv", delimiter=",", skiprows=2).T
    push = pushover.check(pushover.load(case("opensees-portal"))).bents[0].transverse.analysis.push
    gap = np.abs(np.interp(sway * INCH, push.displacement, push.base_shear) / KIP / published - 1)
    assert gap[np.isin(sway, (1.5, 2, 2.5, 3, 3.5, 4))].max() < 0.02
    for first, last, bound in ((1.5, 4, 0.023), (4, 6, 0.07), (0.5, 1.5, 0.12)):
        assert gap[(first <= sway) & (sway <= last)].max() < bound


def test_the_hand_method_follows_hinges_at_the_ends_of_a_frame():
    data = case("jtg-two-column")
    data["analysis"]["hinge_position"] = "end"
    found = pushover.check(pushover.load(data)).to_dict()["bents"][0]["transverse"]
    assert found["hand_capacity_mm"] == pytest.approx(found["capacity_mm"], rel=0.02)


def test_a_fibre_hinge_out_of_balance_with_its_column_is_no_result(monkeypatch):
    run = client.run

    def unbalanced(commands, plan=None):
        if "hinges" not in plan or plan["hinges"][0]["parameters"]:
            return run(commands, plan)
        _, count, numbers = run(commands, plan)
        steps = np.frombuffer(numbers).reshape(count, -1)[:4].copy()
        steps[3, 2] = -2414e3  # the first hinge's axial force
        return "range", len(steps), steps.tobytes()

    monkeypatch.setattr(client, "run", unbalanced)
    (warning,) = pushover.push(pushover.load(case("cumbia-1")), 0).warnings
    assert "did not converge" in warning
    assert "2,414" not in warning
