"""A second FreeCAD that builds slow solids. The CAD kernel holds Python's lock, so a thread would freeze the window.

The two pass numbered files through a folder: `N.json` asks, and `N.brep` answers with its time and any solid.
"""

from __future__ import annotations

import json
import threading
import time
from collections.abc import Generator
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import TYPE_CHECKING

import FreeCAD as App
import Part

from ..core.design.checked import parse_design
from ..core.errors import CamError
from ..core.language import Wording, worded_as
from ..core.progress import Cancelled, heard_by
from ..host.launcher import TIME_LIMIT, call_in_freecad, shared_folder
from .combining import is_combined
from .storage import read_design

if TYPE_CHECKING:
    from ..core.cams.cam import Cam

_IDLE = 120  # seconds without work, after which the helper ends
_POLL = 20  # ms


class Builder:
    """`usable` turns false once a helper has failed to start. Only the last question is answered."""

    def __init__(self) -> None:
        self.usable, self._asked, self._stopped, self._question = True, 0, False, ""
        self._cleanup = ExitStack()
        self._folder: Path | None = None
        self._thread: threading.Thread | None = None

    def serves(self, obj: App.DocumentObject) -> bool:
        return self.usable and not is_combined(obj)

    def supply(self, obj: App.DocumentObject, cam: Cam) -> Generator[int, None, float]:
        """Give an object the solid of its present cam to keep. Meanwhile it yields how many ms to wait.

        Returns the seconds that the building took, or 0 if the object must do it itself.
        """
        if not self.serves(obj):
            return 0.0
        self._ask(json.dumps([read_design(obj), obj.PartedFaces]))
        yield _POLL
        while (answer := self._answer()) is None:
            yield _POLL
        shape, seconds = answer
        if shape.isNull() and not (self.usable and cam.status == "error"):
            return 0.0
        obj.Proxy.keep(cam, shape)
        return max(seconds, 1e-3)

    def _ask(self, question: str) -> None:
        if question == self._question:
            return
        self._asked, self._question = self._asked + 1, question
        try:
            self._folder = self._folder or self._cleanup.enter_context(shared_folder())
            _put(self._folder / f"{self._asked}.json", question)
        except (CamError, OSError):
            self.usable = False
        self._keep_alive()

    def _answer(self) -> tuple[Part.Shape, float] | None:
        """The solid, null if the helper could make none, and the seconds that it took. None until then."""
        path, shape = self._folder and self._folder / f"{self._asked}.brep", Part.Shape()
        if not path or not path.exists():
            self._keep_alive()
            return None if self.usable else (shape, 0.0)
        seconds, _, text = path.read_text().partition("\n")
        if text:
            shape.importBrepFromString(text, False)
        return shape, float(seconds)

    def stop(self) -> None:
        self._stopped = True
        with suppress(OSError):
            self._cleanup.close()

    def _keep_alive(self) -> None:
        if self.usable and not (self._thread and self._thread.is_alive()):
            self._thread = threading.Thread(target=self._host, args=[[str(self._folder), _version()]], daemon=True)
            self._thread.start()

    def _host(self, arguments: list[str]) -> None:
        try:
            with heard_by(lambda _: not self._stopped), worded_as(Wording()):  # not the window's, from this thread
                self.usable = call_in_freecad(__name__, "serve", arguments)[0] == 0
        except (CamError, OSError, Cancelled):
            self.usable = False


def _version() -> str:
    """Another build of FreeCAD might number the faces otherwise."""
    return f"{App.Version()[:4]} {Part.OCC_VERSION}"


def _put(path: Path, text: str) -> None:
    draft = path.with_name(f"{path.name}.tmp")
    draft.write_text(text)
    draft.replace(path)


def serve(arguments: list[str]) -> int:
    """What the helper runs."""
    from ..core.cams.synthesis import synthesise
    from ..solids.build import cam_shape

    folder, since = Path(arguments[0]), time.monotonic()
    if arguments[1] != _version():
        return 1
    end = since + TIME_LIMIT / 2  # before it would be stopped; the next question starts another
    while folder.is_dir() and time.monotonic() < min(since + _IDLE, end):
        questions = sorted(folder.glob("*.json"), key=lambda path: int(path.stem))
        if not questions:
            time.sleep(0.01)
            continue
        data, parted = json.loads(questions[-1].read_text())
        for old in (*questions, *folder.glob("*.brep")):
            with suppress(OSError):  # on Windows, while it is being read
                old.unlink()
        text = ""
        with suppress(CamError):
            cam = synthesise(parse_design(data))
            _, since = cam.stacks, time.monotonic()
            text = cam_shape(cam, parted).exportBrepToString()
        _put(questions[-1].with_suffix(".brep"), f"{time.monotonic() - since}\n{text}")
        since = time.monotonic()
    return 0
