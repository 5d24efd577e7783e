"""A batch of converted points as the columns of a table."""

from dataclasses import dataclass

import numpy as np

from isocol.arrays import Floats, Mask
from isocol.errors import IsocolError
from isocol.formats.tables.headings import heading_role
from isocol.formats.tables.point_reader import Batch, PointReader
from isocol.formats.tables.writers import OutputColumn, dms_cells, number_cells
from isocol.i18n import tr
from isocol.projections.base import Factors
from isocol.survey.planes import length_unit
from isocol.systems.base import Geocentric, Geodetic, Planar
from isocol.systems.conversion import Conversion, Converted
from isocol.systems.state_zones import StateZones
from isocol.systems.zoned import Zoned

_MOST_DECIMALS = 9
# Decimals beyond those of metres that resolve as much: 0.000001° is 0.1 m, 0.01″ is 0.3 m, and 1 ppm is 1 m in 1000 km.
_MORE_FOR_DEGREES, _MORE_FOR_SECONDS, _MORE_FOR_SCALE = 6, 2, 6


@dataclass(frozen=True)
class Style:
    """`decimals` are for metres; degrees get six more. `overlap` adds the neighbouring state zone's coordinates."""

    decimals: int = 4
    dms: bool = False
    factors: bool = False
    overlap: bool = False

    def __post_init__(self) -> None:
        if not 0 <= self.decimals <= _MOST_DECIMALS:
            raise IsocolError(tr("The number of decimals must be from 0 to 9."))


@dataclass(frozen=True)
class ConvertedRows:
    """`faults` has the cause for each failed row of the batch."""

    batch: Batch
    result: Converted
    columns: list[OutputColumn]
    faults: dict[int, str]


@dataclass(frozen=True)
class _Formatter:
    """Makes columns in one style, with empty cells for the rows that failed."""

    style: Style
    failed: Mask

    def numbers(self, heading: str, values: Floats, more_decimals: int = 0) -> OutputColumn:
        cells = number_cells(np.where(self.failed, np.nan, values), self.style.decimals + more_decimals)
        return OutputColumn(heading, cells, numeric=True)

    def angles(self, heading: str, values: Floats) -> OutputColumn:
        if not self.style.dms:
            return self.numbers(heading, values, _MORE_FOR_DEGREES)
        return OutputColumn(
            heading, dms_cells(np.where(self.failed, np.nan, values), self.style.decimals + _MORE_FOR_SECONDS)
        )


def _factors(conversion: Conversion, batch: Batch, result: Converted) -> Factors:
    if isinstance(conversion.target, Planar):
        return conversion.target.factors(result.geodetic)
    if isinstance(conversion.source, Planar):
        return conversion.source.factors_of(batch.points)
    raise IsocolError(tr("Scale and convergence need a plane system at one end."))


def _added_columns(
    conversion: Conversion, batch: Batch, result: Converted, formatter: _Formatter
) -> list[OutputColumn]:
    """The zone, the scale and convergence, and the overlap, as far as they are needed or asked for."""
    target, zones, added = conversion.target, result.points.zones, []
    if isinstance(target, Zoned) and target.needs_zone_column and zones is not None:
        added.append(OutputColumn("zone", [target.label(zone) if zone else "" for zone in zones.tolist()]))
    if formatter.style.factors:
        factors = _factors(conversion, batch, result)
        added.append(formatter.numbers("scale", factors.scale, _MORE_FOR_SCALE))
        added.append(formatter.angles("convergence", factors.convergence))
    if formatter.style.overlap:
        if not isinstance(target, StateZones):
            raise IsocolError(tr("The overlap is shown only for state zones that are chosen by longitude."))
        other = target.in_overlap(result.geodetic)
        added += [formatter.numbers("x_overlap", other.a), formatter.numbers("y_overlap", other.b)]
    return added


def _kept_apart(headings: list[str], ours: list[OutputColumn]) -> list[str]:
    """The file's other headings, with `source_` before each that could be taken for a column of ours."""
    taken = {column.heading for column in ours}
    in_file = {heading.casefold() for heading in headings}
    renamed = []
    for heading in headings:
        if heading.casefold() in taken or ("zone" in taken and heading_role(heading) == "zone"):
            heading = f"source_{heading}"
            while heading.casefold() in in_file:
                heading = f"source_{heading}"
        renamed.append(heading)
    return renamed


def output_columns(
    reader: PointReader, conversion: Conversion, style: Style, batch: Batch, result: Converted
) -> list[OutputColumn]:
    """The name, the coordinates and the height; the file's other columns; and those that we add."""
    layout, target, points = reader.layout, conversion.target, result.points
    formatter = _Formatter(style, result.failed)
    columns = [OutputColumn("name", batch.names)] if "name" in layout.roles else []
    for axis, values in zip(target.axes, (points.a, points.b, points.c), strict=False):
        if isinstance(target, Geodetic):
            columns.append(formatter.angles(axis, values))
        else:
            columns.append(formatter.numbers(length_unit(target).heading(axis), values))
    if reader.has_heights and not isinstance(target, Geocentric):
        columns.append(formatter.numbers("h", np.where(batch.has_height, points.c, np.nan)))
    added = _added_columns(conversion, batch, result, formatter)
    for heading, by_line in reader.labels.items():
        added.append(OutputColumn(heading, [by_line[line] for line in batch.lines]))
    headings = _kept_apart([layout.heading(index) for index in layout.others], columns + added)
    return [*columns, *map(OutputColumn, headings, batch.others), *added]
