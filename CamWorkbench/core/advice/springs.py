"""A return spring for a design."""

from __future__ import annotations

import math

import numpy as np

from ..cams.synthesis import synthesise
from ..design.checked import Design
from ..design.declaration import LARGEST
from ..errors import DesignError
from ..geometry.arrays import Array, rounded_up
from ..language import tr
from ..loads.forces import Forces
from ..loads.states import Load


def forces_of(design: Design) -> Forces:
    """Of a design with loads that are about to change. The old ones must not stop an automatic size being found."""
    unrated = {key: 0.0 for key in ("roller_rating", "static_rating", "roller_inertia") if key in design.values}
    forces = synthesise(design.replace(allowable_stress=LARGEST, **unrated)).forces
    assert forces
    return forces


def spring_for(design: Design, margin: float) -> dict[str, float]:
    """The weakest spring that doubles its force over the stroke and exceeds every pull by the share `margin`."""
    if not design["has_loads"]:
        raise DesignError(
            tr("A spring cannot be sized without loads: give the speed and the follower's mass or inertia.")
        )
    if design.form_closed:
        raise DesignError(tr("This cam drives its follower both ways, so it needs no spring."))
    forces = forces_of(design)
    programme, statics = forces.programme, forces.statics
    if forces.rate and forces.stops.any() and not forces.elastic:
        raise DesignError(tr("No spring can hold the follower through a step in velocity. Smooth the motion first."))
    s = np.linspace(0, programme.stroke, 65)
    if statics.coiled and statics.coil_lever(s).min() <= 0:
        raise DesignError(tr("The coil spring pulls the arm off the cam, or lines up with its pivot. Move an anchor."))
    strain = statics.coil_strain if statics.coiled else statics.squeeze
    least, travel = float(strain(s).min()), float(np.ptp(strain(s))) or math.inf

    def need(load: Load) -> Array:
        at = load.motion.s
        lever = statics.coil_lever(at) if statics.coiled else 1.0
        own = statics.coil_force(at) * lever if statics.coiled else statics.spring(at)
        inertia, others = load.thrust - load.held, load.held - own
        pull = np.maximum(-inertia, 0) + np.maximum(-others, 0)
        return np.asarray((margin * pull - inertia - others) / lever / (1 + (strain(at) - least) / travel))

    force = rounded_up(max(forces.gauge(need).peak, 0.0), 3)
    if statics.coiled:
        return {"coil_force": rounded_up(force * (1 - least / travel), 3), "coil_rate": rounded_up(force / travel, 3)}
    return dict(zip(statics.keys, (force, rounded_up(force / travel * programme.s_unit, 3)), strict=True))
