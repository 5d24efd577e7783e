"""One point: from B, L to the plane, back, and to geocentric coordinates."""

from isocol.geodesy.geocentric import to_geocentric
from isocol.i18n import tr
from isocol.projections.family import Family
from isocol.reports import sketches
from isocol.reports.checks import check
from isocol.reports.document import Sketch
from isocol.reports.numerals import decimal, dms, length, metres
from isocol.reports.steps import conversion, feet, projection, shared
from isocol.reports.steps.factors import factors
from isocol.reports.working import Working
from isocol.survey.ellipses import ellipse_at
from isocol.survey.points import Point
from isocol.systems.base import Coordinates, Grid, Planar
from isocol.systems.conversion import Conversion


def _sketch(grid: Grid, name: str, lat: float, lon: float) -> Sketch:
    p = grid.projection
    is_east = not isinstance(p, Family) or (lon - p.lon0) % 360 < 180
    return sketches.plane_point(name, lat >= 0, is_east)


def _warn_if_outside(work: Working, grid: Grid, point: Point, lat: float, lon: float) -> None:
    """Typed X and Y get the slip that would explain it, such as another zone's prefix."""
    place = Coordinates.single(lat, lon)
    if grid.inside(place, place)[0]:
        return
    shared.warn_if_outside(work, is_inside=False)
    if point.plane and (hint := Conversion.to_geodetic(grid).hint(Coordinates.single(point.a or 0, point.b or 0))):
        work.say(hint, warning=True)


def to_plane(work: Working, system: Planar, point: Point, degree: int) -> None:
    grid, (lat, lon) = point.grid(system), point.on_ellipsoid(system)
    p, (x, y) = grid.projection, point.in_plane(system)
    text = tr("Find the plane coordinates of the point {} in “{}”, and the convergence and the scale there.")
    unit = feet.unit_in(grid)
    feet.task(work, text.format(point.name, grid.title), {"B": (lat, "angle"), "L": (lon, "angle")}, unit)
    _warn_if_outside(work, grid, point, lat, lon)
    work.blocks.append(_sketch(grid, point.name, lat, lon))
    work.solution()
    projection.forward(work, p, degree)
    factors(work, p, after_forward=True)
    gamma, scale = p.factors(lat, lon).convergence, ellipse_at(p, lat, lon).m
    check(work, {"X": (x, "m"), "Y": (y, "m"), "gamma": (gamma, "direction"), "m": (scale, "scale")})
    feet.restate(work, unit, "X", "Y")
    work.answer({"X": length(x, unit), "Y": length(y, unit), "gamma": dms(gamma, 3), "m": decimal(scale, 9)})


def from_plane(work: Working, system: Planar, point: Point, degree: int) -> None:
    grid, (lat, lon), (x, y) = point.grid(system), point.on_ellipsoid(system), point.in_plane(system)
    text = tr("Find the latitude and the longitude of the point {} from its plane coordinates in “{}”.")
    feet.task(work, text.format(point.name, grid.title), {"X": (x, "m"), "Y": (y, "m")}, feet.unit_in(grid))
    if point.plane:
        _warn_if_outside(work, grid, point, lat, lon)
    work.blocks.append(_sketch(grid, point.name, lat, lon) if point.plane else sketches.stages("X, Y", "x, y", "B, L"))
    work.solution()
    projection.inverse(work, grid.projection, degree)
    exact = {"B": (lat, "place"), "L": (lon, "place")}
    if point.plane:
        check(work, exact)
    else:
        check(work, exact, tr("The coordinates that the point was given by must come back:"), tr("Given"))
    work.answer({"B": dms(lat), "L": dms(lon)})


def to_geocentric_steps(work: Working, system: Planar, point: Point) -> None:
    shape, (lat, lon), height = system.datum.ellipsoid, point.on_ellipsoid(system), point.h or 0.0
    given = {"B": (lat, "angle"), "L": (lon, "angle"), "H": (height, "m")}
    work.task(
        tr("Find the geocentric coordinates of the point {}. Its height is ellipsoidal.").format(point.name), given
    )
    work.blocks.append(sketches.meridian_section(lat >= 0))
    work.solution()
    conversion.to_cartesian(work, shape)
    with work.unlogged():
        work.say(tr("And back:"))
        conversion.from_cartesian(work, shape)
    exact = {"B": (lat, "place"), "L": (lon, "place"), "H": (height, "m")}
    check(work, exact, tr("The coordinates that the point was given by must come back:"), tr("Given"))
    work.answer(
        {axis: metres(float(value)) for axis, value in zip("XYZ", to_geocentric(shape, lat, lon, height), strict=True)}
    )
