"""Outlines as they come in: points, DXF, STEP, or a shape. All are read in mm, in their XY plane."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.cams.cam import Cam
from ..core.design.declaration import LARGEST, MAX_POINTS, Parameter, shown
from ..core.design.units import length
from ..core.errors import DesignError
from ..core.geometry.arrays import Array
from ..core.language import tr
from ..core.reverse.curves import MAX_EDGES, SAG, Curve, chained, through_points
from ..core.reverse.inspection import Inspection, inspect
from ..requirements import require
from .files import PathLike, is_step, read_bytes
from .lift_tables import words
from .lift_tables.cells import NUMBER, Row, lines_in_words, split_rows
from .lift_tables.containers import table_text
from .lift_tables.reader import column_numbers
from .lift_tables.titles import UNITS, column_titles, share_in, stated

if TYPE_CHECKING:
    import Part

_DXF_UNITS = {1: "in", 4: "mm", 5: "cm", 6: "m", 9: "mil", 13: "um"}
_LINES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE")


def _size(unit: str | None) -> float | None:
    return (
        None
        if unit is None
        else UNITS[Parameter("", "unit", "", "", kind="choice", choices=tuple(UNITS)).checked(unit, "unit")]
    )


def points_of(source: Any, unit: str | None, notes: list[str]) -> Array:
    """Of a file, or of a list of x and y."""
    if isinstance(source, str | os.PathLike):
        return _read_points(source, unit, notes)
    listed = Parameter("", "points", "", "", kind="points", low=-LARGEST)
    rows = source.tolist() if isinstance(source, np.ndarray) else source
    return np.asarray(np.array(listed.checked(rows, tr("The outline"))) @ np.array([1, 1j]) * (_size(unit) or 1))


def curves_of(source: Any, axis: Sequence[float], unit: str | None, notes: list[str]) -> list[Curve]:
    """Of a file, a list of x and y, a shape or a document object; with their origin at the `axis`."""
    given = Parameter("", "axis", "", "", kind="points", low=-LARGEST).checked([axis], "axis")
    if hasattr(source, "Shape"):
        curves = shape_curves(source.Shape.transformed(source.Placement.inverse().toMatrix()))
    elif hasattr(source, "ShapeType"):
        curves = shape_curves(source)
    else:
        curves = (
            _read_curves(source, unit, notes)
            if isinstance(source, str | os.PathLike)
            else [through_points(points_of(source, unit, notes))]
        )
    return [curve._replace(points=curve.points - complex(*given[0])) for curve in curves]


def inspection_of(cam: Cam, source: Any, probe_radius: float, unit: str | None) -> Inspection:
    notes: list[str] = []
    found = inspect(cam, points_of(source, unit, notes), probe_radius)
    return found._replace(notes=found.notes + notes)


def _read_curves(path: PathLike, unit: str | None, notes: list[str]) -> list[Curve]:
    """By the file's ending. `unit` overrides what the file says of its own."""
    if is_step(path):
        return _step_curves(path)
    if Path(path).suffix.lower() == ".dxf":
        return _dxf_curves(path, _size(unit), notes)
    return [through_points(_read_points(path, unit, notes))]


def _read_points(path: PathLike, unit: str | None, notes: list[str]) -> Array:
    """Rows of x and y, perhaps with a z that is the same in all; or, by their titles, of polar angle and radius."""
    rows, comments = split_rows(table_text(path))
    data = [row for row in rows if len(row.numeric) > 1]
    if len(data) > MAX_POINTS + 1:
        raise DesignError(
            tr(
                "{path} has {count} points; the limit is {max_points}.",
                path=path,
                count=len(data),
                max_points=MAX_POINTS,
            )
        )
    if len(data) < 4:
        raise DesignError(
            tr(
                "{path} has only {count} lines with an x and a y; an outline needs at least 4.",
                path=path,
                count=len(data),
            )
        )
    above = [row for row in rows if row.line < data[0].line]
    titles = column_titles(above, [row for row in comments if row.line < data[0].line], data[0])
    one, other, polar = _point_columns(data, titles)
    for row in rows:
        odd = [row.cell(index) for index in (one, other) if not row.has(index)]
        if odd and all(re.fullmatch(r"[-+(\[\d.,)\] ]*\d[-.,)\] ]*", row.cell(index)) for index in (one, other)):
            raise DesignError(tr("Line {line}: {odd} is not a number.", line=row.line, odd=shown(odd[0])))
        if (
            data[0].line <= row.line <= data[-1].line + 1
            and row.has(one) != row.has(other)
            and (row.has(one) or row.line < data[-1].line)
        ):
            raise DesignError(tr("Line {line} holds only half a point.", line=row.line))
    data = [row for row in data if row.has(one) and row.has(other)]
    first, second = (np.array(column_numbers(data, index)) for index in (one, other))
    title = (titles[other] + NUMBER.sub(r" \2", data[0].cell(other))).strip()
    size = _size(unit) or UNITS[stated("unit", title, [cell for row in above for cell in row.cells]) or "mm"] * (
        share_in(title) or 1
    )
    passed = {row.line for row in (*rows, *comments) if any(row.cells)} - {0, *(row.line for row in data)}
    notes.append(
        tr("Read {count} points; passed over {passed}.", count=len(data), passed=lines_in_words(passed))
        if passed
        else tr("Read {count} points.", count=len(data))
    )
    if polar:
        radians = words.says(r"\brad(ians?)?\b", titles[one]) or np.ptp(first) < 7
        turn = first if radians else np.radians(first)
        notes.append(
            tr("They are taken as radii at radians counter-clockwise from +X.")
            if radians
            else tr("They are taken as radii at degrees counter-clockwise from +X.")
        )
        return np.asarray(size * second * np.exp(1j * turn))
    return np.asarray(size * (first + 1j * second))


def _point_columns(data: list[Row], titles: dict[int, str]) -> tuple[int, int, bool]:
    """Those of x and y, or of angle and radius; and whether they are the latter."""

    def titled(pattern: str) -> list[int]:
        return [index for index, title in titles.items() if words.says(pattern, title)]

    xs, ys = (titled(rf"^\W*{axis}(?![^\W\d])") or titled(rf"(?<![a-z] )profile {axis}\b") for axis in "xy")
    if len(xs) == len(ys) == 1:
        return xs[0], ys[0], False
    angles, radii = titled(words.ANGLE), titled(words.RADIUS)
    if len(angles) == len(radii) == 1 and angles != radii:
        return angles[0], radii[0], True
    if angles or titled(words.LIFT):
        raise DesignError(tr("By its titles this is a lift table, not an outline of x and y."))
    columns = {index: np.array([row.number(index) for row in data if row.has(index)]) for index in titles}
    # Neither a z, which stays the same, nor a point's number, which counts up.
    varying = [
        i for i, own in columns.items() if len(titles) == 2 or (np.ptp(own) > 1e-3 and not np.all(np.diff(own) == 1))
    ]
    if len(varying) != 2:
        raise DesignError(
            tr(
                "It is not clear which two columns are x and y. Title them so; an outline lies in one plane square to"
                " Z."
            )
        )
    return varying[0], varying[1], False


def _dxf_curves(path: PathLike, size: float | None, notes: list[str]) -> list[Curve]:
    require("ezdxf")
    from ezdxf.disassemble import recursive_decompose
    from ezdxf.filemanagement import readfile

    layers: dict[str, list[Array]] = defaultdict(list)
    read_bytes(path)  # for its limit
    try:
        drawing = readfile(str(path))  # not ezdxf's `recover`, which guesses at damaged numbers
        unit = _DXF_UNITS.get(drawing.header.get("$INSUNITS", 0))
        if size is None and (unit != "mm"):
            notes.append(
                tr("One unit of the DXF is {units}.", units=length(UNITS[unit]))
                if unit
                else tr("The DXF names no unit, and is taken to be in mm.")
            )
        size = size or UNITS[unit or "mm"]
        for whole in islice(recursive_decompose(drawing.modelspace()), MAX_EDGES + 1):
            parts = whole.virtual_entities() if whole.dxftype().endswith("POLYLINE") else [whole]
            layers[whole.dxf.layer] += [
                size * _flattened(part, SAG / size) for part in parts if part.dxftype() in _LINES
            ]
    except Exception:  # a damaged drawing raises whatever its broken part does
        raise DesignError(tr("{path} is not a DXF file that can be read.", path=path)) from None
    return [curve for layer, edges in layers.items() for curve in chained(edges, layer)]


def _flattened(entity: Any, sag: float) -> Array:
    if entity.dxftype() == "LINE":
        return np.array([complex(*point.vec2) for point in (entity.dxf.start, entity.dxf.end)])
    if entity.dxftype() == "SPLINE":
        spline = entity.construction_tool()
        return through_points(
            np.array([complex(p.x, p.y) for p in spline.approximate(min(24 * spline.count, 20_000))]), False
        ).points
    return np.array([complex(point.x, point.y) for point in islice(entity.flattening(sag), 200_000)])


def _step_curves(path: PathLike) -> list[Curve]:
    import FreeCAD  # noqa: F401  (Part loads only after it)
    import Part

    if not read_bytes(path, 64 * 2**20).lstrip(b"\xef\xbb\xbf \r\n").startswith(b"ISO-10303-21"):
        raise DesignError(tr("{path} is not a STEP file.", path=path))
    try:
        return shape_curves(Part.read(str(path)))
    except (Part.OCCError, RuntimeError, OSError):
        raise DesignError(tr("{path} is not a STEP file that can be read.", path=path)) from None


def _polyline(edge: Part.Edge) -> Array:
    """With a least number of points, or the kernel would stride over an inflection."""
    straight = edge.Curve.TypeId == "Part::GeomLine"
    points = edge.discretize(Angular=0.1, Curvature=SAG, Minimum=2 if straight else int(min(edge.Length * 4, 2000)) + 4)
    return np.array([complex(point.x, point.y) for point in points])


def shape_curves(shape: Part.Shape) -> list[Curve]:
    """Of a flat shape, its edges. Of a solid, the rims of its upright walls, from the lowest up."""

    def level(edge: Part.Edge) -> float | None:
        heights = [point.z for point in edge.discretize(7)]
        return round(heights[0], 3) if max(heights) - min(heights) < 1e-4 else None

    edges = [edge for edge in shape.Edges if not edge.Degenerated]
    if not shape.Solids:
        if not edges or len({level(edge) for edge in edges} | {None}) != 2 or None in map(level, edges):
            raise DesignError(tr("The outline does not lie in one plane square to Z."))
        return chained([*map(_polyline, edges)])
    walls: dict[float, list[Array]] = defaultdict(list)
    for face in shape.Faces:
        first, last, low, high = face.ParameterRange
        if abs(face.normalAt((first + last) / 2, (low + high) / 2).z) < 1e-6:
            rims = [
                (z, edge) for edge in face.OuterWire.Edges if not edge.Degenerated and (z := level(edge)) is not None
            ]
            foot = min((z for z, _ in rims), default=0.0)
            walls[foot] += [_polyline(edge) for z, edge in rims if z == foot]
    return [curve for foot in sorted(walls) for curve in chained(walls[foot])]
