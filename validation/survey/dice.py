"""Seeded choices."""

import random
from collections.abc import Mapping
from typing import Any

Table = dict[str, Any]


class Dice(random.Random):
    def chance(self, share: float) -> bool:
        return self.random() < share

    def weighted(self, weights: Mapping[Any, float]) -> Any:
        return self.choices(list(weights), list(weights.values()))[0]

    def between(self, least: float, greatest: float, step: int = 1) -> int:
        """Rounded as a drawing would be."""
        return max(round(self.uniform(least, greatest) / step), 1) * step

    def some(self, share: float, **keys: Any) -> Table:
        """Each of the keys with that chance."""
        return {key: value for key, value in keys.items() if self.chance(share)}

    def perhaps(self, share: float, **keys: Any) -> Table:
        """All of the keys with that chance, or none."""
        return keys if self.chance(share) else {}
