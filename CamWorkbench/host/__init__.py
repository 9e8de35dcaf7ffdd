"""The FreeCAD that is installed: finding it, handing work to it, and adding packages to it."""
