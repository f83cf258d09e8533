"""Set the predictions against the flexural column tests of the PEER Structural Performance Database.

    python validation/laboratory.py FOLDER [--plots FOLDER] [--csv FILE]

FOLDER holds circular.csv and rectangular.csv, as docs/laboratory.md describes them.
Exit 1: a figure is outside its limit.
"""

import argparse
import math
import sys
from pathlib import Path
from typing import Any

import pandas as pd
from joblib import Parallel, delayed

import pushover
import sections

SHAPES = ("circular", "rectangular")
CODES = {"aashto": "AASHTO-2011", "cjj": "CJJ-166-2011", "jtg": "JTG-2231-2020"}
BOUND = "tested_lower_bound_mm"  # as stored, so fitted to these tests; tested_capacity.py leaves them out

# Each comparison's measured and predicted columns.
RATIOS = {
    "Peak moment": ("peak_moment_kNm", "moment_kNm"),
    "Spalling": ("disp_spalling_mm", "spalling_mm"),
    "Bar buckling": ("disp_bar_buckling_mm", "bar_buckling_mm"),
    "20% loss of strength, over bar buckling": ("disp_20pct_loss_mm", "bar_buckling_mm"),
    "20% loss of strength, over AASHTO's capacity": ("disp_20pct_loss_mm", "aashto_mm"),
    "20% loss of strength, over CJJ's capacity": ("disp_20pct_loss_mm", "cjj_mm"),
    "20% loss of strength, over JTG's capacity": ("disp_20pct_loss_mm", "jtg_mm"),
}
# The least and the greatest mean, and the greatest coefficient of variation.
TARGETS = {"Peak moment": (1.00, 1.15, 0.12), "Bar buckling": (0.85, 1.15, 0.28)}


def project(test: dict[str, Any], code: str) -> dict[str, Any]:
    """The specimen with its measured strengths, as a cantilever pushed along y. What was not reported is left out."""
    hoops = {"diameter": test["hoop_diameter_mm"], "spacing": test["hoop_spacing_mm"], "steel": {"fy": test["fyh_MPa"]}}
    bars = {"diameter": test["bar_diameter_mm"]}
    if test["shape"] == "circular":
        section = {"shape": "circle", "diameter": test["diameter_mm"]}
        bars["count"], hoops["kind"] = test["bar_count"], "spiral"
    else:
        section = {"shape": "rectangle", "width": test["width_mm"], "depth": test["depth_mm"]}
        bars |= {"along_width": test["bars_along_width"], "along_depth": test["bars_along_depth"]}
        hoops |= {"kind": "tie", "legs_y": test["legs_along_load"], "legs_x": test["legs_across_load"]}
    section |= {"cover": test.get("clear_cover_mm"), "bars": bars, "hoops": hoops}
    section |= {"concrete": {"fc": test["fc_MPa"]}, "steel": {"fy": test["fy_MPa"], "fu": test.get("fu_MPa")}}
    return {
        "code": code,
        "sections": {"specimen": section},
        "bents": [{"section": "specimen", "height": test["length_mm"], "dead_load": test["axial_kN"]}],
        "analysis": {"p_delta": False, "self_weight": False},  # the measured forces are already corrected for P-Δ
    }


def predict(test: dict[str, Any]) -> dict[str, Any]:
    """The predictions, or why there are none: `refused` is a clear message from the program, `crashed` is not."""
    found: dict[str, Any] = {}
    try:
        for name, code in CODES.items():
            loaded = pushover.load(project(test, code))
            # The cross-checks never change a capacity; they run once, to show that they hold up too.
            along = pushover.check(loaded, cross_check=name == "aashto").to_dict()["bents"][0]["longitudinal"]
            found |= {f"{name}_mm": along["capacity_mm"]}
        found |= {key: along[key] for key in ("spalling_mm", "bar_buckling_mm", BOUND)}
        curve = sections.moment_curvature(loaded.sections["specimen"], axial=test["axial_kN"] * 1e3).to_dict()["curve"]
        return found | {"moment_kNm": max(point["moment_kNm"] for point in curve)}
    except (pushover.InputError, pushover.AnalysisError) as error:
        return {"refused": str(error)}
    except Exception as error:
        return {"crashed": repr(error)}


def run(folder: Path) -> pd.DataFrame:
    tests = pd.concat([pd.read_csv(folder / f"{shape}.csv").assign(shape=shape) for shape in SHAPES], ignore_index=True)
    rows = [{str(key): value for key, value in row.items() if pd.notna(value)} for row in tests.to_dict("records")]
    columns = ["refused", "crashed", BOUND, *dict.fromkeys(predicted for _, predicted in RATIOS.values())]
    found = pd.DataFrame(Parallel(-1)(delayed(predict)(row) for row in rows), columns=columns)
    return tests.join(found).assign(plain=tests["caution"].isna())


def ratios(tests: pd.DataFrame, name: str, shape: str) -> "pd.Series[float]":
    measured, predicted = RATIOS[name]
    own = tests[tests["shape"] == shape]
    return (own[measured] / own[predicted].astype(float)).dropna()


def print_table(tests: pd.DataFrame) -> None:
    print("| Measured over predicted | Shape | Tests | Mean | CoV | Least | Under 1 |\n|---|---|--:|--:|--:|--:|--:|")
    for name in RATIOS:
        for shape in SHAPES:
            found = ratios(tests, name, shape)
            figures = (found.mean(), found.std() / found.mean(), found.min())
            cells = (
                name,
                shape,
                len(found),
                *(f"{value:.2f}".replace("nan", "-") for value in figures),
                (found < 1).sum(),
            )
            print(f"| {' | '.join(map(str, cells))} |")


def print_warning_record(plain: pd.DataFrame) -> None:
    """How many of the tests that a code overrates would each warning have come in time for."""
    for name, code in CODES.items():
        unsafe = plain[plain["disp_20pct_loss_mm"] < plain[f"{name}_mm"]]
        lower = (unsafe["bar_buckling_mm"] < unsafe[f"{name}_mm"]).sum()
        in_time = (unsafe["bar_buckling_mm"] <= unsafe["disp_20pct_loss_mm"]).sum()
        bounded = (unsafe[BOUND] <= unsafe["disp_20pct_loss_mm"]).sum()
        print(
            f"{code}: {len(unsafe)} plain tests lost 20% before the capacity. Predicted bar buckling is below that "
            f"capacity in {lower} of them, and below the measured loss in {in_time}. The tested bound is below it in "
            f"{bounded}."
        )


def misses(tests: pd.DataFrame) -> list[str]:
    found = [f"test {row['id']} crashed: {row['crashed']}" for _, row in tests[tests["crashed"].notna()].iterrows()]
    plain = tests[tests["plain"]]
    lacking = plain[plain[["moment_kNm", "bar_buckling_mm"]].isna().any(axis=1)]
    found += [f"plain test {number} gave no result" for number in lacking["id"]]
    for name, (least, greatest, scatter) in TARGETS.items():
        for shape in SHAPES:
            own = ratios(plain, name, shape)
            mean, variation = (own.mean(), own.std() / own.mean()) if len(own) > 1 else (math.nan, math.nan)
            if not least <= mean <= greatest:
                found.append(f"{name}, {shape}: the mean is {mean:.3f}, outside {least:.2f} to {greatest:.2f}")
            if not variation <= scatter:
                found.append(f"{name}, {shape}: the coefficient of variation is {variation:.3f}, over {scatter:.2f}")
    return found


def draw(plain: pd.DataFrame, folder: Path) -> None:
    from matplotlib.figure import Figure
    from matplotlib.ticker import FormatStrFormatter, LogLocator, NullFormatter

    names = list(RATIOS)
    for file, chosen in (("laboratory-damage.png", names[:3]), ("laboratory-capacity.png", names[4:])):
        figure = Figure(figsize=(11, 3.9), layout="constrained")
        for axes, name in zip(figure.subplots(1, 3), chosen, strict=True):
            measured, predicted = RATIOS[name]
            both = plain[["shape", measured, predicted]].dropna()
            for shape, marker, colour in zip(SHAPES, "os", ("#1f5fa8", "#e08a1e"), strict=True):
                own = both[both["shape"] == shape]
                axes.loglog(own[predicted], own[measured], marker, color=colour, markersize=4, alpha=0.8, label=shape)
            ends = [both[[measured, predicted]].min().min() / 1.3, both[[measured, predicted]].max().max() * 1.3]
            axes.fill_between(ends, ends[0], ends, color="#c0392b", alpha=0.07, label="overrated")
            axes.plot(ends, ends, color="#777777", linewidth=1)
            unit = "kN·m" if measured.endswith("kNm") else "mm"
            axes.set(xlabel=f"Predicted ({unit})", ylabel=f"Measured ({unit})", xlim=ends, ylim=ends)
            axes.set_title(name.replace(", over", " and"), fontsize=10)
            for axis in (axes.xaxis, axes.yaxis):
                axis.set(major_locator=LogLocator(subs=(1, 3)), major_formatter=FormatStrFormatter("%g"))
                axis.set_minor_formatter(NullFormatter())
        figure.axes[0].legend(frameon=False, loc="upper left")
        figure.savefig(folder / file, dpi=80)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--plots", type=Path, metavar="FOLDER", help="draw the plots of the docs there")
    parser.add_argument("--csv", type=Path, metavar="FILE", help="write each test with its predictions")
    arguments = parser.parse_args()
    for shape in SHAPES:
        if not (arguments.folder / f"{shape}.csv").is_file():
            parser.error(f"{arguments.folder} has no {shape}.csv")
    if arguments.plots and not arguments.plots.is_dir():
        parser.error(f"there is no folder {arguments.plots}")
    tests = run(arguments.folder)
    plain, refused = tests[tests["plain"]], tests[tests["refused"].notna()]
    print(f"{len(tests)} tests: {len(refused)} refused, {tests['crashed'].notna().sum()} crashed")
    for _, row in refused.iterrows():
        print(f"  test {row['id']}: {row['refused']}")
    for title, own in (("plain", plain), ("other", tests[~tests["plain"]])):
        print(f"\nThe {len(own)} {title} tests\n")
        print_table(own)
    print()
    print_warning_record(plain)
    if arguments.plots:
        draw(plain, arguments.plots)
    if arguments.csv:
        tests.to_csv(arguments.csv, index=False)
    print("\n".join(f"MISSED: {miss}" for miss in misses(tests)) or "Every figure is within its limit.")
    return 1 if misses(tests) else 0


if __name__ == "__main__":
    sys.exit(main())
