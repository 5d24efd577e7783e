"""Builds the self-contained program into dist/: an archive and a .deb on Linux, and a setup program on Windows."""

import os
import platform
import re
import shutil
import subprocess
import sys
from importlib import metadata
from pathlib import Path

from isocol import __version__
from isocol_resources import ROOT as RESOURCES

HERE = Path(__file__).resolve().parent
BUILD, DIST = HERE.parent / "build", HERE.parent / "dist"
FOLDER = DIST / "isocol"
ICON = RESOURCES / "icons" / "isocol.svg"


def draw_icon(path: Path) -> None:
    from PySide6.QtGui import QImageReader

    reader = QImageReader(str(ICON))
    reader.setScaledSize(reader.size() * 4)
    if not reader.read().save(str(path)):
        sys.exit(f"Could not write {path}")


def requirements(name: str, found: dict[str, metadata.Distribution]) -> dict[str, metadata.Distribution]:
    """A package and all that it needs at run time."""
    for line in metadata.requires(name) or ():
        needed = re.split(r"[^\w.-]", line)[0].lower().replace("_", "-")
        if "extra ==" not in line and needed not in found:
            try:
                found[needed] = metadata.distribution(needed)
            except metadata.PackageNotFoundError:  # it is for another platform
                continue
            requirements(needed, found)
    return found


def collect_licences() -> None:
    target = FOLDER / "licences"
    target.mkdir()
    shutil.copy(HERE / "NOTICE.txt", target)
    summary = []
    for name, package in sorted(requirements("isocol", {"pyinstaller": metadata.distribution("pyinstaller")}).items()):
        stated = (
            package.metadata.get_all("License-Expression") or package.metadata.get_all("License") or ["see its folder"]
        )
        summary.append(f"{name} {package.version}: {stated[0].splitlines()[0]}")
        for file in package.files or ():
            if re.search("licen[cs]e|copying|notice", str(file), re.IGNORECASE) and file.suffix not in (".py", ".pyc"):
                (target / name).mkdir(exist_ok=True)
                shutil.copy(str(package.locate_file(file)), target / name / "_".join(file.parts[1:]))
    (target / "packages.txt").write_text("\n".join(summary) + "\n", encoding="utf-8")
    for text in (Path(os.__file__).with_name("LICENSE.txt"), Path(sys.base_prefix) / "LICENSE.txt"):
        if text.exists():
            shutil.copy(text, target / "Python.txt")
    if sys.platform == "linux":
        shutil.copytree("/usr/share/common-licenses", target / "texts")
        system = [path.name for path in (FOLDER / "_internal").glob("lib*.so*") if not path.is_symlink()]
        owners = subprocess.run(
            ["dpkg-query", "-S", "DejaVuSans.ttf", *(f"*/{name}" for name in system)],
            capture_output=True,
            text=True,
            check=False,
        )
        for owner in {re.split("[:,]", line)[0] for line in owners.stdout.splitlines()}:
            if (notice := Path("/usr/share/doc", owner, "copyright")).exists():
                shutil.copy(notice, target / f"{owner}.txt")


def pack_linux() -> list[Path]:
    for file in (HERE / "isocol.desktop", HERE / "isocol-mime.xml", HERE / "add-to-menu.sh", ICON):
        shutil.copy(file, FOLDER)
    archive = DIST / f"isocol-{__version__}-linux-{platform.machine()}.tar.xz"
    subprocess.run(
        ["tar", "--owner=0", "--group=0", "-I", "xz -T0 -2", "-C", DIST, "-cf", archive, "isocol"], check=True
    )

    tree = BUILD / "deb"
    shutil.rmtree(tree, ignore_errors=True)
    shutil.copytree(FOLDER, tree / "opt/isocol", symlinks=True)
    places = {
        "usr/share/applications/isocol.desktop": HERE / "isocol.desktop",
        "usr/share/mime/packages/isocol.xml": HERE / "isocol-mime.xml",
        "usr/share/icons/hicolor/scalable/apps/isocol.svg": ICON,
        "usr/share/doc/isocol/copyright": HERE / "NOTICE.txt",
    }
    for place, source in places.items():
        (tree / place).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(source, tree / place)
    for folder in ("usr/bin", "DEBIAN"):
        (tree / folder).mkdir()
    for program in ("isocol", "isocol-gui"):
        (tree / "usr/bin" / program).symlink_to(f"/opt/isocol/{program}")
    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
    size = sum(path.lstat().st_size for path in tree.rglob("*")) // 1024
    (tree / "DEBIAN/control").write_text(
        f"Package: isocol\nVersion: {__version__}\nArchitecture: {architecture}\nMaintainer: Isocol maintainers\n"
        f"Installed-Size: {size}\nDepends: libc6 (>= {platform.libc_ver()[1]})\nSection: science\nPriority: optional\n"
        "Description: design coordinate zones and compute in them\n"
        " Shows distortion isolines, finds the best projection, and converts coordinates, offline.\n"
    )
    package = DIST / f"isocol_{__version__}_{architecture}.deb"
    subprocess.run(["dpkg-deb", "--root-owner-group", "-Zxz", "-z2", "--build", tree, package], check=True)
    return [archive, package]


def pack_windows() -> list[Path]:
    setup = DIST / f"isocol-{__version__}-setup.exe"
    compiler = shutil.which("makensis") or r"C:\Program Files (x86)\NSIS\makensis.exe"
    subprocess.run(
        [compiler, f"-DVERSION={__version__}", f"-DSOURCE={FOLDER}", f"-DOUTPUT={setup}", HERE / "isocol.nsi"],
        check=True,
    )
    return [setup]


def main() -> None:
    if sys.platform not in ("linux", "win32"):
        sys.exit("Bundles are built on Debian-like Linux and on Windows. Elsewhere, use installer/run.py itself.")
    BUILD.mkdir(exist_ok=True)
    draw_icon(BUILD / "isocol.ico")
    options = ["--noconfirm", "--log-level", "WARN", "--distpath", str(DIST), "--workpath", str(BUILD)]
    subprocess.run([sys.executable, "-m", "PyInstaller", *options, HERE / "isocol.spec"], check=True)
    collect_licences()
    for path in pack_windows() if os.name == "nt" else pack_linux():
        print(f"{path}: {path.stat().st_size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
