"""The thin lines over a view, to which its dimensions are tied.

A projected solid's edges are renumbered whenever it changes, and a cam need not have an edge on its base circle at
all. So each view has a second one on top, of these lines, in which every dimension keeps its own edge number.
Points are in the view's plane: x and y in the plan; z and y in the side view.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..core.cams.cam import Cam
from ..core.cams.planar.disc import DiscCam
from ..core.cams.spatial.track_cam import SpatialCam
from ..core.design.bore import Shaft, shaft_of
from ..core.geometry.arrays import TURN, Array, dot
from ..core.geometry.curves import Arc, Line
from ..core.views.tables import curve, positions
from .dimensions import DIMENSIONS

MARGIN = 9.0  # on the sheet, from an outline to the text beside it


class Measured(NamedTuple):
    edge: Line | Arc
    label: complex


class Marks(NamedTuple):
    """`dimensions` are those that apply, and `zero` is where the zero mark's text goes."""

    dimensions: dict[str, Measured]
    lines: list[Line | Arc]
    zero: complex | None = None


def _arrow(tip: complex, direction: complex, size: float) -> list[Line | Arc]:
    return [Line(tip, tip - size * direction * (1 + side)) for side in (0.3j, -0.3j)]


def _nose(profile: Array) -> float:
    """The direction of the greatest radius: in the middle of a far dwell."""
    far = profile[np.abs(profile) > np.abs(profile).max() - 1e-6]
    return cmath.phase(far[len(far) // 2])


class _Compass:
    """Hands out places round a solid, so that texts keep clear of it and of each other."""

    def __init__(self, outline: Array, radius: float, gap: float) -> None:
        """The solid lies within both the hull of `outline` and `radius`."""
        self.outline, self.radius, self.gap = outline, radius, gap
        self.taken: list[float] = []

    def reach(self, angle: float) -> float:
        return float(min(self.radius, np.max(dot(cmath.rect(1, angle), self.outline))))

    def room(self, angle: float) -> float:
        return min((abs((angle - other + math.pi) % TURN - math.pi) for other in self.taken), default=math.pi)

    def take(self, angle: float | None = None) -> float:
        """This direction, or else the freest of the diagonal ones, which keep off the centre lines."""
        choices = (math.radians(share + 90 * quarter) for quarter in range(4) for share in (45, 30, 60))
        self.taken.append(max(choices, key=lambda choice: round(self.room(choice), 6)) if angle is None else angle)
        return self.taken[-1]

    def leader(self, radius: float, angle: float) -> Measured:
        """For a radius or diameter. The arc is short: closed lines would make faces, which hide the solid."""
        beyond = self.gap * (1.1 + 1.1 * abs(math.cos(angle)))
        out = self.reach(angle) + beyond
        # The leader starts from an end of the text. If the near end misses the arc, TechDraw draws through the text.
        half = max(0.2, 1.7 * self.gap / out)
        return Measured(Arc(0j, cmath.rect(radius, angle - half), 2 * half), cmath.rect(out, angle))

    def beside(self, angle: float) -> float:
        """How far out a dimension line may run square to this direction."""
        crowded = self.room(angle) < 0.7
        return self.reach(self.take(angle)) + self.gap * (2.4 if crowded else 0.8)


def plan_marks(cam: Cam, low: complex, high: complex, scale: float) -> Marks:
    """`low` and `high` are the corners of the solid in this view."""
    x, y, _ = curve(cam, positions(cam, cam.programme.length / 720), None).T
    make = _rotating_marks if "rotation" in cam.design.values else _plate_marks
    return make(cam, x + 1j * y, low, high, MARGIN / scale)


def _keyway(
    shaft: Shaft | None, along: Callable[[], float], across: Callable[[], float], gap: float
) -> dict[str, Measured]:
    """`along` and `across` say how far out the two dimension lines run."""
    if not shaft or not shaft.key_half_width:
        return {}
    corner, turn = complex(shaft.key_top, shaft.key_half_width), shaft.turn
    width = Line(corner * turn, corner.conjugate() * turn)
    return {
        "KeywayWidth": Measured(width, turn * complex(along(), -shaft.key_half_width - gap)),
        "KeywayDepth": Measured(
            Line(-shaft.radius * turn, corner.real * turn), turn * complex(corner.real + gap, across())
        ),
    }


def _rotating_marks(cam: Cam, profile: Array, low: complex, high: complex, gap: float) -> Marks:
    design, shaft, found = cam.design, shaft_of(cam.design), {}
    outer = design.get("outer_radius") or cam.figures["max_radius"]
    corners = np.array([low, high, complex(low.real, high.imag), complex(high.real, low.imag)])
    compass = _Compass(profile if design["cam_type"] == "disc" else corners, outer, gap)
    disc = design["cam_type"] in ("disc", "conjugate")
    zero = compass.take(cmath.phase(profile[0]) if isinstance(cam, DiscCam) else 0.0)
    if isinstance(cam, DiscCam):
        nose = _nose(profile)
        upright = math.copysign(math.pi / 2, nose)  # a leader near this would run through its own text
        tilted = nose if abs(nose - upright) > 0.6 else upright + math.copysign(0.6, nose - upright)
        label = compass.leader(1, compass.take(tilted)).label
        found["GreatestRadius"] = Measured(compass.leader(cam.largest(cam.walls[0]), nose).edge, label)
    key = math.radians(design.get("keyway_angle", 0))
    side = max((1, -1), key=lambda way: round(compass.room(key + way * math.pi / 2), 6))
    found |= _keyway(shaft, lambda: compass.beside(key), lambda: side * compass.beside(key + side * math.pi / 2), gap)
    base = cam.smallest(cam.walls[0]) if isinstance(cam, DiscCam) else 0
    for name, radius in (("BaseRadius", base), ("OuterDiameter", outer * (not disc)), ("Bore", shaft and shaft.radius)):
        if radius:
            found[name] = compass.leader(radius, compass.take())
    way, middle = 1 if design["rotation"] == "ccw" else -1, compass.take()
    sweep = Arc(0j, cmath.rect(compass.reach(middle) + gap / 2, middle - way * 0.17), way * 0.34)
    outward = cmath.rect(1, zero)
    foot = outward * (abs(profile[0]) if design["cam_type"] == "disc" else compass.reach(zero))
    lines = [
        sweep,
        *_arrow(sweep.end, 1j * way * sweep.end / sweep.radius, gap / 3),
        Line(foot, foot + outward * gap),
        *_arrow(foot, -outward, gap / 3),
    ]
    return Marks(found, lines, foot + outward * gap * 1.35)


def _plate_marks(cam: Cam, profile: Array, low: complex, high: complex, gap: float) -> Marks:
    design, middle = cam.design, (low + high) / 2
    found = {
        "Length": Measured(Line(low, complex(high.real, low.imag)), complex(middle.real, low.imag - 1.3 * gap)),
        "Height": Measured(Line(low, complex(low.real, high.imag)), complex(low.real - 1.6 * gap, middle.imag)),
    }
    if design["cam_type"] == "linkage":
        if shaft := shaft_of(design):
            found["Bore"] = Measured(
                Arc(0j, cmath.rect(shaft.radius, 2.4), 0.4), cmath.rect(shaft.reach + 2.2 * gap, 2.6)
            )
            found |= _keyway(shaft, lambda: shaft.reach + gap / 2, lambda: -shaft.reach - gap / 2, gap)
        return Marks(found, [])
    lowest = profile[np.argmin(profile.imag)]
    found["BaseHeight"] = Measured(Line(lowest.real, lowest), complex(lowest.real + gap, lowest.imag / 2))
    tail = complex(middle.real + 1.5 * gap, high.imag + gap)
    foot = complex(0, high.imag if design["groove"] else profile[0].imag)
    lines = [Line(tail, tail - 3 * gap), *_arrow(tail - 3 * gap, -1, gap / 3), Line(foot, foot + 1j * gap)]
    return Marks(found, [*lines, *_arrow(foot, -1j, gap / 3)], foot + gap * (0.4 + 0.9j))


def side_marks(cam: Cam, low: complex, high: complex, scale: float) -> Marks:
    design, gap, found = cam.design, MARGIN / scale, {}

    def along(start: float, end: float, y: float, rows: float) -> Measured:
        cramped = (end - start) * scale < 12  # then the text stands beside its arrows
        return Measured(
            Line(complex(start, y), complex(end, y)),
            complex(end + 1.1 * gap if cramped else (start + end) / 2, y + rows * gap),
        )

    width = design.get("width") or high.real
    found["Width"] = along(0, width, low.imag, -1)
    if high.real - low.real > width + 1e-3:
        found["Overall"] = along(low.real, high.real, low.imag - 1e-3 * gap, -2)
    if "groove_depth" in design.values and isinstance(cam, SpatialCam):
        z, top, depth = high.real, design["radius"], design["groove_depth"]
        if design["cam_type"] == "barrel":  # on the others it is not square to the axis, and stands in the data
            found["TrackDepth"] = Measured(
                Line(complex(z, top), complex(z, top - depth)), complex(high.real + gap, top + gap)
            )
    elif "groove_depth" in design.values:
        found["GrooveDepth"] = along(width - design["groove_depth"], width, high.imag, 1)
    if design.get("hub_diameter"):
        corner = complex(low.real, design["hub_diameter"] / 2)
        found["HubDiameter"] = Measured(Line(corner, corner.conjugate()), complex(low.real - gap, 0))
    return Marks(found, [])


def all_edges(cam: Cam, view: str, marks: Marks, low: complex, high: complex, scale: float) -> list[Line | Arc]:
    """The dimensions' edges, with specks in place of those that do not apply, and then the other lines."""
    centre, speck, edges = (low + high) / 2, 0.02 / scale, list[Line | Arc]()
    for index, (name, (kind, _)) in enumerate(DIMENSIONS[view].items()):
        start = low + speck * (1 + index / 9)
        stand_in = Arc(low, start, 3.0) if kind in ("Radius", "Diameter") else Line(start, start + speck * (1 + 1j))
        edges.append(marks.dimensions[name].edge if name in marks.dimensions else stand_in)
    edges += marks.lines
    first, last, beyond = low, high, 2 / scale
    if "rotation" not in cam.design.values:
        last = (1 + 1j) * cam.design.get("bore", 0) / 2 * (view == "Plan")
        first = -last
    if last:
        edges.append(Line(first.real - beyond, last.real + beyond))
        edges += [Line(1j * (first.imag - beyond), 1j * (last.imag + beyond))] * (view == "Plan")
    # TechDraw centres a view on its extent. Two specks centre this one as the solid is, so that the views coincide.
    points = np.concatenate([[low, high], *(edge.points(np.linspace(0, 1, 65)) for edge in edges)]) - centre
    half = complex(np.abs(points.real).max(), np.abs(points.imag).max()) + beyond * (1 + 1j)
    return [*edges, *(Line(centre + way * half, centre + way * (half - speck / 20)) for way in (1, -1))]
