"""Plane outlines on named layers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..envelope.fitting import fit_points
from ..envelope.profiles import FIT_SHARE, whole_spans
from ..envelope.walls import Wall
from ..geometry.arrays import Array
from ..geometry.curves import Outline
from ..geometry.plates import Plate, Stack
from ..geometry.survey import Span
from .subject import Subject


class Contour(NamedTuple):
    layer: str
    edges: Outline
    closed: bool = True


def plate_contours(cam: Subject, stack: Stack, plate: Plate, slotted: bool) -> list[Contour]:
    """`slotted` says that the working profile is the last of the holes."""
    if plate.boss:
        return [Contour(plate.name.upper(), plate.outline)]
    profile = "PROFILE" if plate.name == "cam" else f"PROFILE_{plate.name.upper()}"
    found = [Contour("BLANK" if plate.groove or slotted else profile, plate.outline)]
    if plate.groove:
        found += [Contour(profile, wall) for wall in (plate.groove.outer, plate.groove.island) if wall]
    names = ["BORE"] * bool(cam.design.get("bore")) + ["HOLES"] * len(stack.holes)
    if slotted:
        names[len(stack.holes) - 1] = profile
    return [*found, *map(Contour, names, stack.holes)]


def fitted_curve(cam: Subject, points: Callable[[Array, Array], Array], spans: Sequence[Span]) -> Outline:
    return tuple(fit_points(points, [[span] for span in spans], FIT_SHARE * cam.design["tolerance"]))


def pitch_contour(cam: Subject, wall: Wall, closed: bool, spans: Sequence[Span] = ()) -> Contour:
    def points(piece: Array, t: Array) -> Array:
        contact = wall.at(piece, t)
        return wall.placed(contact.centre, contact.motion.x)

    return Contour("PITCH", fitted_curve(cam, points, spans or whole_spans(wall)), closed)
