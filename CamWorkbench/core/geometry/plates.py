"""A planar cam's solid, described without a CAD kernel."""

from __future__ import annotations

from dataclasses import dataclass

from .curves import Outline


@dataclass(frozen=True)
class Groove:
    """Cut down from a plate's top, between `outer` and the `island` it may leave."""

    outer: Outline
    island: Outline | None
    depth: float


@dataclass(frozen=True)
class Plate:
    """A prism along Z. A `boss` is a hub or spacer, smaller than the plates it touches."""

    name: str
    outline: Outline
    bottom: float
    top: float
    groove: Groove | None = None
    boss: bool = False


@dataclass(frozen=True)
class Stack:
    """One solid: plates from the bottom up, with `holes` through them all.

    `nested` promises that no outline crosses another, so that the faces can be put together without booleans.
    """

    plates: tuple[Plate, ...]
    holes: tuple[Outline, ...] = ()
    nested: bool = True
