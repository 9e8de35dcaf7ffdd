"""The parametric cam."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import FreeCAD as App
import Part

from ..core.design.checked import DesignData, parse_design
from ..core.design.declaration import AUTO
from ..core.design.parameters import PARAMETERS
from ..core.errors import CamError, DesignError
from ..requirements import require
from . import combining, storage
from .base import StatelessProxy, replaying
from .entries import CheckEntry, entries_of, sync_entries
from .results import INVALID, add_results, write_results
from .viewing import ensure_view

if TYPE_CHECKING:
    from ..core.cams.cam import Cam

SCHEMA = 1
_SWITCHES = {slot.name: slot.switch for slot in storage.SLOTS.values() if slot.switch}
_SHAPING = {"min_wall", *(p.name for p in PARAMETERS if p.section in ("cam", "follower"))}


class CamFeature(StatelessProxy):
    """Proxy of a cam. It remembers the last synthesis, which the panel and the recompute then share."""

    _busy = False
    _data: DesignData | None = None
    _cam: Cam
    spare: Cam | None = None  # a synthesis that was made to check a design before it was stored
    _built: tuple[object, Part.Shape] | None = None

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Changes made inside are our own, not the user's."""
        before, self._busy = self._busy, True
        try:
            yield
        finally:
            self._busy = before

    def complete(self, obj: App.DocumentObject) -> None:
        """Add what a new object, or one saved by an older version, lacks."""
        with self.writing():
            for kind, name, text, status in (
                ("App::PropertyInteger", "CamDesignSchema", "Version of the saved form.", ["ReadOnly", "Hidden"]),
                ("App::PropertyLinkListHidden", "Entries", "The failing checks.", ["Hidden", "Output"]),
                ("App::PropertyBool", "CutFromBlank", "Cut only the groove, from the Body or the Blank.", []),
                *([] if combining.in_body(obj) else [("App::PropertyLink", "Blank", "The solid to cut.", [])]),
            ):
                if not hasattr(obj, name):
                    obj.addProperty(kind, name, "Cam", text)
                    obj.setPropertyStatus(name, status)
            if obj.CamDesignSchema < SCHEMA:
                obj.CamDesignSchema = SCHEMA
            storage.add_inputs(obj)
            if not hasattr(obj, "PartedFaces"):
                _add_parted_faces(obj)
            add_results(obj)
            storage.refresh_inputs(obj)
        ensure_view(obj, "CamView")

    def cam(self, obj: App.DocumentObject) -> Cam:
        """The synthesis of the present properties. Raises CamError if there is none."""
        if obj.CamDesignSchema > SCHEMA:
            raise DesignError("This cam was saved by a newer Cam Design. Update the add-on to change it.")
        data = storage.read_design(obj)
        if data != self._data:
            require()
            from ..core.cams.synthesis import synthesise

            design = parse_design(data)
            self._cam = self.spare if self.spare and self.spare.asked == design else synthesise(design)
            self._data, self.spare = data, None
        return self._cam

    def execute(self, obj: App.DocumentObject) -> None:
        try:
            self.rebuild(obj)
        except Exception as problem:
            self._publish(obj, {"status": INVALID})
            if isinstance(problem, CamError):
                raise problem.with_traceback(None) from None
            raise

    def settle(self, obj: App.DocumentObject) -> Cam:
        """Synthesise the cam, and show its automatic values in their properties."""
        with self.writing():
            for name, _ in obj.ExpressionEngine:  # a value that is bound to an expression is not automatic
                _switch_off(obj, name.lstrip("."))
            cam = self.cam(obj)
            for name, slot in storage.SLOTS.items():
                if slot.switch and cam.design.get(name, AUTO) != AUTO and getattr(obj, slot.switch):
                    slot.store(obj, cam.design[name])
        return cam

    def rebuild(self, obj: App.DocumentObject) -> None:
        """Bring shape, results and entries up to date; on a CamError they stay as they were."""
        obj.positionBySupport()
        cam = self.settle(obj)
        report, shape = cam.report(), self._build(obj, cam)
        if not shape.isNull():
            shape = shape.transformed(App.Matrix())  # the same geometry under a placement of its own
            shape.Placement = obj.Placement
        placement, obj.Shape = obj.Placement, shape
        if shape.isNull() and obj.Placement != placement:  # outside a recompute the placement follows the shape's
            obj.Placement = placement
        self._publish(obj, report)

    def _publish(self, obj: App.DocumentObject, report: dict[str, Any]) -> None:
        with self.writing():
            write_results(obj, report)
        sync_entries(obj)

    def is_built(self, cam: Cam) -> bool:
        """Whether this cam's solid is at hand, as it is when only loads or limits have changed."""
        return self._built is not None and self._built[0] == _geometry_of(cam)

    def _build(self, obj: App.DocumentObject, cam: Cam) -> Part.Shape:
        from ..solids.build import cam_shape, track_tool

        if obj.CutFromBlank:
            added, shape = Part.Shape(), combining.cut(obj, track_tool(cam, obj.PartedFaces))
        else:
            try:
                added = self._built[1] if self._built and self.is_built(cam) else cam_shape(cam, obj.PartedFaces)
                self._built = _geometry_of(cam), added
            except CamError:
                if cam.status != "error":
                    raise
                return Part.Shape()  # the checks say why there is nothing to show
            shape = combining.fused(obj, added)
        if combining.in_body(obj):
            obj.AddSubShape = added
        return shape

    def getSubObject(self, obj: App.DocumentObject, path: str, _kind: int, matrix: App.Matrix, *_: object) -> Any:
        """Inside a Part or Body the tree selects an entry by a path through its cam, which hidden links do not give."""
        if path.startswith("CamCheck"):
            for entry in entries_of(obj):
                if path == f"{entry.Name}.":
                    return entry, matrix, None
        return False

    def onChanged(self, obj: App.DocumentObject, name: str) -> None:
        if self._busy or obj.Document.Restoring or not hasattr(obj, "CheckResults"):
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
    return sizes, cam.design.motion, [check.id for check in cam.checks if check.status == "error"]


def _switch_off(obj: App.DocumentObject, name: str) -> None:
    """A value that the user sets is no longer automatic."""
    segment = storage.SEGMENT_PROPERTY.fullmatch(name)
    switch = f"Segment{segment[1]}Auto{segment[2]}" if segment else _SWITCHES.get(name)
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
        raise CamError(f"{getattr(obj, 'Label', obj)!r} is not a cam.")
    if obj.MustExecute or "Touched" in obj.State or obj.Document.mustExecute():
        obj.Document.recompute(None, True)  # also where recomputes are frozen
    if not obj.isValid() or obj.Status == INVALID:
        obj.Proxy.cam(obj)  # says why, if the design is at fault
        raise CamError(f"{obj.Label} has no valid shape: {obj.getStatusString()}")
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
