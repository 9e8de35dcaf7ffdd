"""Long calculations that leave the window alive."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from typing import Any

import FreeCAD as App

from ...core.design.units import system, written_in
from ...core.errors import CamError
from ...core.language import tr, worded_as, wording
from ...core.progress import Cancelled, heard_by
from ...requirements import MissingPackage
from ..qt import Qt, QtCore, QtWidgets, main_window
from .basics import timer

PATIENCE = 0.6  # seconds of work before its dialog shows
_THREADS = ThreadPoolExecutor(4)  # since cancelled work may take a moment to end
Result = Callable[[], Any]  # returns what the work returned, or raises its error


class _Progress:
    """A dialog with Cancel, which shows once the work has lasted a while."""

    def __init__(self, text: str, patience: float) -> None:
        self._text, self._due = text, time.monotonic() + patience
        self._dialog: QtWidgets.QProgressDialog | None = None

    def hear(self, share: float | None) -> bool:
        # A recompute must not be broken off, nor another start within it.
        if time.monotonic() < self._due or any(document.Recomputing for document in App.listDocuments().values()):
            return True
        if self._dialog is None:
            parent = QtWidgets.QApplication.activeModalWidget() or main_window()
            self._dialog = QtWidgets.QProgressDialog(self._text, tr("Cancel"), 0, 0, parent)
            self._dialog.setWindowTitle("Cam Design")
            self._dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
            self._dialog.setAutoReset(False)
            self._dialog.show()
        with heard_by(None):  # what timers start meanwhile is other work
            if share is not None:
                self._dialog.setMaximum(100)
                self._dialog.setValue(int(100 * share))
            QtWidgets.QApplication.processEvents()
        self._due = time.monotonic() + (0 if self._dialog.wasCanceled() else 0.05)
        return not self._dialog.wasCanceled()

    def close(self) -> None:
        if self._dialog:
            self._dialog.hide()
            self._dialog.deleteLater()


@contextmanager
def busy(text: str = "", at_once: bool = False) -> Iterator[None]:
    """For work on this thread: a waiting cursor, and if it lasts a dialog whose Cancel raises `Cancelled`."""
    progress = _Progress(text or tr("Working…"), 0 if at_once else PATIENCE)
    QtWidgets.QApplication.setOverrideCursor(Qt.CursorShape.BusyCursor)
    try:
        progress.hear(None)
        with heard_by(progress.hear):
            yield
    finally:
        progress.close()
        QtWidgets.QApplication.restoreOverrideCursor()


@contextmanager
def answering(message: QtWidgets.QLabel) -> Iterator[None]:
    """Around what a dialog works out as the user types. If that fails or is cancelled, the label says so."""
    try:
        with busy():
            yield
    except Cancelled:
        message.setText(tr("Cancelled."))
    except MissingPackage:
        raise
    except CamError as problem:
        message.setText(str(problem))


class Worker(QtCore.QObject):
    """Runs work from the core, which touches no document, in a thread. New work cancels the old."""

    def __init__(self) -> None:
        super().__init__()
        self._poll, self._stop, self.share = timer(self, 10, self.look, once=False), threading.Event(), 0.0

    @property
    def running(self) -> bool:
        return bool(self._poll.isActive())

    def start(self, work: Callable[[], Any], done: Callable[[Result], object]) -> None:
        self.cancel()
        stop, units, chosen = threading.Event(), system(), wording()

        def hear(share: float | None) -> bool:
            if share is not None and not stop.is_set():
                self.share = share
            return not stop.is_set()

        def run() -> Any:
            with heard_by(hear), written_in(units), worded_as(chosen):  # since only the window's thread may ask it
                return work()

        self._stop, self._done, self.share = stop, done, 0.0
        self._future: Future[Any] = _THREADS.submit(run)
        self._poll.start()

    def look(self, patience: float = 0.0) -> None:
        """Hand the result over if it comes within so many seconds."""
        if self.running and wait([self._future], patience).done:
            self._poll.stop()
            self._done(self._future.result)

    def cancel(self) -> None:
        self._stop.set()
        self._poll.stop()


class JobBar(QtWidgets.QProgressBar):
    """Shows a worker's progress while it has work."""

    def __init__(self) -> None:
        super().__init__()
        self.hide()
        self._worker, self._poll = Worker(), timer(self, 40, self._show_share, once=False)

    @property
    def running(self) -> bool:
        return self._worker.running

    def start(self, work: Callable[[], Any], done: Callable[[Result], object]) -> None:
        def finish(result: Result) -> None:
            self.cancel()
            done(result)

        self._worker.start(work, finish)
        self.setValue(0)
        self.show()
        self._poll.start()

    def cancel(self) -> None:
        self._worker.cancel()
        self._poll.stop()
        self.hide()

    def _show_share(self) -> None:
        self.setValue(int(100 * self._worker.share))
