"""The index of what a heading mentions, against trying the heading on every column."""

import random

from pushover.io.piers.columns import COLUMNS
from pushover.io.tables.headers import _match, _mentions

FORMS = (
    *("{a}", "# {a}", "{a} ({unit})", "{a}（{unit}）", "{a} / [{unit}]", "{a}/{unit}", "{a}_{unit}", "{a}, {unit}"),
    *("{a}{unit}", "{a}{b}", "{a} {b}", "{a} ({b})", "说明 ({a})", "{a}×10^3 ({unit})", "{a}_per_{unit}"),
)


def test_no_column_that_a_heading_names_is_passed_over():
    rng, columns, named = random.Random(1), [one.column for one in COLUMNS], 0
    for form in FORMS * 8:
        a, b = (rng.choice([one.name, *one.aliases]) for one in rng.sample(columns, 2))
        cell = form.format(a=a, b=b, unit=rng.choice(["mm", "m", "kN", "MPa", "kN·m"]))
        found = [column for column in columns if _match(cell, column)[0]]
        assert all(_mentions(cell) & column.names for column in found), cell
        named += bool(found)
    assert named > 4 * len(FORMS)
