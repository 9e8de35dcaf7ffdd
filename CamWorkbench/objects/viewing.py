"""Giving objects their view providers, without knowing the GUI: the package says where those are found."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

_provider_named: Callable[[str], type[Any]]


def find_providers_with(lookup: Callable[[str], type[Any]]) -> None:
    global _provider_named
    _provider_named = lookup


def ensure_view(obj: Any, provider: str) -> None:
    """An object that was saved without the GUI has none. Without a GUI this does nothing."""
    if obj.ViewObject is not None and not isinstance(obj.ViewObject.Proxy, kind := _provider_named(provider)):
        obj.ViewObject.Proxy = kind()
        obj.ViewObject.Proxy.adopt(obj.ViewObject)
