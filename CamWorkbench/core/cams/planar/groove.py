"""The groove cam: a round plate whose groove drives a roller both ways."""

from __future__ import annotations

from functools import cached_property

from ...checks.results import Check
from ...design.units import length
from ...errors import DesignError
from ...followers.tips import PlaneWall
from ...geometry.curves import circle
from ...geometry.plates import Groove, Plate, Stack
from ...language import tr
from ...views.sketches import BASE, ROLLER, Pen, arc
from ..bosses import stacked
from ..cam import Kind
from .disc import DiscCam, DiscViews, sketched_lobe


class GrooveCam(DiscCam):
    def _make_walls(self) -> tuple[PlaneWall, ...]:
        design = self.design
        if design["clearance"] / 2 >= design["base_radius"]:
            raise DesignError(
                tr("clearance {clearance} leaves nothing inside the groove.", clearance=length(design["clearance"]))
            )
        inner, outer = self._wall(self.guide, "inner wall"), self._wall(self.guide, "outer wall", outer=True)
        self._settle_rim(outer)
        return inner, outer

    @property
    def _has_pivot_beside(self) -> bool:
        return False  # the arm works above the plate

    def _material_checks(self) -> list[Check]:
        return [*super()._material_checks(), self._rim_check(), self._floor_check()]

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        design, (inner, outer) = self.design, self.walls
        groove = Groove(self.outline(outer), self.outline(inner), design["groove_depth"])
        plate = Plate("cam", circle(design["outer_radius"]), 0.0, design["width"], groove)
        return (stacked(self, self.bore, [plate], design["outer_radius"]),)


class GrooveViews(DiscViews[GrooveCam]):
    label_indent = 56

    @classmethod
    def sketch_plates(cls, pen: Pen, centre: complex) -> None:
        pen.shape(arc(centre - 6, 56))
        pen.line(*sketched_lobe(centre, BASE + 2 * ROLLER, 180), centre + BASE + 2 * ROLLER)
        super().sketch_plates(pen, centre)


KIND = Kind(GrooveCam, GrooveViews)
