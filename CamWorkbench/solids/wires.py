"""Outlines as wires."""

from __future__ import annotations

import cmath

import FreeCAD as App
import Part

from ..core.geometry.curves import DEGREE, Arc, Edge, Line, Outline


def vector(point: complex, z: float) -> App.Vector:
    return App.Vector(point.real, point.imag, z)


def make_edge(edge: Edge, z: float) -> Part.Edge:
    if isinstance(edge, Line):
        return Part.LineSegment(vector(edge.start, z), vector(edge.end, z)).toShape()
    if isinstance(edge, Arc):
        way = 1 if edge.sweep > 0 else -1
        circle = Part.Circle(vector(edge.centre, z), App.Vector(0, 0, way), edge.radius)
        circle.XAxis = vector(cmath.rect(1, cmath.phase(edge.start - edge.centre)), 0)
        return circle.toShape() if edge.closed else Part.Edge(circle, 0, abs(edge.sweep))
    spline = Part.BSplineCurve()
    poles = [vector(pole, z) for pole in edge.poles.tolist()]
    spline.buildFromPolesMultsKnots(poles, edge.multiplicities.tolist(), edge.knots.tolist(), False, DEGREE)
    return spline.toShape()


def make_wire(outline: Outline, z: float) -> Part.Wire:
    return Part.Wire([make_edge(edge, z) for edge in outline])
