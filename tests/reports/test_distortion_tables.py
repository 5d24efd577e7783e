import numpy as np

from isocol.optimiser.compare import Candidate
from isocol.reports.distortion_tables import comparison_cells, comparison_header
from isocol.territories.sampling import Samples
from isocol.zones.distortion import Statistics


def test_a_row_of_the_comparison():
    """Three quarters of the area at +20 ppm and a quarter at -100: the mean is -10, and the RMS √2800."""
    nodes = Samples.of(np.zeros(2), np.zeros(2), np.array([0.75, 0.25]))
    row = Candidate("", "Z", None, Statistics(nodes, np.array([20e-6, -100e-6])), 3, in_collar=130e-6)
    assert dict(zip(comparison_header(), comparison_cells(row, 40e-6, 50e-6, "ppm"), strict=True)) == {
        "Projection": "Z",
        "Minimum": "−100.0 ppm",
        "Maximum": "+20.0 ppm",
        "Mean": "−10.0 ppm",
        "RMS": "52.9 ppm",
        "In tolerance": "75.0 %",
        "× limit": "2.50",
        "In the collar": "±130.0 ppm",
        "Note": "zones: 3",
    }
