"""Where one unit has both abutments, the row of the worse stands for the two."""

from collections.abc import Sequence

from codes.base.check import Check, worst_of_each
from sections.copies import replace
from sections.text import SEMICOLON, Text, joined

_TOO = Text("the {name} fails too, at a ratio of {ratio:.2f}")


def worse_abutment(checks: Sequence[Check]) -> list[Check]:
    """One row for each name and direction. It names the other abutment if that fails as well."""
    found = []
    for row in worst_of_each(checks):
        alike = (one for one in checks if (one.name, one.direction) == (row.name, row.direction))
        others = worst_of_each(one for one in alike if one.passed is False and one.member != row.member)
        notes = [_TOO.fill(name=one.member, ratio=one.ratio) for one in others]
        found.append(replace(row, note=joined([row.note, *notes], SEMICOLON)) if notes else row)
    return found
