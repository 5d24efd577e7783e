"""The definitions that go with a grid.

Those for PROJ apply the grid inside the projection, on the zone's own datum, with the one shift to WGS 84
that suits the zone. The rest cannot name a grid. They stand on a made-up datum with no shift of its own, to which the
grid leads: under the true datum's name they would be taken for the zone, and be wrong by the whole shift.
"""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cached_property

from isocol.errors import IsocolError
from isocol.formats.definitions.export_shift import with_one_shift
from isocol.formats.definitions.exporting import export_definition, pipeline_to_unit, zone_crs
from isocol.formats.definitions.proj_terms import Recipe, native_terms
from isocol.projections.family import Family
from isocol.systems.crs import read_crs
from isocol.systems.datums import Datum, bare, shape_terms
from isocol.zones.zone import Zone

MADE_UP_DATUM = "Isocol_"  # how its name begins
_DEGREE = 0.0174532925199433
_CYRILLIC = "а б в г д е ж з и к л м н о п р с т у ф х ц ч ш щ ы э ю я і є ң ө ү"
_LATIN = "a b v g d e zh z i k l m n o p r s t u f kh ts ch sh shch y e yu ya i ye ng o u"
_LETTERS = dict(zip(_CYRILLIC.split(), _LATIN.split(), strict=True)) | {"ъ": "", "ь": ""}
_IN_LATIN = str.maketrans(_LETTERS | {letter.upper(): latin.title() for letter, latin in _LETTERS.items()})


def fit_for_proj(name: str) -> str:
    """A file's name as a definition can hold it. PROJ, WKT and shells have their own uses for punctuation, and QGIS
    does not find a grid whose name is not in ASCII."""
    letters = "".join(sign for sign in unicodedata.normalize("NFKD", name) if not unicodedata.combining(sign))
    return re.sub(r"[^A-Za-z0-9_.-]+|^-", "_", letters.translate(_IN_LATIN))


def _in_ascii(name: str) -> str:
    return "_".join(re.findall(r"[A-Za-z0-9]+", name))


@dataclass(frozen=True)
class Texts:
    """`name` is that of the grid's file, less its ending."""

    name: str
    zone: Zone
    ordinary: Family

    @property
    def _name(self) -> str:
        return _in_ascii(f"{self.name[:40]} NTv2")

    @property
    def datum_name(self) -> str:
        return f"{MADE_UP_DATUM}{self._name}"

    def _alone(self, datum: Datum, kind: str) -> str:
        alone = replace(self.zone, name=f"{self._name}_base", datum=datum, projection=self.ordinary)
        return export_definition(alone, kind).text

    @cached_property
    def prj(self) -> str:
        shape, name = self.zone.datum.ellipsoid, self.datum_name
        spheroid = f'SPHEROID["{_in_ascii(shape.name)}",{shape.a!r},{shape.inverse_flattening!r}]'
        wkt = f'GEOGCS["GCS_{name}",DATUM["D_{name}",{spheroid}],PRIMEM["Greenwich",0],UNIT["Degree",{_DEGREE}]]'
        return self._alone(Datum(wkt, name, shape), "esri")

    @cached_property
    def mapinfo(self) -> str:
        """Empty if MapInfo lacks the ellipsoid."""
        try:
            return self._alone(bare(self.zone.datum.ellipsoid), "mapinfo")
        except IsocolError:
            return ""

    @cached_property
    def ordinary_proj(self) -> str:
        return self._alone(bare(self.zone.datum.ellipsoid), "proj")

    @property
    def method_name(self) -> str:
        conversion = read_crs(self.ordinary_proj).coordinate_operation
        assert conversion
        return str(conversion.method_name)

    def _steps(self, grid: str) -> list[str]:
        projecting = f"{native_terms(self.ordinary)} {shape_terms(self.zone.datum.ellipsoid)}"
        return [f"+proj=hgridshift +grids={grid}", projecting]

    def pipeline(self, grid: str) -> str:
        return pipeline_to_unit(self._steps(grid), self.zone.unit)

    def wkt(self, grid: str, remark: str) -> str:
        shifting, projecting = self._steps(grid)
        recipe = Recipe(self.ordinary, (f"+inv {projecting}", shifting, projecting), remark)
        return str(with_one_shift(zone_crs(self.zone, recipe), self.zone).to_wkt(pretty=True))
