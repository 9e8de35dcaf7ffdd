"""The parametric cam."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import FreeCAD as App
import Part

from ..core.design.checked import DesignData, parse_design
from ..core.design.declaration import AUTO, Values
from ..core.design.figures import FIGURES
from ..core.design.oscillator import compensation
from ..core.design.parameters import PARAMETERS
from ..core.errors import CamError
from ..core.language import tr, wording
from ..requirements import require
from . import combining, storage
from .base import add_property, replaying, set_shape
from .checked import SCHEMA, CheckedProxy, bring_up_to_date, refuse_newer
from .entries import CheckEntry, entries_of, sync_entries
from .results import INVALID, add_results
from .viewing import ensure_view

if TYPE_CHECKING:
    from ..core.cams.cam import Cam

_AUTOMATIC = {slot.name: slot for slot in storage.SLOTS.values() if slot.switch}
_SHAPING = {"min_wall", "min_radius", *(p.name for p in PARAMETERS if p.section in ("cam", "follower", "output"))}


class CamFeature(CheckedProxy):
    """Proxy of a cam. It remembers the last synthesis, which the panel and the recompute then share."""

    figures = FIGURES
    _fresh = False  # whether no property has changed since `_cam` was looked up
    _read: tuple[object, object] = None, None  # the design of `_cam`, and the language of its texts
    _cam: Cam
    spare: Cam | None = None  # a synthesis that was made to check a design before it was stored
    _built: tuple[object, Part.Shape] | None = None

    def complete(self, obj: App.DocumentObject) -> None:
        """Add what a new object, or one saved by an older version, lacks."""
        with self.writing():
            self.add_bookkeeping(obj, "Cam")
            add_property(obj, "Bool", "CutFromBlank", "Cam", "Cut only the groove, from the Body or the Blank.")
            if not combining.in_body(obj):
                add_property(obj, "Link", "Blank", "Cam", "The solid to cut.")
            storage.add_inputs(obj)
            if not hasattr(obj, "PartedFaces"):
                _add_parted_faces(obj)
            add_results(obj)
            storage.refresh_inputs(obj)
        ensure_view(obj, "CamView")

    def cam(self, obj: App.DocumentObject) -> Cam:
        """The synthesis of the present properties. Raises CamError if there is none."""
        refuse_newer(obj)
        data = storage.read_design(obj)
        if (data, wording()) != self._read:
            require()
            from ..core.cams.synthesis import synthesise

            design = parse_design(data)
            self.adopt(data, self.spare if self.spare and self.spare.asked == design else synthesise(design))
        self._fresh = True
        return self._cam

    def adopt(self, data: DesignData, cam: Cam) -> None:
        """The synthesis of this design, in the present language."""
        self._read, self._cam, self.spare, self._fresh = (data, wording()), cam, None, False

    def report(self, obj: App.DocumentObject) -> Values:
        return self.cam(obj).report()

    def last_cam(self, obj: App.DocumentObject) -> Cam:
        """The same, without reading the properties again if none has changed."""
        return self._cam if self._fresh and self._read[1] == wording() else self.cam(obj)

    def knows(self, data: DesignData) -> bool:
        """Whether the synthesis of this design is at hand."""
        return (data, wording()) == self._read

    def heed_expressions(self, obj: App.DocumentObject) -> None:
        """A value that is bound to an expression is not automatic."""
        with self.writing():
            for name, _ in obj.ExpressionEngine:
                _switch_off(obj, name.lstrip("."))

    def show_automatic(self, obj: App.DocumentObject, cam: Cam) -> None:
        """Its values, in their properties."""
        with self.writing():
            for slot in _AUTOMATIC.values():
                if (value := cam.design.get(slot.parameter.name, AUTO)) != AUTO and getattr(obj, slot.switch or ""):
                    slot.store(obj, value)

    def rebuild(self, obj: App.DocumentObject) -> None:
        self.heed_expressions(obj)
        cam = self.cam(obj)
        self.show_automatic(obj, cam)
        self.present(obj, cam)

    def present(self, obj: App.DocumentObject, cam: Cam) -> None:
        """Shape, results and entries of this cam, which is that of the present properties."""
        obj.positionBySupport()
        report, shape = cam.report(), self._build(obj, cam)
        set_shape(obj, shape)
        self._publish(obj, report)
        self._fresh = True

    def is_built(self, cam: Cam) -> bool:
        """Whether this cam's solid is at hand, as it is when only loads or limits have changed."""
        return self._built is not None and self._built[0] == _geometry_of(cam)

    def keep(self, cam: Cam, shape: Part.Shape) -> None:
        """This cam's solid, which was built elsewhere."""
        self._built = _geometry_of(cam), shape

    def _build(self, obj: App.DocumentObject, cam: Cam) -> Part.Shape:
        from ..solids.build import cam_shape, track_tool

        if obj.CutFromBlank:
            added, shape = Part.Shape(), combining.cut(obj, track_tool(cam, obj.PartedFaces))
        else:
            try:
                added = self._built[1] if self._built and self.is_built(cam) else cam_shape(cam, obj.PartedFaces)
                self.keep(cam, added)
            except CamError:
                if cam.status != "error":
                    raise
                return Part.Shape()  # the checks say why there is nothing to show
            if added.isNull():
                return added
            shape = combining.fused(obj, added)
        if combining.in_body(obj):
            obj.AddSubShape = added
        return shape

    def onChanged(self, obj: App.DocumentObject, name: str) -> None:
        if name not in ("Placement", "Shape", "Visibility"):
            self._fresh = False
        if name == "Placement" or self._busy or obj.Document.Restoring or not hasattr(obj, "CheckResults"):
            return
        if name == "PartedFaces":
            self._built = None
        live, segment = not replaying(obj), storage.SEGMENT_PROPERTY.fullmatch(name)
        with self.writing():
            if live:
                _switch_off(obj, name)
            if name in storage.DECIDING:
                storage.refresh_inputs(obj, reshape=live)
            elif segment and hasattr(obj, name) and (segment[2] == "Law" or not live):
                storage.refresh_segment(obj, int(segment[1]), storage.stored_values(obj), reshape=live)

    def onDocumentRestored(self, obj: App.DocumentObject) -> None:
        touched = "Touched" in obj.State
        if obj.CamDesignSchema > SCHEMA:
            ensure_view(obj, "CamView")
            return
        self.complete(obj)
        if obj.Document.Importing:
            sync_entries(obj)
        if not touched:
            obj.purgeTouched()


def _add_parted_faces(obj: App.DocumentObject) -> None:
    """A stored cam keeps the numbers of its faces and edges if anything that is built on it names one."""
    text = "Keep round faces in parts, as other features refer to them by number. Refine may then fail."
    obj.addProperty("App::PropertyBool", "PartedFaces", "Cam", text)
    obj.PartedFaces = "radius" in storage.stored_values(obj) and combining.is_referred_to_by_number(obj)
    obj.setPropertyStatus("PartedFaces", [] if obj.PartedFaces else ["Hidden"])


def _geometry_of(cam: Cam) -> object:
    """All that the solid depends on."""
    sizes = {name: value for name, value in cam.design.values.items() if name in _SHAPING}
    sizes |= {"compensation": compensation(cam.design.values)} if cam.programme.law else {}
    return sizes, cam.design.motion, [check.id for check in cam.checks if check.status == "error"]


def _switch_off(obj: App.DocumentObject, name: str) -> None:
    """A value that the user sets is no longer automatic."""
    segment = storage.SEGMENT_PROPERTY.fullmatch(name)
    switch = f"Segment{segment[1]}Auto{segment[2]}" if segment else name in _AUTOMATIC and _AUTOMATIC[name].switch
    if switch and getattr(obj, switch, False):
        setattr(obj, switch, False)


def is_cam(obj: Any) -> bool:
    return isinstance(getattr(obj, "Proxy", None), CamFeature)


def cam_frame(obj: App.DocumentObject) -> App.Placement:
    """The cam's frame in the object's: the same, unless only its groove is cut."""
    sunk = obj.CutFromBlank and "groove_depth" in (values := storage.stored_values(obj)) and "width" in values
    return App.Placement(App.Vector(0, 0, -obj.Width.Value if sunk else 0), App.Rotation())


def store_design(obj: App.DocumentObject, data: DesignData, cam: Cam | None = None) -> None:
    """If the design's `cam` is at hand, the next recompute need not make it again."""
    obj.Proxy.spare = cam
    with obj.Proxy.writing():
        storage.write_design(obj, data)


def add_cam(
    document: App.Document,
    data: DesignData,
    name: str = "Cam",
    body: App.DocumentObject | None = None,
    cam: Cam | None = None,
) -> App.DocumentObject:
    """A new cam with this design, which must have passed `parse_design`. It is not recomputed yet."""
    obj = document.addObject("PartDesign::FeatureAdditivePython" if body else "Part::FeaturePython", "Cam")
    obj.addExtension("Part::AttachExtensionPython")
    obj.Proxy = CamFeature()
    obj.Proxy.complete(obj)
    obj.Label = name
    store_design(obj, data, cam)
    if body:
        body.addObject(obj)
    return obj


def current_cam(obj: Any) -> Cam:
    """The synthesis behind an object's shape, recomputed first if need be; never that of a stale shape."""
    if not is_cam(obj):
        raise CamError(tr("{obj!r} is not a cam.", obj=getattr(obj, "Label", obj)))
    bring_up_to_date(obj)
    if not obj.isValid() or obj.Status == INVALID:
        obj.Proxy.cam(obj)  # says why, if the design is at fault
        raise CamError(tr("{obj} has no valid shape: {status}", obj=obj.Label, status=obj.getStatusString()))
    cam: Cam = obj.Proxy.cam(obj)
    return cam


def revive(obj: App.DocumentObject) -> None:
    """Give a cam and its entries the proxies that they lost by being saved without the add-on."""
    obj.Proxy = CamFeature()
    obj.Proxy.onDocumentRestored(obj)
    for entry in entries_of(obj):
        entry.Proxy = CheckEntry()
        entry.Proxy.onDocumentRestored(entry)
        entry.purgeTouched()
