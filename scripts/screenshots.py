"""Regenerate the manual's pictures: scripts/python scripts/window.py scripts/screenshots.py (on FreeCAD 1.0)."""

from __future__ import annotations

import runpy
import subprocess
from pathlib import Path

import driving
import FreeCAD as App
import FreeCADGui as Gui

import CamWorkbench
from CamWorkbench import resources
from CamWorkbench.core.cams.table import TYPES
from CamWorkbench.gui.qt import Qt, QtCore, QtGui, QtWidgets

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
BRASS = (0.93, 0.7, 0.36)


def panel() -> None:
    """The panel, the solid with a warning's stretch marked, and that warning in the tree."""
    driving.toolbar("Disc")
    App.ActiveDocument.Cam.ViewObject.ShapeColor = (0.8, 0.8, 0.82)
    driving.type_into("Segment1Span", "60")
    driving.click("CloseCycle")
    driving.find("BaseRadius")
    driving.click("Show_pitch")
    window = driving.window()
    docks = {dock.objectName(): dock for dock in window.findChildren(QtWidgets.QDockWidget)}
    window.removeDockWidget(docks["Model"])
    window.addDockWidget(Qt.DockWidgetArea.LeftDockWidgetArea, docks["Model"])
    window.splitDockWidget(docks["Tasks"], docks["Model"], Qt.Orientation.Horizontal)
    docks["Model"].show()
    window.resizeDocks([docks["Tasks"], docks["Model"]], [365, 270], Qt.Orientation.Horizontal)
    driving.click(driving.tree().viewport(), driving.tree_point(driving.tree_item("Cam", "Pressure angle")))
    view = Gui.ActiveDocument.ActiveView
    view.setViewDirection((-0.45, 0.35, -1))
    view.fitAll()
    driving.screenshot(IMAGES / "panel.png")
    driving.press("Cancel")


def shaft() -> None:
    """The example machine with its lever, turned a little, and a clash on its chart."""
    machine = runpy.run_path(str(resources.EXAMPLES / "machines" / "packaging.py"))["shaft"]
    for cam in machine.Cams:
        cam.ViewObject.ShapeColor = BRASS
    machine.Cams[1].Phase, machine.Angle = 140, 215
    Gui.ActiveDocument.setEdit(machine)
    view = Gui.ActiveDocument.ActiveView
    view.setViewDirection((-0.1, 0.55, -1))
    view.fitAll()
    driving.screenshot(IMAGES / "shaft.png")
    driving.press("Cancel")
    App.closeDocument(machine.Document.Name)


def drawing() -> None:
    cam = CamWorkbench.make_cam(
        App.newDocument(), CamWorkbench.load_design(resources.example("groove")), name="Groove cam"
    )
    CamWorkbench.export_pdf(CamWorkbench.make_drawing(cam), "drawing.pdf")
    subprocess.run(
        ["pdftoppm", "-r", "90", "-gray", "-png", "-singlefile", "drawing.pdf", IMAGES / "drawing"], check=True
    )
    App.closeDocument(cam.Document.Name)


def cam_types() -> None:
    width, height = 190, 170
    sheet = QtGui.QImage(5 * width, 4 * height, QtGui.QImage.Format.Format_RGB32)
    sheet.fill(Qt.GlobalColor.white)
    painter = QtGui.QPainter(sheet)
    shown = [(starter.title, starter.example) for starter in TYPES.values()]
    shown += [("Globoidal indexer", "globoidal-indexer"), ("Three lobes", "constant-diameter")]
    shown += [("Open disc", "clamping-disc"), ("Spiral groove", "spiral-groove"), ("Bayonet slot", "bayonet")]
    for index, (title, name) in enumerate(shown):
        document = App.newDocument()
        CamWorkbench.make_cam(document, CamWorkbench.load_design(resources.example(name))).ViewObject.ShapeColor = BRASS
        view = Gui.ActiveDocument.ActiveView
        view.viewIsometric()
        view.fitAll()
        view.zoomIn()
        driving.wait(0.3)
        view.saveImage("view.png", 3 * width, 3 * (height - 20), "White")
        corner = QtCore.QPoint(index % 5 * width, index // 5 * height)
        picture = QtGui.QImage("view.png").scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        painter.drawImage(corner, picture)
        painter.drawText(corner.x(), corner.y() + height - 22, width, 20, Qt.AlignmentFlag.AlignCenter, title)
        App.closeDocument(document.Name)
    painter.end()
    sheet.save(str(IMAGES / "cam-types.png"))


IMAGES.mkdir(exist_ok=True)
driving.prepare()
cam_types()
shaft()
panel()
drawing()
CamWorkbench.speed_sweep(
    CamWorkbench.load_design(resources.EXAMPLES / "loads/compensated.json"), chart=IMAGES / "sweep.png"
)
