"""The line that names the project's system and its datum, and the second system."""

from PySide6.QtWidgets import QCheckBox

from isocol.i18n import tr
from isocol.systems.base import Geodetic
from isocol.systems.datums import WGS84_DATUM
from isocol_gui.panel import Panel, Workbench
from isocol_gui.pickers.system_box import zone_titles
from isocol_gui.widgets.basics import Choice, Notice, bold, column, label, row, tipped


class SystemLine(Panel):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.name, self.second, self.remark = bold(label(wrap=True)), label(wrap=True), Notice()
        self.document.noted.connect(self.remark.warn)
        self.zone = Choice(
            {},
            tr("The zone of the split that new X, Y are typed in"),
            lambda number: self.document.set_view(tr("Open the zone"), zone=number),
        ).narrow(14)
        self.change = self.button(tr("System…"), tr("Compute in another coordinate system"), self._pick_own)
        self.change_second = self.button(
            tr("Second system…"), tr("Show the points in another coordinate system as well"), self._pick_second
        )
        self.operation = self.button(
            tr("Datum operation…"), tr("Choose how the datum is changed"), self._pick_operation
        )
        self.hide_second = self.button(
            tr("Hide it"), tr("Stop showing the second system"), lambda: self.document.set_second(None)
        )
        tip = tr("The X and Y that are typed from now on are plain local numbers, with no place on the Earth")
        self.local = tipped(QCheckBox(tr("Plain X, Y")), tip)
        self.local.clicked.connect(lambda on: self.document.set_view(tr("Plain X, Y"), local=on))
        line = row(
            self.change,
            self.name,
            self.zone,
            self.local,
            self.change_second,
            self.second,
            self.operation,
            self.hide_second,
        )
        line.setStretchFactor(self.name, 3)
        line.setStretchFactor(self.second, 2)
        self.arrange(column(line, self.remark, self.notice))

    def refresh(self) -> None:
        system, second = self.project.system, self.project.second
        prefix = 0 if self.project.split else self.document.zone.prefix
        kind = "" if system.kind in system.name else tr("{} projection").format(system.kind)
        facts = (system.datum.title, kind, tr("zone {}").format(prefix) if prefix else "")
        unit = "" if system.unit == 1 else self.project.length_unit.title
        title = ", ".join([system.name, *(fact for fact in (*facts, unit) if fact not in system.name)])
        self.name.setText(tr("{} (locked)").format(title) if self.document.zone.published else title)
        locked = tr("A published system is locked: an edit in Design makes a copy of it.")
        tipped(self.name, locked if self.document.zone.published else "")
        if self.project.view.local:
            self.name.setText(tr("Plain local X and Y have no place on the Earth."))
        self.local.setChecked(self.project.view.local)
        self.zone.offer(zone_titles(system))
        self.zone.select(self.project.view.zone)
        self.zone.setVisible(bool(self.project.split))
        self.second.setText(second.title if second else "")
        for widget in (self.second, self.hide_second):
            widget.setVisible(bool(second))
        self.operation.setVisible(bool(second and second.datum != system.datum))

    def _pick_own(self) -> None:
        from isocol_gui.pickers.system_picker import pick_system
        from isocol_gui.pickers.taking import take_system

        if system := pick_system(self, self.document, self.project.state_zones):
            take_system(self.document, system)

    def _pick_second(self) -> None:
        from isocol_gui.pickers.system_picker import pick_system

        if system := pick_system(self, self.document, self.project.second or Geodetic(WGS84_DATUM)):
            self.document.set_second(system)

    def _pick_operation(self) -> None:
        from isocol_gui.pickers.operation import pick_operation

        project = self.project
        assert project.second
        choice = pick_operation(self, project.system.datum, project.second.datum, project.operation)
        if choice is not None:
            self.document.edit(tr("Second system"), operation=choice)
