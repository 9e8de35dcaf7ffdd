"""Read our files back with other readers than the library that wrote them."""

import FreeCAD as App
import Import


def dxf_edges(path):
    """As FreeCAD's own importer has them."""
    # Without a window, FreeCAD 1.0 cannot make Draft's layers.
    App.ParamGet("User parameter:BaseApp/Preferences/Mod/Draft").SetBool("dxfUseDraftVisGroups", False)
    document = App.newDocument()
    try:
        Import.readDXF(str(path), document.Name)
        return [edge.copy() for obj in document.findObjects("Part::Feature") for edge in obj.Shape.Edges]
    finally:
        App.closeDocument(document.Name)
