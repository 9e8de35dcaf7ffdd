"""The snail cam: the follower is lifted, and drops over a lip at the end of the motion."""

from __future__ import annotations

import cmath
import math
from functools import cached_property
from itertools import groupby
from typing import Any

import numpy as np

from ...checks.results import OK, WARNING, Check, Gauge, compared, quantity
from ...design.checked import Design
from ...design.parameters import choice_text
from ...envelope.profiles import Profile, closed_profile
from ...envelope.walls import Wall
from ...errors import DesignError
from ...followers.tips import along_face
from ...geometry.arrays import TURN, Array
from ...geometry.survey import GRID, Span
from ...language import lowered, tr
from ...motion.programme import Kinematics, Programme
from ...views.flat_patterns import Contour, pitch_contour
from ...views.readings import Reading
from ...views.sketches import BASE, Pen
from ...views.subject import places
from ..cam import Kind
from .disc import DiscCam, DiscViews
from .fall import Fall, Landing


class SnailCam(DiscCam):
    """Its programme is the motion as it is given. In the `falling` pieces the follower is still on the lip."""

    def __init__(self, design: Design, programme: Programme) -> None:
        self.drop = float(programme.grid.s[-1, -1] - programme.grid.s[0, 0])
        if self.drop < 1e-3 * programme.s_unit:
            raise DesignError(tr("A snail's lifts must add up to more than 0: that is the height of its drop."))
        super().__init__(design, programme)
        self.fall = fall = Fall(self.walls[0], TURN / design["lobes"])
        lips = fall.period * np.arange(design["lobes"])
        self.programme = programme = programme.recut(programme.edges_with(lips + fall.span))
        self.walls, middles = self._make_walls(), programme.edges[:-1] + programme.widths / 2
        self.falling, self._lips = middles % fall.period < fall.span, lips[(middles // fall.period).astype(int)]

    def motion_at(self, piece: Array, t: Array) -> Kinematics:
        motion, rows = self.programme.at(piece, t), self.falling[piece]
        if rows.any():
            x = np.clip(motion.x[rows] - self._lips[piece[rows], None], 0, self.fall.span)
            s, motion.velocity[rows] = self.fall.riding(x)
            motion.s[rows] = np.where(np.isfinite(s), s, self.fall.release)
        return motion

    def _make_profile(self, wall: Wall) -> Profile:
        step, firsts = self.fall.step(), np.flatnonzero(self.programme.fresh).tolist()
        bridges = {first: [edge.turned(-self.sense * self._lips[first]) for edge in step] for first in firsts}
        skipped = () if self.tip.is_flat else np.flatnonzero(self.falling).tolist()
        return closed_profile(wall, self.design["tolerance"], self.is_undercut(wall), bridges, skipped)

    @property
    def _flies(self) -> bool:
        return bool(self.forces and self.forces.mass and self.forces.rate)

    @cached_property
    def _landing(self) -> Landing | None:
        return self.fall.landing(self.forces) if self.forces and self._flies else None

    @property
    def remark(self) -> str:
        way = lowered(choice_text(self.design["rotation"]))
        if not self.fall.span:
            return tr("It turns {way} only, and the fall is sudden.", way=way)
        return tr(
            "It turns {way} only, and the fall takes {span}.",
            way=way,
            span=quantity(math.degrees(self.fall.span), "deg"),
        )

    def _material_checks(self) -> list[Check]:
        period, span = math.degrees(self.fall.period), math.degrees(self.fall.span)
        if self._flies and not self._landing:
            advice = tr(
                "The follower is still in the air when the next lip comes. Use a stronger spring or a lower speed."
            )
            fall = Check("fall", WARNING, math.inf, period, "deg", tr("The follower does not land"), advice)
        else:
            span = math.degrees(self._landing.angle) if self._landing else span
            limit = self._latest_landing()
            advice = tr("Until then it misses its motion. Use a stronger spring, a lighter follower or a lower speed.")
            label = compared(tr("The follower lands at"), span, limit, "deg", span > limit)
            fall = Check("fall", WARNING if span > limit else OK, span, limit, "deg", label, advice, span)
        way = lowered(choice_text(self.design["rotation"]))
        label = tr("Turns {way} only: backwards the step strikes the follower", way=way)
        return [*super()._material_checks(), fall, Check("one_way", OK, 0.0, 0.0, "", label, "")]

    def _latest_landing(self) -> float:
        """The cam angle at which the motion has risen by a twentieth of the drop since the slow fall's end."""
        level, slow = self.fall.bottom + self.drop / 20, math.degrees(self.fall.span)
        risen = Gauge(self.programme, lambda motion: motion.s).ranges(level)
        return next((max(start, slow) for start, end in risen if end > slow), math.degrees(self.fall.period))

    def _figures(self) -> dict[str, Any]:
        fall, unit, figures = self.fall, self.programme.s_unit, super()._figures()
        figures |= {"drop_height": self.drop / unit, "fall_span": math.degrees(fall.span)}
        figures["free_fall"] = round((fall.release - fall.bottom) / unit, 4)
        if self.forces and self._landing:
            angle, speed = self._landing
            figures |= {"landing_angle": math.degrees(angle), "impact_speed": speed * self.forces.rate / unit}
        if self.tip.is_flat:  # whose face must reach as far as the lip slides
            ends = np.flatnonzero(self.falling)[-1:], np.ones(1)
            used = np.r_[
                along_face(self.walls[0], self.walls[0].touch(self.motion_at(*ends)))[0],
                along_face(self.walls[0], self.walls[0].grid).ravel(),
            ]
            figures["face_width"] = max(figures["face_width"], float(np.ptp(used)))
        elif radius := self.walls[0].radius:
            figures["max_cutter_radius"] = min(figures["max_cutter_radius"], radius)
            if "face_width" in figures:  # the lip goes round a shoe too
                contact = self.walls[0].touch(self.motion_at(np.arange(self.programme.count), GRID))
                figures["face_width"] = 2 * radius * math.sin(min(np.ptp(contact.pressure_angle), math.pi) / 2)
        return figures


class SnailViews(DiscViews[SnailCam]):
    @classmethod
    def sketch_plates(cls, pen: Pen, centre: complex) -> None:
        pen.shape([centre + cmath.rect(BASE + 18 * (k / 72) ** 2, math.radians(115 - 5 * k)) for k in range(73)])

    def sketched_profiles(self) -> list[Array]:
        return [self.cam.walls[0].trace(*places(self.cam)[:2]).point[~self.cam.falling | self.cam.tip.is_flat].ravel()]

    def readings(self, piece: Array, t: Array) -> list[Reading]:
        """In the fall only places count. Its rates have no bound."""
        falling = self.cam.falling[piece, None]
        return [
            r
            if r.key in ("displacement", "pitch", "profile", "normal")
            else r._replace(values=np.where(falling, np.nan, r.values))
            for r in super().readings(piece, t)
        ]

    def pitch_contours(self) -> list[Contour]:
        cam, wall = self.cam, self.cam.walls[0]
        runs = [
            [Span(piece, 0.0, 1.0) for piece in run]
            for falls, run in groupby(range(cam.programme.count), lambda n: cam.falling[n])
            if not falls
        ]
        return [pitch_contour(cam, wall, False, spans) for spans in runs if cam.design["tip"] == "roller"]


KIND = Kind(SnailCam, SnailViews)
