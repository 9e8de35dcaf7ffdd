"""The commands that start from a cam that exists: `reverse`, `recognise` and `inspect`."""

from __future__ import annotations

import argparse
import json
import os
from collections.abc import Callable
from itertools import product

from .. import api
from ..core.errors import CamError
from ..exchange import outputs
from ..exchange.design_file import design_text
from ..exchange.files import text_writer, write_files
from ..exchange.lift_tables.titles import UNITS
from ..requirements import require
from .build import kernel_silenced
from .table import tell

OUT_OF_TOLERANCE = 1


def _point(text: str) -> tuple[float, float]:
    try:
        x, y = map(float, text.split(","))
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not of the form X,Y") from None
    return x, y


def add_commands(add: Callable[..., argparse.ArgumentParser]) -> None:
    reverse = add("reverse", help="find the motion of an outline")
    reverse.add_argument("outline", metavar="OUTLINE", help="points, DXF or STEP")
    reverse.add_argument("--into", required=True, metavar="DESIGN.json", help="which gives the follower")
    reverse.add_argument("--axis", type=_point, default=(0, 0), metavar="X,Y", help="of the cam, in mm (default 0,0)")
    reverse.add_argument("--deviation", type=float, default=0.005, metavar="MM", help="of standard laws; 0 for a table")
    reverse.add_argument("--loop", type=int, metavar="N", help="which of several is the profile")
    reverse.set_defaults(run=_reverse)
    recognise = add("recognise", help="put dwells and standard laws in place of a table")
    recognise.add_argument("design", metavar="DESIGN.json")
    recognise.add_argument("--deviation", type=float, default=0.05, metavar="X", help="of the lift (default 0.05)")
    recognise.set_defaults(run=_recognise)
    inspect = add("inspect", help="compare measured points with a design")
    inspect.add_argument("design", metavar="DESIGN.json")
    inspect.add_argument("points", metavar="POINTS")
    inspect.add_argument(
        "--probe-radius", type=float, default=0.0, metavar="MM", help="if the points are a ball's centres"
    )
    inspect.add_argument("--report", metavar="F", help="the result and every deviation, as JSON")
    inspect.add_argument("--chart", metavar="F", help="the plots, as PNG")
    inspect.set_defaults(run=_inspect)
    for command in (reverse, inspect):
        command.add_argument("--unit", choices=list(UNITS), help="of the file (default: what it says, else mm)")


def _reverse(arguments: argparse.Namespace) -> int:
    options = {key: getattr(arguments, key) for key in ("axis", "deviation", "unit", "loop")}
    with kernel_silenced():
        design, notes = api.reverse(arguments.outline, api.load_design(arguments.into), **options)
    tell(notes)
    print(design_text(design), end="")
    return 0


def _recognise(arguments: argparse.Namespace) -> int:
    require()
    from ..core.reverse.designs import with_laws

    design, notes = with_laws(api.load_design(arguments.design), arguments.deviation)
    tell(notes)
    print(design_text(design), end="")
    return 0


def _inspect(arguments: argparse.Namespace) -> int:
    cam = api.synthesis_of(api.load_design(arguments.design))
    from ..exchange.outlines import inspection_of

    found = inspection_of(cam, arguments.points, arguments.probe_radius, arguments.unit)
    jobs = [(arguments.report, text_writer(json.dumps(found.report(), indent=2) + "\n"))] if arguments.report else []
    jobs += [(arguments.chart, outputs.chart(found.plot()))] if arguments.chart else []
    for path, given in product([path for path, _ in jobs], (arguments.design, arguments.points)):
        if os.path.exists(path) and os.path.samefile(path, given):
            raise CamError(f"{path} is an input, and would be overwritten.")
    write_files(jobs)
    print(found.summary())
    return 0 if found.status == "ok" else OUT_OF_TOLERANCE
