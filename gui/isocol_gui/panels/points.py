"""The Points tab: type either pair of coordinates, and the other follows the zone."""

from dataclasses import replace

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.geodesy.angles import format_dms, parse_latitude, parse_longitude, parse_position
from isocol.geodesy.numbers import fixed, parse_number
from isocol.i18n import tr
from isocol.systems.base import Coordinates, Geodetic
from isocol.systems.state_zones import StateZones
from isocol.systems.zoned import Zoned
from isocol.zones.items import Point, without
from isocol.zones.surface import height_factor
from isocol_gui.document import Document
from isocol_gui.panels.base import Panel, Workspace
from isocol_gui.widgets.basics import Notice, column, label, row
from isocol_gui.widgets.sheet import Cell, Column, Edits, Sheet, SheetModel

_PARSERS = {"lat": parse_latitude, "lon": parse_longitude, "x": parse_number, "y": parse_number, "h": parse_number}


def coordinate_columns() -> list[Column]:
    return [
        Column("lat", tr("B, latitude"), tr("Latitude in any usual form: 51.6719, 51 40 19 or 51°40′19″ N"), 15, True),
        Column("lon", tr("L, longitude"), tr("Longitude in any usual form; west is negative"), 15, True),
        Column("x", tr("X north, m"), tr("Northing in the zone, metres"), 13, True),
        Column("y", tr("Y east, m"), tr("Easting in the zone, metres"), 13, True),
    ]


class PointsModel(SheetModel):
    def __init__(self, document: Document, notice: Notice) -> None:
        super().__init__(notice)
        self.document = document
        self.remark = ""
        self._values: dict[str, Floats] = {}
        self._decimals: dict[str, int | None] = {}
        self._outside = self._second_outside = np.zeros(0, dtype=bool)
        self._zones: list[str] = []

    def refresh(self) -> None:
        project, zone, (geodetic, plane) = self.document.project, self.document.zone, self.document.located
        columns = [
            Column("name", tr("Name"), tr("The point's name, which lines refer to"), 5, True, False),
            *coordinate_columns(),
        ]
        columns.append(Column("h", tr("h, m"), tr("Ellipsoidal height, metres; it may be left empty"), 7, True))
        self._values = {"lat": geodetic.a, "lon": geodetic.b, "x": plane.a, "y": plane.b, "h": plane.c}
        self._decimals = {"lat": None, "lon": None, "x": 4, "y": 4, "h": 3}

        def add(key: str, title: str, tip: str, values: Floats, decimals: int | None) -> None:
            columns.append(Column(key, title, tip, 13 if decimals is None else 12))
            self._values[key], self._decimals[key] = values, decimals

        factors = zone.factors(geodetic)
        add("m", "m", tr("Scale at the point, a pure number"), factors.scale, 10)
        add("gamma", "γ", tr("Meridian convergence, degrees"), factors.convergence, None)
        if not zone.projection._conformal:
            add(
                "meridian",
                tr("m across"),
                tr("Scale at right angles to m: along the meridian in Albers's projection"),
                factors.meridian_scale,
                10,
            )
            add("omega", "ω", tr("Greatest distortion of an angle, degrees"), factors.angular_distortion, None)
        heights = geodetic.c
        if project.surface.heights and len(heights):
            heights = np.where(np.isnan(heights), project.surface.heights.at(geodetic.a, geodetic.b), heights)
        if np.isfinite(heights).any():
            lift = height_factor(zone.datum.ellipsoid, geodetic.a, heights)
            add(
                "lift",
                tr("Height factor"),
                tr("R / (R + h), with the point's own height or else the terrain's"),
                lift,
                10,
            )
            add(
                "combined",
                tr("Combined factor"),
                tr("m × the height factor: from the ground to the plane"),
                lift * factors.scale,
                10,
            )
        self._outside = ~zone.inside(geodetic, plane)
        self._second_outside, self._zones, self.remark = np.zeros(len(heights), dtype=bool), [], ""
        own = len(columns)
        if second := project.second:
            try:
                conversion = project.to_second()
                result = conversion.run(replace(geodetic, c=np.nan_to_num(geodetic.c)))
                titles = {"lat": "B", "lon": "L", "x": "X", "y": "Y", "z": "Z"}
                for axis, values in zip(second.axes, (result.points.a, result.points.b, result.points.c), strict=False):
                    add(
                        axis + "2",
                        f"{titles[axis]} (2)",
                        second.title,
                        values,
                        None if isinstance(second, Geodetic) else 4,
                    )
                if (
                    isinstance(second, StateZones)
                    and np.isfinite((other := second.in_overlap(result.geodetic)).a).any()
                ):
                    for axis, values in (("X", other.a), ("Y", other.b)):
                        add(
                            axis + "3",
                            tr("{} in the overlap").format(axis),
                            tr("In the neighbouring zone, for a point within 30′ of it"),
                            values,
                            4,
                        )
                if isinstance(second, Zoned) and result.points.zones is not None:
                    self._zones = [second.label(number) if number else "" for number in result.points.zones.tolist()]
                    columns.append(Column("zone", tr("Zone"), second.title, 4))
                self._second_outside = result.outside | result.failed
                self.remark = " ".join([f"(2): {second.title}.", *conversion.remarks])
            except IsocolError as error:
                self.remark = str(error)
        columns[6:] = [*columns[own:], *columns[6:own]]  # the second system goes beside the zone's coordinates
        self.show([*columns, Column("note", tr("Note"), "", 8, numeric=False)], len(project.points))

    def cell(self, row: int, key: str) -> Cell:
        point = (
            self.document.project.points[row]
            if row < min(len(self._outside), len(self.document.project.points))
            else None
        )
        if point is None or key == "name":
            return Cell(point.name, problem=self._note(row, point).problem) if point else Cell()
        if key in ("note", "zone"):
            return self._note(row, point) if key == "note" else Cell(self._zones[row])
        value, decimals = float(self._values[key][row]), self._decimals[key]
        text = (
            ""
            if value != value
            else format_dms(value, 3 if key in ("gamma", "omega") else 5)
            if decimals is None
            else fixed(value, decimals)
        )
        return Cell(text, typed=key in (("x", "y") if point.plane else ("lat", "lon")))

    def _note(self, row: int, point: Point) -> Cell:
        zone = self.document.zone
        if point.a is None or point.b is None:
            return Cell()
        if np.isnan(self._values["lat"][row] + self._values["x"][row]):
            return Cell(
                (zone.why_unreadable if point.plane else zone.why_unwritable)(Coordinates.single(point.a, point.b)),
                problem=True,
            )
        if self._outside[row]:
            return Cell(tr("Outside the zone"), problem=True)
        return Cell(tr("Outside the second system's area"), problem=True) if self._second_outside[row] else Cell()

    def _edited(self, row: int, cells: dict[str, str]) -> Point:
        points = self.document.project.points
        point = points[row] if row < len(points) else Point()
        if "lat" in cells and "lon" not in cells and cells["lat"]:  # both may have been pasted into the one cell
            try:
                parse_latitude(cells["lat"])
            except IsocolError as error:
                try:
                    cells = cells | dict(zip(("lat", "lon"), map(repr, parse_position(cells["lat"])), strict=True))
                except IsocolError:
                    raise error from None
        values = {key: _PARSERS[key](text) if text else None for key, text in cells.items() if key in _PARSERS}
        for plane, keys in ((False, ("lat", "lon")), (True, ("x", "y"))):
            if any(values.get(key) is not None for key in keys) or (
                plane == point.plane and values.keys() & set(keys) and not any(v is not None for v in values.values())
            ):
                shown = [float(self._values[key][row]) if row < len(points) else np.nan for key in keys]
                a, b = (values.get(key, None if now != now else now) for key, now in zip(keys, shown, strict=True))
                point = replace(point, a=a, b=b, plane=plane)
                break
        return replace(point, name=cells.get("name", point.name), h=values.get("h", point.h))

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
        from isocol.formats.pasted import is_plain_cells, pasted_points

        if is_plain_cells(text, column):
            super().paste(text, row, column)
            return
        points, notes = pasted_points(text, self.document.zone, plane=True if column in (3, 4) else None)
        old = self.document.project.points
        self.store(
            {i: p if p.name or i >= len(old) else replace(p, name=old[i].name) for i, p in enumerate(points, row)}
        )
        self.notice.tell(" ".join(notes))


class PointsPanel(Panel):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.model = PointsModel(self.document, self.notice)
        self.table, self._remark = Sheet(self.model), label(wrap=True)
        self.add = self.tool_button(tr("Add on the map"), tr("Add points by clicking the map"), "point", self._clicked)
        self.working = self.working_button(self._working)
        self._second = self.button(
            tr("Second system…"), tr("Show the points in another coordinate system as well"), self._pick_second
        )
        self._operation = self.button(
            tr("Datum operation…"), tr("Choose how the datum is changed"), self._pick_operation
        )
        self._hide = self.button(
            tr("Hide it"),
            tr("Stop showing the second system"),
            lambda: self.document.edit(tr("Second system"), second=None, operation=""),
        )
        delete = self.button(tr("Delete"), tr("Delete the selected rows"), self.table.delete_rows)
        self.arrange(
            column(
                row(self.add, delete, self.working, None, self._second, self._operation, self._hide),
                self.table,
                self._remark,
                self.notice,
            )
        )

    def refresh(self) -> None:
        self.model.refresh()
        second = self.project.second
        self._remark.setText(self.model.remark)
        self._remark.setVisible(bool(self.model.remark))
        self._hide.setVisible(bool(second))
        self._operation.setVisible(bool(second and second.datum != self.document.zone.datum))

    def _clicked(self, lat: float, lon: float) -> None:
        self.model.store({len(self.project.points): Point("", lat, lon)})
        self.table.scrollToBottom()

    def _working(self) -> None:
        from isocol.reports.coursework import point_working

        if self.table.row >= len(self.project.points):
            raise IsocolError(tr("Select a row first."))
        point = self.project.points[self.table.row]
        self.show_working(tr("Point {}").format(point.name), lambda work: point_working(work, self.project, point))

    def _pick_second(self) -> None:
        from isocol_gui.dialogs.system_picker import pick_system

        if system := pick_system(self, self.document, self.project.second):
            self.document.edit(tr("Second system"), second=system, operation="")
            self.table.scrollTo(self.model.index(0, 7))

    def _pick_operation(self) -> None:
        from isocol_gui.dialogs.operation import pick_operation

        if (
            self.project.second
            and (
                choice := pick_operation(
                    self, self.document.zone.datum, self.project.second.datum, self.project.operation
                )
            )
            is not None
        ):
            self.document.edit(tr("Second system"), operation=choice)
