"""Design spectra, in g against seconds: those that a code's formulas give, and those given as a table."""

from abc import ABC, abstractmethod
from bisect import bisect
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from codes.base.evidence import Citation, Evidence, RuleError
from codes.base.units import SIZES
from codes.base.working import Rule, Working, evaluated
from sections.text import Text

SPECTRUM = Text("Design spectrum")
_ACCELERATION = Text("Spectral acceleration")
_TABLE = Citation("the project's table", Evidence.DERIVED)

Points = Sequence[tuple[float, float]]


@dataclass(frozen=True, kw_only=True)
class Spectrum(ABC):
    """What every spectrum answers.

    Attributes:
        corner: Tg or Ts, where the plateau ends.
        longest: The last period that it covers; `shortest` is the first.
        rules: The workings behind its parameters.
    """

    peak: float
    corner: float
    longest: float
    shortest: float = 0.0
    rules: tuple[Rule, ...] = ()

    @abstractmethod
    def _at(self, period: float) -> Rule: ...

    def _covered(self, period: float) -> float:
        if period > self.longest * (1 + 1e-9):
            raise RuleError(
                Text("the spectrum ends at {last:g} s, short of the period found, {period:.3g} s").fill(
                    last=self.longest, period=period
                )
            )
        return max(period, self.shortest)

    def at(self, period: float) -> Rule:
        """The acceleration and its working. Below the first period the first value holds."""
        return self._at(self._covered(period))

    def acceleration(self, period: float) -> float:
        return self.at(period).value


@dataclass(frozen=True, kw_only=True)
class CodeSpectrum(Spectrum):
    """`branches` has each formula in T with the period up to which it holds; `symbols` has units and values."""

    branches: Sequence[tuple[float, str]]
    symbols: Mapping[str, tuple[str, float]]
    citation: Citation

    def _formula(self, period: float) -> str:
        return next((formula for end, formula in self.branches if period <= end), self.branches[-1][1])

    def acceleration(self, period: float) -> float:
        """Every mode asks for one, so this writes no working."""
        values = {symbol: value / SIZES[unit] for symbol, (unit, value) in self.symbols.items()}
        period = values["T"] = self._covered(period)
        return evaluated(self._formula(period), values)

    def _at(self, period: float) -> Rule:
        formula, work = self._formula(period), Working()
        work.given("s", T=period)
        for symbol, (unit, value) in self.symbols.items():
            if symbol in formula:
                work.given(unit, **{symbol: value})
        work.step("S", formula, "g")
        return work.rule("spectral_acceleration", _ACCELERATION, self.citation)


@dataclass(frozen=True, kw_only=True)
class TabulatedSpectrum(Spectrum):
    points: Points

    def _at(self, period: float) -> Rule:
        after = min(bisect([point[0] for point in self.points], period), len(self.points) - 1)
        (t1, s1), (t2, s2) = self.points[after - 1], self.points[after]
        work = Working()
        work.given("s", T=period, T_1=t1, T_2=t2)
        work.given("g", S_1=s1, S_2=s2)
        work.step("S", "S_1 + (S_2 - S_1) * (T - T_1) / (T_2 - T_1)", "g")
        return work.rule("spectral_acceleration", _ACCELERATION, _TABLE)


def tabulated(points: Points, corner: float | None = None, rules: tuple[Rule, ...] = ()) -> TabulatedSpectrum:
    """Straight lines between (period, acceleration) points.

    Unless it is given, the corner is that of the plateau and 1/T curve that envelop the table just past its peak.
    """
    peak = max(acceleration for _, acceleration in points)
    if corner is None:
        plateau = max(period for period, acceleration in points if acceleration >= 0.9 * peak)
        corner = max(period * acceleration for period, acceleration in points if period <= 2 * plateau) / peak
    return TabulatedSpectrum(
        points=tuple(points), peak=peak, corner=corner, shortest=points[0][0], longest=points[-1][0], rules=rules
    )
