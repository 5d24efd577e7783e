"""The Zones tab: as few zones as a tolerance allows."""

from collections.abc import Callable
from textwrap import shorten

from isocol.errors import IsocolError, Progress
from isocol.i18n import tr
from isocol.optimiser.goal import USUAL_DEGREE, Goal
from isocol.optimiser.split import METHODS, default_method, ordinary_families, over_tolerance, split
from isocol.optimiser.split_job import best_of
from isocol.projections import families
from isocol.reports.distortion_tables import zones_table
from isocol.reports.document import Table
from isocol.zones.zone import Zone, ZoneSet
from isocol_gui.design.parameters import ParametersDialog
from isocol_gui.panel import Panel, Workbench
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Choice, Figures, Notice, column, row, translated
from isocol_gui.widgets.table import ReadOnlyTable

_ORDINARY, _CHOSEN = "ordinary", "chosen"  # mixes of families
_LONGEST_TERRITORY = 60


def _narrow(table: Table[str]) -> Table[str]:
    """Only the first few columns fit, so the projection follows the figures unless the zones differ in it."""
    is_mixed = len({cells[1] for cells in table.rows}) > 1
    order = (0, 1, 2, 3, 4, 5) if is_mixed else (0, 2, 3, 4, 1, 5)
    rows = [[shorten(cells[i], _LONGEST_TERRITORY, placeholder="…") for i in order] for cells in table.rows]
    return Table(["№", *(table.header[i] for i in order[1:])], rows)


class SplitPanel(Panel):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        titles = {name: families.title(name, USUAL_DEGREE) for name in families.FAMILIES}
        self.family = Choice(
            {_ORDINARY: tr("Best ordinary projection for each zone"), _CHOSEN: tr("Best of several…")} | titles,
            tr("The family of projections. The ordinary ones are those that a GIS or an instrument knows by name."),
            self._choose_family,
        ).narrow(11)
        self._families = [families.FARTHEST_REACHING]
        self.method = Choice(translated(METHODS), tr("How the territory is divided")).narrow(15)
        self.family.select(families.FARTHEST_REACHING)
        self.tolerance, self.caption = self.tolerance_field(), Figures(wrap=True)
        self.table = ReadOnlyTable(whole_rows=True)
        self.start = self.button(tr("Split"), tr("Find a small set of zones that meets the tolerance"), self._split)
        self.open = self.button(tr("Open the zone"), tr("Edit the selected zone"), self._open)
        self.join = self.button(
            tr("Back to one zone"), tr("Replace the split with the best single zone of this projection"), self._join
        )
        self.parameters = self.button(
            tr("Parameters and rounding…"),
            tr("See all the zones in one table, choose their unit, and round them at once"),
            self._show_parameters,
        )
        self.excess = Notice()
        goal = row(tr("Tolerance ±"), self.tolerance, tr("ppm"), None, self.start)
        self.table.doubleClicked.connect(self.open.click)
        settings, actions = (self.family, self.method, goal), (self.parameters, row(self.open, self.join))
        self.arrange(column(*settings, self.table.spilling(), *actions, self.caption, self.excess, self.notice))

    def _goals(self, criterion: str = "minimax") -> list[Goal]:
        return [Goal(family, criterion, collar=self.project.view.collar) for family in self._families]

    def _ask_families(self) -> list[str]:
        conformal = [name for name, kind in families.FAMILIES.items() if not kind.equal_area]
        titles = [families.title(name, USUAL_DEGREE) for name in conformal]
        return [conformal[index] for index in ask.several(self, tr("Each zone takes the best of these."), titles)]

    def _choose_family(self, key: str) -> None:
        if key == _CHOSEN:
            self._families = self._ask_families() or self._families
            if len(self._families) == 1:
                self.family.select(self._families[0])
        else:
            self._families = ordinary_families() if key == _ORDINARY else [key]
        self.method.select(default_method(self.project.whole, self._goals()))

    def _show_parameters(self) -> None:
        ParametersDialog(self, self.document, {}).ask()

    def refresh(self) -> None:
        project = self.project
        self.show_tolerance(self.tolerance)
        for widget in (self.parameters, self.open, self.join):
            widget.setEnabled(bool(project.split))
        zones = project.split.zones if project.split else ()
        table = _narrow(zones_table(zones, project.surface, project.view.unit))
        self.table.fill(table, (table.header.index(tr("Projection")), -1))
        text = tr("Zones: {}, {}. The count is the best found; it is not proved to be the least.")
        self.caption.setText(
            text.format(len(zones), project.surface.title)
            if zones
            else tr("Choose a projection and a tolerance, and press Split.")
        )
        over = over_tolerance(project.split, project.surface, project.view.tolerance) if project.split else []
        self.excess.warn(tr("Zones over the tolerance: {}.").format(len(over)) if len(over) > 1 else "".join(over))

    def _replace_system(self, text: str, title: str, design: Callable[[Progress], Zone | ZoneSet]) -> None:
        project = self.project

        def adopt(found: Zone | ZoneSet) -> None:
            if self.project.system is not project.system or self.project.surface is not project.surface:
                raise IsocolError(tr("The zone changed meanwhile, so the result was dropped."))
            self.document.set_system(text, found)

        self.run("split", title, design, adopt)

    def _split(self) -> None:
        project, goals, method = self.project, self._goals(), self.method.key
        self._replace_system(
            tr("Split"),
            tr("Splitting…"),
            lambda progress: split(project.whole, goals, project.surface, project.view.tolerance, method, progress),
        )

    def _join(self) -> None:
        project = self.project
        goals = self._goals(project.view.criterion)
        self._replace_system(
            tr("Back to one zone"),
            tr("Optimising…"),
            lambda progress: best_of(project.whole, goals, project.surface, progress)[0],
        )

    def _open(self) -> None:
        self.document.set_view(tr("Open the zone"), zone=min(self.table.row + 1, len(self.project.system.zones)))
