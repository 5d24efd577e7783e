import json
from pathlib import Path

import pytest
import shapely

from isocol.formats.boundary_files import Selection, read_territory
from isocol.formats.filetypes import rosreestr_archives, rosreestr_xml
from isocol.systems.datums import WGS84_DATUM
from tests.formats.gis.cadastre import (
    FAULTS,
    ZONES,
    box,
    fill_library,
    land,
    on_wgs84,
    plan,
    spatial,
    two_parcels,
    zipped,
)
from tests.support import write_shapes

EXTRACT = (FAULTS / "extract.xml").read_bytes()


@pytest.fixture
def area(isocol):
    def run(*arguments):
        status, out, err = isocol("area", *arguments, "--json")
        assert status == 0, err
        return json.loads(out) | {"notes": err}

    return run


@pytest.mark.parametrize(("name", "wanted"), [("extract.xml", (1100, 2, 1)), ("cadastral-plan.xml", (1000, 1, 0))])
def test_both_generations(area, name, wanted):
    found = area(FAULTS / name, "--system", FAULTS / "local-zone-2.prj")
    assert (found["plane_area"], found["contours"], found["holes"]) == wanted


def test_an_unknown_system_is_asked_for_by_its_name(isocol):
    for arguments in (("area",), ("convert", "--to", "wgs84"), ("compare", "--territory")):
        status, _, err = isocol(*arguments, FAULTS / "extract.xml")
        assert status == 2
        assert "“МСК-00, зона 2”, which is not in your library. Settle it with --" in err


OLDER = """<?xml version="1.0" encoding="windows-1251"?>
<KVZU xmlns="urn://x-artefacts-rosreestr-ru/outgoing/kvzu/7.0.1" xmlns:ns3="urn:spatial"><Parcels>
<Parcel CadastralNumber="50:01:1:7"><CadastralBlock>50:01:1</CadastralBlock><Area><Area>1000</Area></Area>
<SubParcels><SubParcel><EntitySpatial EntSys="ID1"/></SubParcel></SubParcels>
<Contours><Contour NumberRecord="4"><EntitySpatial EntSys="ID2"><ns3:SpatialElement>{}</ns3:SpatialElement>
</EntitySpatial></Contour></Contours></Parcel></Parcels><CoordSystems>
<ns3:CoordSystem Name="МСК-50, зона 1" CsId="ID1"/><ns3:CoordSystem Name="МСК 50, зона 2" CsId="ID2"/>
</CoordSystems></KVZU>""".format(
    "".join(
        f'<ns3:SpelementUnit SuNmb="{n}"><ns3:Ordinate X="{x}" Y="{y}" OrdNmb="1"/></ns3:SpelementUnit>'
        for n, (x, y) in enumerate(box(470100, 2230100, 40, 25), 1)
    )
)
OLDEST = OLDER.replace("ns3:", "").replace("KVZU", "Region_Cadastr_Vidimus_KV")
for word in ("Entity_Spatial", "Ent_Sys", "Spatial_Element", "Spelement_Unit", "Su_Nmb", "Coord_System", "Cs_Id"):
    OLDEST = OLDEST.replace(word.replace("_", ""), word)


@pytest.mark.parametrize("text", [OLDER, OLDEST], ids=["namespaces", "underscores"])
def test_each_vertex_is_a_row_in_the_librarys_system(converted, text):
    fill_library()
    Path("old.xml").write_text(text, "cp1251")
    found = converted(Path("old.xml"), "--to", "wgs84")
    assert [(row["name"], row["cad_number"], row["contour"]) for row in found.rows] == [
        (number, "50:01:1:7", "4") for number in "1234"
    ]
    assert found.point == pytest.approx(on_wgs84(470100, 2230100), abs=1e-8)


def test_a_table_of_vertices_reads_back_as_the_same_parcel(isocol, area):
    assert isocol("convert", FAULTS / "extract.xml", "--from", ZONES[2], "--to", ZONES[2], "-o", "v.csv")[0] == 0
    found = area("v.csv", "--system", ZONES[2])
    assert (found["parcel"], found["contours"], found["holes"]) == ("00:00:0000000:1", 2, 1)
    assert found["plane_area"] == pytest.approx(1100)


def test_one_parcel_of_many_or_all(isocol, area):
    fill_library()
    name = two_parcels()
    assert '--parcel "all" or --parcel "50:01:1:1" or --parcel "50:01:1:2"' in isocol("area", name)[2]
    found = area(name, "--parcel", "50:01:1:2")
    assert (found["plane_area"], found["stated_area"]) == (120, 150)
    for note in ("50:01:1:2 (-30.0)", "no coordinates in the file: 1 (50:01:1:3)", "not read: 1"):
        assert note in found["notes"]
    assert [item["plane_area"] for item in area(name, "--parcel", "all")["parcels"]] == [1000, 120]
    assert "no border of a parcel “50:01:1:3”" in isocol("area", name, "--parcel", "50:01:1:3")[2]


def test_nested_archives_with_signatures(area, converted):
    other = EXTRACT.replace(b"0000000:1", b"0000000:2")
    inner = zipped({"a/kv.xml": EXTRACT, "kv.xml.sig": b"\x30\x82", "b.XML": other, "proto.xml": "<proto/>"})
    Path("response.zip").write_bytes(zipped({"out.zip": inner, "out.zip.sig": b"\x30", "again.xml": EXTRACT}))
    parcels = area("response.zip", "--system", ZONES[2], "--parcel", "all")["parcels"]
    assert [item["plane_area"] for item in parcels] == [1100, 1100]
    assert len(converted(Path("response.zip"), "--from", ZONES[2], "--to", "wgs84").rows) == 24


def test_other_files_in_an_archive_are_still_read(isocol, area):
    write_shapes("a.gpkg", "EPSG:28407", [shapely.box(7512000, 5726000, 7512010, 5726010)])
    layer = {"a.gpkg": Path("a.gpkg").read_bytes(), "a.gpkg.aux.xml": "<PAMDataset/>"}
    Path("a.zip").write_bytes(zipped(layer))
    assert area("a.zip")["plane_area"] == 100
    Path("b.zip").write_bytes(zipped(layer | {"kv.xml": EXTRACT}))
    assert "Which layer" in isocol("area", "b.zip")[2]
    assert area("b.zip", "--layer", "parcels", "--system", ZONES[2])["plane_area"] == 1100


def two_zones(first="50.1", second="50.2"):
    west, east = spatial(first, box(470100, 1340000, 10, 10)), spatial(second, box(470100, 2160000, 20, 10))
    return plan(land("50:01:1:1", west), land("50:01:1:2", east))


@pytest.mark.parametrize("stated", [("50.1", "50.2"), ("", ""), ("50.2", "50.2")])
def test_one_answer_never_stands_for_two_zones(isocol, stated):
    name = two_zones(*stated)
    for arguments in (
        ("area", name, "--system", ZONES[2], "--parcel", "all"),
        ("convert", name, "--from", ZONES[2], "--to", "wgs84"),
        ("convert", name, "--from", ZONES[2], "--to", "wgs84", "-o", "out.geojson"),
        ("compare", "--territory", name, "--system", ZONES[2]),
    ):
        status, _, err = isocol(*arguments)
        assert (status, "mixes systems or zones" in err) == (2, True), err


def test_each_zone_is_read_in_its_own_system(area, converted):
    fill_library()
    name = two_zones()
    assert [item["plane_area"] for item in area(name, "--parcel", "all")["parcels"]] == [100, 200]
    west = converted(Path(name), "--to", "wgs84", "--layer", "vertices (50.1)")
    assert west.point == pytest.approx(on_wgs84(470100, 1340000), abs=1e-8)
    bounds = read_territory(Path(name), Selection(), WGS84_DATUM)[0].bounds
    assert (bounds.west, bounds.east) == pytest.approx(
        (on_wgs84(470100, 1340000)[1], on_wgs84(470120, 2160010)[1]), abs=1e-5
    )


def test_a_parcel_in_two_zones_is_measured_whole(area):
    fill_library()
    name = plan(land("1", spatial("50.1", box(470100, 1340000, 10, 10)), spatial("50.2", box(470100, 2160000, 20, 10))))
    found = area(name)
    assert (found["plane_area"], found["contours"]) == (pytest.approx(300, abs=0.01), 2)


def test_coordinates_that_belie_the_stated_zone(isocol):
    fill_library()
    name = plan(land("1", spatial("50.1", box(470100, 2230100, 10, 10))))
    assert "do not fit that system" in isocol("convert", name, "--to", "wgs84")[2]


def test_a_parcel_is_taken_whole_or_not_at_all(isocol):
    name = plan(land("1", spatial("", box(470100, 2230100, 10, 10)), spatial("", [(470200, 2230100)])))
    assert "under three vertices: 1 (1)" in isocol("area", name, "--system", ZONES[2])[2]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<LandXML/>", "is LandXML"),
        ("<wfs:FeatureCollection/>", "is GML"),
        ("<MP/>", "boundary plan"),
        ("<orders/>", "begins with <orders>"),
        ('<!DOCTYPE KPT [<!ENTITY a "1">]><KPT>&a;</KPT>', "not expanded or fetched"),
        ('<!DOCTYPE KPT SYSTEM "absent.dtd"><KPT/>', "not expanded or fetched"),
        ("<extract_about_property_room/>", "no land parcel's border"),
        (EXTRACT[:900].decode(), "not whole, sound XML"),
        (EXTRACT.decode().replace("470140", "nan", 1), "line 8: X = “nan”"),
        ("<KPT>" + "<a>" * 200, "deeper than the limit"),
        ("<KPT a='" + "a" * 3_000_000, "limit of 1 MB"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals_name_the_cause(isocol, text, cause):
    Path("a.xml").write_text(text, "utf-8")
    for arguments in (("area", "--system"), ("convert", "--to", "wgs84", "--from")):
        status, _, err = isocol(*arguments, ZONES[2], "a.xml")
        assert (status, cause in err) == (2, True), err


def test_limits(isocol, monkeypatch):
    data = zipped({"a.xml": EXTRACT})
    for _ in range(4):
        data = zipped({"a.zip": data})
    Path("deep.zip").write_bytes(data)
    assert "nested deeper than the limit of 4" in isocol("area", "deep.zip")[2]
    monkeypatch.setattr(rosreestr_xml, "MOST_VERTICES", 10)
    assert "limit of 10 vertices" in isocol("area", FAULTS / "extract.xml")[2]
    monkeypatch.setattr(rosreestr_archives, "LARGEST", 1000)
    assert "larger than the limit" in isocol("area", FAULTS / "extract.xml")[2]


def test_a_file_saved_again_in_another_encoding(isocol, area):
    Path("a.xml").write_text(EXTRACT.decode(), "cp1251")
    assert "another encoding" in isocol("area", "a.xml")[2]
    assert area("a.xml", "--system", ZONES[2], "--encoding", "cp1251")["plane_area"] == 1100


@pytest.mark.parametrize("order", ["north-east", "east-north"])
def test_the_axes_are_the_documents_own(converted, order):
    flags = FAULTS / "extract.xml", "--from", FAULTS / "local-zone-2.prj", "--to", "sk42"
    assert converted(*flags, "--axes", order).text == converted(*flags).text


@pytest.mark.parametrize("stated", [("50.1", "МСК-50, зона 2"), ("МСК-50", "МСК-50"), ("", "50.2"), ("", "")])
def test_a_region_stands_for_its_zones(isocol, area, stated):
    fill_library()
    name = two_zones(*stated)
    status, out, err = isocol("convert", name, "--from", "МСК-50", "--to", "wgs84")
    assert (status, len(out.splitlines()), "read together" in err) == (0, 9, True)
    assert isocol("convert", name, "--from", "МСК-50", "--to", "wgs84", "--layer", "parcels", "-o", "a.geojson")[0] == 0
    features = json.loads(Path("a.geojson").read_text("utf-8"))["features"]
    for row, feature, y in zip(out.splitlines()[1::4], features, (1340000, 2160000), strict=True):
        lat, lon = on_wgs84(470100, y)
        assert list(map(float, row.split(",")[1:3])) == pytest.approx([lat, lon], abs=1e-8)
        assert shapely.geometry.shape(feature["geometry"]).boundary.distance(shapely.Point(lon, lat)) < 1e-7
    parcels = area(name, "--system", "МСК-50", "--parcel", "all")["parcels"]
    assert [item["plane_area"] for item in parcels] == pytest.approx([100, 200])


@pytest.mark.parametrize(
    ("other", "y"), [("77.2", 2160000), ("СК-63, зона 2", 2160000), ("50.1", 2160000), ("", 16000)]
)
def test_a_region_does_not_stand_for_another_system(isocol, other, y):
    fill_library()
    name = plan(land("1", spatial("50.2", box(470100, 2230100, 9, 9))), land("2", spatial(other, box(470100, y, 9, 9))))
    assert "mixes systems" in isocol("convert", name, "--from", "МСК-50", "--to", "wgs84")[2]


def test_the_plots_of_a_land_use_keep_their_numbers(isocol):
    record = land("50:01:0:7", *(spatial("", box(470100, y, 10, 10)) for y in (2230100, 2230200)))
    for place, number in ((1, "50:01:1:71"), (2, "50:01:0:7")):
        record = record.replace(f"{place}</number_pp>", f"{place}</number_pp><cad_number>{number}</cad_number>")
    rows = isocol("convert", plan(record), "--from", ZONES[2], "--to", "wgs84")[1].splitlines()
    assert [row.split(",")[-2] for row in rows[1::4]] == ["50:01:1:71", "2"]


def test_a_boundary_plan_beside_an_extract_is_named(isocol):
    Path("a.zip").write_bytes(zipped({"mp.xml": "<MP/>", "extract.xml": EXTRACT}))
    for arguments in (
        ("area", "a.zip", "--system", ZONES[2]),
        ("convert", "a.zip", "--from", ZONES[2], "--to", "wgs84"),
    ):
        status, _, err = isocol(*arguments)
        assert (status, "a.zip/mp.xml is a cadastral engineer's boundary plan" in err) == (0, True)


@pytest.mark.parametrize("other", ["MCK-50, зона 2", "МСК 50 (зона 2)", "МСК-50"])
def test_spellings_of_one_system_are_one_layer(converted, other):
    fill_library()
    records = [
        land(f"{n}", spatial(name, box(470100, 2230100 + 50 * n, 9, 9))) for n, name in enumerate(["50.2", other])
    ]
    rows = converted(Path(plan(*records)), "--to", "wgs84").rows
    assert (float(rows[4]["lat"]), float(rows[4]["lon"])) == pytest.approx(on_wgs84(470100, 2230150), abs=1e-8)
