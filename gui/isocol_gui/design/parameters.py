"""The parameters of every zone in one table, and their rounding for publication."""

from collections.abc import Callable, Mapping

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from isocol.errors import Progress
from isocol.geodesy.angles import parse_angle, short_dms
from isocol.geodesy.numbers import format_distortion, parse_number, trimmed
from isocol.i18n import localised, tr
from isocol.optimiser.goal import Goal
from isocol.optimiser.rounding import USUAL_STEPS, Steps, rounded, rounded_together
from isocol.optimiser.split import over_tolerance
from isocol.project import editing
from isocol.reports.distortion_tables import zones_table
from isocol.reports.document import Table
from isocol.reports.parameter_tables import parameters_table, ranges_table
from isocol.zones.distortion import Statistics, statistics
from isocol.zones.zone import Zone, ZoneSet, are_apart
from isocol_gui.design.unit_choice import unit_choice
from isocol_gui.state.document import Document
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Figures, Notice, bold, button, row, tipped
from isocol_gui.widgets.progress import ProgressStrip
from isocol_gui.widgets.table import ReadOnlyTable


def rounding_cost(before: Statistics, after: Statistics, unit: str) -> str:
    costs = (format_distortion(cost, unit) for cost in (after.worst - before.worst, after.rms - before.rms))
    return tr("Rounding changed the worst distortion by {} and the RMS by {}.").format(*costs)


class ParametersDialog(ask.Dialog):
    """Each rounding starts from the zones as they were when it opened, so that other steps can be tried.

    The `locked` parameters of a single zone keep their values.
    """

    def __init__(self, parent: QWidget, document: Document, locked: Mapping[str, float]) -> None:
        super().__init__(parent, tr("Parameters and rounding"))
        self._document, self._locked, self.tasks = document, locked, Tasks(self)
        self._exact, self._exact_statistics = document.project.system, document.statistics
        self.parameters, self.results = ReadOnlyTable(), ReadOnlyTable()
        self.remarks, self.excess = Figures(wrap=True), Notice()
        self.steps: dict[str, QLineEdit] = {}
        self.unit = unit_choice(self._set_unit, self.notice)
        title = tr("Round all zones") if document.project.split else tr("Round")
        self.round = bold(
            button(title, tr("Round to these steps, and choose the false origins"), self._round, self.notice)
        )
        self.arrange(
            row(*self._forms(), None),
            row(self.round, None, ProgressStrip(self.tasks)),
            self.parameters,
            self.results,
            self.remarks,
            self.excess,
            closing=True,
        )
        self.resize(1000, 560)
        self.finished.connect(self.tasks.shut_down)
        self._refresh()

    def _step(self, name: str, text: str, tip: str) -> QLineEdit:
        self.steps[name] = tipped(QLineEdit(localised(text)), tip)
        self.steps[name].returnPressed.connect(self.round.click)
        return self.steps[name]

    def _forms(self) -> tuple[QFormLayout, QFormLayout]:
        left, right, angle = QFormLayout(), QFormLayout(), tr("An angle, such as 0°05′ or 0 05")
        left.addRow(tr("Step of B0 and L0"), self._step("origin", short_dms(USUAL_STEPS.origin), angle))
        left.addRow(tr("Step of the azimuth"), self._step("azimuth", short_dms(USUAL_STEPS.azimuth), angle))
        left.addRow(tr("Step of m0"), self._step("scale", trimmed(USUAL_STEPS.scale, 12), tr("Such as 0.00001")))
        right.addRow(tr("Unit"), self.unit)
        right.addRow(tr("Step of x0 and y0"), self._step("false_origin", "", tr("In the unit above, such as 100000")))
        self.steps["false_origin"].setPlaceholderText(tr("automatic"))
        return left, right

    def _refresh(self) -> None:
        project = self._document.project
        system, view = project.system, project.view
        figures, ranges = zones_table(system.zones, project.surface, view.unit), ranges_table(system)
        tables = zip([figures.header, *figures.rows], [ranges.header, *ranges.rows], strict=True)
        header, *rows = ([cells[0], *cells[2:5], *ends[1:]] for cells, ends in tables)
        self.parameters.fill(parameters_table(system), (1,))
        self.results.fill(Table(header, rows), ())
        self.unit.select(system.unit)
        if are_apart(system.zones):
            self.remarks.setText(tr("No two ranges of X and Y overlap."))
        else:
            self.remarks.setText(tr("Some ranges of X and Y overlap. Rounding sets them apart."))
        if project.split:
            self.excess.warn(" ".join(over_tolerance(project.split, project.surface, view.tolerance)))

    def _apply(self, text: str, change: Callable[..., editing.Edit], value: object, *remarks: str) -> None:
        """The edit's notes are repeated here, since the dialog may hide the place where the window gives them."""
        edit = change(self._document.project, value)
        self._document.apply(text, lambda _: edit)
        self._refresh()
        self.notice.tell(" ".join([*remarks, *edit.notes]))

    def _set_unit(self, unit: float) -> None:
        self.tasks.cancel()
        self._exact = self._exact.with_unit(unit)
        self._apply(tr("Unit"), editing.change_unit, unit)

    def _typed_steps(self) -> Steps:
        texts = {name: field.text().strip() for name, field in self.steps.items()}
        parsers = {"origin": parse_angle, "azimuth": parse_angle, "scale": parse_number, "false_origin": parse_number}
        return Steps(**{name: parsers[name](text) for name, text in texts.items() if text})

    def _round(self) -> None:
        exact, steps, project = self._exact, self._typed_steps(), self._document.project

        def work(progress: Progress) -> Zone | ZoneSet:
            if isinstance(exact, ZoneSet):
                return rounded_together(exact, project.surface, steps, progress)
            goal = Goal(exact.own_projection().family, project.view.criterion, locked=self._locked)
            return rounded(exact, goal, project.surface, steps)

        self.tasks.start("round", tr("Rounding…"), work, self._adopt, self.notice.warn)

    def _adopt(self, system: Zone | ZoneSet) -> None:
        project = self._document.project
        cost = rounding_cost(self._exact_statistics, statistics(system, project.surface), project.view.unit)
        self._apply(tr("Round"), editing.change_zones if project.split else editing.change_zone, system, cost)
