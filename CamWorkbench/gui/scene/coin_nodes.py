"""Scene-graph nodes for points held in arrays."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Any

import FreeCAD as App
import numpy as np
from pivy import coin

from ...core.geometry.arrays import Array
from ...core.views.scenes import Rod, Slab

Colour = tuple[float, float, float]


def transform(placement: App.Placement) -> coin.SoTransform:
    node = coin.SoTransform()
    place(node, placement)
    return node


def place(node: coin.SoTransform, placement: App.Placement) -> None:
    node.translation.setValue(*placement.Base)
    node.rotation.setValue(*placement.Rotation.Q)


def group(*children: coin.SoNode, on_top: bool = False) -> coin.SoSeparator:
    """Cannot be picked. `on_top` shows it through the solid."""
    node = coin.SoAnnotation() if on_top else coin.SoSeparator()
    for child in (_unpickable(), *children):
        node.addChild(child)
    return node


@cache  # as are the other nodes that never change, since setting a field is slow
def _unpickable() -> coin.SoPickStyle:
    node = coin.SoPickStyle()
    node.style = coin.SoPickStyle.UNPICKABLE
    return node


def _coordinates(points: Array) -> coin.SoCoordinate3:
    node = coin.SoCoordinate3()
    node.point.setValues(0, len(points), points.tolist())
    return node


def _material(colour: Colour, transparency: float = 0.0) -> coin.SoMaterial:
    node = coin.SoMaterial()
    node.diffuseColor, node.transparency = colour, transparency
    return node


@cache
def _unlit() -> coin.SoLightModel:
    node = coin.SoLightModel()
    node.model = coin.SoLightModel.BASE_COLOR
    return node


def lines(polylines: Sequence[Array], colour: Colour, width: float = 2.0, on_top: bool = False) -> coin.SoSeparator:
    if not polylines:
        return group()
    style, shape = coin.SoDrawStyle(), coin.SoLineSet()
    style.lineWidth = width
    shape.numVertices.setValues(0, len(polylines), [len(line) for line in polylines])
    return group(_unlit(), _material(colour), style, _coordinates(np.concatenate(polylines)), shape, on_top=on_top)


def unseen(points: Array) -> coin.SoSeparator:
    """Draws nothing, but counts when the view is fitted."""
    style = coin.SoDrawStyle()
    style.style = coin.SoDrawStyle.INVISIBLE
    return group(style, _coordinates(points), coin.SoPointSet())


def all_in_view(view: Any, points: Array) -> bool:
    width, height = view.getSize()
    aspect = max(width, 1) / max(height, 1)
    volume = view.getCameraNode().getViewVolume(aspect)
    volume.scale(max(1 / aspect, 1))  # in an upright window, the camera's height is that of a square across it
    places = np.array([volume.projectToScreen(coin.SbVec3f(*point)).getValue()[:2] for point in points.tolist()])
    return bool(np.all((places >= 0) & (places <= 1)))


def _mesh(grid: Array) -> tuple[coin.SoCoordinate3, coin.SoQuadMesh]:
    mesh = coin.SoQuadMesh()
    mesh.verticesPerColumn, mesh.verticesPerRow = grid.shape[:2]
    return _coordinates(grid.reshape(-1, 3)), mesh


def strips(grids: Sequence[Array], colour: Colour) -> coin.SoSeparator:
    """Outlined and translucent, and seen through the solid."""
    faces = [node for grid in grids for node in _mesh(grid)]
    borders = [np.concatenate([grid[:, 0], grid[::-1, 1], grid[:1, 0]]) for grid in grids]
    return group(_unlit(), _material(colour, 0.45), *faces, lines(borders, colour, 3), on_top=True)


@cache
def _shaded(colour: Colour) -> tuple[coin.SoShapeHints, coin.SoMaterial]:
    hints = coin.SoShapeHints()
    hints.creaseAngle, hints.vertexOrdering = 0.6, coin.SoShapeHints.COUNTERCLOCKWISE
    material = _material(colour)
    material.emissiveColor = [0.35 * share for share in colour]
    return hints, material


def solids(parts: Sequence[Rod | Slab], colour: Colour = (0.3, 0.55, 0.85)) -> coin.SoSeparator:
    return group(*_shaded(colour), *(node for part in parts for node in _mesh(_surface(part))))


def _surface(part: Rod | Slab) -> Array:
    """Rings of points from one end to the other, closed by a ring of no size at each."""
    axis = App.Vector(*(part.end - part.start))
    axis /= axis.Length or 1
    across = App.Vector(*((0, 0, 1) if abs(axis.z) < 0.9 else (1, 0, 0))).cross(axis)
    across /= across.Length or 1
    if isinstance(part, Rod):
        ring = np.exp(1j * np.linspace(0, 2 * np.pi, 37))
        sizes = part.radius, part.radius if part.end_radius is None else part.end_radius
    else:
        ring = np.array([1, -1, -1, 1, 1]) * part.thickness / 2 + 1j * np.array([1, 1, -1, -1, 1]) * part.height / 2
        sizes = 1, 1
    section = np.outer(ring.real, tuple(across)) + np.outer(ring.imag, tuple(axis.cross(across)))
    # Each end is two rings wide, so that it is shaded as a flat face.
    inner = [0.99 * size for size in sizes]
    stations = zip([part.start] * 3 + [part.end] * 3, (0, inner[0], *sizes, inner[1], 0), strict=True)
    return np.array([centre + size * section for centre, size in stations])
