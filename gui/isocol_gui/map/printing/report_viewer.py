"""A worked solution on the screen, to copy or save."""

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication, QTextBrowser, QWidget

from isocol.i18n import tr
from isocol.project.project import Project
from isocol.reports.document import Report
from isocol.reports.html import to_html
from isocol_gui.map.printing.report_files import report_kinds, save_report
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import button


class ReportViewer(ask.Dialog):
    def __init__(self, parent: QWidget, report: Report, project: Project) -> None:
        super().__init__(parent, report.title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._report, self._project = report, project
        self.page = QTextBrowser(openLinks=False)
        self.page.setPalette(QPalette(QColor("white")))  # a page of paper in either theme
        self.page.document().setDocumentMargin(16)
        self.page.setHtml(to_html(report, standalone=False))
        self.copy = button(tr("Copy"), tr("Copy it all, for pasting into a word processor"), self._copy, self.notice)
        self.arrange(
            self.page,
            closing=True,
            extra=[self.copy, button(tr("Save…"), tr("Save as PDF or as a web page"), self._save, self.notice)],
        )
        self.resize(860, 660)

    def _copy(self) -> None:
        data = QMimeData()
        data.setHtml(to_html(self._report, standalone=False))
        data.setText(self.page.toPlainText())
        QApplication.clipboard().setMimeData(data)
        self.notice.tell(tr("Copied."))

    def _save(self) -> None:
        if chosen := ask.save_file(self, self._report.title, *report_kinds()):
            save_report(self._report, self._project, chosen[0])
            self.notice.tell(tr("Saved {}.").format(chosen[0].name))
