"""A drawing's dimensions come and go with the cam's features, and stay where the user drags them."""

from __future__ import annotations

import FreeCAD as App

from ..objects.base import replaying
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

_MARKS = "Cam(Plan|Side)Marks"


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
            _claim_children(marks.View)
        elif name in placed and name not in marks.Wanted:
            gone = present.pop(name, None)
            marks.Placed = {key: value for key, value in marks.Placed.items() if key not in (name, gone and gone.Name)}
            if gone:
                marks.Page.removeView(gone)
                document.removeObject(gone.Name)
    marks.purgeTouched()


def _claim_children(view: App.DocumentObject) -> None:
    """The tree asks a view for its dimensions only when one of its properties has really changed."""
    caption, touched = view.Caption, "Touched" in view.State
    view.Caption = caption + " "
    view.Caption = caption
    if not touched:
        view.purgeTouched()


def _dimension(marks: App.DocumentObject, index: int, name: str, kind: str, text: str) -> App.DocumentObject:
    dimension = marks.Document.addObject("TechDraw::DrawViewDimension", f"{name}Dimension")
    dimension.addProperty("App::PropertyString", "CamDimension", "Drawing", "What this measures on the cam.", 4)
    dimension.CamDimension, dimension.Type, dimension.MeasureType = name, kind, "Projected"
    dimension.References2D = [(marks.View, f"Edge{index}")]
    marks.Page.addView(dimension)
    dimension.FormatSpec = text
    return dimension


class _Watcher:
    def slotRecomputedDocument(self, document: App.Document) -> None:
        """Objects that are added during a recompute are left out of it, so this waits until the views are done."""
        for obj in document.findObjects("Part::FeaturePython", _MARKS):
            if getattr(obj, "Page", None) and obj.View and obj.isValid():
                sync_dimensions(obj)

    def slotChangedObject(self, view: App.DocumentObject, name: str) -> None:
        """What is tied to a view's place moves with it at once, not at the next recompute."""
        if name not in ("X", "Y") or view.TypeId != "TechDraw::DrawViewPart" or replaying(view):
            return
        if any(hasattr(source, "ViewName") for source in view.Source):
            for follower in view.InList:
                if formula := dict(follower.ExpressionEngine).get(name):
                    setattr(follower, name, follower.evalExpression(formula))

    def slotUndoDocument(self, document: App.Document) -> None:
        """A view that comes back from deletion has its expressions, but FreeCAD no longer knows what they read."""
        for marks in document.findObjects("Part::FeaturePython", _MARKS):
            for view in marks.Page.Views if getattr(marks, "Page", None) else ():
                for name, formula in view.ExpressionEngine:
                    read = document.getObject(formula.partition(".")[0])
                    if read and view not in read.InList:
                        view.setExpression(name, None)
                        view.setExpression(name, formula)

    slotRedoDocument = slotUndoDocument

    def slotDeletedObject(self, obj: App.DocumentObject) -> None:
        """A page takes its helpers with it, and a cam its drawings."""
        document = obj.Document
        if document.Transacting or not (obj.TypeId == "TechDraw::DrawPage" or hasattr(obj, "CamDesignSchema")):
            return
        marks = [m for m in document.findObjects("Part::FeaturePython", _MARKS) if getattr(m, "Source", None)]
        pages = {m.Source: m.Page for m in marks if obj is m.Page or obj is m.Source.Cam}
        for source, page in pages.items():
            _remove_drawing(source, None if page is obj else page)


def _remove_drawing(source: App.DocumentObject, page: App.DocumentObject | None) -> None:
    """Its helpers and all that hangs on them; and the page, unless the user has drawn something else on it."""
    document, users = source.Document, source.InListRecursive
    views = [obj for obj in users if obj.isDerivedFrom("TechDraw::DrawView")]
    views.sort(key=lambda view: not view.isDerivedFrom("TechDraw::DrawViewDimension"))  # or FreeCAD 0.20 crashes
    helpers = [obj for obj in users if hasattr(obj, "ViewName") or obj.Name.startswith("CamSheetData")]
    for name in dict.fromkeys(obj.Name for obj in (*views, *helpers, source)):
        if document.getObject(name):
            document.removeObject(name)
    if page and not page.Views:
        document.removeObject(page.Name)


App.addDocumentObserver(_Watcher())
