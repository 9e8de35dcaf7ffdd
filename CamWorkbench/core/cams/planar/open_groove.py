"""A groove with two round ends, over part of a turn or as a spiral. As deep as the plate is wide, it is a slot."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ...checks.results import Check, Rule
from ...checks.rules import turns_rule
from ...checks.thin_metal import Spot
from ...envelope.profiles import Profile, slot_profile
from ...envelope.walls import Wall
from ...errors import GeometryError
from ...geometry.arrays import Array, lifted
from ...geometry.curves import Outline, circle, reversed_edges
from ...geometry.plates import Groove, Plate, Stack
from ...language import tr
from ..bosses import stacked
from ..cam import Kind
from .groove import GrooveCam, GrooveViews


class OpenGroove(GrooveCam):
    @property
    def is_through(self) -> bool:
        return bool(self.design["groove_depth"] == self.design["width"])

    @cached_property
    def _turn_rules(self) -> list[Rule]:
        wall = self.walls[0]

        def centres(x: Array) -> Array:
            contact = wall.at(*self.programme.locate(x))
            return lifted(wall.placed(contact.centre, contact.motion.x)[:, 0], 0.0)

        return turns_rule(self.programme, centres, wall.radius, self.design["min_wall"])

    @property
    def _overlaps(self) -> bool:
        return any(rule.gauge.peak >= rule.fatal for rule in self._turn_rules)

    @cached_property
    def _slot(self) -> Profile:
        if self._overlaps:
            raise GeometryError(tr("The track runs into itself, so it has no solid."))
        left, right = sorted(self.walls, key=lambda wall: -wall.hand)
        return slot_profile(left, right, self.design["tolerance"])

    def profile(self, wall: Wall) -> Profile:
        return self._slot

    def outline(self, wall: Wall) -> Outline:
        return reversed_edges(self._slot.edges)

    def _finished(self, check: Check, wall: Wall) -> Check:
        return check if self._overlaps else super()._finished(check, wall)

    def _material_rules(self) -> list[Rule]:
        return [*super()._material_rules(), *self._turn_rules]

    def _material_checks(self) -> list[Check]:
        return [check for check in super()._material_checks() if not (check.id == "floor" and self.is_through)]

    def _spots(self) -> list[Spot]:
        thin_rib = any(rule.excess() > 0 for rule in self._turn_rules)  # which has its own warning
        return [spot for spot in super()._spots() if not (thin_rib and spot.at is not None and spot.edge == 180)]

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        design, slot = self.design, self.outline(self.walls[0])
        groove = None if self.is_through else Groove(slot, None, design["groove_depth"])
        plate = Plate("cam", circle(design["outer_radius"]), 0.0, design["width"], groove)
        stack = stacked(
            self, self.bore, [plate], self.smallest(self.walls[0]) if self.is_through else design["outer_radius"]
        )
        return (
            replace(stack, holes=(*stack.holes, slot), nested=stack.nested and not design["hub_diameter"])
            if self.is_through
            else stack,
        )


class OpenGrooveViews(GrooveViews):
    cam: OpenGroove
    rearranging = ("open_track",)

    def __init__(self, cam: OpenGroove) -> None:
        super().__init__(cam)
        self.slotted = cam.is_through

    def sketched_profiles(self) -> list[Array]:
        inner, outer = super().sketched_profiles()
        return [np.r_[inner, outer[::-1]]]

    def cutting_cautions(self) -> list[str]:
        return [] if self.slotted else super().cutting_cautions()


KIND = Kind(OpenGroove, OpenGrooveViews)
