"""Files for the workshop."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..core.design.units import written_in
from ..core.errors import CamError
from ..core.language import tr
from ..exchange import outputs
from ..exchange.files import PathLike, write_files
from .sources import (
    is_a_shaft,
    refuse_errors,
    shaft_analysis,
    sound_cam,
    synthesis_of,
)

if TYPE_CHECKING:
    import FreeCAD as App


def export_timing_chart(source: Any, path: PathLike, *, in_time: bool = False, units: str = "mm") -> None:
    """Write the timing chart of a shaft or its design as a PNG image."""
    shaft = shaft_analysis(source)
    with written_in(units):
        write_files([(path, outputs.timing_chart(shaft, in_time))])


def export_step(cams: Any, path: PathLike, *, force: bool = False) -> None:
    """Write cam objects, or solids made from them, as STEP: one or a list. For a feature of a Body, that Body.

    A shaft stands for its cams, each a named part. A cam with a check in error needs `force`.
    """
    from ..exchange.step import write_step
    from ..objects.parts import cams_in, placed_solids

    shapes = {}
    for obj, part in _named_parts(cams if isinstance(cams, list | tuple) else [cams]):
        for cam in cams_in(part):
            refuse_errors(synthesis_of(cam), force)
            if cam.Shape.isNull():
                raise CamError(tr("{cam} has no shape to export.", cam=cam.Label))
        if part not in shapes:  # several cams may share a Body
            shapes[part] = obj.Label, placed_solids(part)
    if not shapes:
        raise CamError(tr("There is no cam to export."))
    write_files([(path, lambda draft: write_step(list(shapes.values()), draft))])


def _named_parts(objects: Sequence[Any]) -> Iterator[tuple[App.DocumentObject, App.DocumentObject]]:
    """What gives each part its name, and the part."""
    from ..objects.parts import finished_part, turning_part

    for obj in objects:
        if hasattr(obj, "Document") and is_a_shaft(obj):
            shaft_analysis(obj)
            yield from ((cam, turning_part(cam)[0]) for cam in obj.Cams)
        else:
            yield obj, finished_part(obj)


def export_dxf(
    source: Any,
    path: PathLike,
    *,
    tolerance: float = 0.005,
    splines: bool = False,
    cutting_only: bool = False,
    units: str = "mm",
    force: bool = False,
) -> list[str]:
    """Write the outlines of a design or a cam object, as tangent arcs within the tolerance or as exact splines.

    `cutting_only` leaves out what is not cut, and gives each plate a file. Returns warnings for whoever cuts them.
    """
    cam = sound_cam(source, force)
    with written_in(units):
        write_files(outputs.dxf(cam, path, tolerance, splines, cutting_only))
        return cam.views.cutting_cautions() if cutting_only else []


def export_table(
    source: Any,
    path: PathLike,
    *,
    step: float = 1.0,
    separator: str = ",",
    decimal_comma: bool = False,
    cutter_radius: float | None = None,
    in_time: bool = False,
    units: str = "mm",
    force: bool = False,
) -> list[str]:
    """Write motion, coordinates and loads as CSV. Returns warnings, such as that the cutter is too large."""
    cam = sound_cam(source, force)
    with written_in(units):
        write_files([(path, outputs.table(cam, step, separator, decimal_comma, cutter_radius, in_time))])
        return outputs.table_cautions(cam, cutter_radius)


def export_points(
    source: Any, path: PathLike, *, step: float = 1.0, curve: str | None = None, units: str = "mm", force: bool = False
) -> list[str]:
    """Write one curve, by default the first profile, as rows of x, y and z. Returns warnings."""
    cam = sound_cam(source, force)
    with written_in(units):
        write_files([(path, outputs.points(cam, step, curve))])
        return outputs.table_cautions(cam, None)


def export_gcode(
    source: Any,
    path: PathLike,
    *,
    cutter_radius: float | None = None,
    tolerance: float = 0.005,
    step_down: float | None = None,
    feed: float = 200.0,
    spindle: float = 2000.0,
    units: str = "mm",
    force: bool = False,
) -> list[str]:
    """Write a four-axis program for a barrel or end cam. Returns warnings, such as what a small cutter leaves."""
    cam, name = sound_cam(source, force), getattr(source, "Label", None) or Path(path).stem
    with written_in(units):
        write_files([(path, outputs.gcode(cam, name, cutter_radius, tolerance, step_down, feed, spindle))])
        return outputs.gcode_cautions(cam, cutter_radius)


def export_knots(
    source: Any,
    path: PathLike,
    *,
    tolerance: float = 0.001,
    separator: str = ",",
    decimal_comma: bool = False,
    units: str = "mm",
) -> None:
    """Write the motion for a servo axis as CSV: few knots of position, velocity and acceleration."""
    cam = synthesis_of(source)
    with written_in(units):
        write_files([(path, outputs.knots(cam, tolerance, separator, decimal_comma))])


def export_report(source: Any, path: PathLike, *, units: str = "mm") -> None:
    """Write inputs, a picture, plots and every check as one HTML file."""
    name = getattr(source, "Label", None) or Path(path).stem
    if is_a_shaft(source):
        report = partial(outputs.shaft_html, shaft_analysis(source))
    else:
        report = partial(outputs.html, synthesis_of(source))
    with written_in(units):
        write_files([(path, report(name))])


def export_pdf(page: App.DocumentObject, path: PathLike) -> None:
    """Write a page from `make_drawing`, with the sheets that continue it, as one PDF."""
    from ..drawing.page import source_of
    from ..drawing.pdf import write_pdf

    if getattr(page, "TypeId", "") != "TechDraw::DrawPage":
        raise CamError(tr("Expected a drawing page, as make_drawing returns it."))
    page.Document.recompute(None, True)
    shown = filter(None, (source_of(page), *(getattr(view, "CamShaft", None) for view in page.Views)))
    for obj in (*page.OutListRecursive, *(obj for top in shown for obj in (*top.OutListRecursive, top))):
        if not obj.isValid() and not obj.TypeId.startswith("TechDraw"):
            raise CamError(
                tr(
                    "The drawing is out of date. {obj}: {status}",
                    obj=obj.Label,
                    status=obj.getStatusString(),
                )
            )
    write_files([(path, lambda draft: write_pdf(page, draft))])
