"""The cam-linkage in the panel, tables, plots, the 3D view and the drawing."""

from __future__ import annotations

from collections.abc import Collection
from functools import partial

import numpy as np

from ...design.declaration import Values
from ...geometry.arrays import Array, lifted
from ...geometry.curves import Arc
from ...language import tr, translatable
from ...views.base import Views
from ...views.charts import CHART_KINDS, Chart, Limit, Series, failing_ranges
from ...views.dimensions import (
    bore_dimension,
    centre_lines,
    edge_datums,
    fitted,
    keyway_dimensions,
    origin_sizes,
    overall_sizes,
    profile_note,
    size_text,
    timing_marks,
    x_axis,
)
from ...views.flat_patterns import Contour, pitch_contour
from ...views.placing import Placer
from ...views.readings import Reading, wall_readings
from ...views.scenes import Rod, Scene, Slab, pin
from ...views.sketches import Fill, Pen, arc
from ...views.subject import places
from .cam import LinkageCam


class LinkageViews(Views[LinkageCam]):
    slotted = True

    @classmethod
    def sketch(cls, pen: Pen, values: Values) -> None:
        o1, a, b, o2, c, d, e = 46 + 20j, 34 + 52j, 172 + 88j, 172 + 20j, 172 + 68j, 226 + 126j, 142 + 108j
        slot = arc(o2, abs(e - o2), 92, 132)
        pen.shape([*arc(o2, abs(e - o2) + 6, 92, 132), *arc(o2, abs(e - o2) - 6, 132, 92)])
        pen.line(*slot, dashed=True)
        for side in (3j, -3j):
            pen.line(o2 + side * (d - o2) / abs(d - o2), d + (10 + side) * (d - o2) / abs(d - o2))
        pen.bar(o1, a, b, o2, width=3)
        pen.bar(e, c, d, width=3)
        pen.shape(arc(e, 5.5), Fill.FOLLOWER)
        pen.line(o1, o2, dashed=True)
        pen.arrow(*arc(o1, 15, 140, 300))
        pen.arrow(*arc(c, 11, 47, 127))
        for point, name, beside in (
            (o1, "O1", 12 + 8j), (a, "A", -2 + 9j), (b, "B", 3 + 8j), (o2, "O2", 2 - 10j), (c, "C", 9 - 5j),
            (d, "D", -11 + 5j), (e, "E", -4 + 14j),
        ):  # fmt: skip
            pen.pivot(point)
            pen.text(point + beside, name)
        pen.name(34 + 37j, "crank", "right")
        pen.name(84 + 56j, "coupler", "left")
        pen.name(109 + 12j, "frame")
        pen.name(167 + 42j, "rocker", "right")
        pen.name(112 + 124j, "roller_arm", "right")
        pen.text(116 + 124j, "CE", "left")
        pen.name(208 + 66j, "slot_arm", "left")
        pen.text(208 + 54j, "CD", "left")
        pen.text(228 + 104j, translatable("Output"), "left")

    def geometry_readings(self, piece: Array, t: Array) -> list[Reading]:
        cam = self.cam
        pose = cam.mechanism.pose(cam.programme.at(piece, t))
        angles = {"rocker_angle": pose.rocker, "output_angle": pose.output, "bell_crank_angle": pose.bell_crank}
        found = [Reading(key, "deg", np.degrees(angle)) for key, angle in angles.items()]
        return found + wall_readings(cam.walls, cam.walls[:1], lambda wall: wall.at(piece, t))

    def charts(self) -> list[Chart]:
        cam = self.cam
        piece, t, x = places(cam)
        motion, swing = cam.programme.at(piece, t), np.radians(cam.design["swing"])
        pose, (low, high) = cam.mechanism.pose(motion), cam.extremes
        rocker = cam.four_bar.rocker_motion(motion.x + cam.four_bar.dead_centres[0])
        forward = np.repeat(cam.programme.edges[:-1] < np.radians(cam.forward_span) - 1e-9, len(t))
        # Dimensionless: each stroke counts as a unit rise in unit time.
        duration = np.radians(np.where(forward, cam.forward_span, 360 - cam.forward_span))
        output, bare = (motion.s - motion.s[0, 0], *motion[3:5]), (rocker[0] - low, *rocker[1:])

        faults = partial(failing_ranges, cam)

        def by_stroke(across: Array, up: Array) -> tuple[Series, ...]:
            return Series("forward", across[forward], up[forward]), Series("return", across[~forward], up[~forward])

        centre = pose.roller.centre.ravel()
        found = [Chart("paths", tr("Roller paths"), "mm", by_stroke(centre.real, centre.imag), picture=True)]
        for order, key in enumerate(("displacement", "velocity", "acceleration")):
            series = (
                Series("output", x, output[order].ravel() * duration**order / swing),
                Series("four-bar", x, bare[order].ravel() * duration**order / (high - low)),
            )
            found.append(
                Chart(key, tr(CHART_KINDS[key][0]), "", series, faults=faults("continuity") if order == 2 else ())
            )
        angles = {"rocker": pose.rocker, "slotted link": pose.output, "bell crank": pose.bell_crank}
        series_of_angles = tuple(Series(name, x, np.degrees(angle).ravel()) for name, angle in angles.items())
        found.append(
            Chart("angles", tr("Angles"), "deg", series_of_angles, faults=faults("reach", "transmission_angle"))
        )
        pressure = by_stroke(x, np.degrees(np.abs(cam.walls[0].at(piece, t).pressure_angle)).ravel())
        limit, failing = Limit(0, 360, cam.design["pressure_angle"]), faults("pressure_angle", "pressure_angle_return")
        found.append(Chart("pressure_angle", tr("Pressure angle"), "deg", pressure, (limit,), failing))
        loads = ("contact_force", "torque", "contact_stress", "dynamic_error")
        return found + [chart for chart in (self.cycle_charts() if cam.forces else ()) if chart.key in loads]

    def pitch_curves(self) -> list[Array]:
        cam = self.cam
        return [
            lifted(stroke.walls[0].grid.centre.ravel(), stroke.bottom + cam.design["width"]) for stroke in cam.strokes
        ]

    def wall_strips(self, part: str, positions: Array) -> list[Array]:
        cam = self.cam
        strips = []
        for stroke in cam.strokes:
            for wall in stroke.walls:
                first, last = np.degrees(wall.programme.edges[[0, -1]])
                within = positions[(positions >= first - 1e-6) & (positions <= last + 1e-6)]
                if part in ("", wall.part) and len(within) > 1:
                    points = wall.trace(*wall.programme.locate(np.clip(within, first, last))).point
                    strips.append(lifted(points, stroke.bottom + np.array([0, cam.design["width"]])))
        return strips

    def scene(self, position: float) -> Scene:
        cam = self.cam
        design, contact = cam.design, cam.walls[0].at(*cam.programme.locate([position]))
        pose = cam.mechanism.pose(contact.motion)
        c, d, e, normal = (complex(value[0, 0]) for value in (pose.pivot, pose.block, contact.centre, contact.normal))
        a = complex(cam.four_bar.crank_pin(np.radians(position) + cam.four_bar.dead_centres[0]))
        o1, along, b = complex(-design["frame"]), d / abs(d), c / abs(c) * design["rocker"]
        bar, stroke = design["rocker"] / 25, cam.strokes[position > cam.forward_span]
        z = 2 * design["width"] + design["gap"] + bar * np.array([1, 2.2, 3.4])
        links = (c, e, 0), (c, d, 0), (o1, a, 0), (0j, max(b, c, key=abs), 1), (a, b, 2)
        parts: list[Rod | Slab] = [
            Slab(lifted(p, z[level]), lifted(q, z[level]), 1.5 * bar, bar) for p, q, level in links
        ]
        tip = along * (design["pivot_radius"] + design["slot_arm"] + 3 * bar)
        parts += [
            Slab(lifted(side * along, z[2]), lifted(tip + side * along, z[2]), bar / 2, bar)
            for side in (1.25j * bar, -1.25j * bar)
        ]
        parts += [Slab(lifted(d - 2 * bar * along, z[2]), lifted(d + 2 * bar * along, z[2]), 2 * bar, bar)]
        parts += [pin(joint, bar * 0.6, z[0] - bar / 2, z[2] + bar) for joint in (0j, o1, a, b, c, d)]
        top = stroke.bottom + design["width"]
        parts += [pin(e, design["roller_radius"], stroke.bottom, top), pin(e, design["roller_radius"] / 2, top, z[0])]
        return Scene(parts, [lifted(e + normal * 8 * bar * np.array([-1, 1]), top)])

    def pitch_contours(self) -> list[Contour]:
        return [pitch_contour(self.cam, stroke.walls[0], closed=False) for stroke in self.cam.strokes]

    def plate_titles(self) -> list[str]:
        return [tr("Forward plate"), tr("Return plate")]

    def mark_plan(self, placer: Placer, plate: int) -> None:
        cam, design = self.cam, self.cam.design
        centre_lines(placer, cam.bore.reach if cam.bore else 1e-9)
        x_axis(placer)
        if not plate:
            edge_datums(placer, design)
            timing_marks(placer, design, 1, with_angle=True, marked=False)
            holes = [
                edge for hole in cam.stacks[0].holes[bool(cam.bore) : -1] for edge in hole if isinstance(edge, Arc)
            ]
            if holes:
                self._locate(placer, holes[0], holes[-1])
            keyway_dimensions(placer, design)
            origin_sizes(placer)
            overall_sizes(placer, placer.high.real)
            bore_dimension(placer, design)
            placer.round("Holes", holes, f"2× ⌀{fitted(design['locating_diameter'], 'H7')}")
        wall = cam.strokes[plate].walls[0]
        contact = wall.at(np.arange(wall.programme.count), np.linspace(0.2, 0.8, 12))
        profile_note(placer, design, contact.point.ravel(), contact.normal.ravel())

    def _locate(self, placer: Placer, first: Arc, second: Arc) -> None:
        left, right, low, reach = first.centre, second.centre, placer.low, first.radius * placer.scale + 1.5
        for centre in (left * placer.scale, right * placer.scale):
            placer.line(centre - 1j * reach, centre + 1j * reach)
        placer.length("HolePitch", left, right, size_text((right - left).real))
        placer.length("HoleX", complex(low.real, left.imag), left, size_text((left - low).real))
        placer.length("HoleY", complex(left.real + 1e-3, low.imag), left + 1e-3, size_text((left - low).imag))

    def sizes(self, dimensioned: Collection[str]) -> list[tuple[str, str]]:
        return [(tr("Plates"), tr("Alike but for their slots, which go through"))]
