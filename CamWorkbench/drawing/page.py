"""Put a new drawing into the document."""

from __future__ import annotations

from pathlib import Path
from xml.etree import ElementTree

import FreeCAD as App
import TechDraw  # noqa: F401  (registers the object types)

from ..core.design.units import system
from ..core.errors import DesignError, GeometryError
from ..core.language import tr, wording
from ..exchange.files import PathLike, read_text
from ..objects.combining import in_body
from ..objects.viewing import ensure_view
from .objects import SheetSource
from .sheets import add_helper, add_page, pages_of_source
from .title_block import template_file
from .watcher import settle, sources_in


def _checked_template(path: PathLike) -> str:
    try:
        root = ElementTree.fromstring(read_text(path))
    except ElementTree.ParseError as problem:
        raise DesignError(tr("{path} is no SVG template: {problem}.", path=Path(path).name, problem=problem)) from None
    if not root.tag.endswith("svg") or not all(root.get(key, "").endswith(("mm", "in")) for key in ("width", "height")):
        raise DesignError(
            tr("{path} is no SVG template: it needs a width and height in mm or in.", path=Path(path).name)
        )
    return str(Path(path).resolve())


def add_drawing(cam: App.DocumentObject, template: PathLike | None) -> App.DocumentObject:
    """The first page of a TechDraw drawing that follows the cam, in the present system of units."""
    own, document = template and _checked_template(template), cam.Document
    if not cam.Shape.Solids:
        raise GeometryError(tr("{cam} has no solid to draw.", cam=cam.Label))
    folder = document.addObject("App::DocumentObjectGroup", "CamSheetData")
    folder.Label = tr("{cam} drawing data", cam=cam.Label)
    kinds = {"Cam": "LinkGlobal", "Body": "LinkGlobal", "Scale": "Float", "AutoScale": "Bool", "Page": "LinkHidden"}
    kinds |= {"MorePages": "LinkListHidden", "Blocks": "LinkListHidden", "Placed": "Map", "Filled": "Map"}
    source = add_helper(folder, "CamSheet", SheetSource(), **kinds)
    source.Proxy.complete(source)
    source.Cam, source.Body = cam, cam.getParentGeoFeatureGroup() if in_body(cam) else None
    source.AutoScale, source.Units = True, system()
    source.Language, source.DecimalComma = wording()
    page = source.Page = add_page(document, tr("{cam} drawing", cam=cam.Label))
    page.Template.Template = own or str(template_file("A3"))
    page.Template.recompute()
    ensure_view(source, "HelperView")
    settle(document)
    if not source.isValid():
        problem = source.getStatusString()
        document.removeObject(page.Name)
        raise GeometryError(tr("The drawing could not be made: {problem}", problem=problem))
    return page


def pages_of(cam: App.DocumentObject) -> list[App.DocumentObject]:
    """The first page of each of its drawings."""
    return [page for source in sources_in(cam.Document) if source.Cam is cam for page in pages_of_source(source)[:1]]


def source_of(page: App.DocumentObject) -> App.DocumentObject | None:
    return next((source for source in sources_in(page.Document) if page in pages_of_source(source)), None)
