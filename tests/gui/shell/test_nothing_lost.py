import random
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest
from PySide6.QtWidgets import QApplication, QMessageBox

from isocol import IsocolError
from isocol.formats.files import user_folder
from isocol.formats.saved.project_file import from_bytes, load_project, to_bytes
from isocol_gui.shell import crash, project_files
from isocol_gui.state import recovery
from isocol_gui.widgets.basics import Choice
from isocol_gui.widgets.field import TextField
from isocol_gui.widgets.table import TableView
from tests.support import DATA


def test_saving_opening_and_the_prompt(user):
    user.type(user.design.zone.fields["lat0"], "30")
    user.answers = [None]
    assert not user.window.close()
    user.answers = [0, "моя зона.isocol"]
    user.new("design", "Libya")
    assert (load_project(Path("моя зона.isocol")).zone.projection.lat0, user.document.zone.name) == (30, "Libya")
    user.window.files.open(project_files.recent()[0])
    assert user.window.windowTitle() == "моя зона.isocol — Isocol"


def test_failures_leave_the_document_as_it_was(user):
    user.type(user.design.zone.fields["lat0"], "30")
    before = user.document.project
    Path("new.isocol").write_text('{"format": "isocol-project", "version": 99}')
    user.answers = [1, "no such folder/a.isocol"]
    user.window.files.open("new.isocol")
    assert not user.window.files.save()
    assert "newer" in user.told[0]
    assert "no such file or folder" in user.told[1]
    assert user.document.project is before
    assert user.document.modified


KILLED = """
import os
from PySide6.QtCore import QTimer
from isocol_gui.shell import startup
from isocol_gui.state import recovery
recovery.DELAY = 10
app, window = startup.application("en"), startup.open_window("libya")
window.document.adjust("edit", lat0=21.25)
watch = QTimer(interval=20, timeout=lambda: window.autosave.path.exists() and os._exit(9))
watch.start()
app.exec()
"""


def test_work_is_offered_after_a_kill(user):
    assert subprocess.run([sys.executable, "-c", KILLED], timeout=120).returncode == 9
    user.answers = [0]
    user.window.files.offer_recovery()
    assert (user.document.zone.name, user.document.zone.projection.lat0) == ("Libya", 21.25)
    assert user.document.modified
    assert recovery.abandoned() == []
    assert user.window.autosave.path.exists()


def test_an_unexpected_exception_is_shown_and_logged(user):
    crash.report(ZeroDivisionError, ZeroDivisionError("the cause"), None)
    (box,) = (widget for widget in QApplication.topLevelWidgets() if isinstance(widget, QMessageBox))
    assert "the cause" in box.detailedText()
    assert "the cause" in (user_folder() / "errors.log").read_text("utf-8")
    box.close()
    user.answers = ["saved.isocol"]
    assert user.window.files.save()


PASSED_OVER = (None, "another", "chosen", "rational")  # they ask a question, or take seconds
TEXTS = [
    "",
    "0",
    "1",
    "2",
    "-1",
    "0.9996",
    "28",
    "30 30",
    "89.99",
    "90",
    "-179",
    "12 E",
    "1e9",
    "3100000",
    "250000",
    "x",
    "M-31",
    "5",
    "20 3",
    "1e-9",
]


@pytest.mark.parametrize(
    ("opened", "steps"), [("algeria", 2500), (DATA / "saved/v2/split-with-survey.isocol", 800)], ids=["zone", "split"]
)
def test_thousands_of_random_edits_undos_and_cancels(user, opened, steps):
    """Any exception in a slot fails the test, through pytest-qt."""
    chance, window, document = random.Random(2026), user.window, user.document
    window.files.open(str(opened))
    start = to_bytes(document.project)
    zone, panel = user.design.zone, window.panel("points")

    def pick(kind):
        found = [
            w
            for owner in (window.workspaces.currentWidget(), panel)
            for w in owner.findChildren(kind)
            if w.isVisible() and w.isEnabled()
        ]
        return chance.choice(found) if found else None

    for step in range(steps):
        roll = chance.random()
        if roll < 0.25 and (field := pick(TextField)):
            user.type(field, chance.choice(TEXTS))
        elif roll < 0.5 and (table := pick(TableView)) and table.content.editable:
            model = table.content
            row, column = (
                chance.randrange(model.rowCount()),
                chance.choice([i for i, c in enumerate(model.columns) if c.editable]),
            )
            table.setCurrentIndex(model.index(row, column))
            if roll < 0.44:
                model.setData(model.index(row, column), chance.choice(TEXTS))
            elif roll < 0.48:
                QApplication.clipboard().setText("\t".join(chance.choices(TEXTS, k=chance.randint(1, 4))))
                table.paste()
            else:
                table.delete_rows()
        elif roll < 0.6 and (choice := pick(Choice)):
            if keys := [index for index, key in enumerate(choice.keys) if key not in PASSED_OVER]:
                choice.setCurrentIndex(index := chance.choice(keys))
                choice.activated.emit(index)
        elif roll < 0.74:
            document.undo.undo()
        elif roll < 0.8:
            document.undo.redo()
        elif roll < 0.84:
            with suppress(IsocolError):
                document.drag(document.zone.adjusted(lat0=chance.uniform(10, 45), lon0=chance.uniform(-20, 20)))
            if roll < 0.82:
                user.map.tools.cancel()
            else:
                user.map.tools.release()
        elif roll < 0.87:
            chance.choice(
                [
                    zone.optimise,
                    zone.balance,
                    zone.round,
                    getattr(panel, "start", zone.balance),
                ]
            ).click()
        elif roll < 0.94:
            window.tasks.cancel()
        elif roll < 0.98:
            panel = window.panel(chance.choice(window.workspaces.panel_names()))
            if hasattr(panel, "pages"):
                panel.pages.setCurrentIndex(chance.randrange(4))
        if step % 12 == 0:
            QApplication.processEvents()
    window.tasks.cancel()
    user.wait()
    end = to_bytes(document.project)
    assert document.undo.count() > 50
    assert to_bytes(from_bytes(end, "end")) == end
    document.undo.setIndex(0)
    assert to_bytes(document.project) == start
