"""A cam as columns of numbers."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..checks.results import OK, quantity
from ..design.checked import Design
from ..design.units import conversion
from ..errors import DesignError
from ..geometry.arrays import Array
from ..language import tr
from .readings import Reading
from .subject import Subject
from .timing import in_time, pace_of


class Column(NamedTuple):
    name: str
    unit: str
    values: Array


def columns(cam: Subject, at: Array, found: list[Reading], cutter_radius: float | None) -> list[Column]:
    """From the readings at these positions."""
    unit = cam.design.unit("span")
    table = [Column("travel" if unit == "mm" else "angle", unit, at)]
    if phase := cam.design.get("phase"):
        table.append(Column("shaft_angle", unit, (at + phase) % 360))
    profiles = {reading.part: reading.values for reading in found if reading.key == "profile"}
    for key, unit, values, part in found:
        prefix = f"{part.replace(' ', '_')}_" if part else ""
        if key == "normal":
            if cutter_radius:
                table += _point_columns(prefix + "cutter", profiles[part] + cutter_radius * values)
        elif key == "curvature":
            bent = np.abs(values) > 1e-9
            table.append(
                Column(prefix + "radius_of_curvature", "mm", np.where(bent, 1 / np.where(bent, values, 1), np.nan))
            )
        elif key in ("pitch", "profile") or key.startswith("developed"):
            table += list(_point_columns(prefix + key, values))[: 2 if key.startswith("developed") else None]
        else:
            table.append(Column(prefix + key, unit, values))
    return table


def by_time(design: Design, table: list[Column]) -> list[Column]:
    """With a column of time after the first, and the motion's derivatives by that."""
    if not (pace := pace_of(design)):
        raise DesignError(tr("A table over time needs a speed: give one under loads."))
    first, *others = table
    changed = [
        Column(column.name, change[1], column.values * change[0])
        if (change := in_time(design, column.name))
        else column
        for column in others
    ]
    return [first, Column("time", "s", first.values / pace), *changed]


def converted_column(column: Column) -> Column:
    """In the present system of units."""
    factor, unit = conversion(column.unit)
    return Column(column.name, unit, column.values * factor)


def in_space(points: Array) -> Array:
    """Rows of x, y and z, from those or from complex points."""
    return points if points.ndim == 2 else np.c_[points.real, points.imag, np.zeros(len(points))]


def _point_columns(name: str, points: Array) -> Iterator[Column]:
    x, y, z = in_space(points).T
    yield from (
        Column(f"{name}_{axis}", "mm", values)
        for axis, values in zip("xyz"[: 1 + points.ndim], (x, y, z), strict=False)
    )
    yield Column(f"{name}_radius", "mm", np.hypot(x, y))
    yield Column(f"{name}_polar_angle", "deg", np.round(np.degrees(np.arctan2(y, x)), 9) % 360)


def cautions(cam: Subject, cutter_radius: float | None) -> list[str]:
    """What someone who machines from the table must know."""
    found = [
        tr("{label}: there the table gives the exact envelope, which is not on the part.", label=check.label)
        for check in cam.checks
        if check.id in ("undercut", "convexity") and check.status != OK
    ]
    largest = cam.figures.get("max_cutter_radius", math.inf)
    if cutter_radius and cutter_radius > largest + 1e-9:
        found.append(
            tr(
                "A cutter of radius {cutter_radius} is too large and would cut into the profile; the largest is "
                "{largest}.",
                cutter_radius=quantity(cutter_radius, "mm", 5),
                largest=quantity(largest, "mm", 5),
            )
        )
    if cutter_radius and "taper_angle" in cam.design.values and abs(cutter_radius - largest) > 1e-9:
        found.append(
            tr(
                "Only a cutter of the roller's shape, radius {largest}, leaves true walls at every depth; this path "
                "is exact at the surface alone.",
                largest=quantity(largest, "mm", 5),
            )
        )
    return found
