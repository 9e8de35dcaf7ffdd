"""Cams, shafts and drawings in a document."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from ..core.design.checked import DesignData
from ..core.design.units import written_in
from ..core.errors import CamError
from ..core.language import tr
from ..exchange.files import PathLike
from .sources import (
    cam_object,
    is_a_shaft,
    shaft_analysis,
    shaft_object,
    synthesis_of,
)

if TYPE_CHECKING:
    import FreeCAD as App

    from ..objects.machine.clashes import Clash


def make_cam(
    document: App.Document, design: DesignData, *, name: str = "Cam", body: App.DocumentObject | None = None
) -> App.DocumentObject:
    """Add a cam to the document, or to a PartDesign Body in it, and recompute. A bad design adds nothing."""
    from ..objects.cam import add_cam

    if body is not None and not (body.isDerivedFrom("PartDesign::Body") and body.Document is document):
        raise CamError(tr("body must be a PartDesign Body of the same document."))
    obj = add_cam(document, design, name, body, synthesis_of(design))
    document.recompute()
    return obj


def make_turret(cam: App.DocumentObject) -> App.DocumentObject:
    """Add the turret of an indexer's cam object as a solid that follows it, and recompute."""
    from ..objects.machine.turrets import add_turret
    from ..solids.build import turret_shape

    turret_shape(synthesis_of(cam_object(cam)))
    obj = add_turret(cam)
    cam.Document.recompute()
    return obj


def design_of(cam: App.DocumentObject) -> DesignData:
    """The design that a cam or shaft object holds, with the present values of any expressions."""
    from ..objects.machine.storage import read_shaft
    from ..objects.storage import read_design

    return read_shaft(cam) if is_a_shaft(cam) else read_design(cam_object(cam))


def set_design(cam: App.DocumentObject, design: DesignData) -> None:
    """Give a cam or shaft object another design and recompute. A bad design changes nothing."""
    from ..objects.cam import store_design
    from ..objects.machine.editing import store_shaft

    if is_a_shaft(cam):
        store_shaft(cam, design)
    else:
        store_design(cam_object(cam), design, synthesis_of(design))
    cam.Document.recompute()


def make_shaft(document: App.Document, cams: Any, *, name: str = "Shaft") -> App.DocumentObject:
    """Add a shaft and recompute. `cams` is a list of cam objects, or a shaft's design, whose cams are then made too.

    Cam objects are given the first one's direction, and the first bore, key and speed among them.
    """
    from ..objects.machine.editing import add_designed_shaft, add_shaft

    if isinstance(cams, Mapping):
        obj = add_designed_shaft(document, dict(cams), name)
    else:
        obj = add_shaft(document, list(cams) if isinstance(cams, list | tuple) else [cams], name)
    document.recompute()
    return obj


def follower_of(cam: App.DocumentObject) -> App.DocumentObject:
    """The follower object of a cam that is on a shaft."""
    from ..objects.machine.followers import cam_of, sync_followers
    from ..objects.machine.shaft import shaft_of
    from ..objects.machine.storage import enrol, followers_of

    shaft = shaft_of(cam_object(cam))
    if shaft is None:
        raise CamError(tr("{cam} is on no shaft, so it has no follower object. Use make_shaft first.", cam=cam.Label))
    enrol(shaft)
    sync_followers(shaft)
    return next(follower for follower in followers_of(shaft) if cam_of(follower) is cam)


def move_with(
    part: App.DocumentObject, carrier: App.DocumentObject, body: str | None = None, *, snap: bool = False
) -> App.DocumentObject:
    """Make a part or Link move with a follower or a shaft, and return the object that does so.

    `body` is "follower", "roller", "link" or "tool" of a follower, or "shaft" or "frame" of a shaft. The part stays
    where it is, or with `snap` goes to that body's frame.
    """
    from ..objects.checked import bring_up_to_date
    from ..objects.machine.riders import add_rider

    if hasattr(carrier, "Document"):
        bring_up_to_date(carrier)
    rider = add_rider(part, carrier, body, snap)
    rider.Document.recompute()
    return rider


def find_clash(shaft: App.DocumentObject, *, progress: Callable[[float], object] | None = None) -> Clash | None:
    """The first clash in a turn of the parts that move with a shaft: `angle`, `first`, `second` and `volume`."""
    from ..objects.machine.clashes import first_clash

    shaft_analysis(shaft_object(shaft))
    return first_clash(shaft, progress or (lambda _: None))


def make_drawing(cam: App.DocumentObject, *, units: str = "mm", template: PathLike | None = None) -> App.DocumentObject:
    """Add a TechDraw drawing that follows the cam object, and return its first page. A shaft's is its timing chart."""
    if hasattr(cam, "Document") and is_a_shaft(cam):
        shaft_analysis(cam)
        from ..drawing.timing import add_timing_sheet

        with written_in(units):
            return add_timing_sheet(cam)
    synthesis_of(cam_object(cam))
    from ..drawing.page import add_drawing

    with written_in(units):
        return add_drawing(cam, template)
