"""A 150-point M-φ against bare OpenSeesPy with 400 fibres.

OpenSees builds its model each time; ours is timed with and without building the section, and for twenty axial
forces in one call of the solver, as a hinge's table is found.
"""

import time

import numpy as np
from timing import medians, report

import codes
import sections
from pushover.opensees.worker import load_opensees
from sections.analysis.bilinear import corner
from sections.solver.fibres import fibres_of
from sections.solver.moment_curvature import trace

AXIAL, POINTS = 5e6, 150


def column() -> sections.Section:
    steel = codes.steel("HRB400")
    return sections.build_section(
        sections.circle(1500),
        concrete=codes.concrete("C40"),
        bars=sections.BarRing(count=32, diameter=28, steel=steel),
        hoops=sections.Hoops("spiral", diameter=16, spacing=100, steel=steel),
        cover=50,
    )


def main() -> None:
    ops, section = load_opensees(), column()
    curve, core = sections.moment_curvature(section, AXIAL, points=POINTS), section.require_core().concrete

    def peer() -> float:
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.uniaxialMaterial("Concrete04", 1, -core.fcc, -0.002 * (5 * core.fcc / 26.8 - 4), -0.05, 32_500.0)
        ops.uniaxialMaterial("Concrete04", 2, -26.8, -0.002, -0.005, 32_500.0)
        ops.uniaxialMaterial("Steel01", 3, 400.0, 200e3, 0.008)
        ops.section("Fiber", 1)
        ops.patch("circ", 1, 23, 14, 0.0, 0.0, 0.0, 692.0, 0.0, 360.0)  # 322 + 46 + 32 fibres
        ops.patch("circ", 2, 23, 2, 0.0, 0.0, 692.0, 750.0, 0.0, 360.0)
        ops.layer("circ", 3, 32, section.bars[0].area, 0.0, 0.0, 670.0)
        for node, held in ((1, (1, 1, 1)), (2, (0, 1, 0))):
            ops.node(node, 0.0, 0.0)
            ops.fix(node, *held)
        ops.element("zeroLengthSection", 1, 1, 2, 1)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        ops.load(2, -AXIAL, 0.0, 0.0)
        ops.system("BandGeneral")
        ops.numberer("Plain")
        ops.constraints("Plain")
        ops.test("NormUnbalance", 10.0, 50)
        ops.algorithm("Newton")
        ops.integrator("LoadControl", 0.0)
        ops.analysis("Static")
        ops.analyze(1)
        ops.timeSeries("Linear", 2)
        ops.pattern("Plain", 2, 2)
        ops.load(2, 0.0, 0.0, 1e9)
        ops.integrator("DisplacementControl", 2, 3, curve.ultimate.curvature / POINTS)
        moments = []
        for _ in range(POINTS):
            if ops.analyze(1):
                raise RuntimeError("OpenSees did not converge")
            moments.append(1e9 * ops.getLoadFactor(2))
        return max(moments)

    def twenty() -> None:
        fibres = fibres_of(section, 1)
        traces = trace(fibres, AXIAL * np.linspace(0.2, 1.8, 20), 0.0, POINTS, 1e-5)
        corner("flat", fibres, traces, traces.curve.curvature, 0.0)

    print(f"peak moment: ours {curve.moment.max() / 1e6:,.0f} kN·m, OpenSees {peer() / 1e6:,.0f} kN·m")
    jobs = (
        peer,
        lambda: sections.moment_curvature(column(), AXIAL, points=POINTS),
        lambda: sections.moment_curvature(section, AXIAL, points=POINTS),
        twenty,
    )
    # Ten at a time, as the inner loop of an analysis runs them.
    tens = medians(*(lambda job=job: [job() for _ in range(10)] for job in jobs), rounds=20, clock=time.process_time)
    theirs, fresh, reused, together = (ten / 10 for ten in tens)
    print(f"OpenSees {theirs * 1e3:.1f} ms; ours {fresh * 1e3:.2f} ms, or {reused * 1e3:.2f} ms on a section in hand")
    report("M-φ with building the section, times as fast", theirs / fresh, at_least=4)
    report("M-φ of a section in hand, times as fast", theirs / reused, at_least=4)
    report("twenty axial forces at once, times as fast", 20 * theirs / together, at_least=10)


if __name__ == "__main__":
    main()
