"""Solids of spatial cams.

A closed track's faces are built directly and sewn. An open track, an indexer's ribs and a track that breaks out are
cut with booleans, which are checked against the track's volume.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from contextlib import suppress

import FreeCAD as App
import numpy as np
import Part

from ..core.envelope.threads import Thread
from ..core.envelope.tracks import ENTRY_PLAY, EntrySlot, TrackedBlank
from ..core.envelope.wall_surfaces import Skinned, fit_wall, open_groove, parts_of, rib_of
from ..core.errors import GeometryError
from ..core.geometry.blanks import Blank, Cone, Hourglass
from ..core.geometry.curves import Arc, Outline, circle, reversed_edges
from ..core.language import tr
from .faces import ends_first, seamed, sewn
from .footings import less_bars
from .skins import (
    FLOOR,
    TOP,
    Skin,
    Z,
    bar_solid,
    disc,
    finished,
    level_wire,
    parted_circle,
    rim_edge,
    turned,
    wall_face,
)
from .stacks import prism
from .wires import make_wire

_SEAMS = (37.0, 163.0, 281.0, 101.0)
_PROUD = 0.04  # of the depth: by which a tool stands out of what it cuts


def _direct(cam: TrackedBlank) -> Part.Solid:
    track, blank = cam.track, cam.track.flanks.blank
    walls = [fit_wall(track, wall, cam.tolerance) for wall in track.walls]
    skins, cuts = {FLOOR: Skin(blank, track.floor), TOP: Skin(blank, 0.0)}, parts_of(walls[0])
    outside, between = (FLOOR, TOP) if cam.rib else (TOP, FLOOR)
    ends, top = blank.ends(skins[outside].height), cam.hole_length
    lower = skins[outside].band(ends[0], walls[0], outside, cuts)
    if len(walls) == 1:  # an end cam: down the inside of the tube
        middle, upper = [], skins[FLOOR].band(top, walls[0], FLOOR, cuts)
    else:
        middle, upper = (
            skins[between].band(walls[0], walls[1], between, cuts),
            skins[outside].band(walls[1], ends[1], outside, cuts),
        )
    rims = level_wire(lower, 0.0), level_wire(upper, top)
    hole = () if cam.hole_breaks_out or cam.hub else cam.hole
    caps = (
        [disc(rim, *([make_wire(hole, z)] if hole else [])) for rim, z in zip(rims, (0.0, top), strict=True)]
        if top
        else [disc(*rims)]
    )
    bore = make_wire(reversed_edges(hole), 0.0).extrude(Z * top).Faces if hole else []
    return sewn([*caps, *bore, *lower, *upper, *middle, *(wall_face(patch) for wall in walls for patch in wall)])


def _channel(cam: TrackedBlank, roofed: bool) -> list[Part.Face]:
    """The groove's floor and walls, which stand a little proud of the blank."""
    track, blank = cam.track, cam.track.flanks.blank
    proud = _PROUD * track.depth
    walls = [fit_wall(track, wall, cam.tolerance, proud) for wall in track.walls]
    faces = [wall_face(patch) for wall in walls for patch in wall]
    for rim, height in ((FLOOR, track.floor), (TOP, proud))[: 1 + roofed]:
        faces += Skin(blank, height).band(walls[0], walls[1], rim, parts_of(walls[0]))
    return faces


def _whole(cam: TrackedBlank, solid: Part.Solid, parted: bool) -> Part.Solid:
    """With each band in one face, unless it is to stay `parted`.

    In FreeCAD 1.0, Refine fails on a cylinder in parts, and a boolean can where it crosses the parting. A chamfer
    fails on a torus whose rim is in parts, but on a cone whose rim is not.
    """
    blank = cam.track.flanks.blank
    return solid if parted else seamed(solid, whole_circles=not (isinstance(blank, Cone) and blank.angle))


def spatial_groove(cam: TrackedBlank, parted: bool) -> Part.Solid:
    """A groove as a solid."""
    if cam.undercut or cam.crossed:
        raise GeometryError(tr("The walls of this track cross, so it has no solid."))
    if not cam.track.programme.cyclic:
        groove = _open_channel(cam)
        return turned(groove.fuse(_entry_tool(cam, cam.entry)) if cam.entry else groove, cam.turn)
    return turned(_whole(cam, sewn(_channel(cam, roofed=True)), parted), cam.turn)


def _blank_solid(blank: Blank, seam: float) -> Part.Solid:
    """Revolving an arc would not always give a true torus."""
    low, high = blank.ends(0.0)
    reach = (math.pi - high, math.pi - low) if isinstance(blank, Hourglass) else (low, high)
    side = Skin(blank, 0.0).surface.toShape(0.0, 2 * math.pi, *reach)
    solid = sewn(
        [
            side,
            *(Part.Face(make_wire(circle(float(r)), float(z))) for r, z in (blank.point(a, 0.0) for a in (low, high))),
        ]
    )
    return turned(solid, math.radians(seam))


def _has_volume(solid: Part.Solid, volume: float, allowed: float) -> bool:
    """The kernel's own figure can be a thousandth off on long splines, so a mesh decides a near miss."""
    miss = abs(solid.Volume - volume)
    if allowed < miss < 0.003 * volume:
        nodes, triangles = solid.copy().tessellate(allowed / solid.Area / 4)
        miss = abs(np.linalg.det(np.array([*map(tuple, nodes)])[np.array(triangles)]).sum() / 6 - volume)
    return bool(miss <= allowed)


def _checked(attempt: Callable[[float], Iterable[Part.Shape]], volume: float, track: float) -> Part.Solid:
    """The first valid solid of this volume, of which `track` is the part that the walls decide.

    The kernel can fail, or quietly remove nothing, where a seam lies badly. So `attempt` is given several, in degrees.
    """
    for seam in _SEAMS:
        with suppress(Part.OCCError, ValueError, GeometryError):
            for piece in attempt(seam):
                if _has_volume(piece, volume, 0.01 * track + 1e-4 * (volume + track)) and piece.isValid():
                    return piece
    raise GeometryError(tr("The CAD kernel could not cut the track from the blank. Change the length slightly."))


def _winds(cam: TrackedBlank) -> bool:
    """Whether an open track leaves no room for a seam between its ends."""
    track = cam.track
    ends = 2 * math.degrees(track.flanks.cutter_radius / (track.flanks.blank.radius + track.floor))
    return not track.programme.cyclic and track.programme.length + 1.5 * ends > 350


def _opposite(cam: TrackedBlank) -> float:
    """The angle opposite an open track, where a seam parts no face that Refine would have to join."""
    return math.radians(180 - cam.track.flanks.sense * cam.track.programme.length / 2)


def _by_boolean(cam: TrackedBlank) -> Part.Shape:
    """A closed track splits the blank; an open one is cut from it."""
    blank, track, cyclic = cam.track.flanks.blank, cam.track.volume(), cam.track.programme.cyclic
    tool = Part.Compound(_channel(cam, roofed=False)) if cyclic else _open_channel(cam)
    if cyclic:
        tool.sewShape()

    def pieces(seam: float) -> list[Part.Solid]:
        if cyclic:
            return list(_blank_solid(blank, seam).generalFuse([tool])[0].Solids)
        if _winds(cam):
            return list(
                turned(prism(parted_circle(blank.radius), 0.0, blank.length), math.radians(seam)).cut(tool).Solids
            )
        return list(_blank_solid(blank, math.degrees(_opposite(cam)) + seam - _SEAMS[0]).cut(tool).Solids)

    shape = _checked(pieces, _blank_solid(blank, 0.0).Volume - track, track)
    return _with_entry(shape, cam)


def _open_channel(cam: TrackedBlank) -> Part.Solid:
    bar = open_groove(cam.track, cam.tolerance, _PROUD * cam.track.depth)
    return bar_solid(bar, cam.track.flanks.blank)


def _entry_tool(cam: TrackedBlank, entry: EntrySlot) -> Part.Shape:
    """It reaches a little past the blank's end, and a hair below the floor."""
    radius, beyond = cam.track.flanks.blank.radius, entry.end + math.copysign(1, entry.end - entry.start)
    low, height = min(entry.start, beyond), abs(beyond - entry.start)
    box = Part.makeBox(radius + 1, entry.high - entry.low, height, App.Vector(0, entry.low, low))
    core = turned(Part.makeCylinder(radius + cam.track.floor - ENTRY_PLAY, height + 2, Z * (low - 1)), math.pi)
    return box.cut(core)


def _with_entry(shape: Part.Shape, cam: TrackedBlank) -> Part.Shape:
    if not cam.entry:
        return shape
    cut = shape.cut(_entry_tool(cam, cam.entry))
    if not cut.Solids or not 0.5 * shape.Volume < cut.Volume < shape.Volume:
        raise GeometryError(tr("The CAD kernel could not cut the entry slot."))
    return cut


def _threaded(thread: Thread, tolerance: float, hole: Outline) -> Part.Solid:
    """The blank, less the room that the rollers pass through. The ribs are left standing in that room.

    The hole must keep within the core.
    """
    blank, ribs = thread.flanks.blank, [rib_of(thread, rib, tolerance) for rib in thread.ribs]
    corners = thread.meridian()
    meridian = Part.Face(Part.makePolygon([App.Vector(c.real, 0, c.imag) for c in (*corners, corners[0])]))
    bore = prism(hole, -1.0, blank.length + 1) if hole else None

    def pieces(seam: float) -> list[Part.Solid]:
        if isinstance(blank, Hourglass):
            room = Part.makeTorus(blank.distance, blank.tube(thread.floor), Z * (blank.length / 2))
        else:
            reach = 2 * thread.flanks.carrier.arm
            room = prism(circle(thread.rim + 1), -reach, blank.length + reach, circle(thread.neck))
        angle = math.radians(seam)
        whole = turned(meridian.revolve(App.Vector(), Z, 360), angle)
        passage = less_bars(turned(room, angle), angle, ribs, blank, min(tolerance, 0.001) / 10)
        return list(whole.cut([passage, bore] if bore else passage).Solids)

    volume, bored = thread.volume(), bore.Volume * blank.length / (blank.length + 2) if bore else 0.0
    return _checked(pieces, thread.core_volume() + volume - bored, volume)


def _slotted_bore(cam: TrackedBlank, radius: float) -> Outline:
    """The slot meets it, so its seams are laid as the blank's are."""
    if _winds(cam):
        return tuple(arc.turned(1.0) for arc in parted_circle(radius))
    return (Arc(0j, complex(radius), math.tau).turned(_opposite(cam)),)


def spatial_solid(cam: TrackedBlank, parted: bool) -> Part.Shape:
    if cam.crossed:
        raise GeometryError(tr("The walls of this track cross, so it has no solid."))
    track, cut = cam.track, True
    if isinstance(track, Thread):
        cut = cam.hole_breaks_out or bool(cam.hub)
        shape = _threaded(track, cam.tolerance, () if cut else cam.hole)
    elif cam.breaks_out or not track.programme.cyclic:
        shape = _by_boolean(cam)
    else:
        shape, cut = _whole(cam, _direct(cam), parted), cam.hole_breaks_out or bool(cam.hub)
    hole = cam.hole if cut else ()
    if len(hole) == 1 and track.through:
        hole = _slotted_bore(cam, abs(hole[0].start))
    shape = finished(shape, cam.hub, hole, track.flanks.blank.length)
    return ends_first(turned(shape, cam.turn), 0.0)


def skinned_solid(cam: Skinned) -> Part.Shape:
    hole, ends = () if cam.hole_breaks_out or cam.hub else cam.hole, ((FLOOR, 0.0), (TOP, cam.length))
    rims = [Part.Wire([rim_edge(patch, rim) for patch in cam.patches]) for rim, _ in ends]
    caps = [disc(rim, *([make_wire(hole, z)] if hole else [])) for rim, (_, z) in zip(rims, ends, strict=True)]
    bore = make_wire(reversed_edges(hole), 0.0).extrude(Z * cam.length).Faces if hole else []
    shape = sewn([*caps, *bore, *map(wall_face, cam.patches)])
    return ends_first(finished(shape, cam.hub, () if hole else cam.hole, cam.length), 0.0)
