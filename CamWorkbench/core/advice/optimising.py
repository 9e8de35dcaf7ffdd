"""The best free geometry: a translating follower's offset, a rocker's pivot and arm, or a linkage's bell crank."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import product

import numpy as np

from ..cams.synthesis import synthesise
from ..cams.table import type_of
from ..design.checked import Design
from ..design.declaration import suggestion
from ..design.parameters import PARAMETERS
from ..errors import DesignError
from ..geometry.arrays import Array
from ..language import joined, tr

Ranges = Mapping[str, Sequence[float]]
Progress = Callable[[float], object]  # hears the share that is done
_HOPELESS = 1e9


def optimise(design: Design, bounds: Ranges | None = None, progress: Progress | None = None) -> dict[str, float]:
    """Values within the bounds for the least base radius if that is automatic, else for the most room to the limits."""
    kind = type_of(design.values).kind.cam
    programme = kind.motion_of(design) or synthesise(design).programme
    ranges = _checked_bounds(design, kind.bounds(design, programme), bounds or {})
    low, high = np.array(list(ranges.values())).T
    problems: list[DesignError] = []

    def values_at(share: Array) -> dict[str, float]:
        return dict(zip(ranges, (low + (high - low) * np.clip(share, 0, 1)).tolist(), strict=True))

    def cost(share: Array) -> float:
        try:
            return min(synthesise(design.replace(**values_at(share)), programme).cost(), _HOPELESS)
        except DesignError as problem:
            problems.append(problem)
            return _HOPELESS

    best = _minimum(cost, len(ranges), progress or (lambda _: None))
    if cost(best) >= _HOPELESS:
        why = problems[len(problems) // 2] if problems else ""
        raise DesignError(
            tr("Nothing within the bounds of {ranges} works. {why}", ranges=joined(ranges), why=why).strip()
        )
    places = 3 - math.floor(math.log10(float(np.abs([low, high]).max())))
    exact = values_at(best)
    tidy = {name: min(max(round(value, places), ranges[name][0]), ranges[name][1]) for name, value in exact.items()}
    share = (np.array(list(tidy.values())) - low) / np.where(high > low, high - low, 1)
    return tidy if cost(share) <= cost(best) + 2e-3 * abs(cost(best)) else exact


def _minimum(cost: Callable[[Array], float], count: int, progress: Progress) -> Array:
    """Within the unit cube: the best of a coarse grid, polished. The cost has kinks, so no gradients are used."""
    from scipy.optimize import minimize

    steps = {1: 13, 2: 6}.get(count, 5)
    grid = np.array(list(product(np.linspace(0, 1, steps), repeat=count)))
    budget, calls = 70 * count, 0

    def counted(share: Array) -> float:
        nonlocal calls
        calls += 1
        progress(min(calls / (len(grid) + budget), 1.0))
        return cost(share)

    start = min(grid, key=counted)
    simplex = [start, *(start + np.diag(np.where(start > 0.5, -0.7, 0.7) / steps))]
    options = {"initial_simplex": simplex, "xatol": 1e-4, "fatol": 1e-5, "maxfev": budget}
    return np.asarray(minimize(counted, start, method="Nelder-Mead", bounds=[(0, 1)] * count, options=options).x)


def _checked_bounds(
    design: Design, ranges: dict[str, tuple[float, float]], bounds: Ranges
) -> dict[str, tuple[float, float]]:
    if not ranges:
        raise DesignError(tr("This cam has no free geometry to optimise."))
    for name, pair in bounds.items():
        if name not in ranges:
            raise DesignError(
                tr("'{name}' cannot be optimised on this cam{hint}", name=name, hint=suggestion(name, ranges))
            )
        if not isinstance(pair, Sequence) or len(pair) != 2:
            raise DesignError(tr("The bounds of {name} must be a pair: lowest and highest.", name=name))
        declared = next(p for p in PARAMETERS if p.name == name and p.applies(design.values))
        low, high = (declared.checked(value, tr("A bound of {name}", name=name)) for value in pair)
        if low > high:
            raise DesignError(
                tr(
                    "The bounds of {name} are the wrong way round: {low:g} is above {high:g}.",
                    name=name,
                    low=low,
                    high=high,
                )
            )
        ranges[name] = low, high
    return ranges
