"""Which limit fails, over base radius and one more parameter."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..cams.cam import Cam
from ..cams.synthesis import synthesise
from ..errors import DesignError
from ..geometry.arrays import Array

WORKS, IMPOSSIBLE = "works", "impossible"


@dataclass(frozen=True)
class FeasibilityMap:
    """Cell centres round a rotating planar cam: `values` of the parameter `key` across, base `radii` up."""

    cam: Cam
    key: str
    values: Array
    radii: Array

    def rows(self) -> Iterator[list[str]]:
        """Radius by radius, each cell's verdict: the id of the limit that fails worst, or one of the two above."""
        for radius in self.radii.tolist():
            yield [self.verdict(value, radius) for value in self.values.tolist()]

    def verdict(self, value: float, radius: float) -> str:
        try:
            design = self.cam.asked.replace(base_radius=radius, **{self.key: value})
            rules = synthesise(design, self.cam.programme).rules
        except DesignError:
            return IMPOSSIBLE
        broken = [(rule.fatal <= rule.gauge.values.max(), rule.excess(refined=False), rule.id) for rule in rules]
        _, excess, name = max(broken)
        return name if excess > 0 else WORKS


def feasibility_map(cam: Cam, cells: int = 32) -> FeasibilityMap | None:
    design = cam.design
    key = next((name for name in ("offset", "arm_length", "pivot_distance") if name in design.values), "")
    if "base_radius" not in design.values or not key:
        return None
    share, top = (np.arange(cells) + 0.5) / cells, 2 * design["base_radius"]
    if key == "offset":
        values = max(0.4 * top, 1.5 * abs(design[key])) * (2 * share - 1)
    else:
        values = design[key] * (0.4 + 1.2 * share)
    return FeasibilityMap(cam, key, values, top * share)
