import errno
import os
from pathlib import Path

import pytest

from isocol import IsocolError
from isocol.formats import files


def test_a_forbidden_folder_is_tried_once(monkeypatch):
    attempts = []

    def forbid(path, *_):
        attempts.append(path)
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(os, "mkdir", forbid)
    with pytest.raises(IsocolError, match="there is no permission"):
        files.write_bytes(Path("out.csv"), b"")
    assert len(attempts) == 1


def test_a_new_file_is_made_in_a_folder_with_ordinary_rights():
    Path("ordinary").mkdir()
    Path("ordinary.csv").touch()
    with files.writing(Path("out.csv")) as scratch:
        assert scratch.parent.stat().st_mode == Path("ordinary").stat().st_mode
        scratch.touch()
    assert Path("out.csv").stat().st_mode == Path("ordinary.csv").stat().st_mode


@pytest.mark.linux
def test_a_private_file_stays_private_while_it_is_replaced():
    Path("out.csv").touch(0o600)
    with files.writing(Path("out.csv")) as scratch:
        assert scratch.parent.stat().st_mode & 0o077 == 0
        scratch.touch()
    assert Path("out.csv").stat().st_mode & 0o777 == 0o600
