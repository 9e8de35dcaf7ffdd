"""How long work says that it is still going on, and learns that it is no longer wanted."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Listener = Callable[[float | None], bool]  # hears the share that is done, if that is known; False says stop

_listener: ContextVar[Listener | None] = ContextVar("progress", default=None)


class Cancelled(BaseException):
    """No Exception, so that nothing on its way takes it for a fault."""


def tick(share: float | None = None) -> None:
    """Call often, where the work can be dropped."""
    listener = _listener.get()
    if listener and not listener(share):
        raise Cancelled


@contextmanager
def heard_by(listener: Listener | None) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
