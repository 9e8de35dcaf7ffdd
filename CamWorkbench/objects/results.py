"""The read-only properties in which a cam or a shaft shows its results."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

import FreeCAD as App

from ..core.design.declaration import Values, camel_case
from ..core.design.figures import FIGURES, Figure
from .slots import number_type, set_unit, show, to_internal

INVALID = "invalid"
_HIDDEN, _OUTPUT = 4, 8


def _fixed(unit: str) -> str:
    """A figure whose unit depends on the design is a plain number."""
    return "" if unit.startswith(("span", "lift")) else unit


def add_results(obj: App.DocumentObject, declared: Mapping[str, Figure] = FIGURES) -> None:
    """Add whichever are missing, and restore their units."""
    texts = (
        ("Status", "The worst check: ok, warning or error; invalid if there is no such cam.", 0),
        ("SizedBy", "The limit that fixes an automatic size.", 0),
        ("CheckResults", "Every check, as JSON.", _HIDDEN),
    )
    for name, text, flags in texts:
        if not hasattr(obj, name):
            obj.addProperty("App::PropertyString", name, "Results", text, _OUTPUT | flags)
            obj.setPropertyStatus(name, "ReadOnly")
    for key, figure in declared.items():
        name, kind = camel_case(key), "App::PropertyFloatList" if figure.is_list else number_type(_fixed(figure.unit))
        if not hasattr(obj, name):
            unit = f" In {figure.unit}." if kind == "App::PropertyFloat" and _fixed(figure.unit) else ""
            obj.addProperty(kind, name, "Results", f"{figure.label}. {figure.help}{unit}", _OUTPUT)
            obj.setPropertyStatus(name, ["ReadOnly", "Hidden"])
        if not figure.is_list:
            set_unit(obj, name, _fixed(figure.unit))


def write_results(obj: App.DocumentObject, report: Values, declared: Mapping[str, Figure] = FIGURES) -> None:
    """Figures that the report lacks are hidden and zero."""
    figures = report.get("figures", {})
    values = {
        "Status": report["status"],
        "SizedBy": report.get("sized_by", ""),
        "CheckResults": json.dumps(report.get("checks", [])),
    }
    declared = {
        k: f for k, f in declared.items() if k in figures or "Hidden" not in obj.getPropertyStatus(camel_case(k))
    }
    for key, figure in declared.items():
        values[camel_case(key)] = (
            figures.get(key, []) if figure.is_list else to_internal(figures.get(key, 0.0), _fixed(figure.unit))
        )
    for name, value in values.items():
        old = getattr(obj, name)
        if getattr(old, "Value", old) != value:
            setattr(obj, name, value)
    show(obj, "SizedBy", bool(obj.SizedBy))
    for key in declared:
        show(obj, camel_case(key), key in figures)


def stored_checks(obj: App.DocumentObject) -> list[dict[str, Any]]:
    """The checks of the last recompute, as the report lists them."""
    return list(json.loads(obj.CheckResults or "[]"))
