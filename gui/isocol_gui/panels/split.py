"""The Split tab: as few zones as a tolerance allows."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox

from isocol.errors import IsocolError
from isocol.geodesy.numbers import format_distortion
from isocol.i18n import tr
from isocol.projections import families
from isocol.reports.document import Table
from isocol.zones.distortion import statistics
from isocol.zones.optimise import Goal
from isocol.zones.split import METHODS, default_method, split
from isocol.zones.zone import Zone, ZoneSet
from isocol_gui.panels.base import Panel, Workspace
from isocol_gui.widgets.basics import Choice, column, label, row, tipped, translated
from isocol_gui.widgets.sheet import TextSheet


class SplitPanel(Panel):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.family = Choice(
            {name: families.title(name, 6) for name in families.FAMILIES},
            tr("The family of projections"),
            self._propose,
        ).narrow(11)
        self.method = Choice(translated(METHODS), tr("How the territory is divided")).narrow(15)
        self.family.select("lambert")
        self.tolerance, self.table, self.caption = self.tolerance_field(), TextSheet(whole_rows=True), label(wrap=True)
        self.start = self.button(tr("Split"), tr("Find a small set of zones that meets the tolerance"), self._split)
        self.shown = tipped(QCheckBox(tr("On the map")), tr("Show all the zones together, in place of the single zone"))
        self.shown.clicked.connect(lambda on: self.document.set_view(tr("Map"), split=on))
        self.open = self.button(
            tr("Open the zone"), tr("Work with the selected zone as an ordinary one, to edit or export it"), self._open
        )
        self.arrange(
            column(
                row(
                    self.family,
                    self.method,
                    tr("Tolerance ±"),
                    self.tolerance,
                    tr("ppm"),
                    self.start,
                    None,
                    self.shown,
                    self.open,
                ),
                self.table,
                self.caption,
                self.notice,
            )
        )

    def _propose(self, family: str) -> None:
        self.method.select(default_method(self.document.zone, family))

    def refresh(self) -> None:
        project, rows = self.project, []
        self.show_tolerance(self.tolerance)
        self.shown.setChecked(bool(project.split and project.view.split))
        for widget in (self.shown, self.open):
            widget.setEnabled(bool(project.split))
        for number, zone in enumerate(project.split.zones if project.split else (), 1):
            try:
                found = statistics(zone, project.surface)
                figures = [format_distortion(v, project.view.unit) for v in (found.minimum, found.maximum)] + [
                    format_distortion(found.rms, project.view.unit, signed=False)
                ]
            except IsocolError:
                figures = [""] * 3
            name = zone.region.name
            rows.append([str(number), zone.kind, *figures, str(zone.bounds) if name == zone.name else name])
        self.table.fill(
            Table([tr("Zone"), tr("Projection"), tr("Minimum"), tr("Maximum"), tr("RMS"), tr("Territory")], rows),
            (1, -1),
        )
        text = tr(
            "Zones: {}, {}. The count is the best found; it is not proved to be the least. "
            "The Points tab gives each point in the zone that holds it."
        )
        self.caption.setText(
            text.format(len(rows), project.surface.title)
            if rows
            else tr("Choose a projection and a tolerance, and press Split.")
        )

    def _split(self) -> None:
        project, goal, method = self.project, Goal(self.family.key), self.method.key

        def adopt(found: ZoneSet) -> None:
            if self.document.zone.region is not project.zone.region or self.project.surface is not project.surface:
                raise IsocolError(tr("The zone changed meanwhile, so the result was dropped."))
            self.document.edit(
                tr("Split"), split=found, second=found, operation="", view=replace(self.project.view, split=True)
            )

        self.run(
            "split",
            tr("Splitting…"),
            lambda progress: split(project.zone, goal, project.surface, project.view.tolerance, method, progress),
            adopt,
        )

    def _open(self) -> None:
        if found := self.project.split:
            zone: Zone = found.zones[min(self.table.row, len(found.zones) - 1)]
            self.document.move_to(tr("Open the zone"), zone)
