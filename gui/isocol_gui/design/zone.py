"""The settings that define the zone, and its optimisation."""

from functools import partial
from typing import Any

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QGridLayout, QLabel, QSpinBox

from isocol.errors import IsocolError
from isocol.geodesy.angles import parse_latitude, parse_longitude, short_dms
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.numbers import fixed
from isocol.i18n import tr
from isocol.optimiser.goal import CRITERIA, USUAL_DEGREE, Goal
from isocol.optimiser.optimise import optimise
from isocol.optimiser.rounding import rounded
from isocol.project import editing
from isocol.projections import families
from isocol.projections.family import Family
from isocol.projections.parameters import LAT0, LON0, SCALE, Parameter
from isocol.territories.surface import Surface
from isocol.zones.distortion import balanced, statistics
from isocol.zones.zone import Zone, are_apart
from isocol_gui.design.collar import CollarField
from isocol_gui.design.locks import LockButton
from isocol_gui.design.unit_choice import unit_choice
from isocol_gui.panel import Panel, Workbench
from isocol_gui.pickers.datum_choice import DatumChoice
from isocol_gui.pickers.system_box import SystemBox
from isocol_gui.pickers.territory import TerritoryBox
from isocol_gui.widgets.basics import Choice, Notice, bold, column, holder, label, plain_tip, row, translated
from isocol_gui.widgets.field import TextField, optional
from isocol_gui.widgets.group import Fold, group

_SIDES = ("south", "north", "west", "east")


def _two_column_grid() -> QGridLayout:
    grid = QGridLayout()
    grid.setSpacing(4)
    grid.setColumnStretch(1, 1)
    grid.setColumnStretch(3, 1)
    return grid


def _describe_ground(surface: Surface) -> str:
    used = [surface.heights.title] if surface.heights and surface.on_ground else []
    used += [surface.weights.source] if surface.weights else []
    return "; ".join(used) or tr("Not taken into account")


class ZonePanel(Panel):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.fields: dict[str, TextField] = {}
        self._labels: dict[str, QLabel] = {}
        self.territory = TerritoryBox(bench.document, bench.tasks, bench.map, self.notice)
        self.system, self.remark = SystemBox(self.document), Notice()
        self.document.noted.connect(self.remark.warn)
        self._make_controls()
        bounds, projection, origin = self._bounds_grid(), self._projection_grid(), holder(self._origin_grid())
        origin.setParent(self)  # its fields are kept up to date while it is folded away
        origin.hide()
        self.origin = Fold("origin", tr("Datum, unit and false origin"), lambda: origin)
        self.ground = Fold("ground", tr("Ground and people"), self._ground_panel)
        optimising = self.criterion, bold(self.optimise), row(self.lock, self.round)
        layout = column(
            group(tr("Territory"), self.territory, bounds),
            group(tr("Projection"), self.system, projection, *optimising),
            self.notice,
            self.remark,
            self.origin,
            self.ground,
            None,
        )
        layout.setSpacing(8)
        self.arrange(layout)

    def _ground_panel(self) -> Panel:
        from isocol_gui.design.ground import GroundPanel

        return GroundPanel(self.bench)

    def _make_controls(self) -> None:
        self.criterion = Choice(
            translated(CRITERIA),
            tr("What Balance and Optimise make as small as they can"),
            lambda key: self.document.set_view(tr("Criterion"), criterion=key),
        ).narrow(8)
        self.optimise = self.button(
            tr("Optimise"), tr("Find the best parameters of this projection for the territory"), self._optimise
        )
        self.lock = LockButton(self.document)
        self.round = self.button(
            tr("Round"),
            tr("Round to whole minutes, m0 to six decimals, and a false origin that keeps X and Y positive and apart"),
            self._round,
        )

    def _add(self, grid: QGridLayout, name: str, title: str, field: TextField, place: int) -> None:
        """A line of a grid has two places, each for a labelled field."""
        line, side = divmod(place, 2)
        self.fields[name], self._labels[name] = field, label(title)
        grid.addWidget(self._labels[name], line, 2 * side)
        grid.addWidget(field, line, 2 * side + 1)

    def _bounds_grid(self) -> QGridLayout:
        grid = _two_column_grid()
        lat_tip = tr("Bound of the zone: a latitude, in degrees")
        lon_tip = tr("Bound of the zone: a longitude, in degrees. West greater than east means across 180°.")
        self._add(grid, "south", tr("South"), self.field(lat_tip, parse_latitude, self._set_bounds), 0)
        self._add(grid, "north", tr("North"), self.field(lat_tip, parse_latitude, self._set_bounds), 1)
        self._add(grid, "west", tr("West"), self.field(lon_tip, parse_longitude, self._set_bounds), 2)
        self._add(grid, "east", tr("East"), self.field(lon_tip, parse_longitude, self._set_bounds), 3)
        return grid

    def _add_parameter(self, grid: QGridLayout, item: Parameter, place: int) -> None:
        field = self.field(tr(item.meaning), item.parse, partial(self._set_parameter, item.name))
        self._add(grid, item.name, item.label, field, place)

    def _projection_grid(self) -> QGridLayout:
        grid = _two_column_grid()
        self.projection = Choice({}, tr("The family of projections"), self._set_family, self.notice).narrow(8)
        self.degree = QSpinBox(value=USUAL_DEGREE)
        self.degree.setKeyboardTracking(False)
        self.degree.setToolTip(plain_tip(tr("Degree of the polynomial")))
        self.degree.valueChanged.connect(lambda _: self._optimise())
        self.collar = CollarField(self, self._optimise)
        grid.addLayout(row(self.projection, self.degree, self.collar), 0, 0, 1, 4)
        self.projection.setSizePolicy(self.fields["south"].sizePolicy())
        self._add_parameter(grid, LAT0, 2)
        self._add_parameter(grid, LON0, 3)
        for kind in families.FAMILIES.values():  # they share the places, since only one family's fields are shown
            for place, item in enumerate((*kind.own_parameters, *kind.alternatives), 4):
                if item.name not in self.fields:
                    self._add_parameter(grid, item, place)
        line = grid.rowCount()
        self._add_parameter(grid, SCALE, 2 * line)
        self.balance = self.button(
            tr("Balance"),
            tr("Set m0 so that the distortion is balanced about zero, by the criterion below"),
            self._balance,
        )
        grid.addWidget(self.balance, line, 2, 1, 2)
        return grid

    def _origin_grid(self) -> QGridLayout:
        grid = _two_column_grid()
        self.datum = DatumChoice(
            lambda datum: self.document.apply(tr("Datum"), editing.change_datum, datum), self.notice
        )
        grid.addWidget(self.datum, 0, 0, 1, 4)
        self.unit = unit_choice(partial(self.document.apply, tr("Unit"), editing.change_unit), self.notice).narrow(8)
        grid.addWidget(label(tr("Unit")), 1, 0)
        grid.addWidget(self.unit, 1, 1, 1, 3)
        tip = tr("X (north) of the principal point. Leave it empty for m0 × the meridian arc from the equator.")
        self._add(grid, "x0", "x0", self.field(tip, optional(self.parse_length), partial(self._set_parameter, "x0")), 4)
        tip = tr("Y (east) of the principal point")
        self._add(grid, "y0", "y0", self.field(tip, self.parse_length, partial(self._set_parameter, "y0")), 5)
        return grid

    @property
    def live(self) -> bool:
        return True

    def refresh(self) -> None:
        zone = self.document.zone
        for name in _SIDES:
            self.fields[name].display(getattr(zone.bounds, name), short_dms(getattr(zone.bounds, name)))
        shown = self._show_parameters(zone.projection) if isinstance(zone.projection, Family) else set()
        if not self.document.dragging:
            self._refresh_controls(shown)

    def _show_parameters(self, p: Family) -> set[str]:
        """Returns the names of the fields that this family uses."""
        values: dict[Parameter, Any] = dict(p.values())
        if not self.document.dragging:
            values |= dict.fromkeys(p.alternatives) | p.alternative_values()  # those that it lacks can be typed
        for item, value in values.items():
            self.fields[item.name].display(value, "" if value is None else item.text(value))
        self.fields["x0"].display(p.x0, self.length_text(p.x0))
        self.fields["x0"].setPlaceholderText(fixed(p.origin.real / self.document.zone.unit, 3))
        self.fields["y0"].display(p.y0, self.length_text(p.y0))
        return {"x0", "y0", *(item.name for item in values)}

    def _refresh_controls(self, parameters: set[str]) -> None:
        zone, project = self.document.zone, self.project
        p = zone.projection
        for name, field in self.fields.items():
            for widget in (field, self._labels[name]):
                widget.setVisible(name in parameters or name in _SIDES)
        for control in (self.balance, self.datum, self.optimise, self.lock, self.round):
            control.setEnabled(isinstance(p, Family))
        self.projection.offer({key: families.title(key) for key in families.FAMILIES} | {p.family: tr(p.name)})
        self.projection.select(p.family)
        self.degree.setVisible(bool(p.degree))
        if isinstance(p, Family) and p.degree:
            with QSignalBlocker(self.degree):
                self.degree.setRange(p.degrees[0], p.degrees[-1])
                self.degree.setValue(p.degree)
        self.collar.setVisible(isinstance(p, Family) and p.holds_collar)
        self.collar.refresh()
        self.datum.display(zone.datum)
        self.criterion.select(project.view.criterion)
        self.unit.select(zone.unit)
        in_feet = [] if zone.unit == 1 else [project.length_unit.title]
        self.origin.summary.setText(", ".join([zone.datum.title, *in_feet]))
        self.ground.summary.setText(_describe_ground(project.surface))
        self.territory.refresh()
        self.system.refresh()
        self.lock.refresh()

    def _set_bounds(self, _: float) -> None:
        """All four at once, so that a field that was refused alone is taken when its partner follows."""
        bounds = Bounds(*(self.fields[name].value() for name in _SIDES))
        self.document.apply(tr("Bounds"), editing.change_bounds, bounds)

    def _set_parameter(self, name: str, value: Any) -> None:
        zone = self.document.zone
        alternatives = [item.name for item in zone.own_projection().alternatives]
        values = {name: value}
        if name in alternatives:  # they count together, and an empty one takes the value typed
            values = {key: self.fields[key].value() if self.fields[key].text() else value for key in alternatives}
        self.document.adjust(tr("Parameters"), **values)

    def _set_family(self, family: str) -> None:
        if family in families.FAMILIES and families.FAMILIES[family].confined:  # of no use until it is fitted
            self._optimise(family)
        elif family != self.document.zone.projection.family:
            self.document.set_zone(tr("Projection"), self.document.zone.with_family(family))

    def _balance(self) -> None:
        self.document.set_zone(
            tr("Balance"), balanced(self.document.zone, self.project.surface, self.project.view.criterion)
        )

    def _goal(self, family: str) -> Goal:
        view = self.project.view
        return Goal(family, view.criterion, self.degree.value(), self.lock.values_for(family), view.collar)

    def _optimise(self, family: str = "") -> None:
        zone, surface = self.document.zone, self.project.surface
        shown = self.projection.key  # ahead of the zone while a family is still being fitted
        goal = self._goal(family or (shown if shown in families.FAMILIES else zone.projection.family))

        def adopt(best: Zone) -> None:
            if self.document.zone is not zone or self.project.surface is not surface:
                raise IsocolError(tr("The zone changed meanwhile, so the result was dropped."))
            self.document.set_zone(tr("Optimise"), best)

        def fail(error: IsocolError) -> None:
            self.refresh()
            self.notice.warn(error)

        self.notice.tell()
        self.bench.tasks.start(
            "optimise", tr("Optimising…"), lambda progress: optimise(zone, goal, surface, progress), adopt, fail
        )

    def _round(self) -> None:
        """Only the zone in hand. A false origin that keeps it apart from the rest of its split stays."""
        from isocol_gui.design.parameters import rounding_cost

        zone, project = self.document.zone, self.project
        neat = rounded(zone, self._goal(zone.projection.family), project.surface)
        if project.split and are_apart(project.split.zones):
            neat = neat.adjusted(x0=zone.own_projection().x0, y0=zone.own_projection().y0)
        self.document.set_zone(tr("Round"), neat)
        before, after = statistics(zone, project.surface), statistics(self.document.zone, project.surface)
        self.notice.tell(rounding_cost(before, after, project.view.unit))

    def show_parameters(self) -> None:
        from isocol_gui.design.parameters import ParametersDialog

        family = self.document.zone.projection.family
        locked = self.lock.values_for(family) if family in families.FAMILIES else {}
        ParametersDialog(self, self.document, locked).ask()
