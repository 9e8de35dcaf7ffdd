"""The language and the decimal sign of FreeCAD's window."""

from __future__ import annotations

from functools import cache

import FreeCADGui as Gui

from ..core.language import Wording, follow_window, languages
from .qt import QtCore


@cache
def _code(name: str) -> str:
    """Of a language as FreeCAD names it; English if there is no translation. `zh-TW` does not take `zh_CN`."""
    code = Gui.supportedLocales().get(name, "en").replace("-", "_")
    return next((known for known in (code, code.partition("_")[0]) if known in languages()), "en")


def window_wording() -> Wording:
    return Wording(_code(Gui.getLocale()), QtCore.QLocale().decimalPoint() == ",")


def follow() -> None:
    follow_window(window_wording)
