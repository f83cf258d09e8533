"""The text of a script that repeats one time history with OpenSeesPy alone, from the very commands and solver."""

import inspect
from typing import Any

from pushover.analysis.history.analysis import Prepared
from pushover.analysis.records.suite import Motion
from pushover.model.project import Project
from pushover.opensees import shaker, worker
from pushover.opensees.shaking import ShakeModel
from pushover.present.script.literals import INDENT, Name, bracketed, comment, literal
from pushover.present.script.source import import_lines, model_lines, part, solver_lines
from pushover.version import __version__

_HEAD = '''"""The nonlinear time history of a bridge, or of one bent. It needs OpenSeesPy and nothing else:

    pip install openseespy
    python this_file.py

It prints each bent's greatest sway along its own axes, as `peak_mm = ...`. It exits with 3 if the run collapses or
does not converge.

Units are N, mm, tonnes and seconds. x runs across the bridge, y along it and z up.
The parts are: 1. the model, 2. the ground's motion, 3. the plan, 4. the solver, 5. the run.
"""
'''
_RUN = """def main():
    ops = load_opensees()
    ops.wipe()
    build_model(ops)
    shaker, first, time, peaks = Shaker(ops, PLAN), None, 0.0, [0.0] * len(SWAYS)
    for time, row in shaker.rows():
        first = first or row
        for index, (_, _, (x, y), places) in enumerate(SWAYS):
            for at in places:
                peaks[index] = max(peaks[index], abs(x * (row[at] - first[at]) + y * (row[at + 1] - first[at + 1])))
    if shaker.ending != "finished":
        print(f"error: the run ended by '{shaker.ending}' at {time:.2f} s", file=sys.stderr)
        return 3
    for (bent, direction, _, _), peak in zip(SWAYS, peaks):
        print(f"{ascii(bent)} {direction}: peak_mm = {peak:.3f}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
"""
_OF_GAUGES = ("hinges", "gauges", "recorded", "settling")


def _entries(plan: dict[str, Any]) -> list[str]:
    lines = []
    for key, value in plan.items():
        if isinstance(value, list):
            lines += bracketed(f"{literal(key)}: [", value, "],", INDENT)
        else:
            lines.append(f"{INDENT}{literal(key)}: {literal(value)},")
    return lines


def shaking_script(project: Project, prepared: Prepared, motion: Motion) -> str:
    setup = prepared.setup
    model, sways = ShakeModel(setup.structure, setup.idealisation, setup.masses), []
    for bent, built in zip(prepared.subject.bents, filter(None, (one.built for one in setup.supports)), strict=True):
        for way in prepared.directions:
            axis = built.cap.placement.vector(*((1, 0) if way == "transverse" else (0, 1)))[:2]
            sways.append((bent.state.bent.name, way, axis, list(map(model.place_of, built.joints))))
    plan = model.plan({}, prepared.collapses) | prepared.shaking_by(motion)
    ground, (imports, solver) = plan["ground"], solver_lines(shaker)
    plan["ground"] = [(axis, step, Name(f"GROUND_{axis}")) for axis, step, _ in ground]
    lines = [
        _HEAD,
        *import_lines(imports),
        "",
        f"PROJECT = {literal(project.title)}",
        f"RECORD = {literal(motion.name)}",
        comment(f"Written by bridge-pushover {__version__}, with {setup.idealisation.kind} hinges."),
        *part("1. The model"),
        *model_lines(model.script.commands, model.script.remarks),
        *part("2. The ground's motion, mm/s²")[:-1],
        *(line for axis, _, values in ground for line in bracketed(f"GROUND_{axis} = [", values, "]", "")),
        *part("3. The plan")[:-1],
        "PLAN = {  # the solver, below, explains the keys",
        *_entries({key: value for key, value in plan.items() if key not in _OF_GAUGES}),
        "}",
        "# Each bent and direction, with that axis in plan, and the places of its columns' tops in a row.",
        *bracketed("SWAYS = [", sways, "]", ""),
        *part("4. The solver")[:-1],
        *solver,
        *part("5. The run"),
        inspect.getsource(worker.load_opensees),
        "",
        _RUN,
    ]
    return "\n".join(lines)
