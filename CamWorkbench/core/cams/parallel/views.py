"""How the parallel indexer is shown."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator

import numpy as np

from ...checks.parts import part_text
from ...checks.results import quantity
from ...design.declaration import Values
from ...geometry.arrays import Array, lifted, runs_of
from ...geometry.curves import Arc
from ...geometry.survey import Span
from ...language import capitalised, tr
from ...views.base import Views
from ...views.dimensions import profile_note, radius_dimensions, rotating_plan
from ...views.flat_patterns import Contour, pitch_contour
from ...views.placing import Placer
from ...views.readings import Reading
from ...views.scenes import Scene
from ...views.sketches import BASE, ROLLER, Fill, Pen, arc, sketch_to_scale
from ...views.subject import places
from ...views.tables import in_space
from ..planar.disc import sketched_lobe
from .cam import ParallelIndexer
from .mesh import PLATES, ROWS, chosen


class ParallelViews(Views[ParallelIndexer]):
    @classmethod
    def sketch(cls, pen: Pen, values: Values) -> None:
        centre, pivot = 95 + 72j, 185 + 72j
        for heading in (60, -60):
            pen.shape(sketched_lobe(centre, BASE + 8, heading))
        for point in arc(pivot, 46, 22.5, 382.5)[:-1:6]:
            pen.shape(arc(point, ROLLER), Fill.FOLLOWER)
        pen.arrow(pivot, pivot + 46)
        pen.name(pivot + 2 + 8j, "arm_length")
        for point in (centre, pivot):
            pen.pivot(point)
        pen.dimension(centre.real + 6j, pivot.real + 6j, "pivot_distance", pivot.real + 6 + 6j, "left")
        pen.axes()

    def arrangement(self, pen: Pen) -> bool:
        cam = self.cam
        rollers = self.scene(-cam.design["phase"] % 360).parts[1::2]
        sketch_to_scale(pen, [profile.points() for profile in cam.profiles], rollers, cam.sense, cam.guides[0].origin)
        return True

    def geometry_readings(self, piece: Array, t: Array) -> list[Reading]:
        """Of each plate's contact with the least pressure angle; none where it has no contact."""
        mesh, motion = self.cam.mesh, self.cam.programme.at(piece, t)
        contacts, wall = mesh.contacts(motion), mesh.walls[0]
        found = [Reading("pressure_angle", "deg", np.degrees(mesh.hold(motion).pressure_angle))]
        for row, name in enumerate(ROWS):
            own = (mesh.rows == row)[:, None, None]
            best = (mesh.steepness(contacts, own) + ~(own & mesh.held[:, piece, None])).argmin(axis=0)
            absent = ~(own & mesh.held[:, piece, None]).any(axis=0)
            for key, unit, values in (
                ("pitch", "mm", wall.placed(contacts.centre, motion.x)),
                ("profile", "mm", wall.placed(contacts.point, motion.x)),
                ("normal", "", wall.turned(contacts.normal, motion.x)),
                ("curvature", "1/mm", contacts.curvature),
            ):
                found.append(
                    Reading(key, unit, chosen(values, best) * np.where(absent, np.nan, 1), PLATES[ROWS.index(name)])
                )
        return found

    def curves(self, at: Array) -> dict[str, Array]:
        """Each whole outline, with about as many points as there are positions."""
        found = {}
        for name, profile in zip(ROWS, self.cam.profiles, strict=True):
            pitch = sum(edge.length for edge in profile.edges) / len(at)
            runs = [edge.points(np.linspace(0, 1, math.ceil(edge.length / pitch) + 1)[:-1]) for edge in profile.edges]
            found[f"{name}-profile"] = in_space(np.concatenate([*runs, runs[0][:1]]))
        return found

    def _held_runs(self, positions: Array) -> Iterator[tuple[int, Array, Array]]:
        """For each stretch of a wall that a plate has: its row, its points and the roller's centres."""
        mesh, (piece, t) = self.cam.mesh, self.cam.programme.locate(positions)
        for row, wall, held in zip(mesh.rows.tolist(), mesh.walls, mesh.held, strict=True):
            contact = wall.at(piece, t)
            both = np.hstack([wall.placed(points, contact.motion.x) for points in (contact.point, contact.centre)])
            yield from ((row, run[:, :1], run[:, 1]) for run in runs_of(both, held[piece]))

    def pitch_curves(self) -> list[Array]:
        return [lifted(centres, self.cam.levels(row)[1]) for row, _, centres in self._held_runs(places(self.cam)[2])]

    def wall_strips(self, part: str, positions: Array) -> list[Array]:
        return [lifted(points, np.array(self.cam.levels(row))) for row, points, _ in self._held_runs(positions)]

    def outlines(self) -> list[Array]:
        return [
            lifted(profile.points(), z) for row, profile in enumerate(self.cam.profiles) for z in self.cam.levels(row)
        ]

    def scene(self, position: float) -> Scene:
        cam, mesh = self.cam, self.cam.mesh
        motion = cam.programme.at(*cam.programme.locate([position]))
        normals, reach = [], cam.design["roller_radius"] * np.array([-1, 2.5])
        for index in mesh.hold(motion).best.ravel().tolist():
            contact = mesh.walls[index].touch(motion)
            normals.append(lifted(contact.point[0] + contact.normal[0] * reach, cam.levels(mesh.rows[index])[1]))
        turn = cam.sense * (math.radians(position) + cam.programme.phase)
        return Scene([*cam.turret(float(motion.s[0, 0])).parts], normals, turn=turn)

    def pitch_contours(self) -> list[Contour]:
        mesh, pieces = self.cam.mesh, np.arange(self.cam.programme.count)
        return [
            pitch_contour(self.cam, wall, False, [Span(piece, 0.0, 1.0) for piece in run.tolist()])
            for wall, held in zip(mesh.walls, mesh.held, strict=True)
            for run in np.split(pieces[held], np.flatnonzero(np.diff(pieces[held]) > 1) + 1)
            if len(run)
        ]

    def plate_titles(self) -> list[str]:
        return [capitalised(part_text(plate)) for plate in PLATES]

    def mark_plan(self, placer: Placer, plate: int) -> None:
        cam, outline = self.cam, self.cam.profiles[plate].edges
        way = complex(cam.mesh.walls[0].placed(cam.guides[0].origin, 0.0)) / cam.design["pivot_distance"]
        rotating_plan(placer, cam.design, way * placer.reach(way) / placer.scale, not plate, None)
        dwells = [edge.radius for edge in outline if isinstance(edge, Arc) and abs(edge.centre) < 1e-6]
        if dwells:
            radius_dimensions(placer, outline, min(dwells), max(dwells))
        points, normals = self.wall_in_plan(plate)
        profile_note(placer, cam.design, points[np.isfinite(points)], normals[np.isfinite(points)])

    def sizes(self, dimensioned: Collection[str]) -> list[tuple[str, str]]:
        cam = self.cam
        radii = tr(
            "from {least_radius} to {max_radius}",
            least_radius=quantity(cam.least_radius, "mm", 5),
            max_radius=quantity(cam.figures["max_radius"], "mm", 5),
        )
        return [(tr("Radius of the plates"), radii), (tr("Zero mark"), tr("Faces the turret's axis at 0°"))]
