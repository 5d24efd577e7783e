"""The user's own library of systems."""

from pathlib import Path

from isocol.formats import files
from isocol.formats.saved import records
from isocol.formats.saved.project_file import LARGEST
from isocol.systems.base import System

FORMAT, VERSION = "isocol-library", 2


def library_path() -> Path:
    return files.user_folder() / "systems.json"


def load_library() -> list[System]:
    path = library_path()
    if not path.exists():
        return []
    with records.parsed(files.read_bytes(path, LARGEST), str(path), FORMAT, VERSION) as record:
        return [records.load_system(item) for item in record["systems"]]


def update_library(title: str, system: System | None) -> None:
    """Removes the system with this title, and adds the new one if given. A damaged library is never overwritten."""
    systems = [known for known in load_library() if known.title != title] + ([system] if system else [])
    record = {"format": FORMAT, "version": VERSION, "systems": [records.dump_system(item) for item in systems]}
    files.make_folder(library_path().parent)
    files.write_bytes(library_path(), (records.dumps(record) + "\n").encode("utf-8", "replace"))
