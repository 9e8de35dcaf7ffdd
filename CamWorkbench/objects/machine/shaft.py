"""The shaft. It depends on its cams, and its followers depend on it.

So turning it recomputes no cam: it sets their placements itself. Each cam has a `ShaftKey`, by which its follower and
the rules know it whatever it is called, and even after it has been deleted.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import FreeCAD as App
import Part

from ...core.design.declaration import AUTO, Values
from ...core.design.figures import SHAFT_FIGURES
from ...core.design.shafts import COMMON_KEYS, parse_shaft
from ...core.design.units import system, written_in
from ...core.errors import CamError, DesignError
from ...core.language import Wording, tr, worded_as
from ...requirements import require
from ..base import add_property, move_quietly, replaying, set_shape
from ..cam import cam_frame, is_cam
from ..checked import CheckedProxy, bring_up_to_date, refuse_newer
from ..combining import in_body
from ..entries import sync_entries
from ..parts import finished_part, turning_part
from ..results import INVALID, add_results
from ..slots import set_unit
from ..viewing import ensure_view
from .storage import SHAFT_SLOTS, enrol, lost_cams, read_shaft, shaft_values, share

if TYPE_CHECKING:
    from ...core.machine.members import Member
    from ...core.machine.shaft import Shaft

_SHARED = {name: key for key in COMMON_KEYS for name in SHAFT_SLOTS[key].names}
_OVERHANG = 10  # mm of the bar beyond the outer cams


class ShaftFeature(CheckedProxy):
    figures = SHAFT_FIGURES
    _subject: object = None  # all that the analysis depends on
    _shaft: Shaft
    _members: Mapping[str, Member] = {}  # by ShaftKey
    _shown: Shaft | None = None  # whose results are in the properties

    def complete(self, obj: App.DocumentObject) -> None:
        """Add what a new object, or one saved by an older version, lacks."""
        with self.writing():
            self.add_bookkeeping(obj, "Shaft")
            add_property(obj, "Quantity", "Angle", "Shaft", "How far it has turned. No solid is rebuilt for this.")
            set_unit(obj, "Angle", "deg")
            add_property(obj, "LinkListGlobal", "Cams", "Shaft", "The cams that it holds.")
            add_property(obj, "StringList", "Rules", "Shaft", "Each as JSON, with its cams by their keys.", "Hidden")
            add_property(obj, "LinkListHidden", "Followers", "Shaft", "One for each cam.", "Hidden", "Output")
            add_property(obj, "LinkListHidden", "Charts", "Shaft", "Its charts on drawings.", "Hidden", "Output")
            for slot in SHAFT_SLOTS.values():
                if not hasattr(obj, slot.name):
                    slot.add(obj)
            add_results(obj, SHAFT_FIGURES)
            self._show_inputs(obj)
        ensure_view(obj, "ShaftView")

    def _show_inputs(self, obj: App.DocumentObject) -> None:
        values = shaft_values(obj)
        for name, slot in SHAFT_SLOTS.items():
            slot.refresh(obj, values, name in values, reshape=False)

    def shaft(self, obj: App.DocumentObject) -> Shaft:
        """The analysis of the present properties. Raises CamError if there is none."""
        refuse_newer(obj)
        require()
        _refuse_misfits(obj)
        cams = [(cam.Label, _synthesis(cam), cam.AxialPosition.Value, cam.ShaftKey) for cam in obj.Cams]
        subject = cams, shaft_values(obj), obj.Rules, lost_cams(obj), obj.Label
        if subject != self._subject:
            self._shaft, self._subject = _analysis(obj), subject
            self._members = {cam.ShaftKey: member for cam, member in zip(obj.Cams, self._shaft.members, strict=True)}
        return self._shaft

    def report(self, obj: App.DocumentObject) -> Values:
        return self.shaft(obj).report()

    def member(self, obj: App.DocumentObject, key: str) -> Member:
        """Of the last analysis, which is quick for what is recomputed after the shaft."""
        if key not in self._members:
            self.shaft(obj)
        return self._members[key]

    def rebuild(self, obj: App.DocumentObject) -> None:
        with self.writing():
            enrol(obj)
        shaft = self.shaft(obj)
        if shaft is not self._shown or obj.Status == INVALID or obj.WordedIn != system():
            self._shown = None
            set_shape(obj, _bar(shaft))
            self._publish(obj, shaft.report())
            self._show_key(obj, shaft)
            _redraw_charts(obj, shaft)
            self._shown = shaft
        turned = turned_frame(obj)
        for cam, (part, inner) in zip(obj.Cams, [*map(turning_part, obj.Cams)], strict=True):
            along = App.Placement(App.Vector(0, 0, cam.AxialPosition.Value), App.Rotation())
            move_quietly(part, turned * along * inner.inverse())

    def _show_key(self, obj: App.DocumentObject, shaft: Shaft) -> None:
        """Its automatic sizes, as the cams have them."""
        design = shaft.members[0].cam.design
        with self.writing():
            for name, slot in SHAFT_SLOTS.items():
                if slot.switch and getattr(obj, slot.switch) and design.get(name, AUTO) != AUTO:
                    slot.store(obj, design[name])

    def onChanged(self, obj: App.DocumentObject, name: str) -> None:
        if name not in _SHARED or self._busy or obj.Document.Restoring or not hasattr(obj, "CheckResults"):
            return
        with self.writing():
            slot = SHAFT_SLOTS[_SHARED[name]]
            if not replaying(obj):
                if name == slot.name and slot.switch:  # a value that the user sets is no longer automatic
                    setattr(obj, slot.switch, False)
                share(obj)
            self._show_inputs(obj)

    def onDocumentRestored(self, obj: App.DocumentObject) -> None:
        touched = "Touched" in obj.State
        self.complete(obj)
        if obj.Document.Importing:
            sync_entries(obj)
        if not touched:
            obj.purgeTouched()


def is_shaft(obj: Any) -> bool:
    return isinstance(getattr(obj, "Proxy", None), ShaftFeature)


def shaft_of(cam: App.DocumentObject) -> App.DocumentObject | None:
    return next((obj for obj in cam.InList if is_shaft(obj) and cam in obj.Cams), None)


def turned_frame(obj: App.DocumentObject, angle: float | None = None) -> App.Placement:
    """The shaft's own in the document's frame, at its present angle or at another."""
    angle = (obj.Angle.Value if angle is None else angle) * (1 if obj.Rotation == "ccw" else -1)
    return obj.getGlobalPlacement() * App.Placement(App.Vector(), App.Rotation(App.Vector(0, 0, 1), angle))


def machine_frame(cam: App.DocumentObject) -> App.Placement:
    """In the document's frame: the cam's own, less whatever its shaft has turned it by."""
    shaft = shaft_of(cam)
    if shaft is None or not hasattr(cam, "AxialPosition"):
        return cam.getGlobalPlacement() * cam_frame(cam)
    return shaft.getGlobalPlacement() * App.Placement(App.Vector(0, 0, cam.AxialPosition.Value), App.Rotation())


def refuse_misfit(cam: Any, shaft: App.DocumentObject | None) -> None:
    """Unless it is a cam that this shaft, or a new one, can hold."""
    if not is_cam(cam):
        raise DesignError(
            tr("{cam} is not a cam, so it cannot go on a shaft.", cam=getattr(cam, "Label", type(cam).__name__))
        )
    if (holder := shaft_of(cam)) and holder is not shaft:
        raise DesignError(
            tr("{cam} is on {holder} already. A cam can be on one shaft only.", cam=cam.Label, holder=holder.Label)
        )
    if cam.MapMode != "Deactivated" and not in_body(cam):
        raise DesignError(
            tr("{cam} is attached to something, so a shaft cannot turn it. Clear its MapMode.", cam=cam.Label)
        )


def _refuse_misfits(obj: App.DocumentObject) -> None:
    for cam in obj.Cams:
        refuse_misfit(cam, obj)
    refuse_shared_body(obj.Cams)


def refuse_shared_body(cams: Sequence[App.DocumentObject]) -> None:
    seen: dict[App.DocumentObject, App.DocumentObject] = {}
    for cam in cams:
        if (part := finished_part(cam)) in seen:
            other = seen[part].Label
            how = (
                tr("{cam} is listed twice.", cam=cam.Label)
                if seen[part] is cam
                else tr("{cam} shares {part} with {other}.", cam=cam.Label, part=part.Label, other=other)
            )
            raise DesignError(f"{how} " + tr("A shaft places each cam as a part of its own."))
        seen[part] = cam


def _synthesis(cam: App.DocumentObject) -> Any:
    try:
        return cam.Proxy.last_cam(cam)
    except CamError as problem:
        raise DesignError(f"{cam.Label}: {problem}") from None


def _analysis(obj: App.DocumentObject) -> Shaft:
    from ...core.checks.results import WARNING, Check
    from ...core.machine.members import Member
    from ...core.machine.shaft import Shaft

    design, members = parse_shaft(read_shaft(obj)), []
    for cam, own in zip(obj.Cams, design.members, strict=True):
        members.append(Member(own.name, _synthesis(cam), own.axial_position, own.design["phase"]))
    advice = tr("Its follower, rules and parts are kept, but do nothing. Undo that, or let Fix remove them.")
    lost = [tr("{name} has left the shaft", name=name) for name in lost_cams(obj)]
    notes = [Check("lost_cam", WARNING, len(lost), 0, "", "; ".join(lost), advice)] if lost else []
    return Shaft(design.values, members, design.rules, notes)


def _bar(shaft: Shaft) -> Part.Shape:
    """A plain one as thick as the bore, which looks the same at every angle."""
    if not shaft.values["bore"]:
        return Part.Shape()
    low = min(member.extent[0] for member in shaft.members) - _OVERHANG
    high = max(member.extent[1] for member in shaft.members) + _OVERHANG
    return Part.makeCylinder(shaft.values["bore"] / 2, high - low, App.Vector(0, 0, low))


def _redraw_charts(obj: App.DocumentObject, shaft: Shaft) -> None:
    from ...exchange.timing_sheet import timing_svg

    for symbol in obj.Charts:
        if symbol.CamShaft is obj:
            with written_in(getattr(symbol, "Units", "mm")), worded_as(Wording.tagged(getattr(symbol, "Language", ""))):
                symbol.Symbol = timing_svg(shaft, obj.Label)


def current_shaft(obj: App.DocumentObject) -> Shaft:
    """The analysis behind a shaft, recomputed first if need be."""
    bring_up_to_date(obj)
    shaft: Shaft = obj.Proxy.shaft(obj)
    return shaft
