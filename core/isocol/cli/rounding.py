"""The options that round a design for publishing."""

import argparse

from isocol.cli import common
from isocol.geodesy.numbers import PPM
from isocol.optimiser.rounding import Steps
from isocol.zones.distortion import Statistics


def configure(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("rounding (any step implies --round)")
    group.add_argument(
        "--round",
        action="store_true",
        help="round the parameters, with false origins that keep coordinates positive and apart",
    )
    group.add_argument("--origin-step", type=common.angle, metavar="ANGLE", help="of B0 and L0 (default 0:01)")
    group.add_argument("--azimuth-step", type=common.angle, metavar="ANGLE", help="default 0:01")
    group.add_argument("--scale-step", type=common.number, metavar="STEP", help="of m0 (default 0.000001)")
    group.add_argument(
        "--false-origin-step",
        type=common.number,
        metavar="STEP",
        help="of x0 and y0, in the zone's unit (default: a power of ten to suit its size)",
    )


def steps(options: argparse.Namespace) -> Steps | None:
    """None if nothing is to be rounded."""
    every = {name: getattr(options, f"{name}_step") for name in ("origin", "azimuth", "scale", "false_origin")}
    given = {name: step for name, step in every.items() if step is not None}
    return Steps(**given) if options.round or given else None


def note_cost(exact: Statistics, rounded: Statistics) -> None:
    worst, rms = (rounded.worst - exact.worst) * PPM, (rounded.rms - exact.rms) * PPM
    common.note([f"Rounding costs {worst:z.1f} ppm at worst and {rms:z.1f} ppm of RMS."])
