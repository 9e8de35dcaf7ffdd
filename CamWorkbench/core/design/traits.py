"""What follows from a design's values: its units, its cycle, its sections."""

from __future__ import annotations

from typing import NamedTuple

from ..errors import DesignError
from ..language import tr
from .declaration import Values


class Cycle(NamedTuple):
    """What the given segments must add up to; None leaves it free. They are laid `repeats` times round the cam.

    Where the lifts are free, every other repeat is `mirrored`, or else the follower drops after each.
    """

    span: float | None
    lift: float | None
    repeats: int = 1
    mirrored: bool = False

    @property
    def drops(self) -> bool:
        return self.span is not None and self.lift is None and not self.mirrored


def cycle_of(values: Values) -> Cycle:
    kind, lobes = values.get("cam_type"), max(values.get("lobes", 1), 1)
    if kind == "linear" or values.get("open_track"):
        return Cycle(None, None)
    if kind == "yoke":
        return Cycle(180 / lobes, None, 2 * lobes, mirrored=True)
    stops = values.get("stops", 0)
    return Cycle(360 / lobes, None if kind == "snail" else 360 / stops if stops > 0 else 0.0, lobes)


def advance_of(values: Values) -> float:
    """By how much a turret moves on in one turn of its cam."""
    cycle = cycle_of(values)
    return (cycle.lift or 0.0) * cycle.repeats


def is_inside(values: Values) -> bool:
    """Whether the follower runs inside the profile, so that the cam pushes it towards a smaller s."""
    return values.get("cam_type") == "ring"


def tip_radius(values: Values) -> float:
    """Of a roller, shoe or ball; else 0."""
    return float(values.get("roller_radius") or values.get("shoe_radius") or values.get("ball_radius", 0.0))


def standoff(values: Values) -> float:
    """How much farther from the axis the tip's centre is than the base circle."""
    return -tip_radius(values) if is_inside(values) else tip_radius(values)


def unit_of(unit: str, values: Values) -> str:
    """A declared unit, with "span", "lift" and "load" replaced by what they are in this design."""
    span = "mm" if values.get("cam_type") == "linear" else "deg"
    lift = "mm" if values.get("follower_type") == "translating" or values.get("output_type") == "slider" else "deg"
    return unit.replace("load", "N" if lift == "mm" else "N*mm").replace("span", span).replace("lift", lift)


def is_form_closed(values: Values) -> bool:
    return values["cam_type"] in ("conjugate", "yoke") or "clearance" in values


def has_motion(values: Values) -> bool:
    """A cam-linkage has no segments, and its follower's keys stand under `linkage`."""
    return values.get("cam_type") != "linkage"


def section_key(section: str, values: Values) -> str:
    """The file's key for a section."""
    return "linkage" if section == "follower" and not has_motion(values) else section


def refuse_foreign_sections(data: Values, values: Values) -> None:
    for foreign in ("linkage",) if has_motion(values) else ("follower", "motion", "output"):
        if foreign in data:
            raise DesignError(
                tr(
                    "{foreign} does not apply to a cam of type {cam_type}.",
                    foreign=foreign,
                    cam_type=values["cam_type"],
                )
            )


def leading_values(data: Values) -> Values:
    """Of the content of a design file, the values that decide its sections, and the units and cycle of its motion."""
    types = {f"{section}_type": data.get(section, {}).get("type") for section in ("cam", "follower", "output")}
    return types | {key: data["cam"][key] for key in ("stops", "lobes", "open_track") if key in data["cam"]}
