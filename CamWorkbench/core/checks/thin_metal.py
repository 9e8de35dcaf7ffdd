"""The check for thin metal and knife edges, in the places that no other check names."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..design.checked import Design
from ..geometry.thickness import SHARPEST, Border
from ..language import tr
from .results import OK, WARNING, Check, compared, located


class Spot(NamedTuple):
    """A thickness in mm, or the angle of an edge in degrees. `at` is the cam position that has the follower there."""

    name: str
    thickness: float = math.inf
    edge: float = 180.0
    at: float | None = None


def border_spots(name: str, border: Border, least: float, position_of: Callable[[int], float]) -> list[Spot]:
    """Those that fail. `position_of` takes the index of a point of the border."""
    sharp, thin = border.sharpest(), border.thinnest(least)
    spots = [Spot(name, edge=sharp.size, at=position_of(sharp.point))] if sharp.size < SHARPEST else []
    return spots + ([Spot(name, thin.size, at=position_of(thin.point))] if thin.size < least else [])


def size_spots(design: Design) -> list[Spot]:
    """The thicknesses that the design gives as such."""
    names = {
        "width": tr("the plate"),
        "length": tr("the blank"),
        "wall_thickness": tr("the tube"),
        "base_thickness": tr("the base"),
    }
    return [Spot(name, design[key]) for key, name in names.items() if design.get(key)]


def thin_metal_check(design: Design, spots: Sequence[Spot]) -> Check:
    least, unit = design["min_wall"], design.unit("span")
    sharp, thin = min(spots, key=lambda spot: spot.edge), min(spots, key=lambda spot: spot.thickness)
    if sharp.edge < SHARPEST - 1e-9:
        spot, finding = sharp, (tr("Knife edge"), sharp.edge, SHARPEST, "deg")
        advice = tr("Such an edge chips, and cracks in hardening.")
    elif thin.thickness < least - 1e-9:
        spot, finding = thin, (tr("Thin metal"), thin.thickness, least, "mm")
        advice = tr("It may bend or break. Give it more metal, or lower min_wall if it carries little.")
    else:
        return Check("thin_metal", OK, thin.thickness, least, "mm", tr("No thin metal or knife edge"), "")
    label, ranges = f"{compared(*finding, True)}: {spot.name}", () if spot.at is None else ((spot.at, spot.at),)
    label = label if spot.at is None else located(label, spot.at, unit)
    return Check("thin_metal", WARNING, *finding[1:], label, advice, spot.at, ranges, "", unit)
