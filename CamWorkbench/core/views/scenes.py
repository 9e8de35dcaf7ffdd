"""What the 3D view adds to a cam's solid: its follower, pitch curve and failing stretches."""

from __future__ import annotations

from dataclasses import dataclass
from functools import singledispatch
from typing import Any, NamedTuple

import numpy as np

from ..cams.cam import Cam
from ..cams.planar.plate_cam import PlanarCam, PlaneWall
from ..envelope.guides import Rocker
from ..geometry.arrays import Array
from ..geometry.survey import Range
from .charts import places


class Rod(NamedTuple):
    """A cylinder or cone."""

    start: Array
    end: Array
    radius: float
    end_radius: float | None = None


class Slab(NamedTuple):
    """A bar that lies level, `height` along Z."""

    start: Array
    end: Array
    thickness: float
    height: float


@dataclass(frozen=True)
class Scene:
    """In the machine's frame, with the cam turned by `turn` radians about Z or moved by `shift` along X."""

    parts: list[Rod | Slab]
    normals: list[Array]
    turn: float = 0.0
    shift: float = 0.0


def lifted(points: Any, z: Any) -> Array:
    """Complex points at a height, with x, y and z in the last axis."""
    return np.stack(np.broadcast_arrays(np.real(points), np.imag(points), z), axis=-1).astype(float)


def pin(point: complex, radius: float, bottom: float, top: float) -> Rod:
    return Rod(lifted(point, bottom), lifted(point, top), radius)


@singledispatch
def scene(cam: Cam, position: float) -> Scene:
    """The mechanism at a cam position in the design's unit."""
    raise NotImplementedError(type(cam))


@singledispatch
def pitch_curves(cam: Cam) -> list[Array]:
    """Polylines in the cam's frame."""
    raise NotImplementedError(type(cam))


@singledispatch
def wall_strips(cam: Cam, part: str, positions: Array) -> list[Array]:
    """The working surface of a part, or of all, at these positions: arrays of (position, two edges, xyz)."""
    raise NotImplementedError(type(cam))


def stretches(cam: Cam, part: str, ranges: list[Range]) -> list[Array]:
    """Strips over the ranges in which a check fails."""
    return [strip for start, end in ranges for strip in wall_strips(cam, part, np.linspace(start, end, 60))]


def outlines(cam: Cam) -> list[Array]:
    """Both edges of every working surface: a preview that costs no solid."""
    return [strip[:, edge] for strip in wall_strips(cam, "", places(cam)[2]) for edge in (0, 1)]


def sweep(cam: Cam) -> Array:
    """Points in the machine's frame that span all that moves, over the whole cycle."""
    edges, points = np.concatenate([line[:: max(len(line) // 12, 1)] for line in outlines(cam)]), []
    for position in np.linspace(0, cam.programme.length, 13).tolist():
        shown = scene(cam, position)
        moved = (edges[:, 0] + 1j * edges[:, 1]) * np.exp(1j * shown.turn) + shown.shift
        points += [lifted(moved, edges[:, 2]), *(np.array([part.start, part.end]) for part in shown.parts)]
    return np.concatenate(points)


def _levels(cam: PlanarCam, wall: PlaneWall) -> tuple[float, float]:
    width = cam.design["width"]
    if "groove_depth" in cam.design.values:
        return width - cam.design["groove_depth"], width
    bottom = 0.0 if wall is cam.walls[0] else width + cam.design["gap"]
    return bottom, bottom + width


@pitch_curves.register
def _planar_pitch(cam: PlanarCam) -> list[Array]:
    contacts = {wall: wall.at(*places(cam)[:2]) for wall in cam.followed}
    return [lifted(w.placed(c.centre, c.motion.x).ravel(), _levels(cam, w)[1]) for w, c in contacts.items()]


@wall_strips.register
def _planar_strips(cam: PlanarCam, part: str, positions: Array) -> list[Array]:
    at = cam.programme.locate(positions)
    return [lifted(w.trace(*at).point, np.array(_levels(cam, w))) for w in cam.walls if part in ("", w.part)]


@scene.register
def _planar_scene(cam: PlanarCam, position: float) -> Scene:
    design, at = cam.design, cam.programme.locate(np.array([position]))
    size = cam.figures.get("max_radius") or design["base_height"] + cam.programme.length / 8
    bar, parts, normals, hubs = size / 14, list[Rod | Slab](), [], []
    for wall in cam.followed:
        contact, guide = wall.at(*at), wall.guide
        centre, point, normal = (complex(value[0, 0]) for value in (contact.centre, contact.point, contact.normal))
        bottom, top = _levels(cam, wall)
        middle, height = (bottom + top) / 2, top - bottom
        normals.append(lifted(point + normal * size * np.array([-0.3, 0.6]), top))
        if design["tip"] == "roller":
            middle = _levels(cam, cam.walls[-1])[1] + bar
            parts += [
                pin(centre, design["roller_radius"], bottom, top),
                pin(centre, design["roller_radius"] / 3, top, middle),
            ]
        elif design["tip"] == "knife":
            back = centre + 3 * bar * (1j if not isinstance(guide, Rocker) else 1j * (guide.pivot - centre) / guide.arm)
            parts.append(Rod(lifted(centre, middle), lifted(back, middle), 0.0, bar))
            centre = back
        else:
            along = cam.along_face(wall, wall.grid)
            foot = point - complex(cam.along_face(wall, contact)[0, 0]) * -1j * normal + normal * bar / 2
            ends = [foot - 1j * normal * reach for reach in (min(along.min(), 0) - bar, max(along.max(), 0) + bar)]
            parts.append(Slab(lifted(ends[0], middle), lifted(ends[1], middle), bar, height))
            centre = foot
        if isinstance(guide, Rocker):
            parts += (
                [Slab(lifted(centre, middle), lifted(guide.pivot, middle), 1.6 * bar, bar)]
                if abs(centre - guide.pivot) > 1e-9
                else []
            )
            parts.append(pin(guide.pivot, bar, bottom, middle + bar))
        else:
            parts.append(Rod(lifted(centre, middle), lifted(centre + 1j * guide.side * size, middle), bar / 1.5))
            hubs.append(lifted(centre, middle))
    if len(hubs) == 2 and design["tip"] == "roller":
        parts.append(Rod(hubs[0], hubs[1], bar / 1.5))
    if cam.sense:
        return Scene(parts, normals, turn=cam.sense * np.radians(position))
    return Scene(parts, normals, shift=-position)
