"""Fitted polynomials for B, L and γ, to take into a spreadsheet."""

from PySide6.QtWidgets import QApplication, QSpinBox, QWidget

from isocol.i18n import tr
from isocol.reports.document import Table
from isocol.zones.inverse_polynomials import POWERS, InversePolynomials, fit_formulas
from isocol.zones.zone import Zone
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import button, label, row, tipped
from isocol_gui.widgets.decimals import copied_with_commas
from isocol_gui.widgets.progress import ProgressStrip
from isocol_gui.widgets.table import ReadOnlyTable


class FormulasDialog(ask.Dialog):
    def __init__(self, parent: QWidget, zone: Zone) -> None:
        super().__init__(parent, f"{tr('Fitted formulas')}: {zone.name}")
        self._zone, self.tasks = zone, Tasks(self)
        self._found: InversePolynomials | None = None
        self.power = tipped(
            QSpinBox(minimum=POWERS[0], maximum=POWERS[-1], value=7), tr("The highest power of each of u and v")
        )
        self.power.valueChanged.connect(self._fit)
        self.summary, self.table = label(wrap=True), ReadOnlyTable()
        self.copy = button(
            tr("Copy for a spreadsheet"), tr("Paste at cell A1; then type X and Y into A2 and B2"), self._copy
        )
        self.arrange(
            row(tr("Power"), self.power, None, ProgressStrip(self.tasks)),
            self.summary,
            self.table,
            closing=True,
            extra=[self.copy],
        )
        self.resize(760, 560)
        self.finished.connect(self.tasks.shut_down)
        self._fit()

    def _fit(self) -> None:
        power = self.power.value()
        self.notice.tell()
        self.tasks.start(
            "fit", tr("Fitting…"), lambda _: fit_formulas(self._zone, power), self._display, self.notice.warn
        )

    def _display(self, found: InversePolynomials) -> None:
        self._found, parts = found, (found.lat, found.lon, found.convergence)
        text = tr(
            "Each of B, L and γ, in degrees, is Σ c·uⁱ·vʲ, "
            "with u = (X − {0:.0f}) / {2:.0f} and v = (Y − {1:.0f}) / {2:.0f}."
        ).format(found.x, found.y, found.unit)
        residuals = tr("Worst residuals over the territory: B {:.3g} mm, L {:.3g} mm, γ {:.2g}″.").format(
            found.lat.residual * 1e3, found.lon.residual * 1e3, found.convergence.residual
        )
        self.summary.setText("\n".join([text, *self._zone.remarks, residuals]))
        powers = range(len(found.lat.coefficients))
        rows = [
            [str(i), str(j), *(f"{part.coefficients[i, j]:.15g}" for part in parts)] for i in powers for j in powers
        ]
        self.table.fill(Table(["i", "j", "B", "L", "γ"], rows), ())

    def _copy(self) -> None:
        if self._found:
            QApplication.clipboard().setText(self._found.spreadsheet(decimal_comma=copied_with_commas()))
            self.notice.tell(tr("Paste at cell A1; then type X and Y into A2 and B2"))
