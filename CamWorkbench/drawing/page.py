"""Put a drawing's objects into the document."""

from __future__ import annotations

import time
from pathlib import Path

import FreeCAD as App
import TechDraw  # noqa: F401  (registers the object types)

from ..core.errors import GeometryError
from ..objects.combining import in_body
from ..objects.viewing import ensure_view
from .dimensions import sync_dimensions
from .objects import SheetSource, ViewMarks
from .panels import BOXES

TEMPLATE = Path(__file__).with_name("a3-landscape.svg")
_DIRECTIONS = {"Plan": ((0, 0, 1), (1, 0, 0)), "Side": ((-1, 0, 0), (0, 0, 1))}


def add_drawing(cam: App.DocumentObject) -> App.DocumentObject:
    """A TechDraw page that follows the cam."""
    if not cam.Shape.Solids:
        raise GeometryError(f"{cam.Label} has no solid to draw.")
    document = cam.Document
    folder = document.addObject("App::DocumentObjectGroup", "CamSheetData")
    folder.Label = f"{cam.Label} drawing data"
    source = _helper(
        folder,
        "CamSheet",
        SheetSource(),
        Cam="LinkGlobal",
        Body="LinkGlobal",
        Scale="Float",
        AutoScale="Bool",
        **dict.fromkeys(BOXES, "String"),
    )
    source.Cam, source.Body, source.AutoScale = cam, cam.getParentGeoFeatureGroup() if in_body(cam) else None, True
    for name in BOXES:
        source.setPropertyStatus(name, "Hidden")
    marks = {}
    for name in _DIRECTIONS:
        kinds = {
            "View": "LinkHidden",
            "Outline": "LinkHidden",
            "ZeroText": "String",
            "Page": "LinkHidden",
            "Dimensions": "LinkListHidden",
            "Wanted": "Map",
            "Placed": "Map",
        }
        marks[name] = _helper(
            folder,
            f"Cam{name}Marks",
            ViewMarks(),
            Source="Link",
            ViewName="String",
            ZeroX="Distance",
            ZeroY="Distance",
            **kinds,
        )
        marks[name].Source, marks[name].ViewName = source, name
    document.recompute()
    for helper in (source, *marks.values()):
        if not helper.isValid():
            raise GeometryError(f"The drawing could not be made: {helper.getStatusString()}")

    page = add_page(document, f"{cam.Label} drawing")
    for name, (x, y, *_) in BOXES.items():
        symbol = add_view(page, "DrawViewSymbol", name, x, y)
        symbol.setExpression("Symbol", f"{source.Name}.{name}")
    for name, lines in marks.items():
        solid, lines.View = _view(page, name, source, source), _view(page, name, lines, source)
        solid.Label, solid.LockPosition = f"{name} outline", True
        solid.HardHidden = name == "Side" and cam.Proxy.cam(cam).views.hidden_lines
        lines.Outline = solid
        for axis in "XY":
            solid.setExpression(axis, f"{lines.View.Name}.{axis}")
    zero = add_view(page, "DrawViewSymbol", "Zero", 0, 0)
    zero.setExpression("Symbol", f"{marks['Plan'].Name}.ZeroText")
    for axis in "XY":
        zero.setExpression(axis, f"{marks['Plan'].View.Name}.{axis} + {marks['Plan'].Name}.Zero{axis}")
    settle(document)  # a dimension needs its view's edges to exist
    for lines in marks.values():
        lines.Page = page
        sync_dimensions(lines)
    for helper in (source, *marks.values()):
        ensure_view(helper, "HelperView")
    settle(document)
    return page


def add_page(document: App.Document, label: str) -> App.DocumentObject:
    page = document.addObject("TechDraw::DrawPage", "CamDrawing")
    page.Label, page.Template = label, document.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.Template.Template = str(TEMPLATE)
    return page


def pages_of(cam: App.DocumentObject) -> list[App.DocumentObject]:
    return [page for page in cam.Document.findObjects("TechDraw::DrawPage") if cam in page.OutListRecursive]


def _helper(folder: App.DocumentObject, name: str, proxy: object, **kinds: str) -> App.DocumentObject:
    obj = folder.newObject("Part::FeaturePython", name)
    obj.Proxy = proxy
    for key, kind in kinds.items():
        obj.addProperty(f"App::Property{kind}", key, "Drawing", "")
    return obj


def add_view(page: App.DocumentObject, kind: str, name: str, x: float, y: float) -> App.DocumentObject:
    view = page.Document.addObject(f"TechDraw::{kind}", name)
    page.addView(view)
    view.ScaleType, view.Scale, view.X, view.Y = "Custom", 1.0, x, y
    return view


def _view(
    page: App.DocumentObject, name: str, shown: App.DocumentObject, source: App.DocumentObject
) -> App.DocumentObject:
    view = add_view(page, "DrawViewPart", name if shown is not source else f"{name}Outline", 0, 0)
    view.Source, view.Direction, view.XDirection = [shown], *(App.Vector(*way) for way in _DIRECTIONS[name])
    if hasattr(view, "ScrubCount"):
        view.ScrubCount = 0
    view.Scale = source.Scale
    return view


def settle(document: App.Document) -> None:
    """Recompute, and wait for the views that FreeCAD 1.0 projects in threads while its window is open."""
    for _ in range(2):
        document.recompute()
        if App.GuiUp:
            _wait_for_threads()


def _wait_for_threads() -> None:
    """The end of one starts the next through the event loop, so the pool must be idle several times running."""
    from PySide import QtCore

    pool, idle = QtCore.QThreadPool.globalInstance(), 0
    while idle < 4:
        QtCore.QCoreApplication.processEvents(QtCore.QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        idle = 0 if pool.activeThreadCount() else idle + 1
        time.sleep(0.01)
