"""The mechanism in the 3D view. Only the scene graph changes, never the document."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
from pivy import coin

from ...core.cams.cam import Cam
from ...objects.cam import cam_frame
from ...objects.machine.followers import cam_of
from ...objects.machine.shaft import machine_frame, shaft_of
from ...objects.machine.storage import followers_of
from . import coin_nodes

FOLLOWER, PITCH, NORMAL, OUTLINE = "follower", "pitch", "normal", "outline"
ISOMETRIC = App.Rotation(App.Vector(1, 1, 0), App.Vector(), App.Vector(1, -1, 1), "ZXY").Q


class Overlay:
    def __init__(self, obj: App.DocumentObject) -> None:
        self.obj = obj
        self._root = obj.ViewObject.RootNode
        self.turn = coin.SoTransform()
        self._root.insertChild(self.turn, 1)  # after its placement
        self.style = coin.SoDrawStyle()
        self.style.style = coin.SoDrawStyle.INVISIBLE
        for field in (self.style.style, self.style.lineWidth, self.style.pointSize, self.style.linePattern):
            field.setIgnored(True)
        self._root.insertChild(self.style, 1)
        self._scenes = [view.getSceneGraph() for view in self._views()]
        self.node = coin_nodes.group()
        for root in self._scenes:
            root.addChild(self.node)
        # On a shaft its follower is drawn already, where the shaft has it.
        shaft = shaft_of(obj)
        drawn = [follower for follower in followers_of(shaft) if cam_of(follower) is obj] if shaft else []
        self._doubles = [follower.ViewObject.Proxy for follower in drawn]
        for double in self._doubles:
            double.stand_aside(True)
        self._curves: tuple[object, coin.SoSeparator] | None = None
        self._shown: object = None

    def _views(self) -> list[Any]:
        return list(Gui.getDocument(self.obj.Document.Name).mdiViewsOfType("Gui::View3DInventor"))

    def bring_into_view(self, cam: Cam, isometric: bool = False) -> None:
        """Zoom so that the mechanism is on the screen all through the cycle, unless it is already."""
        frame = machine_frame(self.obj)
        points = np.array([tuple(frame.multVec(App.Vector(*point))) for point in cam.views.sweep().tolist()])
        for view in self._views():
            if isometric:
                view.getCameraNode().orientation.setValue(*ISOMETRIC)
            if isometric or not coin_nodes.all_in_view(view, points):
                marks = coin_nodes.unseen(points)
                view.getSceneGraph().addChild(marks)
                view.fitAll()
                view.getSceneGraph().removeChild(marks)

    def show(self, cam: Cam, position: float, parts: Collection[str]) -> None:
        """Put the cam at a position, with those of the parts named above."""
        frame, own, placed = machine_frame(self.obj), cam_frame(self.obj), self.obj.getGlobalPlacement()
        if (shown := (cam, position, parts, frame, own, placed)) == self._shown:  # which spares painting the view
            return
        self._shown = shown
        self.node.removeAllChildren()
        self.style.setOverride(OUTLINE in parts)  # the outlines stand in for a solid that is out of date
        self.style.style.setIgnored(OUTLINE not in parts)
        scene = cam.views.scene(position)
        moved = App.Placement(
            App.Vector(scene.shift, 0, 0), App.Rotation(App.Vector(0, 0, 1), math.degrees(scene.turn))
        )
        coin_nodes.place(self.turn, placed.inverse() * frame * moved * own.inverse())
        self.node.addChild(coin_nodes.transform(frame))
        if FOLLOWER in parts:
            self.node.addChild(coin_nodes.solids(scene.parts))
        if NORMAL in parts:
            self.node.addChild(coin_nodes.lines(scene.normals, (0.9, 0.2, 0.2), on_top=True))
        key = cam, PITCH in parts, OUTLINE in parts
        if not self._curves or self._curves[0] != key:
            pitch = coin_nodes.lines(cam.views.pitch_curves() if PITCH in parts else [], (0.1, 0.7, 0.3))
            outline = coin_nodes.lines(cam.views.outlines() if OUTLINE in parts else [], (1.0, 0.6, 0.0), on_top=True)
            self._curves = key, coin_nodes.group(pitch, outline)
        self.node.addChild(coin_nodes.transform(moved))
        self.node.addChild(self._curves[1])

    def remove(self) -> None:
        for double in self._doubles:
            double.stand_aside(False)
        self._root.removeChild(self.turn)
        self._root.removeChild(self.style)
        for root in self._scenes:
            root.removeChild(self.node)
