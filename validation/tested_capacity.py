"""Refit the drift at which tested columns lost 20% of their strength, and judge it on series left out of the fit.

    python validation/tested_capacity.py FOLDER [--plot FILE]

FOLDER is that of laboratory.py.
Exit 1: a figure is outside its limit, or codes/common/tested.py no longer holds this fit.
"""

import argparse
import math
import re
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from laboratory import SHAPES, project
from scipy.optimize import minimize
from scipy.special import log_ndtr

import pushover
from codes.common import tested
from sections.arrays import Floats

MEAN, GREATEST_SCATTER, MOST_UNDER, GREATEST_MARGIN = (0.80, 1.25), 0.30, 0.08, 2.5
MOST_TERMS = 5  # besides the constant and the shape
ORDINARY_FC = 70.0
# Cautions that cast no doubt on the drift.
_HARMLESS = re.compile("$|octagonal outline|square outline|two bar sizes|displacement measured")
# A series is all of one first author's tests, of both shapes. These are misspelt, or carry another's series on.
_SAME_SERIES = {"Mugumura": "Muguruma", "Petrovsky": "Petrovski", "Graff": "Soderstrom"}


def read(folder: Path) -> pd.DataFrame:
    """Each test in the fit's terms, worked out here without the program. One that never failed has its last drift."""
    t = pd.concat([pd.read_csv(folder / f"{shape}.csv").assign(shape=shape) for shape in SHAPES])
    t = t[t["clear_cover_mm"].notna()].reset_index(drop=True)
    circular, bar, pitch = t["shape"] == "circular", t["bar_diameter_mm"], t["hoop_spacing_mm"]
    depth, width = (t["diameter_mm"].fillna(t[side]) for side in ("depth_mm", "width_mm"))
    deep, wide = (side - 2 * t["clear_cover_mm"] - t["hoop_diameter_mm"] for side in (depth, width))
    legs = (4 / deep).where(circular, t["legs_along_load"] / wide + t["legs_across_load"] / deep)
    rho_s = legs * math.pi / 4 * t["hoop_diameter_mm"] ** 2 / pitch
    area = depth * width * np.where(circular, math.pi / 4, 1)
    harmless = t["caution"].fillna("").map(lambda text: all(_HARMLESS.match(c.strip()) for c in text.split(";")))
    return t.assign(
        circular=circular,
        series=t["reference"].str.extract("^([A-Za-z]+)")[0].replace(_SAME_SERIES),
        plain=t["caution"].isna(),
        ordinary=harmless & (t["fc_MPa"] <= ORDINARY_FC),
        failed=t["disp_20pct_loss_mm"].notna(),
        drift=t["disp_20pct_loss_mm"].fillna(t["disp_max_mm"]) / t["length_mm"],
        depth=depth,
        aspect=width / depth,
        slenderness=t["length_mm"] / depth,
        axial_ratio=1e3 * t["axial_kN"] / (area * t["fc_MPa"]),
        confinement=rho_s * t["fyh_MPa"] / t["fc_MPa"],
        spacing=pitch / bar,
        steel_ratio=t["bar_count"] * math.pi / 4 * bar**2 / area,
        fy=t["fy_MPa"],
        fc=t["fc_MPa"],
        rho_s=rho_s,
        core=deep * wide / (depth * width),
    )


def candidates(t: pd.DataFrame) -> dict[str, Floats]:
    """Every term from which the fit chooses. The first two are always in."""
    c, n, omega, slender = t["circular"], t["axial_ratio"].clip(0), np.log(t["confinement"]), np.log(t["slenderness"])
    terms = {
        "constant": np.ones(len(t)),
        "circular": c,
        "n": n,
        "ln omega": omega,
        "n ln omega": n * omega,
        "ln rho_s": np.log(t["rho_s"]),
        "s/db": t["spacing"],
        "ln s/D": np.log(t["hoop_spacing_mm"] / t["depth"]),
        "ln db/D": np.log(t["bar_diameter_mm"] / t["depth"]),
        "ln L/D": slender,
        "ln rho_l": np.log(t["steel_ratio"]),
        "ln fy": np.log(t["fy"]),
        "ln fc": np.log(t["fc"]),
        "ln Acore/Ag": np.log(t["core"]),
        "circular n": c * n,
        "circular ln omega": c * (omega + 2),
        "circular ln L/D": c * (slender - 1.3),
    }
    return {name: np.asarray(values, dtype=float) for name, values in terms.items()}


def censored_fit(x: Floats, y: Floats, failed: Floats) -> tuple[Floats, float, float]:
    """Coefficients, scatter and log-likelihood, where a survivor shows only that its `y` would have been greater.

    Newton's method on coefficients / scatter and 1 / scatter, in which the likelihood is concave.
    """
    both, count = np.column_stack([x, -y]), failed.sum()
    now = np.append(np.linalg.lstsq(x, y, rcond=None)[0], 1) / y.std()
    for _ in range(50):
        z = both @ now
        hazard = np.exp(-z * z / 2 - log_ndtr(z)) / math.sqrt(2 * math.pi)
        slope = both.T @ np.where(failed, -z, hazard)
        curvature = (both.T * np.where(failed, 1, hazard * (hazard + z))) @ both
        slope[-1] += count / now[-1]
        curvature[-1, -1] += count / now[-1] ** 2
        step = np.linalg.solve(curvature, slope)
        if abs(step).max() < 1e-6:
            likelihood = np.where(failed, math.log(now[-1]) - z * z / 2, log_ndtr(z)).sum()
            return now[:-1] / now[-1], 1 / now[-1], float(likelihood)
        now = now + step
    raise ArithmeticError("the fit did not converge")


def _strong(t: pd.DataFrame) -> Floats:
    return np.asarray(np.interp(t["fc"], tested.STRONG, (0, 1)))


@dataclass(frozen=True)
class Fit:
    median: dict[str, float]
    spread: dict[str, float]

    def predict(self, t: pd.DataFrame) -> pd.DataFrame:
        terms, strong, (shift, scatter, strong_scatter) = candidates(t), _strong(t), self.spread.values()
        median = np.exp(sum(value * terms[name] for name, value in self.median.items()) + shift * strong)
        bound = median * np.exp(-tested.FRACTILE * (scatter + strong_scatter * strong))
        return pd.DataFrame({"median": median, "bound": bound}, index=t.index)


def fit(t: pd.DataFrame) -> Fit:
    """The median from the ordinary tests, adding terms while BIC improves; then the scatter from every test."""
    terms, y, failed, own = (
        candidates(t),
        np.log(t["drift"].to_numpy()),
        t["failed"].to_numpy(),
        t["ordinary"].to_numpy(),
    )

    def with_terms(names: list[str]) -> tuple[Floats, float, float]:
        return censored_fit(np.column_stack([terms[name][own] for name in names]), y[own], failed[own])

    chosen = list(terms)[:2]
    for _ in range(MOST_TERMS):
        likelihood, best = max((with_terms([*chosen, name])[2], name) for name in terms if name not in chosen)
        if likelihood - with_terms(chosen)[2] < math.log(own.sum()) / 2:
            break
        chosen.append(best)
    chosen.sort(key=list(terms).index)
    median = dict(zip(chosen, with_terms(chosen)[0].tolist(), strict=True))
    x, series, strong = np.column_stack([terms[name] for name in chosen]), t["series"].factorize()[0], _strong(t)
    residual = np.empty(len(t))
    for number in range(series.max() + 1):  # a user's column belongs to no series that the fit has seen
        apart, rest = series == number, own & (series != number)
        residual[apart] = y[apart] - x[apart] @ censored_fit(x[rest], y[rest], failed[rest])[0]

    def misfit(spread: Floats) -> float:
        scatter = spread[1] + spread[2] * strong
        z = (residual - spread[0] * strong) / scatter
        return float(np.where(failed, np.log(scatter) + z * z / 2, -log_ndtr(-z)).sum())

    spread = minimize(misfit, [0, 0.35, 0.2], bounds=[(-2, 2), (0.05, 2), (0, 2)]).x
    return Fit(median, dict(zip(tested.SPREAD, spread.tolist(), strict=True)))


def left_out(t: pd.DataFrame) -> tuple[pd.DataFrame, Counter[str]]:
    """Each series as predicted by a fit that never saw it, terms and scatter included; and the terms chosen."""
    fits = {name: fit(t[t["series"] != name]) for name in t["series"].unique()}
    found = pd.concat([one.predict(t[t["series"] == name]) for name, one in fits.items()])
    return t.join(found), Counter(", ".join(one.median) for one in fits.values())


def judge(t: pd.DataFrame) -> list[str]:
    """Print the figures of the tests with their `median` and `bound`, and return those outside their limits."""
    missed, plain = [], t[t["plain"] & t["failed"]]
    for shape in SHAPES:
        ratio = (plain["drift"] / plain["median"])[plain["shape"] == shape]
        mean, scatter = ratio.mean(), ratio.std() / ratio.mean()
        print(f"{len(ratio)} plain {shape} tests that failed, over the median: mean {mean:.3f}, CoV {scatter:.3f}")
        if not MEAN[0] <= mean <= MEAN[1]:
            missed.append(f"{shape}: the mean is {mean:.3f}, outside {MEAN[0]} to {MEAN[1]}")
        if not scatter <= GREATEST_SCATTER:
            missed.append(f"{shape}: the coefficient of variation is {scatter:.3f}, over {GREATEST_SCATTER}")
    under, margin = t["failed"] & (t["drift"] < t["bound"]), (plain["drift"] / plain["bound"]).median()
    count, failures = under.sum(), t["failed"].sum()
    print(
        f"Under the bound: {count} of {len(t)} tests ({under.mean():.1%}), or {count / failures:.1%} of the {failures}"
        f" that failed; {(under & t['plain']).sum()} of them plain."
        f" {(~t['failed'] & (t['drift'] < t['bound'])).sum()} survivors were stopped short of it."
    )
    print(f"The median plain test failed at {margin:.2f} times its bound.")
    if not under.mean() <= MOST_UNDER:
        missed.append(f"{under.mean():.1%} of the tests are under the bound, over {MOST_UNDER:.0%}")
    if not margin <= GREATEST_MARGIN:
        missed.append(f"the median plain test is {margin:.2f} times its bound, over {GREATEST_MARGIN}")
    return missed


def print_bias(t: pd.DataFrame) -> None:
    """With the survivors counted, which the means of failed tests cannot do."""
    usual = t["fc"] <= ORDINARY_FC
    groups = {f"plain {shape}": t["plain"] & (t["shape"] == shape) for shape in SHAPES}
    groups |= {"omega under 0.07": usual & (t["confinement"] < 0.07), "600 mm or deeper": usual & (t["depth"] >= 600)}
    for name, chosen in groups.items():
        own = t[chosen]
        ratio = np.log(own["drift"] / own["median"]).to_numpy()
        centre, scatter, _ = censored_fit(np.ones((len(own), 1)), ratio, own["failed"].to_numpy())
        print(f"With survivors, {name}: {len(own)} tests, median ratio {math.exp(centre[0]):.2f}, σ {scatter:.2f}")


def stale(t: pd.DataFrame, whole: Fit) -> list[str]:
    """Where the stored coefficients or ranges are not this fit's. They are rounded, the ranges outward."""
    found = []
    for name, stored, own in (("MEDIAN", tested.MEDIAN, whole.median), ("SPREAD", tested.SPREAD, whole.spread)):
        if list(stored) != list(own) or any(abs(stored[key] - own[key]) > 1e-3 for key in own):
            found.append(f"{name} should be { ({key: round(value, 3) for key, value in own.items()}) }")
    for circular, stored_ends in tested.RANGES.items():
        own_tests = t.loc[t["ordinary"] & (t["circular"] == circular), list(tested.Specimen._fields)]
        ends = own_tests.agg(["min", "max"]).to_numpy()
        if not np.allclose(stored_ends, ends, rtol=0.02):
            found.append(f"RANGES[{circular}] should be {ends.round(4).tolist()}")
    return found


def through_the_program(t: pd.DataFrame, whole: Fit) -> list[str]:
    """Check the plain tests that failed under JTG: `check` must give the fit, whatever route its push takes."""
    plain = t[t["plain"] & t["failed"]]
    rows = [{str(key): value for key, value in row.items() if pd.notna(value)} for row in plain.to_dict("records")]
    results = [pushover.check(pushover.load(project(row, "JTG-2231-2020")), cross_check=False) for row in rows]
    given = pd.DataFrame([result.to_dict()["bents"][0]["longitudinal"] for result in results], index=plain.index)
    drifts = given[["tested_capacity_mm", "tested_lower_bound_mm"]].astype(float).div(plain["length_mm"], axis=0)
    gap = np.abs(drifts.to_numpy() / whole.predict(plain).to_numpy() - 1).max()
    print(f"`check` gives the fit within {gap:.1%} on those {len(plain)} plain tests.")
    overrated = plain[plain["disp_20pct_loss_mm"] < given["capacity_mm"]]
    caught = (overrated["bound"] <= overrated["drift"]).sum()
    print(f"JTG overrates {len(overrated)} of them. The left-out bound is below the measured loss in {caught}:")
    for index, row in overrated.iterrows():
        loss, code, bound = row["disp_20pct_loss_mm"], given["capacity_mm"][index], row["bound"] * row["length_mm"]
        print(f"  {row['reference']}: lost 20% at {loss:.1f} mm; JTG {code:.1f} mm; bound {bound:.1f} mm")
    return [] if gap <= 0.02 else [f"`check` is {gap:.1%} from the fit"]


def draw(t: pd.DataFrame, file: Path) -> None:
    from matplotlib.figure import Figure
    from matplotlib.ticker import FormatStrFormatter, LogLocator, NullFormatter

    figure, ends = Figure(figsize=(8.4, 4.1), layout="constrained"), (0.3, 22)
    panels = (("median", t[t["plain"]], "Plain tests and the median"), ("bound", t, "All tests and the 5% bound"))
    for axes, (key, shown, title) in zip(figure.subplots(1, 2), panels, strict=True):
        for shape, marker, colour in zip(SHAPES, "os", ("#1f5fa8", "#e08a1e"), strict=True):
            for failed, face, label in ((True, colour, shape), (False, "none", f"{shape}, never failed")):
                own = 100 * shown.loc[(shown["shape"] == shape) & (shown["failed"] == failed), [key, "drift"]]
                axes.loglog(own[key], own["drift"], marker, color=colour, mfc=face, ms=4, alpha=0.8, label=label)
        axes.plot(ends, ends, color="#777777", linewidth=1)
        axes.set(xlabel="Predicted drift, series left out (%)", ylabel="Measured drift (%)", xlim=ends, ylim=ends)
        axes.set_title(title, fontsize=10)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set(major_locator=LogLocator(subs=(1, 3)), major_formatter=FormatStrFormatter("%g"))
            axis.set_minor_formatter(NullFormatter())
    figure.axes[0].legend(frameon=False, loc="lower right", fontsize=8)
    figure.savefig(file, dpi=90)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--plot", type=Path, metavar="FILE", help="draw the plot of the docs there")
    arguments = parser.parse_args()
    for shape in SHAPES:
        if not (arguments.folder / f"{shape}.csv").is_file():
            parser.error(f"{arguments.folder} has no {shape}.csv")
    tests, choices = left_out(read(arguments.folder))
    whole = fit(tests)
    print(f"{len(tests)} tests in {choices.total()} series; {tests['ordinary'].sum()} ordinary. With each left out:")
    for terms, count in choices.most_common():
        print(f"  {count} fits chose {terms}")
    missed = judge(tests)
    print_bias(tests)
    missed += stale(tests, whole) or through_the_program(tests, whole)
    if arguments.plot:
        draw(tests, arguments.plot)
    print("\n".join(f"MISSED: {miss}" for miss in missed) or "Every figure is within its limit.")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
