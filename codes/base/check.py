"""One check, and the verdict on many."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, Protocol

from codes.base.evidence import Citation, Evidence
from codes.base.loading import SectionLoad
from codes.base.units import Kind, fixed, si_unit
from codes.base.working import Rule
from sections.copies import replace
from sections.text import Text

Status = Literal["passed", "failed", "not checked"]
Verdict = Literal["passed", "incomplete", "failed"]

_ELSEWHERE = Text("checked elsewhere: {reason}")
_MISSING = Text("needs {key}")
_BOTH = Text("{needs}; {note}")


@dataclass(frozen=True, kw_only=True)
class Check:
    """A demand against a capacity, in N, mm and MPa. With either unknown it is not checked, and `note` says why.

    Attributes:
        name: A stable id.
        member: What was checked, where a bent has several of the kind; the worst stands for them all.
        rules: The workings behind the two figures.
        premises: Rules that are in none of those workings, but on which the figures rest, such as the analysis's.
        missing: The project key whose absence left this unchecked.
        elsewhere: Where the project says that this check, which was not made here, is made.
        load: Where the check is of a section's strength under N and M.
    """

    name: str
    title: Text
    citation: Citation
    kind: Kind
    demand: float | None = None
    capacity: float | None = None
    direction: str | None = None
    member: Text | None = None
    rules: tuple[Rule, ...] = ()
    premises: tuple[Rule, ...] = field(default=(), repr=False)
    missing: str | None = None
    note: Text | None = None
    elsewhere: str | None = None
    load: SectionLoad | None = field(default=None, compare=False, repr=False)

    @property
    def clause(self) -> str:
        return self.citation.clause

    @property
    def evidence(self) -> Evidence:
        """That of the least confirmed rule on which the check rests."""
        return Evidence.weakest({one.evidence for one in self._sources()})

    def _sources(self) -> list[Citation | Rule]:
        return [self.citation, *self.rules, *self.premises]

    def _unconfirmed(self) -> set[Evidence]:
        return {one.evidence for one in self._sources() if not one.confirmed_by}

    @property
    def is_recalled(self) -> bool:
        """Whether it rests on a recalled rule that no office has confirmed."""
        return Evidence.RECALLED in self._unconfirmed()

    @property
    def confirmed_by(self) -> str:
        """The office that has confirmed every rule under it for which the code's own text was not read."""
        office = max([one.confirmed_by for one in self._sources()])
        return "" if not office or self._unconfirmed() & {Evidence.RECALLED, Evidence.SECONDARY} else office

    @property
    def ratio(self) -> float | None:
        """Demand over capacity; infinite where there is a demand and no capacity."""
        if self.demand is None or self.capacity is None:
            return None
        if self.capacity <= 0:
            return math.inf if self.demand > self.capacity else 0.0
        return self.demand / self.capacity

    @property
    def passed(self) -> bool | None:
        return None if (ratio := self.ratio) is None else bool(ratio <= 1 + 1e-12)

    @property
    def status(self) -> Status:
        return "not checked" if self.passed is None else "passed" if self.passed else "failed"

    @property
    def remark(self) -> Text | None:
        if self.elsewhere:
            return _ELSEWHERE.fill(reason=self.elsewhere)
        needs = _MISSING.fill(key=self.missing) if self.missing else None
        return _BOTH.fill(needs=needs, note=self.note) if needs and self.note else needs or self.note

    def unless_failed(self, note: Text | None = None, missing: str | None = None) -> "Check":
        """For a check that leaves out something unsafe: a failure stands, but a pass proves nothing."""
        if self.passed is False:
            return self
        return replace(self, capacity=None, note=note or self.note, missing=missing or self.missing)

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "direction": self.direction,
            "member": self.member and str(self.member),
            "clause": self.clause,
            "evidence": self.evidence.value,
            "demand": fixed(self.demand, self.kind),
            "capacity": fixed(self.capacity, self.kind),
            "unit": si_unit(self.kind),
            "ratio": None if self.ratio == math.inf else self.ratio,  # JSON has no infinity
            "passed": self.passed,
            "status": self.status,
            "missing": self.missing,
            "note": self.remark and str(self.remark),
            "elsewhere": self.elsewhere,
            "rules": [rule.to_dict() for rule in self.rules],
        } | ({"confirmed_by": office} if (office := self.confirmed_by) else {})


def worst(checks: Iterable[Check]) -> Check:
    """The check with the highest ratio; one that was not checked only if none fails."""

    def rank(check: Check) -> tuple[float, float]:
        if (ratio := check.ratio) is None:
            # Among those not checked, the greatest demand or else the least capacity is the one to report.
            return 1 + 1e-12, float(f"{check.demand or -(check.capacity or 0.0):.9g}")
        return float(f"{ratio:.12g}"), 0.0

    found = list(checks)
    return found[0] if len(found) == 1 else max(found, key=rank)


def tally(checks: Iterable[Check]) -> dict[Status, int]:
    counts: dict[Status, int] = {"passed": 0, "failed": 0, "not checked": 0}
    for check in checks:
        counts[check.status] += 1
    return counts


def worst_of_each(checks: Iterable[Check]) -> list[Check]:
    """One check for each name and direction, in the order in which they first came."""
    found: dict[tuple[str, str | None], list[Check]] = {}
    for check in checks:
        found.setdefault((check.name, check.direction), []).append(check)
    return [worst(alike) for alike in found.values()]


def excused(checks: Iterable[Check], elsewhere: Mapping[str, str]) -> tuple[Check, ...]:
    """With the project's reasons on those that were not made. One that was made keeps its result."""
    return tuple(
        replace(check, elsewhere=elsewhere[check.name]) if check.passed is None and check.name in elsewhere else check
        for check in checks
    )


class Judged(Protocol):
    @property
    def passed(self) -> bool | None: ...

    @property
    def elsewhere(self) -> str | None: ...


def verdict_of(checks: Iterable[Judged]) -> Verdict:
    results = {check.passed for check in checks if not check.elsewhere}
    return "failed" if False in results else "passed" if results == {True} else "incomplete"


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    found = set(verdicts)
    return "failed" if "failed" in found else "passed" if found == {"passed"} else "incomplete"
