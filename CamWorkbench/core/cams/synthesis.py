"""From a design to its cam."""

from __future__ import annotations

from ..design.checked import Design
from ..design.workshop import with_workshop_defaults
from ..loads.vibration import with_allowances
from ..motion.programme import Programme
from .cam import Cam
from .table import type_of


def synthesise(design: Design, programme: Programme | None = None) -> Cam:
    """Raises DesignError if there is no such cam. Pass the programme to try many sizes for one motion."""
    cam: Cam = type_of(design.values).kind.cam.synthesised(design, programme)
    cam.asked, cam.design = design, with_allowances(with_workshop_defaults(cam.design), cam.programme)
    return cam
