"""Why two methods give different capacities. A cause is named only if it accounts for at least half of the gap."""

from collections.abc import Iterable
from typing import NamedTuple

Cause = tuple[str | None, str]  # its name, and the figures that show it
_ENOUGH = 0.5


class Effect(NamedTuple):
    """`share` is the part of the gap that it accounts for."""

    share: float
    name: str
    evidence: str


def cause_among(effects: Iterable[Effect]) -> Cause:
    found: dict[str, Effect] = {}
    for effect in effects:
        if effect.share >= _ENOUGH:
            return effect.name, effect.evidence
        if effect.share > 0.1:  # two measures of one cause do not add up
            found[effect.name] = max(effect, found.get(effect.name, effect))
    evidence = "; ".join(f"{one.share:.0%}: {one.evidence}" for one in found.values())
    is_explained = sum(one.share for one in found.values()) >= _ENOUGH
    return "several of the other causes together" if is_explained else None, evidence
