import pytest
from PySide6.QtCore import QEvent

from isocol.formats.saved.project_file import load_example
from isocol_gui.shell.startup import application
from isocol_gui.shell.window import MainWindow
from isocol_gui.state import preferences
from isocol_gui.state.document import Document
from isocol_gui.state.recovery import Autosave
from tests.gui.user import User


@pytest.fixture
def user(qtbot, qapp, monkeypatch):
    """A user at a 1366×768 window that shows Algeria."""
    application("en")
    document = Document(load_example("algeria"))
    made = User(MainWindow(document, Autosave(document)), qtbot, monkeypatch)
    yield made
    made.window.document.cancel_drag()
    made.window.document.undo.setClean()
    made.window.close()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    preferences.set_language("en")
