"""The linear cam: a plate that slides towards -X under its follower."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ...checks.results import ERROR, Check, wall_check
from ...design.checked import Design
from ...design.declaration import Values
from ...design.traits import tip_radius
from ...envelope.profiles import Profile, slot_profile, wall_strands, whole_spans
from ...envelope.walls import Wall
from ...errors import DesignError
from ...followers.table import follower_in
from ...followers.tips import TIPS
from ...geometry.arrays import Array
from ...geometry.curves import Line, rectangle, reversed_edges, sampled
from ...geometry.plates import Groove, Plate, Stack
from ...language import tr, translatable
from ...motion.programme import Programme, programme_of
from ...views.dimensions import edge_datums, origin_sizes, overall_sizes, profile_note, size_text, x_axis
from ...views.graphics import words
from ...views.placing import Placer
from ...views.sketches import ROLLER, Pen
from ..cam import Cam, Kind
from .plate_cam import PlanarCam
from .views import PlanarViews


class LinearCam(PlanarCam):
    remedy = translatable("Use less lift")

    def __init__(self, design: Design, programme: Programme) -> None:
        super().__init__(design, programme)
        if design["tip"] == "flat":
            raise DesignError(tr("tip is 'flat', but a flat face would only ride on a linear cam's highest point."))
        level = design["base_height"] + tip_radius(design.values)
        self.design = self.design.filled(
            pivot_height=lambda: level + design["arm_length"] * math.sin(programme.stroke / 2)
        )
        guide, grooved = self.follower.on_plate(self.design, programme), design["groove"]
        self._sides = self._wall(guide, "lower wall" if grooved else ""), self._wall(guide, "upper wall", outer=True)
        self.walls = self._sides if grooved else self._sides[:1]

    @classmethod
    def synthesised(cls, design: Design, programme: Programme | None) -> Cam:
        return cls(design, programme or programme_of(design))

    @cached_property
    def _profile(self) -> Profile:
        lower, upper = self._sides
        if not lower.radius:
            return Profile(wall_strands(lower, whole_spans(lower)), self.design["tolerance"], None)
        return slot_profile(lower, upper, self.design["tolerance"])

    def profile(self, wall: Wall) -> Profile:
        return self._profile

    def _borders(self) -> list[Array]:
        if self.design["groove"]:
            return super()._borders()
        strands = [strand for strand in self._profile.strands if strand.wall is self.walls[0]]
        if not strands:
            return []
        top = np.r_[Profile(strands, 0.0, None).points()[:-1], strands[-1].points(np.ones(1))]
        return [np.r_[top, top[-1].real, top[0].real, top[0]]]

    def _material_checks(self) -> list[Check]:
        design = self.design
        if not design["groove"]:
            return []
        rim = design["base_height"] - design["clearance"] / 2
        return [
            wall_check("rim", tr("Rim"), rim, design["min_wall"], tr("Enlarge the base height.")),
            self._floor_check(),
        ]

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        design, groove = self.design, None
        if design["groove"]:
            slot = reversed_edges(self._profile.edges)
            points, rim = sampled(slot), max(design["roller_radius"], design["min_wall"])
            low = complex(math.floor(points.real.min() - rim + 1e-3), 0)
            high = complex(*(math.ceil(extent.max() + rim - 1e-3) for extent in (points.real, points.imag)))
            outline, groove = rectangle(low, high), Groove(slot, None, design["groove_depth"])
        else:
            top = reversed_edges(self._profile.open_edges(self.walls[0]))
            left, right = top[-1].end, top[0].start
            outline = (Line(left, left.real), Line(left.real, right.real), Line(right.real, right), *top)
        return (Stack((Plate("cam", outline, 0.0, design["width"], groove),), nested=self.status != ERROR),)


class LinearViews(PlanarViews[LinearCam]):
    @classmethod
    def sketch(cls, pen: Pen, values: Values) -> None:
        shares = {x: min(max((x - 130) / 80, 0), 1) for x in range(80, 262, 4)}
        edge = [complex(x, 50 + 12 * (1 - math.cos(math.pi * share))) for x, share in shares.items()]
        if values["groove"]:
            pen.shape([80 + 20j, 260 + 20j, 260 + 98j, 80 + 98j])
            pen.line(*edge)
            pen.line(*(point + 2j * ROLLER for point in edge))
        else:
            pen.shape([*edge, 260 + 20j, 80 + 20j])
        follower_in(values).sketch_on_plate(pen, TIPS.get(values["tip"], TIPS["roller"]).sketch(pen, 104 + 50j, 1j))
        pen.arrow(88 + 104j, 88 + 128j)
        pen.text(82 + 116j, translatable("Lift"), "right")
        pen.dimension(72 + 20j, 72 + 50j, "base_height", 67 + 35j, "right")
        pen.arrow(170 + 10j, 120 + 10j)
        pen.text(176 + 10j, translatable("Travel"), "left")

    def mark_plan(self, placer: Placer, plate: int) -> None:
        design, scale, (lower, _) = self.cam.design, placer.scale, self.wall_in_plan(0)
        top, tail = placer.high.imag * scale + 6, (placer.low + placer.high).real / 2 * scale + 12
        placer.line(0j, 1j * top)
        placer.tag("Zero", words("0", 4), [(1j * top, 1j)])
        placer.line(complex(tail, top), complex(tail - 24, top))
        placer.arrow_head(complex(tail - 24, top), -1)
        x_axis(placer)
        edge_datums(placer, design)
        origin_sizes(placer)
        lowest, highest = lower[np.argmin(lower.imag.round(9))], lower[np.argmax(lower.imag.round(9))]
        for point in (lowest, *[highest] * (not design["groove"])):  # from the zero line, which carries both sizes
            if abs(point.real) > 1e-3:
                placer.line(1j * point.imag * scale, point * scale)
        aside = 2e-3 / scale
        placer.length("BaseHeight", aside, aside + 1j * lowest.imag, f"({size_text(lowest.imag)})")
        overall_sizes(placer, placer.high.real if design["groove"] else 2 * aside)
        profile_note(placer, design, *self.wall_in_plan(-1))


KIND = Kind(LinearCam, LinearViews)
