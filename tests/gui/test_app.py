import sys

import pytest
from PySide6.QtWidgets import QMessageBox

from isocol.formats.files import user_folder
from isocol_gui import app
from isocol_gui.shell import crash, self_test


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["missing.isocol", "--export", "a.png"], "no such file"),
        (["--exprot"], "--exprot"),
        (["--self-test"], "FAILED a check"),
    ],
)
def test_with_no_console_an_error_is_shown_and_logged(qapp, monkeypatch, arguments, cause):
    shown = []
    monkeypatch.setattr(sys, "stderr", None)
    monkeypatch.setattr(crash, "_UNSEEN", ())
    monkeypatch.setattr(self_test, "_CHECKS", {"a check": lambda _: False})
    monkeypatch.setattr(QMessageBox, "exec", lambda box: shown.append(box.text()))
    try:
        status = app.main([*arguments, "--language", "en"])
    except SystemExit as stop:
        status = stop.code
    assert status == (1 if "--self-test" in arguments else 2)
    assert cause in shown[0]
    assert cause in (user_folder() / "errors.log").read_text("utf-8")
