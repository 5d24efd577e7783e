import numpy as np
import pytest

from isocol import WGS84, Composite, GaussKruger, IsocolError, Lambert, Roussilhe
from isocol.formats.saved.project_file import load_example
from isocol.projections.families import FAMILIES
from isocol.zones.fields import series_errors
from tests.support import DATA, rows


def test_reference_coefficients():
    for row in rows(DATA / "coefficients.csv"):
        series = FAMILIES[row["projection"]](float(row["lat0"]), 0).series(12)
        assert series.coefficients[int(row["j"]) - 1] == pytest.approx(float(row["coefficient"]), rel=1e-9)


def test_lamberts_reversed_series_is_a_logarithm():
    s, r, j = np.sin(np.radians(40)), WGS84.parallel_radius(40), np.arange(1, 31)
    assert Lambert(40, 0).series(30).inverse_coefficients == pytest.approx(s ** (j - 1) / (j * r**j), rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("name", "published"), [("algeria", [(6e-3, 0.3), (7e-7, 4e-4)]), ("libya", [(6e-2, 0.4), (2e-5, 6e-4)])]
)
def test_errors_at_the_edge_of_the_zone(name, published):
    errors = series_errors(load_example(name).zone, range(8, 21, 4))
    assert errors[:2] == pytest.approx(np.array(published), rel=0.35)
    assert errors[3].max() < 2e-8


@pytest.mark.parametrize("kind", [GaussKruger, Roussilhe, Lambert, Composite])
def test_series_take_the_scale_and_origin(kind):
    exact = kind(-35, 179, scale=0.9995, x0=1e6, y0=5e5)
    series, point = exact.series(30), (-39, -176)
    assert series.forward(*point) == pytest.approx(exact.forward(*point), abs=1e-7)
    assert series.inverse(*exact.forward(*point)) == pytest.approx(point, abs=1e-12)


def test_divergence_is_said():
    with pytest.raises(IsocolError, match="diverges"):
        GaussKruger(20, 0).series(12).forward(86, 0)
    with pytest.raises(IsocolError, match="diverges"):
        Lambert(80, 0).series(12).inverse(7e6, 0)
    for degree in (1, 31, 2.5):
        with pytest.raises(IsocolError, match="2 to 30"):
            Lambert(80, 0).series(degree)
