"""A drawing's dimensions come and go with the cam's features, and stay where the user drags them."""

from __future__ import annotations

import FreeCAD as App

from .styles import restyle

# The dimensions of each view in the order of their edges, with TechDraw's type and the text round the value.
DIMENSIONS = {
    "Plan": {
        "BaseRadius": ("Radius", "R%.3f base"),
        "GreatestRadius": ("Radius", "R%.3f max"),
        "OuterDiameter": ("Diameter", "⌀%.2f"),
        "Bore": ("Diameter", "⌀%.2f"),
        "KeywayWidth": ("Distance", "%.2f"),
        "KeywayDepth": ("Distance", "%.2f"),
        "Length": ("DistanceX", "%.2f"),
        "Height": ("DistanceY", "%.2f"),
        "BaseHeight": ("DistanceY", "%.2f"),
    },
    "Side": {
        "Width": ("DistanceX", "%.2f"),
        "Overall": ("DistanceX", "%.2f"),
        "GrooveDepth": ("DistanceX", "%.2f"),
        "HubDiameter": ("DistanceY", "⌀%.2f"),
        "TrackDepth": ("DistanceY", "%.2f"),
    },
}


def place(obj: App.DocumentObject, owner: App.DocumentObject, at: complex) -> None:
    """Move something on the page, unless the user has moved it since it was last placed."""
    placed = dict(owner.Placed)
    if placed.get(obj.Name, _position(obj)) == _position(obj):
        if abs(complex(obj.X.Value, obj.Y.Value) - at) > 0.01:
            obj.X, obj.Y = round(at.real, 2), round(at.imag, 2)
        owner.Placed = placed | {obj.Name: _position(obj)}


def _position(obj: App.DocumentObject) -> str:
    return f"{obj.X.Value:.2f} {obj.Y.Value:.2f}"


def sync_dimensions(marks: App.DocumentObject) -> None:
    """Match the view's dimensions to those that `marks.Wanted` places. One that the user deleted stays away."""
    document, placed = marks.Document, dict(marks.Placed)
    present = {dimension.CamDimension: dimension for dimension in marks.Dimensions}
    for index, (name, form) in enumerate(DIMENSIONS[marks.ViewName].items()):
        if name in marks.Wanted and name not in placed and name not in present:
            present[name] = _dimension(marks, index, name, *form)
            place(present[name], marks, complex(marks.Wanted[name]))
            marks.Dimensions, marks.Placed = list(present.values()), {**marks.Placed, name: ""}
            if App.GuiUp:
                restyle(marks, present[name])
            present[name].recompute()
            present[name].purgeTouched()
        elif name in placed and name not in marks.Wanted:
            gone = present.pop(name, None)
            marks.Placed = {key: value for key, value in marks.Placed.items() if key not in (name, gone and gone.Name)}
            if gone:
                marks.Page.removeView(gone)
                document.removeObject(gone.Name)
    marks.purgeTouched()


def _dimension(marks: App.DocumentObject, index: int, name: str, kind: str, text: str) -> App.DocumentObject:
    dimension = marks.Document.addObject("TechDraw::DrawViewDimension", f"{name}Dimension")
    dimension.addProperty("App::PropertyString", "CamDimension", "Drawing", "What this measures on the cam.", 4)
    dimension.CamDimension, dimension.Type, dimension.MeasureType = name, kind, "Projected"
    dimension.References2D = [(marks.View, f"Edge{index}")]
    marks.Page.addView(dimension)
    dimension.FormatSpec = text
    return dimension


class _AfterRecompute:
    """Objects that are added during a recompute are left out of it, so this waits until the views are done."""

    def slotRecomputedDocument(self, document: App.Document) -> None:
        for obj in document.findObjects("Part::FeaturePython", "Cam(Plan|Side)Marks"):
            if getattr(obj, "Page", None) and obj.View and obj.isValid():
                sync_dimensions(obj)


App.addDocumentObserver(_AfterRecompute())
