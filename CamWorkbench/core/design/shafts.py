"""The design of a shaft: what its cams share, the cams, and the rules between their motions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from ..errors import DesignError
from ..language import tr
from .checked import (
    FORMAT,
    SECTIONS,
    Design,
    DesignData,
    check_format,
    parse_design,
    read_keys,
    refuse_unknown,
    require_object,
)
from .declaration import LARGEST, Parameter, Values, plain, shown, suggestion
from .edits import with_values
from .parameters import BY_NAME
from .scopes import CAM_TYPES, ROTATING

MAX_CAMS, MAX_RULES = 100, 200
COMMON = (
    "rotation",
    "bore",
    "keyway",
    "keyway_standard",
    "keyway_width",
    "keyway_depth",
    "keyway_angle",
)  # keys of every cam
COMMON_KEYS = (*COMMON, "speed")  # and that of its loads

_shaft, _rule = partial(Parameter, "shaft"), partial(Parameter, "rule")
_INTERLOCK, _DISTANCE = ({"rule_type": ("interlock",)},), ({"rule_type": ("distance",)},)
# fmt: off
SHAFT_PARAMETERS = (
    _shaft("speed", "Speed", "The shaft's steady speed.", 100.0, unit="rpm", high=1e6),
    *(replace(BY_NAME[name], section="shaft", when=BY_NAME[name].when if "key" in name else ()) for name in COMMON),
    _shaft("fluctuation", "Speed fluctuation", "Highest less lowest speed over the mean, to size the flywheel.", 2.0,
           unit="%", low=0.001, high=100),
)
AXIAL_POSITION = _shaft("axial_position", "Axial position", "Of the cam's z = 0, along the shaft.", unit="mm",
                        low=-LARGEST)
RULE_PARAMETERS = (
    _rule("type", "Rule", "One motion waits for another, or two tools keep apart.", "interlock", kind="choice",
          choices=("interlock", "distance"), required=True),
    _rule("stays", "Stays", "Where the displacement of `cam` must stay.", "under", kind="choice",
          choices=("under", "above"), when=_INTERLOCK, required=True),
    _rule("level", "Level", "Of `cam`, in its unit of lift.", when=_INTERLOCK, required=True),
    _rule("while", "While", "Where that of `other` is meanwhile.", "above", kind="choice", choices=("under", "above"),
          when=_INTERLOCK, required=True),
    _rule("other_level", "Other level", "Of `other`, in its unit of lift.", when=_INTERLOCK, required=True),
    _rule("least", "Least distance", "Between a point of each tool.", unit="mm", when=_DISTANCE, required=True),
    *(_rule(key, "Point", f"x, y and z in the shaft's frame at s = 0, on the tool of `{owner}`. Default: the tool's "
            "pin, or the roller's centre.", (), unit="mm", kind="numbers", low=-LARGEST, when=_DISTANCE)
      for key, owner in (("point", "cam"), ("other_point", "other"))),
)
# fmt: on


class MemberDesign(NamedTuple):
    """`data` is the cam's own whole design, with what the shaft gives it."""

    name: str
    axial_position: float
    data: DesignData
    design: Design


class ShaftDesign(NamedTuple):
    """Each rule has the names `cam` and `other` besides its parameters."""

    values: Values
    members: tuple[MemberDesign, ...]
    rules: tuple[Values, ...]


def is_shaft_data(data: Any) -> bool:
    return isinstance(data, Mapping) and ("cams" in data or "shaft" in data)


def check_design(data: Any) -> None:
    """Of a cam or of a shaft."""
    parse_shaft(data) if is_shaft_data(data) else parse_design(data)


def parse_shaft(data: Any) -> ShaftDesign:
    """Check the content of a shaft's design file. Raises DesignError naming the first key at fault."""
    check_format(data)
    refuse_unknown(data, ("format", "shaft", "cams", "rules"), tr("the shaft's design"), cam_keys=False)
    values: dict[str, Any] = {}
    require_object(data.get("shaft", {}), "shaft")
    read_keys(data.get("shaft", {}), SHAFT_PARAMETERS, values, values, "shaft", "shaft.")
    entries = _listed(data.get("cams"), "cams", MAX_CAMS)
    if not entries:
        raise DesignError(tr("A shaft needs at least one cam."))
    members = tuple(_member(entry, number, values) for number, entry in enumerate(entries, 1))
    names = [member.name for member in members]
    if twice := [name for name in names if names.count(name) > 1]:
        raise DesignError(tr("Two cams are named {twice}.", twice=shown(twice[0])))
    rules = enumerate(_listed(data.get("rules", []), "rules", MAX_RULES), 1)
    return ShaftDesign(
        values, members, tuple(_checked_rule(rule, tr("rule {number}", number=number), names) for number, rule in rules)
    )


def _listed(given: Any, key: str, most: int) -> Sequence[Any]:
    if not isinstance(given, list | tuple):
        raise DesignError(tr("{key} must be a list, not {given}.", key=key, given=shown(given)))
    if len(given) > most:
        raise DesignError(tr("{key} has {count} entries; the limit is {most}.", key=key, count=len(given), most=most))
    return given


def _member(entry: Any, number: int, values: Values) -> MemberDesign:
    require_object(entry, tr("cam {number}", number=number))
    name = entry.get("name")
    if not isinstance(name, str) or not name.strip():
        raise DesignError(tr("cam {number} needs a name, as text.", number=number))
    try:
        refuse_unknown(entry, ("name", "axial_position", "format", "motion", "linkage", *SECTIONS), tr("its entry"))
        axial = AXIAL_POSITION.checked(entry.get("axial_position", 0), "axial_position")
        own = {"format": FORMAT} | {key: value for key, value in entry.items() if key not in ("name", "axial_position")}
        for section in ("cam", "loads"):
            require_object(own.get(section, {}), section)
        refuse_still(own)
        _refuse_differences(own, values)
        data = with_common(own, values)
        return MemberDesign(name, axial, data, parse_design(data))
    except DesignError as problem:
        raise DesignError(f"{name}: {problem}") from None


def refuse_still(data: DesignData) -> None:
    if (kind := data.get("cam", {}).get("type")) in CAM_TYPES and kind not in ROTATING:
        raise DesignError(tr("A {kind} cam does not turn, so it cannot go on a shaft.", kind=kind))
    if data.get("cam", {}).get("open_track") is True:
        raise DesignError(tr("A cam with an open track does not go round and round, so it cannot go on a shaft."))


def _refuse_differences(data: DesignData, values: Values) -> None:
    for section, key in (*(("cam", key) for key in COMMON), ("loads", "speed")):
        shared = values.get(key, BY_NAME[key].default)
        if (own := data.get(section, {}).get(key, shared)) != shared:
            raise DesignError(
                tr(
                    "{key} is {own}, but the shaft's is {shared}. Make the two agree.",
                    key=key,
                    own=shown(plain(own)),
                    shared=shown(plain(shared)),
                )
            )


def without_common(data: DesignData) -> DesignData:
    """A cam's design less what a shaft gives it."""
    bare = data | {"cam": {key: value for key, value in data.get("cam", {}).items() if key not in COMMON}}
    return bare | ({"loads": {k: v for k, v in data["loads"].items() if k != "speed"}} if "loads" in data else {})


def with_common(data: DesignData, values: Values) -> DesignData:
    """A cam's design with the shaft's values in place of its own."""
    shared = {key: values[key] for key in COMMON if key in values and values[key] != BY_NAME[key].default}
    return with_values(without_common(data), shared | ({"speed": values["speed"]} if "loads" in data else {}))


def _checked_rule(entry: Any, place: str, names: Sequence[str]) -> Values:
    require_object(entry, place)
    rule = {key: entry.get(key) for key in ("cam", "other")}
    for key, name in rule.items():
        if name not in names:
            raise DesignError(
                tr(
                    "{place}: {key} is {name}, which is no cam of the shaft{hint}",
                    place=place,
                    key=key,
                    name=shown(name),
                    hint=suggestion(name, names),
                )
            )
    if rule["cam"] == rule["other"]:
        raise DesignError(tr("{place}: cam and other must be two different cams.", place=place))
    given = {key: value for key, value in entry.items() if key not in rule}
    read_keys(given, RULE_PARAMETERS, rule, {}, place, f"{place}: ")
    for key in ("point", "other_point"):
        if len(given.get(key, "xyz")) != 3:
            raise DesignError(tr("{place}: {key} must be three numbers: x, y and z.", place=place, key=key))
    return rule
