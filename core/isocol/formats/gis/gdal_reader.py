"""Shapes and attributes from a GIS file, through pyogrio."""

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from isocol.errors import IsocolError
from isocol.formats.gis.features import Features
from isocol.formats.gis.field_text import NULL, FieldValues, field_text
from isocol.formats.gis.packed import runs
from isocol.formats.gis.shape_lists import PackedShapes, traits
from isocol.i18n import tr
from isocol.offline import GDAL_OPTIONS
from isocol.territories.territory import MOST_VERTICES

_TYPES_KEPT = ("OFTInteger", "OFTInteger64", "OFTReal", "OFTDate", "OFTDateTime")
_NAMES_AS_THEY_ARE = {"LIBKML_LAUNDER_FIELD_NAMES": "NO"}  # or every letter beyond ASCII becomes an underscore
_LABEL = re.compile(r'LABEL\(t:"(.*)",a:', re.DOTALL)


@contextmanager
def _gdal(name: str) -> Iterator[Any]:
    import pyogrio

    pyogrio.set_gdal_config_options(GDAL_OPTIONS | _NAMES_AS_THEY_ARE)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # open rings and the like: we repair them, and say so ourselves
            yield pyogrio
    except (
        pyogrio.errors.DataSourceError,
        pyogrio.errors.DataLayerError,
        shapely.errors.GEOSException,
        ValueError,
    ) as error:
        raise IsocolError(tr("{} is damaged: {}").format(name, str(error).split("; It might")[0][:300])) from None


def feature_counts(dataset: Path, name: str, encoding: str | None) -> dict[str, int]:
    """Of each layer that has geometry. `name` is the file's, for messages."""
    with _gdal(name) as pyogrio:
        return {
            layer: pyogrio.read_info(dataset, layer, encoding=encoding, force_feature_count=True)["features"]
            for layer, geometry_type in pyogrio.list_layers(dataset)
            if geometry_type
        }


def plain_tables(dataset: Path, name: str) -> list[str]:
    """The layers that have no geometry."""
    with _gdal(name) as pyogrio:
        return [layer for layer, geometry_type in pyogrio.list_layers(dataset) if not geometry_type]


def label_texts(dataset: Path, layer: str, name: str, encoding: str | None) -> list[str]:
    """What each feature says if it is a text on the map, which GDAL gives only as a part of its style."""
    quoted = layer.replace("\\", "\\\\").replace('"', '\\"')
    with _gdal(name) as pyogrio:
        query = f'SELECT OGR_STYLE FROM "{quoted}"'
        *_, (styles,) = pyogrio.raw.read(dataset, sql=query, encoding=encoding, read_geometry=False)
    return [found[1].replace('\\"', '"') if (found := _LABEL.match(style or "")) else NULL for style in styles]


def check_layer_size(name: str, vertices: int) -> None:
    if vertices > MOST_VERTICES:
        raise IsocolError(tr("{} has more than {} vertices. Simplify or divide it.").format(name, MOST_VERTICES))


def _types_and_omissions(meta: dict[str, Any], said: list[str]) -> tuple[dict[str, str], list[str]]:
    """`said` are pyogrio's warnings."""
    types, omissions = {}, []
    for key, dtype, own_type in zip(meta["fields"], meta["dtypes"], meta["ogr_types"], strict=True):
        if own_type in _TYPES_KEPT:
            types[str(key)] = str(dtype)
        elif own_type != "OFTString":
            omissions.append(tr("The field “{}” is written as text.").format(key))
    if any("Measured" in warning for warning in said):
        omissions.append(tr("The measures (M) of the vertices are not carried over."))
    return types, omissions


def read_layer(
    dataset: Path, layer: str, name: str, encoding: str | None, open_options: dict[str, str]
) -> tuple[Features, str]:
    """The features, with no system yet; and GDAL's idea of their system."""
    notes: list[str] = []
    with _gdal(name) as pyogrio:
        read = partial(pyogrio.raw.read, dataset, layer, encoding=encoding, **open_options)
        with warnings.catch_warnings(record=True, action="always") as said:
            meta, ids, geometry, columns = read(return_fids=True, datetime_as_string=True)

        def read_filled(key: str, values: FieldValues) -> FieldValues:
            *_, (column,) = read(columns=[key], read_geometry=False, fids=ids[~np.isnan(values)])
            return np.asarray(column)

        fields = {
            str(key): field_text(key, values, dtype, partial(read_filled, key, values), notes)
            for key, values, dtype in zip(meta["fields"], columns, meta["dtypes"], strict=True)
        }
        del columns
        shapes, are_numbers = PackedShapes(), True
        for run in runs(geometry):
            own = shapely.from_wkb(run, on_invalid="fix")
            are_numbers &= bool(np.isfinite(shapely.get_coordinates(own)).all())
            shapes.extend(own)
    check_layer_size(name, traits(shapes)["vertices"].sum())
    if not are_numbers:
        raise IsocolError(tr("{} is damaged: {}").format(name, tr("some coordinates are not numbers")))
    types, omissions = _types_and_omissions(meta, [str(warning.message) for warning in said])
    return Features(name, None, shapes, fields, notes, field_types=types, omissions=omissions), meta["crs"] or ""
