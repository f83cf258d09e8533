"""TOML as people type it, a Chinese keyboard's punctuation included."""

import re
import tomllib
import unicodedata
from functools import partial
from pathlib import Path
from typing import Any

from pushover.core.errors import InputError
from pushover.io.text.decoding import read_text
from sections.text import Text

MAX_PROJECT_BYTES = 5_000_000

_PIECES = re.compile(
    r"""(?P<kept>\"\"\".*?\"\"\"|'''.*?'''|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|\#[^\n]*)"""
    r"""|[“”＂"](?P<curly>[^“”＂"\n]*)[“”＂"]|[‘’「](?P<single>[^‘’」\n]*)[‘’」]|＃(?P<comment>[^\n]*)"""
    r"|(?P<switch>\b(?:True|TRUE|False|FALSE)\b)|(?P<bare>[^\x00-\x7f¹²³⁰⁴-⁹①-⒛])",  # 10⁴ is not 104
    re.DOTALL,
)
_PUNCTUATION = str.maketrans({"【": "[", "】": "]", "。": ".", "、": ",", "−": "-", "\u200b": ""})
_HEADER = re.compile(r"^([ \t]*\[\[? ?\w+\.)([^\]\[.\"'\n]+)(?=[.\]])", re.MULTILINE)


def _plain(piece: re.Match[str], letters: bool) -> str:
    if piece.lastgroup in ("curly", "single"):
        return f'"{piece[piece.lastgroup]}"'
    if piece.lastgroup == "comment":
        return f"#{piece['comment']}"
    if piece.lastgroup == "switch" and letters:
        return piece[0].lower()
    if piece.lastgroup == "bare" and (letters or not piece[0].isalnum()):
        return unicodedata.normalize("NFKC", piece[0].translate(_PUNCTUATION))
    return piece[0]


def _quoted(header: re.Match[str]) -> str:
    return header[0] if header[2].isascii() else f'{header[1]}"{header[2].strip()}"'


def _mended(text: str) -> str:
    """Full-width punctuation outside strings made plain, and Chinese table names quoted. Lines keep their numbers."""
    # Names are quoted before letters and digits are made plain, so that they still match the strings that cite them.
    named = _HEADER.sub(_quoted, _PIECES.sub(partial(_plain, letters=False), text))
    return _PIECES.sub(partial(_plain, letters=True), named)


def _explain(error: tomllib.TOMLDecodeError, text: str) -> str:
    lines = text.split("\n")
    place = re.search(r"at line (\d+)", str(error))
    number = int(place[1]) if place else len(text.rstrip().split("\n"))
    line = lines[number - 1].strip()[:120]
    hint = ""
    if re.search(r"=\s*[-\d.]+\s*[^\W\d]", line) or re.search(r"=\s*(?!true|false)[^\W\d]", line):
        hint = Text('; words and values with units go in quotes, as in "C40" or "1.5 m"')
    elif "\\" in line:
        hint = Text("; write a Windows path with forward slashes, or in 'single quotes'")
    return Text("is not valid TOML at line {number}, `{line}`: {cause}{hint}").fill(
        number=number, line=line, cause=str(error).partition(" (at ")[0].lower(), hint=hint
    )


def parse_toml(text: str, file: str = "") -> tuple[str, dict[str, Any]]:
    """The text as strict TOML, and its keys."""
    try:
        try:
            return text, tomllib.loads(text)
        except tomllib.TOMLDecodeError:
            return (mended := _mended(text)), tomllib.loads(mended)
    except tomllib.TOMLDecodeError as error:
        raise InputError(_explain(error, text), file=file) from None
    except (RecursionError, ValueError):
        raise InputError(Text("nests too deeply, or holds a number too long to read"), file=file) from None


def _parsed(path: Path) -> tuple[str, dict[str, Any]]:
    return parse_toml(read_text(path, MAX_PROJECT_BYTES), str(path))


def read_toml(path: Path) -> dict[str, Any]:
    return _parsed(path)[1]


def toml_text(path: Path) -> str:
    """The file as strict TOML, comments and all."""
    return _parsed(path)[0]
