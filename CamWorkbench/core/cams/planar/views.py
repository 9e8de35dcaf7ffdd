"""How the planar cams are shown."""

from __future__ import annotations

from typing import TypeVar

import numpy as np

from ...followers.tips import Room
from ...geometry.arrays import Array, lifted
from ...views.base import Views
from ...views.flat_patterns import Contour, pitch_contour
from ...views.readings import Reading, wall_readings
from ...views.scenes import Rod, Scene, Slab
from ...views.subject import places
from .plate_cam import PlanarCam

P = TypeVar("P", bound=PlanarCam)


class PlanarViews(Views[P]):
    def geometry_readings(self, piece: Array, t: Array) -> list[Reading]:
        motion = self.cam.motion_at(piece, t)
        found = wall_readings(self.cam.walls, self.cam.followed, lambda wall: wall.touch(motion))
        return [reading for reading in found if reading.key != "pitch" or self.cam.design["tip"] == "roller"]

    def pitch_curves(self) -> list[Array]:
        contacts = {wall: wall.touch(self.cam.motion_at(*places(self.cam)[:2])) for wall in self.cam.followed}
        return [lifted(w.placed(c.centre, c.motion.x).ravel(), self.cam.levels(w)[1]) for w, c in contacts.items()]

    def pitch_contours(self) -> list[Contour]:
        cam = self.cam
        return [
            pitch_contour(cam, wall, cam.programme.cyclic) for wall in cam.followed if cam.design["tip"] == "roller"
        ]

    def wall_strips(self, part: str, positions: Array) -> list[Array]:
        at = self.cam.programme.locate(positions)
        return [
            lifted(w.trace(*at).point, np.array(self.cam.levels(w))) for w in self.cam.walls if part in ("", w.part)
        ]

    def yoke(self, starts: list[Array], size: float) -> list[Rod | Slab]:
        """What joins the two tips, whose stems begin at these points."""
        return self.cam.follower.yoke(starts, size) if self.cam.design["tip"] == "roller" else []

    def scene(self, position: float) -> Scene:
        cam, at = self.cam, self.cam.programme.locate(np.array([position]))
        size = cam.figures.get("max_radius") or cam.design["base_height"] + cam.programme.length / 8
        parts, normals, starts = list[Rod | Slab](), [], []
        for wall in cam.tips:
            contact, room = wall.touch(cam.motion_at(*at)), Room(*cam.levels(wall), cam.levels(cam.walls[-1])[1], size)
            tip, start = cam.tip.parts(cam.design, wall, contact, room)
            parts += tip + cam.follower.stem(wall.guide, start, room.bottom, size)
            normals.append(lifted(contact.point[0] + contact.normal[0] * size * np.array([-0.3, 0.6]), room.top))
            starts.append(start)
        parts += self.yoke(starts, size) if len(starts) == 2 else []
        if cam.output:
            parts += cam.output.parts(float(contact.motion.s[0, 0]), float(starts[0][2]), size)
        if cam.sense:
            return Scene(parts, normals, turn=cam.sense * (np.radians(position) + cam.programme.phase))
        return Scene(parts, normals, shift=-position)
