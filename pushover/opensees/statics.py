"""Linear statics of a structure, under each of its load cases."""

from collections.abc import Sequence

import numpy as np

from pushover.core.errors import AnalysisError
from pushover.opensees import client
from pushover.opensees.driver import Command
from pushover.opensees.idealisation import Idealisation
from pushover.opensees.translator import Translation
from pushover.structure.parts import Link, Member, Node
from pushover.structure.structure import ForcesAlong, Responses, Structure
from sections.arrays import Floats

_SOLVER: list[Command] = [
    ("constraints", "Plain"),
    ("numberer", "RCM"),
    ("system", "BandGeneral"),
    ("algorithm", "Linear", "-factorOnce"),
    ("integrator", "LoadControl", 1.0),
    ("analysis", "Static"),
]


def solve_statics(
    structure: Structure,
    failure: str,
    *,
    cracked: bool = True,
    nodes: Sequence[Node] = (),
    members: Sequence[Member] = (),
    links: Sequence[Link] = (),
    traced: Sequence[Member] = (),
) -> Responses:
    """The responses of the parts named. `failure` is the error's text if the structure is a mechanism."""
    model = Translation(structure, Idealisation("cracked" if cracked else "gross"), nodes)
    for step, case in enumerate(structure.load_cases, 1):
        # Each case acts in one step of a single run, so the stiffness is factored once.
        model.add_pattern(case.loads, "Path", "-time", step - 1, step, step + 1, "-values", 0, 1, 0)
    ends = {member: (model.elements[member][0].tag, model.elements[member][-1].tag) for member in members}
    elements = dict.fromkeys(tag for pair in ends.values() for tag in pair)
    elements |= dict.fromkeys(element.tag for member in traced for element in model.elements[member])
    plan = {
        "cases": len(structure.load_cases),
        "nodes": [model.nodes[node] for node in nodes],
        "elements": list(elements),
        "links": [model.links[link] for link in links],
    }
    if (reply := client.run([*model.script.commands, *_SOLVER], plan)) is None:
        raise AnalysisError(failure)
    # Each node has one row of six, and each element and link has two.
    rows = np.frombuffer(reply).reshape(len(structure.load_cases), -1, 6).copy()
    forces = rows[:, len(nodes) :].reshape(len(rows), -1, 2, 6)
    place = {tag: index for index, tag in enumerate(elements)}

    def along(member: Member) -> ForcesAlong:
        own = forces[:, [place[element.tag] for element in model.elements[member]]]
        return ForcesAlong(model.stations(member), own.reshape(len(rows), -1, 12))

    return Responses(
        {node: rows[:, index] for index, node in enumerate(nodes)},
        {member: end_forces(forces, place[first], place[last]) for member, (first, last) in ends.items()},
        {link: forces[:, index, 1] for index, link in enumerate(links, len(elements))},
        {member: along(member) for member in traced},
    )


def end_forces(forces: Floats, first: int, last: int) -> Floats:
    """Of a member, (cases, 2, 6), from those of the elements, (cases, elements, 2, 6), and the places of its own."""
    return forces[:, first] if first == last else forces[:, [first, last], [0, 1]]
