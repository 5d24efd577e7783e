"""The toolbar: the project's file, undo, the three workspaces, and export."""

from functools import partial

from PySide6.QtWidgets import QButtonGroup, QPushButton, QToolButton, QWidget

from isocol.i18n import tr
from isocol_gui.shell.menus import Menus
from isocol_gui.shell.workspaces import TITLES, Workspaces
from isocol_gui.widgets.basics import button, menu_button, row

_GAP, _WORKSPACE_WIDTH = 14, 150  # pixels
_CHOSEN = "QPushButton:checked { background: #2f74b5; color: white; font-weight: bold; border: 0; padding: 4px; }"


class Toolbar(QWidget):
    def __init__(self, menus: Menus, workspaces: Workspaces) -> None:
        super().__init__()
        self.buttons = {name: QToolButton(autoRaise=True) for name in menus.common}
        layout = row()
        for name, action in menus.common.items():
            self.buttons[name].setDefaultAction(action)
            layout.addSpacing(_GAP if name == "undo" else 0)
            layout.addWidget(self.buttons[name])
        self.workspaces = self._workspace_buttons(workspaces)
        together = row(*self.workspaces.values())
        together.setSpacing(0)
        self.export = menu_button(tr("Export"), tr("Save the map, the zone's definition, or a report"), menus.export)
        layout.addLayout(row(None, together, None, self.export), 1)
        self.setLayout(layout)
        layout.setContentsMargins(4, 2, 6, 2)
        workspaces.entered.connect(lambda name: self.workspaces[name].setChecked(True))

    def _workspace_buttons(self, workspaces: Workspaces) -> dict[str, QPushButton]:
        tips = {
            "design": tr("Find the best projection for a territory (Ctrl+1)"),
            "compute": tr("Points, the direct and inverse problems, traverses, areas and sheets (Ctrl+2)"),
            "convert": tr("A file of points from one system to another (Ctrl+3)"),
        }
        made = {name: button(tr(title), tips[name], partial(workspaces.enter, name)) for name, title in TITLES.items()}
        one_of = QButtonGroup(self)
        for item in made.values():
            item.setCheckable(True)
            item.setFixedWidth(_WORKSPACE_WIDTH)
            item.setStyleSheet(_CHOSEN)
            one_of.addButton(item)
        return made
