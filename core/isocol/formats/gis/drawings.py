"""The axes of a drawing, which carries no definition."""

from isocol.i18n import tr
from isocol.systems.axes import LayerAxes
from isocol.systems.base import Geocentric, Grid, System
from isocol.systems.foreign import ForeignProjection


def drawing_axes(system: System) -> tuple[LayerAxes, list[str]]:
    """How a drawing lays out a system's coordinates, and notes.

    A drawing's X grows to the east and its Y to the north. A coordinate that grows the other way changes its sign, as
    in Czech and South African practice; left as it is, it would give a mirrored or upside-down plan.
    """
    if isinstance(system, Geocentric):
        return system.layer_axes, []
    if not (isinstance(system, Grid) and isinstance(system.projection, ForeignProjection)):
        return LayerAxes(), []
    x_grows, y_grows = system.projection.directions
    axes = LayerAxes(a_unit=-1 if x_grows == "south" else 1, b_unit=-1 if y_grows == "west" else 1)
    if axes == LayerAxes():
        return axes, []
    note = tr("So that north is up and east is to the right, the drawing has X = {} and Y = {}.")
    across = tr("-westing") if y_grows == "west" else tr("easting")
    up = tr("-southing") if x_grows == "south" else tr("northing")
    return axes, [note.format(across, up)]
