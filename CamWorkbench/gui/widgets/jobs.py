"""Long calculations that leave the window alive."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any

from ..qt import Qt, QtWidgets, main_window, tr
from .basics import timer

Work = Callable[[Callable[[float], None]], Any]  # is given a function that hears the share done


@contextmanager
def busy(text: str = "") -> Iterator[None]:
    """For work that must stay on this thread: a waiting cursor, and a word in the status bar."""
    QtWidgets.QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    main_window().statusBar().showMessage(text or tr("Working…"))
    main_window().statusBar().repaint()
    try:
        yield
    finally:
        main_window().statusBar().clearMessage()
        QtWidgets.QApplication.restoreOverrideCursor()


@contextmanager
def cancellable(text: str) -> Iterator[Callable[..., bool]]:
    """A progress dialog. The work calls the function now and then, with its share done if known: False says stop."""
    dialog = QtWidgets.QProgressDialog(text, tr("Cancel"), 0, 0, main_window())
    dialog.setWindowTitle("Cam Design")
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.setAutoReset(False)
    dialog.show()

    def keep_going(share: float | None = None) -> bool:
        if share is not None:
            dialog.setMaximum(100)
            dialog.setValue(int(100 * share))
        QtWidgets.QApplication.processEvents()
        return not dialog.wasCanceled()

    try:
        yield keep_going
    finally:
        dialog.hide()
        dialog.deleteLater()


class JobBar(QtWidgets.QProgressBar):
    """Runs work from the core, which touches no document, in a thread. It shows only while there is some."""

    def __init__(self) -> None:
        super().__init__()
        self.hide()
        self._poll = timer(self, 40, self._look, once=False)
        self._stop, self._share = threading.Event(), 0.0

    @property
    def running(self) -> bool:
        return bool(self._poll.isActive())

    def start(self, work: Work, done: Callable[[Callable[[], Any]], object]) -> None:
        """`done` is given a function that returns the work's result or raises its error."""
        self.cancel()
        stop = self._stop = threading.Event()

        def progress(share: float) -> None:
            if stop.is_set():
                raise CancelledError
            self._share = share

        pool = ThreadPoolExecutor(1)
        self._future, self._done, self._share = pool.submit(work, progress), done, 0.0
        pool.shutdown(wait=False)
        self.setValue(0)
        self.show()
        self._poll.start()

    def cancel(self) -> None:
        self._stop.set()
        self._poll.stop()
        self.hide()

    def _look(self) -> None:
        self.setValue(int(100 * self._share))
        if self._future.done():
            self.cancel()
            self._done(self._future.result)
