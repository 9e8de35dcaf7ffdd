"""The follower that slides along a line."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..checks.results import Gauge
from ..design.checked import Design
from ..design.traits import standoff, tip_radius
from ..design.units import length
from ..envelope.carriers import Carrier, side_of
from ..envelope.guides import Face, Guide, placed, sense_of
from ..errors import DesignError
from ..geometry.arrays import Array, dot, lifted
from ..geometry.blanks import Cone
from ..geometry.frames import Frame
from ..language import tr, translatable
from ..motion.programme import Kinematics, Programme
from ..views.scenes import BAR, Rod, Slab
from ..views.sketches import BASE, Pen
from .follower import Bounds, Follower, refuse_no_counter_disc
from .tips import Tip


@dataclass(frozen=True)
class Slider(Guide):
    """Slides along +Y on x = `offset`, from y = `height`. `side` is -1 where it works below the cam.

    A flat face is turned from square by the unit number `tilt`.
    """

    offset: float
    height: float
    side: int = 1
    tilt: complex = 1

    def tip(self, s: Any) -> tuple[Any, Any, Any]:
        return self.offset + 1j * (self.height + s), 1j, 0.0

    def face(self, s: Any) -> Face:
        normal = self.side * 1j * self.tilt
        return Face(normal + 0 * s, 0.0, 0.0, dot(normal, self.foot(s)), normal.imag, 0.0)

    def foot(self, s: Any) -> Any:
        return self.tip(s)[0]

    def velocity(self, point: Any, s: Any) -> Any:
        return 1j

    def heading(self, s: Any) -> Any:
        return -1j * self.side + 0 * s

    @property
    def origin(self) -> complex:
        return self.offset


class Translating(Follower):
    pressure_angle = 30.0

    def base_radius_window(self, design: Design) -> tuple[float, float]:
        roller = standoff(design.values)
        return (0.0 if design["tip"] == "flat" else max(abs(design["offset"]) - roller, 0.0)), math.inf

    def least_base_radius(self, design: Design, programme: Programme) -> float:
        if design["tip"] == "flat":
            return 0.0
        design = design.filled(pressure_angle=lambda: self.pressure_angle)
        rise, back = (
            design["pressure_angle"],
            design["pressure_angle" if design.form_closed else "pressure_angle_return"],
        )
        slopes = np.tan(np.radians(np.where(programme.sprung, back, rise)))
        lean = sense_of(design) * design["offset"] * (-1 if design["mirrored"] else 1)

        def height(motion: Kinematics) -> Array:
            return np.asarray(np.abs(motion.velocity - lean) / slopes[motion.piece, None] - motion.s)

        prime = math.hypot(max(Gauge(programme, height).peak, 0), lean)
        return prime * (1 + 1e-7) - standoff(design.values)

    def bounds(self, design: Design, programme: Programme) -> Bounds:
        reach = float(math.ceil(np.abs(programme.grid.velocity).max())) or 1.0
        return {} if design["tip"] == "flat" else {"offset": (-reach, reach)}

    def on_disc(self, design: Design, programme: Programme) -> Guide:
        return placed(self._slider(design), design)

    def _slider(self, design: Design) -> Slider:
        base, offset = design["base_radius"], design["offset"]
        prime = base + standoff(design.values)
        if base <= self.base_radius_window(design)[0]:
            raise DesignError(
                tr(
                    "The follower misses the cam: offset {offset} must be less in size than base_radius less the "
                    "tip's radius, {prime}.",
                    offset=length(offset),
                    prime=length(prime),
                )
                if prime < base
                else tr(
                    "The follower misses the cam: offset {offset} must be less in size than base_radius plus the "
                    "tip's radius, {prime}.",
                    offset=length(offset),
                    prime=length(prime),
                )
            )
        if design["tip"] != "flat":
            return Slider(offset, math.sqrt(prime**2 - offset**2))
        tilt = cmath.rect(1, math.radians(design["face_angle"]))
        return Slider(offset, (base + offset * tilt.imag) / tilt.real, tilt=tilt)

    def counter(self, design: Design, programme: Programme) -> tuple[Design, Guide]:
        main = self._slider(design)
        middle = main.offset * main.tilt.imag / main.tilt.real  # the height at which a face passes through the axis
        design = design.filled(spacing=lambda: 2 * (main.height - middle) + programme.stroke)
        guide = replace(main, height=main.height - design["spacing"], side=-1)
        refuse_no_counter_disc(design, programme, guide, "spacing", guide.height + programme.stroke < middle)
        return design, placed(guide, design)

    def on_plate(self, design: Design, programme: Programme) -> Guide:
        return Slider(0.0, design["base_height"] + tip_radius(design.values))

    def on_blank(self, design: Design, blank: Cone, start: float, swing: float) -> Carrier:
        origin, side, outward = side_of(blank, start)
        return Carrier(lambda s: (origin + side * s, outward), slide=side)

    def frame(self, guide: Guide, s: Array, z: float) -> Frame:
        return Frame.level(guide.tip(s)[0], 1j * guide.heading(s), z)

    def holder(self, guide: Guide, s: Array, tip: Array, size: float) -> Array:
        return np.asarray(tip - guide.heading(s) * size)

    def stem(self, guide: Guide, start: Array, bottom: float, size: float) -> list[Rod | Slab]:
        return [Rod(start, start + lifted(-guide.heading(0.0) * size, 0.0), size * BAR / 1.5)]

    def yoke(self, starts: list[Array], size: float) -> list[Rod | Slab]:
        return [Rod(starts[0], starts[1], size * BAR / 1.5)]

    def sketch_on_disc(self, pen: Pen, tip: Tip, centre: complex, both: bool) -> None:
        offset, ends = 16, []
        for side in (1, -1)[: 1 + both]:
            normal = cmath.rect(1, side * math.acos(offset / (BASE + tip.sketched_radius)))
            contact, facing = (
                (centre + offset + side * 1j * BASE, side * 1j) if tip.is_flat else (centre + BASE * normal, normal)
            )
            ends.append(tip.sketch(pen, contact, facing if tip.sketched_radius else side * 1j))
            pen.bar(ends[-1], complex(ends[-1].real, 138 if side > 0 else 8))
        pen.line(centre, centre.real + 134j, dashed=True)
        pen.dimension(centre.real + 126j, centre.real + offset + 126j, "offset", centre.real - 4 + 126j, "right")
        pen.arrow(centre.real + 30 + 114j, centre.real + 30 + 136j)
        pen.text(centre.real + 36 + 126j, translatable("Lift"), "left")
        if both:
            pen.dimension(ends[0] + 44, ends[1] + 44, "spacing", centre + 65, "left")

    def sketch_on_plate(self, pen: Pen, start: complex) -> None:
        pen.bar(start, 104 + 132j)

    def sketch_on_blank(self, pen: Pen, centre: complex, outward: complex) -> None:
        pen.bar(centre + (22 - 2j) * outward, centre + (22 + 64j) * outward)
