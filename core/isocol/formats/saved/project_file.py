"""Project files, and the examples that ship as such."""

from dataclasses import replace
from pathlib import Path

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.saved import migration, records
from isocol.i18n import QT_TR_NOOP, tr
from isocol.project.project import Project, View
from isocol.survey.lines import Line
from isocol.survey.parcels import Parcel
from isocol.survey.points import Point
from isocol.survey.sheet_frames import SheetAt
from isocol.survey.traverses import Traverse
from isocol.systems.base import Planar
from isocol.systems.operations import Helmert
from isocol.zones.zone import Zone, ZoneSet
from isocol_resources import ROOT

FORMAT, VERSION = "isocol-project", 2
LARGEST = 200_000_000  # bytes
EXAMPLES = {
    "algeria": QT_TR_NOOP("Algeria"),
    "libya": QT_TR_NOOP("Libya"),
    "belarus": QT_TR_NOOP("Belarus"),
    "kek": QT_TR_NOOP("Kyrgyzstan (KEK)"),
    "voronezh": QT_TR_NOOP("Voronezh"),
    "jacksboro": QT_TR_NOOP("Jacksboro"),
}
_PLAIN = {
    "points": tuple[Point, ...],
    "lines": tuple[Line, ...],
    "traverse": Traverse,
    "parcels": tuple[Parcel, ...],
    "sheet_choice": str | SheetAt,
    "operation": str | Helmert,
    "view": View,
}


def to_bytes(project: Project) -> bytes:
    record = {"format": FORMAT, "version": VERSION, "system": records.dump_system(project.system)}
    record |= {key: records.dump(getattr(project, key)) for key in _PLAIN}
    record["systems"] = [records.dump_system(system) for system in project.systems]
    record["second"] = records.dump_system(project.second) if project.second else None
    record["surface"] = records.dump_surface(project.surface)
    return (records.dumps(record) + "\n").encode("utf-8", "replace")


def _from_record(record: records.Record) -> Project:
    system = records.load_system(record["system"])
    return Project(
        system if isinstance(system, ZoneSet) else records.expect(Zone, system),
        systems=tuple(records.expect(Planar, records.load_system(item)) for item in record["systems"]),  # type: ignore[type-abstract]
        second=records.load_system(record["second"]) if record["second"] else None,
        surface=records.load_surface(record["surface"]),
        **{key: records.load(kind, record[key]) for key, kind in _PLAIN.items()},
    ).check()


def from_bytes(data: bytes, name: str) -> Project:
    with records.parsed(data, name, FORMAT, VERSION) as record:
        if record["version"] == 1:
            return migration.completed(_from_record(migration.without_split(record)), record).check()
        return _from_record(record)


def save_project(project: Project, path: Path) -> None:
    data = to_bytes(project)
    if len(data) > LARGEST:  # it could not be opened again
        raise IsocolError(tr("{} is larger than the limit of {} MB.").format(path.name, LARGEST // 10**6))
    files.write_bytes(path, data)


def load_project(path: Path) -> Project:
    return from_bytes(files.read_bytes(path, LARGEST), path.name)


def load_example(name: str) -> Project:
    project = load_project(ROOT / "examples" / f"{name}.isocol")
    return replace(project, system=project.system.renamed(tr(EXAMPLES[name])))


def is_example(text: str) -> bool:
    return text.lower() in EXAMPLES and not Path(text).is_file()


def open_project(text: str) -> tuple[Project, Path | None]:
    """An example by its name, or a file with its path."""
    return (load_example(text.lower()), None) if is_example(text) else (load_project(Path(text)), Path(text).absolute())
