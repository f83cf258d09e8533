"""Which of a table's columns are the spectrum, with every other column of numbers accounted for."""

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import pairwise

from codes.base.units import GRAVITY
from pushover.core.errors import InputError
from pushover.io.spectra.headings import ABSCISSAE, ROLE_NAMES, Heading, Role, read_heading
from pushover.io.spectra.layout import SpectrumLayout
from pushover.io.spectra.qualifiers import WantedSpectrum, read_qualifiers
from pushover.io.tables.naming import Naming
from pushover.io.tables.numerals import leading_number
from sections.text import Text

PAIRS = 'columns = "period=HEADER,acceleration=HEADER"'
IN_ORDER = Text('columns = "period,acceleration" (or "frequency,acceleration"), and units = "s,g"')

_PLAINEST = {"sa", "s", "a", "accel", "acceleration", "spectralacceleration", "加速度", "谱加速度"}
_CHINESE = re.compile(r"([\u4e00-\u9fff]+)")
_UNIT_RATIOS = (GRAVITY / 1000, GRAVITY / 10, 100.0)  # between g, m/s² and gal


def _is_same_spectrum(pairs: list[tuple[float, float]]) -> bool:
    """In another unit, within the rounding of a printed table."""
    own, other = (sum(values) for values in zip(*pairs, strict=True))
    if not (own and other):
        return False
    peak = max(value for value, _ in pairs)
    converts = any(math.isclose(max(own / other, other / own), ratio, rel_tol=0.01) for ratio in _UNIT_RATIOS)
    return converts and all(abs(value - beside * own / other) <= 0.02 * peak for value, beside in pairs)


def _may_be_spectrum(layout: SpectrumLayout, place: int, acceleration: int) -> bool:
    """Not if it is text, a constant, a count of the rows, or the chosen column in another unit."""
    both = zip(layout.column(acceleration), layout.column(place), strict=True)
    numbers = ((leading_number(own), leading_number(other)) for own, other in both)
    pairs = [(own, other) for own, other in numbers if own is not None and other is not None]
    steps = {after - before for (_, before), (_, after) in pairwise(pairs)}
    return not (steps <= {0} or steps == {1} or _is_same_spectrum(pairs))


@dataclass(frozen=True)
class ColumnFinder:
    """`with_units` are the roles to which the project file gives a unit."""

    naming: Naming
    with_units: Collection[Role]
    wanted: WantedSpectrum

    def is_stated(self, role: str) -> bool:
        return role in (*self.naming.headers, *self.naming.order, *self.with_units)

    def _is_named(self, heading: Heading, role: str) -> bool:
        given = read_heading(self.naming.headers[role])
        return heading.name == given.name and (heading.name != "" or heading.text == given.text)

    def is_abscissa(self, heading: Heading) -> bool:
        named = [role for role in ABSCISSAE if role in self.naming.headers]
        return self._is_named(heading, named[0]) if named else heading.role in ABSCISSAE

    def _is_another(self, heading: Heading) -> bool:
        return self.wanted.mismatch(read_qualifiers(heading.text)) is not None

    def _candidates(self, layout: SpectrumLayout, role: Role) -> list[int]:
        headings = dict(enumerate(layout.headings))
        if role in self.naming.headers:
            given = read_heading(self.naming.headers[role]).text.replace(" ", "").casefold()
            texts = {place: heading.text.replace(" ", "").casefold() for place, heading in headings.items()}
            return (
                [place for place, text in texts.items() if text == given]
                or [place for place, heading in headings.items() if self._is_named(heading, role)]
                or [place for place, text in texts.items() if text.endswith(f"({given})")]
            )
        found = {place: heading for place, heading in headings.items() if heading.role == role}
        # Sa is preferred to a column that has only its unit, such as PGA (g).
        named = [place for place, heading in found.items() if heading.named or read_qualifiers(heading.text)]
        return [place for place in named if not self._is_another(found[place])] or named or list(found)

    def _place(self, layout: SpectrumLayout, role: Role) -> int:
        found = self._candidates(layout, role)
        if len(found) == 1:
            return found[0]
        if found:
            reason = Text("has several columns of {role} (its header is {seen}); pick one with {pairs}")
        elif role == "acceleration" and any(heading.is_motion for heading in layout.headings):
            reason = Text("is a spectrum of displacement or velocity ({seen}); give one of acceleration")
        else:
            reason = Text(
                "has no column headed {role} (its header is {seen}); name them with {pairs}, or in order with {order}"
            )
        seen = layout.header if layout.headed else Text("missing")
        name = ROLE_NAMES[role] if found else self.naming.headers.get(role, ROLE_NAMES[role])
        raise InputError(reason.fill(role=name, seen=seen, pairs=PAIRS, order=IN_ORDER))

    def _require_no_rival(self, layout: SpectrumLayout, places: Mapping[Role, int]) -> None:
        for place, heading in enumerate(layout.headings):
            known = heading.role in (*ABSCISSAE, "motion") or heading.normalised or self._is_another(heading)
            if not known and place not in places.values() and _may_be_spectrum(layout, place, places["acceleration"]):
                raise InputError(
                    Text(
                        "has numbers in column {number} that may be another spectrum (its header is {seen}); pick one "
                        "with {pairs}"
                    ).fill(number=place + 1, seen=layout.header, pairs=PAIRS)
                )

    def plainest_places(self, layout: SpectrumLayout) -> dict[Role, int]:
        """The one column that is headed simply Sa or 加速度, unless another is marked as the wanted spectrum."""
        headings = layout.headings
        names = {place: own.name for place, own in enumerate(headings) if own.role == "acceleration"}
        found = [place for place, name in names.items() if name in _PLAINEST]
        found = found or [place for place, name in names.items() if _PLAINEST & set(_CHINESE.split(name))]
        marked = [
            place for place, own in enumerate(headings) if read_qualifiers(own.text) and not self._is_another(own)
        ]
        # In a text file, numbers under no heading may be the decimals of a number that its comma has split.
        split = layout.grid.delimiter and any(
            not own.text and before.text and any(layout.column(place))
            for place, (before, own) in enumerate(pairwise(headings), 1)
        )
        if len(found) != 1 or (marked and found[0] not in marked) or split or self.naming.order or self.naming.headers:
            return self.places(layout)
        return {"period": self._place(layout, "period"), "acceleration": found[0]}

    def places(self, layout: SpectrumLayout) -> dict[Role, int]:
        """The abscissa's column, then the acceleration's."""
        stated = [role for role in ABSCISSAE if self.is_stated(role)]
        abscissa: Role = "frequency" if "frequency" in stated else "period"
        if self.naming.order or not (layout.headed or self.naming.headers):
            order = self.naming.order or (abscissa, "acceleration")
            if len(order) != len(layout.headings) or not {abscissa, "acceleration"} <= set(order):
                raise InputError(
                    Text(
                        "has {count} columns; list what each holds, with - for one to skip, as in "
                        'columns = "period,-,acceleration"'
                    ).fill(count=len(layout.headings))
                )
            return {abscissa: order.index(abscissa), "acceleration": order.index("acceleration")}
        if not stated and not self._candidates(layout, "period") and self._candidates(layout, "frequency"):
            abscissa = "frequency"
        roles: tuple[Role, Role] = (abscissa, "acceleration")
        places = {role: self._place(layout, role) for role in roles}
        if len(set(places.values())) < 2:
            raise InputError(
                Text("has one column named twice (its header is {seen}); name them with {pairs}").fill(
                    seen=layout.header, pairs=PAIRS
                )
            )
        if "acceleration" not in self.naming.headers:
            self._require_no_rival(layout, places)
        return places
