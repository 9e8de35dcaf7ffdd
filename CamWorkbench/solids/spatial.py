"""Solids of spatial cams.

A closed track's faces are built directly and sewn: walls from their splines, and the strips of cylinder, cone or torus
between them from the walls' own edges. An indexer's thread and a track that breaks out are cut
with a boolean, which is checked against the track's volume.
"""

from __future__ import annotations

import cmath
import math
from contextlib import suppress
from itertools import pairwise

import FreeCAD as App
import numpy as np
import Part

from ..core.envelope.tracks import TrackedBlank
from ..core.envelope.wall_surfaces import Patch, fit_wall
from ..core.errors import GeometryError
from ..core.geometry.arrays import Array
from ..core.geometry.blanks import Blank, Cone, Hourglass
from ..core.geometry.curves import DEGREE, Arc, circle, reversed_edges
from .faces import ends_first, seamed, sewn
from .stacks import prism
from .wires import make_edge, make_wire

Z = App.Vector(0, 0, 1)
FLOOR, TOP = 0, 1


class _Skin:
    """The blank's surface at some height. Places on it are pairs of polar angle and `along`."""

    def __init__(self, blank: Blank, height: float) -> None:
        self.blank, self.height = blank, height
        radius, z = blank.point(0.0, height)
        if isinstance(blank, Hourglass):
            self.surface = Part.Toroid()
            self.surface.MajorRadius, self.surface.MinorRadius = blank.distance, blank.tube(height)
        elif blank.angle:
            self.surface = Part.Cone()
            self.surface.Radius, self.surface.SemiAngle = radius, -blank.angle
        else:
            self.surface = Part.Cylinder()
            self.surface.Radius = radius
        self.surface.Center = App.Vector(0, 0, z)

    def _straight(self, start: Array, end: Array) -> Part.Edge:
        """The edge that is straight in the surface's own coordinates."""
        torus = isinstance(self.blank, Hourglass)
        ends = (App.Base.Vector2d(u, math.pi - v if torus else v) for u, v in (start.tolist(), end.tolist()))
        edge = Part.Geom2d.Line2dSegment(*ends).toShape(self.surface)
        return Part.Edge(edge.Curve, *edge.ParameterRange)

    def band(
        self, lower: list[Patch] | float, upper: list[Patch] | float, rim: int, cuts: list[int]
    ) -> list[Part.Face]:
        """Between two walls, or a wall and the circle at some `along`; in parts, so that no face has a seam."""
        wall = lower if isinstance(lower, list) else upper
        assert isinstance(wall, list)
        faces = []
        for first, last in pairwise(cuts):
            sides, corners = [], []
            for side in (lower, upper):
                patches = (side if isinstance(side, list) else wall)[first:last]
                corners.append(np.array([patches[0].corners[rim, 0], patches[-1].corners[rim, 1]]))
                if isinstance(side, list):
                    sides.append([_rim_edge(patch, rim) for patch in patches])
                else:
                    corners[-1][:, 1] = side
                    sides.append([self._level(*corners[-1])])
            start, end = (self._straight(corners[0][i], corners[1][i]) for i in (0, 1))
            faces.append(Part.Face(self.surface, Part.Wire([*sides[0], end, *sides[1][::-1], start])))
            faces[-1].validate()  # finds the edges on the surface, and which side of them is meant
        return faces

    def _level(self, start: Array, end: Array) -> Part.Edge:
        radius, z = self.blank.point(start[1], self.height)
        return make_edge(Arc(0j, cmath.rect(radius, start[0]), float(end[0] - start[0])), float(z))


def _rim_edge(patch: Patch, rim: int) -> Part.Edge:
    poles = patch.poles[:, -rim].tolist()
    if patch.sweep:
        return make_edge(Arc(0j, complex(*poles[0][:2]), patch.sweep), poles[0][2])
    curve = Part.BSplineCurve()
    curve.buildFromPolesMultsKnots(
        [App.Vector(*pole) for pole in poles], patch.multiplicities.tolist(), patch.knots.tolist(), False, DEGREE
    )
    return curve.toShape()


def _wall_face(patch: Patch) -> Part.Face:
    if patch.sweep:
        line = Part.LineSegment(App.Vector(*patch.poles[0, 0]), App.Vector(*patch.poles[0, -1])).toShape()
        return line.revolve(App.Vector(), Z * math.copysign(1, patch.sweep), abs(math.degrees(patch.sweep))).Faces[0]
    surface, rows = Part.BSplineSurface(), patch.poles.shape[1]
    poles = [[App.Vector(*pole) for pole in line] for line in patch.poles.tolist()]
    surface.buildFromPolesMultsKnots(
        poles,
        patch.multiplicities.tolist(),
        [rows, rows],
        patch.knots.tolist(),
        [0.0, 1.0],
        False,
        False,
        DEGREE,
        rows - 1,
    )
    return surface.toShape()


def _cuts(wall: list[Patch]) -> list[int]:
    """Patches at which to part a band, so that each part is well short of a turn."""
    ends = np.cumsum([0, *(patch.knots[-1] for patch in wall)])
    cuts = [0]
    for index in range(1, len(wall)):
        if ends[index + 1] - ends[cuts[-1]] > math.radians(250):
            cuts.append(index)
    return [*cuts, len(wall)]


def _level_wire(faces: list[Part.Face], z: float) -> Part.Wire:
    edges = [edge for face in faces for edge in face.Edges if all(abs(v.Z - z) < 1e-7 for v in edge.Vertexes)]
    return Part.Wire([Part.Edge(edge.Curve, *edge.ParameterRange) for edge in edges])


def _disc(outer: Part.Wire, *holes: Part.Wire) -> Part.Face:
    return Part.makeFace([outer, *holes], "Part::FaceMakerBullseye").Faces[0]


def _direct(cam: TrackedBlank) -> Part.Solid:
    track, blank = cam.track, cam.track.flanks.blank
    walls = [fit_wall(track, wall, cam.tolerance) for wall in track.walls]
    skins, cuts = {FLOOR: _Skin(blank, track.floor), TOP: _Skin(blank, 0.0)}, _cuts(walls[0])
    outside, between = (FLOOR, TOP) if cam.rib else (TOP, FLOOR)
    ends, top = blank.ends(skins[outside].height), cam.hole_length
    lower = skins[outside].band(ends[0], walls[0], outside, cuts)
    if len(walls) == 1:  # an end cam: down the inside of the tube
        middle, upper = [], skins[FLOOR].band(top, walls[0], FLOOR, cuts)
    else:
        middle, upper = (
            skins[between].band(walls[0], walls[1], between, cuts),
            skins[outside].band(walls[1], ends[1], outside, cuts),
        )
    rims = _level_wire(lower, 0.0), _level_wire(upper, top)
    hole = () if cam.hole_breaks_out else cam.hole
    caps = (
        [_disc(rim, *([make_wire(hole, z)] if hole else [])) for rim, z in zip(rims, (0.0, top), strict=True)]
        if top
        else [_disc(*rims)]
    )
    bore = make_wire(reversed_edges(hole), 0.0).extrude(Z * top).Faces if hole else []
    return sewn([*caps, *bore, *lower, *upper, *middle, *(_wall_face(patch) for wall in walls for patch in wall)])


def _channel(cam: TrackedBlank, roofed: bool) -> list[Part.Face]:
    """The groove's floor and walls, which stand a little proud of the blank."""
    track, blank = cam.track, cam.track.flanks.blank
    proud = 0.04 * track.depth
    walls = [fit_wall(track, wall, cam.tolerance, proud) for wall in track.walls]
    faces = [_wall_face(patch) for wall in walls for patch in wall]
    for rim, height in ((FLOOR, track.floor), (TOP, proud))[: 1 + roofed]:
        faces += _Skin(blank, height).band(walls[0], walls[1], rim, _cuts(walls[0]))
    return faces


def _whole(cam: TrackedBlank, solid: Part.Solid, parted: bool) -> Part.Solid:
    """With each band in one face, unless it is to stay `parted`.

    In FreeCAD 1.0, Refine fails on a cylinder in parts, and a boolean can where it crosses the parting. A chamfer
    fails on a torus whose rim is in parts, but on a cone whose rim is not.
    """
    blank = cam.track.flanks.blank
    return solid if parted else seamed(solid, whole_circles=not (isinstance(blank, Cone) and blank.angle))


def spatial_groove(cam: TrackedBlank, parted: bool) -> Part.Solid:
    """A closed groove as a solid."""
    if cam.undercut:
        raise GeometryError("The walls of this track cross, so it has no solid.")
    return _turned(_whole(cam, sewn(_channel(cam, roofed=True)), parted), cam.turn)


def _turned(shape: Part.Shape, angle: float) -> Part.Shape:
    """About Z: its geometry, not its placement."""
    if angle:
        shape.transformShape(App.Placement(App.Vector(), App.Rotation(Z, math.degrees(angle))).toMatrix(), True)
    return shape


def _blank_solid(blank: Blank, seam: float) -> Part.Solid:
    """Revolving an arc would not always give a true torus."""
    low, high = blank.ends(0.0)
    reach = (math.pi - high, math.pi - low) if isinstance(blank, Hourglass) else (low, high)
    side = _Skin(blank, 0.0).surface.toShape(0.0, 2 * math.pi, *reach)
    solid = sewn(
        [
            side,
            *(Part.Face(make_wire(circle(float(r)), float(z))) for r, z in (blank.point(a, 0.0) for a in (low, high))),
        ]
    )
    return _turned(solid, math.radians(seam))


def _by_boolean(cam: TrackedBlank) -> Part.Solid:
    """Split the blank with the channel, and keep the piece that has lost just the track's volume.

    The kernel can fail, or quietly remove nothing, where the blank's seam lies badly. So several seams are tried.
    """
    channel, track = Part.Compound(_channel(cam, roofed=False)), cam.track.volume()
    channel.sewShape()
    for seam in (37.0, 163.0, 281.0, 101.0):
        blank = _blank_solid(cam.track.flanks.blank, seam)
        whole = blank.Volume
        with suppress(Part.OCCError):
            for piece in blank.generalFuse([channel])[0].Solids:
                if abs(whole - piece.Volume - track) <= 0.01 * track + 1e-4 * whole and piece.isValid():
                    return piece
    raise GeometryError("The CAD kernel could not cut the track from the blank. Change the length slightly.")


def spatial_solid(cam: TrackedBlank, parted: bool) -> Part.Shape:
    if cam.crossed:
        raise GeometryError("The walls of this track cross, so it has no solid.")
    cut = bool(cam.track.index) or cam.breaks_out
    shape = _by_boolean(cam) if cut else _whole(cam, _direct(cam), parted)
    if cam.hole and (cut or cam.hole_breaks_out):
        before, shape = shape.Volume, shape.cut(prism(cam.hole, -1.0, cam.track.flanks.blank.length + 1))
        if not shape.Solids or shape.Volume >= before:
            raise GeometryError("The bore could not be cut, or leaves nothing of the cam.")
    return ends_first(_turned(shape, cam.turn))
