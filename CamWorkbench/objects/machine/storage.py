"""A shaft's design in its properties and those of its cams."""

from __future__ import annotations

import json
import uuid
from typing import Any

import FreeCAD as App

from ...core.design.checked import FORMAT, DesignData
from ...core.design.declaration import plain
from ...core.design.edits import with_values
from ...core.design.shafts import AXIAL_POSITION, COMMON_KEYS, SHAFT_PARAMETERS, without_common
from ..base import add_property
from ..cam import is_cam
from ..slots import Slot, show
from ..storage import SLOTS, read_design, refresh_inputs, stored_values

SHAFT_SLOTS = {parameter.name: Slot(parameter) for parameter in SHAFT_PARAMETERS}


def shaft_values(obj: App.DocumentObject) -> dict[str, Any]:
    """The parameters that apply, unchecked."""
    values: dict[str, Any] = {}
    for name, slot in SHAFT_SLOTS.items():
        if slot.parameter.applies(values):
            values[name] = slot.read(obj)
    return values


def share(obj: App.DocumentObject) -> None:
    """Give every cam the shaft's direction, bore, key and speed."""
    for cam in filter(is_cam, obj.Cams):
        with cam.Proxy.writing():
            for key in COMMON_KEYS:
                slot, value = SLOTS[key], SHAFT_SLOTS[key].read(obj)
                if slot.read(cam) != value:
                    cam.setExpression(slot.name, None)
                    slot.write(cam, value)
                    refresh_inputs(cam)


def enrol(obj: App.DocumentObject) -> None:
    """Give each cam that is new to the shaft a key and an axial position."""
    taken: set[str] = set()
    for cam in filter(is_cam, obj.Cams):
        if not hasattr(cam, "ShaftKey") or cam.ShaftKey in taken:  # the latter is a copy of another
            touched = "Touched" in cam.State
            add_property(cam, "Distance", "AxialPosition", "Cam", AXIAL_POSITION.help)
            add_property(cam, "String", "ShaftKey", "Cam", "By which its shaft knows it.", "Hidden")
            cam.ShaftKey = uuid.uuid4().hex[:12]
            if not touched:
                cam.purgeTouched()
        show(cam, "AxialPosition", True)
        taken.add(cam.ShaftKey)


def followers_of(obj: App.DocumentObject) -> list[App.DocumentObject]:
    """A pasted shaft lists those of its original too, which are not its own."""
    return [follower for follower in obj.Followers if getattr(follower, "Shaft", None) is obj]


def lost_cams(obj: App.DocumentObject) -> list[str]:
    """The last names of the cams that have left while a follower still stands for them."""
    keys = {getattr(cam, "ShaftKey", "") for cam in obj.Cams}
    return [follower.CamName for follower in followers_of(obj) if follower.Key not in keys]


def stored_rules(obj: App.DocumentObject) -> list[dict[str, Any]]:
    """As a design file has them, without those that name a cam which has left."""
    names = {cam.ShaftKey: cam.Label for cam in obj.Cams}
    rules = [rule for rule in map(json.loads, obj.Rules) if rule["cam"] in names and rule["other"] in names]
    return [rule | {role: names[rule[role]] for role in ("cam", "other")} for rule in rules]


def read_shaft(obj: App.DocumentObject) -> DesignData:
    """The design as its file would hold it, unchecked. A cam keeps a shared key only where it differs."""
    values, cams = shaft_values(obj), []
    for cam in obj.Cams:
        own = read_design(cam)
        entry, held = without_common(own), stored_values(cam)
        for key in COMMON_KEYS:
            if key in held and key in values and held[key] != values[key]:
                entry = with_values(entry, {key: held[key]})
        del entry["format"]
        cams.append({"name": cam.Label, "axial_position": plain(cam.AxialPosition.Value), **entry})
    stated = {
        name: plain(v) for name, v in values.items() if name == "speed" or v != SHAFT_SLOTS[name].parameter.default
    }
    rules = stored_rules(obj)
    return {"format": FORMAT, "shaft": stated, "cams": cams} | ({"rules": rules} if rules else {})
