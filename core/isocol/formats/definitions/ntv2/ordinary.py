"""The ordinary projection that goes with a grid: one that every program has, as near to the zone as may be."""

from dataclasses import replace

import numpy as np

from isocol.arrays import Floats, pair
from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.optimiser.imitation import imitations
from isocol.projections.families import FAMILIES
from isocol.projections.family import Family
from isocol.projections.local import native_form
from isocol.territories.sampling import ROUGH_NODES, sample
from isocol.zones.zone import Zone

_ANGLE_DECIMALS, _SCALE_DECIMALS = 2, 6  # so that it can be typed into a controller
_HARMLESS_SHIFT = 3000  # metres: 32 bits hold a smaller one to a quarter of a millimetre
_SERIES_REACH = 3.5  # degrees from the central meridian, within which the textbook's series hold a millimetre


def is_ordinary(projection: Family) -> bool:
    """Whether PROJ, ESRI and MapInfo all have it."""
    return bool(projection.proj_method()) and projection.mapinfo_values() is not None


def _rounded(fitted: Family) -> Family:
    values = {
        item.name: round(value, _ANGLE_DECIMALS if item.is_angle else _SCALE_DECIMALS)
        for item, value in fitted.values().items()
    }
    rounded = replace(fitted, **values)  # type: ignore[arg-type]
    return rounded if is_ordinary(rounded) else replace(rounded, scale=1.0)  # MapInfo has no cone above the ellipsoid


def _placed(shape: Family, zone: Zone, lat: Floats, lon: Floats) -> tuple[float, Family]:
    """With the false origin, in whole units, that brings it nearest to the zone; after the distance that is left."""
    miss = pair(*zone.projection.forward(lat, lon)) - pair(*shape.forward_or_nan(lat, lon))
    if not np.isfinite(miss).all():
        return np.inf, shape
    middle = complex(miss.real.min() + miss.real.max(), miss.imag.min() + miss.imag.max()) / 2
    x0, y0 = (round(value / zone.unit) * zone.unit for value in ((shape.origin + middle).real, shape.y0 + middle.imag))
    return float(np.abs(miss - middle).max()), replace(shape, x0=x0, y0=y0)


def outruns_series(projection: Family, zone: Zone) -> bool:
    """Whether the zone is wider than the series by which many programs compute a transverse cylinder."""
    box = zone.area_of_use.bounds
    reach = abs(wrap_longitude(box.centre[1] - projection.lon0)) + box.width / 2
    return projection.isocols == "along meridians" and bool(reach > _SERIES_REACH)


def ordinary_projection(zone: Zone) -> Family:
    native = native_form(zone.projection)
    if native and is_ordinary(native):
        return native
    kinds = [kind for kind in FAMILIES.values() if kind.mapinfo_number and kind.proj_methods]
    if zone.projection.conformal:
        kinds = [kind for kind in kinds if not kind.equal_area]
    nodes = sample(zone.region, zone.datum.ellipsoid, ROUGH_NODES)
    shapes = filter(is_ordinary, (_rounded(fitted) for _, fitted in imitations(zone, kinds)))
    found = [_placed(shape, zone, nodes.lat, wrap_longitude(nodes.lon)) for shape in shapes]
    alike_everywhere = [item for item in found if item[0] < _HARMLESS_SHIFT and not outruns_series(item[1], zone)]
    distance, nearest = min(alike_everywhere or found, key=lambda item: item[0])
    if not np.isfinite(distance):
        raise IsocolError(tr("No ordinary projection covers this zone, so a grid has nothing to stand on."))
    return nearest
