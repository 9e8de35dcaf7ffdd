"""The disc in a yoke: of constant breadth between flat faces, or of constant diameter between round tips.

The second tip is where the first was half a turn before. So the second half of the motion mirrors the first.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Collection
from itertools import pairwise
from typing import Any

import numpy as np

from ...checks.results import quantity
from ...design.checked import Design
from ...design.declaration import AUTO, Values
from ...errors import DesignError
from ...followers.follower import Bounds
from ...followers.tips import TIPS, PlaneWall
from ...geometry.arrays import Array, lifted
from ...language import tr, translatable
from ...motion.programme import Programme
from ...views.scenes import BAR, Rod, Slab
from ...views.sketches import BASE, Pen, arc
from ..cam import Kind
from .disc import DiscCam, DiscViews


class YokeCam(DiscCam):
    def __init__(self, design: Design, programme: Programme) -> None:
        if design["follower_type"] != "translating":
            raise DesignError(tr("A yoke must slide: two arms do not stay opposite each other. Use a conjugate cam."))
        if design["offset"] and design["tip"] != "flat":
            raise DesignError(tr("offset must be 0: beside the axis a yoke's two tips need two different discs."))
        if design["lobes"] % 2 == 0:
            raise DesignError(
                tr("lobes must be odd in a yoke: with {lobes}, a lobe would face a lobe.", lobes=design["lobes"])
            )
        super().__init__(design, programme)
        paired, counter = self.follower.counter(self.design.replace(spacing=AUTO), programme)
        self._breadth, self._opposite = float(paired["spacing"]), self._wall(counter, "second tip")

    @classmethod
    def bounds(cls, design: Design, programme: Programme) -> Bounds:
        return {}

    @property
    def tips(self) -> tuple[PlaneWall, ...]:
        return self.walls[0], self._opposite

    def _figures(self) -> dict[str, Any]:
        return super()._figures() | {"yoke_breadth": self._breadth}


class YokeViews(DiscViews[YokeCam]):
    two_followers = True

    @classmethod
    def sketch(cls, pen: Pen, values: Values) -> None:
        centre, tip = complex(135, 70), TIPS.get(values["tip"], TIPS["roller"])
        angles = np.radians(np.arange(0, 360, 5))
        pen.shape((centre + (BASE + 4 - 4 * np.sin(3 * angles + math.pi)) * np.exp(1j * angles)).tolist())
        pen.line(*arc(centre, BASE), dashed=True)
        pen.pivot(centre)
        pen.arrow(*arc(centre, 17, *((20, 170) if values["rotation"] == "ccw" else (170, 20))))
        pen.arrow(centre, centre + cmath.rect(BASE, math.radians(210)))
        pen.name(centre - 42 - 24j, "base_radius", "right")
        top, bottom = tip.sketch(pen, centre + 1j * BASE, 1j), tip.sketch(pen, centre - 1j * (BASE + 8), -1j)
        pen.bar(centre.real + 138j, top, top + 52, bottom + 52, bottom, centre.real + 4j)
        pen.arrow(centre.real + 16 + 118j, centre.real + 16 + 138j)
        pen.text(centre.real + 22 + 128j, translatable("Lift"), "left")
        pen.axes()

    def yoke(self, starts: list[Array], size: float) -> list[Rod | Slab]:
        """A frame round the disc."""
        aside = lifted(1.25j * size * self.cam.guide.heading(0.0), 0.0)
        loops = ([starts[0], starts[0] + way * aside, starts[1] + way * aside, starts[1]] for way in (1, -1))
        return [Rod(a, b, size * BAR / 2.5) for loop in loops for a, b in pairwise(loop)]

    def sizes(self, dimensioned: Collection[str]) -> list[tuple[str, str]]:
        breadth = quantity(self.cam.figures["yoke_breadth"], "mm", 6)
        flat = self.cam.design["tip"] == "flat"
        between = (
            tr("{breadth} between the faces", breadth=breadth)
            if flat
            else tr("{breadth} between the tips' centres", breadth=breadth)
        )
        return [*super().sizes(dimensioned), (tr("Yoke"), between)]


KIND = Kind(YokeCam, YokeViews)
