"""The workbench. FreeCAD loads this at start-up, so it imports nothing heavy."""

from __future__ import annotations

import FreeCADGui as Gui

from .. import resources
from ..core.language import tr
from . import window_language


class CamDesignWorkbench(Gui.Workbench):
    MenuText = "Cam Design"
    Icon = resources.icon("cam-design")

    def __init__(self) -> None:
        self.ToolTip = tr("Exact mechanical cams and their followers")

    def Initialize(self) -> None:
        from . import views  # noqa: F401  (which follows the units of the window)
        from .commands import table as commands

        groups = commands.register()
        self.appendToolbar("Cam Design", [*groups.buttons, "Separator", *groups.toolbar])
        self.appendMenu("Cam Design", [*groups.new, "Separator", *groups.menu])
        self.appendMenu(["Cam Design", tr("Examples")], groups.examples)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    window_language.follow()
    Gui.addWorkbench(CamDesignWorkbench())
