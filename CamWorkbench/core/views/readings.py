"""A cam's quantities at chosen places, in the designer's units. Plots and tables both come from here."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..envelope.walls import Contact, Wall
from ..geometry.arrays import Array
from .subject import Subject


class Reading(NamedTuple):
    key: str
    unit: str
    values: Array
    part: str = ""


def motion_readings(cam: Subject, piece: Array, t: Array) -> list[Reading]:
    programme, unit = cam.programme, cam.design.unit
    motion = cam.motion_at(piece, t)
    kinds = (
        ("displacement", "lift"),
        ("velocity", "lift/span"),
        ("acceleration", "lift/span²"),
        ("jerk", "lift/span³"),
    )
    return [
        Reading(key, unit(declared), motion[2 + order] * programme.x_unit**order / programme.s_unit)
        for order, (key, declared) in enumerate(kinds)
    ]


def wall_readings(walls: Sequence[Wall], followed: Sequence[Wall], touch: Callable[[Wall], Contact]) -> list[Reading]:
    """`followed` has one of the walls for each roller or face."""
    found = []
    for wall in walls:
        contact = touch(wall)
        x = contact.motion.x
        if wall in followed:
            part = wall.part if len(followed) > 1 else ""
            found.append(Reading("pressure_angle", "deg", np.degrees(contact.pressure_angle), part))
            found.append(Reading("pitch", "mm", wall.placed(contact.centre, x), part))
        found += [
            Reading("profile", "mm", wall.placed(contact.point, x), wall.part),
            Reading("normal", "", wall.turned(contact.normal, x), wall.part),
            Reading("curvature", "1/mm", contact.curvature, wall.part),
        ]
    return found


def load_readings(cam: Subject, piece: Array, t: Array) -> list[Reading]:
    if not cam.forces:
        return []
    load = cam.forces.at(piece, t)
    drive = ("torque", "N*mm") if cam.forces.rotating else ("drive_force", "N")
    found = [Reading("contact_force", "N", load.force), Reading(*drive, load.drive)]
    found += [Reading("contact_stress", "MPa", load.stress)] * (cam.design.get("tip") != "knife")
    if cam.forces.elastic:  # without the rounding that is left of a compensated cam's
        error = np.where(np.abs(load.error) > 1e-7 * cam.programme.stroke, load.error, 0) / cam.programme.s_unit
        found.append(Reading("dynamic_error", cam.design.unit("lift"), error))
    return found
