"""What a code asks of the ground motions of a time history, and the checks that follow."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from codes.base.check import Check
from codes.base.evidence import Citation, Constant, Evidence, Overrides
from codes.base.facts import Findings
from sections.text import Text

RECORD_CHECKS = ("record_count", "record_match", "record_correlation")
# Where a code gives no number, records this much weaker than the spectrum are not taken to stand for it.
_SHORTFALL = 0.1
_CONVENTION = Citation("the records' mean spectrum", Evidence.DERIVED)

_COUNT = Text("Number of records")
_MATCH = Text("Records' departure from the spectrum")
_MEAN = Text("Records' mean shortfall from the spectrum")
_CORRELATION = Text("Correlation between records")
_AT = Text("{name} at {period:.3g} s")
_PERIOD = Text("at {period:.3g} s")
_BETWEEN = Text("{one} and {other}")
_FEW = Text("{clause} asks for at least {least:g} records, and there are {count}")
_UNLIKE = Text(
    "{name} has {found:.3g} g at {period:.3g} s, where the spectrum has {wanted:.3g} g; {clause} allows {share:.0%} "
    'or {margin:g} g. scale = "match" adjusts a record to the spectrum'
)
_WEAK = Text(
    "the records' mean spectrum is {share:.0%} below the site's at {period:.3g} s, so they may understate the demand; "
    "scale or match them to it"
)
_ALIKE = Text("{names} have a correlation of {found:.2f}, and {clause} asks for less than {limit:g}")
_NO_SPECTRUM = Text("with no spectrum, the records are not compared with the site")


@dataclass(frozen=True, kw_only=True)
class RecordFacts:
    """The records of one direction. Spectra are in g at `periods`, which are none where the site has no spectrum.

    Attributes:
        count: Of different motions among them.
        spectra: One for each of `names`.
        correlations: Of each two records, with their names.
    """

    names: Sequence[str]
    count: int
    periods: Sequence[float]
    target: Sequence[float]
    spectra: Sequence[Sequence[float]]
    correlations: Sequence[tuple[float, str, str]]


@dataclass(frozen=True, kw_only=True)
class RecordRules:
    """None where the code gives no number.

    Attributes:
        mean_from: With this many records the demand is their mean; with fewer, their greatest.
        match: At each period each record is within the first as a share of the spectrum, or the second in g.
        correlation: The greatest between any two records in one direction.
    """

    citation: Citation
    least: Constant
    mean_from: Constant
    match: tuple[Constant, Constant] | None
    correlation: Constant | None


def _count(rules: RecordRules, facts: RecordFacts, overrides: Overrides) -> tuple[Check, Text]:
    least, count = rules.least.value(overrides), facts.count
    check = Check(
        name="record_count", title=_COUNT, citation=rules.citation, kind="number", demand=least, capacity=count
    )
    return check, _FEW.fill(clause=rules.citation.clause, least=least, count=count)


def _mean_match(facts: RecordFacts) -> tuple[Check, Text]:
    means = (math.fsum(found) / len(found) for found in zip(*facts.spectra, strict=True))
    share, period = max(
        (1 - mean / wanted, period) for mean, wanted, period in zip(means, facts.target, facts.periods, strict=True)
    )
    warning = _WEAK.fill(share=share, period=period)
    check = Check(
        name="record_match",
        title=_MEAN,
        citation=_CONVENTION,
        kind="number",
        demand=max(share, 0.0),
        capacity=_SHORTFALL if share <= _SHORTFALL else None,  # no clause fails, but nothing is proved either
        member=_PERIOD.fill(period=period),
        note=None if share <= _SHORTFALL else warning,
    )
    return check, warning


def _match(rules: RecordRules, facts: RecordFacts, overrides: Overrides) -> tuple[Check, Text]:
    if not facts.periods:
        unmade = Check(name="record_match", title=_MATCH, citation=rules.citation, kind="acceleration", missing="site")
        return unmade, _NO_SPECTRUM
    if rules.match is None:
        return _mean_match(facts)
    share, margin = (constant.value(overrides) for constant in rules.match)
    _, name, period, found, wanted = max(
        (abs(found - wanted) / max(share * wanted, margin), name, period, found, wanted)
        for name, spectrum in zip(facts.names, facts.spectra, strict=True)
        for period, found, wanted in zip(facts.periods, spectrum, facts.target, strict=True)
    )
    check = Check(
        name="record_match",
        title=_MATCH,
        citation=rules.citation,
        kind="acceleration",
        demand=abs(found - wanted),
        capacity=max(share * wanted, margin),
        member=_AT.fill(name=name, period=period),
    )
    clause = rules.citation.clause
    return check, _UNLIKE.fill(
        name=name, found=found, period=period, wanted=wanted, clause=clause, share=share, margin=margin
    )


def _correlation(citation: Citation, limit: float, facts: RecordFacts) -> tuple[Check, Text]:
    found, one, other = max((abs(found), one, other) for found, one, other in facts.correlations)
    names = _BETWEEN.fill(one=one, other=other)
    check = Check(
        name="record_correlation",
        title=_CORRELATION,
        citation=citation,
        kind="number",
        demand=found,
        capacity=limit,
        member=names,
    )
    return check, _ALIKE.fill(names=names, found=found, clause=citation.clause, limit=limit)


def record_checks(rules: RecordRules, facts: RecordFacts, overrides: Overrides) -> Findings:
    """With a warning for each that does not pass."""
    made = [_count(rules, facts, overrides), _match(rules, facts, overrides)]
    if rules.correlation and facts.correlations:
        made.append(_correlation(rules.citation, rules.correlation.value(overrides), facts))
    return Findings([check for check, _ in made], warnings=[warning for check, warning in made if not check.passed])
