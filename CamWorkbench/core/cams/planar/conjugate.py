"""The conjugate cam: two discs that drive one follower both ways."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from ...envelope.walls import Wall
from ...errors import DesignError
from ...followers.tips import PlaneWall
from ...geometry.curves import circle
from ...geometry.plates import Plate, Stack
from ...views.sketches import BASE, Pen
from ..cam import Kind
from .disc import DiscCam, DiscViews, sketched_lobe


class ConjugateCam(DiscCam):
    def _make_walls(self) -> tuple[PlaneWall, ...]:
        if self.design["tip"] == "knife":
            raise DesignError("tip is 'knife', but a conjugate cam needs rollers or flat faces to carry its preload.")
        if self.design["spacer_diameter"] and self.design["gap"] < 0.01:
            raise DesignError("spacer_diameter needs a gap of at least 0.01 mm to fill.")
        self.design, counter = self.follower.counter(self.design, self.programme)
        return self._wall(self.guide, "main disc"), self._wall(counter, "counter disc")

    def levels(self, wall: Wall) -> tuple[float, float]:
        bottom = 0.0 if wall is self.walls[0] else self.design["width"] + self.design["gap"]
        return bottom, bottom + self.design["width"]

    def _figures(self) -> dict[str, Any]:
        return super()._figures() | {"counter_base_radius": self.smallest(self.walls[1])}

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        width, gap, spacer = (self.design[key] for key in ("width", "gap", "spacer_diameter"))
        main = Plate("main", self.outline(self.walls[0]), 0.0, width)
        counter = Plate("counter", self.outline(self.walls[1]), width + gap, 2 * width + gap)
        least = min(map(self.smallest, self.walls))
        if spacer:
            return (
                self._stack([main, Plate("spacer", circle(spacer / 2), width, width + gap, boss=True), counter], least),
            )
        return self._stack([main], least), self._stack([counter], least)


class ConjugateViews(DiscViews[ConjugateCam]):
    two_followers = True

    @classmethod
    def sketch_behind(cls, pen: Pen, centre: complex) -> None:
        pen.shape(sketched_lobe(centre, BASE, 0))


KIND = Kind(ConjugateCam, ConjugateViews)
