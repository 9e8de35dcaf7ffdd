"""Run by FreeCAD when its window opens."""

from CamWorkbench.gui.workbench import register

register()
