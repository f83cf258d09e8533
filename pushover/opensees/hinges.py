"""The section of each kind of hinge, and what the driver needs to know of it."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from pushover.opensees.driver import Command
from pushover.opensees.idealisation import Idealisation
from pushover.opensees.script import Script
from pushover.structure.parts import Hinge, Rigidity, Segment, YieldLaw
from sections import Section
from sections.solver.mesh import FibreGroup, fibre_mesh

_HARDENING = 1e-6  # a force-based element cannot take a truly flat law
_STRIPS = 40
_CELLS = 16  # each way, where bending is about both axes
_FAR_OUT = 1e6  # mm
_FAR_STRAIN = 10.0
_FAR_GAIN = 1.01


@lru_cache(maxsize=32)
def _mesh(section: Section, plane: int | None, refine: int) -> list[FibreGroup]:
    strips, cells = _STRIPS * refine, _CELLS * refine
    across = 2 if plane is not None and section.is_symmetric(plane) else 6
    return fibre_mesh(section, *{0: (across, strips), 1: (strips, across), None: (cells, cells)}[plane])


@lru_cache(maxsize=32)
def _strips(section: Section, plane: int, refine: int) -> list[FibreGroup]:
    """The mesh with all the fibres of one law and one depth as one."""
    groups = []
    for group in fibre_mesh(section, *((_STRIPS * refine, 1) if plane else (1, _STRIPS * refine))):
        _, first, depths = np.unique(group.fibres[:, 1 - plane].round(6), return_index=True, return_inverse=True)
        fibres = group.fibres[first]
        fibres[:, plane], fibres[:, 2] = 0.0, np.bincount(depths, group.fibres[:, 2])
        groups.append(replace(group, fibres=fibres))
    return groups


def _law(group: FibreGroup) -> tuple[Any, ...]:
    """A law as OpenSees takes it: tension positive, and nearly flat at both ends since it carries the last slope on."""
    strain, stress = (0.0 - group.strain[::-1]).tolist(), (0.0 - group.stress[::-1]).tolist()
    if strain[-1] == 0:
        # A trace of tension makes the first tangent the concrete's modulus; from zero, gravity overshoots the peak.
        strain[-1], stress[-1] = -1e-5 * strain[-2], -1e-5 * stress[-2]
    # With no slope at all, a trial strain far along the law makes the section singular, and the element accepts it.
    stresses = _FAR_GAIN * stress[0], *stress, _FAR_GAIN * stress[-1]
    return "-strain", -_FAR_STRAIN, *strain, _FAR_STRAIN, "-stress", *stresses


class HingeWriter:
    coupled_angles = 24

    def __init__(self, script: Script, idealisation: Idealisation) -> None:
        self.script, self.idealisation = script, idealisation
        self._fibre_sections: dict[tuple[Section, int | None, float], int] = {}
        self._tables: dict[tuple[YieldLaw, int | None], list[list[list[float]]]] = {}

    def section(self, hinge: Hinge, segment: Segment) -> int:
        rigidity, plane = self.idealisation.rigidity(segment), self.idealisation.plane(hinge.member)
        if self.idealisation.kind == "idealised":
            forces, strengths, *_ = zip(*self._laws(hinge.law, plane)[0], strict=True)
            return self._lumped(rigidity, float(np.interp(hinge.axial, forces, strengths)), plane)
        if segment.section is None:
            raise ValueError(f"the fibre hinge {hinge.name} is in a segment that has no section")
        return self._fibres(segment.section, rigidity.torsion, plane)

    def describe(self, hinge: Hinge, segment: Segment, element: int, point: int) -> dict[str, Any]:
        """As `driver.Hinge` takes it, once the element is written."""
        rigidity, plane = self.idealisation.rigidity(segment), self.idealisation.plane(hinge.member)
        lumped = self.idealisation.kind == "idealised"
        names = [] if not lumped else ["Fy2", "Fy1"] if plane is None else ["Fy"]
        tags = [self.script.tag("parameter") for _ in names]
        for tag, name in zip(tags, names, strict=True):
            self.script.add("parameter", tag, "element", element, "section", point, name)
        return {
            "element": element,
            "point": point,
            "order": (2, 1, 0) if lumped and plane is None else (0, 2, 1),
            "stiffness": (rigidity.about_y, rigidity.about_z),
            "plane": plane,
            "parameters": tags,
            "first_angle": 90.0 * (plane or 0),
            "laws": self._laws(hinge.law, plane),
        }

    def _laws(self, law: YieldLaw, plane: int | None) -> list[list[list[float]]]:
        if (law, plane) not in self._tables:
            count = self.coupled_angles if plane is None else 2
            angles = (90.0 * (plane or 0) + 360 * index / count for index in range(count))
            self._tables[law, plane] = [law.rows(angle, self.idealisation.safety_factor) for angle in angles]
        return self._tables[law, plane]

    def _lumped(self, rigidity: Rigidity, strength: float, plane: int | None) -> int:
        script = self.script

        def law(stiffness: float, yields: bool = False) -> int:
            if yields:
                return script.define("uniaxialMaterial", "Steel01", strength, stiffness, _HARDENING)
            return script.shared("uniaxialMaterial", "Elastic", stiffness)

        axial, torsion = (law(rigidity.axial), "P"), (law(rigidity.torsion), "T")
        if plane is None:
            stiffness = rigidity.about_z, rigidity.about_y
            hardening = (_HARDENING * value for value in stiffness)
            coupled = script.define(
                "section", "Elliptical", *stiffness, strength, strength, 0.0, *hardening, "Mz", "My"
            )
            return script.define("section", "Aggregator", *axial, *torsion, "-section", coupled)
        bending = law(rigidity.about_z, plane == 1), "Mz", law(rigidity.about_y, plane == 0), "My"
        return script.define("section", "Aggregator", *axial, *bending, *torsion)

    def _out_of_plane(self, section: Section, plane: int) -> list[Command]:
        self.script.remark("Strips bend in one plane. Two far, tiny fibres give the section its stiffness out of it")
        material = self.script.shared("uniaxialMaterial", "Elastic", section.concrete.Ec)
        area = (section.outline.ix if plane else section.outline.iy) / (2 * _FAR_OUT**2)
        far, centred = [-_FAR_OUT, _FAR_OUT], [0.0, 0.0]
        return [("fibers", material, *((centred, far) if plane else (far, centred)), [area, area])]

    def _fibres(self, section: Section, torsion: float, plane: int | None) -> int:
        key = section, plane, torsion
        if key not in self._fibre_sections:
            fibres: list[Command] = []
            if plane is not None and self.idealisation.mirrored and section.is_symmetric(plane):
                groups, fibres = _strips(section, plane, self.idealisation.refine), self._out_of_plane(section, plane)
            else:
                groups = _mesh(section, plane, self.idealisation.refine)
            for group in groups:
                material = self.script.shared("uniaxialMaterial", "ElasticMultiLinear", 0.0, *_law(group))
                fibres.append(("fibers", material, *group.fibres.T.tolist()))
            self._fibre_sections[key] = self.script.define("section", "Fiber", "-GJ", torsion, "-noCentroid")
            self.script.commands += fibres
        return self._fibre_sections[key]
