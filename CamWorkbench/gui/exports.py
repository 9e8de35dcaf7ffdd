"""The commands that write files for the workshop, with their options."""

from __future__ import annotations

from typing import Any

import FreeCAD as App

from .. import api
from ..core.errors import CamError
from . import dialogs
from .actions import chosen_cams, sound_or_confirmed
from .jobs import busy
from .qt import QtWidgets, tr


def _spin(name: str, value: float, low: float, suffix: str) -> QtWidgets.QDoubleSpinBox:
    box = QtWidgets.QDoubleSpinBox()
    box.setObjectName(name)
    box.setDecimals(4)
    box.setRange(low, 10_000)
    box.setValue(value)
    box.setSuffix(suffix)
    return box


def _options(title: str, rows: dict[str, QtWidgets.QWidget]) -> dict[str, Any] | None:
    """The values of the labelled widgets by their object names, or None if the user cancels."""
    dialog = dialogs.form_dialog(title, rows)
    if not dialogs.run(dialog):
        return None
    values = {}
    for widget in rows.values():
        read = next(getattr(widget, name) for name in ("currentData", "isChecked", "value") if hasattr(widget, name))
        values[widget.objectName()] = read()
    return values


def _tick(name: str) -> QtWidgets.QCheckBox:
    box = QtWidgets.QCheckBox()
    box.setObjectName(name)
    return box


def _export(title: str, kind: str, ending: str, write: Any, rows: dict[str, QtWidgets.QWidget]) -> None:
    obj = chosen_cams()[0]
    options = _options(title, rows) if sound_or_confirmed([obj]) else None
    if options is not None and (path := dialogs.ask_save(title, obj.Label, kind, ending)):
        with busy():
            cautions = write(obj, path, force=True, **options)
        if cautions:
            dialogs.show_error("\n\n".join([tr("The file is written, but take care."), *cautions]))


def _step_field() -> QtWidgets.QDoubleSpinBox:
    return _spin("step", 1, 0.0001, " mm" if chosen_cams()[0].CamType == "linear" else "°")


def export_dxf() -> None:
    rows = {
        tr("Tolerance of the arcs"): _spin("tolerance", 0.005, 0.0001, " mm"),
        tr("Exact splines instead"): _tick("splines"),
    }
    _export(tr("Export DXF"), "DXF", "dxf", api.export_dxf, rows)


def export_table() -> None:
    separators = {"comma": tr("Comma"), "semicolon": tr("Semicolon"), "tab": tr("Tab"), "space": tr("Space")}
    cutter = _spin("cutter_radius", 0, 0, " mm")
    cutter.setSpecialValueText(tr("None"))
    rows = {
        tr("Step"): _step_field(),
        tr("Separator"): dialogs.choice("separator", separators),
        tr("Decimal comma"): _tick("decimal_comma"),
        tr("Path of a cutter of radius"): cutter,
    }

    def write(obj: App.DocumentObject, path: str, cutter_radius: float, **options: Any) -> list[str]:
        return api.export_table(obj, path, cutter_radius=cutter_radius or None, **options)

    _export(tr("Export table"), "CSV", "csv", write, rows)


def export_points() -> None:
    from ..core.tables import curves, positions

    cam = api.synthesis_of(chosen_cams()[0])
    names = {name: name for name in curves(cam, positions(cam, cam.programme.length))}
    rows = {tr("Step"): _step_field(), tr("Curve"): dialogs.choice("curve", names)}
    _export(tr("Export points"), tr("Point list"), "txt", api.export_points, rows)


def export_report() -> None:
    obj = chosen_cams()[0]
    if path := dialogs.ask_save(tr("Export report"), obj.Label, "HTML", "html"):
        with busy():
            api.export_report(obj, path)


def make_drawing() -> None:
    from ..drawing.pdf import show_page

    obj = chosen_cams()[0]
    App.setActiveTransaction(tr("Cam drawing"))
    try:
        with busy(tr("Projecting the views…")):
            page = api.make_drawing(obj)
    except CamError:
        App.closeActiveTransaction(True)
        raise
    App.closeActiveTransaction()
    show_page(page)


def export_pdf() -> None:
    from ..drawing.page import pages_of

    obj = chosen_cams()[0]
    if path := dialogs.ask_save(tr("Export drawing"), obj.Label, "PDF", "pdf"):
        if not pages_of(obj):
            make_drawing()
        with busy():
            api.export_pdf(pages_of(obj)[-1], path)
