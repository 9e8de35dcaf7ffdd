"""Sweep a shaft's parts through a turn, and find where two first meet. The document does not change.

Parts that only touch, as a roller does its cam, do not clash.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import combinations
from typing import NamedTuple

import FreeCAD as App
import Part

from ...core.design import bodies
from ...core.errors import CamError, GeometryError
from ...core.language import tr
from ..parts import placed_solids, turning_part
from .followers import cam_of, member_of, pose
from .riders import FRAME, SHAFT, bodies_of, carrying_frame, riders_of
from .shaft import turned_frame
from .storage import followers_of

STEP, FINE = 2.0, 0.125  # degrees: between the angles that are tried, and to which the first clash is narrowed down
DEPTH = 0.005  # mm: an overlap that is thinner on average counts as touching


class Clash(NamedTuple):
    """The shaft angle in degrees, the labels of the two parts, and the volume that they share there in mm³."""

    angle: float
    first: str
    second: str
    volume: float


class _Moving(NamedTuple):
    """`shape` is in the frame of the body that carries it, which `carrier` names."""

    label: str
    shape: Part.Shape
    carrier: tuple[str, str]
    is_users: bool


def _in_frame(part: App.DocumentObject, frame: App.Placement) -> Part.Shape:
    shape = placed_solids(part)
    shape.Placement = frame.inverse() * shape.Placement
    return shape


def _moving_parts(obj: App.DocumentObject) -> list[_Moving]:
    own = [turning_part(cam)[0] for cam in obj.Cams] + [obj] * (not obj.Shape.isNull())
    found = [_Moving(part.Label, _in_frame(part, turned_frame(obj)), (obj.Name, SHAFT), False) for part in own]
    for carrier in (obj, *filter(cam_of, followers_of(obj))):
        for rider in riders_of(carrier):
            body = rider.Body
            shape = _in_frame(rider.Part, carrying_frame(carrier, body))
            # The roller goes with its arm, and so does the tool where there is no link.
            rigid = body == bodies.ROLLER or (body == bodies.TOOL and bodies.LINK not in bodies_of(carrier))
            if rigid:
                shape = _in_frame(rider.Part, carrier.Placement)
            found.append(_Moving(rider.Part.Label, shape, (carrier.Name, bodies.FOLLOWER if rigid else body), True))
    return found


def _frames(obj: App.DocumentObject, angle: float) -> dict[tuple[str, str], App.Placement]:
    frames = {(obj.Name, SHAFT): turned_frame(obj, angle), (obj.Name, FRAME): obj.getGlobalPlacement()}
    for follower in followers_of(obj):
        if member := member_of(follower):
            posed = pose(obj.getGlobalPlacement(), member, member.travel_at(angle))
            frames |= {(follower.Name, body): frame for body, frame in posed.items()}
    return frames


def _shared_volume(one: Part.Shape, other: Part.Shape) -> float:
    """0 if they are apart or only touch."""
    if not one.BoundBox.intersect(other.BoundBox):
        return 0.0
    try:
        pieces = one.common(other).Solids
    except Part.OCCError as problem:
        raise GeometryError(tr("The CAD kernel could not compare two parts: {problem}", problem=problem)) from None
    return float(sum(piece.Volume for piece in pieces if 2 * piece.Volume > DEPTH * piece.Area))


def first_clash(obj: App.DocumentObject, progress: Callable[[float], object]) -> Clash | None:
    """`progress` hears the share that is done, and may raise an exception to stop the sweep."""
    parts = _moving_parts(obj)
    pairs = [(a, b) for a, b in combinations(parts, 2) if b.is_users and a.carrier != b.carrier]
    if not any(part.is_users for part in parts):
        raise CamError(
            tr("No part moves with {obj} or its followers yet, so there is nothing to sweep.", obj=obj.Label)
        )

    def clash_at(angle: float) -> Clash | None:
        frames = _frames(obj, angle)
        for pair in pairs:
            progress(angle / 360)
            shapes = [part.shape.transformed(frames[part.carrier].toMatrix()) for part in pair]
            if volume := _shared_volume(*shapes):
                return Clash(angle, pair[1].label, pair[0].label, volume)
        return None

    found = next(filter(None, (clash_at(STEP * number) for number in range(round(360 / STEP)))), None)
    clear = found.angle - STEP if found and found.angle else None
    while found and clear is not None and found.angle - clear > FINE:
        middle = (clear + found.angle) / 2
        earlier = clash_at(middle)
        found, clear = earlier or found, clear if earlier else middle
    return found
