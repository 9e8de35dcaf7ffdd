"""What is said of a segment."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate

from ...core.advice.joints import Joints
from ...core.checks.results import quantity
from ...core.design.declaration import Values
from ...core.design.edits import heights
from ...core.design.laws import JOINING_LAWS
from ...core.design.parameters import choice_name
from ...core.design.traits import unit_of
from ...core.language import decimal, tr
from ...core.motion.shapes import peak_factors


def segment_ends(motion: Sequence[Values]) -> list[tuple[float, ...]]:
    """For each segment: its two positions, and its two heights."""
    positions, levels = [0.0, *accumulate(segment["span"] for segment in motion)], heights(motion)
    return [(*positions[i : i + 2], *levels[i : i + 2]) for i in range(len(motion))]


def where_text(motion: Sequence[Values], index: int, values: Values) -> str:
    units = unit_of("span span lift lift", values).split()
    figures = (quantity(value, unit, 5) for value, unit in zip(segment_ends(motion)[index], units, strict=True))
    return tr("from {} to {}, height {} to {}").format(*figures)


def factors_text(law: str) -> str:
    factors = peak_factors(law)
    if factors is None:
        return ""
    velocity, acceleration, jerk = (decimal(f"{value:.3g}") if math.isfinite(value) else "∞" for value in factors)
    if law == "constant-velocity":
        acceleration = jerk = "∞"
    return tr("Peak factors: velocity {}, acceleration {}, jerk {}").format(velocity, acceleration, jerk)


def fitting_text(joints: Joints, laws: Sequence[str]) -> str:
    """Nothing between two dwells, unless the present law does not join them."""
    if not laws or (joints.segment["law"] in (*laws, *JOINING_LAWS) and not joints.ends.any()):
        return ""
    names = ", ".join(tr(choice_name(law)) for law in laws[:4]) + " …" * bool(laws[4:])
    return tr("From {} to {}, the laws in bold join without a step: {}").format(*map(tr, joints.states), names)
