"""A cam as plane outlines on named layers. A spatial cam's track is unrolled."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..cams.cam import Cam
from ..cams.linkage.cam import LinkageCam
from ..cams.planar.plate_cam import PlanarCam
from ..cams.spatial.track_cam import SpatialCam
from ..cams.spatial.views import developed, pitch_points, rollers
from ..envelope.fitting import fit_points
from ..envelope.profiles import FIT_SHARE, whole_spans
from ..envelope.tracks import Flank
from ..envelope.walls import Wall
from ..geometry.arrays import TURN, Array
from ..geometry.curves import Edge, Line, Outline, rectangle, reversed_edges
from ..geometry.plates import Plate, Stack
from ..geometry.survey import Span


class Contour(NamedTuple):
    layer: str
    edges: Outline
    closed: bool = True


def contours(cam: Cam) -> list[Contour]:
    """Everything in one picture: all plates, bosses and pitch curves."""
    if isinstance(cam, SpatialCam):
        return _unrolled(cam)
    found = [contour for stack in cam.stacks for plate in stack.plates for contour in _of_plate(cam, stack, plate)]
    return [*dict.fromkeys(found), *_pitch_curves(cam)]


def cutting_contours(cam: Cam) -> dict[str, list[Contour]]:
    """By the name of each plate, only the lines that a machine is to follow."""
    if isinstance(cam, SpatialCam):
        return {"cam": [contour for contour in _unrolled(cam) if contour.layer != "PITCH"]}
    plates = [(stack, plate) for stack in cam.stacks for plate in stack.plates if not plate.boss]
    return {plate.name: _of_plate(cam, stack, plate) for stack, plate in plates}


def _of_plate(cam: Cam, stack: Stack, plate: Plate) -> list[Contour]:
    if plate.boss:
        return [Contour(plate.name.upper(), plate.outline)]
    profile = "PROFILE" if plate.name == "cam" else f"PROFILE_{plate.name.upper()}"
    slotted = isinstance(cam, LinkageCam)
    found = [Contour("BLANK" if plate.groove or slotted else profile, plate.outline)]
    if plate.groove:
        found += [Contour(profile, wall) for wall in (plate.groove.outer, plate.groove.island) if wall]
    names = ["BORE"] * bool(cam.design.get("bore")) + ["HOLES"] * len(stack.holes)
    if slotted:
        names[len(stack.holes) - 1] = profile
    return [*found, *map(Contour, names, stack.holes)]


def _fitted(cam: Cam, points: Callable[[Array, Array], Array], spans: Sequence[Span]) -> Outline:
    return tuple(fit_points(points, [[span] for span in spans], FIT_SHARE * cam.design["tolerance"]))


def _pitch_curves(cam: Cam) -> list[Contour]:
    def pitch(wall: Wall, closed: bool) -> Contour:
        def points(piece: Array, t: Array) -> Array:
            contact = wall.at(piece, t)
            return wall.placed(contact.centre, contact.motion.x)

        return Contour("PITCH", _fitted(cam, points, whole_spans(wall)), closed)

    if isinstance(cam, LinkageCam):
        return [pitch(stroke.walls[0], False) for stroke in cam.strokes]
    assert isinstance(cam, PlanarCam)
    return [pitch(wall, cam.programme.cyclic) for wall in cam.followed if cam.design["tip"] == "roller"]


def _unrolled(cam: SpatialCam) -> list[Contour]:
    track = cam.track

    def wall_curve(wall: Flank) -> Outline:
        def points(piece: Array, t: Array) -> Array:
            point, angle = track.line(wall, piece, t, (0.0, 0.0))
            return developed(cam, angle, point.z)[..., 0]

        return _fitted(cam, points, track.spans)

    def pitch_curve(wall: Flank) -> Contour:
        def points(piece: Array, t: Array) -> Array:
            point, angle = pitch_points(cam, wall, piece, t)
            return developed(cam, angle, point.z)

        return Contour("PITCH", _fitted(cam, points, track.spans), False)

    one = wall_curve(track.walls[0])
    other: tuple[Edge, ...] = (Line(one[-1].end.real, one[0].start.real),)  # an end cam's underside
    if len(track.walls) > 1:
        other = reversed_edges(wall_curve(track.walls[1]))
    outline = (*one, Line(one[-1].end, other[0].start), *other, Line(other[-1].end, one[0].start))
    blank = rectangle(0j, complex(TURN * cam.design["radius"], track.flanks.blank.length))
    return [
        Contour("PROFILE", outline),
        *[Contour("BLANK", blank)] * (len(track.walls) - 1),
        *map(pitch_curve, rollers(cam)),
    ]
