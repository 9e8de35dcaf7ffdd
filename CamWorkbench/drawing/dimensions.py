"""A view's dimensions and notes come and go with the cam's features."""

from __future__ import annotations

from typing import TYPE_CHECKING

import FreeCAD as App

from ..objects.base import add_property
from .places import discard, is_plain, place, unsnapped, update
from .styles import restyle

if TYPE_CHECKING:
    from ..core.views.placing import Placer

# With TechDraw's type, in the order of their edges. Stored drawings rely on that order, so only append.
_PLAN = {
    "BaseRadius": "Radius", "GreatestRadius": "Radius", "OuterDiameter": "Diameter", "Bore": "Diameter",
    "KeywayWidth": "Distance", "KeywayDepth": "Distance", "Length": "DistanceX", "Height": "DistanceY",
    "BaseHeight": "DistanceY", "OriginX": "DistanceX", "OriginY": "DistanceY", "Holes": "Diameter",
    "HoleX": "DistanceX", "HoleY": "DistanceY", "HolePitch": "DistanceX",
}  # fmt: skip
_SIDE = {
    "Width": "DistanceX", "Overall": "DistanceX", "GrooveDepth": "DistanceX", "HubDiameter": "DistanceY",
    "TrackDepth": "DistanceY", "Gap": "DistanceX", "SpacerDiameter": "DistanceY", "InnerDiameter": "DistanceY",
    "BaseThickness": "DistanceX",
}  # fmt: skip


def dimensions_of(view: str) -> dict[str, str]:
    return _SIDE if view == "Side" else _PLAN


def sync_dimensions(helper: App.DocumentObject, marks: Placer, centre: complex) -> None:
    """`centre` is the view's, among the marks. A dimension that the user deleted stays away.

    Its text is ours, since TechDraw's would follow the units of whoever opens the document.
    """
    present = {dimension.CamDimension: dimension for dimension in helper.Dimensions}
    for index, (name, kind) in enumerate(dimensions_of(helper.ViewName).items()):
        if name in marks.dimensions and name not in helper.Placed and name not in present:
            present[name] = _dimension(helper, index, name, kind)
            helper.Dimensions, helper.Placed = list(present.values()), {**helper.Placed, name: ""}
            if App.GuiUp:
                restyle(helper, present[name])
            _claim_children(helper.View)
        elif name in helper.Placed and name not in marks.dimensions:
            gone = present.pop(name, None)
            helper.Placed = {key: text for key, text in helper.Placed.items() if key not in (name, gone and gone.Name)}
            if gone:
                discard(gone)
        if name in present and name in marks.dimensions:
            if present[name].References2D != [(helper.View, (f"Edge{index}",))]:  # FreeCAD 1.0 guesses at another
                present[name].References2D = [(helper.View, f"Edge{index}")]
            place(present[name], helper, marks.dimensions[name].label - centre)
            update(present[name], Arbitrary=True, FormatSpec=marks.dimensions[name].text)
    if not is_plain(helper.Source):
        _sync_notes(helper, marks, centre, present)
    helper.purgeTouched()


def _sync_notes(
    helper: App.DocumentObject, marks: Placer, centre: complex, holders: dict[str, App.DocumentObject]
) -> None:
    """Their leaders are lines of the view, so they move with that alone, or with the dimension that they hang on."""
    from ..exchange.svg import graphic_svg

    present = {symbol.CamNote: symbol for symbol in helper.Notes}
    wanted = {name: note for name, note in marks.notes.items() if not note.holder or note.holder in holders}
    for name in present.keys() - wanted.keys():
        discard(present.pop(name))
    for name, note in wanted.items():
        if name not in present:
            symbol = present[name] = helper.Document.addObject("TechDraw::DrawViewSymbol", f"{helper.ViewName}{name}")
            for kind, key in (("String", "CamNote"), ("LinkHidden", "Holder"), ("Vector", "Offset")):
                add_property(symbol, kind, key, "Drawing", "What this is, and where it hangs.", "Hidden")
            helper.Page.addView(symbol)
            symbol.CamNote, symbol.ScaleType, symbol.Scale, symbol.LockPosition = name, "Custom", 1.0, True
        offset = note.centre - (marks.dimensions[note.holder].label if note.holder else centre)
        update(present[name], Holder=holders.get(note.holder), Offset=App.Vector(offset.real, offset.imag, 0))
        hang(present[name], helper.View)
        update(present[name], Symbol=graphic_svg(note.graphic), Rotation=note.turn)
    if helper.Notes != list(present.values()):
        helper.Notes = list(present.values())


def hang(note: App.DocumentObject, view: App.DocumentObject) -> None:
    """Put it at its offset from the view, or from its dimension."""
    anchors = [view, *filter(None, [note.Holder])]
    with unsnapped():
        x, y = (sum(getattr(anchor, axis).Value for anchor in anchors) for axis in "XY")
        update(note, X=round(x + note.Offset.x, 2), Y=round(y + note.Offset.y, 2))


def _claim_children(view: App.DocumentObject) -> None:
    """The tree asks a view for its dimensions only when one of its properties has really changed."""
    caption, touched = view.Caption, "Touched" in view.State
    view.Caption = caption + " "
    view.Caption = caption
    if not touched:
        view.purgeTouched()


def _dimension(helper: App.DocumentObject, index: int, name: str, kind: str) -> App.DocumentObject:
    dimension = helper.Document.addObject("TechDraw::DrawViewDimension", f"{name}Dimension")
    dimension.addProperty("App::PropertyString", "CamDimension", "Drawing", "What this measures on the cam.", 4)
    dimension.CamDimension, dimension.Type, dimension.MeasureType = name, kind, "Projected"
    dimension.References2D = [(helper.View, f"Edge{index}")]
    helper.Page.addView(dimension)
    return dimension
