"""Forces and stiffness where each plane of strain has a gradient in a direction of its own.

Everything is summed against the nodes' fixed 1, x, y and r, and only the sums are turned into 1, u and v.
"""

from functools import lru_cache

import numpy as np

from sections.arrays import Floats
from sections.materials.piecewise_laws import STRAIN_STEP
from sections.solver.fibres import Fibres

BLOCK = 12_000  # nodes times planes, few enough to stay in the processor's cache


def _levers(points: Floats) -> Floats:
    """Rows of 1, x, y and r, from those of x, y and perhaps r."""
    levers = np.zeros((4, points.shape[1]))
    levers[0], levers[1 : 1 + len(points)] = 1.0, points
    return levers


def _products(levers: Floats) -> Floats:
    return np.asarray((levers[:, None] * levers).reshape(16, -1))


class AnyAngle:
    """Planes are flat arrays of centre strain, curvature, and the gradient's angle in radians."""

    def __init__(self, fibres: Fibres) -> None:
        self._table, self._core = fibres.table, slice(fibres.core_start, None)
        self._levers, self._weights = _levers(fibres.nodes[:3]), fibres.nodes[3:6].T.copy()
        self._products = np.concatenate([_products(self._levers), fibres.nodes[6:]])
        self._bars = []
        for bars in fibres.bar_sets:
            levers = _levers(bars.at.T)
            self._bars.append((bars.table, levers.T.copy(), bars.group.area * _products(levers)))

    def _blocks(self, count: int) -> list[slice]:
        size = max(BLOCK // self._levers.shape[1], 16)
        return [slice(start, start + size) for start in range(0, count, size)]

    def axial(self, centre: Floats, curvature: Floats, angle: Floats) -> Floats:
        """The axial force, and its rates of change with the centre strain and with the curvature."""
        toward = np.array([np.sin(angle), np.cos(angle), np.ones(len(angle))])
        plane = np.concatenate([centre[None], toward * curvature])
        concrete, steel = np.empty((5, len(centre))), np.zeros((5, len(centre)))
        for block in self._blocks(len(centre)):
            place, weights = self._levers.T @ (plane[:, block] / STRAIN_STEP), self._weights @ toward[:, block]
            stress, first, _ = self._table.at(place, self._core, twice=False)
            stress *= weights
            concrete[0, block], concrete[1:, block] = np.einsum("jn,jn->n", first, weights), self._levers @ stress
            for law, levers, products in self._bars:
                stress, tangent = law.at(levers @ plane[:, block])
                steel[0, block] += products[0] @ stress
                steel[1:, block] += products[:4] @ tangent
        concrete /= curvature
        concrete[0] *= STRAIN_STEP
        total = concrete + steel
        total[2] = np.einsum("in,in->n", total[2:], toward) - concrete[0] / curvature
        return total[:3]

    def integrate(self, centre: Floats, curvature: Floats, angle: Floats) -> tuple[Floats, Floats]:
        """The integrals of the stress times 1, u and v; and (3, 3, planes), of the tangent times each pair of those."""
        count, sin, cos = len(centre), np.sin(angle), np.cos(angle)
        turn = np.zeros((3, 4, count))
        turn[0, 0], turn[1, 1], turn[1, 2], turn[1, 3], turn[2, 1], turn[2, 2] = 1.0, sin, cos, 1.0, cos, -sin
        plane = turn[1] * curvature
        plane[0] = centre
        concrete, steel = np.empty((22, count)), np.zeros((20, count))
        for block in self._blocks(count):
            place, weights = self._levers.T @ (plane[:, block] / STRAIN_STEP), self._weights @ turn[1, 1:, block]
            stress, first, second = self._table.at(place, self._core, twice=True)
            stress *= weights
            first *= weights
            concrete[:4, block], concrete[4:21, block] = self._levers @ first, self._products @ stress
            concrete[21, block] = np.einsum("jn,jn->n", second, weights)
            for law, levers, products in self._bars:
                stress, tangent = law.at(levers @ plane[:, block])
                steel[:4, block] += products[:4] @ stress
                steel[4:, block] += products @ tangent

        concrete /= curvature
        forces = np.einsum("ain,in->an", turn, concrete[:4] * STRAIN_STEP)
        forces[1] -= concrete[21] * STRAIN_STEP**2 / curvature
        half = np.einsum("ain,ijn->ajn", turn, (concrete[4:20] + steel[4:]).reshape(4, 4, count))
        stiffness = np.einsum("ajn,bjn->abn", half, turn)
        # Integrating a factor u by parts leaves the concrete's own forces.
        by_parts = forces / curvature
        stiffness[1] -= by_parts
        stiffness[:, 1] -= by_parts
        stiffness[2, 2] += concrete[20]
        return forces + np.einsum("ain,in->an", turn, steel[:4]), stiffness


@lru_cache(maxsize=32)
def any_angle(fibres: Fibres) -> AnyAngle:
    return AnyAngle(fibres)
