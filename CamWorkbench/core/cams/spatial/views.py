"""How the spatial cams are shown. Their sketches look square to the axis."""

from __future__ import annotations

import cmath
import math

import numpy as np

from ...checks.results import quantity
from ...design.declaration import Values
from ...envelope.tracks import Flank, Track
from ...followers.table import follower_in
from ...geometry.arrays import TURN, Array, lifted
from ...geometry.blanks import Cone
from ...geometry.curves import Line, Outline, rectangle, reversed_edges
from ...language import tr, translatable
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


def sketch_roller(pen: Pen, centre: complex, outward: complex) -> None:
    pen.shape([centre + outward * corner for corner in (-DEPTH - 7j, 3 - 7j, 3 + 7j, -DEPTH + 7j)], Fill.FOLLOWER)


def roller_part(track: Track, s: float) -> Rod:
    flanks = track.flanks
    origin, axis = (vector.array() for vector in flanks.carrier.axis(s))
    inner, outer = (flanks.radius + station * math.tan(flanks.taper) for station in (-track.depth, flanks.radius / 4))
    return Rod(origin - track.depth * axis, origin + flanks.radius / 4 * axis, inner, outer)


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

    @property
    def rollers(self) -> tuple[Flank, ...]:
        """One wall for each roller."""
        return self.cam.track.walls if self.cam.rib else self.cam.track.walls[:1]

    def developed_ends(self) -> list[Array]:
        """What there is in the unrolled picture besides the walls."""
        return []

    def developed_wall(self, wall: Flank) -> Array:
        point, angle = self.cam.track.sampled(wall, 0.0, 500)
        return developed(self.cam, angle, point.z)

    def developed_walls(self) -> list[Series]:
        """By their names, over one circumference. A wall is broken where it leaves the picture."""
        track, girth, found = self.cam.track, TURN * self.cam.design["radius"], []
        for named in track.walls:
            lines = [self.developed_wall(wall) for wall in track.cut_walls if wall.name == named.name]
            lines += self.developed_ends() if named is track.walls[0] else []
            line = np.concatenate([np.r_[np.nan, line] for line in lines])[1:]
            x, y = line.real, np.where(np.isnan(line), np.nan, line.imag)
            if track.phase or not track.programme.cyclic or track.cut_walls != track.walls:
                x = x % girth
                y = np.where(np.abs(np.diff(x, prepend=x[0])) > girth / 2, np.nan, y)
            found.append(Series(named.name, x, y))
        return found

    def geometry_readings(self, piece: Array, t: Array) -> list[Reading]:
        """Walls are given at the blank's surface. An indexer's are those that hold a roller."""
        cam = self.cam
        track = cam.track
        state = track.at(piece, t)
        found = [Reading("pressure_angle", "deg", np.degrees(state.pressure_angle))]
        for wall in self.rollers:
            point, angle = track.centre(wall, piece, t)
            part = wall.name.replace("wall", "roller") if len(self.rollers) > 1 else ""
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
            Chart("track", tr("Track"), "mm", (*self.developed_walls(), blank), picture=True),
            *self.cycle_charts(),
        ]

    def pitch_curves(self) -> list[Array]:
        return [self.cam.track.centre(wall, *places(self.cam)[:2])[0].array().reshape(-1, 3) for wall in self.rollers]

    def wall_strips(self, part: str, positions: Array) -> list[Array]:
        track, at = self.cam.track, self.cam.programme.locate(positions)
        walls = [w for w in track.walls if not w.name or part.partition(" ")[0] in ("", w.name.partition(" ")[0])]
        return [track.line(wall, *at, (track.floor, 0.0), np.arange(2))[0].array()[:, 0] for wall in walls]

    def follower_parts(self, s: float) -> list[Rod]:
        track, parts, holders = self.cam.track, [], []
        carrier, radius = track.flanks.carrier, track.flanks.radius
        for wall in self.rollers:
            origin, axis = (vector.array() for vector in carrier.axis(s + wall.ahead))
            holders.append(carrier.pivot.array() if carrier.spin.y else origin + 1.5 * radius * axis)
            parts += [roller_part(track, s + wall.ahead), Rod(origin, holders[-1], radius / 3)]
        turning = carrier.spin.array()
        if not turning.any():
            return [
                *parts,
                Rod(holders[0], holders[-1] + carrier.slide.array() * track.flanks.blank.length * 0.7, radius / 2),
            ]
        hub = carrier.pivot.array() + 1.5 * radius * axis * (not carrier.spin.y)
        arms = (Rod(hub, holder, radius / 3) for holder in holders if (hub != holder).any())
        return [*parts, Rod(hub - radius * turning, hub + radius * turning, radius), *arms]

    def scene(self, position: float) -> Scene:
        track, normals = self.cam.track, []
        motion = track.programme.at(*track.programme.locate([position]))
        for wall in track.walls:
            touch = track.working_touch(motion, wall, -track.depth / 2)[1]
            normals.append((touch.point + touch.normal * (track.flanks.radius * np.array([-2, 1]))).array()[0, 0])
        return Scene([*self.follower_parts(float(motion.s[0, 0]))], normals, turn=-track.back(np.radians(position)))

    def blank_grid(self) -> Array:
        blank = self.cam.track.flanks.blank
        radius, z = blank.point(np.linspace(*blank.ends(0), 9)[:, None], 0.0)
        return lifted(radius * np.exp(1j * np.linspace(0, TURN, 49)), z)

    @property
    def pitched(self) -> tuple[Flank, ...]:
        """The walls along which a pitch curve runs."""
        return self.rollers

    def pitch_contours(self) -> list[Contour]:
        def contour(wall: Flank) -> Contour:
            def points(piece: Array, t: Array) -> Array:
                point, angle = self.cam.track.centre(wall, piece, t)
                return developed(self.cam, angle, point.z)

            return Contour("PITCH", fitted_curve(self.cam, points, self.cam.track.spans_of(wall)), False)

        return [contour(wall) for wall in self.pitched]

    def contours(self) -> list[Contour]:
        return [*self.cutting_contours()["cam"], *self.pitch_contours()]

    def wall_curve(self, wall: Flank) -> Outline:
        """Unrolled at the blank's surface."""

        def points(piece: Array, t: Array) -> Array:
            point, angle = self.cam.track.line(wall, piece, t, (0.0, 0.0))
            return developed(self.cam, angle, point.z)[..., 0]

        return fitted_curve(self.cam, points, self.cam.track.spans_of(wall))

    def track_outline(self, one: Outline, other: Outline) -> Outline:
        return *one, Line(one[-1].end, other[-1].end), *reversed_edges(other), Line(other[0].start, one[0].start)

    def cutting_contours(self) -> dict[str, list[Contour]]:
        """The track, unrolled."""
        cam, track = self.cam, self.cam.track
        walls = [self.wall_curve(wall) for wall in track.cut_walls]
        if len(walls) == 1:  # an end cam, down to its underside
            underside = Line(walls[0][0].start.real, walls[0][-1].end.real)
            return {"cam": [Contour("PROFILE", self.track_outline(walls[0], (underside,)))]}
        start = complex(track.back(0.0) * cam.design["radius"])
        blank = rectangle(start, start + complex(TURN * cam.design["radius"], track.flanks.blank.length))
        outlines = map(self.track_outline, walls[::2], walls[1::2])
        return {"cam": [*(Contour("PROFILE", outline) for outline in outlines), Contour("BLANK", blank)]}

    def cutting_cautions(self) -> list[str]:
        return [tr("The DXF holds the track unrolled at the blank's surface. It is not the outline of a plate.")]

    @property
    def sectioned(self) -> bool:
        return True

    def mark_plan(self, placer: Placer, plate: int) -> None:
        outer, way = self.cam.figures["max_radius"], cmath.rect(1, self.cam.track.back(0.0))
        whole = np.allclose([-placer.low.real, placer.high.real, -placer.low.imag, placer.high.imag], outer, rtol=2e-3)
        rotating_plan(placer, self.cam.design, way * placer.reach(way) / placer.scale, True, outer if whole else None)

    def mark_side(self, placer: Placer) -> None:
        cam, track, found = self.cam, self.cam.track, []
        core = cam.design["radius"] + track.floor
        metal = core + track.depth / 2 if cam.design.get("base_thickness") == 0 else (cam.design["bore"] / 2 + core) / 2
        inside = max(cam.design["bore"], cam.design["hub_diameter"]) / 2
        metal = (inside + cam.end_radius) / 2 if cam.design["hub_diameter"] or inside >= core else metal
        placer.edge_datum(list(datums_of(cam.design))[-1], -1j * metal, -1)
        self.mark_blank(placer)
        side_dimensions(placer, cam.design, cam.extent[1])  # of which a section may show less
        for wall in track.cut_walls:  # where the section cuts it; or if it does not, where it passes nearest
            point = track.sampled(wall, track.floor / 3)[0]
            within = (point.z > 0) & (point.z < placer.high.real)
            cut = np.flatnonzero((point.x[1:] * point.x[:-1] <= 0) & within[1:])
            nearest = [np.argmin(np.abs(point.x) + 1e9 * ~within)]
            found += [(complex(point.z[i], point.y[i]), -wall.side + 0j) for i in (cut if cut.size else nearest)]
        depth = [] if "TrackDepth" in placer.dimensions else self.depth_note()
        taper = quantity(cam.design["taper_angle"], "deg", 6)
        more = depth * ("groove_depth" in cam.design.values) + [tr("Walls taper by {taper}", taper=taper)] * bool(
            track.flanks.taper
        )
        points, normals = np.array(found).T
        profile_note(placer, cam.design, points, normals, more)

    def depth_note(self) -> list[str]:
        return [tr("Depth {floor}", floor=size_text(-self.cam.track.floor))]

    def mark_blank(self, placer: Placer) -> None:
        """In the side view, what it has besides its length."""

    def unrolled(self) -> Unrolled:
        blank = self.cam.track.flanks.blank
        walls = [(series.x, series.y) for series in self.developed_walls()]
        return Unrolled(walls, blank.length, blank.radius, isinstance(blank, Cone) and not blank.angle)
