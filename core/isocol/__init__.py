"""Geodetic projections for coordinate zones. Latitude comes before longitude; x is north and y is east.

Only the names in `__all__` are public.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from isocol.errors import IsocolError, IsocolWarning
from isocol.geodesy.angles import format_dms, parse_angle
from isocol.geodesy.ellipsoid import KRASOVSKY, WGS84, Ellipsoid
from isocol.projections.albers import Albers
from isocol.projections.composite import Composite
from isocol.projections.gauss_kruger import GaussKruger
from isocol.projections.lambert import Lambert
from isocol.projections.roussilhe import Roussilhe

# These need most of the program, and so are imported on first use.
_ON_FIRST_USE = {"convert": "isocol.api.converting", "design": "isocol.api.designing", "load": "isocol.api.zone_design"}

if TYPE_CHECKING:
    from isocol.api.converting import convert
    from isocol.api.designing import design
    from isocol.api.zone_design import load
else:

    def __getattr__(name: str) -> object:
        if name not in _ON_FIRST_USE:
            raise AttributeError(f"module 'isocol' has no attribute {name!r}")
        return getattr(import_module(_ON_FIRST_USE[name]), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


__version__ = "1.0.0"
__all__ = [
    "KRASOVSKY",
    "WGS84",
    "Albers",
    "Composite",
    "Ellipsoid",
    "GaussKruger",
    "IsocolError",
    "IsocolWarning",
    "Lambert",
    "Roussilhe",
    "convert",
    "design",
    "format_dms",
    "load",
    "parse_angle",
]
