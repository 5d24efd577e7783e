"""Choosing the territory: by name, from a file, or drawn on the map."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from PySide6.QtCore import QEvent, QStringListModel, Qt, QTimer
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QCompleter, QLineEdit, QMenu, QToolButton, QWidget

from isocol.errors import IsocolError
from isocol.i18n import tr
from isocol.territories import gazetteer
from isocol.territories.territory import Territory
from isocol_gui.map.view import MapView
from isocol_gui.state.document import Document
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Notice, add_action, plain_tip, row
from isocol_gui.widgets.field import is_undo_or_redo


class _SearchField(QLineEdit):
    """A click selects the old name, so that typing starts a new search."""

    def event(self, event: QEvent) -> bool:
        """Undo and redo belong to the document, unless a search is being typed."""
        if is_undo_or_redo(event) and not self.isModified():
            return False
        return super().event(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() == Qt.FocusReason.MouseFocusReason:
            QTimer.singleShot(0, self.selectAll)


class TerritoryBox(QWidget):
    def __init__(self, document: Document, tasks: Tasks, map_view: MapView, notice: Notice) -> None:
        super().__init__()
        self._document, self._tasks, self._map, self._notice = document, tasks, map_view, notice
        self._shown: str | None = None
        self._picked: tuple[str, Territory | None] | None = None
        self.search = _SearchField(placeholderText=tr("None; type to search"))
        self._matches = QStringListModel(self)
        completer = QCompleter(self._matches, self)
        completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        completer.setMaxVisibleItems(14)
        self.search.setCompleter(completer)
        self.search.textEdited.connect(self._suggest)
        self.search.editingFinished.connect(self._pick)
        completer.activated.connect(self._pick)
        self.menu = QMenu(tr("&Territory"), self)
        tools = map_view.tools
        for text, act in (
            (tr("Add another country or region"), self._add_another),
            (tr("From a file…"), self._choose_file),
            (tr("Draw a polygon"), lambda: tools.choose("polygon")),
            (tr("Draw a line with a width"), lambda: tools.choose("corridor")),
            (tr("Leave out islands"), lambda: tools.choose("island")),
            (tr("Add a margin…"), self._add_margin),
            (tr("None: use the bounds"), lambda: self._document.set_territory(None)),
        ):
            add_action(self.menu, text, act, notice=notice)
        more = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        more.setText("…")
        more.setToolTip(plain_tip(tr("Other ways to set the territory")))
        more.setMenu(self.menu)
        self.setLayout(row(tr("Territory"), self.search, more))
        tools.sketched.connect(self._take_sketch)
        tools.clicked.connect(self._leave_out)

    def refresh(self) -> None:
        territory = self._document.project.whole.territory
        name = gazetteer.local_name(territory.name) if territory else ""
        if name != self._shown:
            self._shown = name
            self.search.setText(name)
            self.search.setCursorPosition(0)
            tip = tr("A country or a region; join several with +.")
            self.search.setToolTip(plain_tip(f"{tip} {tr(territory.source) if territory else ''}"))

    def _suggest(self, text: str) -> None:
        head, plus, last = text.rpartition("+")
        found = gazetteer.search(last)[:60] if last.strip() else []
        self._matches.setStringList([f"{head}{plus} {place.title}".strip() for place in found])

    def _pick(self) -> None:
        text = self.search.text().strip().strip("+ ")
        current = self._document.project.whole.territory
        if text == self._shown:
            return
        if self._picked == (text, current):  # a choice from the list comes both as that and as the end of typing
            self._shown = None
            self.refresh()
            return
        with self._notice.catching():
            names = (
                [name.strip() for name in text.removeprefix(self._shown or "\0").split("+")]
                if text.startswith(f"{self._shown} +")
                else []
            )
            if current and names:
                territory = Territory.union(
                    [replace(current, name=self._shown or ""), *(_first_match(name) for name in names if name)]
                )
            else:
                territory = Territory.union([_first_match(name) for name in text.split("+")]) if text else None  # type: ignore[assignment]
            self._shown = None
            try:
                self._take(territory)
                self._picked = text, territory
            finally:
                self.refresh()

    def _take(self, territory: Territory | None) -> None:
        family = self._document.project.whole.projection.family
        self._document.set_territory(territory)
        zone = self._document.zone
        if zone.projection.family != family:
            self._notice.tell(tr("The territory is too large for that projection, so {} was chosen.").format(zone.kind))
        elif territory and territory.source:
            self._document.said.emit(tr("Outline: {}").format(tr(territory.source)))

    def _add_another(self) -> None:
        self.search.setText(f"{self._shown} + " if self._shown else "")
        self.search.setFocus()

    def _current(self) -> Territory:
        if self._document.project.split:
            raise IsocolError(tr("The territory is split. To change its outline, go back to one zone first."))
        if not self._document.zone.territory:
            raise IsocolError(tr("There is no territory yet."))
        return self._document.zone.territory

    def _add_margin(self) -> None:
        self._current()
        zone = self._document.zone
        if kilometres := ask.number(self, tr("Margin round the territory, km"), 10):

            def adopt(territory: Territory) -> None:
                if self._document.zone.region is zone.region:
                    self._document.set_zone(
                        tr("Territory"),
                        replace(self._document.zone, territory=territory, bounds=territory.proposed_bounds()),
                    )

            self._tasks.start(
                "territory",
                tr("Adding the margin…"),
                lambda _: zone.region.with_margin(kilometres * 1000),
                adopt,
                self._notice.warn,
            )

    def _take_sketch(self, tool: str, sketch: list[tuple[float, float]]) -> None:
        with self._notice.catching():
            lat, lon = zip(*dict.fromkeys(sketch), strict=True)
            if tool == "polygon":
                self._take(Territory.drawn(tr("Drawn polygon"), lat, lon))
            elif width := ask.number(self, tr("Width of the corridor, km"), 10):
                self._take(Territory.corridor(tr("Drawn corridor"), [np.column_stack([lon, lat])], width * 1000))

    def _leave_out(self, tool: str, lat: float, lon: float) -> None:
        if tool == "island":
            with self._notice.catching():
                territory = self._current().without_island(lat, lon, 12 * self._map.viewport_now.metres / 111e3)
                zone = self._document.zone
                bounds = zone.bounds.overlap(territory.proposed_bounds()) or zone.bounds
                self._document.set_zone(tr("Territory"), replace(zone, territory=territory, bounds=bounds))

    def _choose_file(self) -> None:
        if path := ask.open_boundaries(self):
            self.load(path)

    def load(self, path: Path) -> None:
        from isocol.formats.boundary_files import Selection, open_features, read_territory
        from isocol_gui.pickers.questions import run_asking, table_options

        datum, tasks = self._document.zone.datum, self._tasks

        def selection(answers: dict[str, Any]) -> Selection:
            return Selection(
                answers.get("features", ()),
                answers.get("system"),
                answers.get("width", 0) * 1000,
                table_options(answers),
            )

        def choose(result: tuple[list[str], dict[str, Any]]) -> None:
            names, answers = result
            picked = ask.several(self, tr("Which features make the territory?"), names) if len(names) > 1 else [0]
            if picked:
                answers = answers | {"features": tuple(f"#{index + 1}" for index in picked)}
                run_asking(
                    self,
                    tasks,
                    self._document,
                    self._notice,
                    lambda a, _: read_territory(path, selection(a), datum),
                    self._take,
                    answers,
                )

        run_asking(
            self,
            tasks,
            self._document,
            self._notice,
            lambda a, _: ((open_features(path, selection(a), datum)[0].names, a), []),
            choose,
        )


def _first_match(name: str) -> Territory:
    """The place with this name, or the only one whose name holds these letters."""
    try:
        return gazetteer.find(name.strip()).territory()
    except IsocolError:
        found = gazetteer.search(name)
        if len(countries := [place for place in found if not place.country] or found) == 1:
            return countries[0].territory()
        raise
