"""A declared parameter as FreeCAD properties."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import FreeCAD as App

from ..core.design.declaration import AUTO, Parameter, Values, camel_case
from ..core.design.traits import unit_of

# FreeCAD's types for lengths and angles clamp what is typed, and 0.20 lacks most others; so all but distances are
# plain quantities, whose unit has to be set again on opening. Units that it would show oddly (N·mm as mJ) stay floats.
QUANTITY_UNITS = ("mm", "deg", "N", "N/mm", "kg", "MPa", "mm/s", "W")
_TYPES = {
    "integer": "App::PropertyInteger",
    "flag": "App::PropertyBool",
    "choice": "App::PropertyEnumeration",
    "text": "App::PropertyString",
    "numbers": "App::PropertyFloatList",
    "points": "App::PropertyVectorList",
}


@cache
def unit_quantity(unit: str) -> App.Units.Quantity:
    return App.Units.Quantity(f"1 {unit}")


def number_type(unit: str) -> str:
    if unit == "mm":
        return "App::PropertyDistance"
    return "App::PropertyQuantity" if unit in (*QUANTITY_UNITS, "span", "lift") else "App::PropertyFloat"


def set_unit(obj: App.DocumentObject, name: str, unit: str) -> None:
    if unit in QUANTITY_UNITS and getattr(obj, name).Unit != unit_quantity(unit).Unit:
        setattr(obj, name, unit_quantity(unit).Unit)


def to_internal(value: float, unit: str) -> float:
    return value * unit_quantity(unit).Value if unit in QUANTITY_UNITS else value


def from_internal(value: float, unit: str) -> float:
    factor = to_internal(1.0, unit)
    return value if factor == 1 else float(f"{value / factor:.15g}")


def show(obj: App.DocumentObject, name: str, visible: bool) -> None:
    if ("Hidden" in obj.getPropertyStatus(name)) == visible:
        obj.setPropertyStatus(name, "-Hidden" if visible else "Hidden")


def retire(obj: App.DocumentObject, name: str) -> None:
    """Remove a property; in a transaction only hide it, since an undo loses one that was removed and added again."""
    if any(path.lstrip(".") == name for path, _ in obj.ExpressionEngine):
        obj.setExpression(name, None)
    if App.getActiveTransaction() or obj.Document.HasPendingTransaction:
        show(obj, name, False)
    else:
        obj.removeProperty(name)


@dataclass(frozen=True)
class Slot:
    """The property of a parameter, in segment `number` if it has one, and the switch that makes it automatic."""

    parameter: Parameter
    number: int = 0

    @cached_property
    def name(self) -> str:
        return self._prefix + camel_case(self.parameter.name)

    @cached_property
    def switch(self) -> str | None:
        return f"{self._prefix}Auto{camel_case(self.parameter.name)}" if self.parameter.may_be_auto else None

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name, self.switch) if self.switch else (self.name,)

    @property
    def _prefix(self) -> str:
        """A property such as `Sheet` would hide a spreadsheet of that name from the cam's expressions."""
        return f"Segment{self.number}" if self.number else "Drawing" * (self.parameter.section == "drawing")

    def add(self, obj: App.DocumentObject) -> None:
        parameter = self.parameter
        group = f"Segment {self.number:02}" if self.number else parameter.section.capitalize()
        kind = _TYPES.get(parameter.kind) or number_type(parameter.unit)
        unit = f" In {parameter.unit}." if parameter.unit and kind == "App::PropertyFloat" else ""
        obj.addProperty(kind, self.name, group, parameter.help + unit)
        if self.switch:
            obj.addProperty("App::PropertyBool", self.switch, group, f"Let the workbench choose {self.name}.")
        if parameter.choices:
            setattr(obj, self.name, list(parameter.choices))
        if parameter.default == AUTO and parameter.high <= 1:
            self.store(obj, (parameter.low + parameter.high) / 2)
        self.write(obj, parameter.default)

    def refresh(self, obj: App.DocumentObject, values: Values, visible: bool, reshape: bool) -> None:
        """Bring unit and visibility up to date, and with `reshape` the choices too."""
        if self.parameter.kind == "number":
            set_unit(obj, self.name, unit_of(self.parameter.unit, values))
        choices = list(self.parameter.choices)
        if choices and reshape and obj.getEnumerationsOfProperty(self.name) != choices:
            chosen = getattr(obj, self.name)
            setattr(obj, self.name, choices if chosen in choices else [*choices, chosen])
            setattr(obj, self.name, chosen)
        for name in self.names:
            if hasattr(obj, name):  # an undo brings them back one at a time
                show(obj, name, visible)

    def stored(self, obj: App.DocumentObject) -> Any:
        """The property's value in the file's unit, whether automatic or not."""
        value = getattr(obj, self.name)
        if self.parameter.kind == "points":
            return tuple((point.x, point.y) for point in value)
        if self.parameter.kind == "number":
            return from_internal(getattr(value, "Value", value), self.parameter.unit)
        return tuple(value) if self.parameter.kind == "numbers" else value

    def read(self, obj: App.DocumentObject) -> Any:
        return AUTO if self.switch and getattr(obj, self.switch, False) else self.stored(obj)

    def store(self, obj: App.DocumentObject, value: Any) -> None:
        """Set the property alone, if it differs."""
        kind = self.parameter.kind
        if kind in ("numbers", "points"):
            value = tuple(tuple(item) if kind == "points" else item for item in value)
        if self.stored(obj) == value:
            return
        if kind == "points":
            value = [App.Vector(x, y, 0) for x, y in value]
        elif kind == "number":
            value = to_internal(float(value), self.parameter.unit)
        setattr(obj, self.name, int(value) if kind == "integer" else list(value) if kind == "numbers" else value)

    def write(self, obj: App.DocumentObject, value: Any) -> None:
        if value != AUTO:
            self.store(obj, value)
        if self.switch and getattr(obj, self.switch) != (value == AUTO):
            setattr(obj, self.switch, value == AUTO)
