"""The converter's views of a whole drawing: its layers as they were understood, and its features as converted."""

from bisect import bisect_right
from itertools import accumulate

import numpy as np

from isocol.formats.drawing_job import DrawingJob
from isocol.formats.feature_files import Drawing
from isocol.formats.gis.features import Features
from isocol.formats.gis.shape_lists import traits
from isocol.i18n import tr
from isocol.systems.base import Geodetic, System
from isocol_gui.widgets.table_model import Cell, TableColumn, TableModel


def _layer_cells(name: str, features: Features) -> dict[str, str]:
    found = traits(features.shapes)
    return {
        "layer": name,
        **{str(dimension): str((found["dimension"] == dimension).sum()) for dimension in range(3)},
        "vertices": str(found["vertices"].sum()),
        "system": features.declared.title if isinstance(features.declared, System) else tr("not stated"),
        "fields": ", ".join(features.own_fields),
    }


class LayersModel(TableModel):
    def __init__(self) -> None:
        super().__init__()
        self._layers: list[dict[str, str]] = []

    def display(self, drawing: Drawing) -> None:
        self.show([], 0)
        self._layers = [_layer_cells(name, features) for name, features in drawing.layers.items()]
        counts = {"0": tr("Points"), "1": tr("Lines"), "2": tr("Polygons"), "vertices": tr("Vertices")}
        columns = [
            TableColumn("layer", tr("Layer"), "", 22, numeric=False),
            *(TableColumn(key, title, "", 8) for key, title in counts.items()),
            TableColumn("system", tr("The file's own system"), "", 34, numeric=False),
            TableColumn("fields", tr("Attributes"), "", 50, numeric=False),
        ]
        self.show(columns, len(self._layers))

    def cell(self, row: int, key: str) -> Cell:
        return Cell(self._layers[row][key])


class FeaturesModel(TableModel):
    """A row for each feature, with its first vertex. Those that failed come first."""

    def __init__(self) -> None:
        super().__init__()
        self._job: DrawingJob | None = None
        self._starts = [0]
        self._order = self._first_vertices = self._counts = np.empty(0, dtype=np.intp)

    def clear(self) -> None:
        self.show([], 0)
        self._job = None

    def display(self, job: DrawingJob) -> None:
        counts = [traits(layer.features.shapes)["vertices"] for layer in job.layers]
        self._job, self._starts, self._counts = job, [0, *accumulate(map(len, counts))], np.concatenate(counts)
        self._first_vertices = np.concatenate([np.cumsum(own) - own for own in counts])
        failed = [
            start + index for start, layer in zip(self._starts, job.layers, strict=False) for index in layer.faults
        ]
        self._order = np.argsort(~np.isin(np.arange(self._starts[-1]), failed), kind="stable")
        in_degrees, tip = isinstance(job.conversion.target, Geodetic), tr("Of the feature's first vertex")
        columns = [
            TableColumn("layer", tr("Layer"), "", 14, numeric=False),
            TableColumn("name", tr("Name"), "", 18, numeric=False),
            TableColumn("vertices", tr("Vertices"), "", 7),
            TableColumn("a", tr("B, latitude") if in_degrees else tr("X north"), tip, 14),
            TableColumn("b", tr("L, longitude") if in_degrees else tr("Y east"), tip, 14),
            TableColumn("note", tr("Note"), "", 20, numeric=False),
        ]
        self.show(columns, self._starts[-1])

    def cell(self, row: int, key: str) -> Cell:
        assert self._job
        number = int(self._order[row])
        which = bisect_right(self._starts, number) - 1
        layer, index = self._job.layers[which], number - self._starts[which]
        fault = layer.faults.get(index, "")
        texts = {"layer": layer.name, "name": layer.features.names[index], "vertices": str(self._counts[number])}
        if self._counts[number] and not fault:
            a, b, _ = layer.points.row(self._first_vertices[number]).first()
            decimals = 9 if isinstance(self._job.conversion.target, Geodetic) else 3
            texts |= {"a": f"{a:.{decimals}f}", "b": f"{b:.{decimals}f}"}
        return Cell(fault if key == "note" else texts.get(key, ""), problem=bool(fault))
