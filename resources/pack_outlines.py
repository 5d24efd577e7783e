"""Packs the gazetteer: python resources/pack_outlines.py COUNTRIES REGIONS REGION_NAMES TOWNS

The first two are Natural Earth's GeoJSON. Countries have the properties name, name_ru and iso_a3, and regions name and
iso_a3. The others are CSV: REGION_NAMES has iso_a3, name, name_en and name_ru; TOWNS has name, name_ru, iso_a2, lat,
lon and population, largest first.
"""

import csv
import json
import sys
import zipfile
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from shapely.geometry import shape

from isocol.territories.spelling import fold

# The name that is shown, where it is not the source's. The source's own is still found, unless it is a mistake.
RUSSIAN = {"BLR": "Беларусь", "KGZ": "Кыргызстан", "MDA": "Молдова", "TKM": "Туркменистан", "CHN": "Китай"}
CORRECTED = {"PGA": "Острова Спратли"}
ALSO = {
    "CIV": ["Côte d'Ivoire"],
    "CZE": ["Czech Republic"],
    "GBR": ["UK", "Great Britain"],
    "KGZ": ["Kyrgyz Republic"],
    "RUS": ["Russian Federation", "Российская Федерация"],
    "SRB": ["Serbia"],
    "TUR": ["Türkiye"],
    "TZA": ["Tanzania"],
    "USA": ["United States"],
}
# CLDR gives these regions' English names as bare adjectives.
ENGLISH = {
    "Buryat": "Buryatia",
    "Chechen": "Chechnya",
    "Chuvash": "Chuvashia",
    "Jewish": "Jewish Autonomous Oblast",
    "Kabardino-Balkar": "Kabardino-Balkaria",
    "Karachay-Cherkess": "Karachay-Cherkessia",
    "Udmurt": "Udmurtia",
}
FARTHEST_TOWN = 0.3  # degrees from its region, whose outline is rough
FOLDER = Path(__file__).parent / "isocol_resources" / "outlines"
Feature = dict[str, Any]


def pack(geometry: dict[str, Any]) -> tuple[bytes, list[float]]:
    polygons = [geometry["coordinates"]] if geometry["type"] == "Polygon" else geometry["coordinates"]
    lengths = [len(ring) * (-1 if index else 1) for polygon in polygons for index, ring in enumerate(polygon)]
    vertices = np.concatenate([ring for polygon in polygons for ring in polygon])
    steps = np.diff(np.rint(vertices * 1e5), axis=0, prepend=0)
    data = np.concatenate([[len(lengths)], lengths, steps.ravel()]).astype("<i4").tobytes()
    return data, [*vertices.min(axis=0).round(2).tolist(), *vertices.max(axis=0).round(2).tolist()]


def read_features(kind: str, path: str) -> dict[str, Feature]:
    """By where they will be: the archive, their country's member of it, and the offset in that in numbers."""
    found, filled = {}, Counter[str]()
    for feature in json.loads(Path(path).read_bytes())["features"]:
        if feature["properties"]["name"] and feature["geometry"]:
            country = feature["properties"]["iso_a3"]
            found[f"{kind}/{country}/{filled[country]}"] = feature
            filled[country] += len(pack(feature["geometry"])[0]) // 4
    return found


def read_rows(path: str) -> list[dict[str, str]]:
    return list(csv.DictReader(Path(path).read_text("utf-8").splitlines()))


def outline_members(index: list[list[Any]], features: dict[str, Feature]) -> dict[str, bytes]:
    members: dict[str, bytes] = defaultdict(bytes)
    for feature in features.values():
        members[feature["properties"]["iso_a3"]] += pack(feature["geometry"])[0]
    return members | {"index.json": json.dumps(index, ensure_ascii=False).encode()}


def write(kind: str, members: dict[str, bytes]) -> None:
    with zipfile.ZipFile(FOLDER / f"{kind}.zip", "w") as archive:
        for member, data in members.items():
            archive.writestr(zipfile.ZipInfo(member), data, zipfile.ZIP_DEFLATED, 9)


def country_index(countries: dict[str, Feature]) -> list[list[Any]]:
    index = []
    for member, feature in countries.items():
        name, code, russian = (feature["properties"][key] for key in ("name", "iso_a3", "name_ru"))
        others = [code, *ALSO.get(code, []), *([russian] if code in RUSSIAN else [])]
        index.append([member, name, (RUSSIAN | CORRECTED).get(code, russian), "", others, pack(feature["geometry"])[1]])
    return index


def region_index(regions: dict[str, Feature], countries: dict[str, Feature], names_file: str) -> list[list[Any]]:
    """A region takes its English and Russian names unless another in its country has one of them too."""
    country_names = {item["properties"]["iso_a3"]: item["properties"]["name"] for item in countries.values()}
    proper = {
        (row["iso_a3"], row["name"]): (ENGLISH.get(row["name_en"], row["name_en"]), row["name_ru"])
        for row in read_rows(names_file)
    }
    keys = [(item["properties"]["iso_a3"], item["properties"]["name"]) for item in regions.values()]
    bearers = Counter(
        (code, text) for code, name in keys for text in {fold(text) for text in (name, *proper.get((code, name), ()))}
    )
    seen: Counter[tuple[str, str]] = Counter()
    index = []
    for (member, feature), (code, name) in zip(regions.items(), keys, strict=True):
        seen[code, name] += 1
        in_source = name if seen[code, name] == 1 else f"{name} ({seen[code, name]})"
        english, russian = (
            text if bearers[code, fold(text)] == 1 else "" for text in proper.get((code, name), ("", ""))
        )
        box = pack(feature["geometry"])[1]
        index.append([member, english or in_source, russian, country_names.get(code, code), [in_source], box])
    return index


def town_members(regions: dict[str, Feature], towns_file: str) -> dict[str, bytes]:
    """Each town with the nearest region of its own country: the one where most towns with its country code lie."""
    members, rows = list(regions), read_rows(towns_file)
    codes = [item["properties"]["iso_a3"] for item in regions.values()]
    shapes = shapely.make_valid([shape(item["geometry"]) for item in regions.values()])
    points = shapely.points([(float(row["lon"]), float(row["lat"])) for row in rows])
    tree = shapely.STRtree(shapes)
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    for row, nearest in zip(rows, tree.nearest(points), strict=True):
        votes[row["iso_a2"]][codes[nearest]] += 1
    names, numbers = [], []
    for row, point in zip(rows, points, strict=True):
        ((country, _),) = votes[row["iso_a2"]].most_common(1)
        near = [number for number in tree.query(point, "dwithin", FARTHEST_TOWN) if codes[number] == country]
        if near:
            region = members[near[shapely.distance(shapes[near], point).argmin()]]
            names.append("\t".join((row["name"], row["name_ru"], region)))
            numbers.append((round(point.y * 1e5), round(point.x * 1e5), int(row["population"])))
    return {"names": "\n".join(names).encode(), "numbers": np.array(numbers, "<i4").tobytes()}


def main(countries_file: str, regions_file: str, names_file: str, towns_file: str) -> None:
    countries, regions = read_features("countries", countries_file), read_features("regions", regions_file)
    write("countries", outline_members(country_index(countries), countries))
    write("regions", outline_members(region_index(regions, countries, names_file), regions))
    write("towns", town_members(regions, towns_file))


if __name__ == "__main__":
    main(*sys.argv[1:])
