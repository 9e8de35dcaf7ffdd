"""Run by FreeCAD at every start, with or without its window."""

from CamWorkbench.startup import register

register()
