"""Any file of points as a table, whether it is one or a GIS layer."""

import re
from pathlib import Path

import numpy as np

from isocol.errors import IsocolError, Question
from isocol.formats.gis.datasets import SUFFIXES
from isocol.formats.gis.feature_table import FeatureTable
from isocol.formats.gis.gdal_reader import own_system, read_features
from isocol.formats.tables.point_reader import Batch, PointReader
from isocol.formats.tables.text_tables import InputTable, Options, open_table
from isocol.i18n import tr
from isocol.systems.base import Coordinates, Geodetic, System
from isocol.systems.conversion import Conversion
from isocol.systems.datums import Datum


def points_table(
    path: Path, options: Options, system: System | None, fallback: System | None = None
) -> tuple[InputTable, System | None]:
    """The table with its system: the one stated, or else the one that the file declares."""
    if path.suffix.lower() not in SUFFIXES:
        return open_table(path, options), system
    features = read_features(path, options.layer, options.encoding, "Point")
    system = own_system(path.name, features.declared or fallback, system)
    return FeatureTable(features, system, path.suffix.lower(), options.axes), system


def located_points(
    path: Path, stated: System | None, datum: Datum, unit: str = ""
) -> tuple[PointReader, Batch, Coordinates, list[str]]:
    """A whole file's points as B, L on a datum, with their heights as they stand; and notes for the user."""
    table, known = points_table(path, Options(), stated)
    system = known or Geodetic(datum)
    try:
        reader = PointReader(table, system, Options(any_height_unit=bool(unit)))
    except Question as question:
        if question.option != "columns":
            raise
        if question.choices or stated:
            advice = tr("Give the table a header, such as name, lat, lon, h, population.")
            raise IsocolError(f"{question} {advice}") from None
        named = re.search(r"(?i)\b(ft|feet|foot|[dcm]m)\b", str(question))
        raise Question(
            str(question), *(("height-unit", ["ft", "dm", "cm", "mm"]) if named else ("system", []))
        ) from None
    batch = reader.whole()
    conversion = Conversion.rough(system, Geodetic(datum), [batch.points])
    result = conversion.run(batch.points)
    for row in np.flatnonzero(result.failed).tolist():
        cause = conversion.explain(batch.points.row(row))
        raise IsocolError(f"{path.name}, {table.place(batch.lines[row])}: {cause}")
    return reader, batch, Coordinates(*result.points.horizontal, batch.points.c), reader.notes + conversion.remarks
