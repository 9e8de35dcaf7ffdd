"""Libraries are loaded late, and a missing one is explained instead of hiding the workbench."""

from __future__ import annotations

import importlib

from .core.errors import CamError
from .core.language import tr
from .host import packages

_BROKEN = (ImportError, ValueError, AttributeError)  # the last two: built for another numpy


class MissingPackage(CamError):
    """`cause` says what is missing; the whole text also says how to install it."""

    def __init__(self, package: str, problem: Exception) -> None:
        self.package = package
        self.cause = tr(
            "Cam Design needs the Python package {package}, which did not load ({problem}).",
            package=package,
            problem=problem,
        )
        super().__init__(f"{self.cause} {packages.advice(package)}")


def require(*extra: str) -> None:
    """Import numpy, scipy and any other named package, or raise MissingPackage."""
    for name in ("numpy", "scipy", *extra):
        try:
            try:
                importlib.import_module(name)
            except ImportError:
                packages.look_in_folder()
                importlib.import_module(name)
        except _BROKEN as problem:
            raise MissingPackage(name, problem) from None
