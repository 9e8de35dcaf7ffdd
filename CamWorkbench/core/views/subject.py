"""What the views may know of any cam, and the places at which they sample it."""

from __future__ import annotations

import math
from typing import Any, Protocol

import numpy as np

from ..checks.results import Check
from ..checks.table_fit import Deviations
from ..design.checked import Design
from ..errors import DesignError
from ..geometry.arrays import Array
from ..geometry.plates import Stack
from ..language import tr
from ..loads.forces import Forces
from ..motion.programme import Kinematics, Programme


class Subject(Protocol):
    design: Design
    programme: Programme

    @property
    def checks(self) -> tuple[Check, ...]: ...

    @property
    def figures(self) -> dict[str, Any]: ...

    @property
    def forces(self) -> Forces | None: ...

    @property
    def deviations(self) -> Deviations: ...

    @property
    def stacks(self) -> tuple[Stack, ...]: ...

    def motion_at(self, piece: Array, t: Array) -> Kinematics: ...


MAX_ROWS = 200_000


def positions(cam: Subject, step: float) -> Array:
    """From the start to the end of the cycle, both included."""
    length = cam.programme.length
    if length / step > MAX_ROWS:
        raise DesignError(
            tr("step {step:g} would give more than the limit of {max_rows} rows.", step=step, max_rows=MAX_ROWS)
        )
    return np.r_[step * np.arange(math.ceil(length / step - 1e-9)), length]


def places(cam: Subject, total: int = 600) -> tuple[Array, Array, Array]:
    """Pieces, t and the positions they stand for: evenly spread in each piece, and on both sides of every step."""
    programme = cam.programme
    piece, t = np.arange(programme.count), np.linspace(0, 1, int(np.clip(total // programme.count, 3, total // 8)))
    return piece, t, (programme.edges[:-1, None] + programme.widths[:, None] * t).ravel() / programme.x_unit


def boundaries(cam: Subject) -> list[float]:
    """Positions where one segment ends and the next begins."""
    programme = cam.programme
    return list(programme.edges[np.flatnonzero(np.diff(programme.segment)) + 1] / programme.x_unit)
