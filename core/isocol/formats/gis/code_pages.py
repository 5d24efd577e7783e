"""The text of a GIS file in Unicode, whatever it was saved in and whatever it says of that."""

import codecs
import re
from collections.abc import Mapping, Sequence
from itertools import chain
from pathlib import Path

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.encodings import checked_encoding, detect_encoding
from isocol.formats.gis.datasets import Dataset, companion
from isocol.formats.gis.packed import Packed, runs
from isocol.i18n import tr

BYTE_FOR_BYTE = "latin1"
"""Text that GDAL reads in this encoding keeps its bytes, so that we can decode them ourselves."""
_PIECE = 2**20  # bytes


def cpg_encoding(path: Path) -> str:
    """The encoding that the .cpg beside a file names, as programs write it. Empty if there is no such file, or if it
    names none, as `System` does not."""
    cpg = companion(path, ".cpg")
    if not cpg:
        return ""
    text = files.read_head(cpg, 100).decode("ascii", "ignore").strip().lower()
    if iso := re.fullmatch(r"(?:iso)?[ _-]?8859[ _-]?(\d+)", text):
        text = f"iso8859-{iso[1]}"
    elif page := re.fullmatch(r"(?:ansi|oem|cp|windows|win|ibm)?[ _-]?(\d+)", text):
        text = {"65001": "utf-8", "20866": "koi8-r"}.get(page[1], f"cp{page[1]}")
    try:
        return checked_encoding(codecs.lookup(text).name)
    except (LookupError, ValueError, IsocolError):
        return ""


def _fits(sample: bytes, encoding: str) -> bool:
    """False if a file says UTF-8, say, of text that mostly is not."""
    beyond_ascii = re.sub(r"[\x00-\x7f]", "", sample.decode(encoding, "replace"))
    return beyond_ascii.count("\ufffd") <= len(beyond_ascii) / 2


def decoded_fields(fields: Mapping[str, Sequence[str]], dataset: Dataset, notes: list[str]) -> dict[str, Sequence[str]]:
    """Text that was read byte for byte, in the user's encoding, the one that the file states, or the one it shows."""
    sample = b"\n".join(
        "\n".join(run).encode(BYTE_FOR_BYTE, "replace") for run in runs(chain(fields, *fields.values()))
    )
    if dataset.encoding:
        encoding = checked_encoding(dataset.encoding)
    else:
        encoding = cpg_encoding(dataset.path)
        if not (encoding and _fits(sample, encoding)):
            encoding = detect_encoding([sample])
            if not sample.isascii():
                notes.append(tr("The text was read as {}.").format(encoding))

    def decoded(text: str) -> str:
        return text if text.isascii() else text.encode(BYTE_FOR_BYTE, "replace").decode(encoding, "replace")

    return {decoded(key): Packed(map(decoded, values)) for key, values in fields.items()}


def _document_encoding(data: bytes) -> str:
    """The one that XML declares if the bytes bear that out, or else the one that they show."""
    if declared := re.match(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"']([\w-]+)", data):
        try:
            data.decode("utf-8")
        except UnicodeError:
            if not declared[1].lower().startswith(b"utf"):
                return checked_encoding(declared[1].decode())
    return detect_encoding(data[start : start + _PIECE] for start in range(0, len(data), _PIECE))


def document_text(data: bytes, dataset: Dataset) -> str:
    """A whole XML or JSON file, without any statement of the encoding that it had."""
    if dataset.encoding:
        encoding = checked_encoding(dataset.encoding)
    else:
        encoding = _document_encoding(data)
        if not encoding.lower().startswith("utf"):
            dataset.notes.append(tr("The text was read as {}.").format(encoding))
    return re.sub(r"^\s*(<\?xml[^>]*?)\s+encoding\s*=\s*[\"'][^\"']*[\"']", r"\1", data.decode(encoding, "replace"))
