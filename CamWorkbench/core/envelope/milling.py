"""The path of an end mill through a track on a cylinder, for a machine with a rotary axis.

The cutter stands as the roller does. One of the roller's size therefore sweeps the true walls. A smaller one is moved
along a wall's normal, within the roller's room, so it never cuts too much.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..geometry.arrays import Array
from .tracks import EntrySlot, Flank, Track

OVERLAP = 1.5  # between neighbouring lanes, in radii of the cutter
_LONGEST = 10.0  # degrees of one move


class Lane(NamedTuple):
    """Beside the roller of a wall: by `offset` towards that wall, and by `shift` along the cam's axis."""

    wall: Flank
    offset: float
    shift: float = 0.0


@dataclass(frozen=True)
class Milling:
    """`through` says that the cutter passes through a tube. Otherwise it ends where the roller does."""

    track: Track
    radius: float
    through: bool
    entry: EntrySlot | None = None
    hub: tuple[float, float] = (0.0, 0.0)  # diameter and length

    @property
    def _spare(self) -> float:
        return self.track.flanks.cutter_radius - self.radius

    def _normal(self, wall: Flank, x: Array, share: float = 0.5) -> tuple[Array, Array]:
        """The roller's axis, and the way to the wall at a share of the depth: as z + iy, at cam positions."""
        track = self.track
        stance = track.stance(track.programme.at(*track.programme.locate(x)), wall)
        origin, normal = track.flanks.carrier.axis(stance.s)[0], track.flanks.touch(stance, -share * track.depth).normal
        return np.ravel(origin.z + 1j * origin.y), np.ravel(normal.z + 1j * normal.y)

    @cached_property
    def _samples(self) -> Array:
        edges = np.degrees(self.track.programme.edges)
        return np.asarray(edges[:-1, None] + np.diff(edges)[:, None] * np.linspace(0, 1, 33)).ravel()

    @property
    def error(self) -> float:
        """The most that the cutter leaves on a wall, since the normal turns with depth."""
        track, x, worst = self.track, self._samples, 0.0
        for wall in track.walls if self._spare > 1e-9 else ():
            stance = track.stance(track.programme.at(*track.programme.locate(x)), wall)
            normal = track.flanks.touch(stance, track.flanks.station_at(stance, np.array([track.floor, 0.0]))).normal
            turned = (normal.z + 1j * normal.y)[:, 0] / self._normal(wall, x)[1][:, None]
            worst = max(worst, float(1 - turned.real.min()))
        return self._spare * worst

    @property
    def bottom(self) -> float:
        """The least distance of the cutter's end from the axis."""
        inner = self.track.flanks.blank.radius + self.track.floor
        aside = np.abs(self._normal(self.track.walls[0], self._samples)[0].imag).max() + self.track.flanks.cutter_radius
        return math.sqrt(max(inner**2 - aside**2, 0)) if self.through else inner

    @property
    def approach(self) -> list[float]:
        """The z at which the cutter comes down before an entry slot, if there is one."""
        entry = self.entry
        return [entry.end + math.copysign(self.radius + 1, entry.end - entry.start)] if entry else []

    def lanes(self) -> Iterator[Lane]:
        """Beside a rib or a rim they begin at the blank's end, so that no ring comes loose."""
        first, last, pitch = self.track.walls[0], self.track.walls[-1], OVERLAP * self.radius
        if first.ahead == last.ahead and first is not last:
            count = math.ceil(2 * self._spare / pitch - 1e-6) + 1
            yield from (Lane(first, offset) for offset in sorted(np.linspace(-1, 1, count) * self._spare, key=abs))
            return
        for wall in self.track.walls:
            z = self.points(Lane(wall, self._spare), self._samples).real
            left = (self.track.flanks.blank.length - z.min() if wall.side < 0 else z.max()) - self.radius
            for step in range(max(math.ceil(left / pitch), 0), -1, -1):
                yield Lane(wall, self._spare, -wall.side * step * pitch)

    def points(self, lane: Lane, x: Array) -> Array:
        """Of the cutter's axis, as z + iy in the follower's frame. No lane is shifted further than off the blank."""
        centre, normal = self._normal(lane.wall, x)
        point = centre + lane.offset * normal
        ends = np.minimum(point.real, 0), np.maximum(point.real, self.track.flanks.blank.length)
        return np.asarray(np.clip(point.real + lane.shift, *ends) + 1j * point.imag)

    def turn(self, lane: Lane, tolerance: float) -> tuple[Array, Array]:
        """Cam positions over the whole track, and points between which straight moves keep within the tolerance."""
        edges = np.degrees(self.track.programme.edges)
        runs = (np.linspace(a, b, math.ceil((b - a) / _LONGEST) + 1)[1:] for a, b in pairwise(edges))
        x = _refined(np.concatenate([[0.0], *runs]), lambda at: self.points(lane, at), 0.9 * tolerance)
        return x, self.points(lane, x)


def _refined(x: Array, path: Callable[[Array], Array], tolerance: float) -> Array:
    shares = np.linspace(0, 1, 7)
    for _ in range(12):
        found = path((x[:-1, None] + np.diff(x)[:, None] * shares).ravel()).reshape(-1, len(shares))
        miss = np.abs(found - found[:, :1] - (found[:, -1:] - found[:, :1]) * shares).max(axis=1)
        if miss.max() <= tolerance:
            break
        parts = np.maximum(np.ceil(np.sqrt(miss / tolerance)), 1).astype(int)
        x = np.concatenate([x[:1], *(np.linspace(a, b, n + 1)[1:] for a, b, n in zip(x, x[1:], parts, strict=False))])
    return x
