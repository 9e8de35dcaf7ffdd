"""The commands that write files for the workshop, with their options."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import FreeCAD as App

from ... import api
from ...core.design.units import INCH, system
from ...core.errors import CamError
from ...core.language import tr
from ...core.progress import Cancelled
from ...exchange import outputs
from ...objects.parts import cams_in, finished_part
from ...requirements import require
from ..qt import QtWidgets
from ..widgets import dialogs
from ..widgets.jobs import busy
from .selection import chosen_cam, chosen_solids, chosen_subject, selected_instead_of


def _options(title: str, rows: dict[str, QtWidgets.QWidget]) -> dict[str, Any] | None:
    """The values of the labelled widgets by their object names, or None if the user cancels."""
    dialog = dialogs.FormDialog(title, rows)
    if not dialogs.run(dialog):
        return None
    values = {}
    for widget in rows.values():
        read = next(getattr(widget, name) for name in ("currentData", "isChecked") if hasattr(widget, name))
        values[widget.objectName()] = read()
    return values


def _tick(name: str, ticked: bool = False) -> QtWidgets.QCheckBox:
    box = QtWidgets.QCheckBox()
    box.setChecked(ticked)
    box.setObjectName(name)
    return box


def _sound_or_confirmed(cams: list[App.DocumentObject]) -> bool:
    """A cam that cannot work goes to the workshop only if the user insists."""
    found = [api.synthesis_of(obj) for obj in cams]
    try:
        for cam in found:
            api.refuse_errors(cam, force=False)
    except CamError as problem:
        return dialogs.confirm(f"{problem}\n\n{tr('Go on with what a cutter would leave?')}")
    return True


def _bare_cam_will_do(cam: App.DocumentObject) -> bool:
    """Only STEP can hold a solid that is made from a cam."""
    other = selected_instead_of(cam)
    question = tr("This shows {} as it is designed, without what {} does to it. Go on?")
    return not other or dialogs.confirm(question.format(cam.Label, other.Label))


def export_step() -> None:
    solids = chosen_solids()
    cams = [cam for solid in solids for cam in cams_in(finished_part(solid))]
    if _sound_or_confirmed(cams) and (path := dialogs.ask_save(tr("Export STEP"), solids[0].Label, "STEP", "step")):
        with busy():
            api.export_step(solids, path, force=True)


def _export(title: str, kind: str, ending: str, write: Any, rows: dict[str, QtWidgets.QWidget]) -> None:
    obj = chosen_cam()
    options = _options(title, rows) if _bare_cam_will_do(obj) and _sound_or_confirmed([obj]) else None
    if options is not None and (path := dialogs.ask_save(title, obj.Label, kind, ending)):
        with busy():
            cautions = write(obj, path, force=True, units=system(), **options)
        if cautions:
            dialogs.show_error("\n\n".join([tr("The file is written, but take care."), *cautions]))


def _step_field() -> QtWidgets.QDoubleSpinBox:
    unit = api.synthesis_of(chosen_cam()).design.unit("span")
    return dialogs.Spin("step", INCH / 20 if unit == "mm" and system() == "in" else 1, 0.0001, unit)


def export_dxf() -> None:
    require("ezdxf")
    rows = {
        tr("Only the lines to cut, one plate to a file"): _tick("cutting_only", True),
        tr("Tolerance of the arcs"): dialogs.Spin("tolerance", 0.005, 0.0001, "mm"),
        tr("Exact splines instead"): _tick("splines"),
    }

    def write(obj: App.DocumentObject, path: str, force: bool, units: str, **options: Any) -> list[str]:
        # The file dialog has asked about the name that was typed, but not about those of the plates.
        plates = [Path(name) for name, _ in outputs.dxf(api.synthesis_of(obj), path, **options) if name != path]
        taken = ", ".join(plate.name for plate in plates if plate.exists())
        if taken and not dialogs.confirm(tr("Replace {}?").format(taken)):
            return []
        return api.export_dxf(obj, path, force=force, units=units, **options)

    _export(tr("Export DXF"), "DXF", "dxf", write, rows)


def _csv_form() -> dict[str, QtWidgets.QWidget]:
    separators = {"comma": tr("Comma"), "semicolon": tr("Semicolon"), "tab": tr("Tab"), "space": tr("Space")}
    return {tr("Separator"): dialogs.choice("separator", separators), tr("Decimal comma"): _tick("decimal_comma")}


def export_gcode() -> None:
    radius = api.synthesis_of(chosen_cam()).milling(None).radius
    rows = {
        tr("Cutter radius"): dialogs.Spin("cutter_radius", radius, 0.001, "mm"),
        tr("Chord tolerance"): dialogs.Spin("tolerance", 0.005, 0.0001, "mm"),
        tr("Step down"): dialogs.Spin("step_down", radius / 2, 0.001, "mm"),
        tr("Feed"): dialogs.Spin("feed", 200, 0.1, "mm/min"),
        tr("Spindle speed"): dialogs.Spin("spindle", 2000, 1, "rpm"),
    }
    _export(tr("Export G-code"), "G-code", "ngc", api.export_gcode, rows)


def export_knots() -> None:
    obj = chosen_cam()
    tolerance = dialogs.Spin("tolerance", 0.001, 0.0001, api.synthesis_of(obj).design.unit("lift"))
    options = _options(title := tr("Export servo knots"), {tr("Tolerance"): tolerance, **_csv_form()})
    if options and (path := dialogs.ask_save(title, obj.Label, "CSV", "csv")):
        with busy():
            api.export_knots(obj, path, units=system(), **options)


def export_table() -> None:
    from ...core.views.timing import pace_of

    cutter = dialogs.Spin("cutter_radius", 0, 0, "mm")
    cutter.setSpecialValueText(tr("None"))
    rows = {
        tr("Step"): _step_field(),
        **_csv_form(),
        tr("Path of a cutter of radius"): cutter,
    }
    if pace_of(api.synthesis_of(chosen_cam()).design):
        rows[tr("Over time")] = _tick("in_time")

    def write(obj: App.DocumentObject, path: str, cutter_radius: float, **options: Any) -> list[str]:
        return api.export_table(obj, path, cutter_radius=cutter_radius or None, **options)

    _export(tr("Export table"), "CSV", "csv", write, rows)


def export_points() -> None:
    from ...core.views.subject import positions

    cam = api.synthesis_of(chosen_cam())
    names = {name: name for name in cam.views.curves(positions(cam, cam.programme.length))}
    rows = {tr("Step"): _step_field(), tr("Curve"): dialogs.choice("curve", names)}
    _export(tr("Export points"), tr("Point list"), "txt", api.export_points, rows)


def export_report() -> None:
    require("matplotlib")
    obj = chosen_subject()
    if path := dialogs.ask_save(tr("Export report"), obj.Label, "HTML", "html"):
        with busy():
            api.export_report(obj, path, units=system())


def make_drawing() -> None:
    from ...drawing.places import show_page

    obj = chosen_subject()
    if not _bare_cam_will_do(obj):
        return
    App.setActiveTransaction(tr("Cam drawing"))
    try:
        with busy(tr("Projecting the views…"), at_once=True):
            page = api.make_drawing(obj, units=system())
    except (CamError, Cancelled):
        App.closeActiveTransaction(True)
        raise
    App.closeActiveTransaction()
    show_page(page)


def export_pdf() -> None:
    from ...drawing import page, timing

    obj = chosen_subject()
    pages_of = timing.timing_sheets if api.is_a_shaft(obj) else page.pages_of
    if path := dialogs.ask_save(tr("Export drawing"), obj.Label, "PDF", "pdf"):
        if not pages_of(obj):
            make_drawing()
        if pages := pages_of(obj):
            with busy(at_once=True):
                api.export_pdf(pages[-1], path)
