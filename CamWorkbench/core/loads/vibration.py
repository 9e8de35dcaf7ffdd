"""The rules on a follower that may leave its cam or its law."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..checks.results import ERROR, OK, Check, Constant, Gauge, Rule, located, quantity
from ..design.checked import Design
from ..geometry.arrays import TURN, Array
from ..language import tr
from ..motion.programme import Programme, rough_places
from .states import Load, Loaded
from .sweeps import jump_rate, paying_rate

_NEVER = 1e30  # the looseness of a follower that no speed is low enough for


def jump_rule(forces: Loaded) -> Rule:
    """The gauge is 1/ω² at which contact is lost, which stays finite where the follower speeds up."""
    stops, edges = forces.stops, forces.programme.edges

    def looseness(load: Load) -> Array:
        """The greater root of held / ω² + drag / ω + inertia = 0, squared."""
        motion, held = load.motion, np.maximum(load.held, 1e-100)
        half = forces.drag(motion) / 2 / held
        square = half**2 - forces.inertia(motion) / held
        root = np.where(square >= 0, np.sqrt(np.abs(square)) - half, 0).clip(0, 1e15)
        sudden = stops[motion.piece, None] & (motion.x <= edges[motion.piece, None] + 1e-12)
        return np.where((load.held < -1e-9) | sudden, _NEVER, root**2)

    def jump_speed(value: float) -> float:
        return 0.0 if value >= _NEVER / 10 else 1 / math.sqrt(value) / forces.by_speed if value > 0 else math.inf

    gauge, bound = forces.gauge(looseness), 1 / forces.rate**2 if forces.rate else _NEVER / 10
    advice = tr("The follower leaves the cam. Size the spring, or use a lighter follower or a lower speed.")
    if forces.elastic:
        rate = jump_rate(forces.elastic, jump_speed(gauge.peak) * forces.by_speed)
        lost = forces.gauge(lambda load: -load.thrust)
        if lost.peak > 0 and rate > forces.rate:  # in a resonance that the search passed over
            rate = forces.rate * (1 - 1e-6)
        gauge = Constant(forces.programme, 1 / rate**2 if rate else _NEVER)
        advice += (" " + tr("It holds at this speed, but not on the way there.")) * (lost.peak <= 0)
    return Rule("jump", tr("Jump speed"), gauge, bound, bound, jump_speed, forces.speed_unit, advice)


def with_allowances(design: Design, programme: Programme) -> Design:
    def share(part: float) -> float:
        return float(f"{max(part * (programme.law or programme).stroke / programme.s_unit, 1e-6):.3g}")

    return design.filled(allowed_error=lambda: share(0.01), allowed_vibration=lambda: share(0.001))


def error_rules(forces: Loaded) -> list[Rule]:
    if not forces.elastic:
        return []
    programme, rules = forces.programme, []
    advice = tr("Use a stiffer or lighter follower, more span, a smoother law or a lower speed.")
    for name, title, key, among in (
        ("dynamic_error", tr("Dynamic error"), "allowed_error", None),
        ("residual_vibration", tr("Residual vibration"), "allowed_vibration", forces.source.programme.resting),
    ):
        limit = with_allowances(forces.design, programme)[key]
        gauge = Gauge(forces.source, lambda load: np.abs(load.error) / programme.s_unit, among)
        if among is None or among.any():
            rules.append(Rule(name, title, gauge, limit, limit, float, forces.design.unit("lift"), advice))
    return rules


def figures(forces: Loaded) -> dict[str, float]:
    elastic, law = forces.elastic, forces.programme.law
    if not elastic:
        return {}
    found = {"natural_frequency": forces.follower.frequency / TURN}
    if law:
        depth = forces.gauge(lambda load: np.abs(elastic.departure(load.motion))).peak
        rate = paying_rate(elastic, forces.elastic_on(law), forces.design["compensated_speed"] * forces.by_speed)
        found |= {"compensation_depth": depth / law.s_unit, "compensation_from": round(rate / forces.by_speed, 3)}
    return found


def compensation_checks(design: Design, programme: Programme) -> list[Check]:
    """The programme is left uncompensated if its law is too rough."""
    if not (speed := design.get("compensated_speed")):
        return []
    check = Check(
        "compensation", OK, speed, speed, "rpm", tr("Compensated for {speed}", speed=quantity(speed, "rpm", 6)), ""
    )
    if programme.law:
        return [check]
    places = [programme.position(piece, 0) for piece in rough_places(programme).tolist()]
    advice = tr(
        "A compensated cam holds the law's acceleration in its lift, so the law needs a jerk without steps. Use "
        "poly-56789, or poly-4567, which leaves the cam a step in acceleration."
    )
    label = located(tr("Cannot be compensated: the law is not smooth enough"), places[0])
    return [
        replace(check, status=ERROR, label=label, advice=advice, at=places[0], ranges=tuple((x, x) for x in places))
    ]
