"""A tool that an arm drives through a link: a slider or a second rocker.

The motion is the tool's, so the loop is closed backwards: from the pin P to the lever's end E, which turns about O.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..checks.results import Gauge, Rule, quantity
from ..design.bodies import LINK, TOOL
from ..design.checked import Design
from ..design.units import length
from ..envelope.guides import Guide
from ..errors import DesignError
from ..geometry.arrays import Array, cross, dot, lifted
from ..geometry.frames import Frame
from ..language import tr
from ..motion.programme import Kinematics, Programme
from ..views.scenes import BAR, Rod, Slab, pin

_SAMPLES = np.linspace(0, 1, 257)  # of the stroke


class _SlidingPin:
    """`at` gives the pin, and two derivatives by the tool's travel."""

    def __init__(self, design: Design, end: complex) -> None:
        self.way, point = cmath.rect(1, math.radians(design["direction"])), complex(design["x"], design["y"])
        seen = (end - point) / self.way
        if abs(seen.imag) >= design["link"]:
            raise DesignError(
                tr(
                    "output: the link cannot reach. With the roller on the base circle, the lever's end is {seen} "
                    "from the slider's line, but link is {link}.",
                    seen=length(abs(seen.imag), 4),
                    link=length(design["link"]),
                )
            )
        self.start = point + self.way * (seen.real + math.sqrt(design["link"] ** 2 - seen.imag**2))

    def at(self, travel: Any) -> tuple[Any, Any, Any]:
        return self.start + self.way * travel, self.way, 0.0

    def frame(self, pin_at: Array, z: float) -> Frame:
        return Frame.level(pin_at, self.way, z)

    def parts(self, pin_at: complex, z: float, bar: float) -> list[Rod | Slab]:
        block = (lifted(pin_at + reach * bar * self.way, z) for reach in (-2, 5))
        return [Slab(next(block), next(block), 2.5 * bar, bar, TOOL)]


class _SwingingPin:
    """The methods are those of `_SlidingPin`."""

    def __init__(self, design: Design, end: complex) -> None:
        self.pivot, link, arm = complex(design["x"], design["y"]), design["link"], design["tool_arm"]
        apart = abs(self.pivot - end)
        if not abs(link - arm) < apart < link + arm:
            raise DesignError(
                tr(
                    "output: the link cannot reach. With the roller on the base circle, the lever's end is {apart} "
                    "from the rocker's pivot, but link and tool_arm span only {link} to {link2}.",
                    apart=length(apart, 4),
                    link=length(abs(link - arm)),
                    link2=length(link + arm),
                )
            )
        aside = math.acos((apart**2 + link**2 - arm**2) / (2 * apart * link))
        self.start = end + cmath.rect(
            link, cmath.phase(self.pivot - end) + aside * (1 if design["elbow"] == "left" else -1)
        )

    def at(self, travel: Any) -> tuple[Any, Any, Any]:
        arm = (self.start - self.pivot) * np.exp(1j * travel)
        return self.pivot + arm, 1j * arm, -arm

    def frame(self, pin_at: Array, z: float) -> Frame:
        return Frame.level(self.pivot, pin_at - self.pivot, z)

    def parts(self, pin_at: complex, z: float, bar: float) -> list[Rod | Slab]:
        arm = Slab(lifted(self.pivot, z), lifted(pin_at, z), 1.6 * bar, bar, TOOL)
        return [arm, pin(self.pivot, bar, z - bar, z + bar, TOOL)]


class Loop(NamedTuple):
    """`lever` is E − O. `travel` and `bend` are the pin's derivatives by s."""

    lever: Array
    pin: Array
    link: Array  # E − P
    travel: Array
    bend: Array


class Output:
    """For an `arm` that stands in the machine with its roller on the base circle."""

    def __init__(self, design: Design, arm: Guide, programme: Programme) -> None:
        self.design, self.programme, self.pivot = design, programme, arm.origin
        self._rest = complex(arm.heading(0.0)) * cmath.rect(design["lever"], math.radians(design["lever_angle"]))
        self._spin = float(arm.face(0.0).turning)  # +1 if the rising arm turns counter-clockwise
        end = self.pivot + self._rest
        self._tool = _SlidingPin(design, end) if design["output_type"] == "slider" else _SwingingPin(design, end)
        start, travel, _ = self._tool.at(0.0)
        link = end - start
        self._branch = math.copysign(1, cross(start - self.pivot, self._rest))
        # The tool goes the way that the rising arm pushes it.
        self._way = math.copysign(1, self._spin * dot(link, travel) * dot(link, 1j * self._rest))
        self._refuse_dead_points()
        self.swing = float(self.arm(programme.stroke)[0])

    def _cosine(self, pin_at: Any) -> Any:
        """Of the angle at O between lever and pin; beyond ±1 the link cannot reach."""
        reach, lever = np.maximum(np.abs(pin_at - self.pivot), 1e-9), self.design["lever"]
        return (reach**2 + lever**2 - self.design["link"] ** 2) / (2 * reach * lever)

    def loop(self, s: Any) -> Loop:
        pin_at, travel, bend = self._tool.at(self._way * s)
        aside = self._branch * np.arccos(np.clip(self._cosine(pin_at), -1, 1))
        lever = self.design["lever"] * np.exp(1j * (np.angle(pin_at - self.pivot) + aside))
        return Loop(lever, pin_at, self.pivot + lever - pin_at, self._way * travel, bend)

    def arm(self, s: Any) -> tuple[Any, Any, Any]:
        """The arm's swing, with two derivatives by s: from differentiating the link's length twice."""
        lever, _, link, travel, bend = self.loop(s)
        grip = dot(link, 1j * lever)
        rate = dot(link, travel) / grip
        gain = (dot(link, lever * rate**2 + bend) - np.abs(1j * lever * rate - travel) ** 2) / grip
        return self._spin * np.angle(lever / self._rest), self._spin * rate, self._spin * gain

    def _refuse_dead_points(self) -> None:
        s = self.programme.stroke * _SAMPLES
        loop = self.loop(s)
        pushing = dot(loop.link, loop.travel) / np.abs(loop.link * loop.travel)
        faults = {
            tr("lever and link come into line"): np.abs(self._cosine(loop.pin)) > 1 - 1e-9,
            tr("the link stands square to the tool's path"): pushing * np.sign(pushing[0]) < 1e-6,
        }
        first, cause = min(((int(bad.argmax()), cause) for cause, bad in faults.items() if bad.any()), default=(0, ""))
        if cause:
            reached, stroke = (
                quantity(x / self.programme.s_unit, self.design.unit("lift")) for x in (s[max(first - 1, 0)], s[-1])
            )
            raise DesignError(
                tr(
                    "output: the link cannot reach the whole stroke of {stroke}. After {reached} there is a dead "
                    "point: {cause}. Use less lift, or another lever, lever_angle or link.",
                    stroke=stroke,
                    reached=reached,
                    cause=cause,
                )
            )

    def rules(self) -> list[Rule]:
        def rule(name: str, title: str, limit: str, across: Callable[[Loop], Array], advice: str) -> Rule:
            def flatness(motion: Kinematics) -> Array:
                """Minus the acute angle between the link and another direction."""
                loop = self.loop(motion.s)
                return -np.arctan2(np.abs(cross(loop.link, across(loop))), np.abs(dot(loop.link, across(loop))))

            gauge, bound = Gauge(self.programme, flatness), -math.radians(self.design[limit])
            return Rule(name, title, gauge, bound, 1, lambda x: -math.degrees(x), "deg", advice, fatal=-1e-4)

        sideways = tr("The link pushes the tool sideways. Lengthen the link, or move the tool.")
        locking = tr("Lever and link are nearly in line, so the arm must swing fast. Lengthen or turn the lever.")
        return [
            rule(
                "transmission_angle", tr("Transmission angle"), "transmission_angle", lambda x: 1j * x.travel, sideways
            ),
            rule("dead_point", tr("Angle to the dead point"), "dead_point_angle", lambda x: x.lever, locking),
        ]

    def frames(self, s: Array, z: float) -> dict[str, Frame]:
        loop = self.loop(s)
        return {LINK: Frame.level(self.pivot + loop.lever, -loop.link, z), TOOL: self._tool.frame(loop.pin, z)}

    def parts(self, s: float, z: float, size: float) -> list[Rod | Slab]:
        """Lever, link and tool in the 3D view."""
        loop, bar = self.loop(s), size * BAR
        end, pin_at, upper = complex(self.pivot + loop.lever), complex(loop.pin), z + 1.2 * bar
        return [
            Slab(lifted(self.pivot, z), lifted(end, z), 1.6 * bar, bar),
            Slab(lifted(end, upper), lifted(pin_at, upper), 1.2 * bar, bar, LINK),
            *(pin(joint, 0.8 * bar, z - bar, upper + bar, LINK) for joint in (end, pin_at)),
            *self._tool.parts(pin_at, z, bar),
        ]


def starting_sizes(design: Design, arm: Guide, kind: str) -> dict[str, Any]:
    """A lever along the arm, and the link square to it."""
    lever = round(design.get("arm_length") or design["pivot_distance"])
    end, push = arm.origin + lever * arm.heading(0.0), arm.velocity(arm.origin + arm.heading(0.0), 0.0)
    push, link = push / abs(push), round(1.2 * lever)
    point = end + push * link - (lever * arm.heading(0.0) if kind == "rocker" else 0)
    sizes = {"lever": lever, "lever_angle": 0, "link": link, "x": round(point.real), "y": round(point.imag)}
    if kind == "slider":
        return sizes | {"direction": round(math.degrees(cmath.phase(push)))}
    return sizes | {"tool_arm": lever, "elbow": "left" if cross(point - end, push) > 0 else "right"}
