"""Columns that several tables have."""

from isocol.geodesy.units import LengthUnit
from isocol.i18n import localised, tr
from isocol.survey.points import End, end_text
from isocol_gui.widgets.table_model import TableColumn


def shown_end(end: End) -> str:
    """A name stays as it was typed, and coordinates get the language's decimal mark."""
    return end if isinstance(end, str) else localised(end_text(end))


def geodetic_columns() -> list[TableColumn]:
    lat_tip = tr("Latitude in any usual form: 51.6719, 51 40 19 or 51°40′19″ N")
    return [
        TableColumn("lat", tr("B, latitude"), lat_tip, 15, editable=True),
        TableColumn("lon", tr("L, longitude"), tr("Longitude in any usual form; west is negative"), 15, editable=True),
    ]


def plane_columns(unit: LengthUnit) -> list[TableColumn]:
    return [
        TableColumn("x", tr("X north, {}").format(unit.symbol), tr("Northing in the zone"), 13, editable=True),
        TableColumn("y", tr("Y east, {}").format(unit.symbol), tr("Easting in the zone"), 13, editable=True),
    ]


def distance_column(unit: LengthUnit, key: str, width: int) -> TableColumn:
    return TableColumn(key, tr("Distance, {}").format(unit.symbol), tr("Distance in the plane"), width, editable=True)


def end_columns(unit: LengthUnit, width: int) -> list[TableColumn]:
    return [
        TableColumn("x", tr("End X north, {}").format(unit.symbol), tr("Northing in the zone"), width),
        TableColumn("y", tr("End Y east, {}").format(unit.symbol), tr("Easting in the zone"), width),
    ]
