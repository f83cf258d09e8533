"""What a worker does with a model. It needs the standard library only.

Results go back as plain doubles, since objects cost more to pickle than many models do to solve.
"""

from array import array
from typing import Any

from pushover.opensees.driver import Command, push


def run_commands(ops: Any, commands: list[Command]) -> list[Any]:
    """Each is an OpenSees command and its arguments; or ``fibers``, their material, and lists of y, z and area."""

    def fibers(material: int, *columns: list[float]) -> None:
        for y, z, area in zip(*columns, strict=True):
            ops.fiber(y, z, area, material)

    return [(fibers if command[0] == "fibers" else getattr(ops, command[0]))(*command[1:]) for command in commands]


def pushed(ops: Any, plan: dict[str, Any]) -> tuple[str, int, bytes]:
    """Why the push ended, the count of its steps, and the numbers of each in the order of `Step`."""
    ending, steps = push(ops, plan)
    numbers: list[float] = []
    for displacement, shear, hinges, nodes, forces in steps:
        numbers += displacement, shear
        for values in (*hinges, *nodes, *forces):
            numbers += values
    return ending, len(steps), array("d", numbers).tobytes()


def solved(ops: Any, plan: dict[str, Any]) -> bytes | None:
    """For each of the plan's `cases`: its `nodes`' displacements, then the forces of its `elements` and its `links`.

    None where the equations have no solution.
    """
    numbers: list[float] = []
    for _ in range(plan["cases"]):
        if ops.analyze(1):
            return None
        for node in plan["nodes"]:
            numbers += ops.nodeDisp(node)
        for element in plan["elements"]:
            numbers += ops.eleResponse(element, "localForce")
        for link in plan["links"]:
            numbers += ops.eleForce(link)
    return array("d", numbers).tobytes()
