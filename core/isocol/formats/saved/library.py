"""The user's own library of systems."""

from pathlib import Path

from isocol.formats import files
from isocol.formats.saved import records, values
from isocol.systems.base import System

_LIBRARY_FORMAT, _LIBRARY_VERSION = "isocol-library", 2


def library_path() -> Path:
    return files.user_folder() / "systems.json"


def load_library() -> list[System]:
    path = library_path()
    if not path.exists():
        return []
    data = files.read_bytes(path, values.LARGEST_SAVED_FILE)
    with values.parsed(data, str(path), _LIBRARY_FORMAT, _LIBRARY_VERSION) as record:
        return [records.load_system(item) for item in record["systems"]]


def update_library(title: str, system: System | None) -> None:
    """Removes the system with this title, and adds the new one if given. A damaged library is never overwritten."""
    systems = [known for known in load_library() if known.title != title]
    if system:
        systems.append(system)
    record = {"systems": [records.dump_system(item) for item in systems]}
    files.make_folder(library_path().parent)
    files.write_bytes(library_path(), values.file_content(_LIBRARY_FORMAT, _LIBRARY_VERSION, record))
