"""The files that need no CAD kernel, as writers with their options checked. The API and the command line share them."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..core.design.declaration import Parameter
from ..requirements import require
from .files import Job, PathLike, Writer, text_writer

if TYPE_CHECKING:
    from ..core.cams.cam import Cam
    from ..core.machine.shaft import Shaft


def _length(name: str, value: Any, low: float) -> float:
    return float(Parameter("", name, "", "", low=low).checked(value, name))


def dxf(cam: Cam, path: PathLike, tolerance: float, splines: bool, cutting_only: bool) -> list[Job]:
    """For cutting, each of several plates has a file of its own, whose name ends in the plate's."""
    require("ezdxf")
    from ..core.cams.synthesis import synthesise
    from .dxf import write_dxf

    tolerance = _length("The DXF tolerance", tolerance, 1e-4)
    if not splines and cam.design["tolerance"] > tolerance / 4:
        cam = synthesise(cam.asked.replace(tolerance=tolerance / 4))
    sheets, given = cam.views.cutting_contours() if cutting_only else {"cam": cam.views.contours()}, Path(path)
    return [
        (
            given.parent / f"{given.stem}-{plate}{given.suffix}" if len(sheets) > 1 else path,
            partial(write_dxf, lines, tolerance=tolerance, splines=splines),
        )
        for plate, lines in sheets.items()
    ]


def table(
    cam: Cam, step: float, separator: str, decimal_comma: bool, cutter_radius: float | None, timed: bool
) -> Writer:
    from ..core.views.subject import positions
    from .tables import csv_text

    cutter = None if cutter_radius is None else _length("The cutter radius", cutter_radius, 0.001)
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

    return text_writer(points_text(cam.views.curve(positions(cam, _length("step", step, 1e-6)), name)))


def html(cam: Cam, name: str) -> Writer:
    require("matplotlib")
    from .html_report import report_html

    return text_writer(report_html(cam, name))


def shaft_html(shaft: Shaft, name: str) -> Writer:
    require("matplotlib")
    from .html_report import shaft_report_html

    return text_writer(shaft_report_html(shaft, name))


def timing_chart(shaft: Shaft, timed: bool) -> Writer:
    require("matplotlib")
    from .plotting import write_charts

    return lambda path: write_charts(shaft.plot(timed), path, columns=1)
