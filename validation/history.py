"""Hold the time history to published oscillators, to its own laws, and to cyclic tests of columns.

    python validation/history.py RECORDS LAB

RECORDS holds elcentro-1940-ns-chopra.txt. LAB holds circular.csv, and the loops under dynamic/cyclic/, as
docs/history.md describes them. Exit 1: a figure is outside its limit.
"""

import math
import sys
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from laboratory import project as specimen

import pushover
from codes.base.units import GRAVITY, INCH
from pushover.analysis.gravity import AnalysisContext
from pushover.analysis.records.response import response_spectrum
from pushover.assessment.shaken import subjects_of
from pushover.io.records.reading import read_record
from pushover.model.history import RecordFile
from pushover.model.record import Record
from pushover.opensees import client
from pushover.opensees.idealisation import Idealisation
from pushover.opensees.shaking import ShakeModel, Watched
from pushover.structure.axes import ALL_DOFS, X
from pushover.structure.link_laws import Loop, NonlinearLink
from pushover.structure.parts import Node, Restraint, Spring
from pushover.structure.structure import Structure

EXAMPLES = Path(__file__).parents[1] / "examples"
# Chopra, Dynamics of Structures, 6.4: period, damping, and the peak in inches.
ELASTIC = ((0.5, 0.02, 2.67), (1.0, 0.02, 5.97), (2.0, 0.02, 7.47), (2.0, 0.0, 9.91), (2.0, 0.05, 5.37))
# Its 7.4, at 0.5 s and 5%: the strength over the elastic force, which is 0.9187 of the weight, and the peak.
PLASTIC = ((0.5, 1.62), (0.25, 1.75), (0.125, 2.07))
LOOPS = {"nist-full-flexure": 306, "lehman-415": 369, "lehman-815": 370, "lehman-1015": 371}  # rows of circular.csv


class Comparison(NamedTuple):
    name: str
    found: float
    expected: float
    tolerance: float


def oscillator(record: Record, period: float, damping: float, strength: float | None = None) -> float:
    """The peak of one tonne on a spring; `strength` is over its weight."""
    ground, mass, omega = Node((0.0, 0.0, 0.0)), Node((0.0, 0.0, 0.0), (1.0, 0.0)), 2 * math.pi / period
    law = Loop(omega**2, strength * GRAVITY) if strength else None
    link = NonlinearLink("bearing", (ground, mass), (Spring(X, omega**2),), laws=(law,))
    structure = Structure(links=(link,), restraints=(Restraint(ground, ALL_DOFS), Restraint(mass, ALL_DOFS[1:])))
    model = ShakeModel(structure, Idealisation("idealised", cyclic=True), {mass: mass.mass})
    places, responses = model.unit_responses(Watched([mass]))
    model.add_gauges(places, responses.displacements[mass].T[:1])
    plan = model.plan({}, []) | {"traced": [], "pairs": [], "damping": (2 * damping * omega, 0.0), "settling": 1.0}
    plan |= {"step": record.step / 4, "steps": 4 * record.points}
    plan |= {"ground": [(X, record.step, (GRAVITY * record.accelerations).tolist())]}
    _, (least,), (greatest,), *_ = client.run(model.script.commands, plan)["extremes"]
    return float(max(-least, greatest))


def oscillators(record: Record) -> Iterator[Comparison]:
    for period, damping, peak in ELASTIC:
        yield Comparison(
            f"elastic, {period:g} s, {damping:.0%}, in", oscillator(record, period, damping) / INCH, peak, 0.02
        )
    for share, peak in PLASTIC:
        found = oscillator(record, 0.5, 0.05, share * 0.9187) / INCH
        yield Comparison(f"plastic, {share:g} of the elastic force, in", found, peak, 0.02)


def elastic_bent(file: RecordFile, record: Record) -> Iterator[Comparison]:
    project, scale = pushover.load(EXAMPLES / "jtg-two-column.toml"), 0.1
    for shaking in pushover.history(project, records=[file], scale=scale, jobs=1).shakings:
        ((way, mode),) = shaking.damping.modes.items()
        # P-Δ lengthens the period, so it is left out here.
        plain = replace(project, analysis=replace(project.analysis, p_delta=False))
        found = pushover.history(plain, records=[file], direction=way, scale=scale, jobs=1).demands[0].peak or 0.0
        spectral = scale * response_spectrum(record, [mode.period])[0] * GRAVITY * (mode.period / 2 / math.pi) ** 2
        yield Comparison(f"elastic bent, {way}, mm", found, spectral, 0.02)


def half_step(file: RecordFile, name: str) -> Iterator[Comparison]:
    """The peak that moves most, of the sways and the bearings' movements over 5 mm."""
    from pushover.analysis.history.analysis import shake
    from pushover.studies.history.run import made_ready

    ready, peaks = made_ready(pushover.load(EXAMPLES / name), [file], scale=1.5), []
    for fineness in (1, 2):
        for one in ready.prepared:
            one.fineness = fineness
        (run,) = shake(ready.prepared, ready.suite.motions)
        supports = [support for shaking in run.shakings for support in shaking.supports]
        peaks.append(
            np.concatenate([own.peak.ravel() for one in supports for own in (one.sway, *(r.slip for r in one.rows))])
        )
    coarse, fine = (own[peaks[1] > 5] for own in peaks)
    worst = np.abs(coarse / fine - 1).argmax()
    yield Comparison(f"half the step, {name}, mm", coarse[worst], fine[worst], 0.02)


def _driven(test: dict[str, Any], hinge: Any, path: Any) -> Any:
    """The forces on a specimen along that path of displacements."""
    project = pushover.load(specimen(test, "AASHTO-2011"))
    bent = pushover.check(project, cross_check=False).bents[0]
    (subject,) = subjects_of(
        [(bent.bent, bent.columns, [own.sway for own in bent.directions])], AnalysisContext.of(project)
    )
    setup = subject.setup(["longitudinal"], hinge)
    model = ShakeModel(setup.structure, setup.idealisation, setup.masses)
    top = model.model.nodes[setup.supports[0].rows[0].deck]
    commands = [*model.script.commands, ("constraints", "Plain"), ("numberer", "RCM"), ("system", "BandGeneral")]
    commands += [("test", "NormDispIncr", 1e-3, 200), ("algorithm", "KrylovNewton"), ("integrator", "LoadControl", 1.0)]
    commands += [("analysis", "Static"), ("analyze", 1), ("loadConst", "-time", 0.0), ("timeSeries", "Linear", 2)]
    commands += [("pattern", "Plain", 2, 2), ("load", top, 0.0, 1e9, 0.0, 0.0, 0.0, 0.0), ("algorithm", "Newton")]
    for move in np.diff(path).tolist():
        commands += [("integrator", "DisplacementControl", top, 2, move), ("analyze", 1), ("getLoadFactor", 2)]
    answers = client.run(commands)[-3 * (len(path) - 1) :]
    if any(answers[1::3]):
        raise RuntimeError(f"{test['reference']} did not converge with {hinge} hinges")
    return 1e9 * np.array([0.0, *answers[2::3]])


def cyclic_tests(folder: Path) -> Iterator[Comparison]:
    tests = pd.read_csv(folder / "circular.csv").assign(shape="circular").set_index("id")
    for name, row in LOOPS.items():
        test = {str(key): value for key, value in tests.loc[row].items() if pd.notna(value)}
        moves, forces = np.loadtxt(folder / "dynamic" / "cyclic" / f"{name}.txt").T * [[1.0], [1e3]]
        if name.startswith("nist"):  # the others' forces are already the base moment over the height
            forces = forces + 1e3 * test["axial_kN"] * moves / test["length_mm"]
        step = test["length_mm"] / 4000
        legs = (np.linspace(a, b, math.ceil(abs(b - a) / step) + 1)[1:] for a, b in pairwise([0.0, *moves]))
        path = np.concatenate([[0.0], *legs])
        work = float((forces[1:] + forces[:-1]) @ np.diff(moves)) / 2e6
        for hinge in ("idealised", "fibre"):
            found = _driven(test, hinge, path)
            yield Comparison(f"{name}, {hinge}: work, kN m", (found[1:] + found[:-1]) @ np.diff(path) / 2e6, work, 0.25)
            yield Comparison(f"{name}, {hinge}: peak force, kN", np.ptp(found) / 2e3, np.ptp(forces) / 2e3, 0.12)


def main(records: Path, lab: Path) -> int:
    file = RecordFile(records / "elcentro-1940-ns-chopra.txt", units="m/s2")
    record, misses = read_record(file), 0
    studies = oscillators(record), elastic_bent(file, record), cyclic_tests(lab), half_step(file, "jtg-two-column.toml")
    for name, found, expected, tolerance in (
        one for study in (*studies, half_step(file, "jtg-bridge.toml")) for one in study
    ):
        missed = not abs(found / expected - 1) <= tolerance
        misses += missed
        print(f"{name:50} {found:10.5g} {expected:10.5g} {found / expected - 1:+7.1%}{'  MISSED' * missed}", flush=True)
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2])))
