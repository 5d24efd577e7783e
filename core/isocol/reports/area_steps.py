"""The steps for a parcel's area, and for a map sheet's name, sides and area."""

import math

import numpy as np

from isocol.geodesy.numbers import fixed
from isocol.geodesy.sheets import SCALES, Sheet, sheet_at, sheet_named
from isocol.i18n import tr
from isocol.projections.steps import band_area
from isocol.reports.document import Equation
from isocol.reports.working import Working, dms, metres, minus
from isocol.survey.figures import Figure
from isocol.survey.sheet_frames import sheet_frame
from isocol.systems.base import Grid, Planar

_SHOELACE = (
    "2<i>P</i> = |Σ <i>x</i><sub><i>k</i></sub> · (<i>y</i><sub><i>k</i>+1</sub> − <i>y</i><sub><i>k</i>−1</sub>)|"
)
_MOST_ROWS = 200


def parcel_steps(work: Working, grid: Grid, figure: Figure, height: float) -> None:
    work.heading(tr("Area in the plane: {}").format(grid.title))
    work.say(tr("Gauss's formula, with the coordinates counted from the first vertex:"))
    work.blocks.append(Equation([[_SHOELACE]]))
    areas, checks, rings = [], [], [np.column_stack(grid.projection.forward(*corners.T)) for corners in figure.corners]
    for number, ring in enumerate(rings):
        x, y = (ring - ring[0]).T
        across = np.roll(y, -1) - np.roll(y, 1)
        rows = [
            [str(k + 1), *(minus(fixed(v, 3)) for v in (*ring[k], x[k], across[k], x[k] * across[k]))]
            for k in range(min(len(ring), _MOST_ROWS))
        ]
        if len(ring) > _MOST_ROWS:
            rows.append(["…", "", "", "", "", ""])
        if number:
            work.say(tr("Hole {}:").format(number))
        work.table(["k", "X", "Y", "x", "Δy", "x·Δy"], [*rows, ["Σ", "", "", "", "", minus(fixed(x @ across, 3))]])
        areas.append(abs(x @ across) / 2)
        checks.append(abs(y @ (np.roll(x, 1) - np.roll(x, -1))) / 2)
    work.given(P_1=(areas[0], "m2"), P_2=(sum(areas[1:]), "m2"))
    area = work.step("P", "P_1 - P_2", "m2", tr("The outer ring less the holes:"))
    square = " " + tr("m²")
    work.say(tr("The same formula with x and y exchanged must give the same area."))
    work.compare([("P", checks[0] - sum(checks[1:]), area, square)], reverse=True)
    work.heading(tr("Area on the ellipsoid and at a height"))
    lat = float(figure.corners[0][0, 0])
    work.say_if_enlarged(grid.datum.ellipsoid, lat)
    height = grid.datum.ellipsoid.height_above(lat, height)
    work.say(tr("The scale of areas at the middle of the parcel:"))
    work.given(
        p=(grid.projection.factors(*grid.projection.inverse(*rings[0].mean(axis=0))).area_scale, ""),
        H=(height, "m"),
        R=(figure.radius, "m"),
    )
    if np.ptp(rings[0], axis=0).max() > 20_000:
        work.say(
            tr("One scale serves only for parcels of up to about 20 km, so rely on the exact result."), warning=True
        )
    curved, raised = work.step("P_0", "P / p", "m2"), work.step("P_H", "P_0 * (1 + H/R)**2", "m2")
    work.compare(
        [
            ("P", area, figure.in_system(grid)[1].area, square),
            ("P₀", curved, figure.on_ellipsoid().area, square),
            ("P(H)", raised, figure.on_ellipsoid(height).area, square),
        ]
    )


def sheet_steps(work: Working, sheet: Sheet, system: Planar) -> None:
    box, frame, ellipsoid = sheet.bounds, sheet_frame(sheet, system), system.datum.ellipsoid
    lat, lon = box.centre[0], box.west + box.width / 100
    work.heading(tr("From the 1:1,000,000 sheet down"))
    work.say(
        tr(
            "Belts of 4° are lettered from the equator, and columns of 6° are numbered from 180°. "
            "Each larger scale divides the sheet before it."
        )
    )
    chain = [
        scale for scale in SCALES if scale >= sheet.scale and (scale not in (500_000, 200_000) or scale == sheet.scale)
    ]
    parents = [sheet_at(lat, lon, scale) for scale in chain]
    header = [tr("Scale"), tr("Sheet"), tr("South"), tr("North"), tr("West"), tr("East")]
    work.table(header, [[f"1:{s.scale}", s.name, *(dms(v, 0) for v in vars(s.bounds).values())] for s in parents])
    work.heading(tr("Sides and area on the ellipsoid"))
    work.given(B_1=(box.south, "angle"), B_2=(box.north, "angle"), B_m=(lat, "angle"), l=(box.width, "angle"))
    work.given(a=(ellipsoid.a, "m"), b=(ellipsoid.b, "m"), e2=(ellipsoid.e2, ""), e=(math.sqrt(ellipsoid.e2), ""))
    south = work.step("s_1", "a * cos(B_1) / sqrt(1 - e2*sin(B_1)**2) * l", "m", tr("South and north sides:"))
    north = work.step("s_2", "a * cos(B_2) / sqrt(1 - e2*sin(B_2)**2) * l", "m")
    work.say(tr("West and east sides, by Simpson's rule over the meridian's radius of curvature:"))
    for index in "1m2":
        work.step(f"M_{index}", f"a * (1 - e2) / (1 - e2*sin(B_{index})**2)**1.5", "m")
    side = work.step("c", "(M_1 + 4*M_m + M_2) / 6 * (B_2 - B_1)", "m")
    work.say(tr("Area of the sheet:"))
    for index in "12":
        work.step(f"S_{index}", band_area(ellipsoid, f"B_{index}"), "m2")
    area = work.step("P", "(S_2 - S_1) * l", "m2")
    work.compare(
        [
            ("s₁", south, frame.south_side, "m"),
            ("s₂", north, frame.north_side, "m"),
            ("c", side, frame.meridian_side, "m"),
            ("P", area / 1e6, frame.area / 1e6, " " + tr("km²")),
        ]
    )
    work.heading(tr("Corners: {}").format(frame.grid.title))
    places = zip(corner_names(), *box.frame(1), frame.corners, strict=False)
    work.table(
        ["", "B", "L", "X", "Y"], [[name, dms(b, 0), dms(l, 0), metres(x), metres(y)] for name, b, l, (x, y) in places]
    )
    again = sheet_named(sheet.name).bounds
    work.compare(
        [(tr("South"), again.south, box.south, "angle"), (tr("West"), again.west, box.west, "angle")], reverse=True
    )


def corner_names() -> list[str]:
    return [tr("South-west"), tr("North-west"), tr("North-east"), tr("South-east")]
