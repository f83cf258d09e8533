"""The ground motion at a bridge."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from itertools import pairwise
from typing import Any

from codes.base.hazard import IN_G, Hazard, SiteError
from codes.base.seismic import SeismicCode
from codes.catalogue import SEISMIC_CODES
from pushover.core.errors import InputError, choices
from pushover.model.guards import positive
from sections.text import SEMICOLON, Text, as_text, joined

MAX_SPECTRUM_POINTS = 20_000
# Above any mapped value in g, and below nearly any in m/s².
_GREATEST = {"pga": 1.5, "ss": 4.0, "s1": 1.6}
_GREATEST_ORDINATE = 4.5
_RANGES = {"damping": (0.005, 0.3), "characteristic_period": (0.1, 3), "ci_e1": (0.1, 3), "ci_e2": (0.1, 4)}

_TOO_GREAT = Text("exceeds {greatest:g}, and {unit}")
_ABOVE_SS = Text("exceeds ss, which no site's does; it {unit}")
_OUT_OF_RANGE = Text("must be from {least:g} to {greatest:g}")
_COUNT = Text("must have from 2 to {most:,} points of period and acceleration")
_POINT = Text("point {number} ({period:g} s, {acceleration:g})")
_NOT_POSITIVE = Text("{point} is negative or zero; periods start from 0, accelerations above it")
_TOO_STRONG = Text("{point} exceeds {greatest:g}; the acceleration {unit}")
_UNSORTED = Text("is not sorted: point {number} has {after:g} s after {before:g} s; periods must rise")
_FOREIGN = Text("is not a key of {code}, but of {others}")


@dataclass(frozen=True, kw_only=True)
class Site:
    """Accelerations are in g and periods in seconds. Each code reads its own keys, and refuses the others.

    Attributes:
        zone_period: Tg on the Chinese zoning map, for class II ground.
        category: The bridge's under JTG and CJJ; under AASHTO, the SDC in place of the one derived.
        spectrum: (period, acceleration) points in place of the code's: E2 under JTG and CJJ.
        spectrum_e1: The same for E1.
        characteristic_period: The site's own Tg, in place of the table's.
        ci_e1: The importance factor Ci, in place of the category's; `ci_e2` likewise.
        further: The keys of a registered code that are none of these.
        warnings: Of what is doubtful in the spectra's files.
    """

    pga: float | None = None
    site_class: str | None = None
    zone_period: float | None = None
    category: str | None = None
    ss: float | None = None
    s1: float | None = None
    damping: float = 0.05
    spectrum: Sequence[tuple[float, float]] | None = None
    spectrum_e1: Sequence[tuple[float, float]] | None = None
    characteristic_period: float | None = None
    ci_e1: float | None = None
    ci_e2: float | None = None
    further: Mapping[str, float | str] = field(default_factory=dict, hash=False)
    warnings: tuple[Text, ...] = field(default=(), compare=False)

    def __post_init__(self) -> None:
        positive(pga=self.pga, ss=self.ss, s1=self.s1, zone_period=self.zone_period)
        for key, greatest in _GREATEST.items():
            if (self.get(key) or 0) > greatest:
                raise InputError(_TOO_GREAT.fill(greatest=greatest, unit=IN_G), key)
        if self.pga and self.ss and self.pga > self.ss:
            raise InputError(_ABOVE_SS.fill(unit=IN_G), "pga")
        for key, (least, greatest) in _RANGES.items():
            if self.get(key) is not None and not least <= self.get(key) <= greatest:
                raise InputError(_OUT_OF_RANGE.fill(least=least, greatest=greatest), key)
        for key in ("spectrum", "spectrum_e1"):
            if self.get(key) is not None:
                _check_points(key, self.get(key))

    def get(self, key: str) -> Any:
        """None for a key that was left out."""
        return self.further[key] if key in self.further else getattr(self, key, None)

    @property
    def in_place_of_tables(self) -> dict[str, float]:
        """The numbers given here that the code would otherwise supply, by their keys in the project."""
        given = {"ci_e1": self.ci_e1, "ci_e2": self.ci_e2, "characteristic_period": self.characteristic_period}
        return {f"site.{key}": value for key, value in given.items() if value is not None}

    def hazard(self, code: SeismicCode) -> Hazard:
        keys = [one for one in fields(self) if one.name not in ("further", "warnings")]
        given = [one.name for one in keys if self.get(one.name) != one.default]
        for key in (*given, *self.further):
            if key not in code.site_keys:
                others = joined(name for name, other in SEISMIC_CODES.items() if key in other.site_keys)
                raise InputError(_FOREIGN.fill(code=code.name, others=others or Text("none")), key)
        try:
            hazard = code.hazard(self)
        except SiteError as error:
            known = choices(str(self.get(error.key)), error.known) if error.known else None
            raise InputError(joined([as_text(error), known], SEMICOLON), error.key) from None
        return replace(hazard, warnings=(*self.warnings, *hazard.warnings)) if self.warnings else hazard


def _check_points(key: str, points: Sequence[tuple[float, float]]) -> None:
    if not 2 <= len(points) <= MAX_SPECTRUM_POINTS:
        raise InputError(_COUNT.fill(most=MAX_SPECTRUM_POINTS), key)
    for number, (period, acceleration) in enumerate(points, 1):
        if not (0 <= period < math.inf and 0 < acceleration <= _GREATEST_ORDINATE):
            point = _POINT.fill(number=number, period=period, acceleration=acceleration)
            reason = _TOO_STRONG if acceleration > _GREATEST_ORDINATE else _NOT_POSITIVE
            raise InputError(reason.fill(point=point, greatest=_GREATEST_ORDINATE, unit=IN_G), key)
    for number, ((before, _), (after, _)) in enumerate(pairwise(points), 2):
        if after <= before:
            raise InputError(_UNSORTED.fill(number=number, after=after, before=before), key)
