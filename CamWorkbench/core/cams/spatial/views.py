"""Spatial cams in tables, plots and the 3D view."""

from __future__ import annotations

import numpy as np

from ...design.declaration import translatable
from ...envelope.tracks import Flank
from ...geometry.arrays import TURN, Array
from ...geometry.vectors import Vec
from ...views.charts import Chart, Series, charts, cycle_charts, places
from ...views.readings import Reading, geometry_readings
from ...views.scenes import Rod, Scene, pitch_curves, scene, wall_strips
from .track_cam import SpatialCam


def developed(cam: SpatialCam, angle: Array, z: Array) -> Array:
    """Unrolled as seen from outside: x is the polar angle times `radius`, from 0 to the circumference; y is z."""
    return np.asarray((angle + TURN * (cam.track.flanks.sense > 0)) * cam.design["radius"] + 1j * z)


def rollers(cam: SpatialCam) -> tuple[Flank, ...]:
    """One wall for each roller."""
    return cam.track.walls if cam.rib else cam.track.walls[:1]


def pitch_points(cam: SpatialCam, wall: Flank, piece: Array, t: Array) -> tuple[Vec, Array]:
    """The roller's axis at the blank's surface, in the cam's frame, and its unwrapped polar angle."""
    track, (turn, own) = cam.track, np.divmod(piece, cam.programme.count)
    motion = cam.programme.at(own, t)
    point = track.flanks.carrier.axis(track.stance(motion, wall, turn[:, None]).s[..., 0])[0]
    back = -track.flanks.sense * (motion.x + TURN * turn[:, None])
    return point.turned(back), back + np.arctan2(point.y, point.x)


@geometry_readings.register
def _readings(cam: SpatialCam, piece: Array, t: Array) -> list[Reading]:
    """Walls are given at the blank's surface. An indexer's are those of the roller that crosses the middle."""
    track = cam.track
    state = track.at(piece, t)
    found = [Reading("pressure_angle", "deg", np.degrees(state.pressure_angle))]
    for wall in rollers(cam):
        point, angle = pitch_points(cam, wall, piece, t)
        part = wall.name.replace("wall", "roller") if cam.rib else ""
        found += [
            Reading("pitch", "mm", point.array(), part),
            Reading("developed_pitch", "mm", developed(cam, angle, point.z), part),
        ]
    for wall in track.walls:
        point, angle = track.line(wall, piece, t, (0.0, 0.0))
        found.append(Reading("profile", "mm", point.array()[:, :, 0], wall.name))
        found.append(Reading("normal", "", track.normal(wall, piece, t).array()[:, :, 0], wall.name))
        found.append(Reading("developed_profile", "mm", developed(cam, angle, point.z)[..., 0], wall.name))
    return [*found, Reading("curvature", "1/mm", state.curvature)]


def developed_walls(cam: SpatialCam, total: int = 500) -> list[Series]:
    """Every wall over one circumference, broken where it leaves the picture."""
    found, girth, length = [], TURN * cam.design["radius"], cam.track.flanks.blank.length
    for wall in cam.track.walls:
        point, angle = cam.track.sampled(wall, 0.0, total)
        x, y = developed(cam, angle, point.z).real, point.z
        if cam.track.index:
            x = x % girth
            y = np.where((y < 0) | (y > length) | (np.abs(np.diff(x, prepend=x[0])) > girth / 2), np.nan, y)
        found.append(Series(wall.name, x, y))
    return found


@charts.register
def _charts(cam: SpatialCam) -> list[Chart]:
    girth, length = TURN * cam.design["radius"], cam.track.flanks.blank.length
    blank = Series("blank", girth * np.array([0, 1, 1, 0, 0]), length * np.array([0, 0, 1, 1, 0]))
    return [
        Chart("track", translatable("Track"), "mm", (*developed_walls(cam), blank), picture=True),
        *cycle_charts(cam),
    ]


@pitch_curves.register
def _pitch(cam: SpatialCam) -> list[Array]:
    return [pitch_points(cam, wall, *places(cam)[:2])[0].array().reshape(-1, 3) for wall in rollers(cam)]


@wall_strips.register
def _strips(cam: SpatialCam, part: str, positions: Array) -> list[Array]:
    track, (piece, t), strips = cam.track, cam.programme.locate(positions), []
    for wall in track.walls:
        if wall.name and part.partition(" ")[0] not in ("", wall.name.partition(" ")[0]):
            continue
        for turn in track.turns_in_use:
            line, _ = track.line(wall, piece + turn * cam.programme.count, t, (track.floor, 0.0), np.arange(2))
            points = line.array()[:, 0]
            within = (points[:, 1, 2] >= 0) & (points[:, 1, 2] <= track.flanks.blank.length) | (not track.index)
            strips += [points[within]] if within.sum() > 1 else []
    return strips


@scene.register
def _scene(cam: SpatialCam, position: float) -> Scene:
    track, flanks = cam.track, cam.track.flanks
    motion, carrier, radius = cam.programme.at(*cam.programme.locate([position])), flanks.carrier, flanks.radius
    shifts = [float(track.stance(motion, wall).s[0, 0, 0]) for wall in rollers(cam)]
    if track.index:
        shifts = [shifts[0] + track.index * k for k in range(cam.design["stops"])]
    parts, holders = [], []
    for s in shifts:
        origin, axis = (vector.array() for vector in carrier.axis(s))
        sizes = (radius + station * np.tan(flanks.taper) for station in (-track.depth, radius / 4))
        parts.append(Rod(origin - track.depth * axis, origin + radius / 4 * axis, *sizes))
        holders.append(carrier.pivot.array() if carrier.spin.y else origin + 1.5 * radius * axis)
        parts.append(Rod(origin, holders[-1], radius / 3))
    hub, turning = (carrier.pivot + Vec(1.5 * radius * (not carrier.spin.y), 0, 0)).array(), carrier.spin.array()
    if turning.any():
        parts += [
            Rod(hub - radius * turning, hub + radius * turning, radius),
            *(Rod(hub, h, radius / 3) for h in holders if (hub != h).any()),
        ]
    else:
        parts.append(Rod(holders[0], holders[-1] + carrier.slide.array() * flanks.blank.length * 0.7, radius / 2))
    normals = []
    for wall in track.walls:
        touch = track.working_touch(motion, wall, -track.depth / 2)[1]
        normals.append((touch.point + touch.normal * (radius * np.array([-2, 1]))).array()[0, 0])
    return Scene([*parts], normals, turn=flanks.sense * np.radians(position))
