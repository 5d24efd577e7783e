"""The members of a GeoJSON that GDAL passes over: a feature's `id`, and a `crs` below the top."""

import json
import pickle
import re
from collections.abc import Iterator
from typing import Any

from isocol.errors import IsocolError
from isocol.i18n import tr

ID_PROPERTY = "isocol:id"
"""The property that a feature's own `id` is moved to."""
_EPSG_CODE = re.compile(r"(?i)(?:.*\W)?EPSG\W(?:.*\W)?(\d+)")
_WGS84 = "EPSG:4326"


def outline(text: str | bytes) -> Any:
    """The document with its vertices packed as bytes: as lists they would take most of the memory."""

    def with_packed_vertices(item: dict[str, Any]) -> dict[str, Any]:
        if item.get("coordinates"):
            item["coordinates"] = pickle.dumps(item["coordinates"])
        return item

    return json.loads(text, strict=False, object_hook=with_packed_vertices)


def crs_name(member: Any) -> str:
    """What a `crs` member of the specification of 2008 names."""
    stated = member.get("properties") if isinstance(member, dict) else member
    if isinstance(stated, dict):
        stated = f"EPSG:{stated['code']}" if "code" in stated else stated.get("name") or stated.get("urn")
    return str(stated)


def _plain_name(member: Any) -> str:
    """The same for the several ways to name one code."""
    name = crs_name(member) if member else _WGS84
    if code := _EPSG_CODE.fullmatch(name):
        return f"EPSG:{code[1]}"
    return _WGS84 if name.upper().endswith("CRS84") else name


def _objects(value: Any) -> list[dict[str, Any]]:
    return [item for item in (value if isinstance(value, list) else [value]) if isinstance(item, dict)]


def _systems(item: dict[str, Any], outer: Any) -> Iterator[Any]:
    """The `crs` that holds for each geometry: its own, or else that of the nearest object round it."""
    member = item.get("crs") or outer
    if item.get("coordinates"):
        yield member
    for key in ("features", "geometry", "geometries"):
        for inner in _objects(item.get(key)):
            yield from _systems(inner, member)


def _raise_system(document: dict[str, Any]) -> bool:
    """Whether the document was changed."""
    members = {_plain_name(member): member for member in _systems(document, None)}
    if len(members) > 1:
        text = tr("The file's shapes are in different systems: {}. Divide it, and convert one at a time.")
        raise IsocolError(text.format(", ".join(members)[:300]))
    if not members or _plain_name(document.get("crs")) in members:
        return False
    (document["crs"],) = members.values()
    return True


def _lower_ids(document: dict[str, Any]) -> bool:
    """Whether the document was changed."""
    features = _objects(document if document.get("type") == "Feature" else document.get("features"))
    named = [feature for feature in features if feature.get("id") is not None]
    all_whole = all(isinstance(feature["id"], int) and abs(feature["id"]) < 2**63 for feature in named)
    for feature in named:
        own, properties = feature.pop("id"), feature.get("properties")
        feature["properties"] = {ID_PROPERTY: own if all_whole else str(own)}
        if isinstance(properties, dict):
            feature["properties"] |= properties
    return bool(named)


def _amend(document: Any) -> bool:
    """Whether the document was changed."""
    return isinstance(document, dict) and any([_raise_system(document), _lower_ids(document)])


def with_members_in_reach(text: str) -> str:
    """With the geometries' system named at the top, and the features' `id` among their properties."""
    if '"id"' not in text and '"crs"' not in text:
        return text
    try:
        document = outline(text)
        if not _amend(document):
            return text
        amended = json.dumps(document, ensure_ascii=False, separators=(",", ":"), default=pickle.loads)
        del document
        return amended.encode(errors="replace").decode()
    except (ValueError, RecursionError):  # GDAL says what is wrong
        return text
