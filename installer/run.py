"""Sets Isocol up in a private environment and opens its window. Needs only Python 3.11 or later.

    python3 installer/run.py [PROJECT] [...]   open the window; the arguments go to isocol-gui
    python3 installer/run.py --cli COMMAND     run the command line
    python3 installer/run.py --test            lint, check types and imports, and run the tests
    python3 installer/run.py --benchmark       measure speed beside its peers
    python3 installer/run.py --bundle          build this platform's installer into dist/

If installer/wheels/ exists (the offline kit), everything is installed from there and no network is used.
"""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")
WHEELS = ROOT / "installer" / "wheels"

# What Qt's wheels take from the system, with the Debian package that has each.
ALWAYS = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libexpat.so.1": "libexpat1",
}
ON_SCREEN = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}

# The programs that tests run, with the package that has each for apt-get, for dnf or zypper, and for pacman.
TEST_TOOLS = {
    "cs2cs": ("proj-bin", "/usr/bin/cs2cs", "proj"),
    "gdaltransform": ("gdal-bin", "gdal", "gdal"),
    "pdftotext": ("poppler-utils", "/usr/bin/pdftotext", "poppler"),
    "git": ("git", "git", "git"),
}


def missing_packages(libraries: dict[str, str]) -> list[str]:
    missing = []
    for library, package in libraries.items():
        try:
            ctypes.CDLL(library)
        except OSError:
            missing.append(package)
    return missing


def missing_test_tools() -> list[str]:
    return [packages[0] for tool, packages in TEST_TOOLS.items() if not shutil.which(tool)]


def has_fonts() -> bool:
    return any(next(Path(folder).rglob("*.[ot]tf"), None) for folder in ("/usr/share/fonts", "/usr/local/share/fonts"))


def install_command(packages: list[str]) -> str:
    """The command for this distribution."""
    tools = [names for names in TEST_TOOLS.values() if names[0] in packages]
    for manager in ("dnf", "zypper"):
        if shutil.which(manager) and not shutil.which("apt-get"):
            wanted = [f"'{name}()(64bit)'" for name, package in (ALWAYS | ON_SCREEN).items() if package in packages]
            if "fonts-dejavu-core" in packages:
                wanted.append("'font(dejavusans)'")
            return " ".join([f"sudo {manager} install", *wanted, *(names[1] for names in tools)])
    if shutil.which("pacman"):
        for_qt = (
            "libglvnd glib2 dbus fontconfig ttf-dejavu libxkbcommon-x11 xcb-util-cursor xcb-util-wm xcb-util-keysyms"
        )
        return " ".join(["sudo pacman -S --needed", for_qt, *(names[2] for names in tools)])
    return "sudo apt-get install " + " ".join(packages)


def require_packages(packages: list[str]) -> None:
    if not packages:
        return
    if not (sys.platform == "linux" and os.geteuid() == 0 and shutil.which("apt-get")):
        sys.exit(
            "Isocol needs system packages that are missing. Install them, "
            f"and run this again:\n  {install_command(packages)}"
        )
    print("Installing system packages:", *packages, flush=True)
    quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    subprocess.run(["apt-get", "update", "-qq"], env=quiet, check=False)
    if subprocess.run(
        ["apt-get", "install", "-qq", "--no-install-recommends", *packages], env=quiet, check=False
    ).returncode:
        sys.exit(f"That failed. Install them yourself:\n  {install_command(packages)}")


def set_up(extra: str = "") -> None:
    """Does nothing if the environment was made for this folder, this Python and this list of dependencies."""
    state = hashlib.sha256(
        (ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT) + sys.version.encode()
    ).hexdigest()
    stamp = ENVIRONMENT / "installed.txt"
    done = stamp.read_text().split() if stamp.exists() and PYTHON.exists() else []
    if state in done and (not extra or extra in done):
        return
    if state not in done:
        import importlib.util
        import venv

        if sys.platform == "linux" and not importlib.util.find_spec("ensurepip"):
            require_packages(["python3-venv"])
        print("Setting Isocol up in", ENVIRONMENT, "(once)", flush=True)
        venv.create(ENVIRONMENT, clear=True, with_pip=True, symlinks=os.name != "nt")
        done = [state]
    source = ["--no-index", "--find-links", str(WHEELS)] if WHEELS.is_dir() else []
    target = f".[{extra}]" if extra else "."
    if subprocess.run(
        [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *source, "--editable", target],
        cwd=ROOT,
        check=False,
    ).returncode:
        sys.exit(
            "The libraries could not be installed. The first start needs a network, "
            "or the offline kit in installer/wheels."
        )
    subprocess.run([PYTHON, "-m", "compileall", "-q", "core", "gui"], cwd=ROOT, check=False)
    stamp.write_text(" ".join([*done, extra]))


def run(*commands: list[str], **variables: str) -> int:
    """Runs them all in the project's folder, and returns 1 if any failed."""
    failed = False
    for tool, *arguments in commands:
        print("$", tool, *arguments, flush=True)
        failed |= bool(
            subprocess.run([SCRIPTS / tool, *arguments], cwd=ROOT, env=os.environ | variables, check=False).returncode
        )
    return int(failed)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 (this file is also run by older Pythons)
        sys.exit("Isocol needs Python 3.11 or later.")
    mode, rest = (arguments[0], arguments[1:]) if arguments else ("", [])
    if mode in ("-h", "--help"):
        print(__doc__)
        return 0
    headless = mode in ("--test", "--benchmark", "--bundle", "--cli") or any(
        argument.startswith(("--export", "--report", "--passport", "--self-test", "--version"))
        for argument in arguments
    )
    if sys.platform == "linux" and mode != "--cli":
        if not (headless or any(os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
            sys.exit("Isocol needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set.")
        libraries = ALWAYS if headless and mode != "--bundle" else ALWAYS | ON_SCREEN
        packages = missing_packages(libraries)
        if not has_fonts():
            packages.append("fonts-dejavu-core")
        if mode == "--test":
            packages += missing_test_tools()
        require_packages(packages)
    elif mode == "--test" and missing_test_tools():
        sys.exit(f"The tests run these programs, which must all be on the PATH: {', '.join(TEST_TOOLS)}.")
    set_up({"--test": "test", "--benchmark": "test", "--bundle": "bundle"}.get(mode, ""))
    if mode == "--test":
        checks = [["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"], ["lint-imports"]]
        return run(*checks, ["pytest", "-q", "-n", "auto", "--maxprocesses", "4", *rest], QT_QPA_PLATFORM="offscreen")
    if mode in ("--benchmark", "--bundle"):
        return run(
            ["python", *(["-m", "tests.benchmarks"] if mode == "--benchmark" else ["installer/bundle.py"]), *rest]
        )
    command = [str(PYTHON), "-m", *(["isocol", *rest] if mode == "--cli" else ["isocol_gui", *arguments])]
    if os.name != "nt":
        os.execv(PYTHON, command)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
