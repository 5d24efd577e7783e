"""Zones, systems and surfaces as plain JSON values, and back. The format is described in docs/project-file.md."""

import base64
import json
import math
import typing
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, fields, is_dataclass
from functools import cache
from types import UnionType
from typing import Any, TypeVar

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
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
from isocol.systems.state_zones import SCHEMES, StateZone, StateZones, state_zone
from isocol.territories.surface import Places, Priorities, Surface
from isocol.territories.terrain import GridHeights, Heights, LevelHeights, PointHeights
from isocol.territories.territory import Territory, check_vertices, polygons, rings
from isocol.zones.zone import Zone, ZoneSet

Record = dict[str, Any]
_T = TypeVar("_T")
_MOST_CELLS = 4_000_000


def dumps(value: Any, indent: str = "") -> str:
    """JSON with one line for each small thing, and for each list of numbers however long."""
    inner = indent + " "
    if isinstance(value, dict) and any(isinstance(item, dict | list | tuple) for item in value.values()):
        return (
            "{\n" + ",\n".join(f"{inner}{json.dumps(k)}: {dumps(v, inner)}" for k, v in value.items()) + f"\n{indent}}}"
        )
    if isinstance(value, list | tuple) and value and isinstance(value[0], dict):
        return "[\n" + ",\n".join(inner + dumps(item, inner) for item in value) + f"\n{indent}]"
    return json.dumps(
        value, ensure_ascii=False, allow_nan=False, separators=(", ", ": ") if isinstance(value, dict) else (",", ":")
    )


@contextmanager
def parsed(data: bytes, name: str, kind: str, newest: int) -> Iterator[Record]:
    """The top record of a file of this kind. Whatever goes wrong while it is taken apart is reported as damage."""

    def refuse(constant: str) -> None:
        raise ValueError(constant)

    damaged = tr("{} is damaged: {}")
    try:
        record = json.loads(data, parse_constant=refuse)
    except RecursionError:
        raise IsocolError(damaged.format(name, tr("it is nested too deeply"))) from None
    except ValueError as error:
        raise IsocolError(damaged.format(name, tr("it is not valid JSON ({})").format(error))) from None
    if (
        not isinstance(record, dict)
        or record.get("format") != kind
        or type(record.get("version")) is not int
        or record["version"] < 1
    ):
        raise IsocolError(tr("{} is not an Isocol file of the kind expected ({}).").format(name, kind))
    if record["version"] > newest:
        raise IsocolError(
            tr(
                "{} was saved by a newer Isocol (format version {}; this one reads up to {}). Update Isocol to open it."
            ).format(name, record["version"], newest)
        )
    try:
        yield record
    except KeyError as error:
        raise IsocolError(damaged.format(name, tr("{} is missing or unknown").format(error))) from None
    except (
        IsocolError,
        TypeError,
        ValueError,
        LookupError,
        AttributeError,
        ArithmeticError,
        RecursionError,
        zlib.error,
        shapely.errors.ShapelyError,
    ) as error:
        raise IsocolError(damaged.format(name, str(error)[:300])) from None


_hints = cache(typing.get_type_hints)


def load(kind: Any, value: Any) -> Any:
    """A value checked against a type: str, bool, int, float, complex, or a union, tuple or dataclass of them."""
    if isinstance(kind, UnionType):
        options = typing.get_args(kind)
        if value is None and type(None) in options:
            return None
        return load(options[-1] if isinstance(value, dict) else options[0], value)
    if kind is float and type(value) in (int, float) and math.isfinite(value):
        return float(value)
    if kind in (str, bool, int) and type(value) is kind:
        return value.encode("utf-8", "replace").decode() if kind is str and not value.isascii() else value
    if kind is complex and isinstance(value, list) and len(value) == 2:
        return complex(*(load(float, part) for part in value))
    if typing.get_origin(kind) is tuple and isinstance(value, list):
        return tuple(load(typing.get_args(kind)[0], item) for item in value)
    if isinstance(kind, type) and is_dataclass(kind) and isinstance(value, dict):
        return kind(**{key: load(_hints(kind)[key], item) for key, item in value.items()})
    raise IsocolError(tr("{} is not a value of the right kind").format(repr(value)[:40]))


def dump(value: Any) -> Any:
    """The reverse of `load`."""
    if is_dataclass(value):
        return {item.name: dump(getattr(value, item.name)) for item in fields(value)}
    if isinstance(value, tuple):
        return [dump(item) for item in value]
    return [value.real, value.imag] if isinstance(value, complex) else value


def _array(value: Any, dimensions: int = 1) -> Floats:
    array = np.array(value)
    if array.ndim != dimensions or array.dtype.kind not in "if" or not np.isfinite(array).all():
        raise IsocolError(tr("{} is not a value of the right kind").format(repr(value)[:40]))
    return array.astype(float)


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
    return record | ({"districts": list(map(dump_territory, territory.districts))} if territory.districts else {})


def load_territory(record: Record) -> Territory:
    parts = [[_array(ring, 2) for ring in part] for part in record["polygons"]]
    vertices = np.concatenate([ring for part in parts for ring in part])
    check_vertices(len(vertices))
    shape = shapely.MultiPolygon([shapely.Polygon(shell, holes) for shell, *holes in parts])
    if vertices.shape[1] != 2 or (np.abs(vertices) > (900, 90)).any() or not shape.is_valid:
        raise IsocolError(tr("the territory's outline is not valid"))
    axis = shapely.LineString(_array(record["axis"], 2)) if "axis" in record else None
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
    return kind(ellipsoid=datum.ellipsoid, **{k: load(types[k], v) for k, v in record.items() if k != "family"})


def dump_zone(zone: Zone) -> Record:
    return {
        "name": zone.name,
        "datum": dump_datum(zone.datum),
        "projection": dump_projection(zone.projection),
        "bounds": asdict(zone.bounds),
        "territory": dump_territory(zone.territory) if zone.territory else None,
        "published": zone.published,
    }


def load_zone(record: Record) -> Zone:
    datum = load_datum(record["datum"])
    return Zone(
        load(str, record["name"]),
        datum,
        load_projection(record["projection"], datum),
        load(Bounds, record["bounds"]),
        _territory_or_none(record["territory"]),
        load(bool, record.get("published", False)),
    )


def _territory_or_none(record: Record | None) -> Territory | None:
    return None if record is None else load_territory(record)


def dump_system(system: System) -> Record:
    if isinstance(system, Zone):
        return {"kind": "zone"} | dump_zone(system)
    if isinstance(system, ZoneSet):
        zones, whole = list(map(dump_zone, system.zones)), system.territory
        return {"kind": "zones", "name": system.name, "zones": zones, "territory": whole and dump_territory(whole)}
    if isinstance(system, ForeignGrid):
        return {"kind": "foreign", "definition": system.projection.definition}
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
    if kind == "fitted":
        base, points = expect(Grid, load_system(record["base"])), load(tuple[CommonPoint, ...], record["points"])
        return FittedSystem(load(str, record["name"]), base, points, load(Similarity, record["similarity"]))
    datum = load_datum(record["datum"])
    if kind == "key":
        return KeyedSystem(load(str, record["name"]), datum, load(Key, record["key"]))
    if kind == "state":
        scheme, zone = SCHEMES[record["scheme"]], load(int | None, record["zone"])
        return (
            StateZones(datum, scheme) if zone is None else state_zone(datum, scheme, scheme.parse(scheme.label(zone)))
        )
    if kind == "geodetic":
        return Geodetic(datum, load(float, record["prime_meridian"]))
    return {"geocentric": Geocentric}[kind](datum)


def expect(kind: type[_T], system: System) -> _T:
    if not isinstance(system, kind):
        raise IsocolError(tr("{} is not a value of the right kind").format(system.title))
    return system


def _dump_heights(heights: Heights) -> Record:
    if isinstance(heights, LevelHeights):
        return {"kind": "level", "height": heights.height}
    if isinstance(heights, PointHeights):
        return {"kind": "points", "source": heights.source} | {
            k: getattr(heights, k).tolist() for k in ("lat", "lon", "heights")
        }
    packed = base64.b64encode(zlib.compress(heights.heights.astype("<f4").tobytes(), 1)).decode()
    rows, columns = heights.heights.shape
    return {
        "kind": "grid",
        "source": heights.source,
        "bounds": asdict(heights.bounds),
        "rows": rows,
        "columns": columns,
        "heights": packed,
    }


def _load_heights(record: Record) -> Heights:
    if record["kind"] == "level":
        return LevelHeights(load(float, record["height"]))
    source = load(str, record["source"])
    if record["kind"] == "points":
        return PointHeights(source, *(_array(record[key]) for key in ("lat", "lon", "heights")))
    data = zlib.decompressobj().decompress(base64.b64decode(record["heights"]), 4 * _MOST_CELLS)
    grid = np.frombuffer(data, "<f4").reshape(load(int, record["rows"]), load(int, record["columns"]))
    return GridHeights(source, load(Bounds, record["bounds"]), grid.astype(float))


def dump_surface(surface: Surface) -> Record:
    weights, record = surface.weights, None
    if isinstance(weights, Places):
        record = {"kind": "places", "source": weights.source} | {
            k: getattr(weights, k).tolist() for k in ("lat", "lon", "population")
        }
    elif weights:
        record = {
            "kind": "priorities",
            "source": weights.source,
            "weights": weights.weights.tolist(),
            "areas": list(map(dump_territory, weights.areas)),
        }
    return {
        "on_ground": surface.on_ground,
        "heights": _dump_heights(surface.heights) if surface.heights else None,
        "weights": record,
        "geoid": surface.geoid,
    }


def load_surface(record: Record) -> Surface:
    found = record["weights"]
    weights: Places | Priorities | None = None
    if found and found["kind"] == "places":
        weights = Places(load(str, found["source"]), *_array([found[key] for key in ("lat", "lon", "population")], 2))
    elif found:
        areas, values = zip(*zip(map(load_territory, found["areas"]), found["weights"], strict=True), strict=True)
        weights = Priorities(load(str, found["source"]), areas, _array(values))
    heights = _load_heights(record["heights"]) if record["heights"] else None
    return Surface(load(bool, record["on_ground"]), heights, weights, load(float, record.get("geoid", 0.0)))
