"""The `table` command."""

from __future__ import annotations

import argparse

from .. import api
from ..exchange.design_file import design_text
from ..exchange.lift_tables.titles import ANGLES, UNITS
from ..requirements import require


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--angle", choices=list(ANGLES), help="default: what the column's title says, else cam")
    parser.add_argument("--unit", choices=list(UNITS), help="default: what the column's title says, else mm")
    parser.add_argument("--column", type=int, metavar="N", help="of the lift, counting from 1")
    parser.add_argument("--into", metavar="DESIGN.json", help="print this design with the table as its motion")
    parser.add_argument("--segment", type=int, metavar="N", help="with --into: replace only this segment")
    parser.add_argument("--ratio", type=float, default=1.0, help="with --into: table lift over follower lift")
    parser.add_argument("--checking-lift", type=float, default=1.0, metavar="MM", help="with --into: for the timing")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    require()
    from ..core.motion.lift_tables import as_cycle

    rows = api.read_lift_table(arguments.file, angle=arguments.angle, unit=arguments.unit, column=arguments.column)
    if arguments.into:
        options = {name: getattr(arguments, name) for name in ("segment", "ratio", "checking_lift")}
        print(design_text(api.with_lift_table(api.load_design(arguments.into), rows, **options)), end="")
    else:
        print("\n".join(["angle,lift", *(f"{angle:.10g},{lift + 0.0:.10g}" for angle, lift in as_cycle(rows))]))
    return 0
