"""The Zones tab: as few zones as a tolerance allows."""

from collections.abc import Callable

from isocol.errors import IsocolError, Progress
from isocol.i18n import tr
from isocol.optimiser.goal import USUAL_DEGREE, Goal
from isocol.optimiser.optimise import optimise
from isocol.optimiser.split import METHODS, default_method, split
from isocol.projections import families
from isocol.reports.distortion_tables import zones_table
from isocol.reports.document import Table
from isocol.zones.zone import Zone, ZoneSet
from isocol_gui.panel import Panel, Workbench
from isocol_gui.widgets.basics import Choice, Figures, column, row, translated
from isocol_gui.widgets.table import ReadOnlyTable


def _narrow(table: Table[str]) -> Table[str]:
    """With the projection after the figures, so that those are the columns that fit."""
    order = (0, 2, 3, 4, 1, 5)
    return Table(["№", *(table.header[i] for i in order[1:])], [[cells[i] for i in order] for cells in table.rows])


class SplitPanel(Panel):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.family = Choice(
            {name: families.title(name, USUAL_DEGREE) for name in families.FAMILIES},
            tr("The family of projections"),
            self._propose,
        ).narrow(11)
        self.method = Choice(translated(METHODS), tr("How the territory is divided")).narrow(15)
        self.family.select(families.FARTHEST_REACHING)
        self.tolerance, self.caption = self.tolerance_field(), Figures(wrap=True)
        self.table = ReadOnlyTable(whole_rows=True)
        self.start = self.button(tr("Split"), tr("Find a small set of zones that meets the tolerance"), self._split)
        self.open = self.button(tr("Open the zone"), tr("Edit the selected zone"), self._open)
        self.join = self.button(
            tr("Back to one zone"), tr("Replace the split with the best single zone of this projection"), self._join
        )
        goal = row(tr("Tolerance ±"), self.tolerance, tr("ppm"), None, self.start)
        self.table.doubleClicked.connect(self.open.click)
        actions = row(self.open, self.join)
        self.arrange(column(self.family, self.method, goal, self.table.spilling(), actions, self.caption, self.notice))

    def _propose(self, family: str) -> None:
        self.method.select(default_method(self.project.whole, Goal(family)))

    def refresh(self) -> None:
        project = self.project
        self.show_tolerance(self.tolerance)
        for widget in (self.open, self.join):
            widget.setEnabled(bool(project.split))
        zones = project.split.zones if project.split else ()
        self.table.fill(_narrow(zones_table(zones, project.surface, project.view.unit)), (-2, -1))
        text = tr("Zones: {}, {}. The count is the best found; it is not proved to be the least.")
        self.caption.setText(
            text.format(len(zones), project.surface.title)
            if zones
            else tr("Choose a projection and a tolerance, and press Split.")
        )

    def _replace_system(self, text: str, title: str, design: Callable[[Progress], Zone | ZoneSet]) -> None:
        project = self.project

        def adopt(found: Zone | ZoneSet) -> None:
            if self.project.system is not project.system or self.project.surface is not project.surface:
                raise IsocolError(tr("The zone changed meanwhile, so the result was dropped."))
            self.document.set_system(text, found)

        self.run("split", title, design, adopt)

    def _split(self) -> None:
        project, goal, method = self.project, Goal(self.family.key), self.method.key
        self._replace_system(
            tr("Split"),
            tr("Splitting…"),
            lambda progress: split(project.whole, goal, project.surface, project.view.tolerance, method, progress),
        )

    def _join(self) -> None:
        project = self.project
        goal = Goal(self.family.key, project.view.criterion)
        self._replace_system(
            tr("Back to one zone"),
            tr("Optimising…"),
            lambda progress: optimise(project.whole, goal, project.surface, progress),
        )

    def _open(self) -> None:
        self.document.set_view(tr("Open the zone"), zone=min(self.table.row + 1, len(self.project.system.zones)))
