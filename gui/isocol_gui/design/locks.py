"""The parameters that the optimiser must keep."""

from functools import partial

from PySide6.QtWidgets import QMenu, QPushButton

from isocol.i18n import tr
from isocol.projections import families
from isocol.projections.family import Family
from isocol.projections.parameters import Parameter
from isocol_gui.state.document import Document
from isocol_gui.widgets.basics import tipped


class LockButton(QPushButton):
    """A lock is remembered through a change to a family that lacks its parameter."""

    def __init__(self, document: Document) -> None:
        super().__init__(tr("Lock"), autoDefault=False)
        tipped(self, tr("Choose the parameters that Optimise must keep"))
        self._document = document
        self._names: set[str] = set()
        self._menu = QMenu(self)
        self._menu.aboutToShow.connect(self._fill_menu)
        self.setMenu(self._menu)

    def _parameters(self) -> dict[Parameter, float]:
        projection = self._document.zone.projection
        return projection.values() if isinstance(projection, Family) else {}

    def _locked(self) -> dict[str, float]:
        return {item.name: value for item, value in self._parameters().items() if item.name in self._names}

    def values_for(self, family: str) -> dict[str, float]:
        """The zone's locked values, as far as that family has the same parameters."""
        shared = {item.name for item in families.family_named(family).parameters()}
        return {name: value for name, value in self._locked().items() if name in shared}

    def set_locked(self, name: str, locked: bool) -> None:
        if locked:
            self._names.add(name)
        else:
            self._names.discard(name)
        self.refresh()

    def refresh(self) -> None:
        count = len(self._locked())
        self.setText(f"{tr('Lock')} ({count})" if count else tr("Lock"))

    def _fill_menu(self) -> None:
        self._menu.clear()
        for item, value in self._parameters().items():
            action = self._menu.addAction(f"{item.label} = {item.text(value)}")
            action.setCheckable(True)
            action.setChecked(item.name in self._names)
            action.toggled.connect(partial(self.set_locked, item.name))
