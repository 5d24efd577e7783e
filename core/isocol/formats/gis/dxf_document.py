"""A DXF file as ezdxf's document, within limits. Nothing that it refers to is opened."""

import logging
import re
import struct
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from shapely.errors import GEOSException

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.encodings import checked_encoding, detect_encoding
from isocol.formats.gis.gdal_reader import check_layer_size
from isocol.i18n import tr

Document = Any
Entity = Any

LARGEST_DXF = 100_000_000  # bytes
MOST_ENTITIES = 200_000  # each vertex of an old POLYLINE counts as one
DEEPEST_BLOCK = 30
_BINARY = b"AutoCAD Binary DXF"
_FIRST_IN_UTF8 = b"AC1021"
_ENTITY = re.compile(rb"\n *0\r?\n[A-Z3][A-Z_]")
_VERTEX = re.compile(rb"\n *10\r?\n[^\n]*\n *20\r?\n")


@contextmanager
def parsing(name: str) -> Iterator[None]:
    """ezdxf meets a damaged drawing with errors of many kinds, and not only as it loads."""
    from ezdxf.lldxf.const import DXFError

    logger = logging.getLogger("ezdxf")
    if not logger.handlers:
        logger.addHandler(logging.NullHandler())
        logger.propagate = False
    ours = (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, AssertionError, StopIteration)
    try:
        with np.errstate(all="ignore"):
            yield
    except (DXFError, GEOSException, struct.error, RecursionError, *ours) as error:
        cause = str(error)[:300] or tr("it ends too soon")
        raise IsocolError(tr("{} is damaged: {}").format(name, cause)) from None


def too_many_entities(name: str) -> IsocolError:
    return IsocolError(tr("{} has more than {} entities. Divide the drawing.").format(name, MOST_ENTITIES))


def _header_value(data: bytes, variable: bytes) -> bytes:
    found = re.search(re.escape(variable) + rb"\s+\d+\s+(\S+)", data[:100_000])
    return found[1].upper() if found else b""


def _unstated_encoding(data: bytes, notes: list[str]) -> str | None:
    """None if the file's own word can be followed. Many programs write ANSI_1252 whatever their text is in."""
    if data.isascii() or _header_value(data, b"$ACADVER") >= _FIRST_IN_UTF8:
        return None
    if _header_value(data, b"$DWGCODEPAGE") not in (b"", b"ANSI_1252"):
        return None
    encoding = detect_encoding([b"\n".join(re.findall(rb"(?m)^.*[\x80-\xff].*$", data)[:5000])])
    if encoding != "cp1252":
        notes.append(tr("The text was read as {}.").format(encoding))
    return encoding


def _checked(path: Path, name: str, notes: list[str]) -> str | None:
    """Refuses what is no DXF or is too large, before it is parsed. Returns the encoding that its text shows."""
    data = files.read_bytes(path, LARGEST_DXF)
    if data.startswith(b"AC10"):
        raise IsocolError(tr("{} is a DWG drawing, which Isocol does not read. Save it as DXF.").format(name))
    if data.startswith(_BINARY):
        files.check_size(path, LARGEST_DXF // 4)
        return None
    if not re.search(rb"(?m)^\s*0\r?\nSECTION\r?$", data[:20_000]):
        raise IsocolError(tr("{} is damaged, or is not the plain {} file that its name says.").format(name, ".dxf"))
    if sum(1 for _ in _ENTITY.finditer(data)) > MOST_ENTITIES + 1000:  # and the records of its tables
        raise too_many_entities(name)
    check_layer_size(name, sum(1 for _ in _VERTEX.finditer(data)) - 1000)
    return _unstated_encoding(data, notes)


def _parsed(path: Path, encoding: str | None) -> Document:
    """`encoding` overrules the file's own word."""
    from ezdxf.filemanagement import dxf_file_info, readfile

    from isocol.formats.gis.dxf_packing import read_packed

    if files.read_head(path, len(_BINARY)) == _BINARY:
        return readfile(path)
    with path.open(encoding=encoding or dxf_file_info(path).encoding, errors="surrogateescape") as file:
        document = read_packed(file)
    if encoding:  # it is saved in a code page that a DXF can name, with codes for any other letters
        document.encoding = encoding if encoding.startswith("cp125") else "cp1251"
    return document


def load(path: Path, name: str, encoding: str, notes: list[str]) -> Document:
    """`name` is the file's, for messages, and `encoding` the one that the user states."""
    shown = _checked(path, name, [] if encoding else notes)
    with parsing(name), files.reading(path):
        document = _parsed(path, checked_encoding(encoding) if encoding else shown)
        _check_blocks(document, name)
    return document


def block_content(insert: Entity) -> list[Entity]:
    block = insert.block()
    return [] if block is None else [entity for entity in block if entity.dxftype() != "ATTDEF"]


def is_xref(entity: Entity) -> bool:
    """Whether it inserts another drawing, attached or overlaid."""
    block = entity.block() if entity.dxftype() == "INSERT" else None
    return block is not None and bool(block.block.is_xref or block.block.is_xref_overlay)


def _check_blocks(document: Document, name: str) -> None:
    """Blocks within blocks may hold each other, or multiply without end."""
    sizes: dict[str, int] = {}

    def size(entities: Iterable[Entity], depth: int) -> int:
        if depth > DEEPEST_BLOCK:
            raise IsocolError(tr("{} is damaged: {}").format(name, tr("a block is inserted into itself")))
        total = 0
        for entity in entities:
            total += 1
            if entity.dxftype() == "INSERT":
                if entity.dxf.name not in sizes:
                    sizes[entity.dxf.name] = size(block_content(entity), depth + 1)
                total += (sizes[entity.dxf.name] + 1) * entity.mcount - 1
        return total

    if size(document.modelspace(), 0) > 5 * MOST_ENTITIES:
        text = tr("With its blocks drawn out, {} has more than {} entities. Divide the drawing.")
        raise IsocolError(text.format(name, 5 * MOST_ENTITIES))


def counted(kinds: Counter[str]) -> str:
    return ", ".join(f"{kind} × {count}" for kind, count in sorted(kinds.items()))


def readable(text: str) -> str:
    """With its \\U+ codes spelt out, and a question mark for each byte that its code page lacks."""
    spelt = re.sub(r"\\U\+([0-9A-Fa-f]{4})", lambda code: chr(int(code[1], 16)), text)
    return spelt.encode("utf-8", "replace").decode()
