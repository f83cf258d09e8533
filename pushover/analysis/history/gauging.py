"""The gauges on each support, and the reading of what they found."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from pushover.analysis.bending import bow_of, moments_along
from pushover.analysis.history.results import Extremes, HingeHistory, RowHistory, SupportHistory
from pushover.analysis.history.subject import ShakenRow, ShakenSupport
from pushover.analysis.part_forces import part_forces
from pushover.opensees.gauges import unpack
from pushover.opensees.shaking import ShakeModel, Watched
from pushover.structure.link_laws import Loop, NonlinearLink, Stop
from pushover.structure.parts import Link, Node
from pushover.structure.structure import Responses
from sections.arrays import Floats
from sections.text import Text

_TRACED = ("sway", "shear", "force", "slip", "deck", "contact")
_REACHED = 0.999  # of a strength


def _watched(support: ShakenSupport) -> Watched:
    built, rows = support.built, support.rows
    links = [link for row in rows for link in (*row.links, *row.keys)] + ([support.contact] if support.contact else [])
    nodes = [*(built.joints if built else ()), support.seat, *(row.deck for row in rows)]
    return Watched(list(dict.fromkeys(nodes)), built.recorded if built else (), links, built.shaken if built else ())


def _matrices(support: ShakenSupport, responses: Responses, shares: Floats, size: int) -> dict[Any, Floats]:
    """Each quantity from a row's readings, which are its last axis. Those of a row are keyed with its number."""
    built, still = support.built, np.zeros((2, size))

    def moves(node: Node) -> Floats:
        return responses.displacements[node].T[:2]

    def force(links: Sequence[Link]) -> Floats:
        return sum((responses.link_forces[link].T[:2] for link in links), still)

    found: dict[Any, Any] = {"sway": np.zeros((0, 2, size)), "forces": np.zeros((0, 2, 5, size)), "shear": still}
    if built:
        turn = np.array([built.cap.placement.vector(1, 0)[:2], built.cap.placement.vector(0, 1)[:2]])
        found["sway"] = np.array([turn @ moves(joint) for joint in built.joints])
        ends = np.array([responses.end_forces[one].transpose(1, 2, 0)[:, [0, 1, 2, 5, 4]] for one in built.columns])
        found |= {"forces": ends, "shear": -ends[:, 0, 1:3].sum(axis=0)}
        found |= {part: part_forces(part, built, responses).transpose(1, 2, 0) for part in built.parts}
        for one in built.bowing:
            moments = moments_along(one, built, responses)
            found["bending", one] = np.array([moments, bow_of(one[0], moments)])
    found["footings"] = np.reshape([one.forces(responses).T for one in built.footings] if built else [], (-1, 5, size))
    found["reaction"] = total = force([link for row in support.rows for link in (*row.links, *row.keys)])
    for order, (row, share) in enumerate(zip(support.rows, shares, strict=True)):
        whole = force((*row.links, *row.keys))
        own = {"force": force(row.links), "key": force(row.keys)[0], "with_keys": whole, "deck": moves(row.deck)}
        own |= {"passed_on": whole - share[:, None] * total, "slip": moves(row.deck) - moves(support.seat)}
        found |= {(name, order): matrix for name, matrix in own.items()}
    if len(support.rows) > 1 or not built:
        found["joint"] = moves(support.rows[-1].deck) - (moves(support.rows[0].deck) if built else still)
    if contact := support.contact:
        found["contact"] = -np.array(contact.axes.vector(0, 1)[:2]) @ force([contact])
        if not built:
            found["reaction"] = total + force([contact]) * (1 if contact.nodes[0] is support.seat else -1)
    return found


class SupportGauges:
    """`traced` and `pairs` are the whole model's lists, to which it adds its own."""

    def __init__(
        self, model: ShakeModel, support: ShakenSupport, shares: Floats, traced: list[int], pairs: list[list[int]]
    ) -> None:
        places, responses = model.unit_responses(_watched(support))
        matrices = _matrices(support, responses, shares, len(places))
        number = model.add_gauges(places, np.vstack([own.reshape(-1, len(places)) for own in matrices.values()]))
        self.support, self.numbers, self.traces, self.pairs = support, {}, {}, {}
        for key, matrix in matrices.items():
            count = math.prod(matrix.shape[:-1])
            self.numbers[key], number = number + np.arange(count).reshape(matrix.shape[:-1]), number + count
            if (key[0] if type(key) is tuple else key) in _TRACED:
                self.traces[key] = len(traced) + np.arange(count).reshape(matrix.shape[:-1])
                traced += self.numbers[key].ravel().tolist()
        footings = self.numbers["footings"]
        paired = {"sway": self.numbers["sway"], "footings": np.stack([footings[:, 1:3], footings[:, 3:]], axis=-1)}
        paired |= {name: np.array([self.numbers[name, n] for n in range(len(shares))]) for name in ("slip", "force")}
        for name, own in paired.items():
            self.pairs[name] = len(pairs) + np.arange(own.size // 2).reshape(own.shape[:-1])
            pairs += own.reshape(-1, 2).tolist()

    def read(
        self, found: dict[str, Any], hinges: Sequence[dict[str, Any]], name: Text | str, place: int, number: int | None
    ) -> SupportHistory:
        """`found` has its lists as arrays."""

        def extremes(key: object) -> Extremes:
            trace = found["traces"][self.traces[key]] if key in self.traces else None
            return Extremes._make([*(np.asarray(own[self.numbers[key]]) for own in found["extremes"]), trace])

        def row(order: int, own: ShakenRow) -> RowHistory:
            every = {key: extremes((key, order)) for key in ("force", "key", "with_keys", "passed_on", "slip", "deck")}
            travel, force = (float(found["resultants"][self.pairs[key][order]]) for key in ("slip", "force"))
            key = own.keys[0].laws[0] if own.keys else None
            reach = key.gap + key.strength / key.stiffness if isinstance(key, Stop) and key.strength else math.inf
            return RowHistory(
                **every,
                travel=travel,
                slid=any(_slid(link, every["force"].total, force) for link in own.links),
                has_keys=bool(own.keys),
                key_yield=max(0.0, float(every["slip"].total[0]) - reach),
            )

        built, sites = self.support.built, self.support.hinges.values()
        return SupportHistory(
            name=name,
            place=place,
            number=number,
            **{key: extremes(key) for key in ("sway", "shear", "forces", "footings", "reaction")},
            resultant=float(found["resultants"][self.pairs["sway"]].max(initial=0.0)),
            parts={part: extremes(part) for part in built.parts} if built else {},
            bending={one: extremes(("bending", one)) for one in built.bowing} if built else {},
            footing_senses=found["correlations"][self.pairs["footings"]],
            rows=tuple(row(*own) for own in enumerate(self.support.rows)),
            joint=extremes("joint") if "joint" in self.numbers else None,
            contact=extremes("contact") if "contact" in self.numbers else None,
            hinges=tuple(
                HingeHistory(site=site, **(own | {"loop": unpack(own["loop"])} if "loop" in own else own))
                for site, own in zip(sites, hinges, strict=True)
            ),
        )


def _slid(link: Link, forces: Floats, resultant: float) -> bool:
    if not isinstance(link, NonlinearLink):
        return False
    return any(
        isinstance(law, Loop) and max(resultant * link.is_coupled, forces[spring.dof - 1]) > _REACHED * law.strength
        for spring, law in zip(link.springs, link.laws, strict=True)
    )
