"""What a cam and a shaft share: results, and an entry in the tree for each failing check."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any

import FreeCAD as App

from ..core.design.declaration import Values
from ..core.design.figures import Figure
from ..core.design.units import system
from ..core.errors import CamError, DesignError
from ..core.language import tr, wording
from .base import StatelessProxy, add_property
from .entries import entries_of, sync_entries
from .results import INVALID, write_results

SCHEMA = 1


class CheckedProxy(StatelessProxy):
    figures: Mapping[str, Figure]
    _busy = False

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Changes made inside are our own, not the user's."""
        before, self._busy = self._busy, True
        try:
            yield
        finally:
            self._busy = before

    def getSubObject(self, obj: App.DocumentObject, path: str, _kind: int, matrix: App.Matrix, *_: object) -> Any:
        """Inside a Part or Body the tree selects an entry by a path through its cam, which hidden links do not give."""
        if path.startswith("CamCheck"):
            for entry in entries_of(obj):
                if path == f"{entry.Name}.":
                    return entry, matrix, None
        return False

    def add_bookkeeping(self, obj: App.DocumentObject, group: str) -> None:
        add_property(obj, "Integer", "CamDesignSchema", group, "Version of the saved form.", "ReadOnly", "Hidden")
        add_property(obj, "LinkListHidden", "Entries", group, "The failing checks.", "Hidden", "Output")
        add_property(obj, "String", "WordedIn", group, "The units and language of their texts.", "Hidden", "Output")
        obj.WordedIn = obj.WordedIn or "mm"
        if obj.CamDesignSchema < SCHEMA:
            obj.CamDesignSchema = SCHEMA

    def rebuild(self, obj: App.DocumentObject) -> None:
        """Bring shape, results and entries up to date; on a CamError they stay as they were."""
        raise NotImplementedError

    def report(self, obj: App.DocumentObject) -> Values:
        """Of the present properties. Raises CamError if there is none."""
        raise NotImplementedError

    def reword(self, obj: App.DocumentObject) -> None:
        """Its entries, if they are in other units or another language than the present ones."""
        if (
            entries_of(obj)
            and getattr(obj, "WordedIn", "") not in ("", _worded_in())
            and obj.isValid()
            and "Touched" not in obj.State
        ):
            with suppress(CamError):
                self._publish(obj, self.report(obj))

    def execute(self, obj: App.DocumentObject) -> None:
        try:
            self.rebuild(obj)
        except Exception as problem:
            self._publish(obj, {"status": INVALID})
            if isinstance(problem, CamError):
                raise problem.with_traceback(None) from None
            raise

    def _publish(self, obj: App.DocumentObject, report: Values) -> None:
        with self.writing():
            write_results(obj, report, self.figures)
            if obj.WordedIn != (now := _worded_in()):
                obj.WordedIn = now
        sync_entries(obj)


def _worded_in() -> str:
    return f"{system()} {wording().tag}".removesuffix(" en")


def refuse_newer(obj: App.DocumentObject) -> None:
    if obj.CamDesignSchema > SCHEMA:
        raise DesignError(tr("{obj} was saved by a newer Cam Design. Update the add-on to change it.", obj=obj.Label))


def bring_up_to_date(obj: App.DocumentObject) -> None:
    if obj.MustExecute or "Touched" in obj.State or obj.Document.mustExecute():
        obj.Document.recompute(None, True)  # also where recomputes are frozen
