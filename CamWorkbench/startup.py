"""What runs at FreeCAD's start: a watch for cams that were saved while the add-on was not installed."""

from __future__ import annotations

import FreeCAD as App


class _Reviver:
    """Such a cam, or a drawing's helper, keeps its properties but has lost its proxy and would stop updating."""

    def slotActivateDocument(self, document: App.Document) -> None:
        if document.Restoring:
            return
        for obj in document.findObjects("Part::Feature", "Cam.*"):
            if hasattr(obj, "Proxy") and not hasattr(obj.Proxy, "execute"):
                if obj.Name.startswith("CamShaft"):
                    from .objects.machine import keeper

                    keeper.revive(obj)
                elif obj.Name.startswith("CamTurret"):
                    from .objects.machine import turrets

                    turrets.revive(obj)
                elif hasattr(obj, "CamDesignSchema"):
                    from .objects import cam

                    cam.revive(obj)
                elif obj.Name.startswith(("CamSheet", "CamPlanMarks", "CamSecondMarks", "CamSideMarks")):
                    from .drawing import objects

                    objects.revive(obj)

    slotBeforeRecomputeDocument = slotActivateDocument


def register() -> None:
    App.addDocumentObserver(_Reviver())
