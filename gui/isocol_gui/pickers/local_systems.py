"""Making a local system from a key, or from common points."""

from collections.abc import Callable
from dataclasses import fields
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from isocol.errors import IsocolError
from isocol.geodesy.angles import format_dms, parse_angle, parse_latitude, parse_longitude, short_dms
from isocol.geodesy.numbers import fixed, parse_number, trimmed
from isocol.i18n import tr
from isocol.project.project import require_plane
from isocol.survey.rows import put, without
from isocol.systems.base import Coordinates, Grid, Planar, System
from isocol.systems.local import CommonPoint, FittedSystem, Key, KeyedSystem
from isocol_gui.pickers.datum_choice import DatumChoice
from isocol_gui.state.document import Document
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Figures, Notice, button, label, row, tipped
from isocol_gui.widgets.field import TextField, optional
from isocol_gui.widgets.table import TableView
from isocol_gui.widgets.table_model import Cell, Edits, TableColumn, TableModel

_NUMBERS = ("x", "y", "local_x", "local_y")


def _name_entry(system: System | None) -> QLineEdit:
    return tipped(
        QLineEdit(system.title if system else tr("Local system")),
        tr("The name that the library keeps the system under"),
    )


class KeyDialog(ask.Dialog):
    def __init__(self, parent: QWidget, document: Document, system: KeyedSystem | None) -> None:
        super().__init__(parent, tr("Local system from a key"))
        self.system: System | None = None
        self.name, self.datum, self.check = _name_entry(system), DatumChoice(lambda _: None, self.notice), self._build
        self.datum.display((system or document.zone).datum)
        lat, lon = document.zone.bounds.centre
        key = system.key if system else Key(round(lon * 60) / 60, latitude=round(lat * 60) / 60)
        self.arrange(self._form(key))
        self.setMinimumWidth(440)

    def _form(self, key: Key) -> QFormLayout:
        rows: dict[str, tuple[str, str, Any]] = {
            "meridian": (tr("Central meridian"), tr("Longitude of the central meridian, degrees"), parse_longitude),
            "x0": (tr("Offset x0, m"), tr("Local X (north) of the pivot, metres"), parse_number),
            "y0": (tr("Offset y0, m"), tr("Local Y (east) of the pivot, metres"), parse_number),
            "rotation": (tr("Rotation"), tr("The angle that is added to every bearing, degrees"), parse_angle),
            "scale": (tr("Scale"), tr("Scale on the central meridian, a pure number near 1"), parse_number),
            "height": (
                tr("Reference height, m"),
                tr("Ellipsoidal height of the surface on which lengths are true, metres"),
                parse_number,
            ),
            "latitude": (
                tr("Latitude of the place"),
                tr("Gives the radius for the reference height, degrees. Empty means the pivot's."),
                optional(parse_latitude),
            ),
            "pivot_x": (
                tr("Pivot X, m"),
                tr("The point that the grid is turned about: its Gauss-Krüger X from the equator, metres"),
                parse_number,
            ),
            "pivot_y": (
                tr("Pivot Y, m"),
                tr("The pivot's Gauss-Krüger Y from the central meridian, metres"),
                parse_number,
            ),
        }
        form, self.fields = QFormLayout(), dict[str, TextField]()
        form.addRow(tr("Name"), self.name)
        form.addRow(tr("Datum"), self.datum)
        for name, (title, tip, parse) in rows.items():
            value = getattr(key, name)
            self.fields[name] = TextField(tip, parse, lambda _: None, self.notice)
            if value is not None:
                self.fields[name].display(value, trimmed(value, 10) if parse is parse_number else short_dms(value))
            form.addRow(title, self.fields[name])
        return form

    def _build(self) -> None:
        key = Key(**{item.name: self.fields[item.name].value() for item in fields(Key)})
        self.system = KeyedSystem(self.name.text().strip() or tr("Local system"), self.datum.datum, key)


class _CommonPoints(TableModel):
    """Rows stay as typed until they are whole."""

    def __init__(self, notice: Notice, refit: Callable[[], None]) -> None:
        super().__init__(notice)
        self._refit = refit
        self.rows: tuple[dict[str, Any], ...] = ()
        self.residuals: dict[int, complex] = {}

    def cell(self, row: int, key: str) -> Cell:
        if key in ("vx", "vy"):
            if row not in self.residuals:
                return Cell()
            residual = self.residuals[row]
            return Cell(fixed(residual.real if key == "vx" else residual.imag, 4))
        value = self.rows[row].get(key) if row < len(self.rows) else None
        if value is None:
            return Cell()
        return Cell(value if key == "name" else fixed(value, 3))

    def flags(self, index: Any) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsUserCheckable if index.column() == 0 else flags

    def data(self, index: Any, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.CheckStateRole and index.column() == 0 and index.row() < len(self.rows):
            return Qt.CheckState.Checked if self.rows[index.row()]["used"] else Qt.CheckState.Unchecked
        return super().data(index, role)

    def setData(self, index: Any, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        if role != Qt.ItemDataRole.CheckStateRole:
            return super().setData(index, value, role)
        self.rows[index.row()]["used"] = Qt.CheckState(value) == Qt.CheckState.Checked
        self._refit()
        return True

    def write(self, edits: Edits) -> None:
        changed = {}
        for index, cells in edits.items():
            old = self.rows[index] if index < len(self.rows) else {"name": "", "used": True}
            numbers = {key: optional(parse_number)(text) for key, text in cells.items() if key in _NUMBERS}
            changed[index] = old | cells | numbers
        self.rows = put(self.rows, changed)
        self._refit()

    def remove(self, rows: set[int]) -> None:
        self.rows = without(self.rows, rows)
        self._refit()


def _describe_fit(fitted: FittedSystem) -> str:
    similarity = fitted.projection.similarity
    text = tr("Rotation {}, scale {:.9f}.").format(format_dms(similarity.angle, 2), similarity.scale)
    if fitted.rms is None:
        return text + " " + tr("Two points leave no check.")
    return text + " " + tr("Standard error of a coordinate: {:.4f} m.").format(fitted.rms)


class FitDialog(ask.Dialog):
    """`pick` asks the user for a system, over a parent and starting from the present one."""

    def __init__(
        self,
        parent: QWidget,
        document: Document,
        system: FittedSystem | None,
        pick: Callable[[QWidget, System], System | None],
    ) -> None:
        super().__init__(parent, tr("Local system from common points"))
        self._pick, self.name, self.check = pick, _name_entry(system), self._build
        self.system: System | None = None
        self.base: Planar = system.base if system else document.project.state_zones
        self._base = button(
            self.base.title, tr("The system that the points are known in"), self._pick_base, self.notice
        )
        self.model, self.summary = _CommonPoints(self.notice, self.refit), Figures(wrap=True)
        self.model.rows = tuple(dict(vars(point)) for point in system.points) if system else ()
        self.table = TableView(self.model)
        hint = label(
            tr("Type or paste the points. Untick one to leave it out of the fit; its residuals are still shown."),
            wrap=True,
        )
        self.arrange(row(tr("Name"), self.name, tr("Known system"), self._base), hint, self.table, self.summary)
        self.resize(900, 430)
        self.refit()

    def _pick_base(self) -> None:
        if system := self._pick(self, self.base):
            self.base = require_plane(system)
        self._base.setText(self.base.title)
        self.refit()

    def _build(self) -> FittedSystem:
        whole = {
            i: CommonPoint(**cells)
            for i, cells in enumerate(self.model.rows)
            if all(cells.get(key) is not None for key in _NUMBERS)
        }
        points = list(whole.values())
        if not points:
            raise IsocolError(tr("A fit needs at least two common points that are switched on."))
        grid: Grid = self.base.grid_of(Coordinates.single(points[0].x, points[0].y))
        self.system = fitted = FittedSystem(self.name.text().strip() or tr("Local system"), grid, points)
        self.model.residuals = dict(zip(whole, fitted.residuals.tolist(), strict=True))
        return fitted

    def refit(self) -> None:
        self.model.residuals = {}
        self.notice.tell()
        try:
            self.summary.setText(_describe_fit(self._build()))
        except IsocolError as error:
            self.summary.setText(str(error))
        titles = (tr("Known X north"), tr("Known Y east"), tr("Local X north"), tr("Local Y east"))
        columns = [
            TableColumn("name", tr("Name"), "", 10, editable=True, numeric=False),
            *(TableColumn(key, title, tr("m"), 13, editable=True) for key, title in zip(_NUMBERS, titles, strict=True)),
        ]
        tip = tr("Given less fitted local coordinate, metres")
        self.model.show(
            [*columns, TableColumn("vx", tr("vx, m"), tip, 8), TableColumn("vy", tr("vy, m"), tip, 8)],
            len(self.model.rows),
        )
