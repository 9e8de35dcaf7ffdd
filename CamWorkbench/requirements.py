"""Libraries are loaded late, and a missing one is explained instead of hiding the workbench."""

from __future__ import annotations

import importlib

from .core.errors import CamError


def require(*extra: str) -> None:
    """Import numpy, scipy and any other named package, or raise a CamError that says what to install."""
    for name in ("numpy", "scipy", *extra):
        try:
            importlib.import_module(name)
        except (ImportError, ValueError, AttributeError) as problem:  # the last two: built for another numpy
            package = name.partition(".")[0]
            raise CamError(
                f"Cam Design needs the Python package {package}, which did not load ({problem}). Install it for "
                f"FreeCAD's Python: 'apt install python3-{package}' on Debian and Ubuntu, 'pip install {package}' "
                "elsewhere."
            ) from None
