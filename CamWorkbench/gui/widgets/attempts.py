"""Run what the user asked for, explain a failure, and offer to install a package that is missing."""

from __future__ import annotations

from collections.abc import Callable

from ...core.errors import CamError
from ...core.language import tr
from ...core.progress import Cancelled
from ...host import packages
from ...requirements import MissingPackage
from . import dialogs
from .jobs import busy


def attempt(action: Callable[[], object]) -> bool:
    """Whether it succeeded, perhaps at the second go, and was not cancelled."""
    installed: set[str] = set()
    try:
        while True:
            try:
                action()
                return True
            except MissingPackage as missing:
                if missing.package in installed:
                    raise
                if not _install_with_consent(missing):
                    return False
                installed.add(missing.package)
    except CamError as problem:
        dialogs.show_error(str(problem))
        return False
    except Cancelled:
        return False


def _install_with_consent(missing: MissingPackage) -> bool:
    question = tr("Download it with pip into this folder now? FreeCAD's own packages stay as they are.")
    by_hand = packages.advice(missing.package)
    if not dialogs.confirm(f"{missing.cause}\n\n{question}\n{packages.folder()}", details=by_hand):
        return False
    with busy(tr("Installing {}…").format(missing.package), at_once=True):
        packages.install(missing.package)
    return True
