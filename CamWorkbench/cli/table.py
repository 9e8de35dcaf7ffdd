"""The `table` command."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable

from .. import api
from ..core.design.traits import leading_values, unit_of
from ..core.errors import CamError
from ..exchange.design_file import design_text
from ..exchange.lift_tables.containers import table_text
from ..exchange.lift_tables.reader import read_table
from ..exchange.lift_tables.titles import ANGLES, UNITS
from ..requirements import require


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--angle", choices=list(ANGLES), help="default: what the column's title says, else cam")
    parser.add_argument("--unit", choices=list(UNITS), help="default: what the column's title says, else mm")
    parser.add_argument("--column", type=int, metavar="N", help="of the lift, counting from 1")
    parser.add_argument("--angle-column", type=int, metavar="N", help="of the angle, counting from 1")
    parser.add_argument("--scale", type=float, metavar="X", help="of the lift: how many --unit one of the column is")
    parser.add_argument(
        "--angle-scale", type=float, metavar="X", help="cam degrees in one unit, or between two readings"
    )
    parser.add_argument("--sheet", metavar="NAME", help="of a workbook")
    parser.add_argument("--into", metavar="DESIGN.json", help="print this design with the table as its motion")
    parser.add_argument("--segment", type=int, metavar="N", help="with --into: replace only this segment")
    parser.add_argument("--ratio", type=float, default=1.0, help="with --into: table lift over follower lift")
    parser.add_argument("--checking-lift", type=float, default=1.0, metavar="MM", help="with --into: for the timing")
    parser.add_argument("--probe", type=_probe, metavar="flat|knife|MM", help="with --into: what measured the lifts")
    parser.set_defaults(run=run)


def _probe(text: str) -> str | float:
    try:
        return float(text)
    except ValueError:
        return text


def tell(notes: Iterable[str]) -> None:
    for note in notes:
        print(f"note: {note}", file=sys.stderr)


def run(arguments: argparse.Namespace) -> int:
    require()
    from ..core.motion.lift_tables import as_cycle, closing_notes
    from ..core.reverse.probes import with_rows

    data = api.load_design(arguments.into) if arguments.into else None
    if data and api.is_a_shaft(data):
        raise CamError("--into needs the design of one cam.")
    given = {
        key: getattr(arguments, key) for key in ("angle", "unit", "column", "angle_column", "scale", "angle_scale")
    }
    travel = bool(data and unit_of("span", leading_values(data)) == "mm")
    rows = read_table(table_text(arguments.file, arguments.sheet), travel=travel, **given)
    if data:
        data, notes = with_rows(
            data, rows, arguments.segment, arguments.probe, ratio=arguments.ratio, checking_lift=arguments.checking_lift
        )
        text = design_text(data)
    else:
        text = "".join(["angle,lift\n", *(f"{angle:.10g},{lift + 0.0:.10g}\n" for angle, lift in as_cycle(rows))])
        notes = closing_notes(rows, mirrors=False)
    tell([*rows.notes, *notes])
    if rows.assumed:
        print(f"warning: {rows.assumed} Settle it with --{rows.settled_by.replace('_', '-')}.", file=sys.stderr)
    print(text, end="")
    return 0
