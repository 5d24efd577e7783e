"""A worked solution on the screen, to copy or save."""

import re

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication, QTextBrowser, QWidget

from isocol.i18n import tr
from isocol.project.project import Project
from isocol.reports.document import Report
from isocol.reports.html import to_html
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Notice, button, column, row
from isocol_gui.widgets.decimals import localised


def page_of(report: Report) -> str:
    """With the language's decimal mark in the text between the tags."""
    return re.sub(r"(?<=>)[^<>{}]+(?=<)", lambda text: localised(text[0]), to_html(report, standalone=False))


class ReportPane(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._shown: tuple[Report, Project, str] | None = None
        self.page, self.notice = QTextBrowser(openLinks=False), Notice()
        self.page.setAccessibleName(tr("Working"))
        self.page.setPalette(QPalette(QColor("white")))  # a page of paper in either theme
        self.page.document().setDocumentMargin(12)
        self.copy = button(tr("Copy"), tr("Copy it all, for pasting into a word processor"), self._copy, self.notice)
        self.save = button(tr("Save…"), tr("Save as PDF or as a web page"), self._save, self.notice)
        self.buttons = row(self.notice, None, self.copy, self.save)
        self.buttons.setStretchFactor(self.notice, 100)
        self.setLayout(column(self.buttons, self.page))

    def display(self, report: Report, project: Project, page: str) -> None:
        """An edit of the same item leaves the reader at the same step."""
        same = self._shown and self._shown[0].title == report.title
        place = self.page.verticalScrollBar().value() if same else 0
        self._take((report, project, page))
        self.page.setHtml(page)
        self.page.verticalScrollBar().setValue(place)

    def say(self, text: str) -> None:
        """In place of a report."""
        self._take(None)
        self.page.clear()
        self.page.setTextColor(QColor("#555555"))
        self.page.setPlainText(localised(text))

    def _take(self, shown: tuple[Report, Project, str] | None) -> None:
        self._shown = shown
        self.notice.tell()
        for made in (self.copy, self.save):
            made.setEnabled(bool(shown))

    def _copy(self) -> None:
        assert self._shown
        data = QMimeData()
        data.setHtml(self._shown[2])
        data.setText(self.page.toPlainText())
        QApplication.clipboard().setMimeData(data)
        self.notice.tell(tr("Copied."))

    def _save(self) -> None:
        from isocol_gui.map.printing.report_files import report_kinds, save_report

        assert self._shown
        report, project, _ = self._shown
        if chosen := ask.save_file(self, report.title, *report_kinds()):
            save_report(report, project, chosen[0])
            self.notice.tell(tr("Saved {}.").format(chosen[0].name))


class ReportViewer(ask.Dialog):
    def __init__(self, parent: QWidget, report: Report, project: Project) -> None:
        super().__init__(parent, report.title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.pane = ReportPane()
        self.pane.display(report, project, page_of(report))
        self.arrange(self.pane, closing=True)
        self.resize(860, 660)
