"""`dataclasses.replace`, several times as fast for a record that only stores its fields, as a `Check` does."""

import dataclasses
from functools import cache
from typing import TYPE_CHECKING, Any

__all__ = ["replace"]


@cache
def _stored_fields(kind: type) -> int:
    """How many fields it has; none if making one does more than put them in its `__dict__`."""
    fields = dataclasses.fields(kind)
    is_plain = all(field.init for field in fields) and not hasattr(kind, "__post_init__")
    return len(fields) if is_plain and not hasattr(kind, "__slots__") else 0


def _replace(record: Any, /, **changes: Any) -> Any:
    kind: type = type(record)
    # One entry more is a misspelt field, or a cached property that the copy must not inherit.
    if (count := _stored_fields(kind)) and len(values := record.__dict__ | changes) == count:
        copy: Any = object.__new__(kind)
        object.__setattr__(copy, "__dict__", values)
        return copy
    return dataclasses.replace(record, **changes)


if TYPE_CHECKING:  # which then checks the names and the types of the changes
    from dataclasses import replace
else:
    replace = _replace
