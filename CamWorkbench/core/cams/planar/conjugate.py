"""The conjugate cam: two discs that drive one follower both ways."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from ...checks.parts import part_text
from ...envelope.walls import Wall
from ...errors import DesignError
from ...followers.tips import PlaneWall
from ...geometry.plates import Stack
from ...language import capitalised, tr
from ...views.sketches import BASE, Pen
from ..bosses import paired
from ..cam import Kind
from .disc import DiscCam, DiscViews, sketched_lobe


class ConjugateCam(DiscCam):
    def _make_walls(self) -> tuple[PlaneWall, ...]:
        if self.design["tip"] == "knife":
            raise DesignError(
                tr("tip is 'knife', but a conjugate cam needs rollers or flat faces to carry its preload.")
            )
        self.design, counter = self.follower.counter(self.design, self.programme)
        return self._wall(self.guide, "main disc"), self._wall(counter, "counter disc")

    def levels(self, wall: Wall) -> tuple[float, float]:
        bottom = 0.0 if wall is self.walls[0] else self.design["width"] + self.design["gap"]
        return bottom, bottom + self.design["width"]

    def _figures(self) -> dict[str, Any]:
        return super()._figures() | {"counter_base_radius": self.smallest(self.walls[1])}

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        outlines = dict(zip(("main", "counter"), map(self.outline, self.walls), strict=True))
        return paired(self, self.bore, outlines, min(map(self.smallest, self.walls)))


class ConjugateViews(DiscViews[ConjugateCam]):
    two_followers = True

    @classmethod
    def sketch_plates(cls, pen: Pen, centre: complex) -> None:
        pen.shape(sketched_lobe(centre, BASE, 0))
        super().sketch_plates(pen, centre)

    def plate_titles(self) -> list[str]:
        return [capitalised(part_text(wall.part)) for wall in self.cam.walls]


KIND = Kind(ConjugateCam, ConjugateViews)
