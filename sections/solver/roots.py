"""Root finders that solve many independent equations at once, and never leave their brackets.

SciPy's element-wise finders cost more in overhead for one call than a whole M-φ curve takes.
"""

from collections.abc import Callable

import numpy as np

from sections.arrays import Floats, Mask, everywhere


def newton(
    equation: Callable[[Floats], tuple[Floats, Floats]],
    below: Floats,
    above: Floats,
    guess: Floats,
    tolerance: float,
    iterations: int = 100,
    bold: int = 0,
) -> tuple[Floats, Mask]:
    """Roots, and which of them converged.

    `equation` returns residuals and slopes; the residual is negative at `below` and positive at `above`, which is the
    greater. The first `bold` steps are only held within those two, which costs less than narrowing them.
    """
    x = guess
    for _ in range(bold):
        residual, slope = equation(x)
        x = np.minimum(np.maximum(x - residual / (slope + 1e-30), below), above)
    for iteration in range(iterations):
        residual, slope = equation(x)
        done = np.abs(residual) <= tolerance
        if everywhere(done):
            break
        short = residual < 0
        below, above = np.where(short, x, below), np.where(short, above, x)
        trial = x - residual / (slope + 1e-30)
        # Newton can cycle between the kinks of a law, so a slow search bisects every other step.
        trusted = (trial - below) * (trial - above) < (0.0 if iteration < 8 or iteration % 2 == 0 else -np.inf)
        if not everywhere(trusted | done):
            trial = np.where(trusted, trial, (below + above) / 2)
        np.putmask(trial, done, x)
        x = trial
    return x, done


def secant(
    equation: Callable[[Floats], Floats], below: Floats, above: Floats, guess: Floats, tolerance: float
) -> tuple[Floats, Mask]:
    """As `newton`, for an equation whose slope is unknown but of the order of one. NaN marks a row to leave alone."""
    last: list[Floats] = []

    def with_slope(x: Floats) -> tuple[Floats, Floats]:
        residual = np.nan_to_num(equation(x))
        slope = np.ones_like(x)
        if last:
            np.divide(residual - last[1], x - last[0], out=slope, where=x != last[0])
        last[:] = x, residual
        return residual, slope

    # Each of these evaluations is a whole solution, and a residual that jumps would use up any number of them.
    return newton(with_slope, below, above, guess, tolerance, iterations=30)
