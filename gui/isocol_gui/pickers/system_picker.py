"""Choosing a coordinate system: a state one, one from the EPSG register, one of the user's own, or a definition."""

from collections.abc import Callable
from enum import IntEnum

from PySide6.QtWidgets import QFormLayout, QLineEdit, QListWidget, QPlainTextEdit, QTabWidget, QWidget

from isocol.errors import IsocolError
from isocol.formats.names import system_named
from isocol.formats.saved.library import load_library, update_library
from isocol.i18n import tr
from isocol.reports.document import Table
from isocol.systems import register
from isocol.systems.base import Geocentric, Geodetic, System
from isocol.systems.foreign import foreign_system
from isocol.systems.local import FittedSystem, KeyedSystem
from isocol.systems.state_zones import SCHEMES, StateZone, StateZones
from isocol_gui.pickers.datum_choice import DatumChoice
from isocol_gui.pickers.local_systems import FitDialog, KeyDialog
from isocol_gui.state.document import Document
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Choice, button, column, holder, label, plain_tip, row
from isocol_gui.widgets.table import ReadOnlyTable


class Page(IntEnum):
    STATE = 0
    REGISTER = 1
    OWN = 2
    DEFINITION = 3


def _kind_of(system: System | None) -> str:
    """Its key in the list of kinds of coordinates."""
    if isinstance(system, StateZone | StateZones):
        return system.scheme.key
    return "xyz" if isinstance(system, Geocentric) else "geodetic"


def _in_library(title: str) -> bool:
    return any(known.title == title for known in load_library())


class SystemPicker(ask.Dialog):
    def __init__(self, parent: QWidget, document: Document, current: System | None, prompt: str = "") -> None:
        super().__init__(parent, tr("Coordinate system"))
        self._document, self.system, self.check = document, current, self._settle
        self._entries: list[register.Entry] = []
        self.only_planes = False
        self.judge: Callable[[System], object] = lambda _: None
        """Raises if the system will not do."""
        self._own: list[System] = []
        self.tabs = QTabWidget()
        self.tabs.addTab(self._standard_page(current), tr("State systems"))
        self.tabs.addTab(self._register_page(), "EPSG")
        self.tabs.addTab(self._own_page(), tr("My systems"))
        self.tabs.addTab(self._definition_page(), tr("Definition"))
        heading = [label(prompt, wrap=True)] if prompt else []
        self.arrange(*heading, self.tabs)
        self.resize(760, 440)
        self._list_own(current)
        self.tabs.currentChanged.connect(lambda _: self.notice.tell())

    def _standard_page(self, current: System | None) -> QWidget:
        self.datum = DatumChoice(lambda _: None, self.notice)
        self.datum.display((current or self._document.zone).datum)
        kinds = {"geodetic": tr("Geodetic B, L"), "xyz": tr("Geocentric X, Y, Z")} | {
            key: tr(scheme.title) for key, scheme in SCHEMES.items()
        }
        self.zone = QLineEdit(placeholderText=tr("by the longitude or the prefix"))
        self.zone.setToolTip(plain_tip(tr("A zone's number forces that zone, such as 7, or 37N for UTM")))
        self.kind = Choice(kinds, tr("The kind of coordinates"), lambda key: self.zone.setEnabled(key in SCHEMES))
        self.kind.select(_kind_of(current))
        self.zone.setEnabled(self.kind.key in SCHEMES)
        self.zone.setText(current.scheme.label(current.zone) if isinstance(current, StateZone) else "")
        form = QFormLayout()
        for title, widget in ((tr("Datum"), self.datum), (tr("Coordinates"), self.kind), (tr("Zone"), self.zone)):
            form.addRow(title, widget)
        return holder(form, 10)

    def _register_page(self) -> QWidget:
        self.search = QLineEdit(
            placeholderText=tr("A name, a code or a place in English; or a latitude and a longitude")
        )
        self.search.setToolTip(plain_tip(self.search.placeholderText()))
        self.found = ReadOnlyTable(whole_rows=True)
        self.search.textChanged.connect(self._search)
        self.found.doubleClicked.connect(self.accept)
        return holder(column(self.search, self.found.spilling()), 6)

    def _search(self, text: str) -> None:
        from isocol.territories.gazetteer import english_name

        found = register.search(english_name(text.strip())) if text.strip() else []
        self._entries = [entry for entry in found if entry.plane or not self.only_planes]
        self.found.fill(
            Table([tr("Code"), tr("Name"), tr("Area of use")], [[e.code, e.name, e.place] for e in self._entries]),
            (0, 1, 2),
        )
        self.found.selectRow(0)

    def _own_page(self) -> QWidget:
        self.mine = QListWidget()
        self.mine.itemDoubleClicked.connect(self.accept)
        key_tip = tr("A local system from its central meridian, offsets, rotation, scale and height")
        fit_tip = tr("A local system fitted to points known in both systems")
        actions = (
            (tr("New from a key…"), key_tip, self._edit_key),
            (tr("New from common points…"), fit_tip, self._edit_fit),
            (tr("Edit…"), tr("Change the selected local system"), self._edit_selected),
            (tr("Keep in the library"), tr("Keep the selected system for other projects"), self._keep_selected),
            (tr("Remove from the library"), tr("Projects that use the system keep their own copy"), self._remove),
        )
        buttons = [button(text, tip, act, self.notice) for text, tip, act in actions]
        return holder(row(self.mine, column(*buttons, None)), 6)

    def _list_own(self, chosen: System | None = None) -> None:
        project, library = self._document.project, []
        with self.notice.catching():
            library = load_library()
        embedded = [
            s
            for s in dict.fromkeys((project.system, *project.system.zones, *project.systems, project.second))
            if s and not isinstance(s, Geodetic | Geocentric | StateZones)
        ]
        self._own = [*embedded, *library]
        self.mine.clear()
        self.mine.addItems(
            [tr("{} (this project)").format(s.title) for s in embedded]
            + [tr("{} (library)").format(s.title) for s in library]
        )
        self.mine.setCurrentRow(0)
        if chosen is None:
            return
        namesakes = [index for index, system in enumerate(self._own) if system.title == chosen.title]
        if namesakes:
            self.mine.setCurrentRow(self._own.index(chosen) if chosen in self._own else namesakes[-1])
            self.tabs.setCurrentIndex(Page.OWN)

    def _selected(self) -> System:
        return self._own[max(self.mine.currentRow(), 0)]

    def keep(self, system: System, replacing: System | None = None) -> None:
        """Puts a system into the library. A name that is taken, unless by the one it is `replacing`, is asked about."""
        own_name = replacing is not None and replacing.title == system.title
        if _in_library(system.title) and not own_name:
            question = tr("The library has a system named “{}” already.").format(system.title)
            if not ask.confirm(self, question, tr("Replace")):
                return
        update_library(system.title, system)
        self._list_own(load_library()[-1])

    def _keep_selected(self) -> None:
        self.keep(self._selected())

    def _remove(self) -> None:
        title = self._selected().title
        if not _in_library(title):
            raise IsocolError(tr("“{}” is not in the library.").format(title))
        if ask.confirm(self, tr("Remove “{}” from the library? This cannot be undone.").format(title), tr("Remove")):
            update_library(title, None)
            self._list_own()

    def _edit_selected(self) -> None:
        system = self._selected()
        if isinstance(system, KeyedSystem):
            self._edit_key(system)
        elif isinstance(system, FittedSystem):
            self._edit_fit(system)
        else:
            raise IsocolError(tr("Only a local system can be edited here."))

    def _edit_key(self, system: KeyedSystem | None = None) -> None:
        dialog = KeyDialog(self, self._document, system)
        if dialog.ask() and dialog.system:
            self.keep(dialog.system, replacing=system)

    def _edit_fit(self, system: FittedSystem | None = None) -> None:
        dialog = FitDialog(self, self._document, system, lambda parent, base: pick_system(parent, self._document, base))
        if dialog.ask() and dialog.system:
            self.keep(dialog.system, replacing=system)

    def _definition_page(self) -> QWidget:
        self.definition = QPlainTextEdit(
            placeholderText=tr(
                "WKT, a PROJ string, EPSG:n, a MapInfo CoordSys line, or the path of a .prj or .isocol file"
            ),
            tabChangesFocus=True,
        )

        def browse() -> None:
            if path := ask.open_file(self, tr("Definitions (*.prj *.wkt *.txt *.isocol)")):
                self.definition.setPlainText(str(path))

        from_file = button(tr("From a file…"), tr("Take the definition from a file"), browse)
        return holder(column(self.definition, row(from_file, None)), 6)

    def _settle(self) -> None:
        match self.tabs.currentIndex():
            case Page.STATE:
                self.system = self._state_system()
            case Page.REGISTER:
                self.system = self._register_system()
            case Page.OWN:
                self.system = self._selected()
            case Page.DEFINITION:
                self.system = system_named(self.definition.toPlainText())
        assert self.system
        self.judge(self.system)

    def _state_system(self) -> System:
        datum, kind = self.datum.datum, self.kind.key
        if kind not in SCHEMES:
            return Geocentric(datum) if kind == "xyz" else Geodetic(datum)
        zones = StateZones(datum, SCHEMES[kind])
        return zones.grid(zones.scheme.parse(self.zone.text())) if self.zone.text().strip() else zones

    def _register_system(self) -> System:
        if not self._entries:
            raise IsocolError(tr("Select a row first."))
        return foreign_system(self._entries[min(self.found.row, len(self._entries) - 1)].code)


def pick_system(
    parent: QWidget, document: Document, current: System | None, prompt: str = "", page: Page | None = None
) -> System | None:
    dialog = SystemPicker(parent, document, current, prompt)
    if page is not None:
        dialog.tabs.setCurrentIndex(page)
    return dialog.system if dialog.ask() else None


def pick_grid(parent: QWidget, document: Document, judge: Callable[[System], object]) -> System | None:
    """A plane system for the project's territory. It opens on those that the register has there."""
    dialog = SystemPicker(parent, document, document.project.state_zones)
    dialog.only_planes, dialog.judge = True, judge
    dialog.search.setText("{:.2f}, {:.2f}".format(*document.zone.region.bounds.centre))
    dialog.search.selectAll()
    dialog.tabs.setCurrentIndex(Page.REGISTER)
    return dialog.system if dialog.ask() else None
