"""Files that ship with the program: outlines, examples, translations, icons and help."""

from pathlib import Path

ROOT = Path(__file__).parent
