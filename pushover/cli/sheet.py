"""`pushover check` on a spreadsheet of piers."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from pushover.cli import many
from pushover.cli.outputs import Outputs
from pushover.core.errors import InputError
from pushover.io.text.decoding import read_text
from pushover.present import terminal
from sections.text import Text

_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".et", ".prn")
_PROJECT_LINE = re.compile(r"^[ \t]*(?:(?!sep=)[\w.]+ *[=＝]|\[+[\w.\"]+\]+ *$)", re.MULTILINE)

ProjectOrSheet = Annotated[
    Path,
    typer.Argument(metavar="FILE", help="The project file, or a spreadsheet of piers.", show_default=False),
]
SheetName = Annotated[
    str | None, typer.Option("--sheet", metavar="NAME", help="Needed where several worksheets hold piers.")
]


def is_sheet(file: Path) -> bool:
    if file.suffix.lower() == ".txt":  # Excel's text, or a project file that Notepad named
        with suppress(InputError):
            return not _PROJECT_LINE.search(read_text(file))
    return file.suffix.lower() in _SUFFIXES


def refuse_sheet(file: Path, command: str) -> None:
    if is_sheet(file):
        reason = Text("is a spreadsheet, but {command} takes a project file (.toml)")
        raise InputError(reason.fill(command=command), file=str(file))


def refuse_flags(sheet_name: str | None, running: many.Running) -> None:
    """A project file is one analysis, so these flags would do nothing."""
    for flag, value in (("--sheet", sheet_name), ("--scheduler", running.scheduler), ("--journal", running.journal)):
        if value is not None:
            reason = Text("is for a spreadsheet of piers, not for a project file")
            raise InputError(reason, flag)


def check(file: Path, sheet_name: str | None, running: many.Running, outputs: Outputs, strict: bool) -> int:
    """Check every row, write what was asked for, and return the exit code."""
    from pushover.io.piers.reading import read_piers
    from pushover.present.documents.batch import sheet_document
    from pushover.present.tables.batch_tables import sheet_warnings
    from pushover.studies.batch.runner import running as start
    from pushover.studies.batch.sheet import check_piers

    piers, language = read_piers(file, sheet_name), outputs.language
    many.require_outputs(file, running, outputs, piers.named_files())
    terminal.complain("warning", piers.warnings, language)
    with many.arguments(running, file, Text("rows"), language) as options, start(**options) as runner:
        result = check_piers(piers, runner)
    many.remark(sheet_warnings(result), [one.error for one in result.outcomes], result.resumed, language)
    outputs.write(sheet_document(result), result.to_dict, warn=False)
    return many.exit_code((one.status for one in result.outcomes), strict and result.verdict == "incomplete")
