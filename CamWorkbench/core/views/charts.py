"""What the plots show, without a plotting library."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..checks.results import OK, quantity
from ..design.units import conversion
from ..geometry.arrays import Array
from ..geometry.survey import Range
from ..language import listed, tr, translatable
from .readings import Reading
from .subject import Subject

# By reading: the chart's title, and the checks whose limits and failing ranges belong on it.
CHART_KINDS = {
    "displacement": (translatable("Displacement"), ()),
    "velocity": (translatable("Velocity"), ()),
    "acceleration": (translatable("Acceleration"), ("continuity",)),
    "jerk": (translatable("Jerk"), ()),
    "pressure_angle": (translatable("Pressure angle"), ("pressure_angle", "pressure_angle_return", "jamming")),
    "curvature": (translatable("Radius of curvature"), ("min_radius", "undercut", "convexity")),
    "contact_force": (translatable("Contact force"), ("jump", "roller_load", "least_load", "skid")),
    "torque": (translatable("Torque"), ()),
    "drive_force": (translatable("Drive force"), ()),
    "contact_stress": (translatable("Contact stress"), ("contact_stress",)),
    "dynamic_error": (translatable("Dynamic error"), ("dynamic_error", "residual_vibration")),
}


class Series(NamedTuple):
    label: str
    x: Array
    y: Array


class Limit(NamedTuple):
    start: float
    end: float
    value: float


@dataclass(frozen=True)
class Chart:
    """Over the cycle, or a `picture` with equal scales. `view` bounds what has no bound of its own."""

    key: str
    title: str
    unit: str
    series: tuple[Series, ...]
    limits: tuple[Limit, ...] = ()
    faults: tuple[Range, ...] = ()
    view: tuple[float, float] | None = None
    picture: bool = False
    marks: tuple[float, ...] = ()  # where segments meet
    axis: tuple[float, str] | None = None  # its length and unit, if the chart is not over the cycle


class Plot(NamedTuple):
    """Charts over one cycle of `length` in `unit`. With a `pace`, in that unit per second, they are read in time."""

    charts: Sequence[Chart]
    length: float
    unit: str
    pace: float = 0.0
    start: float = 0.0  # if they show only a part of it, which is that long


def cycle_charts(cam: Subject, x: Array, found: list[Reading]) -> list[Chart]:
    """From the readings at the positions x."""
    shown = [_chart(cam, x, same) for key in CHART_KINDS if (same := [r for r in found if r.key == key])]
    rows, misses = cam.deviations
    if len(rows):
        shown.append(
            Chart(
                "deviation",
                tr("Deviation from the table"),
                cam.design.unit("lift"),
                (Series("", rows, misses),),
            )
        )
    return shown


def converted_chart(chart: Chart) -> Chart:
    """In the present system of units. Positions in the cycle stay as they are."""
    factor, unit = conversion(chart.unit)
    if unit == chart.unit:
        return chart
    across = factor if chart.picture else 1
    return replace(
        chart,
        unit=unit,
        series=tuple(Series(label, x * across, y * factor) for label, x, y in chart.series),
        limits=tuple(limit._replace(value=limit.value * factor) for limit in chart.limits),
        view=chart.view and (chart.view[0] * factor, chart.view[1] * factor),
    )


def failing_ranges(cam: Subject, *ids: str) -> tuple[Range, ...]:
    """Of the checks with these ids."""
    return tuple(span for check in cam.checks if check.id in ids and check.status != OK for span in check.ranges)


def _chart(cam: Subject, x: Array, same: list[Reading]) -> Chart:
    key, unit, view = same[0].key, same[0].unit, None
    title, ids = CHART_KINDS[key]
    checks = [check for check in cam.checks if check.id in ids]
    series = [Series(reading.part, x, reading.values.ravel()) for reading in same]
    whole = cam.programme.length
    limits = [Limit(0, whole, c.limit) for c in checks if c.id in ("min_radius", "contact_stress")][:1]
    if key == "curvature":
        reach = 2 * max(cam.figures.get("max_radius", whole / 4), cam.design["min_radius"])
        unit, series = "mm", [s._replace(y=_radius(s.y, 50 * reach)) for s in series]
        view = (-reach if any(np.any(s.y < 0) for s in series) else 0, reach)
    elif key == "pressure_angle":
        limits = _pressure_limits(cam)
    elif key == "displacement" and cam.design.get("lash"):
        limits = [Limit(0, whole, cam.design["lash"])]
    elif key == "contact_force" and checks:
        limits = [Limit(0, whole, c.limit * (c.id != "jump")) for c in checks if c.id in ("jump", "least_load")]
    elif key == "contact_stress" and series[0].y.max() > 5 * limits[0].value:
        view = (0, 5 * limits[0].value)
    return Chart(key, tr(title), unit, tuple(series), tuple(limits), failing_ranges(cam, *ids), view)


def _radius(curvature: Array, largest: float) -> Array:
    """Broken where it passes through infinity."""
    radius = np.full(len(curvature), np.nan)
    bent = np.abs(curvature) > 1 / largest
    bent[1:] &= curvature[1:] * curvature[:-1] > 0
    radius[bent] = 1 / curvature[bent]
    return radius


def _pressure_limits(cam: Subject) -> list[Limit]:
    programme, by_id = cam.programme, {check.id: check.limit for check in cam.checks}
    edges = programme.edges / programme.x_unit
    values = np.where(programme.sprung, by_id.get("pressure_angle_return", 0), by_id.get("pressure_angle", 0))
    cuts = [0, *(np.flatnonzero(np.diff(values)) + 1), programme.count]
    return [Limit(edges[a], edges[cuts[i + 1]], side * values[a]) for i, a in enumerate(cuts[:-1]) for side in (1, -1)]


def values_at(chart: Chart, x: float) -> str:
    """Of its curves at a position, with the unit. A dash stands for one that has no value there."""
    values = (float(np.interp(x, s.x, s.y, left=np.nan, right=np.nan)) for s in chart.series)
    numbers = listed(quantity(value, "", 4) if math.isfinite(value) else "–" for value in values)
    return numbers + ("°" if chart.unit == "deg" else " " + chart.unit.replace("deg", "°").replace("*", "·")).rstrip()
