"""A shaft's timing chart for a drawing sheet, as SVG."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..core.checks.results import OK, WARNING, quantity, written
from ..core.design.figures import SHAFT_FIGURES
from ..core.design.parameters import choice_text
from ..core.language import decimal, lowered, tr
from ..core.machine.shaft import Shaft
from ..core.views.charts import Chart
from ..core.views.graphics import text_width
from .svg import Picture

WIDTH, HEIGHT = 380, 265  # mm: within the frame of A3
_LEFT, _RIGHT = 48, WIDTH - 6


def timing_svg(shaft: Shaft, name: str) -> str:
    """A row for each chart, with the angle at which each segment begins; below them, the rules and the drive."""
    picture, charts = Picture(WIDTH, HEIGHT), shaft.plot().charts
    notes = [
        c.label if c.status == OK else f"{tr(WARNING).upper()}: {c.label}"
        for c in shaft.checks
        if c.status != OK or c.at is not None
    ]
    drive = "; ".join(
        f"{tr(SHAFT_FIGURES[key].label)} {shaft.figure_text(key)}" for key in SHAFT_FIGURES if key in shaft.figures
    )
    notes = [
        *notes[:11],
        *[tr("… and {count} more", count=len(notes) - 11)] * (len(notes) > 11),
        *[drive] * bool(drive),
    ]
    way = lowered(choice_text(shaft.values["rotation"]))
    picture.text(0.3, 4, tr("{name}: timing chart", name=name), 5)
    picture.text(
        0.3,
        10.5,
        tr(
            "{speed}, {way} seen from +Z. Shaft angle in degrees.",
            speed=quantity(shaft.values["speed"], "rpm", 6),
            way=way,
        ),
        3,
    )
    pitch = min((HEIGHT - 26 - 4.5 * len(notes)) / len(charts), 55)
    bottom = 15 + pitch * len(charts)
    for angle in range(0, 361, 30):
        picture.line([(_across(angle), bottom), (_across(angle), bottom + 1.5)])
        picture.text(_across(angle), bottom + 4, f"{angle}°", 3, "middle")
    for number, chart in enumerate(charts):
        _row(picture, chart, 15 + pitch * number, pitch)
    for number, note in enumerate(notes):
        picture.text(0.3, bottom + 11 + 4.5 * number, note, min(3, WIDTH / (text_width(note, 1) + 1)))
    return str(picture)


def _across(angle: Any) -> Any:
    return _LEFT + (_RIGHT - _LEFT) * angle / 360


def _row(picture: Picture, chart: Chart, top: float, height: float) -> None:
    (series,), size = chart.series, min(3, height / 5)
    low, high = min(float(series.y.min()), 0), max(float(series.y.max()), 1e-9)

    def up(value: Any) -> Any:
        return top + height - size - (value - low) / (high - low) * (height - 3 * size)

    picture.box(_LEFT, top, _RIGHT, top + height, 0.25)
    picture.text(0.3, top + height / 2, chart.title, min(1.2 * size, (_LEFT - 4) / (text_width(chart.title, 1) + 1)))
    for value in {low, high}:
        picture.text(_LEFT - 1, up(value), written(value, chart.unit, 4), 0.85 * size, "end")
    free = [-math.inf] * 3  # on each line of text, where the last angle ends
    for mark in sorted(chart.marks):
        x = _across(mark)
        picture.line([(x, top), (x, top + height)], 0.1)
        text = decimal(f"{round(mark, 1):g}°")
        width = 0.55 * size * len(text)
        left = x + 0.6 if x + width + 1 < _RIGHT else x - 0.6 - width
        if (line := next((number for number, end in enumerate(free) if end < left), None)) is not None:
            picture.text(left, top + size * (1 + line), text, 0.85 * size)
            free[line] = left + width
    for start, end in chart.faults:
        picture.line([(_across(start), top + height - size / 3), (_across(end), top + height - size / 3)], size / 2.5)
    picture.line(np.c_[_across(series.x), up(series.y)], 0.4)
