"""A zone as its passport defines it: parameters and formulas from which anyone can compute its coordinates."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.units import METRE, unit_of
from isocol.i18n import QT_TR_NOOP, localised, tr
from isocol.projections.characteristic import expandable
from isocol.projections.family import Family
from isocol.projections.steps import SCALE_AND_ORIGIN, Formula, Given, PoleSum, PowerSum, Step
from isocol.reports.document import Cell, Table, Values
from isocol.reports.formula import evaluate, parse
from isocol.reports.measurements import axes_remark
from isocol.reports.notation import SLASH, Token
from isocol.reports.numerals import in_full, significant
from isocol.reports.setting import in_symbols, symbol
from isocol.reports.steps import shared
from isocol.reports.steps.family import pole_sum, power_sum, taken_as_known
from isocol.reports.working import Printed, Working, printed, stated
from isocol.systems import routes
from isocol.systems.base import Coordinates
from isocol.systems.datums import WGS84_DATUM
from isocol.zones.fields import series_errors
from isocol.zones.zone import Zone

# A parameter that was rounded prints as it was. Any other gets these decimals, which keep a point within 0.01 mm.
_DECIMALS = {"angle": 7, "m": 6, "ft": 6, "us-ft": 6, "": 13}
_WORST_SERIES = 0.01  # metres


def _printed(value: float, unit: str) -> Printed:
    return printed(value, unit, _DECIMALS[unit], trim=True)


def _constants(zone: Zone) -> dict[str, tuple[float, str]]:
    """With the false origin in the zone's unit."""
    found, key = zone.own_projection().constants(), unit_of(zone.unit).key
    return found | {name: (found[name][0] / zone.unit, key) for name in ("x_0", "y_0")}


def constants_table(zone: Zone) -> Table[Cell]:
    shape, p = zone.datum.ellipsoid, zone.projection
    flattening = (Token("number", "1"), SLASH, symbol("f")) if shape.f else (symbol("f"),)
    rows: list[list[Cell]] = [
        [(symbol("a"),), _printed(shape.a, "m").with_unit, tr("Semi-major axis of the ellipsoid")],
        [flattening, in_full(shape.inverse_flattening), tr("Inverse flattening") if shape.f else tr("Sphere")],
    ]
    if isinstance(p, Family):
        meanings = {item.symbol: tr(item.meaning) for item in p.parameters()}
        meanings |= {"x_0": tr("Northing of the principal point"), "y_0": tr("Easting of the principal point")}
        rows += [
            [(symbol(name),), _printed(*_constants(zone)[name]).with_unit, text] for name, text in meanings.items()
        ]
    return Table(["", tr("Value"), tr("Meaning")], rows)


def _state(work: Working, step: Step) -> None:
    if isinstance(step, Given):
        work.blocks.append(Values([stated(name, _printed(*value).with_unit) for name, value in step.values.items()]))
    elif isinstance(step, PowerSum):
        work.blocks.append(power_sum(step.symbol, "c", step.variable))
        rows = [[str(j), in_full(c.real), in_full(c.imag)] for j, c in enumerate(step.coefficients, 1)]
        work.table(["j", *(in_symbols(parse(f"{part}(c_j)")) for part in ("Re", "Im"))], rows)
    elif isinstance(step, PoleSum):
        work.blocks.append(pole_sum(step))
        rows = [
            [str(k), *map(in_full, (pole.real, pole.imag, strength.real, strength.imag))]
            for k, (pole, strength) in enumerate(zip(step.poles, step.strengths, strict=True), 1)
        ]
        work.table(["k", *(in_symbols(parse(f"{part}({name}_k)")) for name in "pa" for part in ("Re", "Im"))], rows)
    else:
        if step.note:
            work.say(tr(step.note))
        work.state(step.symbol, step.expression)


def _scale_and_origin(zone: Zone) -> Sequence[Formula]:
    if (unit := unit_of(zone.unit)) == METRE:
        return SCALE_AND_ORIGIN
    note = QT_TR_NOOP("Scale, unit and false origin. z is in metres, and is divided by the metres in a foot:")
    return (
        Formula("X", f"x_0 + m_0 * Re(z) / ({unit.exactly})", unit.key, note),
        Formula("Y", f"y_0 + m_0 * Im(z) / ({unit.exactly})", unit.key),
    )


def _all_steps(zone: Zone) -> list[Step]:
    steps = [*zone.own_projection().formulas(), *_scale_and_origin(zone)]
    needed = {"e2", *taken_as_known(steps)}
    return [*(Formula(name, *rest) for name, rest in shared.DERIVED.items() if name in needed), *steps]


def _share_formulas(one: Zone, other: Zone) -> bool:
    is_plain = isinstance(other.projection, Family) and not other.projection.confined
    return is_plain and type(one.projection) is type(other.projection) and _all_steps(one) == _all_steps(other)


def parameters(work: Working, zone: Zone, level: int, earlier: Sequence[Zone] = ()) -> None:
    """`earlier` are the zones of its split that are printed before it, whose formulas are not repeated."""
    facts = {
        tr("Projection"): zone.kind,
        tr("Datum"): zone.datum.title,
        tr("Ellipsoid"): tr(zone.datum.ellipsoid.name),
        tr("Bounds"): localised(str(zone.bounds)),
    }
    if (unit := unit_of(zone.unit)) != METRE:
        facts[tr("Unit of X and Y")] = f"{unit.title}, {localised(unit.definition)}"
    if width := zone.projection.collar_held:
        facts[tr("Area of use")] = localised(tr("The territory, and a collar {:.3g} km wide").format(width / 1000))
    in_use = (zone.datum.area and zone.bounds.overlap(zone.datum.area)) or zone.bounds
    with suppress(IsocolError):
        if (shift := routes.choose(zone.datum, WGS84_DATUM, [Coordinates.single(*in_use.centre)])).steps:
            facts[tr("Link to WGS 84")] = localised(str(shift))
    work.heading(tr("Parameters"), level)
    work.blocks += [Table([], list(facts.items())), constants_table(zone)]
    work.say(axes_remark(zone))
    if zone.datum.frame.prime_meridian:
        work.say(tr("All longitudes here count from Greenwich, and not from the datum's own prime meridian."))
    if not isinstance(zone.projection, Family):
        work.say(tr("The projection's method and its other parameters are those of the definition below."))
        return
    work.heading(tr("Formulas"), level)
    if same := next((number for number, other in enumerate(earlier, 1) if _share_formulas(zone, other)), 0):
        work.say(tr("The same as for zone {}, with this zone's parameters.").format(same))
        return
    work.say(
        tr(
            "B and L are a point's latitude and longitude, and L − L₀ is taken between −180° and 180°. Angles are in "
            "radians unless marked, i is the imaginary unit, and complex functions have their principal values."
        )
    )
    for step in _all_steps(zone):
        _state(work, step)
    if zone.projection.conformal:
        work.say(tr("With z′ the derivative of z by w, the convergence γ is −arg z′, and the scale is:"))
        work.state("m", "m_0 * abs(zp) * sqrt(1 - e2*sin(B)**2) / (a * cos(B))")
    work.say(tr("B and L are found from X and Y by solving these same formulas, as by Newton's method."))


def coefficients(work: Working, zone: Zone, degree: int, level: int) -> None:
    """Of the characteristic equation, unless it would be far out anywhere in the zone."""
    if not (with_series := expandable(zone.projection)):
        return
    (errors,) = series_errors(zone, range(degree, degree + 1))
    if not errors[0] < _WORST_SERIES:
        return
    series, shown = with_series.series(degree), [significant(error * 1000, 2) for error in errors]
    work.heading(tr("Coefficients"), level)
    work.blocks.append(power_sum("z", "C", "w"))
    work.say(tr("Within the zone this series misses the formulas above by {} mm at most.").format(shown[0]))
    header, columns = ["j", "C"], [series.coefficients]
    if errors[1] < _WORST_SERIES:
        work.blocks.append(power_sum("w", "Cp", "z"))
        work.say(tr("The reversed series misses by {} mm at most.").format(shown[1]))
        header, columns = [*header, "C′"], [*columns, series.inverse_coefficients]
    work.table(header, [[str(j), *map(in_full, row)] for j, row in enumerate(zip(*columns, strict=True), 1)])


def by_the_formulas(zone: Zone, lat: Floats, lon: Floats) -> tuple[Floats, Floats]:
    """X and Y from the parameters and the formulas as they are printed."""
    p = zone.own_projection()

    def as_printed(constants: Mapping[str, tuple[float, str]]) -> dict[str, Any]:
        return {name: _printed(*value).value for name, value in constants.items()}

    values = as_printed(_constants(zone)) | {"f": p.ellipsoid.f}
    values |= {"B": np.radians(lat), "L": np.radians(p.lon0 + wrap_longitude(lon - p.lon0))}
    for step in _all_steps(zone):
        if isinstance(step, Given):
            values |= as_printed(step.values)
            continue
        if isinstance(step, PoleSum):
            values[step.symbol] = step.value(values[step.variable])
            continue
        if isinstance(step, PowerSum):
            values |= {f"c_{j}": c for j, c in enumerate(step.coefficients, 1)}
        values[step.symbol] = evaluate(parse(step.expression), values)
    return np.asarray(values["X"]), np.asarray(values["Y"])
