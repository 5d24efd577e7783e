"""Geodetic projections for coordinate zones. Latitude comes before longitude; x is north and y is east.

Only the names in `__all__` are public.
"""

from isocol.errors import IsocolError
from isocol.geodesy.angles import format_dms, parse_angle
from isocol.geodesy.ellipsoid import KRASOVSKY, WGS84, Ellipsoid
from isocol.projections.albers import Albers
from isocol.projections.composite import Composite
from isocol.projections.gauss_kruger import GaussKruger
from isocol.projections.lambert import Lambert
from isocol.projections.roussilhe import Roussilhe

__version__ = "1.0.0"
__all__ = [
    "KRASOVSKY",
    "WGS84",
    "Albers",
    "Composite",
    "Ellipsoid",
    "GaussKruger",
    "IsocolError",
    "Lambert",
    "Roussilhe",
    "format_dms",
    "parse_angle",
]
