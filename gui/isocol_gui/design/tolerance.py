"""The Tolerance tab: how much of the territory, and of its people, lies within each tolerance."""

from isocol.i18n import tr
from isocol.reports.distortion_tables import shares_table
from isocol_gui.panel import Panel, Workbench
from isocol_gui.widgets.basics import column, row
from isocol_gui.widgets.table import ReadOnlyTable


class TolerancePanel(Panel):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.tolerance, self.shares = self.tolerance_field(), ReadOnlyTable()
        setting = row(tr("Tolerance ±"), self.tolerance, tr("ppm"), None)
        self.arrange(column(setting, self.shares.spilling(), self.notice))

    def refresh(self) -> None:
        self.show_tolerance(self.tolerance)
        self.shares.fill(shares_table(self.document.statistics, self.project.view.tolerance))
