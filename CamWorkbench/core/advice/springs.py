"""A return spring for a design."""

from __future__ import annotations

import math

import numpy as np

from ..cams.synthesis import synthesise
from ..checks.forces import Load
from ..checks.results import Gauge
from ..design.checked import Design
from ..design.declaration import LARGEST
from ..errors import DesignError
from ..geometry.arrays import Array, rounded_up


def spring_for(design: Design, margin: float) -> dict[str, float]:
    """The weakest spring that doubles its force over the stroke and exceeds every pull by the share `margin`."""
    if not design["has_loads"]:
        raise DesignError("A spring cannot be sized without loads: give the speed and the follower's mass or inertia.")
    if design.form_closed:
        raise DesignError("This cam drives its follower both ways, so it needs no spring.")
    # The old spring's stress must not stop an automatic cam from being found; the new one does not depend on size.
    forces = synthesise(design.replace(allowable_stress=LARGEST)).forces
    assert forces
    programme = forces.programme
    if forces.rate and forces.stops.any():
        raise DesignError("No spring can hold the follower through a step in velocity. Smooth the motion first.")
    stroke = programme.stroke or math.inf

    def need(load: Load) -> Array:
        inertia, process = load.thrust - load.held, forces.process[load.motion.piece, None]
        pull = np.maximum(-inertia, 0) + np.maximum(-process, 0)
        return np.asarray((margin * pull - inertia - process) / (1 + forces.squeeze(load.motion.s) / stroke))

    preload = rounded_up(max(Gauge(forces, need).peak, 0.0), 3)
    return {forces.keys[0]: preload, forces.keys[1]: rounded_up(preload / stroke * programme.s_unit, 3)}
