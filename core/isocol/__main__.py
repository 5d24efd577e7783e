import sys

from isocol.cli import main

sys.exit(main())
