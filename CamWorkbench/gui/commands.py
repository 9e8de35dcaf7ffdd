"""The menu and toolbar: which commands there are, and when they are available."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import FreeCADGui as Gui

from .. import resources
from ..core.errors import CamError
from ..core.parameter import camel_case
from ..core.starters import STARTERS
from ..requirements import require
from . import actions
from .dialogs import show_error
from .qt import tr


@dataclass(frozen=True)
class Command:
    text: str
    tip: str
    icon: str
    action: Callable[[], object]
    needs_cam: bool = False

    def GetResources(self) -> dict[str, str]:
        return {"MenuText": self.text, "ToolTip": self.tip, "Pixmap": resources.icon(self.icon)}

    def IsActive(self) -> bool:
        return not Gui.Control.activeDialog() and (not self.needs_cam or bool(actions.chosen_cams()))

    def Activated(self) -> None:
        try:
            require()
            self.action()
        except CamError as problem:
            show_error(str(problem))


class Groups(NamedTuple):
    new: list[str]
    toolbar: list[str]
    menu: list[str]
    examples: list[str]


def register() -> Groups:
    new = {
        camel_case(kind): Command(
            tr(starter.title), tr(starter.help), kind, partial(actions.new_cam, resources.example(starter.example))
        )
        for kind, starter in STARTERS.items()
    }
    toolbar = {
        "ExportStep": Command(tr("Export STEP…"), tr("Write the cam's solid"), "export", actions.export_step, True),
    }
    menu = {
        "Edit": Command(tr("Edit cam"), tr("Open the design panel"), "cam-design", actions.edit_chosen, True),
        "OpenDesign": Command(tr("Open design…"), tr("Make a cam from a design file"), "open", actions.open_design),
        "SaveDesign": Command(
            tr("Save design…"), tr("Write the cam's design file"), "export", actions.save_design, True
        ),
    }
    examples = {
        "Example" + camel_case(path.stem.replace("-", "_")): Command(
            tr(path.stem.replace("-", " ").capitalize()),
            tr("Start from this example"),
            "open",
            partial(actions.new_cam, path),
        )
        for path in sorted(resources.EXAMPLES.glob("*.json"))
    }
    for name, command in (new | toolbar | menu | examples).items():
        Gui.addCommand(f"CamDesign_{name}", command)
    return Groups(*([f"CamDesign_{name}" for name in group] for group in (new, toolbar, menu | toolbar, examples)))
