"""What programs may rely on. Names can be added here, and never changed or removed."""

import doctest
import inspect
import os
import subprocess
import sys

import isocol
from isocol.cli import build_parser
from isocol.geodesy import angles
from isocol_gui import app
from tests.support import ROOT

TABLE = "--columns --encoding --separator --decimal --layer --input-angles"
ROUNDING = "--round --origin-step --azimuth-step --scale-step --false-origin-step"
SITE = (
    f"--territory --margin --bounds --feature --width --system --datum {TABLE} --height --dem --geoid "
    "--height-unit --dem-system --weights --weights-system --mainland --collar"
)
FLAGS = {
    "zone": (
        "--projection --bounds --origin --scale --x0 --y0 --k1 --azimuth --skew --cone-lat --parallels --name --datum "
        "--unit -o --output"
    ),
    "convert": (
        "--from --to --decimals --angles --factors --overlap --operation --helmert --convention --format -o "
        f"--output --heights --axes --to-heights --geoid --grid {TABLE}"
    ),
    "inverse": "--system --json",
    "direct": "--system --geodesic --json",
    "design": f"--projection --degree --criterion --lock --tolerance --unit -o --output --json {ROUNDING} {SITE}",
    "compare": f"--criterion --tolerance --with {SITE}",
    "split": f"--projection --degree --tolerance --by --unit -o --output --json {ROUNDING} {SITE}",
    "export": "--format --nearest -o --output",
    "area": f"--system --height --in --parcel --json {TABLE}",
    "sheet": "--scale --system --json",
    "systems": "",
}


def flags(parser):
    return set(parser._option_string_actions) - {"-h", "--help"}


def test_names_and_arguments():
    shared = "lat0 lon0 ellipsoid scale x0 y0"
    arguments = dict.fromkeys(("GaussKruger", "Roussilhe", "Lambert"), shared) | {
        "Composite": f"{shared} k1",
        "Albers": f"{shared} lat1 lat2",
    }
    arguments |= {"Ellipsoid": "a inverse_flattening name", "parse_angle": "text", "format_dms": "degrees decimals"}
    arguments |= {
        "convert": "a b h source target heights operation zone return_zone",
        "design": "territory projection degree criterion datum unit collar",
        "load": "path",
    }
    assert set(isocol.__all__) == {*arguments, "WGS84", "KRASOVSKY", "IsocolError", "IsocolWarning"}
    assert set(isocol.__all__) <= set(dir(isocol))
    for name, wanted in arguments.items():
        assert " ".join(inspect.signature(getattr(isocol, name)).parameters) == wanted
    zone = isocol.Lambert(28, 1.5)
    assert {"forward", "inverse", "factors", "series", "from_parallels"} <= set(dir(zone))
    assert {"coefficients", "inverse_coefficients", "forward", "inverse"} <= set(dir(zone.series(2)))
    assert {"scale", "convergence", "meridian_scale", "parallel_scale", "area_scale", "angular_distortion"} <= set(
        dir(zone.factors(28, 2))
    )


def public_members(thing):
    return {name for name in dir(thing) if not name.startswith("_")}


def test_the_members_of_a_zone():
    zone = isocol.load("voronezh")
    assert public_members(zone) == {"forward", "inverse", "factors", "distortion", "to_wkt", "save", "zones", "unit"}
    assert public_members(zone.distortion()) == {"min_ppm", "max_ppm", "mean_ppm", "rms_ppm"}


def test_importing_the_package_loads_no_heavy_library():
    code = "import sys, isocol; print(*{'pyproj', 'shapely', 'scipy', 'pyogrio', 'isocol.api'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "\n"


def test_flags():
    commands = build_parser()._subparsers._group_actions[0].choices
    assert {name: flags(parser) for name, parser in commands.items()} == {
        name: set(text.split()) for name, text in FLAGS.items()
    }
    assert flags(app.build_parser()) == {"--export", "--report", "--passport", "--language", "--self-test", "--version"}


def test_examples_in_the_docs_run():
    for outcome in (
        doctest.testmod(angles),
        doctest.testfile(str(ROOT / "docs" / "python.md"), module_relative=False, encoding="utf-8"),
    ):
        assert outcome.attempted > 0
        assert outcome.failed == 0


def test_the_self_test_passes_beside_another_gis_and_opens_no_socket(tmp_path):
    (tmp_path / "proj.db").write_text("not this PROJ's database")
    code = (
        "import sys\n"
        "sys.addaudithook(lambda event, _: event in ('socket.connect', "
        "'socket.getaddrinfo') and print('FAILED', event))\n"
        "from isocol_gui.app import main\n"
        "sys.exit(main(['--self-test']))"
    )
    foreign = dict.fromkeys(("PROJ_DATA", "PROJ_LIB", "GDAL_DATA"), str(tmp_path)) | {"PROJ_NETWORK": "ON"}
    done = subprocess.run([sys.executable, "-c", code], env=os.environ | foreign, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    assert "FAILED" not in done.stdout
    assert done.stdout.count("ok ") == 11
