"""What checks and views call the parts of a bent."""

from functools import cache

from sections.text import Text

DIRECTION_NAMES = {"transverse": Text("transverse"), "longitudinal": Text("longitudinal")}
END_NAMES = {"base": Text("base"), "top": Text("top")}
END_NAMES |= {"left": Text("left end"), "right": Text("right end")}


@cache
def column_name(number: int) -> Text:
    return Text("column {number}").fill(number=number)


def pile_name(number: int) -> Text:
    """Of a column's own pile."""
    return Text("pile {number}").fill(number=number)


@cache
def hinge_name(column: int, end: str) -> Text:
    return Text("{column} {end}").fill(column=column_name(column), end=END_NAMES[end])


def storey_name(column: int, storey: int) -> Text:
    return Text("{column}, storey {storey}").fill(column=column_name(column), storey=storey)


def tie_beam_name(number: int, span: int) -> Text:
    return Text("tie beam {number}, span {span}").fill(number=number, span=span)


def end_name(member: Text, end: str) -> Text:
    """Of a storey, a segment or a tie beam, whose ends need not be the pier's."""
    ends = {"base": Text("bottom"), "top": Text("top", context="names")}
    return Text("{member}, {end}").fill(member=member, end=(END_NAMES | ends)[end])


def abutment_name(place: int) -> Text:
    return Text("last abutment") if place else Text("first abutment")


def unit_name(unit: int) -> Text:
    """`unit` counts from 0."""
    return Text("unit {number}").fill(number=unit + 1)


SIDE_NAMES = {"back": Text("back row"), "ahead": Text("row ahead")}


def row_name(support: Text, side: str | None) -> Text:
    return Text("{support}, {side}").fill(support=support, side=SIDE_NAMES[side]) if side else support
