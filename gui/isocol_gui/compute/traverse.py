"""The Traverse tab: the sheet of a closed or connecting traverse."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QCheckBox

from isocol.errors import IsocolError
from isocol.geodesy.angles import format_dms, parse_angle, short_dms
from isocol.geodesy.numbers import fixed, parse_number, trimmed
from isocol.geodesy.units import METRE, LengthUnit
from isocol.i18n import tr
from isocol.project.worked import stations
from isocol.reports.problems import traverse_working
from isocol.survey.points import resolve
from isocol.survey.rows import put, without
from isocol.survey.traverse_sheet import TraverseSheet, finished_sheet
from isocol.survey.traverses import Leg, Traverse
from isocol_gui.compute.columns import distance_column, end_columns, shown_end
from isocol_gui.compute.listed import ListedPanel
from isocol_gui.compute.task import Worked
from isocol_gui.panel import Workbench
from isocol_gui.widgets.basics import Choice, Notice, column, label, row, tipped
from isocol_gui.widgets.field import optional
from isocol_gui.widgets.table import TableView
from isocol_gui.widgets.table_model import Cell, Edits, TableColumn, TableModel


def _columns(traverse: Traverse, unit: LengthUnit) -> list[TableColumn]:
    """Measured angles go by station, before the side that leaves it."""
    length = distance_column(unit, "length", 11)
    bearing = TableColumn("bearing", tr("Bearing α"), tr("Grid bearing, clockwise from the X axis, degrees"), 13)
    name = TableColumn("name", tr("Station"), tr("Where this side begins"), 7, editable=True, numeric=False)
    if traverse.turning:
        angle = TableColumn("angle", tr("Measured angle"), tr("At this station, degrees"), 13, editable=True)
        found = [name, angle, length, TableColumn("v", "v, ″", tr("The angle's correction"), 6), bearing]
    else:
        found = [name, length, replace(bearing, key="angle", editable=True)]
    found += [TableColumn(key, f"{title}, {unit.symbol}", "", 9) for key, title in (("dx", "ΔX"), ("dy", "ΔY"))]
    if traverse.adjusted:
        tip = tr("The increment's correction")
        found += [TableColumn(key, f"{key}, {unit.thousandth_symbol}", tip, 6) for key in ("vx", "vy")]
    return found + end_columns(unit, 13)


def _computed(sheet: TraverseSheet) -> list[dict[str, str]]:
    """By row and column. A traverse out of tolerance has no coordinates."""
    rows: list[dict[str, str]] = [{"name": name} for name in sheet.traverse.names()]
    decimals, places = 3 if sheet.traverse.adjusted else 4, sheet.places[1:]
    for cells, bearing, step, end in zip(rows, sheet.angles.bearings, sheet.increments, places, strict=False):
        cells |= {"bearing": format_dms(bearing, 1), "dx": fixed(step.real, 3), "dy": fixed(step.imag, 3)}
        if not sheet.fault:
            cells |= {"x": fixed(end.real, decimals), "y": fixed(end.imag, decimals)}
    for cells, correction in zip(rows, sheet.corrections, strict=False):
        cells |= {"vx": f"{correction.real * 1000:+z.0f}", "vy": f"{correction.imag * 1000:+z.0f}"}
    if sheet.angles.closure and not sheet.angles.fault:
        for cells, seconds in zip(rows, sheet.angles.corrections, strict=False):
            cells["v"] = f"{seconds:+z.{sheet.angles.decimals}f}"
    return rows


class _LegsModel(TableModel):
    def __init__(self, notice: Notice, store: Callable[[tuple[Leg, ...]], None]) -> None:
        super().__init__(notice)
        self._store, self._unit = store, METRE
        self._legs: tuple[Leg, ...] = ()
        self._computed: list[dict[str, str]] = []

    def display(self, traverse: Traverse, sheet: TraverseSheet | None, unit: LengthUnit) -> None:
        self._unit = unit
        self._legs, self._computed = traverse.legs, _computed(sheet)[: len(traverse.legs)] if sheet else []
        self.show(_columns(traverse, unit), len(traverse.legs))

    def _leg(self, row: int) -> Leg:
        return self._legs[row] if row < len(self._legs) else Leg()

    def cell(self, row: int, key: str) -> Cell:
        leg = self._leg(row)
        if key == "length":
            return Cell("" if leg.length is None else fixed(leg.length / self._unit.metres, 4), typed=True)
        if key == "angle":
            return Cell("" if leg.angle is None else format_dms(leg.angle, 2), typed=True)
        return Cell(self._computed[row].get(key, "") if row < len(self._computed) else getattr(leg, key, ""))

    def write(self, edits: Edits) -> None:
        parsers: dict[str, Callable[[str], Any]] = {
            "length": optional(self._unit.parse_as_metres),
            "angle": optional(parse_angle),
            "name": str.strip,
        }
        changed = {
            row: replace(self._leg(row), **{key: parsers[key](text) for key, text in cells.items()})
            for row, cells in edits.items()
        }
        self._store(put(self._legs, changed))

    def remove(self, rows: set[int]) -> None:
        self._store(without(self._legs, rows))


class TraversePanel(ListedPanel):
    kind, blank = "traverse", Traverse()

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.model = _LegsModel(self.notice, partial(self.change, "legs"))
        hint = tr(
            "Give the start above: a point's name, or its X and Y. Then type a row for each station. "
            "A connecting traverse ends with a row that has only the angle at its end."
        )
        self.table, self.verdict = TableView(self.model, placeholder=hint), Notice()
        self.ends = {key: self.end_field(partial(self.change, key), 24) for key in ("start", "close")}
        self.ends["start"].setPlaceholderText(tr("a name, or X=… Y=…"))
        self.ends["close"].setPlaceholderText(tr("the start: a closed traverse"))
        kinds = {"": tr("Bearings"), "left": tr("Angles on the left"), "right": tr("Angles on the right")}
        self.angles = Choice(kinds, tr("What is typed in each row"), self._choose_angles, self.notice)
        self.adjusted = tipped(QCheckBox(tr("Adjust")), tr("Untick it for a traverse that ends on no known point"))
        self.adjusted.clicked.connect(lambda on: self.change("adjusted", on))
        self.keep = self.button(tr("Stations → points"), tr("Make the traverse's stations points"), self._keep)
        bearing_tip = tr("Grid bearing, clockwise from the X axis, degrees")
        self.bearings = {
            key: self.field(bearing_tip, optional(parse_angle), partial(self.change, key), 13)
            for key in ("bearing", "end_bearing")
        }
        tips = {
            "angle_tolerance": tr(
                "The angular misclosure may be so many seconds times the root of the number of angles"
            ),
            "length_tolerance": tr("The linear misclosure may be this share of the traverse's length"),
        }
        self.tolerances = {
            key: self.field(tip, parse_number, partial(self.change, key), 6) for key, tip in tips.items()
        }
        self._titles = {
            "bearing": label(),
            "end_bearing": label(tr("Bearing out of the end")),
            "angle_tolerance": label(tr("Tolerance of angles, ″·√n")),
            "length_tolerance": label(tr("Tolerance of length, 1:")),
        }
        self._settings = self.bearings | self.tolerances
        ends = row(
            tr("From"),
            self.ends["start"],
            tr("Closes on"),
            self.ends["close"],
            self.angles,
            self.adjusted,
            None,
            self.new,
            self.choice,
            self.delete,
        )
        settings = row(
            *(part for key, field in self._settings.items() for part in (self._titles[key], field)), None, self.keep
        )
        self.arrange(column(ends, settings, self.table, self.verdict, self.notice))

    def problems(self) -> tuple[Traverse, ...]:
        return self.project.traverses

    def store_all(self, problems: tuple[Traverse, ...]) -> None:
        self.document.edit(tr("Traverse"), traverses=problems)

    def title(self, index: int) -> str:
        return tr("Traverse {}").format(index + 1)

    def _edit(self, **changes: Any) -> None:
        self.store(replace(self.problem, **changes))

    def change(self, key: str, value: Any) -> None:
        self._edit(**{key: value})

    def _choose_angles(self, side: str) -> None:
        self._edit(turning=bool(side), right=side == "right")

    def _show_settings(self, traverse: Traverse) -> None:
        for key, field in self.ends.items():
            field.display(getattr(traverse, key), shown_end(getattr(traverse, key)))
        self.angles.select(("right" if traverse.right else "left") if traverse.turning else "")
        self.adjusted.setChecked(traverse.adjusted)
        first = tr("Bearing of the first side") if traverse.is_closed else tr("Bearing into the start")
        self._titles["bearing"].setText(first)
        needed = {
            "bearing": traverse.turning,
            "end_bearing": traverse.turning and traverse.adjusted and not traverse.is_closed,
            "angle_tolerance": traverse.turning and traverse.adjusted,
            "length_tolerance": traverse.adjusted,
        }
        for key, field in self._settings.items():
            value, write = getattr(traverse, key), short_dms if key in self.bearings else trimmed
            field.display(value, "" if value is None else write(value, 4))
            field.setVisible(needed[key])
            self._titles[key].setVisible(needed[key])

    def refresh(self) -> None:
        super().refresh()
        project, sheet = self.project, None
        self._show_settings(self.problem)
        try:
            sheet = finished_sheet(self.problem, project.system, project.named)
            if sheet.fault:
                self.verdict.warn(sheet.fault)
            else:
                self.verdict.tell(" ".join([sheet.summary, *self._zone_remark()]))
        except IsocolError as error:
            if self.problem.legs:
                self.verdict.warn(error)
            else:
                self.verdict.tell()
        self.model.display(self.problem, sheet, project.length_unit)

    def _zone_remark(self) -> list[str]:
        project = self.project
        start = resolve(self.problem.start, project.named)
        if start.local:
            return [tr("Plain local X and Y have no place on the Earth.")]
        return (
            [tr("Worked in the zone of its start, {}.").format(start.grid(project.system).title)]
            if project.split
            else []
        )

    def _keep(self) -> None:
        points = stations(self.project, self.problem)
        self.document.add_points(points)
        self.notice.tell(tr("Points added: {}.").format(len(points)))

    def working(self) -> Worked:
        return self.title(self.current), partial(traverse_working, project=self.project, traverse=self.problem)
