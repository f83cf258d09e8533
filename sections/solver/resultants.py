"""The forces that a plane of strain gives a section.

By Green's theorem the concrete's stress integrates along the boundary alone, through the antiderivative of its law.
That is exact through the depth, so the forces are smooth in the strain, and it takes any outline at any angle.
"""

import math
from functools import cached_property

import numpy as np

from sections.arrays import Floats
from sections.materials.piecewise_laws import STRAIN_STEP
from sections.solver.any_angle import any_angle
from sections.solver.fibres import Fibres
from sections.solver.lookup import block_size, pieces_at

_SAME_DEPTH, _FAR = 1e-7, 1e6  # mm
_POWERS = np.array([[2.0], [3.0]])
_OPPOSITE = np.array([-1.0, -1.0, 1.0])


class _OneAngle:
    """At a single angle, nodes at one depth act as one, and edges along the gradient drop out.

    On its piece of law, a node's share of each force is a polynomial in the centre strain and the curvature. So one
    product of matrices sums the pieces' coefficients, and the polynomials are worked out only once for each plane.
    """

    def __init__(self, fibres: Fibres, angle: float) -> None:
        sin, cos = math.sin(angle), math.cos(angle)
        turn = np.array([[sin, cos, 1, 0, 0, 0], [cos, -sin, 0, 0, 0, 0], [0, 0, 0, sin, cos, 1]], dtype=float)
        u, v, weight = turn.dot(fibres.nodes[:6])
        rank, kept = u + _FAR * fibres.law_numbers, (np.abs(weight) > 1e-9).nonzero()[0]
        order = kept.take(rank.take(kept).argsort(kind="stable"))
        rank, is_new = rank.take(order), np.ones(len(order), dtype=bool)
        is_new[1:] = rank[1:] - rank[:-1] > _SAME_DEPTH
        starts = is_new.nonzero()[0]
        merged = np.add.reduceat(np.array([weight, weight * v]).take(order, axis=1), starts, axis=1)
        firsts = order.take(starts)
        u, counts = u.take(firsts), np.bincount(fibres.law_numbers.take(firsts)).tolist()

        # A node's weight along the boundary and its shares of ∬ 1, u and u²; then the same, times v.
        shares, edge = np.zeros((2, 4, len(u))), counts[0] + counts[1]
        shares[:, 0, :edge] = merged[:, :edge]
        merged[:, :edge] *= u[:edge]
        shares[:, 1], shares[:, 2], shares[:, 3] = merged, merged * u, merged * (u * u)
        shares[:, 2:, :edge] /= _POWERS
        weights = shares.reshape(8, -1)

        self._levers, self._laws, start = np.empty((len(starts), 3)), [], 0
        self._levers[:, 0], self._levers[:, 1] = 1 / STRAIN_STEP, u / STRAIN_STEP
        for (table, _), count in zip(fibres.laws, counts, strict=True):
            self._laws.append((table, slice(start, start + count)))
            self._levers[start : start + count, 2] = table.offset
            start += count
        squares = np.vecdot(weights, weights).tolist()
        self.is_symmetric: bool = squares[4] <= 1e-20 * squares[1] and squares[5] <= 1e-20 * squares[2]
        """Whether no plane of strain has a moment about u."""
        self._along, self._every, self._block = weights[:4].T, weights.T, block_size(len(starts))

    def _sums(self, planes: Floats, weights: Floats) -> Floats:
        """Of the pieces' coefficients under each column of weights: (planes, 4, columns)."""
        pieces = pieces_at(self._laws, self._levers.dot(planes))
        return np.asarray(pieces.reshape(len(pieces), -1).T.dot(weights).reshape(-1, 4, weights.shape[1]))

    def integrate(self, centre: Floats, curvature: Floats, moments: bool) -> Floats:
        """As `SectionIntegrator.forces` if `moments`, and otherwise as its `axial`; for flat arrays."""
        count, weights = len(centre), self._every if moments and not self.is_symmetric else self._along
        planes = np.empty((3, count))
        planes[0], planes[1], planes[2] = centre, curvature, 1.0
        if count < 2 * self._block:
            sums = self._sums(planes, weights)
        else:
            size = -(-count // (count // self._block))
            blocks = [self._sums(planes[:, start : start + size], weights) for start in range(0, count, size)]
            sums = np.concatenate(blocks)
        by_piece = sums.transpose(1, 2, 0)
        b, a, c = by_piece[0], by_piece[1], by_piece[2]
        total, rise = np.zeros((5 if moments else 3, count)), b[0] * centre
        edge = (c[0] + centre * (a[0] + 0.5 * rise)) / curvature
        total[0] = edge + a[1] + centre * b[1] + curvature * b[2]
        total[1] = (a[0] + rise) / curvature + b[1]
        total[2] = b[2] - edge / curvature
        if moments:
            second = by_piece[3, 0] + centre * (c[0] + 0.5 * centre * (a[0] + rise / 3))
            total[3] = a[2] + centre * b[2] + curvature * b[3] - second / (curvature * curvature)
            if not self.is_symmetric:
                edge = (c[4] + centre * (a[4] + 0.5 * centre * b[4])) / curvature
                total[4] = edge + a[5] + centre * b[5] + curvature * b[6]
        return total


class SectionIntegrator:
    """A section seen along strain gradients: strain = centre strain + curvature × u.

    Strains and curvatures are 2-D arrays of one shape. `angle`, in radians, is a column: one row serves every row of
    those arrays, or else each has its own. Depths such as `top` are columns likewise.
    """

    def __init__(self, fibres: Fibres, angle: Floats) -> None:
        self.fibres = fibres
        self.angle = angle
        self.is_single = len(angle) == 1
        pins, self._toward = fibres.pins, np.ones((len(angle), 3))
        self._toward[:, :1], self._toward[:, 1:2] = np.sin(angle), np.cos(angle)
        reach = self._toward.dot(pins.outward).reshape(len(angle), len(pins.sign), -1)
        self.pin_depths: Floats = reach.max(axis=2) * pins.sign
        self.top, self.core_top = self.pin_depths[:, pins.cover], self.pin_depths[:, pins.crushing.start, None]

    @cached_property
    def _single(self) -> _OneAngle:
        return _OneAngle(self.fibres, self.angle.item())

    @property
    def is_symmetric(self) -> bool:
        """Whether the moment always points along the gradient."""
        return self.is_single and self._single.is_symmetric

    @cached_property
    def lowest_bar(self) -> Floats:
        return np.asarray(self.pin_depths[:, self.fibres.pins.breaking].min(axis=1, keepdims=True))

    @cached_property
    def height(self) -> Floats:
        outline = self.fibres.pins.points[self.fibres.pins.cover.start]
        return np.asarray(self.top + (self._toward * _OPPOSITE).dot(outline.T).max(axis=1, keepdims=True))

    def _each(self, centre: Floats, curvature: Floats) -> tuple[Floats, Floats, Floats]:
        return centre.ravel(), curvature.ravel(), self.angle.repeat(centre.shape[1])

    def axial(self, centre: Floats, curvature: Floats) -> Floats:
        """The axial force, and its rates of change with the centre strain and with the curvature."""
        if self.is_single:
            total = self._single.integrate(centre.ravel(), curvature.ravel(), moments=False)
        else:
            total = any_angle(self.fibres).axial(*self._each(centre, curvature))
        return total.reshape(3, *centre.shape)

    def forces(self, centre: Floats, curvature: Floats) -> Floats:
        """As `axial`, and then the moment's parts along the gradient and across it."""
        if self.is_single:
            total = self._single.integrate(centre.ravel(), curvature.ravel(), moments=True)
        else:
            forces, stiffness = any_angle(self.fibres).integrate(*self._each(centre, curvature))
            total = np.array([forces[0], stiffness[0, 0], stiffness[0, 1], forces[1], forces[2]])
        return total.reshape(5, *centre.shape)
