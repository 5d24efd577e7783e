"""Choosing the territory: by name, from a file, or drawn on the map."""

import math
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEvent, QStringListModel, Qt, QTimer
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QCompleter, QLineEdit, QMenu, QToolButton, QWidget

from isocol.errors import IsocolError, Progress
from isocol.geodesy.numbers import parse_number
from isocol.i18n import tr
from isocol.project import editing
from isocol.territories import gazetteer
from isocol.territories.mainland import mainland
from isocol.territories.outlines import Place, country_named
from isocol.territories.territory import Territory
from isocol_gui.map.view import MapView
from isocol_gui.state.document import Document
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Notice, add_action, button, column, plain_tip, row
from isocol_gui.widgets.field import is_undo_or_redo

_MOST_SUGGESTED = 60
_ISLAND_REACH = 12  # pixels
_SAME_AREA = 1e-6  # of itself


@dataclass(frozen=True)
class Pick:
    """What names stand for: their `proposed` mainlands, the `whole` places if those are more, and a note."""

    proposed: Territory
    whole: Territory | None
    note: str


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
        self.search = _SearchField(placeholderText=tr("A country, a region or a town"))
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
        self._trimmed: Pick | None = None
        self.left_out = Notice()
        self.take_all = button(tr("Take all"), tr("Bring the far parts back"), self._take_all, notice)
        self.take_all.hide()
        self.setLayout(column(row(self.search, more), self.left_out, row(self.take_all, None)))
        tools.sketched.connect(self._take_sketch)
        tools.clicked.connect(self._leave_out)

    def refresh(self) -> None:
        territory = self._document.project.whole.territory
        name = gazetteer.local_name(territory.name) if territory else ""
        if name != self._shown:
            self._shown = name
            self.search.setText(name)
            self.search.setCursorPosition(0)
            tip = tr("A country, a region or one of its towns; join several with +.")
            self.search.setToolTip(plain_tip(f"{tip} {tr(territory.source) if territory else ''}"))
            if not (self._trimmed and self._trimmed.proposed is territory):
                self._trimmed = _pick_behind(territory) or self._trimmed
        pick = self._trimmed if self._trimmed and self._trimmed.proposed is territory else None
        self.left_out.tell(pick.note if pick else "")
        self.take_all.setVisible(bool(pick and pick.whole))

    def _suggest(self, text: str) -> None:
        head, plus, last = text.rpartition("+")
        found = gazetteer.search(last)[:_MOST_SUGGESTED] if last.strip() else []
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
            pick = self._named(text, current) if text else None
            territory = pick.proposed if pick else None
            self._trimmed = pick
            self._shown = None
            try:
                self._take(territory)
                self._picked = text, territory
            finally:
                self.refresh()

    def _named(self, text: str, current: Territory | None) -> Pick:
        """Names joined by +. The one that is shown stands for the present outline, which may not be in the register."""
        present = []
        if current and self._shown and text.startswith(f"{self._shown} +"):
            present, text = [replace(current, name=self._shown)], text.removeprefix(self._shown)
        return pick_named(text, *present)

    def offer(self, pick: Pick) -> None:
        """Says what was left out, for as long as the proposed territory is the project's."""
        self._trimmed = pick
        self.refresh()

    def _take_all(self) -> None:
        if self._trimmed and self._trimmed.whole:
            self._take(self._trimmed.whole)

    def _take(self, territory: Territory | None) -> None:
        family = self._document.project.whole.projection.family
        self._document.set_territory(territory)
        zone = self._document.zone
        if zone.projection.family != family:
            self._notice.tell(tr("The territory is too large for that projection, so {} was chosen.").format(zone.kind))
        elif territory and zone.editable_in_place:
            self._notice.tell(tr("Press Optimise to fit the projection to this territory."))
        if territory and territory.source:
            self._document.said.emit(tr("Outline: {}").format(tr(territory.source)))

    def _add_another(self) -> None:
        self.search.setText(f"{self._shown} + " if self._shown else "")
        self.search.setFocus()

    def _add_margin(self) -> None:
        editing.editable_outline(self._document.project)  # refuses before the question is put
        region = self._document.zone.region
        kilometres = ask.number(self, tr("Margin round the territory, km"), 10, parse_number)
        if not kilometres:
            return

        def adopt(widened: Territory) -> None:
            if self._document.zone.region is region:
                self._document.apply(tr("Territory"), editing.add_margin, widened)

        title = tr("Adding the margin…")
        self._tasks.start("territory", title, lambda _: region.with_margin(kilometres * 1000), adopt, self._notice.warn)

    def _take_sketch(self, tool: str, sketch: list[tuple[float, float]]) -> None:
        with self._notice.catching():
            lat, lon = zip(*dict.fromkeys(sketch), strict=True)
            if tool == "polygon":
                self._take(Territory.drawn(tr("Drawn polygon"), lat, lon))
            elif width := ask.number(self, tr("Width of the corridor, km"), 10, parse_number):
                self._take(Territory.corridor(tr("Drawn corridor"), [np.column_stack([lon, lat])], width * 1000))

    def _leave_out(self, tool: str, lat: float, lon: float) -> None:
        if tool == "island":
            reach = self._map.viewport_now.degrees(_ISLAND_REACH)
            with self._notice.catching():
                self._document.apply(tr("Territory"), editing.leave_out_island, lat, lon, reach)

    def _choose_file(self) -> None:
        from isocol_gui.pickers.questions import ask_boundary_file

        if path := ask_boundary_file(self):
            self.load(path)

    def load(self, path: Path) -> None:
        """In two readings: the first lists the file's features, and the second takes those that the user picks."""
        from isocol.formats.boundary_files import Selection, open_features, read_territory
        from isocol_gui.pickers.questions import Answers, FileReading, answered_options

        datum, reading = self._document.zone.datum, FileReading(self, self._tasks, self._document, self._notice)

        def selection(answers: Answers) -> Selection:
            width = answers.get("width", 0) * 1000
            return Selection(answers.get("features", ()), answers.get("system"), width, answered_options(answers))

        def list_features(answers: Answers, _: Progress) -> tuple[tuple[list[str], Answers], list[str]]:
            names = open_features(path, selection(answers), datum)[0].names
            return (list(names), answers), []

        def read_picked(answers: Answers, _: Progress) -> tuple[Territory, list[str]]:
            return read_territory(path, selection(answers), datum)

        def pick(listed: tuple[list[str], Answers]) -> None:
            names, answers = listed
            picked = ask.several(self, tr("Which features make the territory?"), names) if len(names) > 1 else [0]
            if picked:
                reading.run(read_picked, self._take, answers | {"features": tuple(f"#{i + 1}" for i in picked)})

        reading.run(list_features, pick)


def pick_named(text: str, *present: Territory) -> Pick:
    """Names joined by +, added to what is `present`."""
    places = {name: _first_match(name) for name in text.split("+") if name.strip()}
    named = [place.territory() for place in places.values()]
    proposed, notes = mainland(Territory.union(named))
    guesses = [note for name, place in places.items() for note in gazetteer.guess_notes(name, place)]
    whole = Territory.union([*present, *named]) if notes else None
    return Pick(Territory.union([*present, proposed]), whole, " ".join([*guesses, *notes]))


def _pick_behind(territory: Territory | None) -> Pick | None:
    """What was left out of a country, for a territory that was saved as its mainland."""
    country = country_named(territory.name) if territory else None
    if not (territory and country) or country.territory().shape.area <= territory.shape.area * (1 + _SAME_AREA):
        return None
    pick = pick_named(country.name)
    is_same = math.isclose(pick.proposed.shape.area, territory.shape.area, rel_tol=_SAME_AREA)
    return replace(pick, proposed=territory) if is_same else None


def _first_match(name: str) -> Place:
    """The place with this name, or the only one whose name holds these letters."""
    try:
        return gazetteer.find(name.strip())
    except IsocolError:
        found = gazetteer.search(name)
        likely = [place for place in found if not place.country] or found
        if len(likely) == 1:
            return likely[0]
        raise
