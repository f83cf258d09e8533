"""The sections of hinges that are loaded to and fro."""

import math
from typing import Any

import numpy as np

from pushover.opensees.hinges import HingeWriter
from pushover.structure.parts import Hinge, Segment
from sections import Section
from sections.arrays import Floats
from sections.solver.mesh import FibreGroup, fibre_mesh

UNLOADING = 0.5  # a hinge unloads at its stiffness over its curvature ductility to this power, after Takeda
_HARDENING = 1e-3  # so that a joint whose hinges have all yielded is not free to turn
_FAR = 1e3  # yield curvatures
_SPOKES = 8
_RADIUS = 1e6  # mm; so long that the spokes feel nothing of the axial strain
_RIGID = 100.0  # times a section's own EI
_STRIPS, _CELLS = 24, 10
_ROUNDING = (0.6, 0.8)  # a bar that reloads has 80% of its force at 60% of the way; chosen on cyclic tests
_STEEL_KNOTS = (0.05, 0.5)  # strains at which the bars' straight lines meet their curve


def _peak_oriented(stiffness: float, forward: float, backward: float) -> tuple[Any, ...]:
    def backbone(strength: float) -> list[float]:
        points = ((strength * (1 + _HARDENING * (far - 1)), far * strength / stiffness) for far in (1, _FAR, 2 * _FAR))
        return [value for point in points for value in point]

    return "Hysteretic", *backbone(forward), *backbone(-backward), 1.0, 1.0, 0.0, 0.0, UNLOADING


def _fibre_law(group: FibreGroup, section: Section) -> tuple[Any, ...]:
    strain, stress = group.strain, group.stress
    if group.name == "bars":
        slopes = np.divide(stress, strain, out=np.zeros(len(strain)), where=strain < 0)
        last = int(np.flatnonzero(slopes > 0.999 * slopes.max())[0])
        knots = -float(strain[last]), *_STEEL_KNOTS
        forces = np.maximum.accumulate(-np.interp(np.negative(knots), strain, stress))
        # A slope of nothing would leave a section of yielded bars with no stiffness.
        forces += _HARDENING * slopes[last] * (np.array(knots) - knots[0])
        backbone = np.column_stack([forces, knots]).ravel()
        return "Hysteretic", *backbone.tolist(), *(-backbone).tolist(), *_ROUNDING, 0.0, 0.0, 0.0
    peak = int(stress.argmax())
    strength, at_peak = float(stress[peak]), float(strain[peak])
    if group.name == "core":
        return "Concrete04", -strength, -at_peak, -1.0, section.concrete.Ec
    spalled = np.flatnonzero(stress[peak:] <= 1e-3 * strength)
    return "Concrete01", -strength, -at_peak, 0.0, -float(strain[peak + spalled[0]] if len(spalled) else strain[-1])


class CyclicHingeWriter(HingeWriter):
    """An idealised hinge is peak-oriented. Under two moments it is a wheel of such springs."""

    coupled_angles = 16

    def _is_in_joint(self, hinge: Hinge, segment: Segment) -> bool:
        """Of a model that sways both ways. Within a tie beam's depth a column is rigid in its bent's plane."""
        section = segment.section
        if section is None or self.idealisation.plane(hinge.member) is not None:
            return False
        return segment.rigidity.about_z > _RIGID * section.concrete.Ec * section.outline.iy

    def _plane(self, hinge: Hinge, segment: Segment) -> int | None:
        return 0 if self._is_in_joint(hinge, segment) else self.idealisation.plane(hinge.member)

    def section(self, hinge: Hinge, segment: Segment) -> int:
        script, rigidity, plane = self.script, self.idealisation.rigidity(segment), self._plane(hinge, segment)
        if self.idealisation.kind != "idealised":
            if not (segment.section and self._is_in_joint(hinge, segment)):
                return super().section(hinge, segment)
            held = script.shared("uniaxialMaterial", "Elastic", rigidity.about_z / (2 * _RADIUS**2))
            tag = self._meshed(segment.section, rigidity.torsion, plane)
            script.commands += [("fiber", side * _RADIUS, 0.0, 1.0, held) for side in (-1, 1)]
            return tag
        forces, strengths, stiffness = self._springs(hinge, segment)
        at_rest = [float(np.interp(hinge.axial, forces, own)) for own in strengths]
        law = script.shared("uniaxialMaterial", *_peak_oriented(stiffness, at_rest[0], at_rest[-1]))
        spring = script.shared("uniaxialMaterial", "Multiplier", law, 1.0)

        def elastic(value: float) -> int:
            return script.shared("uniaxialMaterial", "Elastic", value)

        axial = elastic(rigidity.axial)
        if plane is not None:
            about_z, about_y = (spring, elastic(rigidity.about_y)) if plane else (elastic(rigidity.about_z), spring)
            parts = axial, "P", about_z, "Mz", about_y, "My", elastic(rigidity.torsion), "T"
            return script.shared("section", "Aggregator", *parts)
        tag, (along_y, along_z) = (
            script.define("section", "Fiber", "-GJ", rigidity.torsion, "-noCentroid"),
            self._radii(hinge),
        )
        script.add("fiber", 0.0, 0.0, 1.0, axial)
        for turn in (math.pi * (spoke + 0.5) / _SPOKES for spoke in range(_SPOKES)):
            script.add("fiber", along_y * math.cos(turn), along_z * math.sin(turn), 1.0, spring)
        return tag

    def _about_axes(self, hinge: Hinge) -> tuple[Floats, Floats, Floats]:
        """Axial forces, and at each the strengths for Mx and for My in their weaker senses."""
        tables = [np.array(rows) for rows in self._laws(hinge.law, None)]
        forces = tables[0][:, 0]
        each = np.array([np.interp(forces, *table[:, :2].T) for table in tables[:: len(tables) // 4]])
        return forces, each[::2].min(axis=0), each[1::2].min(axis=0)

    def _radii(self, hinge: Hinge) -> tuple[float, float]:
        forces, about_x, about_y = self._about_axes(hinge)
        ratio = math.sqrt(np.interp(hinge.axial, forces, about_y / about_x))
        return _RADIUS * ratio, _RADIUS / ratio

    def _springs(self, hinge: Hinge, segment: Segment) -> tuple[Floats, list[Floats], float]:
        """Axial forces; the spring's strength at each, forward and then backward if that differs; and its stiffness."""
        rigidity, plane = self.idealisation.rigidity(segment), self._plane(hinge, segment)
        if plane is None:
            forces, about_x, about_y = self._about_axes(hinge)
            strength = np.sqrt(about_x * about_y) * math.sin(math.pi / (2 * _SPOKES)) / _RADIUS
            return forces, [strength], 2 * math.sqrt(rigidity.about_y * rigidity.about_z) / (_SPOKES * _RADIUS**2)
        # The section's Mx is the member's −My.
        tables = [np.array(rows) for rows in self._laws(hinge.law, plane)][:: 1 if plane else -1]
        forward, backward = (np.interp(tables[0][:, 0], *table[:, :2].T) for table in tables)
        strengths = [forward] if np.allclose(forward, backward) else [forward, backward]
        return tables[0][:, 0], strengths, rigidity.about_z if plane else rigidity.about_y

    def describe(self, hinge: Hinge, segment: Segment, element: int, point: int) -> dict[str, Any]:
        """`follow` is what `shaker.Strength` takes."""
        rigidity, plane = self.idealisation.rigidity(segment), self._plane(hinge, segment)
        data = {
            "element": element,
            "point": point,
            "stiffness": (rigidity.about_y, rigidity.about_z),
            "plane": plane,
            "first_angle": 90.0 * (plane or 0),
            "laws": self._laws(hinge.law, plane),
        }
        if self.idealisation.kind != "idealised":
            return data
        (forces, strengths, _), tag = self._springs(hinge, segment), self.script.tag("parameter")
        self.script.add("parameter", tag, "element", element, "section", point, "multiplier")
        levers = [float(plane == 1), float(plane == 0)]
        if plane is None:
            levers = [math.sin(math.pi / (2 * _SPOKES)) / radius for radius in self._radii(hinge)]
        follow = {"parameter": tag, "forces": forces.tolist(), "strengths": [own.tolist() for own in strengths]}
        return data | {"follow": follow | {"levers": levers, "axial": hinge.axial}}

    def _meshed(self, section: Section, torsion: float, plane: int | None) -> int:
        script, refine = self.script, self.idealisation.refine
        strips, across = _STRIPS * refine, 2 if plane is not None and section.is_symmetric(plane) else 6
        cells = {0: (across, strips), 1: (strips, across), None: (_CELLS * refine,) * 2}[plane]
        groups = fibre_mesh(section, *cells)
        materials = [script.shared("uniaxialMaterial", *_fibre_law(group, section)) for group in groups]
        tag = script.define("section", "Fiber", "-GJ", torsion, "-noCentroid")
        for group, material in zip(groups, materials, strict=True):
            script.add("fibers", material, *group.fibres.T.tolist())
        return tag

    def _fibres(self, section: Section, torsion: float, plane: int | None) -> int:
        if (key := (section, plane, torsion)) not in self._fibre_sections:
            self._fibre_sections[key] = self._meshed(section, torsion, plane)
        return self._fibre_sections[key]
