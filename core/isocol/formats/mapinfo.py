"""MapInfo CoordSys lines."""

import tempfile
from pathlib import Path

from isocol.errors import IsocolError
from isocol.formats.vector_reader import read_features
from isocol.geodesy import ellipsoid as ellipsoids
from isocol.i18n import tr
from isocol.projections.albers import Albers
from isocol.projections.base import Family
from isocol.projections.lambert import Lambert
from isocol.systems.datums import WGS84, Datum

TYPES = {"gauss-kruger": 8, "lambert": 3, "albers": 9, "stereographic": 31}
_ELLIPSOIDS = {
    ellipsoids.GRS80: 0,
    ellipsoids.KRASOVSKY: 3,
    ellipsoids.INTERNATIONAL: 4,
    ellipsoids.CLARKE1880: 6,
    ellipsoids.BESSEL: 10,
    ellipsoids.WGS84: 28,
    ellipsoids.PZ90: 52,
}
_BY_AXIS = {6378206.4: 7, 6377563.396: 9}  # Clarke 1866, Airy 1830


def datum_clause(datum: Datum, towgs84: tuple[float, ...] | None) -> str:
    if datum == WGS84:
        return "104"
    number = _ELLIPSOIDS.get(datum.ellipsoid, _BY_AXIS.get(datum.ellipsoid.a))
    if number is None:
        raise IsocolError(
            tr("MapInfo has no number that we can verify for the ellipsoid {}.").format(datum.ellipsoid.name)
        )
    dx, dy, dz, rx, ry, rz, ds = towgs84 or (0.0,) * 7
    return ", ".join(f"{v + 0.0:.15g}" for v in (9999, number, dx, dy, dz, -rx, -ry, -rz, ds, 0))  # coordinate frame


def coordsys(projection: Family, datum: str) -> str:
    shape = [projection.scale]
    if isinstance(projection, Lambert):
        shape = list(projection._parallels())
    elif isinstance(projection, Albers):
        shape = [projection.lat1, projection.lat2]
    values = (projection.lon0, projection.lat0, *shape, projection.y0, projection._origin.real)
    return f'CoordSys Earth Projection {TYPES[projection.family]}, {datum}, "m", ' + ", ".join(
        f"{v:.15g}" for v in values
    )


def read_coordsys(line: str) -> str:
    """The line as WKT, the way that GDAL understands it."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "CoordSys.mif"
        header = f'Version 300\nCharset "WindowsLatin1"\nDelimiter ","\n{" ".join(line.split())}\n'
        header += "Columns 1\n id Integer\nData\n"
        path.write_text(header + "Point 0 0\n", encoding="latin1", errors="replace")
        path.with_suffix(".mid").write_text("1\n", encoding="ascii")
        if wkt := read_features(path).crs:
            return wkt
    raise IsocolError(tr("“{}” is not tied to an ellipsoid, so it cannot be used here.").format(line[:60]))
