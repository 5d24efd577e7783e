"""Makes dist/isocol-windows-kit.zip: the source with Windows wheels, for a machine that has Python and no network.

    python3 installer/windows_kit.py [3.11]

It runs on any platform, and checks that the kit resolves with no index.
"""

import subprocess
import sys
import tempfile
import tomllib
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# pip judges markers by the machine that it runs on, so what is needed only on Windows has to be named.
EXTRA = ("editables", "colorama")


def main(python: str = "3.11") -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    wanted = [*project["project"]["dependencies"], *project["build-system"]["requires"], *EXTRA]
    target = ["--quiet", "--platform", "win_amd64", "--python-version", python, "--only-binary", ":all:", *wanted]
    kit = ROOT / "dist" / "isocol-windows-kit.zip"
    kit.parent.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as wheels, tempfile.TemporaryDirectory() as trial:
        subprocess.run([sys.executable, "-m", "pip", "download", "--dest", wheels, *target], check=True)
        subprocess.run(
            [
                sys.executable,
                "-m",
                "pip",
                "--isolated",
                "install",
                "--no-index",
                "--find-links",
                wheels,
                "--dry-run",
                "--target",
                trial,
                *target,
            ],
            check=True,
        )
        with zipfile.ZipFile(kit, "w") as archive:
            for name in filter(
                None, subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT, encoding="utf-8").split("\0")
            ):
                archive.write(ROOT / name, f"isocol/{name}", zipfile.ZIP_DEFLATED)
            for wheel in sorted(Path(wheels).iterdir()):
                archive.write(wheel, f"isocol/installer/wheels/{wheel.name}")
    print(f"{kit}: {kit.stat().st_size / 1e6:.0f} MB, for Python {python}; it resolves with no index")


if __name__ == "__main__":
    main(*sys.argv[1:])
