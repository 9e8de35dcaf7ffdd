"""What touches a planar cam: a roller, a flat face, a knife-edge or a curved shoe."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from ..checks.results import Gauge
from ..design.checked import Design
from ..design.traits import tip_radius
from ..envelope.guides import Guide, sense_of
from ..envelope.walls import Contact, FlatWall, RollerWall
from ..geometry.arrays import Array, cross, lifted
from ..motion.programme import Programme
from ..views.scenes import BAR, Rod, Slab, pin
from ..views.sketches import ROLLER, Fill, Pen, arc

PlaneWall = RollerWall | FlatWall


class Room(NamedTuple):
    """Where a tip is drawn in 3D: between two heights, beside a cam of some `size` that ends at `above`."""

    bottom: float
    top: float
    above: float
    size: float


class Tip(ABC):
    is_flat = False
    sketched_radius = 0

    def wall(self, design: Design, programme: Programme, guide: Guide, part: str, outer: bool) -> PlaneWall:
        """`outer` takes the side away from the cam's axis."""
        radius = tip_radius(design.values) + design.get("clearance", 0.0) / 2
        return RollerWall(programme, guide, sense_of(design), radius, part, outer)

    def face_width(self, wall: PlaneWall) -> float | None:
        """That a sliding face needs."""
        return None

    @abstractmethod
    def parts(self, design: Design, wall: PlaneWall, contact: Contact, room: Room) -> tuple[list[Rod | Slab], Array]:
        """In the 3D view, at one contact; and the point where its stem or arm begins."""

    @abstractmethod
    def sketch(self, pen: Pen, contact: complex, normal: complex) -> complex:
        """Draw it touching at a point, and return where its stem or arm begins."""


class Roller(Tip):
    sketched_radius = ROLLER

    def parts(self, design: Design, wall: PlaneWall, contact: Contact, room: Room) -> tuple[list[Rod | Slab], Array]:
        centre, radius, level = complex(contact.centre[0, 0]), design["roller_radius"], room.above + room.size * BAR
        roller, stud = pin(centre, radius, room.bottom, room.top), pin(centre, radius / 3, room.top, level)
        return [roller, stud], stud.end

    def sketch(self, pen: Pen, contact: complex, normal: complex) -> complex:
        pen.shape(arc(contact + ROLLER * normal, ROLLER), Fill.FOLLOWER)
        return contact + ROLLER * normal


class FlatFace(Tip):
    is_flat = True

    def wall(self, design: Design, programme: Programme, guide: Guide, part: str, outer: bool) -> PlaneWall:
        return FlatWall(programme, guide, sense_of(design), part)

    def face_width(self, wall: PlaneWall) -> float:
        return _spread(wall, along_face)

    def parts(self, design: Design, wall: PlaneWall, contact: Contact, room: Room) -> tuple[list[Rod | Slab], Array]:
        bar, level, along = room.size * BAR, (room.bottom + room.top) / 2, along_face(wall, wall.grid)
        point, normal, here = (complex(x[0, 0]) for x in (contact.point, contact.normal, along_face(wall, contact)))
        foot = point + 1j * here * normal + normal * bar / 2
        ends = [foot - 1j * normal * reach for reach in (min(along.min(), 0) - bar, max(along.max(), 0) + bar)]
        return [Slab(lifted(ends[0], level), lifted(ends[1], level), bar, room.top - room.bottom)], lifted(foot, level)

    def sketch(self, pen: Pen, contact: complex, normal: complex) -> complex:
        pen.bar(contact + normal * (2 + 24j), contact + normal * (2 - 24j))
        return contact + 2 * normal


class Knife(Tip):
    def parts(self, design: Design, wall: PlaneWall, contact: Contact, room: Room) -> tuple[list[Rod | Slab], Array]:
        bar, level = room.size * BAR, (room.bottom + room.top) / 2
        edge, travel = complex(contact.point[0, 0]), complex(wall.guide.tip(float(contact.motion.s[0, 0]))[1])
        blade = Rod(
            lifted(edge, level), lifted(edge + 3 * bar * wall.programme.way * travel / abs(travel), level), 0.0, bar
        )
        return [blade], blade.end

    def sketch(self, pen: Pen, contact: complex, normal: complex) -> complex:
        pen.shape([contact, contact + normal * (10 + 4j), contact + normal * (10 - 4j)], Fill.FOLLOWER)
        return contact + 10 * normal


class Shoe(Tip):
    """A convex arc, fixed to the follower. It leaves the profile that a roller of its radius would."""

    def face_width(self, wall: PlaneWall) -> float:
        return 2 * wall.radius * math.sin(_spread(wall, _round_shoe) / 2)

    def parts(self, design: Design, wall: PlaneWall, contact: Contact, room: Room) -> tuple[list[Rod | Slab], Array]:
        bar, level, used = room.size * BAR, (room.bottom + room.top) / 2, _round_shoe(wall, wall.grid)
        thickness = min(bar, wall.radius)
        margin = min(bar / wall.radius, 0.5)
        angles = np.linspace(used.min() - margin, used.max() + margin, 9) - _round_shoe(wall, contact)[0, 0]
        line = lifted(
            contact.centre[0, 0] - (wall.radius - thickness / 2) * contact.normal[0, 0] * np.exp(1j * angles), level
        )
        return [Slab(a, b, thickness, room.top - room.bottom) for a, b in pairwise(line)], line[4]

    def sketch(self, pen: Pen, contact: complex, normal: complex) -> complex:
        pen.shape([contact + 30 * normal * (1 - point) for point in arc(0, 1, -35, 35)], Fill.FOLLOWER)
        return contact + 5 * normal


def _round_shoe(wall: PlaneWall, contact: Contact) -> Any:
    """The contact's angle on a shoe, from where the follower's travel points."""
    travel = wall.guide.tip(contact.motion.s)[1]
    return np.angle(contact.normal / (travel * np.sign(contact.lever)))


def _spread(wall: PlaneWall, place: Callable[[PlaneWall, Contact], Any]) -> float:
    return Gauge(wall, partial(place, wall)).peak + Gauge(wall, lambda contact: -place(wall, contact)).peak


def along_face(wall: PlaneWall, contact: Contact) -> Any:
    """The contact's place on a flat face, from the follower's line or pivot."""
    return cross(contact.point - wall.guide.foot(contact.motion.s), contact.normal)


TIPS = {"roller": Roller(), "flat": FlatFace(), "knife": Knife(), "shoe": Shoe()}
