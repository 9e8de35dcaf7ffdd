"""The motion laws, one row each. `motion.shapes` turns them into pieces that can be evaluated."""

from __future__ import annotations

from collections.abc import Callable
from math import comb, pi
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
    comes_back: bool = False  # its `rise` is 1 in the middle and 0 at the end


def _whole(powers: tuple[float, ...], *waves: tuple[float, float, float]) -> tuple[Part, ...]:
    return (Part(0, 1, powers, waves),)


def _there_and_back(power: int) -> tuple[Part, ...]:
    """(4 k (1 − k)) to this power."""
    return _whole((*[0] * power, *(4**power * (-1) ** n * comb(power, n) for n in range(power + 1))))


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
    "poly-56789": Law(_whole((*[0] * 5, 126, -420, 540, -315, 70)), title="5-6-7-8-9"),
    "poly-67891011": Law(_whole((*[0] * 6, 462, -1980, 3465, -3080, 1386, -252)), title="6-7-8-9-10-11"),
    "poly-3456": Law(_there_and_back(3), None, title="3-4-5-6, there and back", comes_back=True),
    "poly-45678": Law(_there_and_back(4), None, title="4-5-6-7-8, there and back", comes_back=True),
    "poly-5678910": Law(_there_and_back(5), None, title="5-6-7-8-9-10, there and back", comes_back=True),
    "half-harmonic-start": Law(_whole((1,), (-1, pi / 2, pi / 2)), None),
    "half-harmonic-end": Law(_whole((0,), (1, pi / 2, 0)), None),
    "half-cycloidal-start": Law(_whole((0, 1), (-1 / pi, pi, 0)), None),
    "half-cycloidal-end": Law(_whole((0, 1), (1 / pi, pi, 0)), None),
    "dwell-reversal": Law(
        Pulses((0, 1 / 8, 1 / 2, 1), (0, 1, 2, 3)), smoother="modified-sine", title="Dwell to reversal"
    ),
    "reversal-dwell": Law(
        Pulses((0, 1 / 2, 7 / 8, 1), (1, 2, 3, 4)), smoother="modified-sine", title="Reversal to dwell"
    ),
    "polynomial": Law(None, inflection=None, smoother="poly-345"),
    "poly-ends": Law(None, inflection=None, joining=True),
    "sine-ends": Law(None, inflection=None, joining=True),
    "spline": Law(None, inflection=None, joining=True),
    "table": Law(None, inflection=None, joining=True),
}
MOVING_LAWS = tuple(LAWS)
STANDARD_LAWS = tuple(name for name, law in LAWS.items() if law.inflection)
JOINING_LAWS = tuple(name for name, law in LAWS.items() if law.joining)
STROKE_LAWS = tuple(name for name, law in LAWS.items() if not law.comes_back and not name.startswith("half"))


def comes_back(segment: Values) -> bool:
    """Whether it ends where it starts, so that its lift is only a height."""
    if segment["law"] == "polynomial":
        return any(coefficients := segment.get("coefficients", ())) and abs(sum(coefficients)) <= 1e-3
    return segment["law"] in LAWS and LAWS[segment["law"]].comes_back


def rise_of(segment: Values) -> float:
    """From its start to its end."""
    return 0.0 if comes_back(segment) else segment.get("lift", 0.0)
