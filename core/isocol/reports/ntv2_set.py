"""A zone as an NTv2 grid, with all that goes with it: definitions, control points, and a page on setting it up."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from isocol.errors import IsocolError, Progress, unwatched
from isocol.formats import files
from isocol.formats.definitions.ntv2.making import make_grid, zone_for_grid
from isocol.formats.definitions.ntv2.texts import MADE_UP_DATUM, fit_for_proj
from isocol.i18n import tr
from isocol.reports import ntv2_page
from isocol.reports.ntv2_page import ENDINGS
from isocol.reports.writers.html import to_html
from isocol.systems.base import System


@dataclass(frozen=True)
class SavedGrid:
    """`miss` is the worst that the check found, in metres. `notes` begin with that."""

    paths: list[Path]
    miss: float
    notes: list[str]


def ntv2_paths(path: Path) -> list[Path]:
    """The grid itself, and then what is written beside it."""
    return [path, *(path.with_name(path.stem + ending) for ending in ENDINGS.values())]


def check_ntv2_path(path: Path) -> None:
    if path.suffix.lower() != ".gsb":
        raise files.unknown_format(path, [".gsb"])
    if (fit := fit_for_proj(path.name)) != path.name:
        text = tr("Programs find a grid by its name, which must be in Latin letters with no spaces. Call it {}.")
        raise IsocolError(text.format(fit))
    if (shapefile := path.with_suffix(".shp")).exists():
        text = tr("The grid's .prj would replace that of {}. Choose another name.")
        raise IsocolError(text.format(shapefile.name))


def check_spares_prj(paths: Iterable[Path]) -> None:
    """For a caller that cannot ask. A grid's .prj is not the zone, and must not pass for one that was."""
    for path in paths:
        if (
            path.suffix == ".prj"
            and path.is_file()
            and f"D_{MADE_UP_DATUM}".encode() not in files.read_head(path, 1000)
        ):
            text = tr("The grid's .prj would replace {}, which is not a grid's. Choose another name.")
            raise IsocolError(text.format(path.name))


def save_ntv2(system: System, path: Path, progress: Progress = unwatched) -> SavedGrid:
    """Writes all the files or none. `fit_for_proj` makes a name that `path` can have."""
    zone = zone_for_grid(system)
    check_ntv2_path(path)
    with files.writing(path) as scratch:
        grid = make_grid(zone, path.stem, progress)
        texts, points = grid.texts, ntv2_page.control_points(grid)
        contents = {
            "prj": texts.prj,
            "wkt": texts.wkt(path.name, ntv2_page.wkt_remark(grid, path.name)),
            "proj": texts.pipeline(path.name),
            "mapinfo": texts.mapinfo,
            "points": ntv2_page.as_csv(points),
            "page": to_html(ntv2_page.setup_page(grid, path.name, points)).decode(),
        }
        written, lacking = [path], []
        scratch.write_bytes(grid.data)
        for key, ending in ENDINGS.items():
            companion = path.with_name(path.stem + ending)
            if contents[key]:
                scratch.with_name(companion.name).write_bytes(f"{contents[key].rstrip()}\n".encode())
                written.append(companion)
            else:
                lacking.append(companion)
        progress(1)
    files.remove_leftovers(lacking)
    return SavedGrid(written, grid.miss, ntv2_page.notes(grid, path.name))
