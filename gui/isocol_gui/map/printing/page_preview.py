"""The map as it will be saved, with its paper, title and manner."""

from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtGui import QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QWidget

from isocol.i18n import tr
from isocol.project.project import Project
from isocol_gui.map.canvas import Viewport
from isocol_gui.map.printing.map_page import PAPERS, PageStyle, page_drawing, to_image
from isocol_gui.map.scene import Scene
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Choice, column, holder, row, tipped

_PAUSE = 300  # milliseconds after the last change, until the page is drawn again
_SHARPNESS = 1400  # pixels along the longer side of the page's picture


class _Page(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.image = QImage()
        self.setMinimumSize(400, 300)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.image.isNull():
            return
        factor = min(self.width() / self.image.width(), self.height() / self.image.height())
        ratio = self.devicePixelRatioF()
        shown = self.image.scaledToWidth(
            round(self.image.width() * factor * ratio), Qt.TransformationMode.SmoothTransformation
        )
        target = QRectF(0, 0, shown.width() / ratio, shown.height() / ratio)
        target.moveCenter(QRectF(self.rect()).center())
        with QPainter(self) as painter:
            painter.drawImage(target.toRect(), shown)


class PagePreview(ask.Dialog):
    """`look` is the screen's view, if the user has moved it from the whole zone."""

    def __init__(self, parent: QWidget, project: Project, look: Viewport | None) -> None:
        super().__init__(parent, tr("Export the map"))
        self._scene, self._look, self.page = Scene.of(project), look, _Page()
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE)
        self._timer.timeout.connect(self._draw)
        self.title = tipped(QLineEdit(project.system.title), tr("The line above the map; it may be left empty"))
        self.title.textEdited.connect(lambda _: self._timer.start())
        papers = {key: key for key in PAPERS} | {"figure": tr("Figure, 170 × 120 mm")}
        self.paper = Choice(papers, tr("The size of the page"), self._draw)
        sides = {None: tr("To suit the map"), True: tr("Portrait"), False: tr("Landscape")}
        self.upright = Choice(sides, tr("Which way the page is turned"), self._draw)
        manners = {False: tr("Colour"), True: tr("Black and white lines")}
        self.line_work = Choice(manners, tr("In black and white, the negative isocols are dashed"), self._draw)
        self.as_on_screen = QCheckBox(tr("The part that is on the screen"))
        self.as_on_screen.setChecked(bool(look))
        self.as_on_screen.setEnabled(bool(look))
        self.as_on_screen.clicked.connect(self._draw)
        form = QFormLayout()
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapAllRows)
        form.addRow(tr("Title"), self.title)
        form.addRow(tr("Page"), self.paper)
        form.addRow(tr("Orientation"), self.upright)
        form.addRow(tr("Manner"), self.line_work)
        settings = holder(column(form, self.as_on_screen, None))
        settings.setFixedWidth(250)
        self.arrange(row(settings, self.page))
        self.buttons.button(self.buttons.StandardButton.Ok).setText(tr("Save…"))
        self.resize(1100, 680)
        self._draw()

    @property
    def page_style(self) -> PageStyle:
        return PageStyle(self.paper.key, self.upright.key, self.title.text().strip(), self.line_work.key)

    @property
    def look(self) -> Viewport | None:
        return self._look if self.as_on_screen.isChecked() else None

    def _draw(self, *_: object) -> None:
        size = self.page_style.size(self._scene, self.look)
        self.page.image = to_image(page_drawing(self._scene, self.look, self.page_style), *size, _SHARPNESS / max(size))
        self.page.update()
