import importlib.util
import os
import shutil
import subprocess
import sys
import sysconfig

import pytest

from tests.support import ROOT

spec = importlib.util.spec_from_file_location("run", ROOT / "installer" / "run.py")
run = importlib.util.module_from_spec(spec)
spec.loader.exec_module(run)


@pytest.mark.linux
def test_no_display_is_one_line():
    bare = {
        key: value for key, value in os.environ.items() if key not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    }
    for command in ([ROOT / "installer" / "run.py"], ["-m", "isocol_gui"]):
        done = subprocess.run([sys.executable, *command], env=bare, capture_output=True, text=True)
        assert done.returncode > 0
        assert done.stdout == ""
        assert done.stderr.count("\n") == 1
        assert "display" in done.stderr


@pytest.mark.linux
def test_a_user_who_is_not_root_gets_the_command(monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    monkeypatch.setattr(shutil, "which", lambda tool: tool == "apt-get")
    with pytest.raises(SystemExit, match=r"sudo apt-get install absent0$"):
        run.require_packages(run.missing_packages({"libm.so.6": "libc6", "libabsent.so.0": "absent0"}))


@pytest.mark.linux
@pytest.mark.parametrize(
    ("manager", "command"),
    [
        ("apt-get", r"apt-get install.* proj-bin gdal-bin poppler-utils git$"),
        ("dnf", r"dnf install.* /usr/bin/cs2cs gdal /usr/bin/pdftotext git$"),
        ("pacman", r"pacman .* proj gdal poppler git$"),
    ],
)
def test_testing_asks_for_the_programs_that_tests_run(monkeypatch, manager, command):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    monkeypatch.setattr(shutil, "which", lambda tool: tool == manager)
    with pytest.raises(SystemExit, match=command):
        run.main(["--test"])


@pytest.mark.parametrize(
    ("code", "status"),
    [
        ("def test_it(): pytest.skip('no tool')", pytest.ExitCode.TESTS_FAILED),
        ("pytest.importorskip('absent_module')", pytest.ExitCode.INTERRUPTED),
        ("from tests.support import needs_outside\n@needs_outside\ndef test_it(): assert False", pytest.ExitCode.OK),
    ],
)
def test_only_the_want_of_outside_files_excuses_a_test(tmp_path, code, status):
    (tmp_path / "test_it.py").write_text(f"import pytest\n{code}\n")
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-p", "tests.conftest", "-p", "no:cacheprovider", tmp_path / "test_it.py"],
        cwd=ROOT,
        env=os.environ | {"ISOCOL_OUTSIDE_DATA": str(tmp_path / "absent")},
        capture_output=True,
        text=True,
    )
    assert done.returncode == status, done.stdout


def committed_copy(folder):
    """The checkout; or, where the sources came without one, a new repository of them."""
    if (ROOT / ".git").exists():
        return ROOT
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".venv", ".*_cache", "dist", "wheels"))
    author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-q"], ["add", "."], [*author, "commit", "-qm", "Sources"]):
        subprocess.run(["git", *command], cwd=folder, check=True)
    return folder


@pytest.mark.parametrize("source", ["folder", "git"])
def test_an_installed_copy_opens_the_example(tmp_path, source):
    """A wheel built from the folder or from the last commit, with the libraries of this environment."""
    target = tmp_path / "site"
    origin = f"git+{committed_copy(tmp_path / 'sources').as_uri()}" if source == "git" else ROOT
    subprocess.run(
        [
            sys.executable,
            "-m",
            "pip",
            "install",
            "-q",
            "--no-deps",
            "--no-index",
            "--no-build-isolation",
            "--target",
            target,
            origin,
        ],
        check=True,
    )
    code = (
        f"import sys; sys.path[:0] = [{str(target)!r}, {sysconfig.get_path('purelib')!r}]\n"
        "from isocol_gui.shell import startup\n"
        "app, window = startup.application('ru'), startup.open_window(None)\n"
        "window.grab()\n"
        "print(startup.__file__, ascii(window.windowTitle()), len(window.map.view.labels.boxes) > 10)\n"
        "window.close()"
    )
    out = subprocess.check_output([sys.executable, "-S", "-c", code], text=True)  # -S: not the checkout's own path
    assert out.startswith(str(target))
    assert out.endswith(ascii("Алжир — Isocol") + " True\n")
