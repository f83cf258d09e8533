"""The seats on which spans end, against a code's least length."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from codes.base.check import Check
from codes.base.facts import BridgeFacts, SupportFacts
from codes.base.seismic import SeismicCode
from codes.base.working import Rule
from codes.common.abutments import worse_abutment
from sections.text import Text

SKEW_RULE = Text("the code's further rule for a skew deck is not built in")


def unchecked_seat(code: SeismicCode, missing: str) -> Check:
    title = Text("Seat length")
    return Check(
        name="seat_length", title=title, citation=code.citations["seat_length"], kind="length", missing=missing
    )


def seat_check(code: SeismicCode, support: SupportFacts, working: Sequence[Rule], lacking: str = "site") -> Check:
    """`working` ends with the least length; it is empty for want of the `lacking` key."""
    check = replace(unchecked_seat(code, lacking), member=support.name, capacity=support.seat)
    if not working:
        return check
    least, missing = working[-1], None if support.seat else support.seat_key
    return replace(check, citation=least.citation, demand=least.value, rules=tuple(working), missing=missing)


def each_seat(bridge: BridgeFacts, check_at: Callable[[int], Check]) -> list[Check]:
    """The worse abutment, then each bent on which spans end. `check_at` takes a place among the supports."""
    ends = [check_at(place) for place, one in enumerate(bridge.supports) if one.is_abutment]
    between = [check_at(place) for place, one in enumerate(bridge.supports) if one.has_seat and not one.is_abutment]
    return [*worse_abutment(ends), *between]
