"""Packs Natural Earth outlines for the gazetteer: python resources/pack_outlines.py COUNTRIES REGIONS

Both are GeoJSON. Countries have the properties name, name_ru and iso_a3, and regions name and iso_a3.
"""

import json
import sys
import zipfile
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np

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


def pack(geometry: dict[str, Any]) -> tuple[bytes, list[float]]:
    polygons = [geometry["coordinates"]] if geometry["type"] == "Polygon" else geometry["coordinates"]
    lengths = [len(ring) * (-1 if index else 1) for polygon in polygons for index, ring in enumerate(polygon)]
    vertices = np.concatenate([ring for polygon in polygons for ring in polygon])
    steps = np.diff(np.rint(vertices * 1e5), axis=0, prepend=0)
    data = np.concatenate([[len(lengths)], lengths, steps.ravel()]).astype("<i4").tobytes()
    return data, [*vertices.min(axis=0).round(2).tolist(), *vertices.max(axis=0).round(2).tolist()]


def main(countries_file: str, regions_file: str) -> None:
    countries, regions = (json.loads(Path(name).read_bytes())["features"] for name in (countries_file, regions_file))
    country_names = {item["properties"]["iso_a3"]: item["properties"]["name"] for item in countries}
    seen: Counter[tuple[str, str]] = Counter()
    for kind, features in (("countries", countries), ("regions", regions)):
        index, members = [], {}
        for number, feature in enumerate(features):
            name, code, russian = (feature["properties"].get(key) for key in ("name", "iso_a3", "name_ru"))
            if not name or not feature["geometry"]:
                continue
            member = f"{kind}/{number}"
            members[member], box = pack(feature["geometry"])
            if kind == "countries":
                others = [code, *ALSO.get(code, []), *([russian] if code in RUSSIAN else [])]
                index.append([member, name, (RUSSIAN | CORRECTED).get(code, russian), "", others, box])
            else:
                seen[name, code] += 1
                unique = name if seen[name, code] == 1 else f"{name} ({seen[name, code]})"
                index.append([member, unique, "", country_names.get(code, code), [], []])
        members["index.json"] = json.dumps(index, ensure_ascii=False).encode()
        with zipfile.ZipFile(Path(__file__).parent / "isocol_resources" / "outlines" / f"{kind}.zip", "w") as archive:
            for member, data in members.items():
                archive.writestr(zipfile.ZipInfo(member), data, zipfile.ZIP_DEFLATED, 9)


if __name__ == "__main__":
    main(*sys.argv[1:])
