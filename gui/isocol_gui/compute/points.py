"""The Points tab: type either pair of coordinates, and the other follows the zone."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.geodesy.angles import format_dms, parse_latitude, parse_longitude, parse_position
from isocol.geodesy.numbers import fixed, parse_number
from isocol.geodesy.units import METRE, zone_unit
from isocol.i18n import tr
from isocol.reports.coursework import point_working
from isocol.survey.points import Point
from isocol.survey.rows import without
from isocol.systems.base import Coordinates, Geodetic, System
from isocol.systems.conversion import Conversion
from isocol.systems.state_zones import StateZones
from isocol.systems.zoned import Zoned
from isocol.zones.scales import ground_factors, named_scales
from isocol_gui.compute.columns import geodetic_columns, plane_columns
from isocol_gui.compute.task import TaskPanel, Worked
from isocol_gui.panel import Workbench
from isocol_gui.state.document import Document
from isocol_gui.widgets.basics import Figures, Notice, column, row
from isocol_gui.widgets.field import optional
from isocol_gui.widgets.table import TableView
from isocol_gui.widgets.table_model import Cell, Edits, TableColumn, TableModel

_GEODETIC, _PLANE = ("lat", "lon"), ("x", "y")


def _with_position_split(cells: dict[str, str]) -> dict[str, str]:
    """A latitude and a longitude may both have been pasted into the latitude's cell."""
    if not cells.get("lat") or "lon" in cells:
        return cells
    try:
        parse_latitude(cells["lat"])
    except IsocolError as error:
        try:
            lat, lon = parse_position(cells["lat"])
        except IsocolError:
            raise error from None
        return cells | {"lat": repr(lat), "lon": repr(lon)}
    return cells


def _typed_pair(point: Point) -> tuple[str, str]:
    return _PLANE if point.plane else _GEODETIC


def _edited_pair(point: Point, values: dict[str, float | None]) -> tuple[str, str] | None:
    """The pair that has been given a number; or the point's own, if cells of it have only been cleared."""
    given = {key for key, value in values.items() if value is not None}
    for pair in (_GEODETIC, _PLANE):
        if given.intersection(pair):
            return pair
    if not given and any(key in values for key in _typed_pair(point)):
        return _typed_pair(point)
    return None


class PointsModel(TableModel):
    def __init__(self, document: Document, notice: Notice) -> None:
        super().__init__(notice)
        self.document = document
        self.remark = ""
        self._values: dict[str, Floats] = {}
        self._decimals: dict[str, int | None] = {}
        self._outside = self._second_outside = np.zeros(0, dtype=bool)
        self._zones: dict[str, list[str]] = {}

    def refresh(self) -> None:
        project, (geodetic, plane) = self.document.project, self.document.located
        columns = [
            TableColumn(
                "name", tr("Name"), tr("The point's name, which lines refer to"), 5, editable=True, numeric=False
            ),
            *geodetic_columns(),
            *plane_columns(project.length_unit),
            TableColumn("h", tr("h, m"), tr("Ellipsoidal height, metres; it may be left empty"), 7, editable=True),
        ]
        self._values = {"lat": geodetic.a, "lon": geodetic.b, "x": plane.a, "y": plane.b, "h": plane.c}
        self._decimals = {"lat": None, "lon": None, "x": 4, "y": 4, "h": 3}
        self._outside = ~project.system.inside(geodetic, plane)
        self._second_outside, self._zones, self.remark = np.zeros(len(project.points), dtype=bool), {}, ""
        if project.split:
            tip = tr("The zone that X and Y are in. For a point typed as X, Y it can be changed.")
            columns.append(replace(self._zone_column("zone", project.split, plane), tip=tip, editable=True))
        if project.second:
            try:
                columns += self._second_columns(project.second, geodetic)
            except IsocolError as error:
                self.remark = str(error)
        columns += self._factor_columns(geodetic, plane)
        self.show([*columns, TableColumn("note", tr("Note"), "", 8, numeric=False)], len(project.points))

    def _computed(self, key: str, title: str, tip: str, values: Floats, decimals: int | None) -> TableColumn:
        """With no `decimals`, a column of angles."""
        self._values[key], self._decimals[key] = values, decimals
        return TableColumn(key, title, tip, 13 if decimals is None else 12)

    def _zone_column(self, key: str, system: Zoned, plane: Coordinates) -> TableColumn:
        self._zones[key] = [system.label(number) if number else "" for number in system.zones_of(plane).tolist()]
        return TableColumn(key, tr("Zone") if key == "zone" else f"{tr('Zone')} (2)", system.title, 4)

    def _factor_columns(self, geodetic: Coordinates, plane: Coordinates) -> list[TableColumn]:
        project = self.document.project
        factors = project.split.factors_of(plane) if project.split else project.zone.factors(geodetic)
        scales = named_scales(project.system, factors)
        columns = [self._computed(scale.key, scale.symbol, scale.meaning, scale.values, 10) for scale in scales]
        columns.append(self._computed("gamma", "γ", tr("Meridian convergence, degrees"), factors.convergence, None))
        if len(scales) > 1:
            tip = tr("Greatest distortion of an angle, degrees")
            columns.append(self._computed("omega", "ω", tip, factors.angular_distortion, None))
        for factor in ground_factors(project.system, project.surface, geodetic, scales):
            columns.append(self._computed(factor.key, factor.symbol, factor.meaning, factor.values, 10))
        return columns

    def _second_columns(self, second: System, geodetic: Coordinates) -> list[TableColumn]:
        conversion = self.document.project.to_second()
        result = conversion.run(replace(geodetic, c=np.nan_to_num(geodetic.c)))
        titles = {"lat": "B", "lon": "L", "x": "X", "y": "Y", "z": "Z"}
        decimals = None if isinstance(second, Geodetic) else 4
        unit = zone_unit(second.unit)
        if unit and decimals and not unit == METRE == self.document.project.length_unit:
            titles = {axis: f"{title}, {unit.symbol}" for axis, title in titles.items()}
        columns = [
            self._computed(axis + "2", f"{titles[axis]} (2)", second.title, values, decimals)
            for axis, values in zip(second.axes, (result.points.a, result.points.b, result.points.c), strict=False)
        ]
        if isinstance(second, StateZones) and np.isfinite((other := second.in_overlap(result.geodetic)).a).any():
            tip = tr("In the neighbouring zone, for a point within 30′ of it")
            for axis, values in (("X", other.a), ("Y", other.b)):
                columns.append(self._computed(axis + "3", tr("{} in the overlap").format(axis), tip, values, 4))
        if isinstance(second, Zoned):
            columns.append(self._zone_column("zone2", second, result.points))
        self._second_outside = result.outside | result.failed
        self.remark = " ".join([f"(2): {second.title}.", *conversion.remarks])
        return columns

    def cell(self, row: int, key: str) -> Cell:
        points = self.document.project.points
        if row >= min(len(self._outside), len(points)):
            return Cell()
        point = points[row]
        if key in ("name", "note"):
            if point.local and key == "note":
                return Cell(tr("Plain X, Y"))
            warning = self._warning(row, point)
            return Cell(point.name if key == "name" else warning, problem=bool(warning))
        if key in self._zones:
            return Cell(self._zones[key][row], typed=key == "zone" and point.plane)
        value, decimals = float(self._values[key][row]), self._decimals[key]
        if np.isnan(value):
            return Cell()
        seconds = 3 if key in ("gamma", "omega") else 5
        text = format_dms(value, seconds) if decimals is None else fixed(value, decimals)
        return Cell(text, typed=key in _typed_pair(point))

    def _warning(self, row: int, point: Point) -> str:
        system = self.document.project.system
        if point.a is None or point.b is None or point.local:
            return ""
        if np.isnan(self._values["lat"][row] + self._values["x"][row]):
            typed = replace(Coordinates.single(point.a, point.b), zones=np.array([point.zone]))
            return system.why_unreadable(typed) if point.plane else system.why_unwritable(typed)
        if self._outside[row]:
            typed = Coordinates.single(point.a, point.b)
            hint = Conversion.to_geodetic(point.grid(system)).hint(typed) if point.plane else ""
            return f"{tr('Outside the zone')}. {hint}" if hint else tr("Outside the zone")
        return tr("Outside the second system's area") if self._second_outside[row] else ""

    def suspect_rows(self) -> list[int]:
        failed = np.isnan(self._values["lat"] + self._values["x"])
        return [int(row) for row in np.flatnonzero(failed | self._outside | self._second_outside)]

    def _typed_zone(self, row: int, point: Point, cells: dict[str, str]) -> int:
        """The zone of X, Y: as typed, or else the one that the row shows."""
        split = self.document.project.split
        if not split or (point.local and not cells.get("zone")):
            return 0
        if not point.plane:
            if cells.keys() == {"zone"}:
                raise IsocolError(tr("A point given by B and L is in the zone that holds it. Type X and Y first."))
            return 0
        shown = self._zones["zone"][row] if row < len(self._zones["zone"]) else ""
        label = cells.get("zone") or shown
        return split.parse_label(label) if label else 0

    def _shown(self, row: int, key: str) -> float | None:
        if row >= len(self.document.project.points) or np.isnan(self._values[key][row]):
            return None
        return float(self._values[key][row])

    def _edited(self, row: int, cells: dict[str, str]) -> Point:
        points = self.document.project.points
        point = points[row] if row < len(points) else Point()
        cells = _with_position_split(cells)
        parsers: dict[str, Callable[[str], float]] = {"lat": parse_latitude, "lon": parse_longitude, "h": parse_number}
        parsers |= dict.fromkeys(_PLANE, self.document.project.length_unit.parse)
        values = {key: optional(parsers[key])(text) for key, text in cells.items() if key in parsers}
        if pair := _edited_pair(point, values):
            a, b = (values[key] if key in values else self._shown(row, key) for key in pair)
            point = replace(point, a=a, b=b, plane=pair == _PLANE)
        return replace(
            point,
            name=cells.get("name", point.name),
            h=values.get("h", point.h),
            zone=self._typed_zone(row, point, cells),
        )

    def write(self, edits: Edits) -> None:
        changed = {}
        for number, (index, cells) in enumerate(edits.items(), 1):
            try:
                changed[index] = self._edited(index, cells)
            except IsocolError as error:
                raise IsocolError(tr("line {}: {}").format(number, error) if len(edits) > 1 else str(error)) from None
        self.store(changed)

    def store(self, changed: dict[int, Point]) -> None:
        self.document.edit(tr("Points"), **self.document.project.with_points(changed))

    def remove(self, rows: set[int]) -> None:
        self.document.edit(tr("Points"), points=without(self.document.project.points, rows))

    def paste(self, text: str, row: int, column: int) -> None:
        """Cells from a spreadsheet go where they are put. Anything else is read as a file of points would be."""
        from isocol.formats.tables.pasted import is_plain_cells, pasted_points

        if is_plain_cells(text, column):
            super().paste(text, row, column)
            return
        in_plane = self.columns[column].key in _PLANE or self.document.project.view.local
        points, notes = pasted_points(text, self.document.zone, plane=True if in_plane else None)
        old = self.document.project.points
        self.store(
            {i: p if p.name or i >= len(old) else replace(p, name=old[i].name) for i, p in enumerate(points, row)}
        )
        if self.document.project.split and any(point.plane for point in points):
            notes = [*notes, tr("X and Y were taken as in zone {}.").format(self.document.project.view.zone)]
        self.notice.tell(" ".join(notes))


class PointsPanel(TaskPanel):
    kind = "points"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.model = PointsModel(self.document, self.notice)
        hint = tr(
            "In the row marked +, type a latitude and a longitude, such as 51 40 19 and 39 11 03; or X and Y. "
            "The other pair follows. You can also paste a list of points."
        )
        self.table, self._remark, self.warnings = TableView(self.model, placeholder=hint), Figures(wrap=True), Notice()
        self.table.row_chosen.connect(self.selected)
        self.add = self.tool_button(tr("Add on the map"), tr("Add points by clicking the map"), "point", self._clicked)
        delete = self.button(tr("Delete"), tr("Delete the selected rows"), self.table.delete_rows)
        controls = row(self.add, delete, self._remark)
        controls.setStretchFactor(self._remark, 1)
        self.arrange(column(controls, self.table.spilling(), self.warnings, self.notice))

    def refresh(self) -> None:
        self.model.refresh()
        self.warnings.warn(self.model.warnings())
        self._remark.setText(self.model.remark)

    def _clicked(self, lat: float, lon: float) -> None:
        self.document.add_points([Point("", lat, lon)])
        self.table.setCurrentIndex(self.model.index(self.model.item_count - 1, 0))

    def working(self) -> Worked:
        project = self.project
        if not project.points:
            raise IsocolError(tr("The steps of the selected point will be shown here."))
        point = project.points[min(self.table.row, len(project.points) - 1)]
        return tr("Point {}").format(point.name), lambda work: point_working(work, project, point)
