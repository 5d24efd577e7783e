"""The bundle's one script. Its two programs differ only in name and in whether they have a console."""

import io
import sys
from pathlib import Path

if __name__ == "__main__":
    if Path(sys.executable).stem.endswith("-gui"):
        from isocol_gui.app import main

        # A Windows program with no console has no streams.
        sys.stdout, sys.stderr = sys.stdout or io.StringIO(), sys.stderr or io.StringIO()
    else:
        from isocol.cli import main
    sys.exit(main())
