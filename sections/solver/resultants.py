"""The forces that a plane of strain gives a section.

By Green's theorem the concrete's stress integrates along the boundary alone, through the antiderivative of its law.
That is exact through the depth, so the forces are smooth in the strain, and it takes any outline at any angle.
"""

import math
from bisect import bisect_left, bisect_right
from functools import cached_property

import numpy as np

from sections.arrays import Floats
from sections.materials.piecewise_laws import STRAIN_STEP
from sections.solver.any_angle import BLOCK, any_angle
from sections.solver.fibres import Fibres

_FEW = 3000  # nodes times planes, among which it does not pay to look for idle nodes
_SAME_DEPTH, _FAR = 1e-7, 1e7  # mm
_OPPOSITE = np.array([-1.0, -1.0, 1.0])


def _merged(u: Floats, weight: Floats, v: Floats, rank: Floats) -> tuple[Floats, Floats, Floats]:
    """Nodes of one rank as one, from the least: rows of 1 and u; columns of the weight times 1, u and v; the ranks."""
    order = rank.argsort()
    rank = rank.take(order)
    is_new = np.empty(len(u), dtype=bool)
    is_new[0], is_new[1:] = True, rank[1:] - rank[:-1] > _SAME_DEPTH
    starts = is_new.nonzero()[0]
    levers = np.empty((len(starts), 2))
    levers[:, 0], levers[:, 1] = 1.0, u.take(order.take(starts))
    weights = np.add.reduceat(np.array([weight, weight * u, weight * v]).take(order, axis=1), starts, axis=1)
    return levers, weights, rank.take(starts)


class _OneAngle:
    """At a single angle, nodes at one depth act as one, and edges along the gradient drop out.

    Planes are two rows, of centre strain and curvature.
    """

    def __init__(self, fibres: Fibres, angle: float) -> None:
        sin, cos = math.sin(angle), math.cos(angle)
        turn = np.array([[sin, cos, 1, 0, 0, 0], [0, 0, 0, sin, cos, 1], [cos, -sin, 0, 0, 0, 0]], dtype=float)
        u, weight, v = turn.dot(fibres.nodes[:6])
        # The cover's nodes run up and the core's back down, so that those above a neutral axis are together.
        rank, kept = u - _FAR, np.abs(weight) > 1e-9
        rank[fibres.core_start :] *= -1
        levers, self._weights, rank = _merged(*np.array([u, weight, v, rank]).compress(kept, axis=1))
        self._levers, self._ranks = levers / STRAIN_STEP, rank.tolist()
        self._table, self._core_start = fibres.table, bisect_left(self._ranks, 0.0)
        self._bars = []
        for bars in fibres.bar_sets:
            u, _, v = turn[:, :2].dot(bars.at.T)
            self._bars.append((bars.table, *_merged(u, np.full(len(u), bars.group.area), v, u)[:2]))
        self._block = max(BLOCK // len(self._levers), 16)

    @cached_property
    def is_symmetric(self) -> bool:
        """Whether no plane of strain has a moment about u."""
        every = [self._weights, *(weights for _, _, weights in self._bars)]
        return all(weights[2].dot(weights[2]) <= 1e-20 * weights[1].dot(weights[1]) for weights in every)

    def _concrete(self, planes: Floats, moments: bool) -> Floats:
        levers, weights, core = self._levers, self._weights, self._core_start
        if planes.shape[1] * len(levers) > _FEW and planes[1].min() > 0:
            # Nodes below every neutral axis carry nothing.
            reach = max(_FAR + float((planes[0] / planes[1]).max()), 0.0)
            first = bisect_left(self._ranks, -reach)
            loaded = slice(first, bisect_right(self._ranks, reach))
            levers, weights, core = levers[loaded], weights[:, loaded], core - first
        stress, integral, second = self._table.at(levers.dot(planes), slice(core, None), twice=moments)
        total = np.empty((5 if moments else 3, planes.shape[1]))
        weights[0].dot(integral, out=total[0])
        weights[:2].dot(stress, out=total[1:3])
        step = STRAIN_STEP / planes[1]  # the depth over which the strain takes one of the table's steps
        total[0] *= step
        total[2] -= total[0]
        total[1:3] /= planes[1]
        if moments:
            weights[1:].dot(integral, out=total[3:])
            total[3] -= weights[0].dot(second) * step
            total[3:] *= step
        return total

    def integrate(self, planes: Floats, moments: bool) -> Floats:
        """As `SectionIntegrator.forces` if `moments`, and otherwise as its `axial`."""
        count = planes.shape[1]
        if count < 2 * self._block:
            total = self._concrete(planes, moments)
        else:  # in blocks that stay in the processor's cache, each with planes of like neutral axes
            order, size = (planes[0] / planes[1]).argsort(), -(-count // (count // self._block))
            ordered, back = planes.take(order, axis=1), np.empty_like(order)
            back[order] = np.arange(count)
            blocks = [self._concrete(ordered[:, start : start + size], moments) for start in range(0, count, size)]
            total = np.concatenate(blocks, axis=1).take(back, axis=1)
        for law, levers, weights in self._bars:
            size = max(BLOCK // len(levers), 16)
            for start in range(0, count, size):
                stress, tangent = law.at(levers.dot(planes[:, start : start + size]))
                part = total[:, start : start + size]
                part[0] += weights[0].dot(stress)
                part[1:3] += weights[:2].dot(tangent)
                if moments:
                    part[3:] += weights[1:].dot(stress)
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
        pins, self._toward = fibres.pins, np.concatenate([np.sin(angle), np.cos(angle), np.ones(angle.shape)], axis=1)
        sign = np.sign(pins.strain)
        self.pin_depths: Floats = (pins.points.dot(self._toward.T) * sign[:, None, None]).max(axis=1).T * sign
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
            total = self._single.integrate(np.array((centre, curvature)).reshape(2, -1), moments=False)
        else:
            total = any_angle(self.fibres).axial(*self._each(centre, curvature))
        return total.reshape(3, *centre.shape)

    def forces(self, centre: Floats, curvature: Floats) -> Floats:
        """As `axial`, and then the moment's parts along the gradient and across it."""
        if self.is_single:
            total = self._single.integrate(np.array((centre, curvature)).reshape(2, -1), moments=True)
        else:
            forces, stiffness = any_angle(self.fibres).integrate(*self._each(centre, curvature))
            total = np.array([forces[0], stiffness[0, 0], stiffness[0, 1], forces[1], forces[2]])
        return total.reshape(5, *centre.shape)
