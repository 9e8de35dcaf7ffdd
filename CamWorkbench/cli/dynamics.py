"""The commands for a fast or loaded cam: `sweep`, `law` and `preset`."""

from __future__ import annotations

import argparse
import os
from collections.abc import Callable
from functools import partial
from typing import Any

from .. import api
from ..core.errors import CamError
from ..exchange.design_file import design_text
from .table import tell

_CONDITIONS = {
    "through": "AT:LIFT",
    **dict.fromkeys(("above", "below"), "FROM:TO:LIFT"),
    **dict.fromkeys(("velocity", "max-velocity", "max-acceleration", "max-jerk"), "[FROM:TO:]X"),
}


def _numbers(text: str, counts: tuple[int, ...], form: str) -> list[float]:
    try:
        if len(numbers := [*map(float, text.split(":"))]) in counts:
            return numbers
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not of the form {form}")


def _condition(kind: str, text: str) -> dict[str, Any]:
    *places, value = _numbers(text, (2,) if kind == "through" else (1, 3), _CONDITIONS[kind])
    return {"type": kind, "value": value} | dict(
        zip(("at",) if kind == "through" else ("from", "to"), places, strict=False)
    )


def _speeds(text: str) -> list[float]:
    low, high = _numbers(text, (2,), "LOW:HIGH")
    return [low + (high - low) * step / 200 for step in range(201)]


def add_commands(add: Callable[..., argparse.ArgumentParser]) -> None:
    sweep = add("sweep", help="an elastic follower's error and vibration over speed, as CSV")
    sweep.add_argument("design", metavar="DESIGN.json")
    sweep.add_argument("--speeds", type=_speeds, metavar="LOW:HIGH", help="default: up to 1.5 times the design's")
    sweep.add_argument("--harmonics", action="store_true", help="print the law's harmonics instead")
    sweep.add_argument("--chart", metavar="F", help="the plots, as PNG")
    sweep.set_defaults(run=_sweep)
    law = add("law", help="list the laws that fit a segment, or find the best")
    law.add_argument("design", metavar="DESIGN.json")
    law.add_argument("--segment", type=int, required=True, metavar="N")
    law.add_argument("--minimise", metavar="acceleration|jerk|torque|vibration", help="print the design with the best")
    for kind, form in _CONDITIONS.items():
        law.add_argument(f"--{kind}", type=partial(_condition, kind), action="append", dest="conditions", metavar=form)
    law.add_argument("--speed-range", type=float, default=0.1, metavar="X", help="for vibration: a share (default 0.1)")
    law.add_argument("--may-reverse", action="store_true", help="let the follower run backwards on its way")
    law.set_defaults(run=_law)
    preset = add("preset", help="list, save or use your own rollers and materials")
    preset.add_argument("design", nargs="?", metavar="DESIGN.json")
    either = preset.add_mutually_exclusive_group()
    either.add_argument("--save", nargs=2, metavar=("roller|material", "NAME"), help="that of the design")
    either.add_argument("--use", metavar="NAME", help="print the design with it")
    preset.set_defaults(run=_preset)


def _sweep(arguments: argparse.Namespace) -> int:
    if arguments.chart and os.path.realpath(arguments.chart) == os.path.realpath(arguments.design):
        raise CamError(f"{arguments.chart} is an input, and would be overwritten.")
    found = api.speed_sweep(api.load_design(arguments.design), arguments.speeds, chart=arguments.chart)
    columns = {key: found[key] for key in ("speed", "max_dynamic_error", "residual_vibration", "least_thrust")}
    columns |= {f"plain_{key}": values for key, values in found.get("plain", {}).items()}
    if arguments.harmonics:
        columns = {"harmonic": range(1, len(found["harmonics"]) + 1), "amplitude": found["harmonics"]}
    print(",".join(columns))
    for row in zip(*columns.values(), strict=True):
        print(",".join(f"{value:.6g}" for value in row))
    return 0


def _law(arguments: argparse.Namespace) -> int:
    design = api.load_design(arguments.design)
    if not (arguments.minimise or arguments.conditions):
        print("\n".join(api.suggest_laws(design, arguments.segment)))
        return 0
    options = {
        key: value
        for key in ("minimise", "conditions", "speed_range", "may_reverse")
        if (value := getattr(arguments, key)) is not None
    }
    design, comparison = api.find_law(design, arguments.segment, **options)
    tell([comparison["message"]])
    print(design_text(design), end="")
    return 0


def _preset(arguments: argparse.Namespace) -> int:
    if bool(arguments.design) != bool(arguments.save or arguments.use):
        raise CamError("Give a design with --save or --use; or neither, for the list.")
    if arguments.save:
        api.save_preset(api.load_design(arguments.design), *arguments.save)
    elif arguments.use:
        print(design_text(api.with_preset(api.load_design(arguments.design), arguments.use)), end="")
    else:
        for name, preset in api.list_presets().items():
            print(f"{name}: {', '.join(f'{key} {value}' for key, value in preset.items())}")
    return 0
