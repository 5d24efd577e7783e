"""Datums, territories, zones and systems as plain JSON values, and back. See docs/project-file.md."""

from dataclasses import asdict, fields
from typing import Any, TypeVar

import numpy as np
import shapely

from isocol.errors import IsocolError
from isocol.formats.saved.values import Record, dump, load, load_array, wrong_kind
from isocol.geodesy import ellipsoid as ellipsoids
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr
from isocol.projections.base import Projection
from isocol.projections.families import family_named
from isocol.projections.family import Family
from isocol.projections.local import Similarity
from isocol.systems.base import Geocentric, Geodetic, Grid, System
from isocol.systems.datums import DATUMS, Datum
from isocol.systems.foreign import ForeignGrid, ForeignProjection
from isocol.systems.local import CommonPoint, FittedSystem, Key, KeyedSystem
from isocol.systems.regions import RegionZones
from isocol.systems.state_zones import SCHEMES, StateZone, StateZones, state_zone
from isocol.territories.territory import Territory, check_vertices, polygons, rings
from isocol.zones.zone import Zone, ZoneSet

_System = TypeVar("_System", bound=System)
_FARTHEST_VERTEX = (900, 90)  # longitude, which runs on past 180° in one outline, and latitude


def dump_datum(datum: Datum) -> Any:
    if datum.key in DATUMS:
        return datum.key
    return {
        "definition": datum.definition,
        "name": datum.name,
        "anonymous": datum.anonymous,
        "ellipsoid": dump(datum.ellipsoid),
    }


def load_datum(record: Any) -> Datum:
    if isinstance(record, str):
        return DATUMS[record]
    shape = load(ellipsoids.Ellipsoid, record["ellipsoid"])
    return Datum(load(str, record["definition"]), load(str, record["name"]), shape, load(bool, record["anonymous"]))


def dump_territory(territory: Territory) -> Record:
    record: Record = {"name": territory.name, "source": territory.source}
    record["polygons"] = [[ring.tolist() for ring in rings(part)] for part in polygons(territory.shape)]
    if territory.axis is not None:
        record["axis"] = shapely.get_coordinates(territory.axis).tolist()
    if territory.districts:
        record["districts"] = [dump_territory(district) for district in territory.districts]
    return record


def load_territory(record: Record) -> Territory:
    parts = [[load_array(ring, 2) for ring in part] for part in record["polygons"]]
    vertices = np.concatenate([ring for part in parts for ring in part])
    check_vertices(len(vertices))
    shape = shapely.MultiPolygon([shapely.Polygon(shell, holes) for shell, *holes in parts])
    if vertices.shape[1] != 2 or (np.abs(vertices) > _FARTHEST_VERTEX).any() or not shape.is_valid:
        raise IsocolError(tr("the territory's outline is not valid"))
    axis = shapely.LineString(load_array(record["axis"], 2)) if "axis" in record else None
    districts = tuple(map(load_territory, record.get("districts", ())))
    return Territory(load(str, record["name"]), shape, load(str, record["source"]), districts, axis)


def dump_projection(projection: Projection) -> Record:
    if isinstance(projection, ForeignProjection):
        return {"family": projection.family, "definition": projection.definition}
    assert isinstance(projection, Family)
    return {"family": projection.family} | {key: value for key, value in dump(projection).items() if key != "ellipsoid"}


def load_projection(record: Record, datum: Datum) -> Projection:
    if record["family"] == ForeignProjection.family:
        return ForeignProjection(load(str, record["definition"]))
    kind = family_named(record["family"])
    types = {item.name: item.type for item in fields(kind)}
    parameters = {key: load(types[key], value) for key, value in record.items() if key != "family"}
    return kind(ellipsoid=datum.ellipsoid, **parameters)


def dump_zone(zone: Zone) -> Record:
    return {
        "name": zone.name,
        "datum": dump_datum(zone.datum),
        "projection": dump_projection(zone.projection),
        "bounds": asdict(zone.bounds),
        "territory": dump_territory(zone.territory) if zone.territory else None,
        "published": zone.published,
    } | ({} if zone.unit == 1 else {"unit": zone.unit})


def load_zone(record: Record) -> Zone:
    datum = load_datum(record["datum"])
    return Zone(
        load(str, record["name"]),
        datum,
        load_projection(record["projection"], datum),
        load(Bounds, record["bounds"]),
        _territory_or_none(record["territory"]),
        load(bool, record.get("published", False)),
        load(float, record.get("unit", 1.0)),
    )


def _territory_or_none(record: Record | None) -> Territory | None:
    return None if record is None else load_territory(record)


def dump_system(system: System) -> Record:
    if isinstance(system, Zone):
        return {"kind": "zone"} | dump_zone(system)
    if isinstance(system, ZoneSet):
        zones = [dump_zone(zone) for zone in system.zones]
        whole = dump_territory(system.territory) if system.territory else None
        return {"kind": "zones", "name": system.name, "zones": zones, "territory": whole}
    if isinstance(system, ForeignGrid):
        listed = {"name": system.name, "shift": list(system.datum.stated_shift)}  # for the library's list alone
        return {"kind": "foreign", "definition": system.projection.definition} | listed
    if isinstance(system, RegionZones):
        return {
            "kind": "region",
            "name": system.name,
            "zones": {str(n): grid.definition for n, grid in system.zones.items()},
        }
    if isinstance(system, FittedSystem):
        fit = {"similarity": dump(system.projection.similarity), "points": dump(system.points)}
        return {"kind": "fitted", "name": system.name, "base": dump_system(system.base)} | fit
    datum = {"datum": dump_datum(system.datum)}
    if isinstance(system, KeyedSystem):
        return {"kind": "key", "name": system.name, "key": dump(system.key)} | datum
    if isinstance(system, StateZone | StateZones):
        return {"kind": "state", "scheme": system.scheme.key, "zone": getattr(system, "zone", None)} | datum
    if isinstance(system, Geodetic):
        return {"kind": "geodetic", "prime_meridian": system.prime_meridian} | datum
    return {"kind": "geocentric"} | datum


def load_system(record: Record) -> System:
    kind = record["kind"]
    if kind == "zone":
        return load_zone(record)
    if kind == "zones":
        first, *rest = map(load_zone, record["zones"])
        return ZoneSet(load(str, record["name"]), (first, *rest), _territory_or_none(record.get("territory")))
    if kind == "foreign":
        return ForeignGrid(load(str, record["definition"]))
    if kind == "region":
        zones = {int(number): ForeignGrid(load(str, text)) for number, text in record["zones"].items()}
        return RegionZones(load(str, record["name"]), zones)
    if kind == "fitted":
        base, points = expect(Grid, load_system(record["base"])), load(tuple[CommonPoint, ...], record["points"])
        return FittedSystem(load(str, record["name"]), base, points, load(Similarity, record["similarity"]))
    datum = load_datum(record["datum"])
    if kind == "key":
        return KeyedSystem(load(str, record["name"]), datum, load(Key, record["key"]))
    if kind == "state":
        scheme, zone = SCHEMES[record["scheme"]], load(int | None, record["zone"])
        if zone is None:
            return StateZones(datum, scheme)
        return state_zone(datum, scheme, scheme.parse(scheme.label(zone)))  # parsing checks that it exists
    if kind == "geodetic":
        return Geodetic(datum, load(float, record["prime_meridian"]))
    if kind == "geocentric":
        return Geocentric(datum)
    raise KeyError(kind)


def expect(kind: type[_System], system: System) -> _System:
    if not isinstance(system, kind):
        raise wrong_kind(system.title)
    return system
