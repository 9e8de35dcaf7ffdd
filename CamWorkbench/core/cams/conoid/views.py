"""How the conoid is shown."""

from __future__ import annotations

import cmath
import math
from collections.abc import Collection
from functools import partial
from itertools import pairwise

import numpy as np

from ...checks.results import quantity
from ...design.declaration import Values
from ...design.units import conversion
from ...followers.tips import TIPS
from ...geometry.arrays import Array
from ...geometry.survey import Span
from ...language import tr, translatable
from ...views.base import Views
from ...views.charts import Chart, cycle_charts
from ...views.dimensions import datums_of, profile_note, rotating_plan, side_dimensions
from ...views.flat_patterns import Contour, fitted_curve
from ...views.placing import Placer
from ...views.readings import Reading
from ...views.scenes import Rod, Scene
from ...views.sketches import Pen
from ...views.subject import places
from .cam import Conoid

MOST_SHOWN = 4  # stations in a chart


class ConoidViews(Views[Conoid]):
    coordinates = ("polar_angle", "z", "radius")

    @classmethod
    def sketch(cls, pen: Pen, values: Values) -> None:
        """Along -X, with the axis level."""
        top = [complex(x, 82 + 22 * ((x - 80) / 130) ** 1.4) for x in range(80, 211, 10)]
        pen.shape([80 + 30j, 210 + 30j, *top[::-1]])
        pen.line(66 + 56j, 232 + 56j, dashed=True)
        pen.text(238 + 56j, "Z")
        for point in top[2::5]:
            pen.line(point.real + 30j, point, dashed=True)
        pen.text(215 + 38j, translatable("Stations"), "left")
        pen.bar(TIPS["roller"].sketch(pen, top[7], 1j), top[7].real + 138j)
        pen.arrow(top[7].real + 18 + 116j, top[7].real + 18 + 136j)
        pen.text(top[7].real + 24 + 126j, translatable("Lift"), "left")
        pen.dimension(72 + 56j, 72 + 30j, "base_radius", 68 + 42j, "right")
        pen.dimension(80 + 22j, 100 + 22j, "track_position", 76 + 20j, "right")
        pen.dimension(80 + 8j, 210 + 8j, "length", 216 + 8j, "left")

    def _part(self, w: float) -> str:
        return f"station {w * conversion('mm')[0]:.6g}"

    def readings(self, piece: Array, t: Array) -> list[Reading]:
        """At the slide position, and then the lift and the contact at each station."""
        cam, surface = self.cam, self.cam.surface
        ball = surface.ball(piece, t, cam.lifts.stations)
        points = surface.point(ball).turned(surface.back(ball)).array()
        found = super().readings(piece, t)
        for index, w in enumerate(cam.lifts.stations.tolist()):
            found.append(Reading("displacement", "mm", ball.s[..., index], self._part(w)))
            found.append(Reading("profile", "mm", points[:, :, index], self._part(w)))
        return found

    def geometry_readings(self, piece: Array, t: Array) -> list[Reading]:
        surface = self.cam.surface
        ball = surface.ball(piece, t, np.array([self.cam.design["slide_position"]]))
        bend, back = ball.bends[0][..., 0], surface.back(ball)
        vectors = {"pitch": ball.centre, "profile": surface.point(ball), "normal": ball.normal}
        return [
            Reading(
                "pressure_angle",
                "deg",
                np.degrees(np.copysign(np.arccos(ball.normal.y), ball.velocity + 1e-12))[..., 0],
            ),
            *(Reading(key, "mm" * (key != "normal"), v.turned(back).array()[:, :, 0]) for key, v in vectors.items()),
            Reading("curvature", "1/mm", bend / np.maximum(1 - surface.radius * bend, 1e-9)),
        ]

    @property
    def _shown(self) -> list[str]:
        stations = self.cam.lifts.stations
        return [
            self._part(w)
            for w in stations[np.unique(np.linspace(0, len(stations) - 1, MOST_SHOWN).round().astype(int))]
        ]

    def cycle_charts(self) -> list[Chart]:
        x, readings = self.plotted()
        short = {part: part.split()[1] for part in self._shown}  # or the legend would run into the title
        found = [
            r._replace(part=short[r.part]) if r.key == "displacement" else r
            for r in readings
            if r.key != "displacement" or r.part in short
        ]
        return cycle_charts(self.cam, x, found)

    def tabled(self, part: str) -> bool:
        return part in self._shown

    def curves(self, at: Array) -> dict[str, Array]:
        found = (reading for reading in self.readings_at(at) if reading.key in ("profile", "pitch"))
        return {"-".join([*r.part.split(), r.key]): r.values for r in sorted(found, key=lambda r: r.key != "profile")}

    def _lines(self, piece: Array, t: Array, centres: bool = False) -> Array:
        """By position, station and xyz."""
        surface = self.cam.surface
        ball = surface.ball(piece, t, self.cam.lifts.stations)
        points = (ball.centre if centres else surface.point(ball)).turned(surface.back(ball)).array()
        return points.reshape(-1, *points.shape[2:])

    def pitch_curves(self) -> list[Array]:
        return list(np.moveaxis(self._lines(*places(self.cam)[:2], centres=True), 1, 0))

    def wall_strips(self, part: str, positions: Array) -> list[Array]:
        lines = self._lines(*self.cam.programme.locate(positions))
        return [lines[:, index : index + 2] for index in range(lines.shape[1] - 1)]

    def blank_grid(self) -> Array:
        lines = self._lines(*self.cam.programme.locate(np.linspace(0, 360, 49)))
        return np.moveaxis(lines, 1, 0)

    def scene(self, position: float) -> Scene:
        cam, surface = self.cam, self.cam.surface
        ball = surface.ball(*cam.programme.locate([position]), np.array([cam.design["slide_position"]]))
        centre, normal, radius = ball.centre.array().ravel(), ball.normal.array().ravel(), surface.radius
        rings = [
            (centre - radius * np.array([0, math.cos(a), 0]), radius * math.sin(a))
            for a in np.linspace(0, 2.7, 10).tolist()
        ]
        parts = [Rod(a, b, low, high) for (a, low), (b, high) in pairwise(rings)]
        stem = Rod(centre, centre + np.array([0, cam.design["base_radius"] + radius, 0]), radius / 2)
        line = centre + np.outer([-3 * radius, 2 * radius], normal)
        return Scene([*parts, stem], [line], turn=-float(surface.back(ball).item()))

    def pitch_contours(self) -> list[Contour]:
        return []

    def contours(self) -> list[Contour]:
        return [
            contour for plate in self.cutting_contours().values() for contour in plate if contour.layer != "BORE"
        ] + self._bore()

    def _bore(self) -> list[Contour]:
        return [Contour("BORE", self.cam.bore.outline)] if self.cam.bore else []

    def cutting_contours(self) -> dict[str, list[Contour]]:
        """The section square to the axis at each station."""
        cam, found = self.cam, {}

        def section(share: float, piece: Array, t: Array) -> Array:
            point = cam.surface.lines(piece, t, np.array([share]))[0]
            return np.asarray(point.x + 1j * point.y)[..., 0]

        for number, w in enumerate(cam.lifts.stations.tolist(), 1):
            points = partial(section, (w + cam.design["track_position"]) / cam.design["length"])
            edges = fitted_curve(cam, points, [Span(piece, 0.0, 1.0) for piece in range(cam.programme.count)])
            found[f"station{number}"] = [Contour(f"PROFILE_STATION{number}", edges), *self._bore()]
        return found

    def cutting_cautions(self) -> list[str]:
        return [tr("Each DXF holds the section at one station: a template, not the outline of a plate.")]

    @property
    def sectioned(self) -> bool:
        return True

    def mark_plan(self, placer: Placer, plate: int) -> None:
        way = 1j * cmath.rect(1, -self.cam.surface.sense * self.cam.programme.phase)
        rotating_plan(placer, self.cam.design, way * placer.reach(way) / placer.scale, True, None)

    def mark_side(self, placer: Placer) -> None:
        cam, design = self.cam, self.cam.design
        metal = (max(design["bore"], design["hub_diameter"]) / 2 + design["base_radius"]) / 2
        placer.edge_datum(list(datums_of(design))[-1], -1j * metal, -1)
        side_dimensions(placer, design, design["length"])
        facing = np.array([0, 180]) - design["phase"]  # the positions that the section cuts
        lines = self._lines(*cam.programme.locate(facing % 360)).reshape(-1, 3)
        profile_note(placer, design, lines[:, 2] + 1j * lines[:, 1], 1j * np.sign(lines[:, 1]))

    def sizes(self, dimensioned: Collection[str]) -> list[tuple[str, str]]:
        cam = self.cam
        return [
            (tr("Greatest radius"), quantity(cam.figures["max_radius"], "mm", 5)),
            (tr("Stations"), tr("Their z is the track position plus the station")),
        ]
