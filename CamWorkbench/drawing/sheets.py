"""Brings a drawing's pages, views and tables into line with its plan."""

from __future__ import annotations

from typing import TYPE_CHECKING

import FreeCAD as App

from ..core.language import tr
from ..objects.base import add_property
from ..objects.viewing import ensure_view
from .dimensions import sync_dimensions
from .places import discard, is_plain, place, repaint, update
from .title_block import sync_templates

if TYPE_CHECKING:
    from ..core.sheets.layout import Layout

_SIDE, _PLAN = ((-1, 0, 0), (0, 0, 1)), ((0, 0, 1), (1, 0, 0))  # towards the viewer, and to the right


def add_page(document: App.Document, label: str) -> App.DocumentObject:
    """With a template that is yet to be given its file."""
    page = document.addObject("TechDraw::DrawPage", "CamDrawing")
    page.Label, page.Template = label, document.addObject("TechDraw::DrawSVGTemplate", "Template")
    if page.ViewObject and hasattr(page.ViewObject, "ShowFrames"):
        page.ViewObject.ShowFrames = False  # their captions would cover the dimensions
    return page


def add_view(page: App.DocumentObject, kind: str, name: str, x: float = 0, y: float = 0) -> App.DocumentObject:
    view = page.Document.addObject(f"TechDraw::{kind}", name)
    page.addView(view)
    view.ScaleType, view.Scale, view.X, view.Y = "Custom", 1.0, x, y
    return view


def add_helper(folder: App.DocumentObject, name: str, proxy: object, **kinds: str) -> App.DocumentObject:
    obj = folder.Document.addObject("Part::FeaturePython", name)
    obj.Proxy = proxy
    folder.addObject(obj)
    for key, kind in kinds.items():
        add_property(obj, kind, key, "Drawing", "", *["Hidden"] * ("Scale" not in key))
    return obj


def marks_of(source: App.DocumentObject) -> dict[str, App.DocumentObject]:
    """By the name of their view."""
    return {obj.ViewName: obj for obj in source.InList if hasattr(obj, "ViewName")}


def pages_of_source(source: App.DocumentObject) -> list[App.DocumentObject]:
    """The first, and those that continue it."""
    if is_plain(source):
        return [marks.Page for marks in marks_of(source).values() if marks.Page][:1]
    return [source.Page, *source.MorePages] if source.Page else []


def sync_drawing(source: App.DocumentObject) -> None:
    """Outside a recompute. A view that is new here gets its dimensions once it has been projected."""
    plan, pages = source.Proxy.plan(source), pages_of_source(source)
    if not pages:
        return
    if not is_plain(source):
        _sync_blocks(source, plan.layout, plan.sheet)
        sync_templates(source, pages_of_source(source), plan.sheet)
        source.purgeTouched()
    source.Proxy.due = False
    present = marks_of(source)
    for name in present.keys() - plan.layout.views.keys():
        remove_objects([present[name], *present[name].Outline.Source])
    for name, view in plan.layout.views.items():
        if name not in present:
            _add_view(source, name)
        elif present[name].View:
            sync_dimensions(present[name], view.marks, plan.layout.scale * plan.shown[name].middle)
            hidden = name == "Side" and not plan.shown[name].cut
            if present[name].Outline and not is_plain(source) and present[name].Outline.HardHidden != hidden:
                update(present[name].Outline, HardHidden=hidden)
    for page in pages_of_source(source):
        page.purgeTouched()
        repaint(page)


def _add_view(source: App.DocumentObject, name: str) -> None:
    solid_kind, marks_kind = source.Proxy.view_helpers
    folder = next((obj for obj in source.InList if source in getattr(obj, "Group", ())), None)
    folder = folder or source.Document.addObject("App::DocumentObjectGroup", "CamSheetData")
    solid = add_helper(folder, "CamSheetSolid", solid_kind(), Source="Link", SolidOf="String")
    lists = dict.fromkeys(("Dimensions", "Notes"), "LinkListHidden") | dict.fromkeys(
        ("View", "Outline", "Page"), "LinkHidden"
    )
    marks = add_helper(folder, f"Cam{name}Marks", marks_kind(), Source="Link", ViewName="String", Placed="Map", **lists)
    solid.Source, solid.SolidOf, marks.Source, marks.ViewName, marks.Page = source, name, source, name, source.Page
    for helper, key, label in ((solid, "Outline", f"{name}Outline"), (marks, "View", name)):
        view = add_view(source.Page, "DrawViewPart", label)
        view.Source, view.Direction, view.XDirection = (
            [helper],
            *(App.Vector(*way) for way in (_SIDE if name == "Side" else _PLAN)),
        )
        view.Scale = source.Scale
        if hasattr(view, "ScrubCount"):
            view.ScrubCount = 0
        setattr(marks, key, view)
    marks.Outline.Label, marks.Outline.LockPosition = f"{name} outline", True
    marks.Outline.HardHidden = name == "Side" and not source.Proxy.plan(source).shown[name].cut
    for axis in "XY":
        marks.Outline.setExpression(axis, f"{marks.View.Name}.{axis}")
    for helper in (solid, marks):
        ensure_view(helper, "HelperView")


def _sync_blocks(source: App.DocumentObject, layout: Layout, size: str) -> None:
    """A further page goes when nothing is left on it."""
    from ..core.sheets.tables import Table
    from ..exchange.svg import graphic_svg
    from .rich_text import table_html

    document, pages = source.Document, pages_of_source(source)
    for number in range(len(pages), 1 + max(block.sheet for block in layout.blocks.values())):
        pages.append(add_page(document, tr("{pages}, sheet {number}", pages=pages[0].Label, number=number + 1)))
    sync_templates(source, pages, size)  # first, or TechDraw would shrink a table to the page that it knows
    present = {view.CamBlock: view for view in source.Blocks}
    for name, view in list(present.items()):
        if name not in layout.blocks or view not in pages[layout.blocks[name].sheet].Views:
            source.Placed = {key: text for key, text in source.Placed.items() if key != view.Name}
            discard(present.pop(name))
    for name, (content, sheet, centre) in layout.blocks.items():
        if name not in present:
            present[name] = add_view(
                pages[sheet], "DrawRichAnno" if isinstance(content, Table) else "DrawViewSymbol", name
            )
            add_property(present[name], "String", "CamBlock", "Drawing", "What this says of the cam.", "Hidden")
            present[name].CamBlock = name
        place(present[name], source, centre)
        if isinstance(content, Table):
            update(present[name], AnnoText=table_html(content), MaxWidth=content.size.real + 1, ShowFrame=False)
        else:
            update(present[name], Symbol=graphic_svg(content))
    while len(pages) > 1 and not pages[-1].Views:
        remove_page(pages.pop())
    for name, value in (("Blocks", list(present.values())), ("MorePages", pages[1:])):
        if getattr(source, name) != value:
            setattr(source, name, value)


def remove_page(page: App.DocumentObject) -> None:
    """In a transaction, which keeps it alive: FreeCAD 0.20 would crash in the timer of its window."""
    document = page.Document
    own = App.GuiUp and not (document.HasPendingTransaction or App.getActiveTransaction())
    if own:
        document.openTransaction(page.Label)
    document.removeObject(page.Name)
    if own:
        document.commitTransaction()


def remove_objects(helpers: list[App.DocumentObject]) -> None:
    """With the views, dimensions and notes that hang on them."""
    document = helpers[0].Document
    views = [obj for helper in helpers for obj in helper.InListRecursive if obj.isDerivedFrom("TechDraw::DrawView")]
    views.sort(key=lambda view: not view.isDerivedFrom("TechDraw::DrawViewDimension"))  # or FreeCAD 0.20 crashes
    notes = [note for helper in helpers for note in getattr(helper, "Notes", ())]
    for name in dict.fromkeys(obj.Name for obj in (*notes, *views, *helpers)):
        if obj := document.getObject(name):
            discard(obj)
