"""Which of a drawing's curves is the working profile."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..design.declaration import Values
from ..design.traits import cycle_of
from ..design.units import length
from ..errors import Ambiguous, DesignError
from ..language import tr
from .curves import Curve, middle_of, place, refuse_crossing, winding

_NO_PROFILE = re.compile(r"pitch|bore|holes|blank|hub|spacer", re.IGNORECASE)  # layers, as we write them


def _is_round(curve: Curve) -> bool:
    """Whether it is a circle about the axis, perhaps with a keyway: all of it that is off the circle is straight."""
    radii, steps = np.abs(curve.points), np.diff(curve.points, append=curve.points[:1])
    off = radii > radii.min() + 0.005
    bent = np.abs(np.angle(steps / np.roll(steps, 1))) > 1e-7
    return bool((off & bent).sum() <= 4 and (len(radii) > 12 or not off.any()))


def _described(number: int, curve: Curve) -> str:
    radii = np.abs(curve.points)
    least, most = length(radii.min(), 4).split()[0], length(radii.max(), 4)
    return tr("{number} (radius {least} to {most})", number=number, least=least, most=most)


def working_curve(curves: Sequence[Curve], values: Values, loop: int | None, notes: list[str]) -> Curve:
    """`values` are those of the design that it is for. `loop` counts the candidates from 1, from the inside out."""
    cycle, grooved = cycle_of(values), "groove_depth" in values
    ours = [curve for curve in curves if curve.layer.upper().startswith("PROFILE")]
    found = ours or [curve for curve in curves if not _NO_PROFILE.fullmatch(curve.layer)] or list(curves)
    if not found:
        raise DesignError(tr("There is no line, arc or spline in it that lies square to Z."))
    if cycle.span:
        found = _round_the_axis(found, cycle.drops)
    elif grooved:  # a slot has the plate round it
        found = [c for c in found if not c.closed or not any(o is not c and _holds(c, o) for o in found)] or found
    else:
        found = [c for c in found if not any(o is not c and o.closed and _holds(o, c) for o in found)]
    shaped = [curve for curve in found if not (curve.closed and _is_round(curve))] or found[-1:]
    shaped = sorted(shaped, key=lambda curve: float(np.abs(curve.points).mean()))
    if loop is not None and not 1 <= loop <= len(shaped):
        raise DesignError(tr("There is no loop {loop}; {count} could be the profile.", loop=loop, count=len(shaped)))
    if loop is None and len(shaped) == 2 and ((grooved and cycle.span) or "gap" in values):
        # A groove's inner wall; or of a conjugate cam's discs the main one, which is drawn first.
        shaped = shaped[:1] if grooved else [next(curve for curve in found if any(curve is own for own in shaped))]
    if loop is None and shaped[1:]:
        listed = ", ".join(_described(*item) for item in list(enumerate(shaped, 1))[:6])
        raise Ambiguous("loop", tr("The outline is ambiguous: the profile could be loop {listed}.", listed=listed))
    if others := len(curves) - 1:
        notes.append(
            tr("Passed over {others} other lines, such as a bore or a pitch curve.", others=others)
            if others > 1
            else tr("Passed over 1 other line, such as a bore or a pitch curve.")
        )
    chosen = shaped[(loop or 1) - 1]
    chosen = chosen._replace(closed=True) if cycle.drops else chosen
    refuse_crossing(chosen)
    return chosen


def _holds(outer: Curve, inner: Curve) -> bool:
    return bool(winding(outer._replace(points=outer.points - inner.points[len(inner.points) // 3])))


def _round_the_axis(curves: list[Curve], drops: bool) -> list[Curve]:
    """A snail's points may leave out the step below its lip."""
    closed = [curve for curve in curves if curve.closed or (drops and len(curves) == 1)]
    around = [curve for curve in closed if winding(curve)]
    longest = max(curves, key=lambda curve: np.abs(np.diff(curve.points)).sum())
    if not longest.closed and not drops and all(map(_is_round, around)):
        first, last = longest.points[[0, -1]].tolist()
        raise DesignError(
            tr(
                "The outline is open: it has a gap of {last} from {last_point} to {first}.",
                last=length(abs(last - first), 3),
                last_point=place(last),
                first=place(first),
            )
        )
    if not around:
        refuse_crossing(longest)
        middle = place(middle_of(longest.points))
        raise DesignError(
            tr(
                "The outline does not enclose the axis: it lies round {middle} from there. Say where the axis is.",
                middle=middle,
            )
        )
    return around
