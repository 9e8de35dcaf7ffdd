"""What globoidal and barrel indexers share: ribs that pass the turret's rollers on."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from functools import cached_property
from itertools import product
from typing import Any, ClassVar

import numpy as np

from ...checks.results import Check, Gauge, Rule, Source, quantity
from ...checks.rules import share_rule
from ...checks.thin_metal import Spot
from ...design.checked import Design
from ...envelope.ribs import rib_thickness
from ...envelope.threads import RELIEF, Stretches, Thread
from ...envelope.tracks import Flank, Track
from ...errors import DesignError
from ...geometry.arrays import TURN, Array, runs_of
from ...geometry.blanks import Blank
from ...geometry.frames import Frame
from ...geometry.vectors import Vec
from ...language import tr, translatable
from ...motion.programme import Programme
from ...views.dimensions import size_text
from ...views.scenes import Rod
from ..bosses import boss_spots
from ..cam import Cam
from ..spatial.track_cam import SpatialCam
from ..spatial.views import SpatialViews, developed, roller_part
from .turrets import refuse_no_stops, roller_count, roller_pitch, with_turret


class ThreadedIndexer(SpatialCam):
    only_follower = "oscillating"
    rib_advice = translatable("Use smaller rollers, fewer of them or a larger turret.")
    lean: ClassVar[bool]  # whether the rollers' travel turns away from the cam's axis as they leave the middle
    track: Thread

    @classmethod
    def synthesised(cls, design: Design, programme: Programme | None) -> Cam:
        refuse_no_stops(design)
        return super().synthesised(design, programme)

    def _settle_rollers(self, blank: Blank) -> float:
        arm, self.rib = self._arm(blank), True
        self.design = design = with_turret(self.design, arm, 1)
        self.design = design.filled(pivot_distance=lambda: arm * math.cos(roller_pitch(design) / 2))
        if roller_count(design) < 3:
            raise DesignError(
                tr("With fewer than 3 rollers, none faces the cam in a dwell. Use more rollers_per_stop.")
            )
        return 0.0

    def _own_track(self, track: Track) -> Track:
        design, flanks = self.design, track.flanks
        return Thread(
            track.programme,
            flanks,
            (Flank("lower wall", -1), Flank("upper wall", 1)),
            track.depth,
            track.floor,
            track.phase,
            way=-flanks.sense * (1 if design["hand"] == "right" else -1),
            pitch=roller_pitch(design),
            starts=design["rollers_per_stop"] * design["lobes"],
            land=max(1.05 * design["min_wall"], flanks.radius / 3),
            lean=self.lean,
        )

    @property
    def end_radius(self) -> float:
        """Of the core, round which the rollers pass."""
        thread = self.track
        return thread.neck if len(thread.meridian()) > 4 else min(super().end_radius, thread.rim)

    @cached_property
    def _gauged(self) -> Source:
        return Stretches(self.track)

    def _contact_rules(self) -> list[Rule]:
        advice = tr("A roller leaves its wall before the next is fully on. Lengthen the cam, or use more rollers.")
        gauge = Gauge(self._gauged, lambda state: -state.hand_over - (state.hand_over >= 1))
        return [share_rule("hand_over", tr("Hand-over: contact"), gauge, 1, advice)]

    def _end_checks(self) -> list[Check]:
        return []  # its ribs keep their distance

    def _rib_thickness(self) -> float:
        return min(rib_thickness(self.track, *rib[:: self.track.way]) for rib in self.track.ribs)

    def _spots(self) -> list[Spot]:
        thread, blank = self.track, self.track.flanks.blank
        edge = Gauge(self._gauged, lambda state: -state.edge)
        spots = [
            Spot(tr("the rib's crest"), edge=-math.degrees(edge.peak), at=edge.at),
            Spot(tr("the core"), 2 * thread.neck),
        ]
        for rib, height in product(thread.ribs, (0.0, thread.floor)):
            sides = [point.array() for point, _ in thread.loop(rib, height)]
            for before, after in zip(sides, [*sides[1:], sides[0]], strict=True):
                one, other = before[-2] - before[-1], after[1] - after[0]
                if thread.spare(Vec(*after[0])) > 0:
                    cosine = one @ other / np.linalg.norm(one) / np.linalg.norm(other)
                    spots.append(Spot(tr("the rib's end"), edge=math.degrees(math.acos(cosine))))
            for wall, points in zip(rib, sides[::2], strict=True):  # an end face cuts it thin if the motion turns back
                left = thread.half_length - wall.side * (points[:, 2] - blank.length / 2)
                spots.append(Spot(tr("the rib at the blank's end"), max(float(left.min()), 0.0)))
        return [*spots, *boss_spots(self.design, math.inf)]

    def _figures(self) -> dict[str, Any]:
        thread = self.track
        crests = (thread.sampled(wall, 0.0, 200)[0].radius.max() for wall in thread.cut_walls)
        whole = thread.flanks.blank.point(thread.limits(0.0)[1], 0.0)[0]
        return super()._figures() | {"max_radius": max(float(min(max(crests), whole)), self.end_radius)}

    def roller_places(self, s: Any) -> list[Any]:
        """The carrier's displacement for each roller, starting with the first to cross the middle."""
        travel, thread = s - self.programme.grid.s[0, 0], self.track
        return [thread.way * (travel + (number - 0.5) * thread.pitch) for number in range(roller_count(self.design))]

    def frames(self, s: Array) -> dict[str, Frame]:
        return super().frames(self.roller_places(s)[0])

    def _rollers(self, s: float, stud: float) -> Iterator[Rod]:
        """Each with a stud, which ends so many of its radii outside the blank."""
        radius = self.track.flanks.radius
        for place in self.roller_places(s):
            origin, axis = (vector.array() for vector in self.track.flanks.carrier.axis(place))
            yield from (roller_part(self.track, place), Rod(origin, origin + stud * radius * axis, radius / 2))


class ThreadViews(SpatialViews):
    cam: ThreadedIndexer

    @property
    def rollers(self) -> tuple[Flank, ...]:
        return (Flank("", 0),)  # whichever is nearest the middle

    @property
    def pitched(self) -> tuple[Flank, ...]:
        return self.cam.track.cut_walls

    def pitch_curves(self) -> list[Array]:
        thread = self.cam.track
        return [
            thread.centre(w, *thread.places(thread.spans_of(w), 300))[0].array().reshape(-1, 3) for w in self.pitched
        ]

    def _strips(self, wall: Flank, x: Array) -> list[Array]:
        """Each stretch of these values of x that is on the cam."""
        thread = self.cam.track
        start, end = thread.extent_of(wall)
        x = x[(x >= start - 1e-9) & (x <= end + 1e-9)]
        points = thread.line(wall, *thread.locate(x), (thread.floor, 0.0), np.arange(2))[0] if len(x) > 1 else None
        return runs_of(points.array()[:, 0], thread.spare(points)[:, 0].max(axis=-1) >= 0) if points else []

    def wall_strips(self, part: str, positions: Array) -> list[Array]:
        thread = self.cam.track
        turns = [
            (wall, range(math.floor(a / TURN), math.ceil(b / TURN)))
            for wall in thread.cut_walls
            for a, b in [thread.extent_of(wall)]
        ]
        return [
            strip
            for wall, own in turns
            for turn in own
            for strip in self._strips(wall, np.radians(positions) + TURN * turn)
        ]

    def follower_parts(self, s: float) -> list[Rod]:
        return self.cam.turret(s).parts

    def _on_blank(self, point: Vec, angle: Array) -> Array:
        return np.where(self.cam.track.spare(point) >= 0, developed(self.cam, angle, point.z), np.nan).ravel()

    def developed_wall(self, wall: Flank) -> Array:
        return self._on_blank(*self.cam.track.sampled(wall, 0.0, 500))

    def developed_ends(self) -> list[Array]:
        thread, share = self.cam.track, np.linspace(0, 1, 40)[None]
        return [
            self._on_blank(*thread.blunt_end(rib, end, share, (0.0, 0.0), np.zeros(1)))
            for rib in thread.ribs
            for end in (0, 1)
        ]

    def depth_note(self) -> list[str]:
        return [tr("Rib's height {floor}", floor=size_text(-self.cam.track.floor))]

    def sizes(self, dimensioned: Collection[str]) -> list[tuple[str, str]]:
        thread = self.cam.track
        back, over = quantity(RELIEF * thread.flanks.radius, "mm"), quantity(math.degrees(thread.lead), "deg")
        turned = f"⌀{quantity(2 * thread.rim, 'mm', 5)}" * (self.cam.figures["max_radius"] > thread.rim - 1e-6)
        neck = quantity(thread.flanks.blank.length / 2 - thread.half_length, "mm", 4)
        return [
            *super().sizes(dimensioned),
            (tr("Turned down to"), turned),
            (
                tr("Necks"),
                tr("⌀{neck}, {length} long", neck=quantity(2 * thread.neck, "mm", 5), length=neck)
                * (len(thread.meridian()) > 4),
            ),
            (tr("Rib's ends"), tr("Blunt. Each wall falls back by {back} over its last {over}", back=back, over=over)),
        ]
