"""A definition is used whole, or refused by the clause that cannot be honoured."""

import re
import struct
from pathlib import Path

import pyogrio
import pyproj
import pytest

from isocol import IsocolError
from isocol.formats.definitions.importing import existing_grid, import_zone
from isocol.formats.definitions.mapinfo import numbered_datums, read_coordsys
from isocol.formats.names import system_named
from isocol.geodesy.bounds import Bounds
from isocol.systems.base import Geodetic
from isocol.systems.datums import WGS84_DATUM
from isocol.territories.territory import Territory
from isocol.zones.distortion import statistics
from isocol.zones.zone import Zone
from tests.support import FAULTS, OUTSIDE, needs_outside, through_proj, write_points

SK42_SHIFT = "+towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"
VLADIVOSTOK = 'CoordSys Earth Projection 8, {}, "m", 130.71666666666, 0, 1, 1300000, -4416586.44'


def test_the_affine_step_of_a_mif(converted):
    assert converted(FAULTS / "affine.mif", "--to", "wgs84").point == pytest.approx((56.86, 35.9), abs=1e-8)


@pytest.mark.parametrize(
    "clause",
    [
        '8, 104, "{unit}", 39, 0, 1, 500, 0 Affine Units "{unit}", 0.9, 0.1, 1000, -0.2, 1.1, 2000',
        '1008, 104, "{unit}", 39, 0, 1, 500, 0, "{unit}", 0.9, 0.1, 1000, -0.2, 1.1, 2000',
        "3008, 104, {number}, 39, 0, 1, 500, 0, {number}, 0.9, 0.1, 1000, -0.2, 1.1, 2000, 0, 0, 9e6, 9e6",
    ],
)
@pytest.mark.parametrize(("unit", "number", "metres"), [("m", 7, 1), ("ft", 3, 0.3048)])
def test_the_affine_step_however_it_is_written(converted, clause, unit, number, metres):
    east, north = (value / metres for value in pyproj.Proj("+proj=tmerc +lon_0=39 +ellps=WGS84")(40, 52))
    east += 500
    target = "CoordSys Earth Projection " + clause.format(unit=unit, number=number)
    found = converted("lat,lon\n52,40", "--from", "wgs84", "--to", target)
    assert found.point == pytest.approx((-0.2 * east + 1.1 * north + 2000, 0.9 * east + 0.1 * north + 1000), abs=1e-3)


def test_the_affine_step_of_a_tab(converted):
    east, north = pyproj.Proj("EPSG:32637")(40, 52)
    write_points("a.tab", "EPSG:32637", [(east + 0.01 * north + 1000, north - 2000)])
    header = bytearray(Path("a.map").read_bytes())
    header[0x200:0x238] = struct.pack("<BB6x6d", 1, 7, 1, 0.01, 1000, 0, 1, -2000)
    Path("a.map").write_bytes(header)
    assert converted(Path("a.tab"), "--to", "wgs84").point == pytest.approx((52, 40), abs=3e-7)  # it stores 3 cm steps


@pytest.mark.parametrize("datum", ["1001", "9999, 3, 24, -123, -94, -0.02, 0.25, 0.13, 1.1, 0"])
def test_mapinfos_own_shift_is_used_and_another_can_be_chosen(converted, datum):
    arguments = "lat,lon\n43.1,131.9", "--from", "wgs84", "--to", VLADIVOSTOK.format(datum)
    found = converted(*arguments)
    assert found.point == pytest.approx((358003.101, 1396270.103), abs=1e-3)
    assert "+towgs84=24,-123,-94,0.02,-0.25,-0.13,1.1" in found.notes
    by_5044 = f"+proj=tmerc +lon_0=130.71666666666 +x_0=1300000 +y_0=-4416586.44 +ellps=krass {SK42_SHIFT}"
    chosen = converted(*arguments, "--operation", "EPSG:5044")
    assert chosen.point == pytest.approx(through_proj(by_5044, 43.1, 131.9), abs=1e-3)


@pytest.mark.parametrize(
    ("datum", "terms", "named"),
    [
        (1013, "+ellps=krass +towgs84=23.92,-141.27,-80.9,0,0.35,0.82,-0.12", "sk42"),
        (1014, "+ellps=krass +towgs84=24.82,-131.21,-82.66,0,0,0.16,-0.12", "sk95"),
        (33, "+ellps=GRS80 +towgs84=0,0,0", None),
        (1002, "+ellps=clrk80ign +pm=paris +towgs84=-168,-60,320", None),
        (1000, "+ellps=bessel +towgs84=582,105,414,1.04,0.35,-3.08,8.3", None),
        (63, "+ellps=clrk66 +towgs84=-5,135,172", None),
        ("999, 4, -87, -98, -121", "+ellps=intl +towgs84=-87,-98,-121", None),
    ],
)
def test_mapinfos_datums(converted, datum, terms, named):
    target, plane = f'CoordSys Earth Projection 8, {datum}, "m", 39, 0, 1, 500000, 0', "+proj=tmerc +lon_0=39 +x_0=5e5"
    found = converted("lat,lon\n52,40", "--from", "wgs84", "--to", target)
    assert found.point == pytest.approx(through_proj(f"{plane} {terms}", 52, 40), abs=1e-3)
    if named:
        unmoved = pyproj.Proj(f"{plane} +ellps=krass")(40, 52)[::-1]
        assert converted("lat,lon\n52,40", "--from", named, "--to", target).point == pytest.approx(unmoved, abs=1e-3)


def test_every_numbered_datum_is_on_the_ellipsoid_of_its_namesake():
    for number, datum in numbered_datums().items():
        if datum.code and number != 157:
            shape = pyproj.CRS(read_coordsys(f"CoordSys Earth Projection 1, {number}")).get_geod()
            registered = pyproj.CRS(int(datum.code)).get_geod()
            assert (shape.a, shape.b) == pytest.approx((registered.a, registered.b), abs=0.01), number


def test_mapinfos_oblique_mercator_is_turned_to_north(converted):
    alaska = 'CoordSys Earth Projection 7, 74, "m", -133.6666666666667, 57, -36.8698976458, 0.9999, 5000000, -5000000'
    found = converted("lat,lon\n58.3,-134.4", "--from", "EPSG:4269", "--to", alaska)
    assert found.point == pytest.approx(pyproj.Proj("EPSG:26931")(-134.4, 58.3)[::-1], abs=1e-3)


ESRI_PLANE = pyproj.CRS(32637).to_wkt("WKT1_ESRI")


@pytest.mark.parametrize(
    ("definition", "clause"),
    [
        (VLADIVOSTOK.format(4321), "4321"),
        (VLADIVOSTOK.format("9999, 77, 1, 2, 3, 0, 0, 0, 0, 0"), "77"),
        (VLADIVOSTOK.format(104).replace('"m"', '"furlong"'), "furlong"),
        (VLADIVOSTOK.format(104) + " Rotate 15", "rotate 15"),
        (VLADIVOSTOK.format(104) + ' Affine Units "ft", 1, 0, 0, 0, 1, 0', "Affine Units ft"),
        (VLADIVOSTOK.format(104) + ' Affine Units "m", 1, 2, 0, 2, 4, 0', "Affine"),
        ('CoordSys Earth Projection 8, 104, "m", 39, 0, 1', "too few values"),
        ('CoordSys Earth Projection 21, 28, "m", 9, 0, 0.9996, 500000, 0', "Projection 21"),
        ("+proj=tmerc +lon_0=39 +ellps=krass +nadgrids=@missing.gsb", "missing.gsb"),
        ("+proj=longlat +ellps=WGS84 +nadgrids=@missing.gsb,@null", "missing.gsb"),
        ("+proj=tmerc +lon0=39 +ellps=krass", "+lon0=39"),
        ("+proj=tmerc +lon_0=39 +lon_0=45 +ellps=krass", "+lon_0=45"),
        ("+proj=tmerc +k=0.9996 +k_0=1 +ellps=krass", "+k_0=1"),
        ("+proj=tmerc +zone=7 +ellps=krass", "+zone=7"),
        ("+proj=utm +zone=37 +x_0=7500000 +datum=WGS84", "+x_0=7500000"),
        ("+proj=tmerc +lon_0=39 +datum=WGS84 +ellps=krass", "+ellps=krass"),
        ("+proj=tmerc +ellps=krass +units=ft +to_meter=1", "+to_meter=1"),
        ("+proj=tmerc +ellps=krass +towgs84=1,2,3 +nadgrids=@null", "+towgs84=1,2,3"),
        ("+proj=longlat +datum=WGS84 +lon_0=10", "+lon_0=10"),
        ("+proj=longlat +datum=WGS84 +geoc", "+geoc"),
        ("+proj=geocent +ellps=clrk80ign +pm=paris", "Paris"),
        ("+proj=pipeline +step +proj=axisswap +order=2,1 +step +proj=tmerc +ellps=WGS84", "axisswap"),
        ("+proj=pipeline +step +proj=tmerc +ellps=WGS84 +units=us-ft", "us-ft"),
        (ESRI_PLANE.replace('PARAMETER["Scale', 'PARAMETER["XY_Plane_Rotation",1.5],PARAMETER["Scale'), "XY_Plane"),
    ],
)
def test_a_clause_that_cannot_be_honoured_is_named(definition, clause):
    with pytest.raises(IsocolError, match="refused") as refusal:
        system_named(definition)
    assert clause in str(refusal.value)


@pytest.mark.parametrize(
    "definition",
    [
        "+proj=utm +zone=37 +lon_0=39 +ellps=WGS84 +datum=WGS84 +units=m +no_defs +type=crs",
        "+title=UTM zone 37 +proj=tmerc +lon_0=39 +k=0.9996 +x_0=500000 +ellps=WGS84 +towgs84=0, 0, 0",
        "+init=epsg:32637 +no_defs",
        ESRI_PLANE.replace('PARAMETER["Scale', 'PARAMETER["XY_Plane_Rotation",0.0],PARAMETER["Scale'),
    ],
)
def test_clauses_that_change_nothing_are_let_be(converted, definition):
    found = converted("lat,lon\n52,40", "--from", "wgs84", "--to", definition)
    assert found.point == pytest.approx(through_proj("EPSG:32637", 52, 40), abs=1e-3)


@needs_outside
def test_a_grid_file_that_is_there_is_used(converted):
    source = f"+proj=longlat +ellps=bessel +nadgrids={OUTSIDE / 'BETA2007.gsb'}"
    found = converted("lat,lon\n50.1,8.7", "--from", source, "--to", "wgs84")
    assert found.point == pytest.approx((50.09883960, 8.69899664), abs=1e-8)


def test_geocentric_kilometres(converted):
    found = converted("lat,lon,h\n0,90,1000", "--from", "wgs84", "--to", "+proj=geocent +datum=WGS84 +units=km")
    assert found.point == pytest.approx((0, 6379.137, 0), abs=1e-4)
    assert "kilometre" in found.notes
    back = converted("x,y,z\n0,6379.137,0", "--from", "+proj=geocent +datum=WGS84 +units=km", "--to", "wgs84")
    assert back.point == pytest.approx((0, 90, 1000), abs=1e-4)


def over(south, north, west, east):
    return Zone.over(Territory.box(Bounds(south, north, west, east)), WGS84_DATUM)


def test_a_grid_whose_design_is_in_a_missing_file_is_refused():
    with pytest.raises(IsocolError, match=r"grid file .*(HS2|hs2)"):
        existing_grid(system_named("EPSG:9300"), over(51.5, 53, -2, 0))
    with pytest.raises(IsocolError, match="grid file"):
        import_zone("EPSG:9367")


@pytest.mark.parametrize(
    ("definition", "box"),
    [
        ("+proj=alsk +ellps=clrk66", (60, 68, -160, -145)),
        ("+proj=gs48 +ellps=clrk66", (32, 46, -115, -80)),
        ("+proj=gs50 +ellps=clrk66", (32, 46, -115, -80)),
        ("+proj=lee_os +ellps=clrk66", (-20, 0, -175, -155)),
    ],
)
def test_methods_with_a_centre_of_their_own(definition, box):
    found = statistics(existing_grid(system_named(definition), over(*box)))
    assert found.worst < 0.3
    assert Bounds(*box).overlap(Bounds(-89, 89, *widened(import_zone(definition)[0].bounds))) is not None


def widened(box):
    return box.west - 10, box.east + 10


@pytest.mark.parametrize(("code", "name"), [(2136, "Ghana National Grid (m)"), (2314, "Trinidad Grid (m)")])
def test_a_zone_imported_in_another_unit_than_feet_is_in_metres_and_says_so(code, name):
    from isocol.formats.definitions.exporting import export_definition

    zone = import_zone(f"EPSG:{code}")[0]
    exported = pyproj.CRS(export_definition(zone, "wkt2").text)
    lat, lon = zone.bounds.centre
    assert zone.name.endswith(name)
    assert (exported.name, exported.axis_info[0].unit_name) == (zone.name, "metre")
    in_metres = pyproj.Proj(f"EPSG:{code}", preserve_units=False)(lon, lat)
    assert pyproj.Proj(exported)(lon, lat) == pytest.approx(in_metres, abs=1e-3)


@pytest.mark.parametrize(("axes", "vertex"), [("wnu", (-40, 52)), ("esu", (40, -52)), ("wsu", (-40, -52))])
def test_angles_that_count_west_or_south(converted, axes, vertex):
    """A layer holds them as the system declares, and a table in degrees north and east."""
    crs = pyproj.CRS(f"+proj=longlat +datum=WGS84 +axis={axes}")
    assert pyproj.Transformer.from_crs(4326, crs).transform(52, 40) == pytest.approx(vertex, abs=1e-12)
    write_points("a.gpkg", "EPSG:4326", [vertex])
    for given in (Path("a.gpkg"), "lat,lon\n52,40"):
        assert converted(given, "--from", crs.to_wkt(), "--to", "wgs84").point == pytest.approx((52, 40), abs=1e-9)


@pytest.mark.parametrize(
    ("name", "number", "units"),
    [
        ("mi", 0, "mi"),
        ("km", 1, "km"),
        ("in", 2, "in"),
        ("ft", 3, "ft"),
        ("yd", 4, "yd"),
        ("mm", 5, "mm"),
        ("cm", 6, "cm"),
        ("m", 7, "m"),
        ("survey ft", 8, "us-ft"),
        ("nmi", 9, "kmi"),
    ],
)
def test_mapinfos_units(name, number, units):
    wanted = pyproj.Proj(f"+proj=tmerc +lon_0=39 +ellps=WGS84 +units={units}")(40, 52)
    for unit in (f'"{name}"', number):
        definition = read_coordsys(f"CoordSys Earth Projection 8, 104, {unit}, 39, 0, 1, 0, 0")
        assert pyproj.Proj(definition)(40, 52) == pytest.approx(wanted, rel=1e-12)


@pytest.mark.parametrize(
    ("method", "parameters"),
    [
        (2, "39, 30"),
        (3, "39, 50, 48, 55, 1000, 2000"),
        (6, "39, 50, 48, 55, 1000, 2000"),
        (9, "39, 50, 48, 55, 1000, 2000"),
        (20, "39, 50, 0.999, 1000, 2000"),
        (25, "39, 50, 1000, 2000"),
        (26, "39, 30"),
        (27, "39, 50, 1000, 2000"),
        (28, "39, 50, 90"),
        (29, "39, 50, 90"),
        (30, "39, 50, 1000, 2000"),
        (31, "39, 50, 0.999, 1000, 2000"),
    ],
)
def test_mapinfos_methods_as_gdal_reads_them(method, parameters):
    clause = f'CoordSys Earth Projection {method}, 104, "m", {parameters}'
    Path("a.mif").write_text(f'Version 300\nCharset "Neutral"\n{clause}\nColumns 1\n  n Integer\nData\nPoint 0 0\n')
    Path("a.mid").write_text("1\n")
    wanted = pyproj.Proj(pyogrio.read_info("a.mif")["crs"])(40, 52)
    assert pyproj.Proj(read_coordsys(clause))(40, 52) == pytest.approx(wanted, abs=1e-6)


def test_the_prime_meridian_of_a_custom_mapinfo_datum(converted):
    target = 'CoordSys Earth Projection 8, 9999, 4, -87, -98, -121, 0, 0, 0, 0, 2.337229166667, "m", 1, 0, 1, 500000, 0'
    wanted = through_proj("+proj=tmerc +lon_0=1 +x_0=5e5 +ellps=intl +pm=paris +towgs84=-87,-98,-121", 47, 3)
    assert converted("lat,lon\n47,3", "--from", "wgs84", "--to", target).point == pytest.approx(wanted, abs=1e-4)


@pytest.mark.parametrize(
    ("definition", "clause"),
    [
        ("+proj=utm +zone=37 +datum=WGS84 +south=false", "+south=false"),
        ("+proj=utm +zone=37 +datum=WGS84 +south=0", "+south=0"),
        ('{"proj": "utm", "zone": 37, "datum": "WGS84", "south": "no"}', "+south=no"),
        ("+proj=krovak +ellps=bessel +czech=false", "+czech=false"),
        ("+proj=omerc +lat_0=4 +lonc=115 +alpha=53 +datum=WGS84 +no_uoff=F", "+no_uoff=F"),
        ("+proj=pipeline +step +proj=utm +zone=37 +ellps=WGS84 +south=F", "+south=F"),
        ("+proj=tmerc +datum=WGS84 +lon_0", "+lon_0"),
    ],
)
def test_a_flag_with_a_value_and_a_parameter_without_one(definition, clause):
    with pytest.raises(IsocolError, match=re.escape(f"clause “{clause}”")):
        system_named(definition)


@pytest.mark.parametrize(
    ("axis", "reversed_axes"), [("wnu", ["westward"]), ("esu", ["southward"]), ("wsu", ["southward", "westward"])]
)
def test_the_note_on_reversed_geodetic_axes_is_true(converted, axis, reversed_axes):
    definition = f"+proj=longlat +datum=WGS84 +axis={axis}"
    found = converted("lat,lon\n48,2", "--from", definition, "--to", "wgs84")
    assert found.point == (48, 2)
    assert re.findall(r"\w+ward", found.notes) == reversed_axes
    assert "unit" not in found.notes
    assert system_named(definition).datum == WGS84_DATUM


def test_a_title_says_when_longitudes_do_not_count_from_the_datums_meridian():
    paris = system_named("EPSG:4807")
    assert "Greenwich" not in paris.title
    assert Geodetic(paris.datum).title == "NTF (Paris), geodetic B, L from Greenwich"
    assert "Greenwich" not in system_named("EPSG:4275").title


@pytest.mark.parametrize(
    ("definition", "east_first"),
    [
        ("+proj=tmerc +lon_0=38.48 +x_0=2250000 +y_0=-5712900.566 +ellps=krass", False),
        ("+proj=tmerc +lon_0=39 +x_0=500000 +ellps=GRS80", True),
        ("EPSG:5665", True),  # Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 5 (E-N), by its own definition
    ],
)
def test_tables_in_a_russian_local_system_are_not_suspected_of_east_first(definition, east_first):
    assert system_named(definition).east_first == east_first
