"""A sheet with a shaft's timing chart, which the shaft keeps up to date."""

from __future__ import annotations

import FreeCAD as App
import TechDraw  # noqa: F401  (registers the object types)

from ..core.design.units import system
from ..core.language import tr, wording
from ..exchange.timing_sheet import timing_svg
from ..objects.base import add_property
from ..objects.machine.shaft import current_shaft
from .sheets import add_page, add_view
from .title_block import FOLDER
from .watcher import settle


def add_timing_sheet(shaft: App.DocumentObject) -> App.DocumentObject:
    """No link leads from the page to the shaft, or every turn of it would paint the page again."""
    page = add_page(shaft.Document, tr("{shaft} timing chart", shaft=shaft.Label))
    page.Template.Template = str(FOLDER.with_name("a3-landscape.svg"))
    symbol = add_view(page, "DrawViewSymbol", "TimingChart", 215, 148.5)
    add_property(symbol, "LinkHidden", "CamShaft", "Drawing", "The shaft whose chart this is.", "Hidden")
    add_property(symbol, "String", "Units", "Drawing", "Those that it was made in.", "Hidden")
    add_property(symbol, "String", "Language", "Drawing", "That which it was made in.", "Hidden")
    symbol.Language = wording().tag
    symbol.CamShaft, symbol.Units, symbol.Symbol = shaft, system(), timing_svg(current_shaft(shaft), shaft.Label)
    shaft.Charts = [*shaft.Charts, symbol]
    settle(shaft.Document)
    return page


def timing_sheets(shaft: App.DocumentObject) -> list[App.DocumentObject]:
    pages = shaft.Document.findObjects("TechDraw::DrawPage")
    return [page for page in pages if any(getattr(view, "CamShaft", None) is shaft for view in page.Views)]
