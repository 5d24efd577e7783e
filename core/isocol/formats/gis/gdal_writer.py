"""Layers into GIS files, through pyogrio."""

import errno
import io
import shutil
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from isocol.formats.gis.layer import Layer
from isocol.formats.gis.shape_lists import traits, type_names, wkb_of
from isocol.formats.gis.typed_columns import typed_column

FEATURES_AT_ONCE = 10_000  # in a text format
_PLAIN_STEM = "out"


@dataclass(frozen=True)
class Frame:
    """In a text format, the features stand between the first `opening` and the last `closing`."""

    opening: bytes
    closing: bytes
    separator: bytes = b""


def _geometry_type(layer: Layer) -> str:
    found, types = traits(layer.shapes), type_names(layer.shapes)
    has_z = found["has_z"][found["type"] >= 0]
    if len(types) != 1 or has_z.any() != has_z.all():
        return "Unknown"
    return f"{types.pop()} Z" if has_z.any() else types.pop()


def common_type(layer: Layer) -> str:
    """The narrowest type that all the shapes have once single ones are made multiple, and flat ones get a Z."""
    types = type_names(layer.shapes)
    if len({kind.removeprefix("Multi") for kind in types}) != 1:
        return "Unknown"
    widest = max(types, key=len)
    return f"{widest} Z" if traits(layer.shapes)["has_z"].any() else widest


def write_layer(target: Path | io.BytesIO, layer: Layer, driver: str, **options: Any) -> None:
    from pyogrio import errors, raw

    columns = {key: typed_column(values, layer.types.get(key, "")) for key, values in layer.fields.items()}
    options = {"encoding": "UTF-8"} | options
    if "geometry_type" not in options:
        options["geometry_type"] = _geometry_type(layer)

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about names that the format shortens
            raw.write(
                target if isinstance(target, io.BytesIO) else str(target),
                wkb_of(layer.shapes),
                [column.values for column in columns.values()],
                list(columns),
                [column.missing for column in columns.values()],
                layer=layer.name,
                driver=driver,
                crs=layer.crs or None,
                gdal_tz_offsets={key: item.time_zones for key, item in columns.items() if item.time_zones is not None},
                **options,
            )
    except (errors.DataSourceError, errors.DataLayerError) as error:
        disk_is_full = "space" in str(error) or "full" in str(error)
        raise OSError(errno.ENOSPC if disk_is_full else 0, str(error)) from None


def _documents(layer: Layer, driver: str, options: dict[str, str]) -> Iterator[bytes]:
    """A whole file for each run of features."""
    kind = _geometry_type(layer)
    for start in range(0, len(layer.shapes) or 1, FEATURES_AT_ONCE):
        rows, buffer = slice(start, start + FEATURES_AT_ONCE), io.BytesIO()
        run = replace(layer, shapes=layer.shapes[rows], fields={key: own[rows] for key, own in layer.fields.items()})
        write_layer(buffer, run, driver, geometry_type=kind, **options)
        yield buffer.getvalue()


def layer_text(layer: Layer, driver: str, frame: Frame, **options: str) -> Iterator[bytes]:
    """A file in a text format, piece by piece. By way of memory, since the drivers do not all notice a full disk."""
    ending = b""
    for number, document in enumerate(_documents(layer, driver, options)):
        body, closing, rest = document.rpartition(frame.closing)
        yield frame.separator + body[body.index(frame.opening) + len(frame.opening) :] if number else body
        ending = closing + rest
    yield ending


@contextmanager
def under_plain_name(path: Path, ending: str) -> Iterator[Path]:
    """Yields a path with this ending in a folder of our own: pyogrio would read some signs in the user's path as a
    URI's. Whatever is written there under a name that begins the same is then moved beside `path`, and named after it.
    """
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder, _PLAIN_STEM + ending)
        for made in Path(folder).iterdir():
            stem = path.stem + made.stem.removeprefix(_PLAIN_STEM)
            shutil.move(made, path.with_name(stem + (path.suffix if made.suffix == ending else made.suffix)))
