"""A table as the HTML of a TechDraw rich text, which unlike an SVG symbol reaches a PDF as text.

Its pixels are tenths of a mm of the sheet.
"""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from itertools import groupby

from ..core.sheets.tables import PADDING, PITCH, TYPE, Table


def _paragraph(lines: Sequence[str], align: str, size: float = TYPE, pitch: float = PITCH) -> str:
    style = f"margin:0 {10 * PADDING:.0f}px;white-space:pre;font-size:{10 * size:.0f}px"
    height = f"line-height:{10 * pitch:.0f}px;-qt-line-height-type:fixed"
    text = "<br>".join(escape(line) or "&nbsp;" for line in lines)
    return f'<p align="{align}" style="{style};{height}">{text}</p>'


def table_html(table: Table) -> str:
    def cell(lines: Sequence[str], align: str, width: float = 0, span: int = 1) -> str:
        size = f'width="{10 * width - 2:.0f}"' if width else f'colspan="{span}"'
        return f'<td {size} style="border:2px solid black">{_paragraph(lines, align)}</td>'

    sides = ["left" if index < table.left else "right" for index in range(len(table.widths))]
    rows = [
        [cell([group], "center", span=len(list(same))) for group, same in groupby(table.groups)],
        [cell([text], side, width) for text, side, width in zip(table.head, sides, table.widths, strict=False)],
        [cell(*column) for column in zip(zip(*table.rows, strict=True), sides, table.widths, strict=True)],
    ]
    body = "".join(f"<tr>{''.join(cells)}</tr>" for cells in rows if cells)
    start = '<table cellspacing="0" cellpadding="0" style="border-collapse:collapse">'
    title = _paragraph([table.title], "left", 3, 1.3 * PITCH)
    return f'<html><body style="font-family:sans-serif;color:black">{title}{start}{body}</table></body></html>'
