"""The text of a script that repeats one push with OpenSeesPy alone.

The model is the very list of commands that `check` runs, and the solver is its driver's source, so neither can drift.
"""

import ast
import inspect
from collections.abc import Mapping, Sequence
from types import ModuleType
from typing import Any

from pushover.opensees import driver, worker
from pushover.opensees.pushing import PushModel
from pushover.present.script.literals import INDENT, Name, bracketed, comment, literal
from pushover.studies.export import Export
from pushover.version import __version__

_HEAD = '''"""The pushover of one bridge bent. It needs OpenSeesPy and nothing else:

    pip install openseespy
    python this_file.py

It prints the pushover curve and then `capacity_mm = ...`: the displacement at which the first hinge reaches its
curvature limit, or at which P-Delta has taken all resistance. It exits with 3 if the push reaches neither.

Units are N and mm. x runs across the bridge, y along it and z up, from the column tops.
The parts are: 1. the model, 2. the hinges' laws, 3. the plan of the push, 4. the solver, 5. the run.
"""
'''
_CAPLESS = "Along the bridge the cap only shares out the dead load, so each column has its share in place of the cap."
_LOADER_IMPORTS = (
    "import ctypes",
    "import importlib.util",
    "import sys",
    "from contextlib import suppress",
    "from pathlib import Path",
    "from typing import Any",
)
_RUN = '''def curve_to_limit(steps):
    """(displacement, base shear) at each step, with the last cut back to the limit that it passed."""
    before, last = steps[-2:]
    fraction = fraction_at_limit(before, last)
    points = [(step.displacement, step.shear) for step in steps]
    return [*points[:-1], tuple(old + fraction * (new - old) for old, new in zip(*points[-2:]))]


def main():
    ops = load_opensees()
    ops.wipe()
    build_model(ops)
    ending, steps = push(ops, PLAN)
    if ending not in ("hinge", "resistance") or len(steps) < 2:
        print(f"error: the push reached no limit; it ended by '{ending}' at step {len(steps)}", file=sys.stderr)
        return 3
    curve = curve_to_limit(steps)
    print("displacement_mm,base_shear_kN")
    for displacement, shear in curve:
        print(f"{displacement:.3f},{shear / 1e3:.2f}")
    print(f"capacity_mm = {curve[-1][0]:.3f}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
'''

# What the arguments after a command's kind are; said once, where the command first appears.
_ARGUMENTS = {
    ("section", "Elastic"): "tag, E, A, Iz, Iy, G, J. With E = G = 1 these are the rigidities; EI is the cracked one",
    ("uniaxialMaterial", "Steel01"): "tag, strength, stiffness, hardening; of a hinge, Mp under dead load and EI",
    ("uniaxialMaterial", "ElasticMultiLinear"): "tag, damping, then a material's law as points; tension is positive",
    ("section", "Aggregator"): "tag, then a material for each force: the hinge's section",
    (
        "beamIntegration",
        "UserDefined",
    ): "tag, count, then the sections, their places and weights; a hinge weighs Lp / L",
    ("element", "forceBeamColumn"): "tag, two nodes, transformation, integration",
    ("element", "elasticBeamColumn"): "tag, two nodes, A, E, G, J, Iy, Iz, transformation; E = G = 1, so rigidities",
    ("uniaxialMaterial", "Hysteretic"): "tag, three points of the backbone each way, pinching, damage, unloading",
    ("element", "zeroLength"): "tag, two nodes, then the springs' materials and directions",
}
_PLAN_KEYS = {
    "node": "is pushed",
    "dof": "1 is along x, 2 along y",
    "sense": "+1 or -1; this one gives the smaller capacity",
    "forces": "each loaded node, with its fraction of the lateral force",
    "step": "mm",
    "stride": "steps that may be taken as one, where the response is straight",
    "bend": "by what part such a step may leave the line of the one before",
    "system": "the solver; BandGeneral is slower, but pivots",
    "reach": "mm; the push gives up here",
    "watch": "nodes whose displacements are recorded",
    "elements": "those whose forces are recorded",
}


def part(title: str) -> list[str]:
    return ["", "", f"# ---- {title} ".ljust(120, "-"), "", ""]


def model_lines(written: Sequence[driver.Command], remarks: Mapping[int, str]) -> list[str]:
    lines, unexplained = ["def build_model(ops):"], dict(_ARGUMENTS)
    for index, (name, *arguments) in enumerate(written):
        if index in remarks:
            lines += ["", comment(remarks[index], INDENT)]
        if meaning := unexplained.pop((name, *arguments[:1]), None):
            lines.append(comment(meaning, INDENT))
        if name == "fibers":
            material, *columns = arguments
            fibres = [[float(f"{value:.9g}") for value in fibre] for fibre in zip(*columns, strict=True)]
            lines += bracketed("for y, z, area in [", fibres, "]:", INDENT)
            lines.append(f"{INDENT * 2}ops.fiber(y, z, area, {literal(material)})")
        else:
            lines += bracketed(f"ops.{name}(", arguments, ")", INDENT)
    return lines


def _laws(model: PushModel) -> tuple[list[str], list[dict[str, Any]]]:
    """Each distinct table once, and the hinges with the tables' names in their place."""
    lines = [
        "# A row has: axial force (compression positive), Mp, and the plastic curvatures (phi_u - phi_y) / K at which",
        "# the concrete and the steel fail. A fibre hinge takes its strength from its fibres, and its limit here.",
    ]
    names: dict[str, Name] = {}
    hinges = []
    for hinge in model.plan["hinges"]:
        own = []
        for table in hinge["laws"]:
            rows = "\n".join(f"{INDENT}{literal([float(f'{value:.8g}') for value in row])}," for row in table)
            if rows not in names:
                names[rows] = Name(f"LAW_{len(names) + 1}")
                lines += [f"{names[rows]} = [", rows, "]"]
            own.append(names[rows])
        hinges.append(hinge | {"laws": own})
    return lines, hinges


def _plan(model: PushModel, hinges: list[dict[str, Any]]) -> list[str]:
    lines = ["PLAN = {"]
    for key, value in model.plan.items():
        if key != "hinges":
            remark = f"  # {_PLAN_KEYS[key]}" if key in _PLAN_KEYS else ""
            lines.append(f"{INDENT}{literal(key)}: {literal(value)},{remark}")
    lines.append(f'{INDENT}"hinges": [  # the class Hinge, below, explains the keys')
    for place, hinge in zip(model.hinges, hinges, strict=True):
        entries = [Name(f"{literal(key)}: {literal(value)}") for key, value in hinge.items()]
        lines.append(comment(f"{place.name.capitalize()}: Lp = {place.length:.1f} mm", INDENT * 2))
        lines += bracketed("{", entries, "},", INDENT * 2)
    return [*lines, f"{INDENT}],", "}"]


def solver_lines(module: ModuleType) -> tuple[list[str], list[str]]:
    """Its imports, and the rest of its source with the docstring as comments."""
    source = inspect.getsource(module)
    tree = ast.parse(source)
    imports = [node for node in tree.body if isinstance(node, ast.Import | ast.ImportFrom)]
    about = [comment(line).rstrip() for line in (ast.get_docstring(tree) or "").splitlines()]
    return [ast.unparse(node) for node in imports], [*about, *source.splitlines()[imports[-1].end_lineno :]]


def import_lines(imports: list[str]) -> list[str]:
    """With those that loading OpenSees needs."""
    imports = [*imports, *_LOADER_IMPORTS]
    plain = sorted({line for line in imports if line.startswith("import ")})
    names: dict[str, set[str]] = {}
    for start, _, imported in (line.partition(" import ") for line in imports if line.startswith("from ")):
        names.setdefault(start, set()).update(imported.split(", "))
    return plain + [f"{start} import {', '.join(sorted(names[start]))}" for start in sorted(names)]


def script_text(export: Export) -> str:
    project, push = export.project, export.analysis.push
    model = export.analysis.case.model(push.method, push.sense)
    laws, hinges = _laws(model)
    imports, solver = solver_lines(driver)
    lines = [
        _HEAD,
        *import_lines(imports),
        "",
        f"PROJECT = {literal(project.title)}",
        f"BENT = {literal(export.bent.name)}",
        comment(f"Written by bridge-pushover {__version__}, to {project.code}, with K = {export.safety_factor:g}."),
        comment(f"The push is {export.direction}, with {push.method} hinges; `check` finds {push.capacity:.1f} mm."),
        *([comment(_CAPLESS)] if export.analysis.case.is_capless(push.method) else []),
        *part("1. The model"),
        *model_lines(model.script.commands, model.script.remarks),
        *part("2. The hinges' laws")[:-1],
        *laws,
        *part("3. The plan of the push")[:-1],
        *_plan(model, hinges),
        *part("4. The solver")[:-1],
        *solver,
        *part("5. The run"),
        inspect.getsource(worker.load_opensees),
        "",
        _RUN,
    ]
    return "\n".join(lines)
