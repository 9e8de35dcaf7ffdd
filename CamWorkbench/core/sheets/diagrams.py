"""The pictures of a drawing besides its views."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..cams.cam import Cam
from ..checks.results import ERROR, quantity
from ..design.units import system
from ..geometry.arrays import TURN
from ..language import decimal, tr
from ..views.base import Unrolled
from ..views.graphics import Graphic, Stroke, Text, frame, text_width
from ..views.subject import boundaries, places

SCALES = (50, 20, 10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200, 1 / 500, 1 / 1000, 1 / 2000)
_SMALL = 2.4


def ratio(scale: float) -> str:
    return decimal(f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}")


def _chart(title: str, box: complex, marks: Sequence[tuple[float, str]], top: str, curves: Sequence[Stroke]) -> Graphic:
    """The marks and curves are within a box of this size."""
    corner = complex(text_width(top, _SMALL) + 2, 5)
    size = complex(
        max((corner + box).real + text_width(marks[-1][1], _SMALL) / 2 + 1, text_width(title) + 1),
        (corner + box).imag + 7,
    )
    texts = [Text(complex(0.3, size.imag - 2.2), title, anchor="start")]
    texts += [
        Text(corner - 1 + 1j * y, text, _SMALL, "end") for y, text in ((0, "0"), (box.imag, top)) if y == 0 or y > 3
    ]
    strokes, free = (
        [frame(corner, corner + box), *(curve._replace(points=corner + np.asarray(curve.points)) for curve in curves)],
        -math.inf,
    )
    last = marks[-1][0] - text_width(marks[-1][1], _SMALL) / 2 - 1
    for x, text in marks:
        strokes.append(Stroke([corner + x - 1j, corner + x + 1j * box.imag], 0.1))
        half = text_width(text, _SMALL) / 2
        if x - half > free and (x + half < last or x == marks[-1][0]):
            texts.append(Text(corner + x - 3j, text, _SMALL))
            free = x + half + 1
    return Graphic(size, texts, strokes)


def displacement_diagram(cam: Cam, box: complex = 70 + 26j) -> Graphic:
    programme, design, (piece, t, x) = cam.programme, cam.design, places(cam)
    across, share = box.real / programme.length, cam.motion_at(piece, t).s.ravel() / (programme.stroke or 1)
    marks = [
        (mark * across, quantity(mark, design.unit("span"), 4)) for mark in (0, *boundaries(cam), programme.length)
    ]
    top = quantity(programme.stroke / programme.s_unit, design.unit("lift"), 4)
    return _chart(tr("Displacement"), box, marks, top, [Stroke(x * across + 1j * share * box.imag, 0.4)])


def developed_view(track: Unrolled, room: complex) -> Graphic:
    """To the largest standard scale that fits."""
    whole = complex(TURN * track.radius, track.length)
    scale = next((s for s in SCALES if s * whole.real <= room.real and s * whole.imag <= room.imag), SCALES[-1])
    within = (np.where((x > -1e-6) & (x < whole.real + 1e-6), x, np.nan) + 1j * y for x, y in track.walls)
    size = quantity(2 * track.radius, "mm", 6)
    title = tr("Developed at ⌀{size}", size=size) if track.true else tr("Track, as at ⌀{size}", size=size)
    marks = [(scale * whole.real * angle / 360, f"{angle}°") for angle in range(0, 361, 30)]
    curves = [Stroke(scale * points, 0.5) for points in within]
    return _chart(
        tr("{title} ({scale}): z over θ", title=title, scale=ratio(scale)),
        scale * whole,
        marks,
        quantity(track.length, "mm", 6),
        curves,
    )


def conventions(cam: Cam, scale: float, third_angle: bool, width: float) -> Graphic:
    """A strip over the title block, for what must never be out of date."""
    units = tr("Dimensions in inches") if system() == "in" else tr("Dimensions in mm")
    last = tr("NOT FOR MANUFACTURE: a check is in error") if cam.status == ERROR else cam.design["general_tolerance"]
    last += (" " + tr("(in mm)")) * (system() == "in" and last.startswith("ISO"))
    edges = [0.1, 22.0, 48.0, 88.0, width - 0.1]
    texts = [
        Text(complex((left + right) / 2, 4.5), text, min(3, 3 * (right - left - 2) / (text_width(text) + 1e-9)))
        for left, right, text in zip(
            edges[1:], edges[2:], (tr("Scale {scale}", scale=ratio(scale)), units, last), strict=False
        )
    ]
    # The cone's narrow end is on the left. The circles stand beyond its wide end in first angle.
    cone, circles = (12.0, 6.0) if third_angle else (3.0, 16.0)
    strokes = [frame(0.1 + 0.1j, complex(edge, 8.9)) for edge in edges[1:]]
    strokes.append(Stroke([cone + 4.5j + corner for corner in (1.5j, 7 + 3j, 7 - 3j, -1.5j, 1.5j)], 0.3))
    strokes += [Stroke(circles + 4.5j + radius * np.exp(1j * np.linspace(0, TURN, 33)), 0.3) for radius in (1.5, 3)]
    return Graphic(complex(width, 9), texts, [*strokes, Stroke([1.5 + 4.5j, 20.5 + 4.5j], 0.1)])
