"""The globoidal cam: an hourglass that swings an arm, or with `stops` indexes a turret."""

from __future__ import annotations

import cmath
import math
from collections.abc import Collection
from dataclasses import replace
from typing import Any

import numpy as np

from ...checks.results import Check, Gauge, Rule, quantity
from ...design.checked import Design
from ...design.declaration import Values
from ...design.units import length
from ...envelope.carriers import Carrier
from ...envelope.tracks import Track
from ...errors import DesignError
from ...geometry.arrays import TURN, Array
from ...geometry.blanks import Blank, Hourglass
from ...geometry.vectors import Vec
from ...motion.programme import Programme
from ...views.sketches import Pen
from ..cam import Cam, Kind
from .track_cam import SpatialCam, share_rule
from .views import AXIS, BOTTOM, RADIUS, TOP, SpatialViews, sketch_roller


def _turret(blank: Hourglass, start: float) -> Carrier:
    pivot = Vec(blank.distance, 0.0, blank.length / 2)

    def axis(s: Any) -> tuple[Vec, Vec]:
        outward = Vec(np.cos(start + s), 0.0, -np.sin(start + s))
        return pivot - outward * blank.tube(0), outward

    return Carrier(axis, spin=Vec(0.0, 1.0, 0.0), pivot=pivot, arm=blank.tube(0))


class GloboidalCam(SpatialCam):
    name = "globoidal"
    only_follower = "oscillating"

    @classmethod
    def synthesised(cls, design: Design, programme: Programme | None) -> Cam:
        if design["stops"] and cls is GloboidalCam:
            return Indexer.synthesised(design, programme)
        return super().synthesised(design, programme)

    @classmethod
    def _radii_to_try(cls, design: Design) -> Array:
        depth, room = design["groove_depth"], design.get("pivot_distance", 0) - design["length"] / 2
        return np.linspace(1.05 * depth, max(room, 2 * depth), 24)

    def _blank(self) -> Blank:
        self.hourglass = blank = Hourglass(*(self.design[key] for key in ("radius", "length", "pivot_distance")))
        if blank.tube(0) <= 0.505 * blank.length:
            raise DesignError(
                f"pivot_distance {length(blank.distance)} must exceed radius by more than half the length, "
                f"{length(blank.length / 2)}, or the hollow does not reach the cam's ends."
            )
        return blank

    def _arm(self, blank: Blank) -> float:
        return float(self.hourglass.tube(0))

    def _carrier(self, blank: Blank, swing: float) -> Carrier:
        return _turret(self.hourglass, -swing / 2)

    def _own_track(self, track: Track) -> Track:
        """In a hollow the rim of the roller's end reaches deeper than its middle."""
        arm, end_radius = self.hourglass.tube(0), track.flanks.radius - track.depth * math.tan(track.flanks.taper)
        return replace(track, floor=arm - math.hypot(arm + track.depth, end_radius))

    def _refuse_impossible_sizes(self) -> None:
        super()._refuse_impossible_sizes()
        if not self.track.index and self.programme.stroke + self.track.walls[1].ahead > 3:
            raise DesignError("The lift swings the arm round to the far side of its pivot. For a turret set stops.")


class Indexer(GloboidalCam):
    rib_advice = "Use smaller rollers, fewer stops or a larger turret."

    def _carrier(self, blank: Blank, swing: float) -> Carrier:
        return super()._carrier(blank, TURN / self.design["stops"])

    def _own_track(self, track: Track) -> Track:
        blank, flanks = self.hourglass, track.flanks
        half = math.asin(min((flanks.radius + flanks.clearance) / math.cos(flanks.taper) / blank.tube(0), 1))
        clear = blank.ends(0)[1] + 1.15 * half + 0.03
        if clear >= math.radians(88):
            raise DesignError(
                "length is too great for the turret: its rollers would never come clear of the cam's ends."
            )
        way = -flanks.sense * (1 if self.design["hand"] == "right" else -1)
        return replace(super()._own_track(track), index=TURN / self.design["stops"], way=way, clear=clear)

    def _contact_rules(self) -> list[Rule]:
        advice = "A roller leaves its wall before the next is fully on. Lengthen the cam, or use more stops."
        return [share_rule("hand_over", "Hand-over: contact", Gauge(self.track, lambda s: -s.hand_over), 1, advice)]

    def _end_checks(self) -> list[Check]:
        return []  # its thread runs out at both ends


class GloboidalViews(SpatialViews):
    level = radius_level = 68

    @classmethod
    def side(cls, z: float) -> float:
        return RADIUS + 66 - math.sqrt(72**2 - (z - (BOTTOM + TOP) / 2) ** 2)

    @classmethod
    def sketch_follower(cls, pen: Pen, values: Values, centre: complex) -> None:
        pivot = centre + 72
        for angle in (-0.5, 0, 0.5) if values["stops"] else (0, -0.38) if values["rib"] else (0,):
            sketch_roller(pen, pivot - cmath.rect(72, angle), cmath.rect(1, angle))
            pen.bar(pivot - cmath.rect(69, angle), pivot)
        pen.pivot(pivot)
        pen.dimension(AXIS + 4j, pivot.real + 4j, "pivot_distance", complex(pivot.real + 52, 13), "right")
        pen.line(pivot, pivot.real + 20j, dashed=True)

    def sizes(self, dimensioned: Collection[str]) -> list[tuple[str, str]]:
        design = self.cam.design
        throat, hollow = (
            quantity(x, "mm", 6) for x in (2 * design["radius"], design["pivot_distance"] - design["radius"])
        )
        return [("Blank", f"⌀{throat} at half its length, hollowed to R{hollow}")]


KIND = Kind(GloboidalCam, GloboidalViews)
