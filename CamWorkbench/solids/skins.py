"""Faces in space: walls from their patches, and the strips of cylinder, cone or torus between them."""

from __future__ import annotations

import cmath
import math
from itertools import pairwise

import FreeCAD as App
import numpy as np
import Part

from ..core.envelope.wall_surfaces import Bar, Patch
from ..core.errors import GeometryError
from ..core.geometry.arrays import Array
from ..core.geometry.blanks import Blank, Hourglass
from ..core.geometry.curves import DEGREE, Arc, Outline
from ..core.geometry.plates import Plate
from ..core.language import tr
from .faces import sewn
from .stacks import prism
from .wires import make_edge

Z = App.Vector(0, 0, 1)
FLOOR, TOP = 0, 1
# Refine would join the parts of a bar's cylinder, and makes a wrong solid of a face longer than a turn. So their radii
# differ by this many mm: more than the kernel takes for equal, and less than it sews.
_APART = 3e-7


class Skin:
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

    def straight(self, start: Array, end: Array) -> Part.Edge:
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
                    sides.append([rim_edge(patch, rim) for patch in patches])
                else:
                    corners[-1][:, 1] = side
                    sides.append([self._level(*corners[-1])])
            start, end = (self.straight(corners[0][i], corners[1][i]) for i in (0, 1))
            faces.append(self.face([*sides[0], end, *sides[1][::-1], start]))
        return faces

    def face(self, edges: list[Part.Edge]) -> Part.Face:
        face = Part.Face(self.surface, Part.Wire(edges))
        face.validate()  # finds the edges on the surface, and which side of them is meant
        return face

    def _level(self, start: Array, end: Array) -> Part.Edge:
        radius, z = self.blank.point(start[1], self.height)
        return make_edge(Arc(0j, cmath.rect(radius, start[0]), float(end[0] - start[0])), float(z))


def rim_edge(patch: Patch, rim: int) -> Part.Edge:
    poles = patch.poles[:, -rim].tolist()
    if patch.sweep:
        return make_edge(Arc(0j, complex(*poles[0][:2]), patch.sweep), poles[0][2])
    curve = Part.BSplineCurve()
    curve.buildFromPolesMultsKnots(
        [App.Vector(*pole) for pole in poles], patch.multiplicities.tolist(), patch.knots.tolist(), False, DEGREE
    )
    return curve.toShape()


def wall_face(patch: Patch) -> Part.Face:
    if patch.sweep:
        line = Part.LineSegment(App.Vector(*patch.poles[0, 0]), App.Vector(*patch.poles[0, -1])).toShape()
        return line.revolve(App.Vector(), Z * math.copysign(1, patch.sweep), abs(math.degrees(patch.sweep))).Faces[0]
    surface, (knots, multiplicities) = Part.BSplineSurface(), np.unique(patch.across.knots, return_counts=True)
    poles = [[App.Vector(*pole) for pole in line] for line in patch.poles.tolist()]
    surface.buildFromPolesMultsKnots(
        poles,
        patch.multiplicities.tolist(),
        multiplicities.tolist(),
        patch.knots.tolist(),
        knots.tolist(),
        False,
        False,
        DEGREE,
        patch.across.degree,
    )
    return surface.toShape()


def level_wire(faces: list[Part.Face], z: float) -> Part.Wire:
    edges = [edge for face in faces for edge in face.Edges if all(abs(v.Z - z) < 1e-7 for v in edge.Vertexes)]
    return Part.Wire([Part.Edge(edge.Curve, *edge.ParameterRange) for edge in edges])


def disc(outer: Part.Wire, *holes: Part.Wire) -> Part.Face:
    return Part.makeFace([outer, *holes], "Part::FaceMakerBullseye").Faces[0]


def turned(shape: Part.Shape, angle: float) -> Part.Shape:
    """About Z: its geometry, not its placement."""
    if angle:
        shape.transformShape(App.Placement(App.Vector(), App.Rotation(Z, math.degrees(angle))).toMatrix(), True)
    return shape


def parted_circle(radius: float) -> tuple[Arc, Arc]:
    """In two halves whose centres differ by a hair, for a cylinder that a track winds round."""
    sweep = math.pi + 2 * math.atan(_APART / radius)
    return Arc(1j * _APART, complex(radius), sweep), Arc(-1j * _APART, complex(-radius), sweep)


def bar_faces(bar: Bar, blank: Blank, rims: tuple[int, ...]) -> list[Part.Face]:
    """Its walls and ends, closed at these rims."""
    faces = [wall_face(patch) for patch in bar.patches]
    for rim in rims:
        height = bar.heights[rim]
        skin = Skin(blank, height)
        for number, (one, other) in enumerate(bar.parts):
            start = (
                rim_edge(bar.start, rim)
                if number == 0
                else skin.straight(one[0].corners[rim, 0], other[0].corners[rim, 0])
            )
            last = number == len(bar.parts) - 1
            end = rim_edge(bar.end, rim) if last else skin.straight(one[-1].corners[rim, 1], other[-1].corners[rim, 1])
            edges = [*(rim_edge(p, rim) for p in one), end, *(rim_edge(p, rim) for p in other[::-1]), start]
            faces.append(Skin(blank, height + _APART * (number % 2)).face(edges))
    return faces


def bar_solid(bar: Bar, blank: Blank) -> Part.Solid:
    solid = sewn(bar_faces(bar, blank, (FLOOR, TOP)))
    return solid if solid.Volume > 0 else solid.reversed()


def finished(shape: Part.Shape, hub: Plate | None, hole: Outline, length: float) -> Part.Shape:
    """With the hub joined on, and then the bore cut up to z = `length`."""
    if hub:
        shape = shape.fuse(prism(hub.outline, hub.bottom, hub.top))
        if len(shape.Solids) != 1:
            raise GeometryError(tr("The hub does not join the cam."))
    if hole:
        before, shape = shape.Volume, shape.cut(prism(hole, hub.bottom - 1 if hub else -1.0, length + 1))
        if not shape.Solids or shape.Volume >= before:
            raise GeometryError(tr("The bore could not be cut, or leaves nothing of the cam."))
    return shape
