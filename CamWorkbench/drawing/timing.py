"""A sheet with a shaft's timing chart, which the shaft keeps up to date."""

from __future__ import annotations

import FreeCAD as App

from ..exchange.timing_sheet import timing_svg
from ..objects.base import add_property
from ..objects.machine.shaft import current_shaft
from .page import add_page, add_view, settle


def add_timing_sheet(shaft: App.DocumentObject) -> App.DocumentObject:
    """No link leads from the page to the shaft, or every turn of it would paint the page again."""
    page = add_page(shaft.Document, f"{shaft.Label} timing chart")
    symbol = add_view(page, "DrawViewSymbol", "TimingChart", 215, 148.5)
    add_property(symbol, "LinkHidden", "CamShaft", "Drawing", "The shaft whose chart this is.", "Hidden")
    symbol.CamShaft, symbol.Symbol = shaft, timing_svg(current_shaft(shaft), shaft.Label)
    shaft.Charts = [*shaft.Charts, symbol]
    settle(shaft.Document)
    if page.ViewObject and hasattr(page.ViewObject, "ShowFrames"):
        page.ViewObject.ShowFrames = False
    return page


def timing_sheets(shaft: App.DocumentObject) -> list[App.DocumentObject]:
    pages = shaft.Document.findObjects("TechDraw::DrawPage")
    return [page for page in pages if any(getattr(view, "CamShaft", None) is shaft for view in page.Views)]
