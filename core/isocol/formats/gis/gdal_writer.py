"""Layers of shapes as GeoPackage, GeoJSON, Shapefile, KML and DXF."""

import errno
import io
import re
import shutil
import tempfile
import warnings
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.filetypes.dxf import write_dxf
from isocol.formats.tables.writers import printable
from isocol.i18n import tr
from isocol.territories.territory import Shape

DRIVERS = {
    ".gpkg": "GPKG",
    ".geojson": "GeoJSON",
    ".json": "GeoJSON",
    ".shp": "ESRI Shapefile",
    ".kml": "KML",
    ".dxf": "",
}
ON_WGS84 = (".geojson", ".json", ".kml")
"""These formats are defined in WGS 84 longitude and latitude."""
# A Shapefile's parts, and the indexes and metadata that programs keep beside them.
_SHAPEFILE_ENDINGS = r"\.(shp|shx|dbf|prj|cpg|qix|sbn|sbx|fbn|fbx|ain|aih|atx|ixs|mxs|idm|ind|qpj|shp\.xml)"


@dataclass(frozen=True)
class Layer:
    """Shapes are laid out as a GIS file in `crs` holds them. Each field is a list of texts or of floats; the one called
    `name` labels the shapes."""

    name: str
    shapes: list[Shape]
    fields: dict[str, list[Any]]
    crs: str = ""

    def add(self, shape: Shape, *values: Any) -> None:
        self.shapes.append(shape)
        for column, value in zip(self.fields.values(), values, strict=True):
            column.append(value)


def _merged(name: str, layers: list[Layer]) -> Layer:
    """One layer for formats that hold no more, with a field that says where each shape is from."""
    if len(layers) == 1:
        return layers[0]
    blanks = {
        key: "" if isinstance(values[0], str) else np.nan for layer in layers for key, values in layer.fields.items()
    }
    fields = {
        key: [v for layer in layers for v in layer.fields.get(key, [blank] * len(layer.shapes))]
        for key, blank in blanks.items()
    }
    fields["layer"] = [layer.name for layer in layers for _ in layer.shapes]
    return Layer(name, [shape for layer in layers for shape in layer.shapes], fields, layers[0].crs)


def _write(target: Path | io.BytesIO, layer: Layer, driver: str, **options: Any) -> None:
    from pyogrio import errors, raw

    kinds = {shape.geom_type + " Z" * shape.has_z for shape in layer.shapes if shape is not None}
    columns = [
        np.array([printable(v) for v in values], dtype=object)
        if values and isinstance(values[0], str)
        else np.array(values, dtype=float)
        for values in layer.fields.values()
    ]
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about names that the format shortens
            raw.write(
                target if isinstance(target, io.BytesIO) else str(target),
                shapely.to_wkb(np.array(layer.shapes, dtype=object)),
                columns,
                list(layer.fields),
                layer=layer.name,
                driver=driver,
                geometry_type=kinds.pop() if len(kinds) == 1 else "Unknown",
                crs=layer.crs,
                encoding="UTF-8",
                **options,
            )
    except (errors.DataSourceError, errors.DataLayerError) as error:
        raise OSError(errno.ENOSPC if "space" in str(error) or "full" in str(error) else 0, str(error)) from None


def _write_through_gdal(path: Path, layers: list[Layer], suffix: str) -> None:
    """In a folder of our own, under plain names: pyogrio would read some signs in the user's path as a URI's."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for layer in layers:
            if suffix == ".gpkg":
                _write(folder / "out.gpkg", layer, DRIVERS[suffix], VERSION="1.2")
                continue
            own = folder / (f"out_{layer.name}.shp" if len(layers) > 1 else "out.shp")
            _write(own, layer, DRIVERS[suffix])
            own.with_suffix(".prj").write_text(layer.crs, "utf-8")  # as it was checked, and not as GDAL rewords it
        for made in folder.iterdir():
            ending = path.suffix if made.suffix == suffix else made.suffix
            shutil.move(made, path.with_name(path.stem + made.stem.removeprefix("out") + ending))


def remove_files(paths: Iterable[Path]) -> None:
    """What belonged to an older export."""
    for path in paths:
        try:
            path.unlink(missing_ok=True)
        except OSError as error:
            text = tr("{} is left from an older export, and cannot be removed: {}.")
            raise IsocolError(text.format(path, files.os_cause(error))) from None


def _older_files(path: Path, suffix: str, layers: str) -> set[Path]:
    endings = {".shp": rf"(_{layers})?{_SHAPEFILE_ENDINGS}", ".gpkg": r"\.gpkg(-wal|-shm|-journal|\.aux\.xml)"}
    with suppress(OSError, KeyError):
        pattern = re.compile(f"{re.escape(path.stem)}(?i:{endings[suffix]})")
        return {item for item in path.parent.iterdir() if pattern.fullmatch(item.name)}
    return set()


def save_layers(path: Path, layers: list[Layer], text_height: float, suffix: str = "", older_layers: str = "") -> None:
    """Shapefiles get one file a layer, named after it. Nothing is left of an older export, whose layers' names match
    the pattern `older_layers`."""
    suffix = suffix or path.suffix.lower()
    if suffix not in DRIVERS:
        raise files.unknown_format(path, DRIVERS)
    with files.writing(path) as scratch:
        if suffix == ".dxf":
            named = ((l.name, *item) for l in layers for item in zip(l.fields["name"], l.shapes, strict=True))
            write_dxf(scratch, (item for item in named if item[2] is not None), text_height)
        elif suffix in ON_WGS84:
            buffer = io.BytesIO()  # these drivers do not all notice a full disk
            options = {} if suffix == ".kml" else {"RFC7946": "YES", "COORDINATE_PRECISION": "10"}
            _write(buffer, _merged("isocol", layers), DRIVERS[suffix], **options)
            scratch.write_bytes(buffer.getvalue())
        else:
            _write_through_gdal(scratch, layers, suffix)
        made = {item.name.casefold() for item in scratch.parent.iterdir()}
    older = _older_files(path.resolve(), suffix, older_layers)
    remove_files(item for item in older if item.name.casefold() not in made)
