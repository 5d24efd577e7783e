"""The Compare tab: every projection at its best, beside the state zones and the limit."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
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
from isocol_gui.widgets.table import ReadOnlyTable

_FIGURE_COLUMNS = range(1, 7)


class ComparePanel(Panel):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.rows: list[Candidate] = []
        self._basis: tuple[object, ...] = ()
        self._limit: float | None = None
        self._sorted_by: int | None = None
        self._descending, self._criterion = False, "minimax"
        self.table, self.caption, self.tolerance = (
            ReadOnlyTable(whole_rows=True),
            label(wrap=True),
            self.tolerance_field(),
        )
        self.table.setSelectionMode(ReadOnlyTable.SelectionMode.SingleSelection)
        self.table.selectionModel().selectionChanged.connect(self._selected)
        self.table.horizontalHeader().sectionClicked.connect(self.sort)
        self.start = self.button(
            tr("Compare"),
            tr("Optimise every projection for this territory, by the criterion in the zone panel"),
            self.compare,
        )
        self.adopt = self.button(tr("Adopt"), tr("Make the selected row the zone"), self._adopt)
        self.add_existing = self.button(
            tr("Add an existing grid…"), tr("Judge any plane system over this territory"), self._add_existing
        )
        controls = row(self.start, self.adopt, tr("Tolerance ±"), self.tolerance, tr("ppm"), None, self.add_existing)
        self.arrange(column(controls, self.table, self.caption, self.notice))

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
        if basis != self._basis:
            return
        if isinstance(item, Candidate):
            self.rows = [*self.rows, item]
        else:
            self._limit = item
        self.refresh()

    def _sort_rows(self, index: int) -> None:
        """Rows with no figures come last in either order."""
        if index not in _FIGURE_COLUMNS:
            self.rows.sort(key=lambda item: item.title, reverse=self._descending)
            return

        def figure(item: Candidate) -> float:
            found = item.statistics
            assert found
            within = found.within(self.project.view.tolerance).area
            figures = (found.minimum, found.maximum, found.mean, found.rms, within, found.worst)
            return figures[_FIGURE_COLUMNS.index(index)]

        measured = sorted((item for item in self.rows if item.statistics), key=figure, reverse=self._descending)
        self.rows = measured + [item for item in self.rows if not item.statistics]

    def sort(self, index: int) -> None:
        """A second click on a column turns the order round."""
        self._descending = index == self._sorted_by and not self._descending
        self._sorted_by = index
        header = self.table.horizontalHeader()
        header.setSortIndicatorShown(True)
        header.setSortIndicator(
            index, Qt.SortOrder.DescendingOrder if self._descending else Qt.SortOrder.AscendingOrder
        )
        self.refresh()

    def refresh(self) -> None:
        self._check_basis()
        view, preview = self.project.view, self.document.preview
        if self._sorted_by is not None:
            self._sort_rows(self._sorted_by)
        self.show_tolerance(self.tolerance)
        cells = [comparison_cells(item, self._limit, view.tolerance, view.unit) for item in self.rows]
        with QSignalBlocker(self.table.selectionModel()):
            self.table.fill(Table(comparison_header(), cells), (0, -1))
            if preview and preview in self.rows:
                self.table.selectRow(self.rows.index(preview))
            else:
                self.table.clearSelection()
        self.table.viewport().update()
        self.adopt.setEnabled(bool(preview and isinstance(preview.design, Zone)))
        self.caption.setText(" ".join(self._captions()))

    def _captions(self) -> Iterator[str]:
        view, surface = self.project.view, self.project.surface
        if self.project.split:
            yield tr("For zone {} of the split.").format(view.zone)
        if not self.rows:
            yield tr("Press Compare. Then select a row to preview its isocols.")
            return
        yield f"{tr('Distortion {}').format(surface.title)}. {tr(CRITERIA[self._criterion])}."
        if self._limit:
            figure = format_distortion(self._limit, view.unit, signed=False)
            yield tr("The limit for any conformal projection in one zone: ±{}.").format(figure)
        if surface.on_ground:
            yield tr("The Chebyshev limit applies on the ellipsoid only.")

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
