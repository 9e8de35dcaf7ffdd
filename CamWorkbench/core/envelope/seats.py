"""What the forces need to know of a contact in the plane."""

from __future__ import annotations

import math

import numpy as np

from ..design.checked import Design
from ..design.traits import tip_radius
from ..geometry.arrays import cross, dot
from ..loads.states import Seat
from ..motion.programme import Kinematics
from .walls import FlatWall, RollerWall


def plane_seat(design: Design, wall: RollerWall | FlatWall, motion: Kinematics) -> Seat:
    contact = wall.grid if motion is wall.programme.grid else wall.touch(motion)
    surface = 1j * wall.sense * contact.point if wall.sense else -1.0  # the cam's velocity at the contact
    guide_load = turns = np.zeros_like(contact.lever)
    if design.get("friction"):
        # The guide's two ends take the side force, and the moment of the contact about the nearer one.
        side = cross(wall.guide.heading(0.0), contact.normal)
        overhang = design["overhang"] - design.get("shoe_radius", 0.0)  # to the centre of a shoe, from its face
        moment = side * overhang + cross(contact.point - wall.guide.tip(motion.s)[0], contact.normal)
        guide_load = np.abs(moment / design["guide_length"]) + np.abs(moment / design["guide_length"] + side)
    if design["tip"] == "roller":
        sliding = surface - wall.guide.tip(motion.s)[1] * motion.velocity
        turns = cross(contact.normal, sliding) / design["roller_radius"]
    own = 1 / (tip_radius(design.values) or math.inf)
    curvature = np.where(contact.speed > 0, contact.curvature + own, np.inf)
    return Seat(contact.lever, dot(contact.normal, surface), guide_load, curvature, turns)
