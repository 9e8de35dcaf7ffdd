"""The motion laws, one row each. `motion.shapes` turns them into pieces that can be evaluated."""

from __future__ import annotations

from collections.abc import Callable
from math import pi
from typing import NamedTuple

from .declaration import Values


class Part(NamedTuple):
    """From `start` to `end` of a rise: a polynomial in its own t, plus sines of amplitude, frequency and phase."""

    start: float
    end: float
    powers: tuple[float, ...]
    waves: tuple[tuple[float, float, float], ...] = ()


class Pulses(NamedTuple):
    """A rise from rest whose acceleration is a sine, with these phases in quarter turns at these knots."""

    knots: tuple[float, ...]
    quarters: tuple[float, ...]


class Law(NamedTuple):
    """`rise` goes from 0 to 1 over 0 to 1, and may be a function of the segment. None: the segment gives the shape."""

    rise: tuple[Part, ...] | Pulses | Callable[[Values], Pulses] | None
    inflection: float | None = 0.5  # where it stops speeding up, if that can be moved
    smoother: str = ""  # the law that a fix puts in its place
    title: str = ""  # if its key will not do
    mirrored: bool = False  # on a return
    joining: bool = False  # it takes its ends from its neighbours


def _whole(powers: tuple[float, ...], *waves: tuple[float, float, float]) -> tuple[Part, ...]:
    return (Part(0, 1, powers, waves),)


def _cruise(segment: Values) -> Pulses:
    return Pulses((0, segment["ramps"] / 2, 1 - segment["ramps"] / 2, 1), (0, 2, 2, 4))


LAWS = {
    "constant-velocity": Law(_whole((0, 1)), inflection=None, smoother="cruise"),
    "parabolic": Law((Part(0, 0.5, (0, 0, 0.5)), Part(0.5, 1, (0.5, 1, -0.5))), smoother="modified-trapezoid"),
    "harmonic": Law(_whole((0.5,), (-0.5, pi, pi / 2)), smoother="modified-sine"),
    # Its gentle end belongs at the bottom, so that a rise and a return meet at the top without a step.
    "double-harmonic": Law(
        _whole((3 / 8,), (-0.5, pi, pi / 2), (1 / 8, 2 * pi, pi / 2)), 2 / 3, smoother="modified-sine", mirrored=True
    ),
    "cycloidal": Law(_whole((0, 1), (-1 / (2 * pi), 2 * pi, 0))),
    "modified-trapezoid": Law(Pulses((0, 1 / 8, 3 / 8, 5 / 8, 7 / 8, 1), (0, 1, 1, 3, 3, 4))),
    "modified-sine": Law(Pulses((0, 1 / 8, 7 / 8, 1), (0, 1, 3, 4))),
    "modified-constant-velocity": Law(Pulses((0, 1 / 16, 1 / 4, 3 / 4, 15 / 16, 1), (0, 1, 2, 2, 3, 4))),
    "poly-345": Law(_whole((0, 0, 0, 10, -15, 6)), title="3-4-5"),
    "poly-4567": Law(_whole((0, 0, 0, 0, 35, -84, 70, -20)), title="4-5-6-7"),
    "cruise": Law(_cruise),
    "polynomial": Law(None, inflection=None, smoother="poly-345"),
    "poly-ends": Law(None, inflection=None, joining=True),
    "spline": Law(None, inflection=None, joining=True),
    "table": Law(None, inflection=None, joining=True),
}
MOVING_LAWS = tuple(LAWS)
STANDARD_LAWS = tuple(name for name, law in LAWS.items() if law.inflection)
JOINING_LAWS = tuple(name for name, law in LAWS.items() if law.joining)
