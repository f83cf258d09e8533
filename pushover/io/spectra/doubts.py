"""Which doubts about a spectrum's file leave it readable, with a warning. Any other doubt is a refusal."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import TypeVar

from pushover.core.errors import InputError
from pushover.io.spectra.headings import read_heading, unit_named
from pushover.io.spectra.layout import STATED_FREQUENCY, SpectrumLayout
from pushover.io.spectra.qualifiers import read_qualifiers, scale_factor
from pushover.io.text.quantities import plain_text

_ACCELERATION = re.compile(r"(\d*\.?\d+) ?(gal|[cm]?m/s\^?2)(?![a-z\d])", re.IGNORECASE)
_AMPLIFICATION = re.compile(r"(?:β[a-z]*|放大系数)[ =:为]*(\d*\.?\d+)(?![\d.]| ?%)")
_WAVES = re.compile(r"(?i)wave velocity")
_PEAK_OVER_PGA = (0.9, 4.0)
_USUAL_AMPLIFICATION = (2.0, 3.0)

T = TypeVar("T")


@dataclass(frozen=True)
class Doubts:
    reasons: list[str] = field(default_factory=list)

    def allowing(self, strict: Callable[[], T], plain: Callable[[], T]) -> T:
        """The strict reading; or else the plain one, keeping the reason that the strict one was refused."""
        try:
            return strict()
        except InputError as doubt:
            try:
                found = plain()
            except InputError:
                raise doubt from None
            self.reasons.append(doubt.reason)
            return found


def with_header_as_title(layout: SpectrumLayout) -> SpectrumLayout:
    """Among spaces, two unknown words above the numbers may be a title. Not if they speak of something else."""
    if not layout.loose or len(layout.headings) != 2:
        return layout
    first, second = layout.headings
    if scale_factor(title := f"{first.text} {second.text}"):
        return replace(layout, headings=[read_heading("")] * 2, titles=[*layout.titles, title])
    if first.role not in (None, "period") or second.role not in (None, "acceleration"):
        return layout
    if any(heading.normalised or heading.unknown for heading in layout.headings):
        return layout
    return replace(layout, headings=[read_heading("")] * 2, titles=[*layout.titles, title])


def without_factor(title: str, peak: float) -> str:
    """放大系数 also names a spectrum of β, which peaks at 2 or more. Over lesser numbers it is a scale factor."""
    return title.replace("放大系数", "") if scale_factor(title) and peak < _USUAL_AMPLIFICATION[0] else title


def without_parameters(title: str, peak: float, damping: float) -> str:
    """Without the site's own figures, where the column's `peak` shows that they do not describe its numbers."""

    def acceleration(found: re.Match[str]) -> str:
        unit = unit_named(found[2])
        in_g = float(found[1]) * unit.size if unit else 0.0
        return "" if _PEAK_OVER_PGA[0] * in_g <= peak <= _PEAK_OVER_PGA[1] * in_g else found[0]

    def amplification(found: re.Match[str]) -> str:
        usual = _USUAL_AMPLIFICATION[0] <= float(found[1]) <= _USUAL_AMPLIFICATION[1]
        return "" if usual and not math.isclose(float(found[1]), peak, rel_tol=0.1) else found[0]

    title = _WAVES.sub("", _AMPLIFICATION.sub(amplification, _ACCELERATION.sub(acceleration, plain_text(title[:500]))))
    title = STATED_FREQUENCY.sub("", title)
    dampings = read_qualifiers(title).dampings
    if dampings and max(dampings) < damping:  # a spectrum for less damping errs on the safe side
        return re.sub(r"(?i)damp\w*|阻尼比?|[ζξ]|\bzeta|\bxi", "", title)
    return title
