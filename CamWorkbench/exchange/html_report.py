"""A report in one self-contained HTML file."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterable, Sequence
from contextlib import suppress
from html import escape
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from ..core.cams.cam import Cam
from ..core.checks.results import quantity
from ..core.design.declaration import AUTO, Parameter, plain
from ..core.design.figures import FIGURES
from ..core.design.parameters import PARAMETERS, SEGMENT_PARAMETERS
from ..core.errors import GeometryError
from ..core.geometry.curves import sampled
from .plotting import Theme, write_charts

_STYLE = """
body { font: 15px/1.45 sans-serif; color: #202020; max-width: 60em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse; margin-bottom: 1em } img { max-width: 100% }
th, td { border-bottom: 1px solid #ddd; padding: .2em .8em .2em .4em; text-align: left; vertical-align: top }
.ok { background: #e3f5e6 } .warning { background: #fff1c2 } .error { background: #ffd9d9 }
.ok, .warning, .error { padding-left: .4em }
"""
_VERDICTS = {
    "ok": "Every check passes.",
    "warning": "The cam can produce its motion, but has warnings.",
    "error": "This cam cannot produce its motion. Do not make it.",
}


def report_html(cam: Cam, name: str) -> str:
    design, plots = cam.design, io.BytesIO()
    write_charts(cam, plots)
    inputs = [
        (p.label, _value(cam, p, design[p.name], cam.asked[p.name])) for p in PARAMETERS if p.applies(design.values)
    ]
    figures = [(figure.label, cam.figure_text(key)) for key, figure in FIGURES.items() if key in cam.figures]
    checks = [(c.status, c.message, quantity(c.limit, c.unit, 5)) for c in cam.checks]
    parts = [
        f"<h1>{escape(name)}</h1><p class='{cam.status}'>{_VERDICTS[cam.status]}</p>",
        _image(_picture(cam), "The cam"),
        "<h2>Checks</h2>" + _table(("Status", "Finding", "Limit"), checks, [check.status for check in cam.checks]),
        "<h2>Results</h2>"
        + _table(("Figure", "Value"), figures + [("Size set by", cam.sized_by)] * bool(cam.sized_by)),
        "<h2>Plots</h2>" + _image(plots.getvalue(), "Motion, pressure angle, curvature and loads over the cycle"),
        "<h2>Inputs</h2>" + _table(("Parameter", "Value"), inputs),
        "<h2>Motion</h2>" + _table(("Segment", "Law", "Span", "Lift", "Options"), _segments(cam))
        if design.motion
        else "",
    ]
    head = f'<meta charset="utf-8"><title>{escape(name)}</title><style>{_STYLE}</style>'
    return f'<!DOCTYPE html>\n<html lang="en"><head>{head}</head><body>\n' + "\n".join(parts) + "\n</body></html>\n"


def _value(cam: Cam, parameter: Parameter, value: Any, asked: Any = None) -> str:
    if parameter.kind == "points":
        return f"{len(value)} points"
    if isinstance(value, bool):
        return "yes" if value else "no"
    text = quantity(value, cam.design.unit(parameter.unit), 7) if isinstance(value, float) else str(plain(value))
    return text + " (automatic)" * (asked == AUTO != value)


def _segments(cam: Cam) -> Iterable[Sequence[str]]:
    law, span, lift, *options = SEGMENT_PARAMETERS
    for number, segment in enumerate(cam.design.motion, 1):
        given = [f"{p.label}: {_value(cam, p, segment[p.key])}" for p in options if segment.get(p.key, AUTO) != AUTO]
        yield (str(number), *(_value(cam, p, segment[p.key]) for p in (law, span, lift)), "; ".join(given))


def _table(titles: Sequence[str], rows: Iterable[Sequence[str]], classes: Sequence[str] = ()) -> str:
    lines = ["<tr>" + "".join(f"<th>{escape(title)}</th>" for title in titles) + "</tr>"]
    for index, row in enumerate(rows):
        start = f"<tr class='{classes[index]}'>" if classes else "<tr>"
        lines.append(start + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>")
    return "<table>\n" + "\n".join(lines) + "\n</table>"


def _image(png: bytes, description: str) -> str:
    return f'<p><img alt="{description}" src="data:image/png;base64,{base64.b64encode(png).decode()}"></p>'


def _picture(cam: Cam) -> bytes:
    """The outlines to scale; for a spatial cam, its track in space."""
    figure, colours = Figure((7, 5), 110), Theme().lines
    if (grid := cam.views.blank_grid()) is not None:
        axes: Any = figure.add_subplot(projection="3d")
        axes.plot_wireframe(*np.moveaxis(grid, -1, 0), rstride=8, cstride=4, color="#999", linewidth=0.7)
        for line in cam.views.outlines():
            axes.plot(*line.T, color=colours[0])
        axes.grid(False)
        axes.set_box_aspect(np.ptp(grid, axis=(0, 1)))
    else:
        axes, found = figure.add_subplot(aspect="equal"), []
        with suppress(GeometryError):  # the checks say why there is no outline
            found = cam.views.contours()
        layers = list(dict.fromkeys(contour.layer for contour in found))
        for layer, edges, _ in found:
            points, colour = sampled(edges), f"C{layers.index(layer)}"
            label = None if any(line.get_color() == colour for line in axes.lines) else layer.replace("_", " ").lower()
            axes.plot(
                points.real, points.imag, "--" if layer == "PITCH" else "-", color=colour, linewidth=1.2, label=label
            )
        axes.grid(alpha=0.2)
        if found:
            figure.legend(loc="upper center", ncol=4, frameon=False, fontsize=9)
    axes.set(xlabel="x, mm", ylabel="y, mm")
    image = io.BytesIO()
    FigureCanvasAgg(figure).print_png(image)
    return image.getvalue()
