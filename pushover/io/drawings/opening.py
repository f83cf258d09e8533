"""Opening a DXF file, within stated limits."""

import io
import logging
import re
from contextlib import suppress
from pathlib import Path

import ezdxf
from ezdxf import recover
from ezdxf.document import Drawing
from ezdxf.entities.insert import Insert
from ezdxf.layouts.base import BaseLayout

from pushover.core.errors import InputError
from pushover.io.text.decoding import read_bytes
from sections.text import Text

MAX_DRAWING_BYTES = 50_000_000
MAX_ENTITIES = 200_000
MAX_NESTING = 16

_BINARY = b"AutoCAD Binary DXF"
_RECORD = re.compile(rb"\n *0\r?\n[A-Z]")
_TOO_MANY = Text("has more than the limit of {limit:,} entities; copy the section into a drawing of its own").fill(
    limit=MAX_ENTITIES
)

# ezdxf's own complaints would reach the terminal beside ours.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())


def _with_true_letters(data: bytes) -> bytes:
    """Editors and exporters may write Chinese in another encoding than the header's. Layers are known by name."""
    if data.isascii():
        return data
    found = re.search(rb"\$DWGCODEPAGE\s+3\s+ANSI_(\d+)", data[:20_000], re.IGNORECASE)
    page = found[1] if found else b"1252"
    unicode = re.search(rb"\$ACADVER\s+1\s+AC10(?:2[1-9]|[3-9])", data[:20_000])
    declared = "utf-8" if unicode else "gb2312" if page == b"936" else ""
    for encoding in ("utf-8", "gb2312") if page in (b"1252", b"936") else ("utf-8",):
        with suppress(UnicodeDecodeError):
            if re.search(r"[\u4e00-\u9fff]{2}", text := data.decode(encoding)):
                return data if encoding == declared else text.encode("ascii", "dxfreplace")
    return data


def _parse(path: Path, data: bytes) -> Drawing:
    if data.startswith(_BINARY):
        return ezdxf.filemanagement.readfile(path)
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        data = data.decode("utf-16").encode("ascii", "dxfreplace")
    data = _with_true_letters(data.removeprefix(b"\xef\xbb\xbf").lstrip(b"\r\n"))
    if b"\n" not in data[:2000]:
        data = data.replace(b"\r", b"\n")
    if re.search(rb"SECTION[ \t]", data[:2000]):  # padded by an editor
        data = b"\n".join(line.rstrip() for line in data.split(b"\n"))
    if b"SECTION" not in data[:20_000]:
        raise InputError(Text("is not a DXF drawing; save it from CAD as DXF"))
    # The recovering reader would take half a file for a whole one.
    if not re.search(rb"\n *0\s+EOF\b", data[-2000:]):
        raise InputError(Text("is cut short: it has no EOF mark; save it from CAD again"))
    if len(_RECORD.findall(data)) > MAX_ENTITIES:
        raise InputError(_TOO_MANY)
    document, auditor = recover.read(io.BytesIO(data))
    for fix in auditor.fixes:
        if re.match(r"(Deleted|Removed).*\b(INSERT|SPLINE|CIRCLE|ARC|ELLIPSE|\w*POLYLINE)\b", fix.message):
            raise InputError(
                Text("holds a damaged entity ({cause}); run AUDIT in CAD and save it again").fill(
                    cause=fix.message.rstrip(".")
                )
            )
    return document


def _expanded(layout: BaseLayout, known: dict[str, tuple[int, int]], above: tuple[str, ...] = ()) -> tuple[int, int]:
    """How many entities a layout shows with its blocks drawn out, and how deep those nest."""
    total, depth = len(layout), 0
    for entity in layout:
        if isinstance(entity, Insert) and (block := entity.block()) is not None:
            if block.name in above:
                raise InputError(Text('has a block, "{name}", that contains itself').fill(name=block.name))
            if block.name not in known and len(above) < MAX_NESTING:
                known[block.name] = _expanded(block, known, (*above, block.name))
            count, below = known.get(block.name, (0, 0))
            total += max(count, 1) * max(1, entity.dxf.row_count) * max(1, entity.dxf.column_count)
            depth = max(depth, below + 1)
            if len(above) + depth > MAX_NESTING:
                raise InputError(
                    Text("nests blocks more than the limit of {limit} deep; explode them").fill(limit=MAX_NESTING)
                )
    if total > MAX_ENTITIES:
        raise InputError(_TOO_MANY)
    return total, depth


def open_drawing(path: Path) -> tuple[Drawing, object]:
    """The drawing, and its header's code for the units if it has one."""
    save_as = Text("is a DWG file, which cannot be read; in CAD, use Save As and choose DXF")
    if path.suffix.lower() == ".dwg":
        raise InputError(save_as)
    data = read_bytes(path, MAX_DRAWING_BYTES)
    if re.match(rb"AC[12]", data):
        raise InputError(save_as)
    try:
        document = _parse(path, data)
        _expanded(document.modelspace(), {})
    except InputError:
        raise
    except Exception as error:  # a damaged drawing surfaces as nearly any exception
        raise InputError(
            Text("is not a valid DXF drawing ({cause}); save it from CAD again").fill(cause=str(error)[:120])
        ) from None
    # Where the file is silent, ezdxf supplies a default of its own.
    return document, document.header.get("$INSUNITS") if b"$INSUNITS" in data.replace(b"\0", b"") else None
