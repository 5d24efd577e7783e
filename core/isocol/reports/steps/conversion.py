"""The steps from one system to another: to B and L, across the datums, and on to the target."""

from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.geodesy.geocentric import to_geocentric
from isocol.geodesy.numbers import PPM
from isocol.i18n import localised, tr
from isocol.reports import sketches
from isocol.reports.checks import check
from isocol.reports.numerals import dms, length, metres
from isocol.reports.steps import feet, projection, shared
from isocol.reports.working import Given, Working
from isocol.systems.base import Coordinates, Geocentric, Geodetic, Planar, System
from isocol.systems.conversion import Conversion
from isocol.systems.heights import SEA_LEVEL
from isocol.systems.operations import Helmert, Operation


def to_cartesian(work: Working, shape: Ellipsoid) -> None:
    """From the B, L and H that the working holds."""
    shared.ellipsoid(work, shape)
    with work.once("to cartesian"):
        work.step("N", "a / sqrt(1 - e2*sin(B)**2)", "m", tr("Radius of curvature of the prime vertical:"))
        work.step("X", "(N + H) * cos(B) * cos(L)", "m")
        work.step("Y", "(N + H) * cos(B) * sin(L)", "m")
        work.step("Z", "(N * (1 - e2) + H) * sin(B)", "m")


def from_cartesian(work: Working, shape: Ellipsoid) -> None:
    """From the X, Y and Z that the working holds. Bowring's formula is exact to 0.1 mm at any height up to 100 km."""
    shared.ellipsoid(work, shape, ["b", "ep2"])
    with work.once("from cartesian"):
        if work["X"] > 0:
            work.step("L", "arctan(Y / X)", "angle")
        else:
            shared.direction(work, "L", "Y", "X")
        work.step("D", "sqrt(X**2 + Y**2)", "m")
        work.step("u", "arctan(a * Z / (b * D))", "angle", tr("Latitude by Bowring's formula, and height:"))
        work.step("B", "arctan((Z + ep2 * b * sin(u)**3) / (D - e2 * a * cos(u)**3))", "angle")
        work.step("H", "D * cos(B) + Z * sin(B) - a * sqrt(1 - e2*sin(B)**2)", "m")


def _helmert(work: Working, shift: Helmert, backwards: bool) -> None:
    dx, dy, dz, rx, ry, rz, ds = (-value if backwards else value for value in shift.towgs84)
    work.say(tr("The seven parameters, with coordinate-frame rotations as in GOST 32453:"))
    turns = {"omega_x": (-rx, "seconds"), "omega_y": (-ry, "seconds"), "omega_z": (-rz, "seconds")}
    with work.unlogged():
        work.given({"dX": (dx, "m"), "dY": (dy, "m"), "dZ": (dz, "m")} | turns, decimals=6)
        work.given({"m": (ds / PPM, "")})
    with work.once("helmert"):
        work.step("Xp", "(1 + m) * (X + (omega_z * Y - omega_y * Z) / rho) + dX", "m")
        work.step("Yp", "(1 + m) * (Y + (omega_x * Z - omega_z * X) / rho) + dY", "m")
        work.step("Zp", "(1 + m) * (Z + (omega_y * X - omega_x * Y) / rho) + dZ", "m")
    with work.unlogged():
        work.given({axis: (work[f"{axis}p"], "m") for axis in "XYZ"}, tr("So, in the new frame:"))


def _datum_change(work: Working, operation: Operation, after: Coordinates) -> None:
    work.say(localised(tr("Datum: {}").format(operation)))
    if not operation.shifts:
        work.say(tr("This operation is not a seven-parameter shift with steps to show."))
        work.given(_geodetic(after))
        return
    to_cartesian(work, operation.steps[0].source.ellipsoid)
    for shift, backwards in operation.shifts:
        _helmert(work, shift, backwards)
    from_cartesian(work, operation.steps[-1].target.ellipsoid)


def _geodetic(point: Coordinates) -> dict[str, Given]:
    lat, lon, height = point.first()
    return {"B": (lat, "angle"), "L": (lon, "angle"), "H": (height, "m")}


def _in_system(system: System, geodetic: Coordinates, plane: Planar | None) -> dict[str, Given]:
    """A point's coordinates in metres and degrees, by their symbols. `plane` is its zone, in a plane system."""
    lat, lon, height = geodetic.first()
    if isinstance(system, Geocentric):
        found = to_geocentric(system.datum.ellipsoid, lat, lon, height)
        return {axis: (float(value), "m") for axis, value in zip("XYZ", found, strict=True)}
    if plane:
        x, y = plane.grid_at(lat, lon).projection.forward(lat, lon)
        return {"X": (x, "m"), "Y": (y, "m")}
    return _geodetic(geodetic)


def _stages(conversion: Conversion) -> list[str]:
    def ends(system: System, mark: str) -> list[str]:
        names = ["B", "L"], ["X", "Y"] if isinstance(system, Planar) else ["X", "Y", "Z"]
        return [", ".join(axis + mark for axis in axes) for axes in names[: 1 if isinstance(system, Geodetic) else 2]]

    before, after = ends(conversion.source, "")[::-1], ends(conversion.target, "′")
    if not conversion.operation.name:
        return before + after[1:]
    return [*before, "X, Y, Z", *after] if conversion.operation.shifts else before + after


def conversion_steps(
    work: Working, conversion: Conversion, point: Coordinates, degree: int = 12, name: str = "", has_height: bool = True
) -> None:
    """`point` is one point in the source system."""
    source, target, operation = conversion.source, conversion.target, conversion.operation
    conversion.single(point)  # refuses a point that cannot be converted
    before = conversion.from_source(point)
    after = operation.apply(before)
    start = source.grid_of(point) if isinstance(source, Planar) else None
    end = target.grid_at(*after.first()[:2]) if isinstance(target, Planar) else None
    statement = tr("Take the point {} from “{}” to “{}”.").format(name, (start or source).title, (end or target).title)
    given = _in_system(source, before, start)
    needs_height = bool(operation.name) or isinstance(target, Geocentric)
    if not (has_height and needs_height):
        given.pop("H", None)
    feet.task(work, statement, given, feet.unit_in(start))
    work.blocks.append(sketches.stages(*_stages(conversion)))
    work.solution()
    if start:
        with work.unlogged(but=("n", "y", "B", "L")):
            projection.inverse(work, start.projection, degree)
    elif isinstance(source, Geocentric):
        from_cartesian(work, source.datum.ellipsoid)
    if needs_height and "H" not in given and not isinstance(source, Geocentric):
        work.given(
            {"H": (before.first()[2], "m")},
            "" if has_height else tr("The point has no height, so it is put on the ellipsoid:"),
        )
    if operation.name:
        _datum_change(work, operation, after)
    if end:
        with work.unlogged(but=("n", "x", "y", "X", "Y")):
            projection.forward(work, end.projection, degree)
    elif isinstance(target, Geocentric):
        to_cartesian(work, target.datum.ellipsoid)
    exact = _in_system(target, after, end)
    geoid = conversion.heights.geoid
    keeps_height = conversion.heights.kind == SEA_LEVEL or bool(geoid)
    if geoid:
        work.say(tr("The height is changed by the geoid {}, which has no steps to show.").format(geoid.geoid.title))
    elif keeps_height and operation.name:
        work.say(tr("Heights are above sea level, so the change of datum leaves them as they are."))
    if keeps_height or not (isinstance(source, Geocentric) or (has_height and needs_height)):
        exact.pop("H", None)
    check(work, {name: (value, "place" if unit == "angle" else unit) for name, (value, unit) in exact.items()})
    answers = {name: dms(value) if unit == "angle" else metres(value) for name, (value, unit) in exact.items()}
    if end:
        feet.restate(work, feet.unit_in(end), "X", "Y")
        answers |= {axis: length(exact[axis][0], feet.unit_in(end)) for axis in "XY"}
    work.answer(answers)
