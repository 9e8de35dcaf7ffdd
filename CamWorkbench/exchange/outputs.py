"""The files that need no CAD kernel, as writers with their options checked. The API and the command line share them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.parameter import Parameter
from ..requirements import require
from .files import Writer, text_writer

if TYPE_CHECKING:
    from ..core.cam import Cam


def _length(name: str, value: Any, low: float) -> float:
    return float(Parameter("", name, "", "", low=low).checked(value, name))


def dxf(cam: Cam, tolerance: float, splines: bool) -> Writer:
    require("ezdxf")
    from .dxf import write_dxf

    tolerance = _length("The DXF tolerance", tolerance, 1e-4)
    return lambda path: write_dxf(cam, path, tolerance, splines)


def table(cam: Cam, step: float, separator: str, decimal_comma: bool, cutter_radius: float | None) -> Writer:
    from ..core.tables import columns, positions
    from .tables import csv_text

    cutter = None if cutter_radius is None else _length("The cutter radius", cutter_radius, 0.001)
    return text_writer(
        csv_text(columns(cam, positions(cam, _length("step", step, 1e-6)), cutter), separator, decimal_comma)
    )


def points(cam: Cam, step: float, name: str | None) -> Writer:
    from ..core.tables import curve, positions
    from .tables import points_text

    return text_writer(points_text(curve(cam, positions(cam, _length("step", step, 1e-6)), name)))


def html(cam: Cam, name: str) -> Writer:
    require("matplotlib")
    from .html_report import report_html

    return text_writer(report_html(cam, name))
