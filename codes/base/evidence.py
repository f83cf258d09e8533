"""Where a rule comes from, how well that is confirmed, and the constants that a user may therefore replace."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from types import ModuleType

from sections.text import Text, TranslatedError


class Evidence(StrEnum):
    """From best confirmed to least."""

    TEXT = "text"  # read in the code's own wording
    SECONDARY = "secondary"  # read in a source that quotes or implements the code
    DERIVED = "derived"  # mechanics or a convention of this program, not a clause
    RECALLED = "recalled"  # from memory, the clause number included

    @staticmethod
    def weakest(statuses: Iterable["Evidence"]) -> "Evidence":
        return max(statuses, key=_BEST_FIRST.index)


_BEST_FIRST = tuple(Evidence)


@dataclass(frozen=True, slots=True)
class Citation:
    """`evidence` is always this program's own. An office that has compared the rule with the code is `confirmed_by`.

    Attributes:
        name: Of its entry in the code's checklist, if it has one.
    """

    clause: str
    evidence: Evidence
    name: str = field(default="", compare=False)
    confirmed_by: str = ""


STATICS = Citation("statics", Evidence.DERIVED)


@dataclass(frozen=True, slots=True)
class Constant:
    """A number of a code that a project may replace, by `name`, with any value from `least` to `greatest`.

    Unless stated, those bounds are a quarter of and four times the default: wide, but a slip of units is caught.
    """

    name: str
    default: float
    meaning: Text
    unit: str = ""
    least: float | None = None
    greatest: float | None = None

    @property
    def bounds(self) -> tuple[float, float]:
        return (
            self.default / 4 if self.least is None else self.least,
            self.default * 4 if self.greatest is None else self.greatest,
        )

    def value(self, overrides: "Overrides") -> float:
        """In `unit`."""
        return overrides.get(self.name, self.default)


Overrides = Mapping[str, float]


def constants_of(*modules: ModuleType) -> tuple[Constant, ...]:
    """Every constant that these modules declare."""
    return tuple(value for module in modules for value in vars(module).values() if isinstance(value, Constant))


class RuleError(TranslatedError, ValueError):
    """A rule was asked for something outside its range."""
