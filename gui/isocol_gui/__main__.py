import sys

from isocol_gui.app import main

sys.exit(main())
