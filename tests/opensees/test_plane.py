"""A push in two dimensions against the same push in three."""

import numpy as np
import pytest
from piers import tied
from piled import GROUP, SAND, on_piles
from pytest import approx
from random_bents import random_project

import pushover
from pushover.analysis.gravity import AnalysisContext, load_columns
from pushover.analysis.pushover.capacity import find_capacity
from pushover.opensees.plane import in_plane

SLOPE = {"height": [16_000, 14_000], "girders": [-3000, 500, 2000], "cap": {"width": 2000, "depth": 1600}}
SPRINGS = {"lateral": 6e5, "rotational": 8e6, "vertical": 4e6}
BENTS = {
    "a tie beam on a slope, under girders": lambda: tied(SLOPE),
    "pinned": lambda: tied({"tie_beams": None, "base": "pinned"}),
    "springs": lambda: tied({"tie_beams": None, "foundation": SPRINGS}),
    "piles in sand": lambda: on_piles(layers=[SAND]),
    "a group of piles": lambda: on_piles(**GROUP),
    "random": lambda: random_project(13),
}
PLAIN = {"tie_beams": None}
ALONG = {
    "a frame on a slope, loaded off its centre": lambda: tied(
        PLAIN | {"height": [16_000, 14_000], "eccentricity": 150}
    ),
    "a frame on springs": lambda: tied(PLAIN | {"foundation": SPRINGS}),
    "a lone column": lambda: random_project(8),
}


def model_of(data, method, direction="transverse"):
    project = pushover.load(data)
    bent, context = project.bents[0], AnalysisContext.of(project)
    case = find_capacity(bent, load_columns(bent, context), direction, context, cross_check=False).case
    return case.model(method, -1)


@pytest.mark.parametrize("method", ["idealised", "fibre"])
@pytest.mark.parametrize("name", [*BENTS, *ALONG])
def test_the_plane_finds_what_space_does(name, method):
    model = model_of(BENTS[name](), method) if name in BENTS else model_of(ALONG[name](), method, "longitudinal")
    assert model.is_mirrored
    assert in_plane(model.script.commands, model.plan)
    plane, space = model.run(), model._replace(is_mirrored=False).run()
    assert plane.ending == space.ending
    # Round-off may place a later step elsewhere, so the first three are compared whole, and then the limit.
    for own, other in ((plane.moves, space.moves), (plane.forces, space.forces), (plane.states, space.states)):
        for part in range(own.shape[-1]):
            scale = np.abs(other[:3, :, part]).max()
            assert own[:3, :, part] == approx(other[:3, :, part], abs=1e-4 * scale + 1e-7 * np.abs(other[:3]).max())
    assert plane.displacement[-1] == approx(space.displacement[-1], rel=1e-3)
    assert plane.shear[-1] == approx(space.shear[-1], rel=1e-3)


@pytest.mark.parametrize(
    "added",
    [
        [("node", 99, 0.0, 1.0, 0.0), ("element", "elasticBeamColumn", 99, 1, 99, *[1.0] * 6, 1)],
        [("load", 1, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0)],
        [("load", 1, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0)],
        [("element", "Truss", 99, 1, 2, 1.0, 1)],
    ],
)
def test_what_leaves_the_plane_or_is_unknown_keeps_the_model_in_space(added):
    model = model_of(tied(), "idealised")
    assert in_plane([*model.script.commands, *added], model.plan) is None
