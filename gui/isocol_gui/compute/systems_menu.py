"""The button that keeps the project's list of other systems."""

from functools import partial

from PySide6.QtWidgets import QMenu, QPushButton

from isocol.i18n import tr
from isocol.survey.rows import without
from isocol_gui.panel import Panel
from isocol_gui.widgets.basics import add_action, menu_button


def systems_button(panel: Panel) -> QPushButton:
    menu = QMenu(panel)

    def add() -> None:
        from isocol_gui.pickers.system_picker import pick_system

        if system := pick_system(panel, panel.document, None):
            panel.document.edit(tr("Systems"), systems=(*panel.project.systems, system))

    def remove(index: int) -> None:
        panel.document.edit(tr("Systems"), systems=without(panel.project.systems, {index}))

    def fill() -> None:
        menu.clear()
        add_action(menu, tr("Add a system…"), add, notice=panel.notice)
        for index, system in enumerate(panel.project.systems):
            add_action(menu, tr("Remove {}").format(system.title.replace("&", "&&")), partial(remove, index))

    menu.aboutToShow.connect(fill)
    return menu_button(tr("Systems"), tr("Choose the other systems that lines and areas are shown in"), menu)
