"""A tile of SRTM heights, which its name places."""

from isocol.formats.filetypes.base import RasterReader


class Srtm(RasterReader):
    key = "hgt"
    title = "SRTM"
    endings = (".hgt",)
    driver = "SRTMHGT"
