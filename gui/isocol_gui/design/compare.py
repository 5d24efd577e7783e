"""The Comparison tab: every projection at its best, ranked beside the state zones, existing grids and the limit."""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from PySide6.QtGui import QHideEvent

from isocol.errors import IsocolError, Progress
from isocol.geodesy.numbers import UNITS, format_distortion
from isocol.i18n import tr
from isocol.optimiser.compare import Candidate, compare, judged
from isocol.project import editing
from isocol.reports.distortion_tables import comparison_cells, comparison_header
from isocol.reports.document import Table
from isocol.systems.base import System
from isocol.zones.limit import islands_remark, limit
from isocol.zones.zone import Zone
from isocol_gui.design.collar import CollarField
from isocol_gui.panel import Panel, Workbench
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Figures, column, row
from isocol_gui.widgets.ranking import Bar, Ranking
from isocol_gui.widgets.table import ReadOnlyTable

_OWN, _RIVAL = "own", "rival"  # the keys of the rows that are not optimised


def _collar_figure(worst: float | None, unit: str) -> str:
    if worst is None:
        return ""
    return (
        format_distortion(worst, unit, signed=False).removesuffix(f" {tr(UNITS[unit])}")
        if math.isfinite(worst)
        else "∞"
    )


class ComparePanel(Panel):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.rows: list[Candidate] = []
        """The best first."""
        self._found: list[Candidate] = []
        self._rivals: dict[int, tuple[System, Candidate]] = {}
        self._own: Candidate | None = None
        self._own_in_full = False
        self._basis: tuple[object, ...] = ()
        self._limit: float | None = None
        self.chart, self.caption = Ranking(tr("Comparison"), tr("Collar")), Figures(wrap=True)
        self.caption.setFixedHeight(3 * self.fontMetrics().lineSpacing() + 3)
        self.chart.chosen.connect(self._select)
        self.start = self.button(
            tr("Compare"), tr("Optimise every projection for this territory, by the chosen criterion"), self.compare
        )
        self.adopt = self.button(tr("Adopt"), tr("Make the selected row the zone"), self._adopt)
        self.chart.activated.connect(self.adopt.click)
        self.add_existing = self.button(
            tr("Add an existing grid…"), tr("Judge any plane system over this territory"), self._add_existing
        )
        self.remove = self.button(tr("Remove"), tr("Take the selected existing grid out"), self._remove)
        self.figures = self.button(tr("Table…"), tr("All the figures, to read or copy"), self._show_table)
        self.collar = CollarField(self)
        actions = row(self.adopt, self.remove, None, self.collar, self.figures)
        self.arrange(column(row(self.start, self.add_existing), self.chart, self.caption, actions, self.notice))

    def _check_basis(self) -> None:
        """Rows for another territory, datum, surface, criterion or collar would mislead, so they go."""
        zone = self.document.zone
        basis = zone.region, zone.datum, self.project.surface, self.project.view.criterion, self.project.view.collar
        if basis != self._basis:
            self.bench.tasks.cancel("compare")
            self._basis, self._found, self._rivals, self._own, self._limit = basis, [], {}, None, None

    def compare(self) -> None:
        self._check_basis()
        zone, surface, criterion = self.document.zone, self.project.surface, self.project.view.criterion
        self._found, collar = [], self.project.view.collar

        def work(progress: Progress) -> Iterator[Candidate | float]:
            with suppress(IsocolError):
                if not surface.on_ground:
                    yield limit(zone.region, zone.datum.ellipsoid)
            yield from compare(zone, criterion, surface, progress, collar)

        self.run("compare", tr("Comparing…"), work, partial(self._arrived, self._basis))
        self.refresh()

    def _arrived(self, basis: tuple[object, ...], item: Candidate | float) -> None:
        self._check_basis()
        if basis != self._basis:
            return
        if isinstance(item, Candidate):
            self._found.append(item)
        else:
            self._limit = item
        self.refresh()

    def _rival_row(self, system: System) -> Candidate:
        from isocol.reports.rivals import rival_row

        return rival_row(_RIVAL, system, self.document.zone, self.project.surface, self.project.view.collar)

    def _own_row(self) -> Candidate:
        """Its collar takes a moment to find, and so waits until there is something to compare with."""
        zone, in_full = self.document.zone, bool(self._found or self.project.rivals)
        if not (self._own and self._own.design is zone and self._own_in_full == in_full):
            if in_full or zone is not self.project.system:
                collar = self.project.view.collar if in_full else 0.0
                self._own = judged(_OWN, tr("This zone"), zone, self.project.surface, collar)
            else:
                self._own = Candidate(_OWN, tr("This zone"), zone, self.document.statistics)
            self._own_in_full = in_full
        return self._own

    def _rival_rows(self) -> list[Candidate]:
        """Each is judged once for a territory."""
        for system in self.project.rivals:
            if id(system) not in self._rivals:
                self._rivals[id(system)] = system, self._rival_row(system)
        return [self._rivals[id(system)][1] for system in self.project.rivals]

    @property
    def _selected(self) -> Candidate | None:
        return next((item for item in self.rows if item is self.document.preview), None)

    def refresh(self) -> None:
        self._check_basis()
        self.collar.refresh()
        view = self.project.view
        everything = [self._own_row(), *self._found, *self._rival_rows()]
        self.rows = sorted(everything, key=lambda item: item.cost(view.criterion))
        chosen, mark = self._selected, None
        if self._limit:
            mark = self._limit, tr("limit ±{}").format(format_distortion(self._limit, view.unit, signed=False))
        current = next((index for index, item in enumerate(self.rows) if item is chosen), -1)
        hint = tr("Press Compare to optimise every projection for this territory. Then select a row to preview it.")
        self.chart.display([self._bar(item) for item in self.rows], current, mark, "" if self._found else hint)
        self.adopt.setEnabled(bool(chosen and chosen.key != _OWN and isinstance(chosen.design, Zone)))
        self.remove.setVisible(bool(chosen and chosen.key == _RIVAL))
        self.caption.setText(self._describe(chosen) if chosen else self._legend())

    def _bar(self, item: Candidate) -> Bar:
        view, title, tip = self.project.view, item.title, f"{item.title}. {self._describe(item)}"
        if not item.statistics:
            return Bar(title, "—", tip=tip)
        figure = format_distortion(item.cost(view.criterion), view.unit, signed=False)
        return Bar(
            f"{title} ({item.zones})" if item.zones > 1 else title,
            figure if view.criterion == "airy" else f"±{figure}",
            item.statistics.worst,
            item.statistics.weighted_rms,
            apart=item.key == _RIVAL or not isinstance(item.design, Zone),
            strong=item.key == _OWN,
            tip=tip,
            aside=_collar_figure(item.in_collar, view.unit),
        )

    def _cells(self, item: Candidate) -> list[str]:
        return comparison_cells(item, self._limit, self.project.view.tolerance, self.project.view.unit)

    def _describe(self, item: Candidate) -> str:
        if not item.statistics:
            return item.message
        _, least, greatest, _, rms, within, times, *_ = self._cells(item)
        text = tr("From {} to {}; RMS {}; in tolerance {}.").format(least, greatest, rms, within)
        if item.message:
            return f"{text} {item.message}"
        if item.zones > 1:
            return f"{text} " + tr("Zones needed: {}.").format(item.zones)
        return f"{text} " + tr("{} times the limit.").format(times) if times else text

    def _legend(self) -> str:
        by_rms = self.project.view.criterion == "airy"
        texts = [tr("Ranked by the RMS.") if by_rms else tr("Ranked by the worst.")]
        if self._limit and (remark := islands_remark(self.document.zone.region)):
            texts = [remark]
        else:
            texts.append(tr("A bar is the worst distortion, and its dark part the RMS."))
        if self.project.split:
            texts.insert(0, tr("For zone {} of the split.").format(self.project.view.zone))
        if self.project.surface.on_ground:
            texts.append(tr("The ground has no limit."))
        return " ".join(texts)

    def _select(self, index: int) -> None:
        self.document.show_preview(self.rows[index] if index >= 0 else None)

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if not event.spontaneous() and self.window().isVisible():
            self.document.show_preview(None)

    def _adopt(self) -> None:
        """An optimised row becomes the present zone's projection; an existing grid is a system with its own name."""
        chosen, present = self._selected, self.document.zone
        if not (chosen and isinstance(chosen.design, Zone)):
            return
        if chosen.key == _RIVAL:
            self.document.apply(tr("Adopt"), editing.adopt_zone, chosen.design)
        else:
            self.document.set_zone(tr("Adopt"), present.redesigned(chosen.design.projection))
        self.document.show_preview(None)

    def _add_existing(self) -> None:
        from isocol_gui.pickers.system_picker import pick_grid

        def check(system: System) -> None:
            if not (found := self._rival_row(system)).statistics:
                raise IsocolError(found.message)

        if system := pick_grid(self, self.document, check):
            others = (rival for rival in self.project.rivals if rival.title != system.title)
            self.document.edit(tr("Existing grids"), rivals=(*others, system))

    def _remove(self) -> None:
        kept = (system for system in self.project.rivals if self._rivals[id(system)][1] is not self._selected)
        self.document.edit(tr("Existing grids"), rivals=tuple(kept))

    def _show_table(self) -> None:
        dialog, table = ask.Dialog(self, tr("Comparison")), ReadOnlyTable()
        table.fill(Table(comparison_header(), [self._cells(item) for item in self.rows]), (0, -1))
        dialog.arrange(table.spilling(), closing=True)
        dialog.resize(1050, 560)
        dialog.ask()
