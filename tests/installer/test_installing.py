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
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="Linux only")


@linux_only
def test_no_display_is_one_line():
    bare = {
        key: value for key, value in os.environ.items() if key not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    }
    for command in ([ROOT / "installer" / "run.py"], ["-m", "isocol_gui"]):
        done = subprocess.run([sys.executable, *command], env=bare, capture_output=True, text=True)
        assert (done.returncode > 0, done.stdout, done.stderr.count("\n"), "display" in done.stderr) == (
            True,
            "",
            1,
            True,
        )


@linux_only
def test_a_user_who_is_not_root_gets_the_command(monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    monkeypatch.setattr(shutil, "which", lambda tool: tool == "apt-get")
    with pytest.raises(SystemExit, match=r"sudo apt-get install absent0$"):
        run.require_packages(run.missing_packages({"libm.so.6": "libc6", "libabsent.so.0": "absent0"}))


@pytest.mark.parametrize("source", ["folder", "git"])
def test_an_installed_copy_opens_the_example(tmp_path, source):
    """A wheel built from the folder or from the last commit, with the libraries of this environment."""
    if source == "git" and not ((ROOT / ".git").exists() and shutil.which("git")):
        pytest.skip("not a git checkout")
    target, origin = tmp_path / "site", f"git+{ROOT.as_uri()}" if source == "git" else ROOT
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
        "from isocol_gui import startup\n"
        "app, window = startup.application('ru'), startup.open_window(None)\n"
        "window.grab()\n"
        "print(startup.__file__, ascii(window.windowTitle()), len(window.map.view.labels.boxes) > 10)\n"
        "window.close()"
    )
    out = subprocess.check_output([sys.executable, "-S", "-c", code], text=True)  # -S: not the checkout's own path
    assert (out.startswith(str(target)), out.endswith(ascii("Алжир — Isocol") + " True\n")) == (True, True)
