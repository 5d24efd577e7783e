"""The name of the project's system, and the zone in hand."""

from PySide6.QtWidgets import QWidget

from isocol.i18n import tr
from isocol.territories import gazetteer
from isocol.zones.zone import Zone, ZoneSet
from isocol_gui.state.document import Document
from isocol_gui.widgets.basics import Choice, column, label


class SystemBox(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.name = label(wrap=True)
        self.zone = Choice(
            {},
            tr("The zone of the split that the fields below edit, and that new X, Y are typed in"),
            lambda number: document.set_view(tr("Open the zone"), zone=number),
        ).narrow(8)
        self.setLayout(column(self.name, self.zone))

    def refresh(self) -> None:
        project, zone = self._document.project, self._document.zone
        self.name.setText(tr("{} (published, locked)").format(zone.name) if zone.published else zone.name)
        named_as_territory = zone.territory and gazetteer.local_name(zone.territory.name) == zone.name
        self.name.setVisible(zone.published or not (project.split or named_as_territory))
        self.zone.offer(zone_titles(project.system))
        self.zone.select(project.view.zone)
        self.zone.setVisible(bool(project.split))


def zone_titles(system: Zone | ZoneSet) -> dict[int, str]:
    count = len(system.zones)
    return {n: tr("Zone {} of {}: {}").format(n, count, zone.name) for n, zone in enumerate(system.zones, 1)}
