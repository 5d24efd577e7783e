import json

import numpy as np
import rasterio
import shapely

from isocol.geodesy.bounds import Bounds
from isocol.optimiser.goal import CRITERIA, Goal
from isocol.optimiser.optimise import optimise
from isocol.projections.families import FAMILIES
from isocol.systems.datums import WGS84_DATUM
from isocol.territories import gazetteer
from isocol.territories.territory import Territory
from isocol.zones.zone import Zone
from tests.benchmarks.timing import ISOCOL, best_of, process


def slowest(shape, families):
    """Each run gets a new territory, so that sampling it is counted."""
    goals = [Goal(family, criterion, 20) for family in families for criterion in CRITERIA]
    return max(
        best_of(2, *(lambda goal=goal: optimise(Zone.over(Territory("", shape), WGS84_DATUM), goal) for goal in goals))
    )


def rational():
    for name, bounds, target in (("Kyrgyzstan", None, 3), ("Italy", None, 10), ("Japan", (30, 46, 128, 146.5), 10)):
        territory = gazetteer.territory_named(name)
        seconds = slowest((territory.within(Bounds(*bounds)) if bounds else territory).shape, ["rational"])
        cut = ("--bounds", *map(str, bounds)) if bounds else ()
        whole, memory = process(*ISOCOL, "design", "--territory", name, *cut, "--projection", "rational")
        figures = f"{seconds:.1f} s; the whole command {whole:.1f} s, {memory:.0f} MB"
        yield f"rational, {name}", figures, "", f"{target} s, 500 MB", seconds <= target and memory < 500


def run(folder):
    yield from rational()
    plain = gazetteer.territory_named("Kyrgyzstan").shape
    dense = shapely.transform(plain.segmentize(plain.length / 99_500), lambda v: v + 1e-5 * np.sin(v[:, ::-1] * 4000))
    (folder / "dense.geojson").write_text(json.dumps(shapely.geometry.mapping(dense)))
    classical = [key for key, kind in FAMILIES.items() if not kind.confined]
    for shape, name, factor in ((plain, "Kyrgyzstan", 1), (dense, str(folder / "dense.geojson"), 2)):
        where = "Kyrgyzstan" if factor == 1 else f"the same with {shapely.get_num_coordinates(shape):,} vertices"
        for title, families, target in (
            ("slowest classical family", classical, factor),
            ("Chebyshev 20", ["chebyshev"], 3 * factor),
        ):
            seconds = slowest(shape, families)
            yield f"{title}, {where}", f"{seconds:.2f} s", "", f"{target} s", seconds <= target
        seconds, memory = max(
            process(*ISOCOL, "compare", "--territory", name, "--criterion", criterion) for criterion in CRITERIA
        )
        yield (
            f"`isocol compare`, {where}",
            f"{seconds:.1f} s, {memory:.0f} MB",
            "",
            f"{10 * factor} s, 500 MB",
            seconds <= 10 * factor and memory < 500,
        )

    path, across = folder / "terrain.tif", np.arange(10_000)
    with rasterio.open(
        path,
        "w",
        "GTiff",
        10_000,
        10_000,
        1,
        "EPSG:4326",
        rasterio.Affine(3e-4, 0, 72, 0, -3e-4, 43),
        "int16",
        compress="deflate",
    ) as file:
        for top in range(0, 10_000, 500):
            hills = 1500 + 600 * np.sin(across / 700) * np.cos(across[top : top + 500, None] / 900) + across / 20
            file.write(hills.astype("int16"), 1, window=((top, top + 500), (0, 10_000)))
    seconds, memory = process(
        *ISOCOL, "design", "--territory", path, "--dem", path, "--projection", "oblique-mercator", "--criterion", "airy"
    )
    yield (
        "`isocol design` on 10,000×10,000 heights",
        f"{seconds:.1f} s, {memory:.0f} MB",
        "",
        "10 s, 500 MB",
        seconds <= 10 and memory <= 500,
    )
