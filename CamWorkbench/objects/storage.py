"""A design held in an object's properties."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import FreeCAD as App

from ..core.design.checked import FORMAT, MAX_SEGMENTS, SECTIONS, DesignData
from ..core.design.declaration import Values, plain
from ..core.design.parameters import BY_NAME, PARAMETERS, SEGMENT_PARAMETERS
from ..core.design.traits import has_motion, section_key
from ..core.errors import DesignError
from ..core.language import tr
from .slots import Slot, retire, show

SLOTS = {name: Slot(parameter) for name, parameter in BY_NAME.items()}
_EVERY_SLOT = [Slot(parameter) for parameter in PARAMETERS]
# A change to one of these can bring other properties into play.
DECIDING = {"UseLoads", "SegmentCount"} | {
    SLOTS[name].name for p in (*PARAMETERS, *SEGMENT_PARAMETERS) for c in p.when for name in c if name in SLOTS
}
_OPTIONAL = ("output", "limits", "drawing")  # sections that a file may leave out
SEGMENT_PROPERTY = re.compile(r"Segment(\d+)([A-Z]\w*)")


@cache
def segment_slots(number: int) -> dict[str, Slot]:
    return {parameter.key: Slot(parameter, number) for parameter in SEGMENT_PARAMETERS}


def add_inputs(obj: App.DocumentObject) -> None:
    """Add whichever input properties are missing, as they are on a new object or one from an older version."""
    for kind, name, group, text in (
        ("App::PropertyBool", "UseLoads", "Loads", "Work out forces and stresses."),
        ("App::PropertyInteger", "SegmentCount", "Motion", "The number of segments in the motion programme."),
        ("App::PropertyStringList", "StatedKeys", "Cam", "Keys that the design file gave though they are defaults."),
    ):
        if not hasattr(obj, name):
            obj.addProperty(kind, name, group, text)
    obj.setPropertyStatus("StatedKeys", "Hidden")
    if not hasattr(obj, "ReturnTorque") and not has_motion({"cam_type": stored_type(obj)}):
        obj.UseLoads = False  # which a cam-linkage without that property took no notice of
    for slot in SLOTS.values():
        if not hasattr(obj, slot.name):
            slot.add(obj)
            for twin in _EVERY_SLOT:  # so that the property has a usable value for every cam type
                if twin.name == slot.name and slot.switch and not twin.switch:
                    twin.store(obj, twin.parameter.default)


def _applying(obj: App.DocumentObject, slots: Sequence[Slot], values: dict[str, Any]) -> Iterator[tuple[Slot, Any]]:
    """The slots that apply, with their values, which are also entered in `values`."""
    for slot in slots:
        if slot.parameter.applies(values):
            value = slot.read(obj) if hasattr(obj, slot.name) else slot.parameter.default
            values[slot.parameter.name] = value
            yield slot, value


def stored_type(obj: App.DocumentObject) -> str:
    """An object that is being restored may have none yet."""
    return str(getattr(obj, "CamType", "disc"))


def stored_values(obj: App.DocumentObject) -> dict[str, Any]:
    """The top-level parameters that apply, unchecked."""
    values = {"has_loads": bool(obj.UseLoads)}
    list(_applying(obj, _EVERY_SLOT, values))
    return values


def stored_segment(obj: App.DocumentObject, number: int, values: Values) -> dict[str, Any]:
    slots = list(segment_slots(number).values())
    return {slot.parameter.key: value for slot, value in _applying(obj, slots, dict(values))}


def refresh_inputs(obj: App.DocumentObject, reshape: bool = True) -> None:
    """Show what applies, in its unit. `reshape` also adds and removes the segments' properties."""
    values = stored_values(obj)
    for name, slot in SLOTS.items():
        slot.refresh(obj, values, name in values, reshape)
    for slot in _EVERY_SLOT:  # a parameter that may be automatic on other cams only
        if not slot.switch and (switch := SLOTS[slot.parameter.name].switch) and slot.parameter.applies(values):
            show(obj, switch, False)
    show(obj, "UseLoads", True)
    show(obj, "SegmentCount", has_motion(values))
    count = min(max(obj.SegmentCount, 0), MAX_SEGMENTS)
    for number in range(1, count + 1):
        refresh_segment(obj, number, values, reshape)
    while hasattr(obj, f"Segment{count + 1}Law"):
        count += 1
        for slot in segment_slots(count).values():
            for name in slot.names:
                if hasattr(obj, name):
                    retire(obj, name) if reshape else show(obj, name, False)


def refresh_segment(obj: App.DocumentObject, number: int, values: Values, reshape: bool) -> None:
    segment = stored_segment(obj, number, values)
    for key, slot in segment_slots(number).items():
        if reshape and (key in segment or key == "lift") and not hasattr(obj, slot.name):
            slot.add(obj)
        if hasattr(obj, slot.name):
            slot.refresh(obj, values, key in segment, reshape)


def read_design(obj: App.DocumentObject) -> DesignData:
    """The design as its file would hold it, unchecked."""
    if not 0 <= obj.SegmentCount <= MAX_SEGMENTS:
        raise DesignError(
            tr(
                "SegmentCount must be from 1 to {max_segments}, not {count}.",
                max_segments=MAX_SEGMENTS,
                count=obj.SegmentCount,
            )
        )
    stated = set(obj.StatedKeys)
    values: dict[str, Any] = {"has_loads": bool(obj.UseLoads)}

    def entries(slots: Sequence[Slot], context: dict[str, Any]) -> Iterator[tuple[Slot, Any]]:
        for slot, value in _applying(obj, slots, context):
            if slot.parameter.required or slot.name in stated or value != slot.parameter.default:
                yield slot, plain(value)

    sections: dict[str, dict[str, Any]] = {section: {} for section in SECTIONS}
    for slot, value in entries(_EVERY_SLOT, values):
        sections[slot.parameter.section][slot.parameter.key] = value
    motion = []
    for number in range(1, obj.SegmentCount + 1):
        slots = segment_slots(number)
        motion.append({slot.parameter.key: value for slot, value in entries(list(slots.values()), dict(values))})
        if motion[-1]["law"] == "dwell" and f"Segment{number}DwellLift" in stated:
            motion[-1]["lift"] = 0
    data: DesignData = {"format": FORMAT, "cam": sections["cam"], section_key("follower", values): sections["follower"]}
    if has_motion(values):
        data["motion"] = motion
    data |= {name: sections[name] for name in _OPTIONAL if sections[name] or name in stated}
    return data | ({"loads": sections["loads"]} if values["has_loads"] else {})


def write_design(obj: App.DocumentObject, data: DesignData) -> None:
    """Store a design whose keys and types are sound. An expression stays only where its value does."""
    bound = {name for name, _ in obj.ExpressionEngine}
    values: dict[str, Any] = {"has_loads": "loads" in data}
    stated = [name for name in _OPTIONAL if data.get(name) == {}]

    def put(slot: Slot, given: Values, context: dict[str, Any]) -> None:
        parameter = slot.parameter
        if not parameter.applies(context):
            return
        value = context[parameter.name] = given.get(parameter.key, parameter.default)
        if not hasattr(obj, slot.name):
            slot.add(obj)
        if slot.name in bound and plain(slot.read(obj)) != plain(value):
            obj.setExpression(slot.name, None)
        slot.write(obj, value)
        if parameter.key in given and not parameter.required and plain(value) == plain(parameter.default):
            stated.append(slot.name)

    for slot in _EVERY_SLOT:
        put(slot, data.get(section_key(slot.parameter.section, values), {}), values)
    motion = data.get("motion", [])
    for number, segment in enumerate(motion, 1):
        context = dict(values)
        for slot in segment_slots(number).values():
            put(slot, segment, context)
        if segment["law"] == "dwell" and "lift" in segment:
            stated.append(f"Segment{number}DwellLift")
    for name, value in (("UseLoads", values["has_loads"]), ("SegmentCount", len(motion)), ("StatedKeys", stated)):
        if getattr(obj, name) != value:
            setattr(obj, name, value)
    refresh_inputs(obj)
