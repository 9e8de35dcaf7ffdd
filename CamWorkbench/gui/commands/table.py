"""The menu and toolbar: which commands there are, and when they are available."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import FreeCADGui as Gui

from ... import resources
from ...core.cams.table import TYPES
from ...core.design.declaration import camel_case
from ...core.language import tr
from ...requirements import require
from ..widgets.attempts import attempt
from . import actions, exports, indexers, measuring, shafts
from .selection import cams_at_hand, chosen_cams, every_cam, every_shaft, has_subject


@dataclass(frozen=True)
class Command:
    text: str
    tip: str
    icon: str
    action: Callable[[], object]
    needs: Callable[[], object] | None = None  # what it acts on

    def GetResources(self) -> dict[str, str]:
        return {"MenuText": self.text, "ToolTip": self.tip, "Pixmap": resources.icon(self.icon)}

    def IsActive(self) -> bool:
        return not Gui.Control.activeDialog() and (not self.needs or bool(self.needs()))

    def Activated(self) -> None:
        if attempt(require):
            attempt(self.action)


@dataclass(frozen=True)
class Choice:
    """One toolbar button with a list of commands."""

    text: str
    tip: str
    names: tuple[str, ...]

    def GetResources(self) -> dict[str, str]:
        return {"MenuText": self.text, "ToolTip": self.tip}

    def GetCommands(self) -> tuple[str, ...]:
        return self.names

    def IsActive(self) -> bool:
        return not Gui.Control.activeDialog()


class Groups(NamedTuple):
    """`buttons` make new cams from the toolbar, and `new` from the menu."""

    buttons: list[str]
    new: list[str]
    toolbar: list[str]
    menu: list[str]
    examples: list[str]


def _name(key: str) -> str:
    return camel_case(key.replace("-", "_"))


def register() -> Groups:
    new = {
        _name(kind): Command(
            tr(starter.title),
            tr(starter.help),
            kind,
            partial(actions.new_cam, resources.example(starter.example), starter=True),
        )
        for kind, starter in TYPES.items()
    }
    others = [_name(kind) for kind, entry in TYPES.items() if not entry.button]
    tip = tr("Start an indexer from its stops, index angle and centre distance")
    new["Indexer"] = Command(tr("Indexer…"), tip, "indexer", indexers.new_indexer)
    toolbar = {
        "Shaft": Command(
            tr("Shaft"), tr("Put cams on one shaft, with a timing chart"), "shaft", shafts.new_shaft, every_cam
        ),
        "MoveWith": Command(
            tr("Move with…"),
            tr("Make the selected part move with a follower or the shaft"),
            "move-with",
            shafts.move_with,
            every_shaft,
        ),
        "ExportStep": Command(
            tr("Export STEP…"), tr("Write the cam's solid"), "export", exports.export_step, cams_at_hand
        ),
        "Drawing": Command(
            tr("Make drawing"), tr("Add a workshop drawing"), "drawing", exports.make_drawing, has_subject
        ),
        "ExportDxf": Command(tr("Export DXF…"), tr("Write the outlines"), "export", exports.export_dxf, chosen_cams),
        "ExportTable": Command(
            tr("Export table…"), tr("Write motion and coordinates as CSV"), "table", exports.export_table, chosen_cams
        ),
        "ExportReport": Command(
            tr("Export report…"), tr("Write plots and checks as HTML"), "report", exports.export_report, has_subject
        ),
    }
    menu = {
        "Turret": Command(
            tr("Make turret"),
            tr("Add an indexer's turret as a solid"),
            "turret",
            indexers.make_turrets,
            indexers.chosen_indexers,
        ),
        "ImportTable": Command(
            tr("Import lift table…"), tr("Take the motion from measured rows"), "table", actions.import_table
        ),
        "Outline": Command(
            tr("Cam from outline…"),
            tr("Find the motion of a sketch, face, DXF, STEP or list of points"),
            "disc",
            measuring.cam_from_outline,
        ),
        "Inspect": Command(
            tr("Inspect…"), tr("Compare measured points with the cam"), "report", measuring.inspect_cam, chosen_cams
        ),
        "Edit": Command(
            tr("Edit cam or shaft"), tr("Open the design panel"), "cam-design", actions.edit_chosen, has_subject
        ),
        "OpenDesign": Command(tr("Open design…"), tr("Make a cam from a design file"), "open", actions.open_design),
        "SaveDesign": Command(
            tr("Save design…"), tr("Write the cam's design file"), "export", actions.save_design, has_subject
        ),
    }
    more = {
        "ExportPoints": Command(
            tr("Export points…"), tr("Write one curve as x, y, z"), "table", exports.export_points, chosen_cams
        ),
        "ExportGcode": Command(
            tr("Export G-code…"),
            tr("Mill a barrel or end cam on four axes"),
            "export",
            exports.export_gcode,
            chosen_cams,
        ),
        "ExportKnots": Command(
            tr("Export servo knots…"),
            tr("Write the motion for a servo axis"),
            "table",
            exports.export_knots,
            chosen_cams,
        ),
        "ExportPdf": Command(
            tr("Export drawing…"), tr("Write the drawing as PDF"), "drawing", exports.export_pdf, has_subject
        ),
    }
    examples = {
        "Example" + _name(path.stem): Command(
            tr(resources.example_title(path)),
            tr("Start from this example"),
            "open",
            partial(actions.new_cam, path),
        )
        for path in resources.example_files()
    }
    for name, command in (new | toolbar | menu | more | examples).items():
        Gui.addCommand(f"CamDesign_{name}", command)
    listed = tuple(f"CamDesign_{name}" for name in others)
    Gui.addCommand("CamDesign_MoreCams", Choice(tr("More cams"), tr("The other types of cam"), listed))
    buttons = [*(name for name in new if name not in others), "MoreCams"]
    groups = buttons, new, toolbar, menu | toolbar | more, examples
    return Groups(*([f"CamDesign_{name}" for name in group] for group in groups))
