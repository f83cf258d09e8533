"""The one place where a user's text file is opened and decoded."""

import codecs
import os
import re
from pathlib import Path

from pushover.core.confinement import is_allowed, outside
from pushover.core.errors import InputError
from sections.text import Text

MAX_TEXT_BYTES = 20_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"\x84\x31\x95\x33", "gb18030"),
)
_FOUR_BYTES = re.compile(rb"[\x81-\x84\x90-\x9a][0-9][\x81-\xfe][0-9]")  # GB 18030 has ², ⁴ and ⌀ in this form
_ESCAPES = {ord(character): f"/{letter}" for character, letter in zip("\b\t\n\f\r", "btnfr", strict=True)}
_CYRILLIC = bytes([0xA8, 0xB7, 0xB8, 0xB9, *range(0xC0, 0x100)])  # the letters of Windows-1251, with · and №


def read_bytes(path: Path, limit: int) -> bytes:
    if not is_allowed(path):
        raise outside(path)
    if (meant := str(path).translate(_ESCAPES)) != str(path) and not os.path.exists(path):
        reason = Text(
            'is named with a backslash, which "double quotes" read as an escape; write a Windows path with '
            "forward slashes, as in {path}, or in 'single quotes'"
        ).fill(path=meant)
        raise InputError(reason, file=repr(str(path)))
    try:
        if path.is_dir():
            raise InputError(Text("is a folder, not a file"), file=str(path))
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except FileNotFoundError:
        raise InputError(Text("there is no such file"), file=str(path)) from None
    except ValueError:
        raise InputError(Text("is not a name that a file can have"), file=repr(str(path))) from None
    except OSError as error:
        raise InputError(Text("cannot be read: {cause}").fill(cause=error.strerror), file=str(path)) from None
    if len(data) > limit:
        raise InputError(
            Text("is larger than the limit of {limit:g} MB").fill(limit=limit / 1000000.0),
            file=str(path),
        )
    return data


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    start = data[:400]
    if start.count(0) > len(start) / 8:  # UTF-16 without its mark
        return ("utf-16-le",) if start[1::2].count(0) > start[::2].count(0) else ("utf-16-be",)
    if _looks_cyrillic(data):
        return "utf-8", "cp1251"
    # GB 2312 goes first because nearly any bytes pass as GB 18030: a Western "N·m" would come out as Chinese.
    return ("utf-8", "gb2312", "gb18030") if _looks_chinese(data) else ("utf-8", "gb2312", "cp1252", "gb18030")


def _looks_cyrillic(data: bytes) -> bool:
    """Whole words of high bytes, most from 0xE0 up: small letters. No common Chinese character starts with one."""
    high = data.translate(None, bytes(range(128)))
    small = len(high.translate(None, bytes(range(0xE0))))
    return not high.translate(None, _CYRILLIC) and small > 0.65 * len(high) and bool(re.search(b"[\xc0-\xff]{5}", data))


def _looks_chinese(data: bytes) -> bool:
    """Chinese characters come as runs of high bytes; Western accents and symbols mostly come singly."""
    runs = [
        len(run) for run in data.translate(bytes(32 if byte < 128 else byte for byte in range(256))).split(b" ") if run
    ]
    return sum(length > 1 for length in runs) > len(runs) / 2 or (bool(runs) and bool(_FOUR_BYTES.search(data)))


def read_text(path: Path, limit: int = MAX_TEXT_BYTES) -> str:
    """UTF-8, UTF-16, GBK or GB 18030, Windows-1252 or -1251, with or without a mark, and with any line ends."""
    data = read_bytes(path, limit)
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
            if encoding == "gb2312":  # which only tests the bytes: it has other characters for Windows' · and —
                text = data.decode("gb18030")
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(
        Text("is not text in UTF-8, UTF-16 or GBK; save it as UTF-8"),
        file=str(path),
    )
