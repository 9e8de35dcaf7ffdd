"""The scale and place of the views, and the flow of tables and diagrams over as many sheets as they need.

Places are in mm from a sheet's lower left corner.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ..cams.cam import Cam
from ..design.checked import Design
from ..design.units import system
from ..geometry.arrays import Array
from ..views.graphics import Graphic
from ..views.placing import Holds, Placer
from .diagrams import SCALES, conventions, developed_view, displacement_diagram
from .tables import PITCH, Table, continued, coordinates_table, mechanism_table, motion_table, part_table

PLANS, SIDE = ("Plan", "Second"), "Side"
FRAME, TITLE_BLOCK = (20 + 10j, 10 + 10j), 180 + 27j  # the margins at two corners; and the size, at the lower right
_SPACE = 4.0  # between any two things


class Block(NamedTuple):
    """`sheet` counts from 0."""

    content: Table | Graphic
    sheet: int
    centre: complex


class View(NamedTuple):
    """`origin` is where the model's lies."""

    marks: Placer
    origin: complex


class Layout(NamedTuple):
    scale: float
    views: Mapping[str, View]
    blocks: Mapping[str, Block] = {}


class Solid(NamedTuple):
    """The part as it is drawn. `outlines` has, for each view, points whose hull is the solid's.

    `holds` is given if it is no longer the bare cam, and `remarks` lead the table of the part.
    """

    outlines: Mapping[str, Array]
    holds: Holds | None = None
    remarks: Sequence[tuple[str, str]] = ()


def sheet_name(design: Design) -> str:
    return str(design["sheet"] if design["sheet"] != "usual" else "ANSI-B" if system() == "in" else "A3")


def is_third_angle(design: Design) -> bool:
    return bool(design["projection"] == "third-angle" or (design["projection"] == "usual" and system() == "in"))


def _marked(cam: Cam, solid: Solid, scale: float, plain: bool) -> dict[str, Placer]:
    views, placers = (
        cam.views,
        {name: Placer(outline, scale, plain, solid.holds) for name, outline in solid.outlines.items()},
    )
    for plate, (name, title) in enumerate(zip(PLANS, views.plate_titles(), strict=False)):
        if name in placers:
            views.mark_plan(placers[name], plate)
            if views.sectioned and not plate:
                placers[name].cutting_plane("S")
            if title:
                placers[name].caption(title)
    views.mark_side(placers[SIDE])
    if views.sectioned:
        placers[SIDE].caption("S–S")
    return placers


def arrange(
    cam: Cam, solid: Solid, low: complex, high: complex, scale: float | None, plain: bool = False
) -> tuple[Layout, float]:
    """The views in a row between two corners, at the given scale or the largest that fits; and where they end below."""
    order = sorted(solid.outlines, key=("Second", "Plan", SIDE).index, reverse=is_third_angle(cam.design) and not plain)
    room, solids = high - low, [Placer(outline, 1) for outline in solid.outlines.values()]
    bare = complex(sum((p.high - p.low).real for p in solids), max((p.high - p.low).imag for p in solids))
    trials = [s for s in SCALES if s * bare.real < room.real - 40 and s * bare.imag < room.imag - 16] or SCALES[-1:]
    for trial in [scale] if scale else trials[:4]:
        placers = _marked(cam, solid, trial, plain)
        corners = [placers[name].extent for name in order]
        spare = room.real - sum((b - a).real for a, b in corners)
        bottom, top = min(a.imag for a, _ in corners), max(b.imag for _, b in corners)
        if spare >= _SPACE * (len(order) - 1) and top - bottom <= room.imag:
            break
    between = min(spare / (len(order) - 1), 25)
    x, y = low.real + (spare - between * (len(order) - 1)) / 2, high.imag - top - min((room.imag - top + bottom) / 2, 6)
    views = {}
    for name, (first, last) in zip(order, corners, strict=True):
        views[name] = View(placers[name], complex(x - first.real, y))
        x += (last - first).real + between
    return Layout(trial, views), y + bottom


def layout(cam: Cam, solid: Solid, sheet: complex, title_height: float, scale: float | None) -> Layout:
    low, high = FRAME[0] + _SPACE * (1 + 1j), sheet - FRAME[1] - _SPACE * (1 + 1j)
    title = complex((sheet - FRAME[1] - TITLE_BLOCK).real, FRAME[0].imag + title_height + 9)  # with the strip over it
    band = max(title.imag, 0.27 * sheet.imag) + _SPACE
    found, below = arrange(cam, solid, complex(low.real, band), high, scale)
    track, room = cam.views.unrolled(), high - low
    contents: dict[str, Table | Graphic | None] = {
        "PartTable": part_table(cam, found.views["Plan"].marks.dimensions, solid.remarks),
        "MechanismTable": mechanism_table(cam),
        "Diagram": displacement_diagram(cam),
        "MotionTable": motion_table(cam),
        "Track": track
        and developed_view(track, complex(room.real - 25, min(room.imag - title.imag - 10, 0.45 * room.imag))),
        "Coordinates": coordinates_table(cam),
    }
    blocks = dict(_flow({k: v for k, v in contents.items() if v}, low, high, max(below, band) - _SPACE, title))
    strip = conventions(cam, found.scale, is_third_angle(cam.design), TITLE_BLOCK.real)
    for number in range(1 + max(block.sheet for block in blocks.values())):
        blocks[f"Conventions{number + 1}"] = Block(strip, number, title + (strip.size.real - 9j) / 2)
    return found._replace(blocks=blocks)


def _flow(
    contents: Mapping[str, Table | Graphic], low: complex, high: complex, top: float, title: complex
) -> Iterator[tuple[str, Block]]:
    """Each goes to the first free place that takes it whole. A long table is cut into parts."""
    corner = title + _SPACE * (-1 + 1j)
    taken = [[(complex(corner.real, 0), complex(high.real, corner.imag)), (complex(0, top), high + 1j)]]

    def spots(sheet: int, width: float) -> Iterator[tuple[complex, float]]:
        """Upper left corners, each with the height that is free below it."""
        boxes = taken[sheet]
        for x in sorted({low.real, *(b.real for _, b in boxes)}):
            crossing = [(a.imag, b.imag) for a, b in boxes if a.real < x + width - 1e-6 and b.real > x + 1e-6]
            for y in sorted({high.imag, *(a for a, _ in crossing)}, reverse=True) if x + width <= high.real else ():
                yield complex(x, y), y - max([low.imag, *(b for a, b in crossing if a < y - 1e-6)])

    def put(content: Table | Graphic, sheet: int, spot: complex) -> Block:
        size = content.size
        taken[sheet].append((spot - 1j * (size.imag + _SPACE), spot + size.real + _SPACE))
        return Block(content, sheet, spot + size.conjugate() / 2)

    def first_spot(size: complex, sheet: int, after: float = 0) -> tuple[int, complex, float]:
        while True:
            fresh = sheet == len(taken)
            taken.extend([taken[0][:1]] * fresh)
            roomy = ((spot, free) for spot, free in spots(sheet, size.real) if free >= size.imag and spot.real >= after)
            if found := next(roomy, None):
                return sheet, *found
            if fresh:  # larger than the sheet
                return sheet, complex(low.real, high.imag), size.imag
            sheet, after = sheet + 1, 0

    for name, content in contents.items():
        if isinstance(content, Graphic) or len(content.rows) <= 24:
            yield name, put(content, *first_spot(content.size, 0)[:2])
            continue
        rows: Sequence[Sequence[str]] = content.rows
        sheet, part, after = 0, 0, 0.0
        while rows:
            sheet, spot, free = first_spot(content._replace(rows=rows[:16]).size, sheet, after)
            count, part = int((free - content.overhead) / PITCH + 1e-6), part + 1
            piece = content._replace(rows=rows[:count], title=continued(content.title) if part > 1 else content.title)
            yield name + str(part) * (part > 1), put(piece, sheet, spot)
            rows, after = rows[count:], spot.real + piece.size.real
