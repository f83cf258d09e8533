"""The rules on which a check rests through the analysis of its demand, though its own working shows none of them."""

from collections.abc import Iterable, Iterator, Sequence

from codes.base.check import Check
from codes.base.evidence import Evidence
from codes.base.seismic import SeismicCode
from codes.base.working import Rule, Working
from pushover.analysis.spectrum.results import SpectrumResult
from pushover.analysis.spectrum.supports import SupportStiffness
from pushover.assessment.results import BentResult, CheckResult
from sections.copies import replace
from sections.text import Text

Rows = Sequence[SupportStiffness]

_STATED = {
    "regularity": Text("Regular bridges"),
    "single_mode": Text("Single-mode method"),
    "records": Text("Records of a time history"),
    "squat": Text("Which piers are squat"),
    "ultimate_concrete_strain": Text("Ultimate strain of the confined core"),
}
_OF_THE_SHAKING = ("spectrum", "magnifier", "directions", "isolation")


def _stated(code: SeismicCode, *names: str) -> list[Rule]:
    return [Working().rule(name, _STATED[name], code.citations[name]) for name in names if name in code.citations]


def _doubtful(rules: Iterable[Rule]) -> tuple[Rule, ...]:
    """One of each form, among those not read in the code."""
    wanted = (rule for rule in rules if rule.evidence in (Evidence.RECALLED, Evidence.SECONDARY))
    return tuple({(one.name, one.basis, *((t.formula, t.constant) for t in one.terms)): one for one in wanted}.values())


def _of_the_model(code: SeismicCode, elastic: SpectrumResult, rows: Rows) -> Iterator[Rule]:
    yield from (rule for row in rows for rule in row.rules)
    if elastic.method != "multimode":
        yield from _stated(code, "regularity", "single_mode")
    for level in filter(None, (elastic.e1, elastic.design)):
        yield from level.spectrum.rules
        yield from (rule for rules in level.backfill.values() for rule in rules)
        yield from (rule for one in (level.isolation.rows.values() if level.isolation else ()) for rule in one)


def _of_the_sway(bents: Iterable[BentResult]) -> list[Rule]:
    """The design displacement decides which forces a bent passes on, and so bears on more than its own check."""
    found = (way.sway.computed for bent in bents for way in bent.directions)
    return [rule for computed in found if computed for rule in computed.rules]


def _resting(
    checks: Iterable[Check], code: SeismicCode, model: Sequence[Rule], design: Sequence[Rule]
) -> tuple[Check, ...]:
    under_e1, under_design = _doubtful(model), _doubtful([*model, *design])
    squat, strain = _stated(code, "squat") if model else [], _stated(code, "ultimate_concrete_strain")
    own = {"displacement": _doubtful(squat), "displacement_closed_form": _doubtful([*squat, *strain])}

    def marked(check: Check) -> Check:
        if not (check.direction or any(rule.basis in _OF_THE_SHAKING for rule in check.rules)):
            return check
        premises = under_e1 if check.citation.name == "e1_strength" else under_design
        premises += own.get(check.name, ())
        return replace(check, premises=premises) if premises else check

    return tuple(map(marked, checks))


def with_premises(result: CheckResult, bent_rows: Sequence[Rows], bridge_rows: Sequence[Rows]) -> CheckResult:
    """Each has the rows of bearings of one support; `bridge_rows` is empty where the bents stand alone."""
    code = result.project.rules
    records = _stated(code, "records") if result.history else []
    every = [row for rows in bridge_rows for row in rows]
    whole = list(_of_the_model(code, result.elastic, every)) if result.elastic else []
    bents = []
    for bent, rows in zip(result.bents, bent_rows, strict=True):
        model = list(_of_the_model(code, bent.elastic, rows)) if bent.elastic else whole
        bents.append(replace(bent, checks=_resting(bent.checks, code, model, [*records, *_of_the_sway([bent])])))
    checks = _resting(result.bridge_checks, code, whole, [*records, *_of_the_sway(result.bents)])
    return replace(result, bents=tuple(bents), bridge_checks=checks)
