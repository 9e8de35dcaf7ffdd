"""Measured points, laid over a planar cam's working profile where they fit best."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..cams.cam import Cam
from ..checks.results import ERROR, OK, position, quantity
from ..design.declaration import Parameter
from ..errors import DesignError
from ..geometry.arrays import TURN, Array, as_xy, cross, rounded_up, runs_of
from ..language import lowered, tr
from ..views.charts import Chart, Limit, Plot, Series, converted_chart
from .curves import middle_of, place

_STARTS = 72  # turns from which the search sets out


class Inspection(NamedTuple):
    """The design is turned by `phase` radians and then moved to `centre` to lie on the points.

    By point that is on the profile: its cam position, its place in the cam's frame, the normal there, and its
    deviation, which is positive where there is too much metal.
    """

    phase: float
    centre: complex
    positions: Array
    feet: Array
    normals: Array
    deviations: Array
    passed_over: int
    tolerance: float  # the width of the zone
    length: float  # of the cycle
    unit: str
    notes: list[str]

    @property
    def status(self) -> str:
        return OK if np.abs(self.deviations).max() <= self.tolerance / 2 else ERROR

    def report(self) -> dict[str, Any]:
        worst = int(np.abs(self.deviations).argmax())
        return {
            "status": self.status,
            "phase": math.degrees(self.phase),
            "centre": [self.centre.real, self.centre.imag],
            "profile_tolerance": self.tolerance,
            "max_deviation": float(self.deviations.max()),
            "min_deviation": float(self.deviations.min()),
            "rms_deviation": float(np.sqrt(np.mean(self.deviations**2))),
            "at": float(self.positions[worst]),
            "outside": int(np.sum(np.abs(self.deviations) > self.tolerance / 2)),
            "passed_over": self.passed_over,
            "message": self.summary(),
            "points": np.c_[self.positions, self.deviations].round(6).tolist(),
        }

    def summary(self) -> str:
        deviations, half = self.deviations, self.tolerance / 2
        outside, worst = int(np.sum(np.abs(deviations) > half)), int(np.abs(deviations).argmax())
        low, high = (quantity(round(value, 5), "mm", 2) for value in (deviations.min(), deviations.max()))
        count, limit = len(deviations), quantity(half, "mm")
        turn = quantity(round(math.degrees(self.phase), 3), "deg", 6)
        return " ".join(
            [
                tr(
                    "{outside} of {count} points are outside the profile tolerance of ±{limit}.",
                    outside=outside,
                    count=count,
                    limit=limit,
                )
                if outside
                else tr("All {count} points are within the profile tolerance of ±{limit}.", count=count, limit=limit),
                tr(
                    "They deviate by {low} to {high}, the most at {positions}.",
                    low=low,
                    high=high,
                    positions=position(self.positions[worst], self.unit),
                ),
                tr(
                    "They fit best with the design turned by {turn} and its axis at {centre}.",
                    turn=turn,
                    centre=place(self.centre),
                ),
                *[tr("Passed over {passed_over} that lie beside no working surface.", passed_over=self.passed_over)]
                * bool(self.passed_over),
                *self.notes,
            ]
        )

    def plot(self) -> Plot:
        half, order = self.tolerance / 2, np.argsort(self.positions)
        x, deviations, feet = self.positions[order], self.deviations[order], self.feet[order]
        limits = tuple(Limit(0, self.length, side * half) for side in (1, -1))
        faults = tuple((float(run[0]), float(run[-1])) for run in runs_of(x, np.abs(deviations) > half))
        gain = rounded_up(0.05 * float(np.ptp(feet.real)) / max(np.abs(deviations).max(), half), 1)
        drawn = {"design": self.feet, "measured": self.feet + gain * self.deviations * self.normals}
        picture = Chart(
            "overlay",
            tr("Deviation × {gain:g}", gain=gain),
            "mm",
            tuple(Series(k, p.real, p.imag) for k, p in drawn.items()),
            picture=True,
        )
        chart = Chart("deviation", tr("Deviation from the profile"), "mm", (Series("", x, deviations),), limits, faults)
        return Plot([converted_chart(picture), converted_chart(chart)], self.length, self.unit)


class _Nominal:
    """Walls as close points with their normals, set off by the probe's radius."""

    def __init__(self, x: Array, walls: Sequence[tuple[Array, Array]], probe: float) -> None:
        from scipy.spatial import cKDTree

        points, normals = (np.concatenate(column) for column in zip(*walls, strict=True))
        real = np.isfinite(points)
        self.x, self.normals = np.tile(x, len(walls))[real], normals[real]
        self.points = points[real] + probe * self.normals
        steps = np.abs(np.diff(self.points))
        self.spacing = np.minimum(np.r_[steps, np.inf], np.r_[np.inf, steps]).clip(np.median(steps))
        self.tree = cKDTree(as_xy(self.points))

    def misses(self, points: Array) -> tuple[Array, Array]:
        """The index of each one's nearest, and the way from that: along the normal, plus i times along the wall."""
        nearest = self.tree.query(as_xy(points))[1]
        return nearest, (points - self.points[nearest]) / self.normals[nearest]

    def beside(self, nearest: Array, misses: Array) -> Array:
        return np.asarray(np.abs(misses.imag) <= 2 * self.spacing[nearest] + 0.2 * np.abs(misses.real))

    def fitted(self, points: Array, turn: float, centre: complex, rounds: int) -> tuple[float, float, complex]:
        """The mean distance, turn and centre after so many steps of least squares along the normals."""
        for _ in range(rounds):
            local = (points - centre) * cmath.rect(1, -turn)
            nearest, misses = self.misses(local)
            normals, on = self.normals[nearest], self.beside(nearest, misses)
            size = float(np.abs(local).max())
            system = np.c_[cross(local, normals) / size, normals.real, normals.imag]
            step = np.linalg.lstsq(system[on], misses.real[on], rcond=1e-4)[0] if on.any() else np.zeros(3)
            turn, centre = (
                turn + float(np.clip(step[0] / size, -0.2, 0.2)),
                centre + complex(*step[1:]) * cmath.rect(1, turn),
            )
            if np.abs(step).max() < 1e-8:
                break
        return float(np.abs(self.misses((points - centre) * cmath.rect(1, -turn))[1]).mean()), turn, centre

    def placed(self, points: Array) -> tuple[float, float, complex]:
        """From many turns, with the axis at the origin and with the middles together. Of equals, the least turned."""
        some = points[:: max(len(points) // 90, 1)]
        trials = []
        for turn in (np.arange(_STARTS) * TURN / _STARTS).tolist():
            together = middle_of(points) - middle_of(self.points[::20] * cmath.rect(1, turn))
            trials += [self.fitted(some, turn, centre, 3) for centre in (0j, together)]
        best = [self.fitted(some, *trial[1:], 30) for trial in sorted(trials, key=lambda trial: trial[0])[:12]]
        least = min(trial[0] for trial in best)
        return self.fitted(
            points, *max((t for t in best if t[0] <= 1.1 * least + 1e-3), key=lambda t: math.cos(t[1]))[1:], 30
        )


def inspect(cam: Cam, points: Array, probe_radius: Any = 0.0) -> Inspection:
    """Of a cam with two plates, the one that the points fit best. With a `probe_radius` they are a ball's centres."""
    probe = Parameter("", "probe_radius", "", "").checked(probe_radius, "probe_radius")
    if "width" not in cam.design.values:
        raise DesignError(tr("Only a cam whose profile lies in a plane can be inspected by x and y."))
    if len(points) < 6:
        raise DesignError(tr("It takes at least 6 points to find phase and centre, not {count}.", count=len(points)))
    x = np.linspace(0, cam.programme.length, 14401)
    found = cam.views.readings_at(x)
    walls = list(zip(*([r.values for r in found if r.key == key] for key in ("profile", "normal")), strict=True))
    titles = cam.views.plate_titles()
    plates = [[wall] for wall in walls] if len(walls) == len(titles) else [walls]
    nominals = [_Nominal(x, own, probe) for own in plates]
    fits = [nominal.placed(points) for nominal in nominals]
    number = min(range(len(fits)), key=lambda index: fits[index][0] * (1 + 0.05 * index))
    nominal, (distance, turn, centre) = nominals[number], fits[number]
    notes = [tr("They are taken for the {titles}.", titles=lowered(titles[number]))] if plates[1:] else []
    if distance > cam.design["profile_tolerance"] and nominal.placed(points.conjugate())[0] < distance / 3:
        notes.append(tr("Their mirror image fits far better: were they measured from the other side?"))
    nearest, misses = nominal.misses((points - centre) * cmath.rect(1, -turn))
    on = nominal.beside(nearest, misses)
    if on.sum() < len(on) / 2:
        raise DesignError(
            tr("Most of the points lie beside no working surface of this cam. Are they of it, and in its unit?")
        )
    normals = nominal.normals[nearest[on]]
    feet, unit = nominal.points[nearest[on]] - probe * normals, cam.design.unit("span")
    return Inspection(
        (turn + math.pi) % TURN - math.pi, centre, nominal.x[nearest[on]], feet, normals, misses.real[on],
        int((~on).sum()), cam.design["profile_tolerance"], cam.programme.length, unit, notes,
    )  # fmt: skip
