"""The offline help."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QTextBrowser, QWidget

from isocol.i18n import tr
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import row
from isocol_resources import ROOT

PAGES = ("student", "designer", "office", "conventions")


class HelpDialog(ask.Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Isocol help"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._texts = [(ROOT / "help" / tr("en") / f"{page}.md").read_text("utf-8") for page in PAGES]
        self.contents, self.page = QListWidget(), QTextBrowser(openLinks=False)
        self.contents.addItems([text.partition("\n")[0].lstrip("# ") for text in self._texts])
        self.contents.setFixedWidth(self.contents.sizeHintForColumn(0) + 20)
        self.page.setSearchPaths([str(ROOT / "help" / tr("en"))])  # for the pictures
        self.page.document().setDocumentMargin(14)
        self.contents.currentRowChanged.connect(lambda index: self.page.setMarkdown(self._texts[index]))
        self.contents.setCurrentRow(0)
        self.arrange(row(self.contents, self.page), closing=True)
        self.resize(1120, 680)
