"""The files that need no CAD kernel, as writers with their options checked. The API and the command line share them."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..core.design.declaration import Parameter
from ..core.design.units import conversion, system
from ..core.language import tr
from ..requirements import require
from .files import Job, PathLike, Writer, text_writer

if TYPE_CHECKING:
    from ..core.cams.cam import Cam
    from ..core.machine.shaft import Shaft
    from ..core.views.charts import Plot


def _length(name: str, value: Any, low: float) -> float:
    return float(Parameter("", name, "", "", low=low).checked(value, name))


def dxf(cam: Cam, path: PathLike, tolerance: float, splines: bool, cutting_only: bool) -> list[Job]:
    """For cutting, each of several plates has a file of its own, whose name ends in the plate's."""
    require("ezdxf")
    from ..core.cams.synthesis import synthesise
    from .dxf import write_dxf

    tolerance = _length(tr("The DXF tolerance"), tolerance, 1e-4)
    if not splines and cam.design["tolerance"] > tolerance / 4:
        cam = synthesise(cam.asked.replace(tolerance=tolerance / 4))
    sheets, given = cam.views.cutting_contours() if cutting_only else {"cam": cam.views.contours()}, Path(path)
    return [
        (
            given.parent / f"{given.stem}-{plate}{given.suffix}" if len(sheets) > 1 else path,
            partial(write_dxf, lines, tolerance=tolerance, splines=splines, inches=system() == "in"),
        )
        for plate, lines in sheets.items()
    ]


def table(
    cam: Cam, step: float, separator: str, decimal_comma: bool, cutter_radius: float | None, timed: bool
) -> Writer:
    from ..core.views.subject import positions
    from .tables import csv_text

    cutter = None if cutter_radius is None else _length(tr("The cutter radius"), cutter_radius, 0.001)
    return text_writer(
        csv_text(
            cam.views.columns(positions(cam, _length("step", step, 1e-6)), cutter, timed), separator, decimal_comma
        )
    )


def table_cautions(cam: Cam, cutter_radius: float | None) -> list[str]:
    from ..core.views.tables import cautions

    return cautions(cam, cutter_radius)


def points(cam: Cam, step: float, name: str | None) -> Writer:
    from ..core.views.subject import positions
    from .tables import points_text

    curve = cam.views.curve(positions(cam, _length("step", step, 1e-6)), name)
    return text_writer(points_text(curve * conversion("mm")[0]))


def gcode(
    cam: Cam,
    name: str,
    cutter_radius: float | None,
    tolerance: float,
    step_down: float | None,
    feed: float,
    spindle: float,
) -> Writer:
    from .gcode import Cut, gcode_text

    milling = cam.milling(None if cutter_radius is None else _length(tr("The cutter radius"), cutter_radius, 0.001))
    cut = Cut(
        _length(tr("The chord tolerance"), tolerance, 1e-4),
        milling.radius / 2 if step_down is None else _length(tr("The step down"), step_down, 0.001),
        _length(tr("The feed"), feed, 0.1),
        _length(tr("The spindle speed"), spindle, 1),
    )
    return text_writer(gcode_text(milling, cut, name, cam.design.get("keyway_angle")))


def gcode_cautions(cam: Cam, cutter_radius: float | None) -> list[str]:
    from .gcode import cautions

    return cautions(cam.milling(cutter_radius))


def knots(cam: Cam, tolerance: float, separator: str, decimal_comma: bool) -> Writer:
    from ..core.motion.knots import knots
    from ..core.views.tables import Column, converted_column
    from .tables import csv_text

    units = {"master": "span", "position": "lift", "velocity": "lift/span", "acceleration": "lift/span²"}
    rows = knots(cam.programme, _length(tr("The knots' tolerance"), tolerance, 1e-5))
    table = [Column(name, cam.design.unit(unit), row) for (name, unit), row in zip(units.items(), rows.T, strict=True)]
    return text_writer(csv_text([*map(converted_column, table)], separator, decimal_comma, digits=9))


def html(cam: Cam, name: str) -> Writer:
    require("matplotlib")
    from .html_report import report_html

    return text_writer(report_html(cam, name))


def shaft_html(shaft: Shaft, name: str) -> Writer:
    require("matplotlib")
    from .html_report import shaft_report_html

    return text_writer(shaft_report_html(shaft, name))


def timing_chart(shaft: Shaft, timed: bool) -> Writer:
    return chart(shaft.plot(timed))


def chart(plot: Plot) -> Writer:
    require("matplotlib")
    from .plotting import write_charts

    return partial(write_charts, plot, columns=1)
