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
from ..core.checks.parts import part_text
from ..core.checks.results import Check, quantity
from ..core.design.declaration import AUTO, Parameter, plain
from ..core.design.figures import FIGURES, SHAFT_FIGURES
from ..core.design.parameters import PARAMETERS, SEGMENT_PARAMETERS, choice_text
from ..core.design.shafts import SHAFT_PARAMETERS
from ..core.design.units import conversion
from ..core.errors import GeometryError
from ..core.geometry.curves import sampled
from ..core.language import tr, translatable, wording
from ..core.machine.shaft import Shaft
from ..core.views.charts import Plot
from .plotting import Theme, font, write_charts

_STYLE = """
body { font: 15px/1.45 sans-serif; color: #202020; max-width: 60em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse; margin-bottom: 1em } img { max-width: 100% }
th, td { border-bottom: 1px solid #ddd; padding: .2em .8em .2em .4em; text-align: left; vertical-align: top }
.ok { background: #e3f5e6 } .warning { background: #fff1c2 } .error { background: #ffd9d9 }
.ok, .warning, .error { padding-left: .4em }
"""
_VERDICTS = {
    "ok": translatable("Every check passes."),
    "warning": translatable("The motion can be produced, but there are warnings."),
    "error": translatable("A check is in error: a cam cannot produce its motion. Do not make it."),
}


def report_html(cam: Cam, name: str) -> str:
    return _page(name, cam.status, _cam_parts(cam, "h2"))


def shaft_report_html(shaft: Shaft, name: str) -> str:
    """With that of each cam after the shaft's own."""
    declared = [p for p in SHAFT_PARAMETERS if p.name in shaft.values]
    inputs = [(tr(p.label), _text(shaft.values[p.name], p.unit, p.kind == "choice")) for p in declared]
    places = [(m.name, _text(m.phase, "deg"), _text(m.axial_position, "mm"), tr(m.cam.status)) for m in shaft.members]
    figures = [
        (tr(figure.label), shaft.figure_text(key)) for key, figure in SHAFT_FIGURES.items() if key in shaft.figures
    ]
    parts = [
        _plots(shaft.plot(), 1, tr("The timing chart")),
        _heading(tr("Checks")) + _checks(shaft.checks),
        _heading(tr("Drive")) + _table((tr("Figure"), tr("Value")), figures) if figures else "",
        _heading(tr("Shaft")) + _table((tr("Parameter"), tr("Value")), inputs),
        _table(
            (tr("Cam"), tr("Phase"), tr("Axial position"), tr("Status")),
            places,
            [member.cam.status for member in shaft.members],
        ),
    ]
    for member in shaft.members:
        parts += [_heading(member.name), *_cam_parts(member.cam, "h3")]
    return _page(name, shaft.status, parts)


def _heading(text: str, level: str = "h2") -> str:
    return f"<{level}>{escape(text)}</{level}>"


def _page(name: str, status: str, parts: list[str]) -> str:
    head = f'<meta charset="utf-8"><title>{escape(name)}</title><style>{_STYLE}</style>'
    body = "\n".join([f"<h1>{escape(name)}</h1><p class='{status}'>{escape(tr(_VERDICTS[status]))}</p>", *parts])
    language = wording().language.replace("_", "-")
    return f'<!DOCTYPE html>\n<html lang="{language}"><head>{head}</head><body>\n{body}\n</body></html>\n'


def _cam_parts(cam: Cam, heading: str) -> list[str]:
    design = cam.design
    inputs = [
        (tr(p.label), _value(cam, p, design[p.name], cam.asked[p.name]))
        for p in PARAMETERS
        if p.applies(design.values)
        and p.section != "drawing"
        and not (p.advanced and design[p.name] == p.default and not p.required)
    ]
    figures = [(tr(figure.label), cam.figure_text(key)) for key, figure in FIGURES.items() if key in cam.figures]
    sections = {
        tr("Checks"): _checks(cam.checks),
        tr("Results"): _table(
            (tr("Figure"), tr("Value")), figures + [(tr("Size set by"), cam.sized_by)] * bool(cam.sized_by)
        ),
        tr("Plots"): _plots(cam.views.plot(), 2, tr("Motion, pressure angle, curvature and loads over the cycle")),
        tr("Inputs"): _table((tr("Parameter"), tr("Value")), inputs),
        tr("Motion"): _table((tr("Segment"), tr("Law"), tr("Span"), tr("Lift"), tr("Options")), _segments(cam))
        if design.motion
        else "",
    }
    titled = (_heading(title, heading) + content for title, content in sections.items() if content)
    return [_image(_picture(cam), tr("The cam")), *titled]


def _checks(checks: Sequence[Check]) -> str:
    rows = [(tr(check.status), check.message, quantity(check.limit, check.unit, 5)) for check in checks]
    return _table((tr("Status"), tr("Finding"), tr("Limit")), rows, [check.status for check in checks])


def _plots(plot: Plot, columns: int, description: str) -> str:
    image = io.BytesIO()
    write_charts(plot, image, columns)
    return _image(image.getvalue(), description)


def _text(value: Any, unit: str, choice: bool = False) -> str:
    """English has the design file's own words."""
    if (choice or value == AUTO) and wording().language != "en":
        return tr("Automatic") if value == AUTO else choice_text(value)
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return quantity(value, unit, 7) if isinstance(value, float) else str(plain(value))


def _value(cam: Cam, parameter: Parameter, value: Any, asked: Any = None) -> str:
    if parameter.kind == "points":
        return tr("{count} points", count=len(value))
    text = _text(value, cam.design.unit(parameter.unit), parameter.kind == "choice")
    return tr("{value} (automatic)", value=text) if asked == AUTO != value else text


def _segments(cam: Cam) -> Iterable[Sequence[str]]:
    law, span, lift, *options = SEGMENT_PARAMETERS
    for number, segment in enumerate(cam.design.motion, 1):
        given = [
            f"{tr(p.label)}: {_value(cam, p, segment[p.key])}" for p in options if segment.get(p.key, AUTO) != AUTO
        ]
        yield (str(number), *(_value(cam, p, segment[p.key]) for p in (law, span, lift)), "; ".join(given))


def _table(titles: Sequence[str], rows: Iterable[Sequence[str]], classes: Sequence[str] = ()) -> str:
    lines = ["<tr>" + "".join(f"<th>{escape(title)}</th>" for title in titles) + "</tr>"]
    for index, row in enumerate(rows):
        start = f"<tr class='{classes[index]}'>" if classes else "<tr>"
        lines.append(start + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>")
    return "<table>\n" + "\n".join(lines) + "\n</table>"


def _image(png: bytes, description: str) -> str:
    return f'<p><img alt="{escape(description)}" src="data:image/png;base64,{base64.b64encode(png).decode()}"></p>'


def _layer_text(layer: str) -> str:
    words = layer.lower().split("_")
    return " ".join(map(part_text, words))


def _picture(cam: Cam) -> bytes:
    """The outlines to scale; for a spatial cam, its track in space."""
    figure, colours, (factor, unit) = Figure((7, 5), 110), Theme().lines, conversion("mm")
    if (grid := cam.views.blank_grid()) is not None:
        axes: Any = figure.add_subplot(projection="3d")
        axes.plot_wireframe(*np.moveaxis(grid * factor, -1, 0), rstride=8, cstride=4, color="#999", linewidth=0.7)
        for line in cam.views.outlines():
            axes.plot(*line.T * factor, color=colours[0])
        axes.grid(False)
        axes.set_box_aspect(np.ptp(grid, axis=(0, 1)))
    else:
        axes, found = figure.add_subplot(aspect="equal"), []
        with suppress(GeometryError):  # the checks say why there is no outline
            found = cam.views.contours()
        layers = list(dict.fromkeys(contour.layer for contour in found))
        for layer, edges, _ in found:
            points, colour = sampled(edges) * factor, f"C{layers.index(layer)}"
            label = None if any(line.get_color() == colour for line in axes.lines) else _layer_text(layer)
            axes.plot(
                points.real, points.imag, "--" if layer == "PITCH" else "-", color=colour, linewidth=1.2, label=label
            )
        axes.grid(alpha=0.2)
        if found:
            figure.legend(loc="upper center", ncol=4, frameon=False, prop=font(9))
    axes.set(xlabel=f"x, {unit}", ylabel=f"y, {unit}")
    image = io.BytesIO()
    FigureCanvasAgg(figure).print_png(image)
    return image.getvalue()
