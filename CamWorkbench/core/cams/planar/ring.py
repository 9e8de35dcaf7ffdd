"""The ring cam, whose follower runs inside the profile. The ring pushes it inwards, and its spring outwards."""

from __future__ import annotations

import cmath
import math
from functools import cached_property
from typing import Any

from ...checks.results import ERROR, Check, Rule
from ...checks.rules import fixed_wall_rule
from ...design.checked import Design
from ...design.declaration import Values
from ...design.traits import tip_radius
from ...design.units import length
from ...errors import DesignError
from ...followers.tips import TIPS, PlaneWall
from ...geometry.curves import circle
from ...geometry.plates import Groove, Plate, Stack
from ...language import tr, translatable
from ...motion.programme import Programme
from ...views.dimensions import size_text
from ...views.placing import Placer
from ...views.sketches import BASE, ROLLER, Fill, Pen, arc
from ..bosses import stacked
from ..cam import Kind
from .disc import DiscCam, DiscViews, sketched_lobe


class RingCam(DiscCam):
    def __init__(self, design: Design, programme: Programme) -> None:
        if design["tip"] == "flat":
            raise DesignError(
                tr("tip is 'flat', but a flat face cannot touch the inside of a ring except with its ends.")
            )
        if design["base_radius"] <= tip_radius(design.values):
            raise DesignError(
                tr(
                    "The follower's tip does not fit into a base_radius of {base_radius}.",
                    base_radius=length(design["base_radius"]),
                )
            )
        held = design["bore"] or design["hub_diameter"]
        design = design.filled(base_thickness=lambda: design["width"] / 2 if held else 0.0)
        if held and not design["base_thickness"]:
            raise DesignError(tr("A bore or hub needs a base behind the ring: base_thickness is 0."))
        super().__init__(design, programme)

    def _make_walls(self) -> tuple[PlaneWall, ...]:
        wall = self._wall(self.guide, outer=True)
        self._settle_rim(wall)
        return (wall,)

    @property
    def _has_pivot_beside(self) -> bool:
        return False  # the arm works above the ring

    @property
    def extent(self) -> tuple[float, float]:
        low, high = super().extent
        return low - self.design["base_thickness"], high

    def _material_rules(self) -> list[Rule]:
        if not self.bore:
            return []
        design, advice = (
            self.design,
            tr("At zero the bore is wider than the ring. {remedy}, or use a smaller bore.", remedy=tr(self.remedy)),
        )
        wall = design["base_radius"] - self.bore.reach
        return [fixed_wall_rule("bore", tr("Base beside the bore"), self.programme, wall, design["min_wall"], advice)]

    def _figures(self) -> dict[str, Any]:
        """What limits a ring's roller is the room inside, and not the pitch curve."""
        return {name: value for name, value in super()._figures().items() if name != "max_roller_radius"}

    def _material_checks(self) -> list[Check]:
        return [*super()._material_checks(), self._rim_check()]

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        design, inside = self.design, self.outline(self.walls[0])
        rim, width, base = circle(design["outer_radius"]), design["width"], design["base_thickness"]
        if not base:
            return (Stack((Plate("cam", rim, 0.0, width),), (inside,), self.status != ERROR),)
        # Never nested, since the bore opens into the pocket.
        return (stacked(self, self.bore, [Plate("cam", rim, -base, width, Groove(inside, None, width))], 0.0),)


class RingViews(DiscViews[RingCam]):
    label_indent = 56

    def __init__(self, cam: RingCam) -> None:
        super().__init__(cam)
        self.slotted = not cam.design["base_thickness"]

    @classmethod
    def sketch(cls, pen: Pen, values: Values) -> None:
        centre, inner = complex(125, 66), BASE + 2 * ROLLER
        pen.shape(arc(centre - 6, 60))
        pen.shape(sketched_lobe(centre, inner - 6, 180), Fill.HOLE)
        pen.line(*arc(centre, inner - 6), dashed=True)
        pen.pivot(centre)
        pen.arrow(*arc(centre, 14, *((20, 170) if values["rotation"] == "ccw" else (170, 20))))
        pen.arrow(centre, centre + cmath.rect(inner - 6, math.radians(225)))
        pen.line(centre + cmath.rect(inner - 6, math.radians(225)), centre - 54 - 54j, dashed=True)
        pen.name(centre - 56 - 56j, "base_radius", "right")
        pen.axes()
        start = TIPS.get(values["tip"], TIPS["roller"]).sketch(pen, centre + 1j * (inner - 6), -1j)
        end = centre + (130 if "pivot_distance" in values else 72j)
        pen.bar(start, end)
        if "pivot_distance" in values:
            pen.pivot(end)
            pen.dimension(centre.real + 4j, end.real + 4j, "pivot_distance", end.real - 35 + 12j)
        pen.arrow(centre + 14 + 52j, centre + 14 + 72j)
        pen.text(centre + 20 + 66j, translatable("Lift"), "left")

    @property
    def sectioned(self) -> bool:
        return True

    def cutting_cautions(self) -> list[str]:
        depth = length(self.cam.design["width"])
        return (
            []
            if self.slotted
            else [tr("The layer PROFILE bounds a pocket {depth} deep. It is not to be cut through.", depth=depth)]
        )

    def mark_side(self, placer: Placer) -> None:
        if base := self.cam.design["base_thickness"]:
            placer.length("BaseThickness", -base + 1e-3j, 1e-3j, size_text(base))
        super().mark_side(placer)


KIND = Kind(RingCam, RingViews)
