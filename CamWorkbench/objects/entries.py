"""The entries under a cam in the tree: one for each failing check.

Cam and entry point at each other with hidden links, which are no dependencies: so entries never hold up a recompute
or a deletion, and may stand under a cam inside a Body. An entry belongs to a cam only if both links agree; a pasted
cam lists the original's entries and must get its own.
"""

from __future__ import annotations

from typing import Any

import FreeCAD as App

from .base import StatelessProxy
from .results import stored_checks
from .viewing import ensure_view

_FIELDS = {"CheckId": "id", "Part": "part", "Status": "status", "Message": "message"}


class CheckEntry(StatelessProxy):
    def allowDuplicateLabel(self, _obj: App.DocumentObject) -> bool:
        """Otherwise FreeCAD would renumber the figure in the second of two equal warnings."""
        return True

    def execute(self, _obj: App.DocumentObject) -> None:
        """The cam keeps its entries up to date."""

    def onDocumentRestored(self, obj: App.DocumentObject) -> None:
        ensure_view(obj, "EntryView")


def is_entry(obj: Any) -> bool:
    return isinstance(getattr(obj, "Proxy", None), CheckEntry)


def entries_of(cam: App.DocumentObject) -> list[App.DocumentObject]:
    return [entry for entry in getattr(cam, "Entries", ()) if getattr(entry, "Cam", None) is cam]


def sync_entries(cam: App.DocumentObject) -> None:
    """Make the entries match the cam's stored checks, keeping those that still fail."""
    spare = {(entry.CheckId, entry.Part): entry for entry in entries_of(cam)}
    failing = [check for check in stored_checks(cam) if check["status"] != "ok"]
    entries = []
    for check in sorted(failing, key=lambda check: check["status"] != "error"):
        entry = spare.pop((check["id"], check["part"]), None) or _new_entry(cam)
        for name, key in {**_FIELDS, "Label": "label", "Label2": "message"}.items():
            if getattr(entry, name) != check[key]:
                setattr(entry, name, check[key])
        entry.purgeTouched()
        entries.append(entry)
    if cam.Entries != entries:
        cam.Entries = entries
    # FreeCAD 0.20 never forgets a removal asked for during a recompute, and repeats it on the next object of that
    # name. So then the sweeper does it afterwards.
    if not cam.Document.Recomputing:
        for entry in spare.values():
            cam.Document.removeObject(entry.Name)


def _new_entry(cam: App.DocumentObject) -> App.DocumentObject:
    entry = cam.Document.addObject("App::FeaturePython", "CamCheck")
    entry.Proxy = CheckEntry()
    entry.addProperty("App::PropertyLinkHidden", "Cam", "Check", "The cam that this is about.")
    entry.setPropertyStatus("Cam", "Hidden")
    entry.Cam = cam
    for name in _FIELDS:
        entry.addProperty("App::PropertyString", name, "Check", "From the cam's last recompute.")
        entry.setPropertyStatus(name, "ReadOnly")
    ensure_view(entry, "EntryView")
    return entry


class _Sweeper:
    """Removes entries that no cam owns. FreeCAD 0.20 tells a proxy nothing of its deletion."""

    def slotDeletedObject(self, obj: App.DocumentObject) -> None:
        if hasattr(obj, "CamDesignSchema") and not obj.Document.Transacting:
            for entry in entries_of(obj):
                obj.Document.removeObject(entry.Name)

    def slotRecomputedDocument(self, document: App.Document) -> None:
        for entry in document.findObjects("App::FeaturePython", "CamCheck"):
            if is_entry(entry) and entry not in entries_of(entry.Cam):
                document.removeObject(entry.Name)


App.addDocumentObserver(_Sweeper())
