"""The follower that swings about a pivot."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..design.checked import Design
from ..design.traits import standoff, tip_radius
from ..design.units import length
from ..envelope.carriers import Carrier, arm_on
from ..envelope.guides import Face, Geared, Guide, placed
from ..errors import DesignError
from ..geometry.arrays import Array, dot, lifted
from ..geometry.blanks import Cone
from ..geometry.frames import Frame
from ..language import tr, translatable
from ..motion.programme import Programme
from ..views.scenes import BAR, Rod, Slab, pin
from ..views.sketches import BASE, Pen, arc
from .follower import Bounds, Follower, refuse_no_counter_disc
from .outputs import Output, starting_sizes
from .tips import Tip


@dataclass(frozen=True)
class Rocker(Guide):
    """Swings about `pivot`, from `angle` above the -X direction."""

    pivot: complex
    angle: float
    arm: float = 0.0
    face_offset: float = 0.0
    side: int = 1

    def tip(self, s: Any) -> tuple[Any, Any, Any]:
        reach = self.arm * np.exp(-1j * (self.angle + s))
        return self.pivot - reach, 1j * reach, reach

    def face(self, s: Any) -> Face:
        normal = self.side * 1j * np.exp(-1j * (self.angle + s))
        distance = self.pivot.real * normal.real
        return Face(normal, -1.0, 0.0, distance - self.face_offset, self.pivot.real * normal.imag, -distance)

    def velocity(self, point: Any, s: Any) -> Any:
        return -1j * (point - self.pivot)

    def heading(self, s: Any) -> Any:
        return -np.exp(-1j * (self.angle + s))

    @property
    def origin(self) -> complex:
        return self.pivot


def _arm_angle(pivot: float, arm: float, radius: float) -> float:
    """From the line of centres, with the tip at this radius from the cam's axis."""
    return math.acos((pivot**2 + arm**2 - radius**2) / (2 * pivot * arm))


def _in_machine(rocker: Rocker, design: Design, output: Output | None) -> Guide:
    return Geared(placed(rocker, design), output.arm) if output else placed(rocker, design)


class Oscillating(Follower):
    pressure_angle = 35.0

    def base_radius_window(self, design: Design) -> tuple[float, float]:
        pivot, roller = design["pivot_distance"], standoff(design.values)
        if design["tip"] == "flat":
            return max(-pivot - design["face_offset"], 0.0), pivot - design["face_offset"]
        return max(abs(pivot - design["arm_length"]) - roller, 0.0), pivot + design["arm_length"] - roller

    def bounds(self, design: Design, programme: Programme) -> Bounds:
        names = [name for name in ("pivot_distance", "arm_length") if name in design.values]
        return {name: (design[name] / 2, design[name] * 1.5) for name in names}

    def output(self, design: Design, programme: Programme) -> Output | None:
        linked = design.get("output_type", "none") != "none"
        return Output(design, placed(self._at_rest(design), design), programme) if linked else None

    def starting_output(self, design: Design, kind: str) -> dict[str, Any]:
        return starting_sizes(design, placed(self._at_rest(design), design), kind)

    def on_disc(self, design: Design, programme: Programme) -> Guide:
        rocker, output = self._at_rest(design), self.output(design, programme)
        swing = output.swing if output else programme.stroke
        room = (math.pi / 2 if design["tip"] == "flat" else math.pi) - rocker.angle
        if swing >= room:
            raise DesignError(
                tr(
                    "The lift swings the arm {swing:g}°, but after {room:.4g}° it stops moving away from the cam. Use"
                    " less lift, a smaller base_radius or a longer pivot_distance.",
                    swing=math.degrees(swing),
                    room=math.degrees(room),
                )
            )
        return _in_machine(rocker, design, output)

    def _at_rest(self, design: Design) -> Rocker:
        base, pivot, flat = design["base_radius"], design["pivot_distance"], design["tip"] == "flat"
        least, most = self.base_radius_window(design)
        if not least < base < most:
            other = "face_offset" if flat else "arm_length"
            raise DesignError(
                tr(
                    "The arm cannot reach base_radius {base}: with pivot_distance {pivot} and {other} {value} it "
                    "must lie between {least} and {most}.",
                    base=length(base),
                    pivot=length(pivot),
                    other=other,
                    value=length(design[other]),
                    least=length(least),
                    most=length(most),
                )
            )
        if flat:
            return Rocker(pivot, math.asin((base + design["face_offset"]) / pivot), face_offset=design["face_offset"])
        prime = base + standoff(design.values)
        return Rocker(pivot, _arm_angle(pivot, design["arm_length"], prime), design["arm_length"])

    def counter(self, design: Design, programme: Programme) -> tuple[Design, Guide]:
        main, output, flat = self._at_rest(design), self.output(design, programme), design["tip"] == "flat"
        swing = output.swing if output else programme.stroke
        design = design.filled(second_arm_length=lambda: main.arm)

        def matching_angle() -> float:
            nearest = main.angle
            if not flat:
                pivot, arm = design["pivot_distance"], design["second_arm_length"]
                prime = design["base_radius"] + tip_radius(design.values)
                if not abs(pivot - arm) < prime < pivot + arm:
                    raise DesignError(
                        tr("second_arm_length {arm} cannot reach a disc as large as the main one.", arm=length(arm))
                    )
                nearest = _arm_angle(pivot, arm, prime)
            return math.degrees(main.angle + swing + nearest)

        design = design.filled(arm_angle=matching_angle)
        angle = main.angle - math.radians(design["arm_angle"])
        guide = Rocker(main.pivot, angle, design.get("second_arm_length", 0.0), main.face_offset, side=-1)
        if angle <= (-math.pi / 2 if flat else -math.pi):
            raise DesignError(
                tr(
                    "arm_angle {arm_angle:g}° is too large: the second arm swings past the counter disc.",
                    arm_angle=design["arm_angle"],
                )
            )
        second, beyond = _in_machine(guide, design, output), angle + swing < (math.pi / 2 if flat else 0)
        refuse_no_counter_disc(design, programme, second, "arm_angle", beyond)
        return design, second

    def on_plate(self, design: Design, programme: Programme) -> Guide:
        height, arm = design["base_height"] + tip_radius(design.values), design["arm_length"]
        sine = (height - design["pivot_height"]) / arm
        if not -1 < sine < 1 or math.asin(sine) + programme.stroke >= math.pi / 2:
            raise DesignError(
                tr(
                    "An arm_length of {arm} at pivot_height {pivot_height} cannot make this swing without standing "
                    "upright.",
                    arm=length(arm),
                    pivot_height=length(design["pivot_height"]),
                )
            )
        return Rocker(complex(arm * math.sqrt(1 - sine**2), design["pivot_height"]), math.asin(sine), arm)

    def on_blank(self, design: Design, blank: Cone, start: float, swing: float) -> Carrier:
        arm = design["arm_length"]
        if swing >= math.pi:
            raise DesignError(
                tr("The lift swings the arm {swing:g}°; it must stay under 180°.", swing=math.degrees(swing))
            )
        level = start + arm * math.sin(swing / 2) * math.cos(blank.angle)
        return arm_on(blank, level, design["pivot_distance"], arm, -swing / 2)

    def frame(self, guide: Guide, s: Array, z: float) -> Frame:
        return Frame.level(guide.origin, guide.heading(s), z)

    def holder(self, guide: Guide, s: Array, tip: Array, size: float) -> Array:
        return np.asarray(tip - guide.heading(s) * dot(tip - guide.origin, guide.heading(s)))

    def stem(self, guide: Guide, start: Array, bottom: float, size: float) -> list[Rod | Slab]:
        bar, pivot = size * BAR, lifted(guide.origin, start[2])
        arms = [Slab(start, pivot, 1.6 * bar, bar)] if np.linalg.norm(start - pivot) > 1e-9 else []
        return [*arms, pin(guide.origin, bar, bottom, start[2] + bar)]

    def sketch_on_disc(self, pen: Pen, tip: Tip, centre: complex, both: bool) -> None:
        pivot = centre + 130
        for side in (1, -1)[: 1 + both]:
            normal = cmath.rect(1, side * math.acos((BASE + 12) / 130))
            if tip.is_flat:
                foot = pivot - 12 * normal
                pen.bar(pivot, foot + 2 * normal, centre + (BASE + 2) * normal + side * 22j * normal)
            else:
                pen.bar(tip.sketch(pen, centre + BASE * normal, normal), pivot)
        pen.pivot(pivot)
        normal = cmath.rect(1, math.acos((BASE + 12) / 130))
        if tip.is_flat:
            pen.line(pivot, centre + (BASE + 12) * normal, dashed=True)
            middle = pivot + 60j * normal
            pen.dimension(middle, middle - 12 * normal, "face_offset", middle + 4 + 9j, "left")
        else:
            start = centre + (BASE + 22) * normal
            pen.dimension(start, pivot + 13 * normal, "arm_length", (start + pivot) / 2 + 8 + 17j, "left")
        pen.arrow(*arc(pivot, 142, 160, 151))
        pen.text(centre - 6 + 60j, translatable("Lift"), "right")
        for point in (centre, pivot):
            pen.line(point, point.real + 4j, dashed=True)
        pen.dimension(centre.real + 6j, pivot.real + 6j, "pivot_distance", centre.real + 88 + 14j)
        if both:
            pen.line(*arc(pivot, 34, 163, 197))
            pen.name(pivot - 4 - 24j, "arm_angle", "right")

    def sketch_on_plate(self, pen: Pen, start: complex) -> None:
        pen.bar(start, 274 + 112j)
        pen.pivot(274 + 112j)
        pen.name(190 + 106j, "arm_length", "right")
        pen.dimension(280 + 20j, 280 + 112j, "pivot_height", 286 + 126j, "right")

    def sketch_on_blank(self, pen: Pen, centre: complex, outward: complex) -> None:
        pen.bar(centre + 22, centre + 100 + 26j)
        pen.pivot(centre + 100 + 26j)
        pen.name(centre + 60 + 4j, "arm_length", "left")
