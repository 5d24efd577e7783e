"""The Compare tab: every projection at its best, beside the state zones and the limit."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent

from isocol.errors import IsocolError, Progress
from isocol.formats.definitions.importing import existing_grid
from isocol.geodesy.numbers import format_distortion
from isocol.i18n import tr
from isocol.optimiser.compare import Candidate, compare
from isocol.optimiser.goal import CRITERIA
from isocol.project import editing
from isocol.reports.distortion_tables import comparison_cells, comparison_header
from isocol.reports.document import Table
from isocol.zones.distortion import statistics
from isocol.zones.limit import limit
from isocol.zones.zone import Zone
from isocol_gui.panel import Panel, Workbench
from isocol_gui.widgets.basics import column, label, row
from isocol_gui.widgets.table import TextTable


class ComparePanel(Panel):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.rows: list[Candidate] = []
        self._basis: tuple[object, ...] = ()
        self._limit: float | None = None
        self._order, self._criterion = (-1, False), "minimax"
        self.table, self.caption, self.tolerance = TextTable(whole_rows=True), label(wrap=True), self.tolerance_field()
        self.table.setSelectionMode(TextTable.SelectionMode.SingleSelection)
        self.table.selectionModel().selectionChanged.connect(self._selected)
        self.table.horizontalHeader().sectionClicked.connect(self.sort)
        self.start = self.button(
            tr("Compare"),
            tr("Optimise every projection for this territory, by the criterion in the zone panel"),
            self.compare,
        )
        self.adopt = self.button(tr("Adopt"), tr("Make the selected row the zone"), self._adopt)
        existing = self.button(
            tr("Add an existing grid…"), tr("Judge any plane system over this territory"), self._add_existing
        )
        self.arrange(
            column(
                row(self.start, self.adopt, tr("Tolerance ±"), self.tolerance, tr("ppm"), None, existing),
                self.table,
                self.caption,
                self.notice,
            )
        )

    def _check_basis(self) -> None:
        """Rows for another territory, datum or surface would mislead, so they go."""
        basis = self.document.zone.region, self.document.zone.datum, self.project.surface
        if basis != self._basis:
            self.bench.tasks.cancel("compare")
            self._basis, self.rows, self._limit = basis, [], None

    def compare(self) -> None:
        self._basis = ()
        self._check_basis()
        zone, surface, basis = self.document.zone, self.project.surface, self._basis
        self._criterion = criterion = self.project.view.criterion

        def work(progress: Progress) -> Iterator[Candidate | float]:
            yield Candidate("", tr("This zone, as it was"), zone, statistics(zone, surface))
            with suppress(IsocolError):
                if not surface.on_ground:
                    yield limit(zone.region, zone.datum.ellipsoid)
            yield from compare(zone, criterion, surface, progress)

        self.run("compare", tr("Comparing…"), work, partial(self._arrived, basis))
        self.refresh()

    def _arrived(self, basis: tuple[object, ...], item: Candidate | float) -> None:
        self._check_basis()
        if basis == self._basis:
            self.rows, self._limit = (
                ([*self.rows, item], self._limit) if isinstance(item, Candidate) else (self.rows, item)
            )
            self.refresh()

    def _sort_key(self, item: Candidate) -> tuple[bool, float | str]:
        index, found = self._order[0], item.statistics
        if index in (0, 7):
            return False, item.title
        if not found:
            return not self._order[1], 0.0
        figures = (
            found.minimum,
            found.maximum,
            found.mean,
            found.rms,
            found.within(self.project.view.tolerance).area,
            found.worst,
        )
        return self._order[1], figures[index - 1]

    def sort(self, index: int) -> None:
        self._order = index, self._order == (index, False)
        header = self.table.horizontalHeader()
        header.setSortIndicatorShown(True)
        header.setSortIndicator(index, Qt.SortOrder.DescendingOrder if self._order[1] else Qt.SortOrder.AscendingOrder)
        self.refresh()

    def refresh(self) -> None:
        self._check_basis()
        view, surface, preview = self.project.view, self.project.surface, self.document.preview
        if self._order[0] >= 0:
            self.rows.sort(key=self._sort_key, reverse=self._order[1])
        self.show_tolerance(self.tolerance)
        self.table.selectionModel().blockSignals(True)
        self.table.fill(
            Table(
                comparison_header(),
                [comparison_cells(item, self._limit, view.tolerance, view.unit) for item in self.rows],
            ),
            (0, -1),
        )
        self.table.selectRow(
            self.rows.index(preview)
        ) if preview and preview in self.rows else self.table.clearSelection()
        self.table.selectionModel().blockSignals(False)
        self.table.viewport().update()
        self.adopt.setEnabled(bool(preview and isinstance(preview.design, Zone)))
        caption = tr("Press Compare. Then select a row to preview its isocols.")
        if self.rows:
            caption = f"{tr('Distortion {}').format(surface.title)}. {tr(CRITERIA[self._criterion])}. "
            if self._limit:
                caption += tr("The limit for any conformal projection in one zone: ±{}.").format(
                    format_distortion(self._limit, view.unit, signed=False)
                )
            if surface.on_ground:
                caption += tr("The Chebyshev limit applies on the ellipsoid only.")
        if self.project.split:
            caption = tr("For zone {} of the split.").format(view.zone) + f" {caption}"
        self.caption.setText(caption)

    def _selected(self) -> None:
        chosen = [
            self.rows[index.row()]
            for index in self.table.selectionModel().selectedRows()
            if index.row() < len(self.rows)
        ]
        self.document.show_preview(chosen[0] if chosen and chosen[0].statistics else None)

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if not event.spontaneous() and self.window().isVisible():
            self.document.show_preview(None)

    def _adopt(self) -> None:
        """An optimised row becomes the present zone's projection; any other is a system with a name of its own."""
        chosen, present = self.document.preview, self.document.zone
        if not (chosen and isinstance(chosen.design, Zone)):
            return
        if chosen.key:
            self.document.set_zone(tr("Adopt"), present.redesigned(chosen.design.projection))
        else:
            self.document.apply(tr("Adopt"), editing.adopt_zone, chosen.design)
        self.document.show_preview(None)

    def _add_existing(self) -> None:
        from isocol_gui.pickers.system_picker import pick_system

        if system := pick_system(self, self.document, None):
            zone = existing_grid(system, self.document.zone)
            self._arrived(self._basis, Candidate("", system.title, zone, statistics(zone, self.project.surface)))
