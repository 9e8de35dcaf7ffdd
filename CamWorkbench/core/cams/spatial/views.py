"""How the spatial cams are shown. Their sketches look square to the axis."""

from __future__ import annotations

import cmath
import math

import numpy as np

from ...checks.results import quantity
from ...design.declaration import Values, translatable
from ...envelope.tracks import Flank
from ...followers.table import follower_in
from ...geometry.arrays import TURN, Array, lifted
from ...geometry.blanks import Cone
from ...geometry.curves import Edge, Line, Outline, rectangle, reversed_edges
from ...geometry.vectors import Vec
from ...views.base import Unrolled, Views
from ...views.charts import Chart, Series
from ...views.dimensions import datums_of, profile_note, rotating_plan, side_dimensions, size_text
from ...views.flat_patterns import Contour, fitted_curve
from ...views.placing import Placer
from ...views.readings import Reading
from ...views.scenes import Rod, Scene
from ...views.sketches import Fill, Pen, arc
from ...views.subject import places
from .track_cam import SpatialCam

AXIS, BOTTOM, TOP, RADIUS, DEPTH = 118, 24, 112, 44, 11  # of the sketch


def developed(cam: SpatialCam, angle: Array, z: Array) -> Array:
    """Unrolled as seen from outside: x is the polar angle times `radius`, from 0 to the circumference; y is z."""
    return np.asarray((angle + TURN * (cam.track.flanks.sense > 0)) * cam.design["radius"] + 1j * z)


def rollers(cam: SpatialCam) -> tuple[Flank, ...]:
    """One wall for each roller."""
    return cam.track.walls if cam.rib else cam.track.walls[:1]


def pitch_points(cam: SpatialCam, wall: Flank, piece: Array, t: Array) -> tuple[Vec, Array]:
    """The roller's axis at the blank's surface, in the cam's frame, and its unwrapped polar angle."""
    track, (turn, own) = cam.track, np.divmod(piece, cam.programme.count)
    motion = cam.programme.at(own, t)
    point = track.flanks.carrier.axis(track.stance(motion, wall, turn[:, None]).s[..., 0])[0]
    back = track.back(motion.x + TURN * turn[:, None])
    return point.turned(back), back + np.arctan2(point.y, point.x)


def developed_walls(cam: SpatialCam, total: int = 500) -> list[Series]:
    """Every wall over one circumference, broken where it leaves the picture."""
    found, girth, length = [], TURN * cam.design["radius"], cam.track.flanks.blank.length
    for wall in cam.track.walls:
        point, angle = cam.track.sampled(wall, 0.0, total)
        x, y = developed(cam, angle, point.z).real, point.z
        if cam.track.index or cam.track.phase:
            x = x % girth
            y = np.where((y < 0) | (y > length) | (np.abs(np.diff(x, prepend=x[0])) > girth / 2), np.nan, y)
        found.append(Series(wall.name, x, y))
    return found


def sketch_roller(pen: Pen, centre: complex, outward: complex) -> None:
    pen.shape([centre + outward * corner for corner in (-DEPTH - 7j, 3 - 7j, 3 + 7j, -DEPTH + 7j)], Fill.FOLLOWER)


class SpatialViews(Views[SpatialCam]):
    coordinates = ("polar_angle", "z", "radius")
    # In the sketch: the height of the roller, that at which `radius` counts, and the slope of the side.
    level, radius_level, slope = 58, BOTTOM, 0.0

    @classmethod
    def side(cls, z: float) -> float:
        """The sketched blank's radius."""
        return RADIUS - cls.slope * (z - BOTTOM)

    @classmethod
    def wall(cls, level: float) -> list[complex]:
        heights = [level + 9 + 9 * math.cos(math.pi * i / 16) for i in range(17)]
        return [complex(AXIS + cls.side(z) * (i / 8 - 1), z) for i, z in enumerate(heights)]

    @classmethod
    def sketch(cls, pen: Pen, values: Values) -> None:
        cls.sketch_blank(pen, values)
        pen.line(complex(AXIS, 16), complex(AXIS, 130), dashed=True)
        pen.text(complex(AXIS, 135), "Z")
        turn = [complex(AXIS + point.real, 124 + point.imag / 4) for point in arc(0, 22, 130, 410)]
        pen.arrow(*(turn if values["rotation"] == "ccw" else turn[::-1]))
        pen.dimension(AXIS + 14j, complex(AXIS + cls.side(cls.radius_level), 14), "radius", 114 + 14j, "right")
        cls.sketch_follower(pen, values, complex(AXIS + cls.side(cls.level), cls.level))

    @classmethod
    def sketch_blank(cls, pen: Pen, values: Values) -> None:
        right = [complex(cls.side(z), z) for z in range(BOTTOM, TOP + 1, 8)]
        pen.shape([*(AXIS + point for point in right), *(AXIS - point.conjugate() for point in right[::-1])])
        lower, upper = (cls.wall(cls.level + shift) for shift in ((7, 19) if values.get("rib") else (-7, 7)))
        pen.shape([*lower, *upper[::-1]], Fill.TRACK)
        pen.dimension(complex(56, BOTTOM), complex(56, TOP), "length", 52 + 68j, "right")

    @classmethod
    def sketch_follower(cls, pen: Pen, values: Values, centre: complex) -> None:
        outward = cmath.rect(1, cls.slope)
        for shift in (0, 26j)[: 1 + bool(values.get("rib"))]:
            sketch_roller(pen, centre + shift * outward, outward)
            pen.bar(centre + (shift + 3) * outward, centre + (shift + 22) * outward)
        follower_in(values).sketch_on_blank(pen, centre, outward)
        pen.arrow(centre + (32 + 36j) * outward, centre + (32 + 60j) * outward)
        pen.text(centre + (38 + 48j) * outward, translatable("Lift"), "left")
        if "track_position" in values:
            pen.dimension(complex(176, BOTTOM), complex(176, centre.imag), "track_position", 181 + 36j, "left")

    def geometry_readings(self, piece: Array, t: Array) -> list[Reading]:
        """Walls are given at the blank's surface. An indexer's are those of the roller that crosses the middle."""
        cam = self.cam
        track = cam.track
        state = track.at(piece, t)
        found = [Reading("pressure_angle", "deg", np.degrees(state.pressure_angle))]
        for wall in rollers(cam):
            point, angle = pitch_points(cam, wall, piece, t)
            part = wall.name.replace("wall", "roller") if cam.rib else ""
            found += [
                Reading("pitch", "mm", point.array(), part),
                Reading("developed_pitch", "mm", developed(cam, angle, point.z), part),
            ]
        for wall in track.walls:
            point, angle = track.line(wall, piece, t, (0.0, 0.0))
            found.append(Reading("profile", "mm", point.array()[:, :, 0], wall.name))
            found.append(Reading("normal", "", track.normal(wall, piece, t).array()[:, :, 0], wall.name))
            found.append(Reading("developed_profile", "mm", developed(cam, angle, point.z)[..., 0], wall.name))
        return [*found, Reading("curvature", "1/mm", state.curvature)]

    def charts(self) -> list[Chart]:
        cam = self.cam
        girth, length = TURN * cam.design["radius"], cam.track.flanks.blank.length
        blank = Series("blank", girth * np.array([0, 1, 1, 0, 0]), length * np.array([0, 0, 1, 1, 0]))
        return [
            Chart("track", translatable("Track"), "mm", (*developed_walls(cam), blank), picture=True),
            *self.cycle_charts(),
        ]

    def pitch_curves(self) -> list[Array]:
        cam = self.cam
        return [pitch_points(cam, wall, *places(cam)[:2])[0].array().reshape(-1, 3) for wall in rollers(cam)]

    def wall_strips(self, part: str, positions: Array) -> list[Array]:
        cam = self.cam
        track, (piece, t), strips = cam.track, cam.programme.locate(positions), []
        for wall in track.walls:
            if wall.name and part.partition(" ")[0] not in ("", wall.name.partition(" ")[0]):
                continue
            for turn in track.turns_in_use:
                line, _ = track.line(wall, piece + turn * cam.programme.count, t, (track.floor, 0.0), np.arange(2))
                points = line.array()[:, 0]
                within = (points[:, 1, 2] >= 0) & (points[:, 1, 2] <= track.flanks.blank.length) | (not track.index)
                strips += [points[within]] if within.sum() > 1 else []
        return strips

    def scene(self, position: float) -> Scene:
        cam = self.cam
        track, flanks = cam.track, cam.track.flanks
        motion, carrier, radius = cam.programme.at(*cam.programme.locate([position])), flanks.carrier, flanks.radius
        shifts = [float(track.stance(motion, wall).s[0, 0, 0]) for wall in rollers(cam)]
        if track.index:
            shifts = [shifts[0] + track.index * k for k in range(cam.design["stops"])]
        parts, holders = [], []
        for s in shifts:
            origin, axis = (vector.array() for vector in carrier.axis(s))
            sizes = (radius + station * np.tan(flanks.taper) for station in (-track.depth, radius / 4))
            parts.append(Rod(origin - track.depth * axis, origin + radius / 4 * axis, *sizes))
            holders.append(carrier.pivot.array() if carrier.spin.y else origin + 1.5 * radius * axis)
            parts.append(Rod(origin, holders[-1], radius / 3))
        hub, turning = (carrier.pivot + Vec(1.5 * radius * (not carrier.spin.y), 0, 0)).array(), carrier.spin.array()
        if turning.any():
            parts += [
                Rod(hub - radius * turning, hub + radius * turning, radius),
                *(Rod(hub, h, radius / 3) for h in holders if (hub != h).any()),
            ]
        else:
            parts.append(Rod(holders[0], holders[-1] + carrier.slide.array() * flanks.blank.length * 0.7, radius / 2))
        normals = []
        for wall in track.walls:
            touch = track.working_touch(motion, wall, -track.depth / 2)[1]
            normals.append((touch.point + touch.normal * (radius * np.array([-2, 1]))).array()[0, 0])
        return Scene([*parts], normals, turn=-track.back(np.radians(position)))

    def blank_grid(self) -> Array:
        blank = self.cam.track.flanks.blank
        radius, z = blank.point(np.linspace(*blank.ends(0), 9)[:, None], 0.0)
        return lifted(radius * np.exp(1j * np.linspace(0, TURN, 49)), z)

    def pitch_contours(self) -> list[Contour]:
        def contour(wall: Flank) -> Contour:
            def points(piece: Array, t: Array) -> Array:
                point, angle = pitch_points(self.cam, wall, piece, t)
                return developed(self.cam, angle, point.z)

            return Contour("PITCH", fitted_curve(self.cam, points, self.cam.track.spans), False)

        return [contour(wall) for wall in rollers(self.cam)]

    def contours(self) -> list[Contour]:
        return [*self.cutting_contours()["cam"], *self.pitch_contours()]

    def cutting_contours(self) -> dict[str, list[Contour]]:
        """The track, unrolled."""
        cam, track = self.cam, self.cam.track

        def wall_curve(wall: Flank) -> Outline:
            def points(piece: Array, t: Array) -> Array:
                point, angle = track.line(wall, piece, t, (0.0, 0.0))
                return developed(cam, angle, point.z)[..., 0]

            return fitted_curve(cam, points, track.spans)

        one = wall_curve(track.walls[0])
        other: tuple[Edge, ...] = (Line(one[-1].end.real, one[0].start.real),)  # an end cam's underside
        if len(track.walls) > 1:
            other = reversed_edges(wall_curve(track.walls[1]))
        outline = (*one, Line(one[-1].end, other[0].start), *other, Line(other[-1].end, one[0].start))
        start = complex(track.back(0.0) * cam.design["radius"])
        blank = rectangle(start, start + complex(TURN * cam.design["radius"], track.flanks.blank.length))
        return {"cam": [Contour("PROFILE", outline), *[Contour("BLANK", blank)] * (len(track.walls) - 1)]}

    def cutting_cautions(self) -> list[str]:
        return ["The DXF holds the track unrolled at the blank's surface. It is not the outline of a plate."]

    @property
    def sectioned(self) -> bool:
        return True

    def mark_plan(self, placer: Placer, plate: int) -> None:
        outer, way = self.cam.figures["max_radius"], cmath.rect(1, self.cam.track.back(0.0))
        whole = np.allclose([-placer.low.real, placer.high.real, -placer.low.imag, placer.high.imag], outer, rtol=2e-3)
        rotating_plan(placer, self.cam.design, way * placer.reach(way) / placer.scale, True, outer if whole else None)

    def mark_side(self, placer: Placer) -> None:
        cam, track, found = self.cam, self.cam.track, []
        core = cam.design["radius"] - track.depth
        metal = core + track.depth / 2 if cam.design.get("base_thickness") == 0 else (cam.design["bore"] / 2 + core) / 2
        placer.edge_datum(list(datums_of(cam.design))[-1], -1j * metal, -1)
        self.mark_blank(placer)
        side_dimensions(placer, cam.design, cam.extent[1])  # of which a section may show less
        for wall in track.walls:  # where the section cuts it
            point = track.sampled(wall, track.floor / 3)[0]
            cut = np.flatnonzero(
                (point.x[1:] * point.x[:-1] <= 0) & (point.z[1:] > 0) & (point.z[1:] < placer.high.real)
            )
            found += [(complex(point.z[index], point.y[index]), -wall.side + 0j) for index in cut]
        depth = [] if "TrackDepth" in placer.dimensions else [f"Depth {size_text(track.depth)}"]
        taper = quantity(cam.design["taper_angle"], "deg", 6)
        more = depth * ("groove_depth" in cam.design.values) + [f"Walls taper by {taper}"] * bool(track.flanks.taper)
        points, normals = np.array(found or [(placer.high, 1)]).T
        profile_note(placer, cam.design, points, normals, more)

    def mark_blank(self, placer: Placer) -> None:
        """In the side view, what it has besides its length."""

    def unrolled(self) -> Unrolled:
        blank = self.cam.track.flanks.blank
        walls = [(series.x, series.y) for series in developed_walls(self.cam)]
        return Unrolled(walls, blank.length, blank.radius, isinstance(blank, Cone) and not blank.angle)
