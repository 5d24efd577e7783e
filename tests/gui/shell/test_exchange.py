from pathlib import Path

from pyproj import CRS
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from isocol_gui.design.formulas import FormulasDialog
from isocol_gui.map.printing.page_preview import PagePreview
from isocol_gui.shell.definitions import DefinitionsDialog
from isocol_gui.shell.help import HelpDialog
from tests.gui.user import SPLIT


def test_the_exports_of_a_split(user, monkeypatch):
    monkeypatch.setattr(PagePreview, "ask", lambda _: True)
    user.open(SPLIT)
    dialog = DefinitionsDialog(user.window, user.document)
    dialog.show()
    user.choose(dialog.zone, 2)
    user.wait(dialog.tasks)
    assert CRS(dialog.text.toPlainText()).name == "Two districts 2"
    user.answers = ["zone.wkt"]
    dialog.save_all.click()
    user.wait(dialog.tasks)
    assert [CRS(Path(f"zone_{n}.wkt").read_text("utf-8")).name for n in (1, 2)] == [f"Two districts {n}" for n in "12"]
    dialog.reject()
    user.answers = ["map.svg"]
    user.window.exchange.export_map()
    user.wait()
    assert "Lambert, zones: 2" in Path("map.svg").read_text("utf-8")


def test_definitions_formulas_and_help(user):
    dialog = DefinitionsDialog(user.window, user.document)
    user.wait(dialog.tasks)
    dialog.copy.click()
    assert QApplication.clipboard().text().startswith('DERIVEDPROJCRS["Algeria"')
    user.choose(dialog.format, "esri")
    user.wait(dialog.tasks)
    assert dialog.text.toPlainText() == ""
    assert "differs by up to 3." in dialog.notice.text()
    dialog.use_nearest.click()
    assert "Double_Stereographic" in dialog.text.toPlainText()
    formulas = FormulasDialog(user.window, user.document.zone)
    user.wait(formulas.tasks)
    assert len(formulas.table.texts.rows) == 64
    user.press(Qt.Key.Key_F1, Qt.KeyboardModifier.NoModifier)
    assert user.window.findChild(HelpDialog).contents.count() == 4


def test_an_ntv2_grid_is_offered_where_a_format_refuses(user):
    dialog = DefinitionsDialog(user.window, user.document)
    user.choose(dialog.format, "mapinfo")
    user.wait(dialog.tasks)
    assert "An NTv2 grid gives the zone itself" in dialog.notice.text()
    user.answers = ["cancelled.gsb", "algeria.gsb"]
    dialog.save_grid.click()
    dialog.tasks.cancel()
    user.wait(dialog.tasks)
    assert not list(Path().glob("cancelled*"))
    user.window.exchange.export_ntv2()
    user.wait()
    assert "algeria-setup.html" in str(user.told[-1])
    assert "Double_Stereographic" in Path("algeria.prj").read_text()
