"""A design whose keys and values have been checked, with the defaults filled in."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..errors import DesignError
from ..language import tr
from .declaration import AUTO, Parameter, Values, shown, suggestion
from .parameters import PARAMETERS, SEGMENT_PARAMETERS
from .traits import has_motion, is_form_closed, refuse_foreign_sections, section_key, unit_of

FORMAT = 1
MAX_SEGMENTS = 1000
SECTIONS = ("cam", "follower", "output", "limits", "loads", "drawing")
_DECLARED = {section: [p for p in PARAMETERS if p.section == section] for section in SECTIONS}
_IN_PLACE_OF = {"travel_speed": "speed", "inertia": "mass", "radius": "base_radius", "base_height": "base_radius"}

DesignData = dict[str, Any]  # the JSON object of a design file


@dataclass(frozen=True)
class Design:
    """`values` holds the parameters that apply, by name and in the file's units; `motion` the same per segment."""

    values: Values
    motion: tuple[Values, ...]

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    def get(self, name: str, default: Any = None) -> Any:
        return self.values.get(name, default)

    def replace(self, **values: Any) -> Design:
        return Design({**self.values, **values}, self.motion)

    def filled(self, **choices: Callable[[], Any]) -> Design:
        """With each of the named parameters that is automatic set to what its function returns."""
        return self.replace(**{name: choose() for name, choose in choices.items() if self.get(name) == AUTO})

    def unit(self, declared: str) -> str:
        return unit_of(declared, self.values)

    @property
    def form_closed(self) -> bool:
        """Whether the cam drives its follower both ways, so that no spring is needed."""
        return is_form_closed(self.values)


def check_format(data: Any) -> None:
    require_object(data, tr("A design"))
    if "format" not in data:
        raise DesignError(tr('The key "format" is missing; a design starts with "format": {format}.', format=FORMAT))
    if data["format"] != FORMAT or isinstance(data["format"], bool):
        raise DesignError(
            tr(
                "format is {format}, but this version of Cam Design reads format {format2}.",
                format=shown(data["format"]),
                format2=FORMAT,
            )
        )


def parse_design(data: Any) -> Design:
    """Check the content of a design file. Raises DesignError naming the first key at fault."""
    check_format(data)
    if "cams" in data:
        raise DesignError(tr("This is the design of a shaft, but here that of one cam is needed."))
    refuse_unknown(data, ("format", "motion", "linkage", *SECTIONS), tr("the design"))
    values: dict[str, Any] = {"has_loads": "loads" in data}
    for section in SECTIONS:
        key = section_key(section, values)
        given = data.get(key, {})
        require_object(given, key)
        if section != "loads" or values["has_loads"]:
            read_keys(given, _DECLARED[section], values, values, key, f"{key}.")
        if section == "cam":
            refuse_foreign_sections(data, values)
    return Design(values, _read_motion(data.get("motion"), values) if has_motion(values) else ())


def _read_motion(given: Any, values: Values) -> tuple[Values, ...]:
    if not isinstance(given, list | tuple) or not given:
        raise DesignError(tr("motion must be a list of at least one segment."))
    if len(given) > MAX_SEGMENTS:
        raise DesignError(
            tr("motion has {count} segments; the limit is {max_segments}.", count=len(given), max_segments=MAX_SEGMENTS)
        )
    segments = []
    for number, entry in enumerate(given, 1):
        place = tr("motion segment {number}", number=number)
        require_object(entry, place)
        if entry.get("law") == "dwell" and "lift" in entry:
            if entry["lift"] != 0:
                raise DesignError(
                    tr("{place}: a dwell has no lift, but lift is {lift}.", place=place, lift=shown(entry["lift"]))
                )
            entry = {key: value for key, value in entry.items() if key != "lift"}
        segment: dict[str, Any] = {"lift": 0.0}
        read_keys(entry, SEGMENT_PARAMETERS, segment, dict(values), place, f"{place}: ")
        segments.append(segment)
    return tuple(segments)


def read_keys(
    given: Values,
    declared: Sequence[Parameter],
    into: dict[str, Any],
    context: dict[str, Any],
    place: str,
    prefix: str,
) -> None:
    """Fill `into` and `context`, which the conditions look at, from one JSON object."""
    cam_keys = declared[0].section in (*SECTIONS, "motion")
    unused = set(given)
    if unused:
        refuse_unknown(given, [parameter.key for parameter in declared], place, cam_keys)
    for parameter in declared:
        if parameter.when and not parameter.applies(context):
            continue
        if parameter.key in given:
            value = parameter.checked(given[parameter.key], prefix + parameter.key)
            unused.discard(parameter.key)
        elif parameter.required and _IN_PLACE_OF.get(parameter.key) in given:
            raise DesignError(
                tr(
                    "{prefix}{in_place_of} does not apply here; give {key}, in {unit}.",
                    prefix=prefix,
                    in_place_of=_IN_PLACE_OF[parameter.key],
                    key=parameter.key,
                    unit=parameter.unit,
                )
            )
        elif parameter.required:
            raise DesignError(
                tr("{prefix}{key} is missing. {help}", prefix=prefix, key=parameter.key, help=tr(parameter.help))
            )
        else:
            value = parameter.default
        into[parameter.name] = context[parameter.name] = value
    for parameter in declared if unused else ():
        if parameter.key in unused:
            raise DesignError(
                tr(
                    "{prefix}{key} does not apply here; it needs: {scope}.",
                    prefix=prefix,
                    key=parameter.key,
                    scope=parameter.scope(),
                )
            )


def require_object(value: Any, what: str) -> None:
    if not isinstance(value, Mapping):
        raise DesignError(tr("{what} must be an object with keys, not {value}.", what=what, value=shown(value)))


def refuse_unknown(given: Values, known: Sequence[str], place: str, cam_keys: bool = True) -> None:
    for key in given:
        if key not in known:
            home = next((p.section for p in PARAMETERS if p.key == key and p.key != "law"), None)
            home = home if cam_keys else None
            hint = tr("; it belongs in '{home}'.", home=home) if home else suggestion(key, known)
            raise DesignError(tr("Unknown key {key} in {place}{hint}", key=shown(key), place=place, hint=hint))
