"""The file that keeps each finished row, so that a run which was cut short goes on from there."""

import hashlib
import math
import os
import time
import zlib
from contextlib import suppress
from functools import cache
from pathlib import Path

from pushover.core.errors import InputError
from sections.text import Text

_MARK = b'{"journal":"bridge-pushover","build":"'
_PACKAGES = ("codes", "pushover", "sections")
_SYNC_EVERY = 1.0  # s


@cache
def _heading() -> bytes:
    """Names the very source that gave the answers: after any upgrade or edit, none of them is trusted."""
    digest, root = hashlib.sha256(), Path(__file__).parents[3]
    for path in sorted(path for package in _PACKAGES for path in (root / package).rglob("*.py")):
        digest.update(path.read_bytes())
    return _MARK + digest.hexdigest()[:32].encode() + b'"}\n'


def _line(fingerprint: bytes, record: bytes) -> bytes:
    return b'["%b","%08x",%b]\n' % (fingerprint, zlib.crc32(fingerprint + record), record)


class Journal:
    """A line of JSON for each finished job. A line that a kill left torn fails its checksum and is passed over."""

    def __init__(self, path: Path, fresh: bool = False) -> None:
        self.path = path
        self._records: dict[str, str] = {}
        self._synced = -math.inf
        try:
            with suppress(FileNotFoundError), path.open("rb") as stream:
                first = stream.readline(200)
                if not (first.startswith(_MARK) or _MARK.startswith(first.rstrip(b"\0"))):
                    raise InputError(
                        Text("is not a journal, and was left as it is; name another"),
                        file=str(path),
                    )
                if first == _heading() and not fresh:
                    for line in stream:
                        fingerprint, record = line[2:34], line[47:-2]
                        if line == _line(fingerprint, record):
                            self._records[fingerprint.decode()] = record.decode()
            if self._records:
                self._append(b"" if line.endswith(b"\n") else b"\n")
            else:
                path.write_bytes(_heading())
        except OSError as error:
            raise self._refusal(error) from None

    def _refusal(self, error: OSError) -> InputError:
        return InputError(
            Text("cannot keep the finished rows: {strerror}").fill(strerror=error.strerror),
            file=str(self.path),
        )

    def _append(self, data: bytes) -> None:
        with self.path.open("ab", buffering=0) as stream:
            stream.write(data)
            # A killed run loses no row that was written. After a power cut, the last few run again.
            if time.monotonic() > self._synced + _SYNC_EVERY:
                os.fsync(stream.fileno())
                self._synced = time.monotonic()

    def find(self, fingerprint: str) -> str | None:
        """What an earlier run recorded."""
        return self._records.get(fingerprint)

    def add(self, fingerprint: str, record: str) -> None:
        try:
            self._append(_line(fingerprint.encode(), record.encode()))
        except OSError as error:
            raise self._refusal(error) from None
