"""The one A3 sheet of a drawing that was stored without a title block: six symbols in fixed boxes, which stay there."""

from __future__ import annotations

from itertools import accumulate

from ..core.cams.cam import Cam
from ..core.language import tr
from ..core.sheets import diagrams, tables
from ..core.sheets.tables import Table
from ..core.views.graphics import Graphic, Text, frame, text_width
from ..exchange.svg import graphic_svg

VIEWS = 22 + 120j, 274 + 285j  # the corners of their room


def symbols(cam: Cam, name: str, scale: float) -> dict[str, str]:
    """SVG for each box, by the name of its property."""
    track, part, mechanism = cam.views.unrolled(), tables.part_table(cam, ()), tables.mechanism_table(cam)
    keyway = (
        [(tr("Keyway angle"), tr("{keyway_angle:g}° from X", keyway_angle=cam.design["keyway_angle"]))]
        if cam.design.get("keyway")
        else []
    )
    data = part._replace(title=tr("Data"), rows=[*part.rows, *keyway, *mechanism.rows])
    strip = diagrams.conventions(cam, scale, False, 136)
    title = Text(3 + 17j, name, min(6, 6 * 130 / (text_width(name, 6) + 1)), "start")
    graphics = {
        "Diagram": diagrams.displacement_diagram(cam, 95 + 34j),
        "Track": diagrams.developed_view(track, 100 + 34j) if track else Graphic(1 + 1j, []),
        "Segments": _table(tables.motion_table(cam), 122 + 54j),
        "Notes": _table(data, 118 + 54j),
        "Coordinates": _table(tables.coordinates_table(cam, "profile"), 130 + 246j),
        "Title": Graphic(136 + 26j, [*strip.texts, title], [*strip.strokes, frame(0.2 + 0.2j, 135.8 + 25.8j, 0.5)]),
    }
    return {key: graphic_svg(graphic) for key, graphic in graphics.items()}


def _table(table: Table, size: complex) -> Graphic:
    """Rows shrink to fit. Those that would be too small to read are left out, and the last line says so."""
    heads, room = [row for row in (table.groups, table.head) if row], int((size.imag - 6) / 2.2)
    if table.groups:
        heads[0] = [group.split(" ")[0] for group in table.groups]
    lines = [*heads, *table.rows]
    lines = (
        lines if len(lines) <= room else [*lines[: room - 1], [tr("… and {count} more", count=len(lines) - room + 1)]]
    )
    pitch, stretch = min((size.imag - 6) / len(lines), 4.4), (size.real - 1) / sum(table.widths)
    edges, top = [0.5, *(0.5 + stretch * x for x in accumulate(table.widths))], size.imag - 5
    texts, letters = (
        [Text(complex(0.3, size.imag - 2.2), table.title, anchor="start")],
        min(0.8 * pitch, tables.TYPE * min(stretch, 1)),
    )
    for number, line in enumerate(lines):
        for index, cell in enumerate(line):
            x, anchor = (
                (edges[index] + 1, "start") if index < table.left or len(line) == 1 else (edges[index + 1] - 1, "end")
            )
            texts.append(Text(complex(x, top - pitch * (number + 0.5)), cell, letters, anchor))
    return Graphic(size, texts, [frame(complex(0.5, top - pitch * len(lines)), complex(edges[-1], top))])
