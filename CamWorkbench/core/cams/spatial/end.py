"""The end cam: a tube whose rim drives a spring-loaded roller."""

from __future__ import annotations

import math
from dataclasses import replace

from ...checks.results import Rule
from ...checks.thin_metal import Spot
from ...design.checked import Design
from ...design.declaration import Values
from ...envelope.milling import Milling
from ...envelope.tracks import Flank, Track
from ...errors import DesignError
from ...geometry.blanks import Blank, Cone
from ...language import tr
from ...motion.programme import Programme
from ...views.dimensions import diameter, size_text
from ...views.placing import Placer
from ...views.sketches import Pen
from ..bosses import boss_spots
from ..cam import Kind
from .track_cam import SpatialCam
from .views import AXIS, BOTTOM, RADIUS, SpatialViews


class EndCam(SpatialCam):
    depth_key = "wall_thickness"

    def __init__(self, design: Design, programme: Programme) -> None:
        base = design["base_height"] / 2 if design["bore"] or design["hub_diameter"] else 0.0
        super().__init__(design.filled(base_thickness=lambda: base), programme)

    def _blank(self) -> Blank:
        design, stroke = self.design, self.programme.stroke
        rise = 2 * design["arm_length"] * math.sin(stroke / 2) if "arm_length" in design.values else stroke
        return Cone(design["radius"], design["base_height"] + rise)

    def _start(self) -> float:
        return float(self.design["base_height"] + self.design["roller_radius"])

    def _own_track(self, track: Track) -> Track:
        return replace(track, walls=(Flank("", -1),), through=True)

    def _refuse_impossible_sizes(self) -> None:
        super()._refuse_impossible_sizes()
        if self.design["base_thickness"] >= self.design["base_height"]:
            raise DesignError(tr("base_thickness must be less than base_height, or the roller would hit the base."))
        if (self.bore or self.design["hub_diameter"]) and not self.design["base_thickness"]:
            raise DesignError(tr("A bore or hub needs a base: base_thickness is 0."))

    def milling(self, radius: float | None) -> Milling:
        if self.design["taper_angle"]:
            raise DesignError(tr("G-code for an end cam needs a cylindrical roller: taper_angle must be 0."))
        return self._milling(radius, through=True)

    def _blank_spots(self) -> list[Spot]:
        return boss_spots(self.design, math.inf)

    def _contact_rules(self) -> list[Rule]:
        return []  # the roller reaches across the rim


class EndViews(SpatialViews):
    @classmethod
    def sketch_blank(cls, pen: Pen, values: Values) -> None:
        rim, beside = cls.level - 7, AXIS + RADIUS + 8
        pen.shape([complex(AXIS - RADIUS, BOTTOM), *cls.wall(rim), complex(AXIS + RADIUS, BOTTOM)])
        pen.dimension(complex(beside, BOTTOM), complex(beside, rim), "base_height", 176 + 36j, "left")

    def mark_blank(self, placer: Placer) -> None:
        design = self.cam.design
        base = design["base_thickness"]
        if base:
            placer.length("BaseThickness", 1e-3j, base + 1e-3j, size_text(base))
        diameter(placer, "InnerDiameter", base, design["radius"] - design["wall_thickness"])


KIND = Kind(EndCam, EndViews)
