"""Changes to a project's coordinate system, each with all that follows from it and with what the user must be told."""

from dataclasses import dataclass, replace

from isocol.errors import IsocolError
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.numbers import PPM
from isocol.geodesy.units import unit_of
from isocol.i18n import tr
from isocol.project.carrying import carried
from isocol.project.project import Project
from isocol.projections.base import PREFIX_UNIT
from isocol.projections.family import Family
from isocol.survey.points import Point
from isocol.systems.datums import Datum
from isocol.systems.geoid import Geoid
from isocol.territories.surface import Places, Priorities, check_weights_apply
from isocol.territories.terrain import LevelHeights
from isocol.territories.territory import Territory
from isocol.zones.distortion import statistics
from isocol.zones.zone import Zone, ZoneSet, are_apart

_NOTICEABLE_SHARE = 0.001  # of a territory's area


@dataclass(frozen=True)
class Edit:
    project: Project
    notes: tuple[str, ...] = ()


def change_zone(project: Project, zone: Zone) -> Edit:
    """With an edited form of the zone in hand. A published zone stays as it is, and the edit goes into a copy."""
    old = project.zone
    if old.published and zone.published:
        zone = replace(zone, projection=old.projection, datum=old.datum).redefined(zone.projection, zone.datum)
    notes = _copy_notes(old, zone)
    if _lost_prefix(old, zone):
        notes.append(tr("L0 is no longer the meridian of zone {}, so Y has lost that prefix.").format(old.prefix))
    return _with_zone(project, zone, notes)


def _copy_notes(old: Zone, new: Zone) -> list[str]:
    text = tr("“{}” is a published system, and stays as it is. You are now editing a copy, “{}”.")
    return [text.format(old.name, new.name)] if old.published and not new.published else []


def _lost_prefix(old: Zone, new: Zone) -> bool:
    before, after = old.projection, new.projection
    if not (old.prefix and isinstance(before, Family) and isinstance(after, Family)):
        return False
    return after.lon0 != before.lon0 and after.y0 == before.y0 - old.prefix * PREFIX_UNIT


def adopt_zone(project: Project, zone: Zone) -> Edit:
    """With another system, under its own name, in place of the zone in hand."""
    return _with_zone(project, zone, [])


def _with_zone(project: Project, zone: Zone, notes: list[str]) -> Edit:
    if not zone.check().covers_its_collar():
        zone = replace(zone, projection=zone.own_projection().adjusted(collar=0.0))
        notes = [*notes, tr("The projection no longer covers the collar. Press Optimise to fit it again.")]
    if not project.split:
        return _settled(project, replace(project, system=zone), notes)
    split, tolerance = project.split.with_zone(project.view.zone, zone), project.view.tolerance
    if statistics(project.zone, project.surface).worst <= tolerance < statistics(zone, project.surface).worst:
        notes = [*notes, tr("This zone of the split is no longer within ±{:g} ppm.").format(tolerance * PPM)]
    if are_apart(project.split.zones) and not are_apart(split.zones):
        notes = [*notes, tr("The zones' coordinates now overlap. Round all the zones again to set them apart.")]
    return _settled(project, replace(project, system=split), notes)


def change_zones(project: Project, split: ZoneSet) -> Edit:
    """With edited forms of all the zones of the split."""
    pairs = enumerate(zip(project.system.zones, split.zones, strict=True), 1)
    edited = {number for number, (old, new) in pairs if old.projection != new.projection}
    notes = []
    if any(item.plane and not item.local and item.zone in edited for item in project.placed()):
        notes.append(tr("What was typed as X, Y keeps its numbers, and so is now at another place."))
    return _finished(project, replace(project, system=split), notes)


def change_datum(project: Project, datum: Datum) -> Edit:
    """Of every zone, since a system has one datum."""
    if not project.split:
        return change_zone(project, project.zone.with_datum(datum))
    zones = tuple(zone.with_datum(datum).check() for zone in project.split.zones)
    return _settled(project, replace(project, system=replace(project.split, zones=zones)), [])


def change_unit(project: Project, unit: float) -> Edit:
    """Of every zone. The plane stays as it is, and what was typed in it stays in its place."""
    system, title = project.system.with_unit(unit), unit_of(unit).title
    if system.unit == project.system.unit:
        return Edit(project)
    notes = _copy_notes(project.zone, system.zones[project.view.zone - 1])
    notes.append(tr("X, Y and lengths are now in {}. All was converted, and nothing has moved.").format(title))
    return Edit(replace(carried(project, system), view=project.view), tuple(notes))


def change_bounds(project: Project, bounds: Bounds) -> Edit:
    """The principal point of a plain box follows it if it cannot cover the new bounds from where it is."""
    zone = replace(project.zone, bounds=bounds)
    try:
        return change_zone(project, zone)
    except IsocolError:
        if zone.territory or not zone.editable_in_place:
            raise
    edit = change_zone(project, zone.adjusted(lat0=bounds.centre[0], lon0=bounds.centre[1]))
    return Edit(edit.project, (tr("The principal point was moved to the middle of the new bounds."), *edit.notes))


def change_territory(project: Project, territory: Territory | None) -> Edit:
    """A split belongs to its territory, so another territory starts with one zone."""
    zone = project.whole.with_territory(territory)
    if not project.split:
        return change_zone(project, zone)
    edit = change_system(project, zone)
    return Edit(edit.project, (tr("The split was for the old territory, so there is one zone again."), *edit.notes))


def add_margin(project: Project, widened: Territory) -> Edit:
    """With the zone's own territory, `widened`. The bounds grow to hold it."""
    return change_zone(project, replace(project.zone, territory=widened, bounds=widened.proposed_bounds()))


def leave_out_island(project: Project, lat: float, lon: float, reach: float) -> Edit:
    """The one within `reach` degrees of a place. The bounds shrink to what is left."""
    territory, bounds = editable_outline(project).without_island(lat, lon, reach), project.zone.bounds
    bounds = bounds.overlap(territory.proposed_bounds()) or bounds
    return change_zone(project, replace(project.zone, territory=territory, bounds=bounds))


def editable_outline(project: Project) -> Territory:
    if project.split:
        raise IsocolError(tr("The territory is split. To change its outline, go back to one zone first."))
    if not project.zone.territory:
        raise IsocolError(tr("There is no territory yet."))
    return project.zone.territory


def change_weights(project: Project, weights: Places | Priorities) -> Edit:
    """Only Airy's criterion uses weights, so it is chosen with them."""
    check_weights_apply(project.system.region, weights)
    surface, view = replace(project.surface, weights=weights), replace(project.view, criterion="airy")
    return Edit(replace(project, surface=surface, view=view))


def change_system(project: Project, system: Zone | ZoneSet) -> Edit:
    """With an imported system, a split, or one zone in place of a split."""
    if isinstance(system, Zone):
        system.check()
        if not project.split:
            return adopt_zone(project, system)
    after, notes = carried(project, system), []
    if _typed_numbers(after) != _typed_numbers(project):
        notes.append(tr("What was typed in the old plane has been restated, so that it stays at the same place."))
    return _finished(project, after, notes)


def _typed_numbers(project: Project) -> list[object]:
    return [
        [(item.a, item.b) if isinstance(item, Point) else item.vertices for item in project.placed()],
        [(line.length, line.direction) for line in project.lines],
        [traverse.legs for traverse in project.traverses],
    ]


def rename(project: Project, name: str) -> Edit:
    return Edit(replace(project, system=project.system.renamed(name)))


def _settled(before: Project, after: Project, notes: list[str]) -> Edit:
    """After a change that leaves all typed numbers as they are."""
    other_unit = after.system.unit != before.system.unit
    if (other_unit or after.zone.projection != before.zone.projection) and before.has_typed_in_plane:
        notes = [*notes, tr("What was typed as X, Y keeps its numbers, and so is now at another place.")]
    if other_unit:
        after = _with_lengths_scaled(after, after.system.unit / before.system.unit)
        has_lengths = before.lines or before.traverses or before.exercises.triangles
        if has_lengths or any(item.plane for item in before.placed()):
            text = tr("The typed X, Y and lengths keep their numbers, which now count in {}.")
            notes = [*notes, text.format(after.length_unit.title)]
    return _finished(before, after, notes)


def _with_lengths_scaled(project: Project, factor: float) -> Project:
    """Those that are typed in the system's unit and kept in metres."""

    def scaled(length: float | None) -> float | None:
        return None if length is None else length * factor

    lines = (replace(line, length=scaled(line.length), slope=scaled(line.slope)) for line in project.lines)
    traverses = (
        replace(traverse, legs=tuple(replace(leg, length=scaled(leg.length)) for leg in traverse.legs))
        for traverse in project.traverses
    )
    triangles = (replace(triangle, length=scaled(triangle.length)) for triangle in project.exercises.triangles)
    exercises = replace(project.exercises, triangles=tuple(triangles))
    return replace(project, lines=tuple(lines), traverses=tuple(traverses), exercises=exercises)


def change_geoid(project: Project, geoid: float | Geoid) -> Edit:
    """One height for the whole territory, or a model."""
    if not isinstance(geoid, Geoid):
        return Edit(replace(project, surface=replace(project.surface, geoid=geoid, model=None)))
    surface = project.surface.with_model(geoid, project.system.datum, project.system.region)
    return Edit(replace(project, surface=surface), tuple(geoid.remarks))


def _finished(before: Project, after: Project, notes: list[str]) -> Edit:
    if after.system.datum != before.system.datum:
        after = replace(after, operation="")  # it was chosen for the old datum
        notes = [*notes, *after.zone.datum_cautions()]
        if after.is_on_the_earth:
            notes = [*notes, tr("The typed B and L are kept, and now count on {}.").format(after.system.datum.title)]
    same_region = after.system.region.shape.equals_exact(before.system.region.shape, 0)
    if after.surface.model and not (same_region and after.system.datum == before.system.datum):
        try:
            after = change_geoid(after, after.surface.model.geoid).project
        except IsocolError as error:
            after = replace(after, surface=replace(after.surface, model=None))
            notes = [*notes, str(error), tr("The geoid's height is now 0.")]
    if same_region:
        return Edit(after, tuple(notes))
    after, about_heights = _with_heights_checked(before, after)
    return Edit(after, (*notes, *about_heights, *_about_weights(after)))


def _with_heights_checked(before: Project, project: Project) -> tuple[Project, list[str]]:
    """For a new territory. Heights that do not reach it are switched off, and kept."""
    surface, region = project.surface, project.system.region
    if surface.heights is None:
        return project, []
    if isinstance(surface.heights, LevelHeights):
        if before.system.region.coarse.intersects(region.coarse.representative_point()):
            return project, []
        return project, [tr("The height of {:g} m was given for the old territory.").format(surface.heights.height)]
    zones = project.system.zones
    if any(surface.share_without_heights(zone.region, zone.datum.ellipsoid) == 1 for zone in zones):
        note = tr("The heights do not reach this territory, so distortion is on the ellipsoid. Load its terrain.")
        return replace(project, surface=replace(surface, on_ground=False)), [note]
    missing = surface.share_without_heights(region, project.system.datum.ellipsoid)
    if missing > surface.share_without_heights(before.system.region, before.system.datum.ellipsoid) + _NOTICEABLE_SHARE:
        note = tr("The heights were read for the old territory, and {:.1f} % of this one has none. Load its terrain.")
        return project, [note.format(missing * 100)]
    return project, []


def _about_weights(project: Project) -> list[str]:
    try:
        if project.surface.weights:
            check_weights_apply(project.system.region, project.surface.weights)
    except IsocolError as error:
        return [str(error)]
    return []
