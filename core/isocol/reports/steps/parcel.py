"""A parcel's area: in the plane by Gauss's formula, and then on the ellipsoid and at a height."""

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.geodesy.units import LengthUnit
from isocol.i18n import localised, tr
from isocol.project.project import Project
from isocol.reports import sketches
from isocol.reports.checks import check
from isocol.reports.document import Equation
from isocol.reports.formula import parse
from isocol.reports.measurements import area_table
from isocol.reports.notation import Fence, Math, Token, equated
from isocol.reports.numerals import SPACE, decimal, signed
from isocol.reports.setting import in_symbols
from isocol.reports.steps import feet, shared
from isocol.reports.steps.factors import both_scales, factors
from isocol.reports.working import Given, Working
from isocol.survey.contours import Contours, find_contours
from isocol.survey.figures import Figure, Measures
from isocol.survey.parcels import Parcel
from isocol.systems.base import Grid

_MOST_ROWS = 200
_WIDEST_AT_ONE_SCALE = 20_000  # metres


def _gauss_sum(term: str) -> Math:
    return (Fence((Token("function", "Σ"), *in_symbols(parse(term))), "||"),)


def _rings_table(work: Working, rings: list[Floats]) -> list[tuple[float, float]]:
    """Returns both sums of each ring."""
    rows, sums, number = [], [], 0
    for ring in rings:
        x, y = (ring - rings[0][0]).T
        dy, dx = np.roll(y, -1) - np.roll(y, 1), np.roll(x, 1) - np.roll(x, -1)
        for k in range(min(len(ring), max(_MOST_ROWS - number, 0))):
            lengths = [decimal(value, 3) for value in (*ring[k], x[k], y[k], dy[k], dx[k])]
            rows.append([str(number + k + 1), *lengths, decimal(x[k] * dy[k], 2), decimal(y[k] * dx[k], 2)])
        number += len(ring)
        sums.append((float(x @ dy), float(y @ dx)))
        if len(sums) > _MOST_ROWS:
            continue
        if number > _MOST_ROWS:
            rows.append(["…", *[""] * 8])
        rows.append(["Σ", *[""] * 6, *(decimal(value, 2) for value in sums[-1])])
    work.table(["k", "X", "Y", "x", "y", "Δy", "Δx", "x·Δy", "y·Δx"], rows)
    return sums


def _ring_roles(
    work: Working, unit: LengthUnit, rings: list[Floats], contours: Contours, sums: list[tuple[float, float]]
) -> None:
    ends, rows = np.cumsum([len(ring) for ring in rings]), []
    for number, (border, *holes) in enumerate(contours, 1):
        for index in (border, *holes):
            vertices, area = f"{ends[index] - len(rings[index]) + 1}–{ends[index]}", abs(sums[index][0]) / 2
            role = tr("border") if index == border else tr("hole")
            rows.append([str(number), role, vertices, signed(area if index == border else -area, 2)])
    if len(rows) > _MOST_ROWS:
        rows[_MOST_ROWS:] = [["…", "", "", ""]]
    work.table([tr("Contour"), tr("Ring"), tr("Vertices"), tr("Area, {}").format(unit.square_symbol)], rows)


def _plane_area(work: Working, unit: LengthUnit, rings: list[Floats], contours: Contours) -> None:
    work.solution(tr("Gauss's formula both ways, with x and y from the first vertex, all in {}:").format(unit.title))
    both = _gauss_sum("x_k * (y_next - y_previous)"), _gauss_sum("y_k * (x_previous - x_next)")
    work.blocks.append(Equation(equated(in_symbols(parse("2 * P")), *both)))
    sums, given, expressions = _rings_table(work, rings), dict[str, Given](), {}
    borders, holes = [contour[0] for contour in contours], [hole for contour in contours for hole in contour[1:]]
    if len(contours) > 1:
        work.say(tr("A ring inside another is a hole, and any other borders a contour:"))
        _ring_roles(work, unit, rings, contours, sums)
        caption = tr("The contours together, less the holes:") if holes else tr("The contours together:")
    else:
        caption = tr("The outer ring less the holes:") if holes else ""
    for way, (letter, result) in enumerate((("Sigma", "P"), ("Sigmap", "Pp"))):
        parts = {f"{letter}_1": (sum(abs(sums[border][way]) for border in borders), unit.square_key)}
        if holes:
            parts[f"{letter}_2"] = (sum(abs(sums[hole][way]) for hole in holes), unit.square_key)
        given |= parts
        expressions[result] = f"({' - '.join(parts)}) / 2"
    work.given(given, caption)
    for result, expression in expressions.items():
        work.step(result, expression, unit.square_key)


def _reduced_areas(
    work: Working, unit: LengthUnit, grid: Grid, figure: Figure, borders: list[Floats], height: float
) -> None:
    """By one scale of areas."""
    p, shape = grid.projection, grid.datum.ellipsoid
    if len(borders) == 1:
        middle, caption = (
            borders[0].mean(axis=0),
            tr("The B and L of the mean of the vertices, and the scale of areas there:"),
        )
    else:  # a small contour far away may have most of the vertices
        middle = np.array(shapely.MultiPolygon(list(map(shapely.Polygon, borders))).centroid.coords[0])
        caption = tr("The B and L of the contours' centre of area, and the scale of areas there:")
    lat, lon = p.inverse(*middle)
    with work.unlogged():
        work.given(
            {"B": (lat, "angle"), "L": (lon, "angle")},
            caption,
            decimals=2,
        )
        if p.conformal:
            factors(work, p)
        else:
            both_scales(work, p)
    work.step("p", "m**2" if p.conformal else "m * n * sin(theta)", decimals=9)
    if np.ptp(np.concatenate(borders), axis=0).max() > _WIDEST_AT_ONE_SCALE:
        text = tr("One scale serves only for parcels of up to about 20 km, so rely on the exact result.")
        work.say(text, warning=True)
    shared.radii(work, shape, "B")
    feet.restate(work, unit, "R")
    shared.say_if_enlarged(work, shape, lat)
    work.given(
        feet.lengths(unit, H=float(shape.height_above(figure.corners[0][0, 0], height))),
        tr("The area on the ellipsoid, and at the parcel's height:"),
    )
    work.step("P_0", "P / p", unit.square_key)
    work.step("P_H", "P_0 * (1 + H/R)**2", unit.square_key)


def _start(work: Working, unit: LengthUnit, statement: str, rings: list[Floats], contours: Contours) -> None:
    work.task(f"{statement} {tr('Its vertices are in the table.')}", {})
    names = [str(number) for number in range(1, sum(map(len, rings)) + 1)]
    work.blocks.append(sketches.polygon([ring.tolist() for ring in rings], names, tr("The parcel")))
    _plane_area(work, unit, [ring.round(3) for ring in rings], contours)


def _finish(work: Working, unit: LengthUnit, plane: Measures, others: dict[str, float]) -> None:
    areas = {name: area / unit.metres**2 for name, area in ({"P": plane.area, "Pp": plane.area} | others).items()}
    check(work, {name: (area, unit.square_key) for name, area in areas.items()})
    del areas["Pp"]
    work.answer({name: f"{decimal(area, 2)}{SPACE}{unit.square_symbol}" for name, area in areas.items()})


def parcel_steps(work: Working, project: Project, parcel: Parcel) -> None:
    unit = project.length_unit
    if parcel.local:
        measures = parcel.local_measures(project.system)
        rings = [np.array(ring) for ring in parcel.rings]
        _start(work, unit, tr("Find the area of the parcel {}.").format(parcel.name), rings, find_contours(rings))
        _finish(work, unit, measures, {})
        return
    figure, grid = parcel.figure(project.system), parcel.grid(project.system)
    rings = figure.plane_rings or [np.column_stack(grid.projection.forward(*ring.T)) for ring in figure.corners]
    text = tr("Find the area of the parcel {} in “{}”, on the ellipsoid, and at its height.")
    _start(work, unit, text.format(parcel.name, grid.title), [ring / unit.metres for ring in rings], figure.contours)
    borders = [rings[border] for border, *_ in figure.contours]
    _reduced_areas(work, unit, grid, figure, borders, parcel.height)
    for warning in figure.warnings:
        work.say(localised(warning), warning=True)
    reduced = {"P_0": figure.on_ellipsoid().area, "P_H": figure.at_ellipsoidal_height(parcel.height).area}
    _finish(work, unit, figure.in_system(grid)[1], reduced)
    work.append_to_answer(tr("The parcel {} in each system:").format(parcel.name), area_table(project, parcel))
