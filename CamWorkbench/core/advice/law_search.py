"""The best law for a segment: a linear programme over the coefficients of a quintic spline.

The spline has even knots, so the `spline` law through its values there is that very spline.
"""

from __future__ import annotations

import copy
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..checks.results import quantity
from ..design.checked import Design, DesignData, parse_design
from ..design.declaration import Parameter, plain
from ..design.laws import rise_of
from ..design.parameters import choice_text
from ..errors import DesignError
from ..geometry.arrays import Array
from ..language import lowered, sentence, tr
from ..motion.pieces import sampled
from ..motion.process import PROCESS_KEYS
from ..motion.shapes import segment_pieces
from ..views.charts import CHART_KINDS, Chart, Plot, Series, converted_chart
from . import aims
from .aims import PLACES, TITLES, Aim, Shape
from .conditions import Condition, read_conditions
from .joints import Joints, fitting_laws, joints_of
from .springs import forces_of

_SPANS = 32
_MINIMISE = Parameter("", "minimise", "", "", kind="choice", choices=tuple(TITLES))
_SPREAD = Parameter("", "speed_range", "", "", high=0.9)


class Found(NamedTuple):
    """`comparison` has the `value` that was reached, its `unit`, and the same of the best `standard` law."""

    design: DesignData
    comparison: dict[str, Any]
    plot: Plot


class _Programme:
    """Its unknowns are the coefficients over `height`, and then one for each peak in the cost."""

    def __init__(self, joints: Joints, conditions: Sequence[Condition]) -> None:
        from scipy.interpolate import BSpline

        self._knots, self.lift = np.clip(np.arange(-5, _SPANS + 6) / _SPANS, 0, 1), rise_of(joints.segment)
        self.basis: Shape = BSpline(self._knots, np.eye(_SPANS + 5), 5)
        reached = [min(abs(c.low), abs(c.high)) for c in conditions if not c.order]
        self.height = max(abs(joints.segment["lift"]), *np.abs(joints.ends[:, 0]), *reached) or 1.0
        self._ends = np.concatenate([self.basis(np.arange(2.0), order) / _SPANS**order for order in range(3)])
        self._wanted = np.r_[0, self.lift, (joints.ends / [_SPANS, _SPANS**2]).T.ravel()] / self.height

    def shape(self, coefficients: Array) -> Shape:
        return lambda k, order: self.basis(k, order) @ coefficients

    def bounds(self, condition: Condition) -> tuple[Array, Array]:
        """Rows, and what their products with the unknowns are to stay under."""
        rows = self.basis(condition.places(12 * _SPANS), condition.order) / 8**condition.order
        scale = (0.997 if condition.order == 3 else 1) / 8**condition.order / self.height  # for what lies between
        sides = [(way, way * bound) for way, bound in ((-1, condition.low), (1, condition.high)) if np.isfinite(bound)]
        return np.concatenate([way * rows for way, _ in sides]), np.repeat(
            [bound * scale for _, bound in sides], len(rows)
        )

    def solved(self, conditions: Sequence[Condition], peaks: Sequence[tuple[float, Array, Array]] = ()) -> Array | None:
        """The coefficients with the least sum of weight times the peak size of rows · coefficients + rest."""
        from scipy.optimize import linprog

        blocks: list[Array] = [np.zeros((1, _SPANS + 5 + len(peaks)))]
        limits: list[Array] = [np.zeros(1)]
        for rows, limit in map(self.bounds, conditions):
            blocks.append(np.pad(rows, ((0, 0), (0, len(peaks)))))
            limits.append(limit)
        for (_, rows, rest), peak in zip(peaks, np.eye(len(peaks)), strict=True):
            blocks.append(np.c_[np.r_[rows, -rows] * self.height, -np.tile(peak, (2 * len(rows), 1))])
            limits.append(np.r_[-rest, rest])
        cost, ends = (
            np.r_[np.zeros(_SPANS + 5), [peak[0] for peak in peaks]],
            np.pad(self._ends, ((0, 0), (0, len(peaks)))),
        )
        found = linprog(
            cost,
            np.concatenate(blocks),
            np.concatenate(limits),
            ends,
            self._wanted,
            (-1e3, 1e3),
            options={"time_limit": 10},
        )
        return np.asarray(found.x[: _SPANS + 5] * self.height) if found.success else None

    def conflict(self, conditions: Sequence[Condition]) -> DesignError:
        """Each condition is left out for good if the others still cannot hold."""
        needed = list(conditions)
        if self.solved(needed) is not None:
            return DesignError(tr("The search did not settle. Change a condition slightly."))
        for condition in conditions[::-1]:
            others = [other for other in needed if other is not condition]
            needed = others if self.solved(others) is None else needed
        texts = "; ".join(c.text for c in needed)
        return DesignError(
            tr("These cannot hold together with the segment's span, lift and ends: {conditions}.", conditions=texts)
            if needed[1:]
            else tr("This cannot hold with the segment's span, lift and ends: {conditions}.", conditions=texts)
        )


def _best(
    lp: _Programme, conditions: Sequence[Condition], costs: Sequence[tuple[float, Aim, float]], near: Shape
) -> Shape:
    """Each cost is a weight, an aim and its usual value. One that is not convex is taken as linear, step by step."""

    def total(coefficients: Array) -> float:
        return sum(weight * aim.of(lp.shape(coefficients)) / usual for weight, aim, usual in costs)

    def step(about: Shape) -> Array | None:
        lines = ((weight, aim.linear(lp.basis, about), usual) for weight, aim, usual in costs)
        return lp.solved(conditions, [(weight, rows / usual, rest / usual) for weight, (rows, rest), usual in lines])

    if (best := step(near)) is None:
        raise lp.conflict(conditions)
    for _ in range(0 if costs[0][1].convex else 8):
        if (further := step(lp.shape(best))) is None:
            break
        before, best = (
            total(best),
            min((best + share * (further - best) for share in (0, 0.1, 0.25, 0.5, 1)), key=total),
        )
        if total(best) > 0.998 * before:
            break
    return lp.shape(best)


def _law(name: str, joints: Joints, lift: float) -> Shape:
    segment = {"law": name, "span": 1.0, "lift": lift, "ramps": 0.4}
    pieces = segment_pieces(segment | _end_keys(joints, 1.0))
    return lambda k, order: sampled(pieces, k, order)


def _end_keys(joints: Joints, span: float) -> dict[str, float]:
    keys = (f"{end}_{what}" for end in ("start", "end") for what in ("velocity", "acceleration"))
    return dict(zip(keys, (joints.ends / [span, span**2]).ravel().tolist(), strict=True))


def _meets(shape: Shape, condition: Condition, height: float) -> bool:
    values, slack = shape(condition.places(400), condition.order), 1e-6 * height
    return bool(condition.low - slack <= values.min() and values.max() <= condition.high + slack)


def _aim(name: str, design: Design, joints: Joints, spread: float) -> Aim:
    if name in ("acceleration", "jerk"):
        return aims.derivative(2 if name == "acceleration" else 3, design, joints)
    if not design["has_loads"]:
        raise DesignError(
            tr("To lessen {name}, give the loads.", name=tr("torque") if name == "torque" else tr("vibration"))
        )
    forces = forces_of(design)
    return aims.torque(forces, joints) if name == "torque" else aims.vibration(forces, joints, spread)


def find_law(data: DesignData, number: int, minimise: Any, given: Any, speed_range: Any, may_reverse: bool) -> Found:
    design, minimise = parse_design(data), _MINIMISE.checked(minimise, "minimise")
    if design.get("compensated_speed"):
        raise DesignError(
            tr("A law that is found is not smooth enough to be compensated. Set compensated_speed to 0 first.")
        )
    joints = joints_of(design, number)
    conditions = read_conditions(given, design, joints)
    aim, lp = (
        _aim(minimise, design, joints, _SPREAD.checked(speed_range, "speed_range")),
        _Programme(joints, conditions),
    )
    if not (lp.lift or joints.ends.any() or any(c.order < 2 for c in conditions)):
        raise DesignError(
            tr("Segment {number} ends where it starts. Give a condition that makes it move.", number=number)
        )
    if lp.lift and not may_reverse and np.all(joints.ends[:, 0] * lp.lift >= 0):
        conditions.append(Condition(tr("never run backwards"), 1, 0.0, 1.0, *sorted((0.0, np.inf * lp.lift))))
    laws = {name: _law(name, joints, joints.segment["lift"]) for name in fitting_laws(joints, True)}
    laws = laws or {"poly-ends": _law("poly-ends", joints, 0.0)}
    ranks = {name: (not all(_meets(law, c, lp.height) for c in conditions), aim.of(law)) for name, law in laws.items()}
    name, plain_rise = min(ranks, key=ranks.__getitem__), _law("poly-345", joints, lp.height)
    # A little weight on the other peaks, without which these would grow without bound for next to nothing.
    others = [(0.1 if minimise == "vibration" else 0.01, 2), (0.01, 3)]
    costs = [(weight, own := aims.derivative(order, design, joints), own.of(plain_rise)) for weight, order in others]
    shape = _best(lp, conditions, [(1, aim, ranks[name][1] or aim.of(plain_rise) or 1.0), *costs], laws[name])
    value, (misses, rival) = aim.of(shape), ranks[name]
    law, rival_size = lowered(choice_text(name)), quantity(rival, aim.unit)
    message = f"{sentence(f'{tr(TITLES[minimise])} {quantity(value, aim.unit)}')} " + (
        tr(
            "The best standard law, {law}, has {rival_size}, and none meets the conditions.",
            law=law,
            rival_size=rival_size,
        )
        if misses
        else tr("The best standard law, {law}, has {rival_size}.", law=law, rival_size=rival_size)
    )
    comparison = {"value": value, "unit": aim.unit, "standard": {"law": name, "value": rival, "meets": not misses}}
    return Found(
        _with_spline(data, number, joints, shape),
        comparison | {"message": message},
        _plot(design, joints, {"found": shape, name: laws[name]}),
    )


def _with_spline(data: DesignData, number: int, joints: Joints, shape: Shape) -> DesignData:
    old, span, k = data["motion"][number - 1], joints.segment["span"], np.arange(1, _SPANS) / _SPANS
    segment = {"law": "spline", "span": span, "lift": rise_of(joints.segment)}
    segment |= {key: value for key, value in _end_keys(joints, span).items() if value}
    segment |= {"points": (np.c_[span * k, shape(k, 0)].round(9) + 0.0).tolist()} | {
        key: old[key] for key in PROCESS_KEYS if key in old
    }
    motion = [
        *data["motion"][: number - 1],
        {key: plain(value) for key, value in segment.items()},
        *data["motion"][number:],
    ]
    return copy.deepcopy(data | {"motion": motion})


def _plot(design: Design, joints: Joints, shapes: dict[str, Shape]) -> Plot:
    span, charts = joints.segment["span"], []
    for order, key in enumerate(("displacement", "velocity", "acceleration")):
        level, unit = joints.level * (not order), design.unit(("lift", "lift/span", "lift/span²")[order])
        lines = (
            Series(name, joints.start + span * PLACES, shape(PLACES, order) / span**order + level)
            for name, shape in shapes.items()
        )
        charts.append(converted_chart(Chart(key, tr(CHART_KINDS[key][0]), unit, tuple(lines))))
    return Plot(charts, span, design.unit("span"), start=joints.start)
