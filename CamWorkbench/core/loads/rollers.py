"""A roller as the bearing that it is: its life, its greatest and least load, and its grip on the cam."""

from __future__ import annotations

import math

import numpy as np

from ..checks.results import Constant, Gauge, Rule
from ..geometry.arrays import TURN, Array
from ..language import tr
from .states import Load, Loaded

_EXPONENT = 10 / 3  # of ISO 281, for rollers


def life(forces: Loaded) -> float:
    """In hours, of the roller that has most to bear. Each turn of it uses up a share, by the force in that turn."""
    design, load = forces.design, forces.source.grid
    wear = (load.force.clip(0) / design["roller_rating"]) ** _EXPONENT * np.abs(load.spin) / TURN / 1e6  # in a second
    paired = design.form_closed and (design.get("rib") or "clearance" not in design.values)
    shares = [wear * (load.thrust >= 0), wear * (load.thrust < 0)] if paired else [wear]
    widths = np.diff(load.motion.x)
    mean = max(np.sum((share[:, 1:] + share[:, :-1]) / 2 * widths) for share in shares) / widths.sum()
    return float(max(design.get("stops", 0), 1) / mean / 3600) if mean else math.inf


def rating_rules(forces: Loaded) -> list[Rule]:
    design, rules = forces.design, []
    advice = tr("Use a roller with a higher rating, less spring force or mass, or a lower speed.")
    if design.get("roller_rating"):
        wanted = design["required_life"]
        gauge: Gauge = Constant(
            forces.programme, (wanted / life(forces)) ** (1 / _EXPONENT)
        )  # in proportion to the force

        def hours(value: float) -> float:
            return wanted / value**_EXPONENT if value > 1e-30 else math.inf

        rules.append(Rule("roller_life", tr("Roller life"), gauge, 1, 1, hours, "h", advice))
    if design.get("static_rating"):
        limit, gauge = design["static_rating"] / design["static_safety"], forces.gauge(lambda load: load.force)
        rules.append(
            Rule(
                "roller_load",
                tr("Roller load"),
                gauge,
                limit,
                limit,
                float,
                "N",
                tr("It dents its races. {advice}", advice=advice),
            )
        )
    return rules


def grip_rules(forces: Loaded) -> list[Rule]:
    """Both ask for a least force."""
    design, rules = forces.design, []
    more = (
        tr("Preload the follower, so that the load stays on one side")
        if design.form_closed
        else tr("Use more spring force")
    )
    if least := design.get("static_rating", 0) * design.get("least_load_share", 0):
        gauge, advice = (
            forces.gauge(lambda load: -load.force),
            tr("Its rolling elements slide. {more}, or a smaller roller.", more=more),
        )
        rules.append(Rule("least_load", tr("Least roller load"), gauge, -least, least, lambda x: 0 - x, "N", advice))
    if inertia := design.get("roller_inertia"):

        def needed(load: Load) -> Array:
            """Friction at the rim, over the force."""
            programme, piece = forces.programme, load.motion.piece
            t = programme.shares(load.motion)
            early, late = (t - 1e-4).clip(1e-9, 1), (t + 1e-4).clip(0, 1 - 1e-9)
            gain = np.abs(forces.at(piece, late).spin) - np.abs(forces.at(piece, early).spin)
            gain *= forces.rate / ((late - early) * programme.widths[piece, None])
            pull = inertia / 1000 * np.abs(gain) / design["roller_radius"]
            return np.minimum(pull / load.force.clip(1e-6), 1e3)

        advice = tr("The roller skids on the cam. {more}, a lighter roller or a lower speed.", more=more)
        limit, gauge = design["traction"], forces.gauge(needed)
        rules.append(
            Rule("skid", tr("Traction needed"), gauge, limit, limit, lambda x: x if x < 1e3 else math.inf, "", advice)
        )
    return rules
