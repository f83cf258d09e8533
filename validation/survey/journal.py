"""A line of JSON for each finished case. A later line of the same case replaces an earlier one."""

import json
from contextlib import suppress
from pathlib import Path

from survey.dice import Table


def read(path: Path) -> dict[tuple[str, int], Table]:
    lines = {}
    for text in path.read_bytes().splitlines() if path.exists() else ():
        with suppress(ValueError):  # torn by a kill
            line = json.loads(text)
            lines[line["kind"], line["seed"]] = line
    return lines


def add(path: Path, line: Table) -> None:
    with path.open("ab+") as stream:
        stream.seek(max(stream.tell() - 1, 0))
        torn = stream.read(1) not in (b"", b"\n")
        stream.write(b"\n" * torn + json.dumps(line).encode() + b"\n")
