"""The smallest cam that meets its limits."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TypeVar

import numpy as np

from ..checks.results import OK, Rule, titled
from ..design.declaration import LARGEST
from ..design.units import length
from ..errors import DesignError
from ..geometry.arrays import Array, rounded_up
from ..language import lowered, tr
from ..progress import tick
from .cam import Cam

C = TypeVar("C", bound=Cam)
IMPOSSIBLE = 1e3  # the excess of a size that cannot be assembled


def worst_rule(cam: Cam, refined: Callable[[Rule], bool]) -> tuple[float, Rule]:
    """The greatest excess, and whose it is."""
    return max(((rule.excess(refined(rule)), rule) for rule in cam.rules), key=lambda pair: pair[0])


def limit_name(rule: Rule) -> str:
    return lowered(titled(rule.title.replace("：", ":").split(":")[0], rule.part))


def growing(start: float) -> Array:
    """Sizes to try where a larger cam is, on the whole, a better one."""
    start = min(start, LARGEST / 1.3)
    return np.r_[start * 1.3 ** np.arange(max(math.log(LARGEST / start, 1.3), 1)), LARGEST]


def smallest(
    build: Callable[[float], C], sizes: Array, key: str, assured: Callable[[Rule], bool] = lambda _: False
) -> C:
    """The first of the ascending sizes that works, narrowed down to five digits, with `sized_by` set.

    An `assured` rule is known to hold at all of them.
    """
    problems: list[DesignError] = []

    def excess(size: float, refined: bool = True) -> float:
        tick()
        try:
            return min(worst_rule(build(float(size)), lambda _: refined)[0], IMPOSSIBLE - 1)
        except DesignError as problem:
            problems.append(problem)
            return IMPOSSIBLE

    def settled(size: float) -> C | None:
        for digits in (5, 12):
            try:
                cam = build(rounded_up(size, digits))
                worst, rule = worst_rule(cam, lambda rule: not (assured(rule) or rule.is_far_from_broken))
            except DesignError:
                continue
            if worst <= 1e-9:
                cam.sized_by = limit_name(rule) if worst > -0.01 else tr("the follower's reach")
                return cam
        return None

    if cam := settled(sizes[0]):
        return cam
    from scipy.optimize import brentq, minimize_scalar

    tried: list[float] = []
    for size in sizes:
        tried.append(excess(size, refined=False))
        if tried[-1] <= 0 and excess(size) <= 0:
            low, high = sizes[max(len(tried) - 2, 0)], size
            break
    else:
        best = int(np.argmin(tried))
        if tried[best] == IMPOSSIBLE:
            raise problems[len(problems) // 2]
        # The sizes that work may all lie between two that were tried.
        low, beyond = sizes[max(best - 1, 0)], sizes[min(best + 1, len(sizes) - 1)]
        high = minimize_scalar(excess, bounds=(low, beyond), method="bounded", options={"xatol": 1e-6 * beyond}).x
        if excess(high) > 0:
            raise _no_size(build(float(high if excess(high) < IMPOSSIBLE else sizes[best])), key)
    root = brentq(excess, low, high, rtol=1e-7) * (1 + 1e-6) if excess(low) > 0 else low
    return settled(root) or settled(high) or build(float(high))


def _no_size(nearest: Cam, key: str) -> DesignError:
    names = {(rule.id, rule.part) for rule in nearest.rules}
    broken = [check for check in nearest.checks if check.status != OK and (check.id, check.part) in names]
    if "pivot_distance" not in nearest.design.values:
        advice = tr("Change the motion or the limits.")
    elif key == "pivot_distance":
        advice = tr("Change the arm, the motion or the limits.")
    else:
        advice = tr("Change pivot_distance or the arm, the motion or the limits.")
    best, faults = length(nearest.design[key], 4), "; ".join(check.label for check in broken)
    return DesignError(
        tr(
            "{key} is automatic, but no size meets the limits. The best, {best}, still has: {faults}. {advice}",
            key=key,
            best=best,
            faults=faults,
            advice=advice,
        )
    )
