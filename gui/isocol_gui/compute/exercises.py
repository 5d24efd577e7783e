"""The tabs for problems on the ellipsoid, radii and arcs, triangles, and Tissot's ellipse."""

from isocol.geodesy.angles import format_dms, wrap_longitude
from isocol.geodesy.numbers import fixed
from isocol.i18n import tr
from isocol.survey.arcs import ArcProblem, Arcs
from isocol.survey.ellipses import Ellipse, EllipseProblem
from isocol.survey.geodesic_problems import Geodesic, GeodesicProblem
from isocol.survey.triangles import ReducedTriangle, Triangle
from isocol_gui.compute.exercise import ExercisePanel
from isocol_gui.compute.unit_label import UnitLabel
from isocol_gui.panel import Workbench
from isocol_gui.widgets.group import form_of, group


class GeodesicsPanel(ExercisePanel):
    key, blank = "geodesics", GeodesicProblem()

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        start = form_of((tr("Point"), self.place("start")), (tr("Ellipsoid"), self.ellipsoid()))
        direct = form_of(
            (tr("Geodesic, m"), self.number("length", tr("Length on the ellipsoid, metres"), "end")),
            (tr("Azimuth A"), self.angle("azimuth", "end")),
        )
        inverse = form_of((tr("End"), self.place("end", "length", "azimuth")))
        forms = [
            group(tr("Start"), start),
            group(tr("Direct problem"), direct),
            group(tr("Or the inverse problem"), inverse),
        ]
        results = {"lat": tr("B of the end"), "lon": tr("L of the end"), "length": tr("Geodesic, m")}
        self.lay_out(forms, results | {"azimuth": tr("Azimuth A"), "back": tr("Back azimuth")})

    def texts(self, found: Geodesic) -> dict[str, str]:
        return {
            "lat": format_dms(found.end[0], 4),
            "lon": format_dms(float(wrap_longitude(found.end[1])), 4),
            "length": fixed(found.length, 4),
            "azimuth": format_dms(found.azimuth, 4),
            "back": format_dms(found.back_azimuth, 4),
        }


class ArcsPanel(ExercisePanel):
    key, blank = "arcs", ArcProblem()

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        radii = form_of(
            (tr("B, latitude"), self.angle("lat", latitude=True)),
            (tr("Azimuth A"), self.angle("azimuth")),
            (tr("Ellipsoid"), self.ellipsoid()),
        )
        arcs = form_of(
            (tr("Meridian, to the latitude"), self.angle("to_lat", latitude=True)),
            (tr("Parallel, over the longitude"), self.angle("span")),
        )
        results = {
            "M": tr("M, of the meridian, m"),
            "N": tr("N, of the prime vertical, m"),
            "R": tr("R, mean, m"),
            "r": tr("r, of the parallel, m"),
            "R_A": tr("In the azimuth A, m"),
            "S_m": tr("Arc of the meridian, m"),
            "S_p": tr("Arc of the parallel, m"),
        }
        self.lay_out([group(tr("Radii of curvature"), radii), group(tr("Arcs"), arcs)], results, down=7)

    def texts(self, found: Arcs) -> dict[str, str]:
        return {name: fixed(length, 3) for name, length in found.lengths.items()}


class TrianglesPanel(ExercisePanel):
    key, blank = "triangles", Triangle()

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        angles = ("angle1", "angle2", "angle3")
        base = form_of(
            (tr("Vertex 1"), self.place("first")),
            (
                UnitLabel(self.document, tr("Geodesic, {}")),
                self.length("length", tr("Length on the ellipsoid"), "second"),
            ),
            (tr("Azimuth A"), self.angle("azimuth", "second")),
            (tr("Or vertex 2"), self.place("second", "length", "azimuth")),
        )
        sides = {False: tr("To the right of 1–2"), True: tr("To the left of 1–2")}
        apex = form_of(
            *((tr("Angle at {}").format(number), self.angle(name, "third")) for number, name in enumerate(angles, 1)),
            (tr("Vertex 3 lies"), self.option("left", sides, tr("As seen from vertex 1"))),
            (tr("Or vertex 3"), self.place("third", *angles)),
        )
        self.fields["angle3"].setPlaceholderText(tr("if it was measured"))
        results = {f"angle{number}": tr("Plane angle at {}").format(number) for number in (1, 2, 3)}
        results |= {"sum": tr("Their sum"), "excess": tr("Spherical excess, ″")}
        results |= {
            f"side{number}": tr("Plane side {}–{}").format(number, number % 3 + 1) + ", {}" for number in (1, 2, 3)
        }
        results |= {f"vertex{number}": tr("X, Y of vertex {}").format(number) + ", {}" for number in (2, 3)}
        self.lay_out([group(tr("Side 1–2"), base), group(tr("Angles on the ellipsoid"), apex)], results, down=5)

    def texts(self, found: ReducedTriangle) -> dict[str, str]:
        texts = {"sum": format_dms(sum(found.plane_angles), 3), "excess": fixed(found.excess, 3)}
        unit = found.grid.unit
        for number, (angle, side) in enumerate(zip(found.plane_angles, found.sides, strict=True), 1):
            texts |= {f"angle{number}": format_dms(angle, 3), f"side{number}": fixed(side.distance / unit, 3)}
            texts[f"vertex{number}"] = f"{fixed(side.start.x / unit, 3)};  {fixed(side.start.y / unit, 3)}"
        return texts


class EllipsesPanel(ExercisePanel):
    key, blank = "ellipses", EllipseProblem()

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        point = form_of((tr("Point"), self.place("place", "m", "n", "theta")))
        scales = form_of(
            (tr("m, along the meridian"), self.number("m", tr("Scale along the meridian, a pure number"), "place")),
            (tr("n, along the parallel"), self.number("n", tr("Scale along the parallel, a pure number"), "place")),
            (tr("θ, between them"), self.angle("theta", "place")),
        )
        results = {"m": "m", "n": "n", "theta": "θ", "beta": tr("β, to the long axis")}
        results |= {"a": tr("a, greatest scale"), "b": tr("b, least scale"), "p": tr("p, scale of areas")}
        results["omega"] = tr("ω, distortion of angles")
        forms = [group(tr("At a point of the zone"), point), group(tr("Or from given scales"), scales)]
        self.lay_out(forms, results, down=4)

    def texts(self, found: Ellipse) -> dict[str, str]:
        angles = {"theta": found.theta, "omega": found.omega, "beta": found.beta}
        texts = {name: format_dms(value, 2) for name, value in angles.items() if value is not None}
        return texts | {name: fixed(getattr(found, name), 9) for name in "mnabp"}
