"""Forces and stiffness where each plane of strain has a gradient in a direction of its own.

Everything is summed against the nodes' fixed 1, x, y and r, and only the sums are turned into 1, u and v.
"""

from functools import lru_cache

import numpy as np

from sections.arrays import Floats
from sections.materials.piecewise_laws import STRAIN_STEP
from sections.solver.fibres import Fibres
from sections.solver.lookup import block_size, pieces_at

_FARTHEST = 1e9  # steps of strain, beyond any table, to which a search that has strayed is held


class AnyAngle:
    """Planes are flat arrays of centre strain, curvature, and the gradient's angle in radians."""

    def __init__(self, fibres: Fibres) -> None:
        nodes, self._laws = fibres.nodes, fibres.laws
        edge, bars = self._edge, self._bars = slice(fibres.bar_start), slice(fibres.bar_start, None)
        levers = np.concatenate([np.ones((1, nodes.shape[1])), nodes[:3]])
        products = (levers[:, None] * levers).reshape(16, -1)
        self._levers, self._weights = levers.T.copy(), nodes[3:6, edge].T.copy()
        self._products = np.concatenate([products[:, edge], nodes[6:, edge]])
        self._bar_products = products[:, bars] * nodes[5, bars]

    def _blocks(self, count: int) -> list[slice]:
        size = block_size(len(self._levers))
        return [slice(start, start + size) for start in range(0, count, size)]

    def _laws_at(self, plane: Floats, twice: bool) -> tuple[Floats, Floats, Floats, Floats]:
        """The stress at every node; the concrete's integral, and its second if `twice`; and the bars' tangent."""
        strain = self._levers.dot(plane)
        place = (strain / STRAIN_STEP).clip(-_FARTHEST, _FARTHEST)
        for law, nodes in self._laws:
            place[nodes] += law.offset
        pieces = pieces_at(self._laws, place)
        stress = pieces[..., 0] * strain
        stress += pieces[..., 1]
        _, a, c, d = pieces[self._edge].transpose(2, 0, 1)
        strain = strain[self._edge]
        first = second = stress[self._edge] + a
        if twice:
            second = first + a
            second *= strain
            second *= 1 / 6
            second += c
            second *= strain
            second += d
        first *= strain
        first *= 0.5
        first += c
        return stress, first, second, pieces[self._bars, :, 0].copy()

    def axial(self, centre: Floats, curvature: Floats, angle: Floats) -> Floats:
        """The axial force, and its rates of change with the centre strain and with the curvature."""
        toward = np.array([np.sin(angle), np.cos(angle), np.ones(len(angle))])
        plane = np.concatenate([centre[None], toward * curvature])
        concrete, steel = np.empty((5, len(centre))), np.zeros((5, len(centre)))
        for block in self._blocks(len(centre)):
            stress, first, _, tangent = self._laws_at(plane[:, block], twice=False)
            weights = self._weights @ toward[:, block]
            concrete[0, block] = np.einsum("jn,jn->n", first, weights)
            concrete[1:, block] = self._products[:4] @ (stress[self._edge] * weights)
            steel[0, block] = self._bar_products[0] @ stress[self._bars]
            steel[1:, block] = self._bar_products[:4] @ tangent
        concrete /= curvature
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
            stress, first, second, tangent = self._laws_at(plane[:, block], twice=True)
            weights = self._weights @ turn[1, 1:, block]
            first *= weights
            concrete[:4, block] = self._products[:4] @ first
            concrete[21, block] = np.einsum("jn,jn->n", second, weights)
            weights *= stress[self._edge]
            concrete[4:21, block] = self._products @ weights
            steel[:4, block] = self._bar_products[:4] @ stress[self._bars]
            steel[4:, block] = self._bar_products @ tangent

        concrete /= curvature
        forces = np.einsum("ain,in->an", turn, concrete[:4])
        forces[1] -= concrete[21] / curvature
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
