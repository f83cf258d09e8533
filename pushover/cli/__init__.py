"""The `pushover` command. Each subcommand imports what it needs when it runs, so that the others start quickly."""

import os
import sys
from typing import Annotated

import typer

from pushover.cli import (
    cap,
    check,
    compare,
    design,
    export,
    history,
    interaction,
    mphi,
    new,
    page,
    push,
    record,
    rules,
    sweep,
)
from pushover.cli.flags import as_flag
from pushover.cli.streams import guarded_streams
from pushover.core.arguments import naming_arguments
from pushover.version import __version__

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
app.command("check")(check.run)
app.command("push")(push.run)
app.command("history")(history.run)
app.command("record")(record.run)
app.command("mphi")(mphi.run)
app.command("interaction")(interaction.run)
app.command("cap")(cap.run)
app.command("compare")(compare.run)
app.command("export")(export.run)
app.command("sweep")(sweep.run)
app.command("design")(design.run)
app.command("rules")(rules.run)
app.command("new")(new.run)
app.command("app")(page.run)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"bridge-pushover {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    context: typer.Context,
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Seismic checks of concrete bridge bents.

    Exit 0: no check fails. 1: a check fails. 2: bad input. 3: the analysis failed. 4: incomplete, with --strict.
    """
    context.with_resource(naming_arguments(as_flag))


def main() -> None:
    # Left to itself, typer on Windows reads `pier[1].toml` as a pattern, and opens `pier1.toml`.
    arguments = [os.path.expanduser(word) if word.startswith(("~/", "~\\")) else word for word in sys.argv[1:]]
    with guarded_streams():
        app(arguments, prog_name="pushover", windows_expand_args=False)
