"""DXF: a drawing, which says nothing of its coordinate system."""

import gc
from collections.abc import Callable
from functools import partial
from pathlib import Path

from isocol.formats.filetypes.base import DrawingWriter, FeatureReader, LayerWriter, Placement
from isocol.formats.gis.datasets import Dataset
from isocol.formats.gis.dxf_writer import write_features, write_labelled
from isocol.formats.gis.features import Features
from isocol.formats.gis.layer import Layer


class Dxf(FeatureReader, LayerWriter, DrawingWriter):
    key = "dxf"
    title = "DXF"
    endings = (".dxf",)
    placement = Placement.DRAWING

    def layers(self, dataset: Dataset) -> dict[str, Callable[[], Features]]:
        from isocol.formats.gis.dxf_features import read_layers

        found = read_layers(dataset)
        if gc.isenabled():  # the window turns it off, since collecting on a worker's thread would destroy widgets
            gc.collect()  # ezdxf's document holds itself in circles
        return {name: partial(found.__getitem__, name) for name in found}

    def write_layers(self, path: Path, layers: list[Layer]) -> None:
        write_labelled(path, layers)

    def write_drawing(self, path: Path, layers: list[Layer]) -> list[str]:
        return write_features(path, layers)
