"""Every speed target, each beside its peer from the same run: python3 installer/run.py --benchmark [NAME …]

Use a real display, or Xvfb at 1366×768; with none, Qt draws off screen. Debian's proj-bin gives cs2cs.
"""

import os
import sys
import tempfile
from pathlib import Path

from tests.benchmarks import designing, drawings, files, ntv2, projections, reports, window

SUITES = {
    "projections": projections,
    "window": window,
    "reports": reports,
    "designing": designing,
    "files": files,
    "ntv2": ntv2,
    "drawings": drawings,
}

if __name__ == "__main__":
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    print("| work | Isocol | peer | target | |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[1:] or SUITES:
            os.environ["ISOCOL_HOME"] = str(Path(folder, f"home of {name}"))  # the window remembers its workspace
            for *cells, met in SUITES[name].run(Path(folder)):
                print("|", " | ".join([*cells, {True: "met", False: "MISSED", None: "no peer"}[met]]), "|", flush=True)
