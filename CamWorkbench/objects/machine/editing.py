"""Making and changing a shaft. What cannot be done is refused before anything changes."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import FreeCAD as App

from ...core.design.checked import FORMAT, DesignData
from ...core.design.declaration import Values
from ...core.design.shafts import COMMON, COMMON_KEYS, ShaftDesign, parse_shaft, refuse_still, without_common
from ...core.errors import DesignError
from ...core.language import tr
from ...requirements import require
from ..base import global_placement
from ..cam import add_cam, store_design
from ..parts import turning_part
from ..slots import retire
from ..storage import read_design, stored_values
from .followers import sync_followers
from .shaft import ShaftFeature, refuse_misfit, refuse_shared_body
from .storage import SHAFT_SLOTS, enrol, followers_of, shaft_values, share

if TYPE_CHECKING:
    from ...core.machine.fixes import Move

_GAP = 10  # mm that a new cam keeps from the last, for its follower


def _new_shaft(document: App.Document, name: str, values: Values) -> App.DocumentObject:
    obj = document.addObject("Part::FeaturePython", "CamShaft")
    obj.Proxy, obj.Label = ShaftFeature(), name
    obj.Proxy.complete(obj)
    _store_values(obj, values)
    return obj


def _store_values(obj: App.DocumentObject, values: Values) -> None:
    with obj.Proxy.writing():
        for name, slot in SHAFT_SLOTS.items():
            if slot.read(obj) != (value := values.get(name, slot.parameter.default)):
                obj.setExpression(slot.name, None)
                slot.write(obj, value)
    obj.Proxy.complete(obj)


def shared_values(cams: Sequence[App.DocumentObject]) -> dict[str, Any]:
    """For a new shaft: the first cam's direction, the bore and key of the first with a bore, and the first speed."""
    held = [stored_values(cam) for cam in cams]
    bored = next((values for values in held if values.get("bore")), held[0])
    speed = next((values["speed"] for values in held if "speed" in values), SHAFT_SLOTS["speed"].parameter.default)
    return {key: bored[key] for key in COMMON if key in bored} | {"rotation": held[0].get("rotation"), "speed": speed}


def changes_for(cams: Sequence[App.DocumentObject], values: Values) -> list[tuple[str, str]]:
    """The label of each cam that a shaft with these values would change, and the parameter."""
    held = {cam.Label: stored_values(cam) for cam in cams}
    keys = [key for key in COMMON_KEYS if key in values]
    return [(name, key) for name, own in held.items() for key in keys if own.get(key, values[key]) != values[key]]


def refuse_misfits(document: App.Document, cams: Sequence[Any], shaft: App.DocumentObject | None) -> None:
    if not cams:
        raise DesignError(tr("A shaft needs at least one cam."))
    for cam in cams:
        refuse_misfit(cam, None)
        turning_part(cam)
        if cam.Document is not document:
            raise DesignError(tr("{cam} is in another document.", cam=cam.Label))
    refuse_shared_body([*(shaft.Cams if shaft else ()), *cams])
    entries = [without_common(read_design(cam)) | {"name": cam.Label} for cam in cams]
    for entry in entries:
        try:
            refuse_still(entry)
        except DesignError as problem:
            raise DesignError(f"{entry['name']}: {problem}") from None
    values = shaft_values(shaft) if shaft else shared_values(cams)
    _synthesised(parse_shaft({"format": FORMAT, "shaft": values, "cams": entries}))


def _synthesised(design: ShaftDesign) -> list[Any]:
    require()
    from ...core.machine.shaft import synthesise_shaft

    return [member.cam for member in synthesise_shaft(design).members]


def add_shaft(document: App.Document, cams: Sequence[Any], name: str) -> App.DocumentObject:
    """Where the first cam stands. It is not recomputed yet."""
    refuse_misfits(document, cams, None)
    obj = _new_shaft(document, name, {"keyway_standard": cams[0].KeywayStandard} | shared_values(cams))
    part, inner = turning_part(cams[0])
    obj.Placement = global_placement(part) * inner
    _put_on(obj, cams)
    return obj


def add_cams(obj: App.DocumentObject, cams: Sequence[Any]) -> None:
    refuse_misfits(obj.Document, cams, obj)
    _put_on(obj, cams)


def _put_on(obj: App.DocumentObject, cams: Sequence[App.DocumentObject]) -> None:
    """Each keeps its place along the shaft if that is free, and else goes beyond the last."""
    taken = [_extent(cam, cam.AxialPosition.Value) for cam in obj.Cams]
    obj.Cams = [*obj.Cams, *cams]
    enrol(obj)
    share(obj)
    for cam in cams:
        part, inner = turning_part(cam)
        z = round((obj.getGlobalPlacement().inverse() * global_placement(part) * inner).Base.z, 6)
        low, high = _extent(cam, z)
        if any(low < end - 1e-9 and start < high - 1e-9 for start, end in taken):
            z = math.ceil(max(end for _, end in taken) + _GAP - (low - z))
        cam.AxialPosition = z
        taken.append(_extent(cam, z))
    sync_followers(obj)


def _extent(cam: App.DocumentObject, z: float) -> tuple[float, float]:
    low, high = cam.Proxy.cam(cam).extent
    return z + low, z + high


def remove_cam(obj: App.DocumentObject, cam: App.DocumentObject) -> None:
    """It stays in the document. Its follower and its rules go."""
    obj.Cams = [other for other in obj.Cams if other is not cam]
    for name in ("AxialPosition", "ShaftKey"):
        retire(cam, name)
    forget_lost(obj)


def forget_lost(obj: App.DocumentObject) -> None:
    """Remove the followers and rules of the cams that have left. The parts that they moved stay where they are."""
    keys = {cam.ShaftKey for cam in obj.Cams}
    obj.Rules = [text for text in obj.Rules if {json.loads(text)[role] for role in ("cam", "other")} <= keys]
    for follower in followers_of(obj):
        if follower.Key not in keys:
            obj.Document.removeObject(follower.Name)


def store_rules(obj: App.DocumentObject, rules: Sequence[Values], keys: Mapping[str, str] | None = None) -> None:
    """`keys` are by the names that the rules use, if those are not the labels. Rules of lost cams are kept."""
    keys = keys or {cam.Label: cam.ShaftKey for cam in obj.Cams}
    idle = [text for text in obj.Rules if not {json.loads(text)[role] for role in ("cam", "other")} <= {*keys.values()}]
    obj.Rules = [json.dumps({**rule, "cam": keys[rule["cam"]], "other": keys[rule["other"]]}) for rule in rules] + idle


def add_designed_shaft(document: App.Document, data: DesignData, name: str) -> App.DocumentObject:
    """With new cams. It is not recomputed yet."""
    design = parse_shaft(data)
    cams = _synthesised(design)
    obj = _new_shaft(document, name, design.values)
    _store(obj, data, design, cams)
    return obj


def store_shaft(obj: App.DocumentObject, data: DesignData) -> None:
    """Cams are matched by name, and the rest in order. Further ones are made, and spare ones taken off."""
    design = parse_shaft(data)
    _store(obj, data, design, _synthesised(design))


def _store(obj: App.DocumentObject, data: DesignData, design: ShaftDesign, syntheses: Sequence[Any]) -> None:
    present, cams = {cam.Label: cam for cam in obj.Cams}, []
    named = [present.pop(member.name, None) for member in design.members]
    spare = list(present.values())
    for member, synthesis, match in zip(design.members, syntheses, named, strict=True):
        if cam := match or (spare.pop(0) if spare else None):
            cam.Label = member.name
            store_design(cam, member.data, synthesis)
        cams.append(cam or add_cam(obj.Document, member.data, member.name, cam=synthesis))
    for cam in spare:
        remove_cam(obj, cam)
    obj.Cams = cams
    _store_values(obj, design.values)
    enrol(obj)
    for cam, member in zip(cams, design.members, strict=True):
        if cam.AxialPosition.Value != member.axial_position:
            cam.setExpression("AxialPosition", None)
            cam.AxialPosition = member.axial_position
    store_rules(obj, data.get("rules", ()), {m.name: cam.ShaftKey for m, cam in zip(design.members, cams, strict=True)})
    sync_followers(obj)


def apply_move(obj: App.DocumentObject, move: Move) -> None:
    cams = {cam.Label: cam for cam in obj.Cams}
    for member in move.members:
        for name, value in (("Phase", member.phase), ("AxialPosition", member.axial_position)):
            if getattr(cams[member.name], name).Value != value:
                cams[member.name].setExpression(name, None)
                setattr(cams[member.name], name, value)
