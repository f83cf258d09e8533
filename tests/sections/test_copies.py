"""The quick `replace` against the standard library's."""

import dataclasses
import pickle
from dataclasses import dataclass
from functools import cached_property

import pytest

from sections.copies import replace


@dataclass(frozen=True)
class Plate:
    width: float
    depth: float = 2.0

    @cached_property
    def area(self):
        return self.width * self.depth


@dataclass(frozen=True)
class Guarded(Plate):
    def __post_init__(self):
        if self.width < 0:
            raise ValueError("negative")


@dataclass(frozen=True, slots=True)
class Slotted:
    width: float


@pytest.mark.parametrize("kind", [Plate, Guarded, Slotted])
def test_a_copy_is_that_of_the_standard_library(kind):
    first = kind(1.0)
    copy, expected = replace(first, width=3.0), dataclasses.replace(first, width=3.0)
    assert (copy, hash(copy), pickle.loads(pickle.dumps(copy))) == (expected, hash(expected), expected)
    assert first == kind(1.0)
    with pytest.raises(dataclasses.FrozenInstanceError):
        copy.width = 4.0
    with pytest.raises(TypeError):
        replace(first, widht=3.0)


def test_a_copy_forgets_what_was_cached_and_is_guarded():
    first = Plate(1.0)
    assert (first.area, replace(first, width=3.0).area) == (2.0, 6.0)
    with pytest.raises(ValueError, match="negative"):
        replace(Guarded(1.0), width=-1.0)
