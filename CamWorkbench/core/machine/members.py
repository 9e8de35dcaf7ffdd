"""A cam on a shaft, as a function of the shaft's angle in degrees."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..cams.cam import Cam
from ..cams.synthesis import synthesise
from ..design import bodies
from ..design.checked import Design
from ..design.traits import Cycle, advance_of
from ..geometry.arrays import Array
from ..geometry.frames import Frame
from ..geometry.survey import GRID
from ..motion.programme import DEGREE, Programme


class Member(NamedTuple):
    """`phase` is the cam's own, unless another is being tried."""

    name: str
    cam: Cam
    axial_position: float
    phase: float

    @property
    def unit(self) -> str:
        return self.cam.design.unit("lift")

    @property
    def extent(self) -> tuple[float, float]:
        low, high = self.cam.extent
        return self.axial_position + low, self.axial_position + high

    def _places(self, angle: Array) -> tuple[Array, Array]:
        return self.cam.programme.locate((np.ravel(angle) - self.phase) % 360)

    def lift(self, angle: Array) -> Array:
        """In the design's unit, within one cycle."""
        programme = self.cam.programme
        return self.cam.motion_at(*self._places(angle)).s.reshape(np.shape(angle)) / programme.s_unit

    def travel_at(self, angle: float) -> float:
        """The lift, which an indexer's turret goes on adding up from turn to turn."""
        turns = (angle - self.phase) // 360
        return float(self.lift(np.array([angle]))[0] + turns * advance_of(self.cam.design.values))

    def torque(self, angle: Array) -> Array:
        """Nothing, without loads."""
        forces = self.cam.forces
        return forces.at(*self._places(angle)).drive.reshape(np.shape(angle)) if forces else np.zeros(np.shape(angle))

    def frames(self, lift: Array) -> dict[str, Frame]:
        """In the shaft's frame, for a row of lifts."""
        shift, found = np.array([0, 0, self.axial_position]), self.cam.frames(lift * self.cam.programme.s_unit)
        return {body: frame._replace(origin=frame.origin + shift) for body, frame in found.items()}

    def tool_point(self) -> Array:
        """At s = 0: the tool's pin, or the roller's centre."""
        rest = self.frames(np.zeros(1))
        if bodies.LINK in rest:
            return np.asarray(rest[bodies.LINK].carry(np.array([self.cam.design["link"], 0, 0]))[0])
        return np.asarray(rest[bodies.ROLLER].origin[0])

    def path(self, point: Sequence[float], angle: Array) -> Array:
        """Of the point of the tool that is there at s = 0, with x, y and z in a further axis."""
        local = self.frames(np.zeros(1))[bodies.TOOL].local(np.array(point) if point else self.tool_point())
        return self.frames(self.lift(angle).ravel())[bodies.TOOL].carry(local).reshape(*np.shape(angle), 3)


class Timeline:
    """A turn of the shaft, cut wherever a piece of any of these cams begins. A gauge reads it as it does a wall."""

    def __init__(self, members: Sequence[Member]) -> None:
        cut: list[Any] = [member.cam.forces.source if member.cam.forces else member.cam for member in members]
        starts = [(np.degrees(own.programme.edges) + m.phase) % 360 for own, m in zip(cut, members, strict=True)]
        self.edges = np.unique(np.round(np.concatenate([[0, 360], *starts]), 6))
        pauses = [{"law": "dwell", "span": span, "lift": 0.0} for span in np.diff(self.edges).tolist()]
        self.programme = Programme(pauses, DEGREE, 1.0, Cycle(360, 0))

    def at(self, piece: Array, t: Array) -> Array:
        """Shaft angles, kept a hair inside their piece so that each side of a step is read."""
        start, end = self.edges[piece, None], self.edges[piece + 1, None]
        hair = np.minimum(1e-6, (end - start) / 2)
        return np.asarray(start + hair + (end - start - 2 * hair) * t)

    @cached_property
    def grid(self) -> Array:
        return self.at(np.arange(self.programme.count), GRID)


def dragged(member: Member, segment: int | None, shift: float) -> Member:
    """With the start of one segment later by so many degrees, as far as its neighbours allow; or else all of them."""
    if segment is not None:
        motion = [dict(part) for part in member.cam.asked.motion]
        before, after = motion[segment - 1], motion[segment]
        shift = min(max(shift, min(1 - before["span"], 0)), max(after["span"] - 1, 0))
        before["span"], after["span"] = round(before["span"] + shift, 9), round(after["span"] - shift, 9)
        member = member._replace(cam=synthesise(Design(member.cam.asked.values, tuple(motion))))
    return member if segment else member._replace(phase=round(member.phase + shift, 9) % 360)
