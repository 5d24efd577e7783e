import pytest

from isocol.formats.saved import project_file
from isocol.zones.inverse_polynomials import fit_formulas


def test_fitted_formulas_as_a_spreadsheet_computes_them():
    zone = project_file.load_example("kek").zone
    found = fit_formulas(zone)
    assert max(found.lat.residual, found.lon.residual) < 3e-4
    assert found.convergence.residual < 0.03
    cells = dict(zip(("A2", "B2"), zone.projection.forward(42.87, 74.6), strict=True))
    for name, formula in zip(
        ("C2", "D2", "B", "L", "G"), found.spreadsheet().split("\n")[1].split("\t")[2:], strict=True
    ):
        cells[name] = eval(formula[1:], {}, cells)
    assert (cells["B"], cells["L"], cells["G"]) == pytest.approx((42.87, 74.6, 0.6592496953 * -0.4), abs=3e-9)
