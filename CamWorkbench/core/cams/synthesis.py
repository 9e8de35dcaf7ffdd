"""From a design to its cam."""

from __future__ import annotations

from ..design.checked import Design
from ..design.declaration import AUTO
from ..design.parameters import SPATIAL
from ..motion.programme import Programme, programme_of
from .cam import Cam
from .linkage.cam import LinkageCam
from .planar.disc import ConjugateCam, DiscCam, GrooveCam
from .planar.linear import LinearCam
from .sizing import smallest_disc, smallest_spatial
from .spatial import views as spatial_display  # noqa: F401  (they register how those cams are shown)
from .spatial.track_cam import SpatialCam

_DISCS = {"disc": DiscCam, "groove": GrooveCam, "conjugate": ConjugateCam}


def synthesise(design: Design, programme: Programme | None = None) -> Cam:
    """Raises DesignError if there is no such cam. Pass the programme to try many sizes for one motion."""
    cam = LinkageCam(design) if design["cam_type"] == "linkage" else _cam(design, programme or programme_of(design))
    cam.asked = design
    return cam


def _cam(design: Design, programme: Programme) -> Cam:
    kind = design["cam_type"]
    if kind == "linear":
        return LinearCam(design, programme)
    if kind in SPATIAL:
        return smallest_spatial(design, programme) if design["radius"] == AUTO else SpatialCam(design, programme)
    if design["base_radius"] == AUTO:
        return smallest_disc(_DISCS[kind], design, programme)
    return _DISCS[kind](design, programme)
