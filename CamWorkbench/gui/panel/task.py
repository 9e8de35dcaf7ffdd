"""The task panel for a cam of any type."""

from __future__ import annotations

import FreeCAD as App

from ...core.design.traits import has_motion
from ...core.language import tr
from ...objects.combining import in_body
from ...objects.parts import finished_part
from ...objects.storage import stored_values
from .dock import MotionDock
from .editor import Editor
from .frame import TaskPanel
from .loads_page import LoadsPage
from .motion_page import MotionPage
from .pages import LimitsPage, MechanismPage
from .sizing_page import SizingPage


class DesignPanel(TaskPanel):
    def __init__(self, obj: App.DocumentObject, is_new: bool = False) -> None:
        self.editor = editor = Editor(obj)
        super().__init__(editor)
        # In a Body, a later feature would go on showing the old cam.
        features = obj.getParentGeoFeatureGroup().Group if in_body(obj) and obj.getParentGeoFeatureGroup() else []
        self._covering = next((f for f in features if in_body(f) and f.Visibility and f is not obj), None)
        if self._covering:
            obj.Visibility, self._covering.Visibility = True, False
        self.mechanism, self.motion = MechanismPage(editor), MotionPage(editor)
        self.limits, self.loads, self.sizing = LimitsPage(editor), LoadsPage(editor), SizingPage(editor)
        self.dock = MotionDock(editor)
        self._stops += [lambda: self.motion.clear(), lambda: self.sizing.stop()]
        titles = tr("Cam"), tr("Motion"), tr("Limits"), tr("Loads"), tr("Size")
        pages = self.mechanism.widget, self.motion.widget, self.limits.widget, self.loads.widget, self.sizing.widget
        self._assemble(dict(zip(titles, pages, strict=True)), self.dock, "cam-design")
        if is_new:
            self._soon(self._bring_into_view)

    def _bring_into_view(self) -> None:
        own = self.editor.obj, finished_part(self.editor.obj)
        alone = not any(obj.Shape.Solids for obj in self._document.findObjects("Part::Feature") if obj not in own)
        if self.editor.cam:
            self.dock.overlay.bring_into_view(self.editor.cam, isometric=alone)

    def _refresh(self) -> None:
        values = stored_values(self.editor.obj)
        segments = has_motion(values)
        for page in (self.mechanism, self.limits, self.loads, *((self.motion,) if segments else ())):
            page.refresh(values)
        for widget, shown in (
            (self.motion.widget, segments),
            (self.sizing.widget, self.sizing.refresh(values)),
        ):
            if self.tabs.isTabVisible(self.tabs.indexOf(widget)) != shown:
                self.tabs.setTabVisible(self.tabs.indexOf(widget), shown)
        super()._refresh()

    def _after_transaction(self) -> None:
        """Show the Body's last feature again. Within the transaction, its undo would bring back the bare cam."""
        if self._covering and self._covering in self._document.Objects:
            self._covering.ViewObject.Visibility = True  # which hides the Body's other features
