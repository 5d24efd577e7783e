"""Layers of shapes as GeoPackage, GeoJSON, Shapefile, KML and DXF."""

import errno
import io
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from isocol.formats import files
from isocol.formats.dxf import write_dxf
from isocol.formats.table_writers import printable
from isocol.zones.territory import Shape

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


@dataclass(frozen=True)
class Layer:
    """Shapes are (east, north). Each field is a list of texts or of floats; the one called `name` labels the shapes."""

    name: str
    shapes: list[Shape]
    fields: dict[str, list[Any]]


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
    return Layer(name, [shape for layer in layers for shape in layer.shapes], fields)


def _write(target: Path | io.BytesIO, layer: Layer, driver: str, crs: str, **options: Any) -> None:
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
                crs=crs,
                encoding="UTF-8",
                **options,
            )
    except (errors.DataSourceError, errors.DataLayerError) as error:
        raise OSError(errno.ENOSPC if "space" in str(error) or "full" in str(error) else 0, str(error)) from None


def write_layers(path: Path, layers: list[Layer], crs: str, text_height: float, suffix: str = "") -> None:
    """`path` is a scratch path from `files.writing`. Shapefiles get one file a layer, named after it."""
    suffix = suffix or path.suffix.lower()
    if suffix not in DRIVERS:
        raise files.unknown_format(path, DRIVERS)
    if suffix == ".dxf":
        items = (
            (l.name, name, shape)
            for l in layers
            for name, shape in zip(l.fields["name"], l.shapes, strict=True)
            if shape is not None
        )
        write_dxf(path, items, text_height)
    elif suffix in ON_WGS84:
        # Through memory, since these drivers do not all notice a full disk.
        buffer = io.BytesIO()
        options = {} if suffix == ".kml" else {"RFC7946": "YES", "COORDINATE_PRECISION": "10"}
        _write(buffer, _merged("isocol", layers), DRIVERS[suffix], crs, **options)
        path.write_bytes(buffer.getvalue())
    else:
        for layer in layers:
            own = path.with_stem(f"{path.stem}_{layer.name}") if suffix == ".shp" and len(layers) > 1 else path
            _write(own, layer, DRIVERS[suffix], crs, **({"VERSION": "1.2"} if suffix == ".gpkg" else {}))
