"""A cam as columns of numbers."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..cams.cam import Cam
from ..checks.results import OK, quantity
from ..design.declaration import suggestion
from ..errors import DesignError
from ..geometry.arrays import Array
from .readings import Reading, readings

MAX_ROWS = 200_000


class Column(NamedTuple):
    name: str
    unit: str
    values: Array


def positions(cam: Cam, step: float) -> Array:
    """From the start to the end of the cycle, both included."""
    length = cam.programme.length
    if length / step > MAX_ROWS:
        raise DesignError(f"step {step:g} would give more than the limit of {MAX_ROWS} rows.")
    return np.r_[step * np.arange(math.ceil(length / step - 1e-9)), length]


def readings_at(cam: Cam, at: Array) -> list[Reading]:
    """One value or point for each position. In batches, since a spatial cam's take much memory."""
    batches = [readings(cam, *cam.programme.locate(at[start : start + 2000])) for start in range(0, len(at), 2000)]
    return [
        same[0]._replace(values=np.concatenate([r.values[:, 0] for r in same])) for same in zip(*batches, strict=True)
    ]


def columns(cam: Cam, at: Array, cutter_radius: float | None = None) -> list[Column]:
    found, unit = readings_at(cam, at), cam.design.unit("span")
    table = [Column("travel" if unit == "mm" else "angle", unit, at)]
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


def curves(cam: Cam, at: Array) -> dict[str, Array]:
    """Profile and pitch curves by name, profiles first."""
    found = readings_at(cam, at)
    return {
        "-".join([*r.part.split()[:1], key]): in_space(r.values)
        for key in ("profile", "pitch")
        for r in found
        if r.key == key
    }


def curve(cam: Cam, at: Array, name: str | None) -> Array:
    known = curves(cam, at)
    if name is not None and name not in known:
        raise DesignError(f"This cam's curves are {', '.join(known)}, not {name!r}{suggestion(name, known)}")
    return known[name or next(iter(known))]


def cautions(cam: Cam, cutter_radius: float | None) -> list[str]:
    """What someone who machines from the table must know."""
    found = [
        f"{check.label}: there the table gives the exact envelope, which is not on the part."
        for check in cam.checks
        if check.id in ("undercut", "convexity") and check.status != OK
    ]
    largest = cam.figures.get("max_cutter_radius", math.inf)
    if cutter_radius and cutter_radius > largest + 1e-9:
        found.append(
            f"A cutter of radius {quantity(cutter_radius, 'mm', 5)} is too large and would "
            f"cut into the profile; the largest is {quantity(largest, 'mm', 5)}."
        )
    if cutter_radius and "taper_angle" in cam.design.values and abs(cutter_radius - largest) > 1e-9:
        found.append(
            f"Only a cutter of the roller's shape, radius {quantity(largest, 'mm', 5)}, leaves true walls at "
            "every depth; this path is exact at the surface alone."
        )
    return found
