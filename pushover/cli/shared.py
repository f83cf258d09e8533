"""The arguments and the exit codes that the subcommands share."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from codes.base.units import Kind
from pushover.cli.streams import allow_chinese
from pushover.core.errors import AnalysisError, InputError
from pushover.core.units import Units
from pushover.io.text.quantities import quantity, split_quantity
from pushover.present.terminal import complain
from sections import ConvergenceError, SectionError
from sections.text import Language, Text

CHECK_FAILS, BAD_INPUT, ANALYSIS_FAILED, INCOMPLETE = 1, 2, 3, 4

File = Annotated[Path, typer.Argument(metavar="FILE", help="The project file.", show_default=False)]
SectionName = Annotated[
    str | None, typer.Option("--section", metavar="NAME", help="Needed where the file has several.")
]
Angle = Annotated[
    str, typer.Option("--angle", metavar="DEGREES", help="Of the moment: 0 compresses +y, 90 compresses +x.")
]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON document in place of the tables.")]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 4 where no check fails but some were not made.")]
Csv = Annotated[Path | None, typer.Option("--csv", metavar="X.csv", help="Write the main table or curves as CSV.")]
Plot = Annotated[Path | None, typer.Option("--plot", metavar="X.png|svg|pdf", help="Draw the result.")]
Report = Annotated[
    list[Path] | None,
    typer.Option("--report", metavar="X.html|docx|xlsx", help="Write a calculation report; may be repeated."),
]
Short = Annotated[bool, typer.Option("--short", help="The report's short form, of about ten pages.")]


def _language(text: str) -> Language:
    name = text.strip().casefold().replace("_", "-").partition("-")[0]
    if name in ("zh", "cn", "chinese", "中文"):
        allow_chinese()
        return "zh"
    if name in ("en", "english"):
        return "en"
    raise typer.BadParameter(f'"{text}" is not a language; write zh or en')  # not in the catalogue: none was chosen


Lang = Annotated[
    Language, typer.Option("--lang", metavar="zh|en", parser=_language, help="Of tables, plots, reports and messages.")
]
PageLang = Annotated[
    Language,
    typer.Option("--lang", metavar="zh|en", parser=_language, help="Of the page.", show_default="the browser's"),
]


def verdict_code(verdict: str, strict: bool) -> int:
    return CHECK_FAILS if verdict == "failed" else INCOMPLETE if strict and verdict == "incomplete" else 0


@contextmanager
def exit_codes(language: Language) -> Iterator[None]:
    """Turn each refusal into its message and its exit code."""
    try:
        yield
    except (InputError, SectionError) as error:
        complain("error", [error], language)
        raise typer.Exit(BAD_INPUT) from None
    except (AnalysisError, ConvergenceError) as error:
        complain("error", [error], language)
        raise typer.Exit(ANALYSIS_FAILED) from None
    except typer.Exit:
        raise
    except Exception:
        # Python's own exit code, 1, would read as "a check fails".
        fault = Text("an internal fault; please report it with the input\n{trace}")
        complain("error", [fault.fill(trace=traceback.format_exc())], language)
        raise typer.Exit(ANALYSIS_FAILED) from None


def option_value(flag: str, text: str, kind: Kind, units: Units) -> float:
    """A number on the command line, read by the file's rules."""
    try:
        return quantity(text, kind, units)
    except InputError as error:
        raise InputError(error.reason, flag, text) from None


def degrees(flag: str, text: str, units: Units) -> float:
    """An angle, kept exact where it was typed as a bare number."""
    radians = option_value(flag, text, "angle", units)
    number, unit = split_quantity(text)
    return round(radians / units.size("angle"), 10) if unit else number
