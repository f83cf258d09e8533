"""Output files: refused before the analysis if they cannot be written, and never left half written."""

import csv
import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from pushover.core.confinement import is_allowed
from pushover.core.errors import InputError
from sections.text import Text, joined

PLOT_SUFFIXES = (".png", ".svg", ".pdf")

_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def _refusal(path: Path, error: OSError) -> InputError:
    reason = Text("cannot be written: {cause}")
    if isinstance(error, PermissionError):
        reason = Text("cannot be written: {cause}; close it if it is open in another program")
    return InputError(reason.fill(cause=error.strerror), file=str(path))


def _beside(path: Path) -> Path:
    return path.with_name(f".{os.urandom(4).hex()}.part{path.suffix}")


def require_writable(path: Path, suffixes: Sequence[str] = (), inputs: Iterable[Path] = ()) -> None:
    if suffixes and path.suffix.lower() not in suffixes:
        raise InputError(
            Text("must end in {suffixes}").fill(suffixes=joined(suffixes, Text(" or "))),
            file=str(path),
        )
    try:
        if not path.parent.is_dir():
            raise InputError(
                Text("cannot be written: there is no folder {folder}").fill(folder=path.parent),
                file=str(path),
            )
        if path.exists():
            if any(source.exists() and path.samefile(source) for source in inputs):
                raise InputError(
                    Text("is an input of this run; choose another name for the output"),
                    file=str(path),
                )
            if not path.is_file():
                raise InputError(Text("cannot be written: it is not a file"), file=str(path))
            path.open("r+b").close()
        probe = _beside(path)
        probe.touch(exist_ok=False)
        probe.unlink()
    except OSError as error:
        raise _refusal(path, error) from None


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file to write, which takes `path`'s place only once it is whole."""
    target = path.resolve()
    scratch = _beside(target)
    try:
        yield scratch
        os.replace(scratch, target)
    except OSError as error:
        raise _refusal(path, error) from None
    finally:
        scratch.unlink(missing_ok=True)


def named_files(data: object, folder: Path, allowed: Callable[[Path], bool] = is_allowed) -> Iterator[Path]:
    """The files that a project's data name: drawings, spectra, tables of loads."""
    if isinstance(data, Mapping | list | tuple):
        for item in data.values() if isinstance(data, Mapping) else data:
            yield from named_files(item, folder, allowed)
    elif isinstance(data, str) and re.search(r"\.[A-Za-z]\w{1,4}$", data.strip()):
        path = folder / data.strip().replace("\\", "/")
        if allowed(path) and os.path.isfile(path):
            yield path


def legible(text: str) -> str:
    """Text without the control characters that Word, Excel and SVG refuse."""
    return _NOT_IN_XML.sub("?", text)


def inert(cell: object) -> object:
    """Text that a spreadsheet would run as a formula, marked as text."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    # The byte-order mark is what makes Excel read UTF-8.
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8-sig", newline="") as stream:
        writer = csv.writer(stream)
        for row in (header, *rows):
            writer.writerow(f"{cell:.8g}" if isinstance(cell, float) else inert(cell) for cell in row)
