"""The `build` command."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from .. import api
from ..core.design.units import SYSTEMS, written_in
from ..core.errors import CamError, GeometryError
from ..exchange.files import Job, write_files
from .progress import show_progress
from .subjects import OneCam, WholeShaft

CANNOT_WORK = 1
_OUTPUTS = {
    "step": "the solid, as STEP",
    "turret": "an indexer's turret, as STEP",
    "fcstd": "a FreeCAD document with the parametric cam",
    "dxf": "the outlines, as DXF",
    "csv": "motion, coordinates and loads, as a table",
    "points": "one curve as rows of x, y and z",
    "gcode": "a four-axis program for a barrel or end cam",
    "knots": "the motion for a servo axis, as CSV",
    "pdf": "the workshop drawing",
    "report": "figures and checks, as JSON",
    "html": "inputs, picture, plots and checks, as one page",
    "chart": "a shaft's timing chart, as PNG",
}
_REPORTS = ("report", "html", "chart", "knots")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("design", metavar="DESIGN.json")
    for name, text in _OUTPUTS.items():
        parser.add_argument(f"--{name}", metavar="F", help=text)
    parser.add_argument("--units", choices=SYSTEMS, default="mm", help="of what is written; options stay in mm")
    parser.add_argument("--force", action="store_true", help="write geometry even if a check is in error")
    parser.add_argument("--drawing", action="store_true", help="put the drawing into the --fcstd document")
    parser.add_argument("--template", metavar="SVG", help="a TechDraw template of your own, for a cam's drawing")
    parser.add_argument("--dxf-tolerance", type=float, default=0.005, metavar="MM", help="of the arcs (default 0.005)")
    parser.add_argument("--dxf-splines", action="store_true", help="exact splines instead of arcs")
    parser.add_argument("--dxf-cutting", action="store_true", help="only the lines to cut, one plate to a file")
    parser.add_argument("--interval", type=float, default=1.0, metavar="X", help="of --csv and --points (default 1)")
    parser.add_argument("--separator", default="comma", help="of --csv: comma, semicolon, tab or space")
    parser.add_argument("--decimal-comma", action="store_true", help="in --csv")
    parser.add_argument("--in-time", action="store_true", help="in --csv and --chart: by time, at the given speed")
    parser.add_argument("--cutter-radius", type=float, metavar="MM", help="of --gcode; adds its path to --csv")
    parser.add_argument("--chord", type=float, default=0.005, metavar="MM", help="tolerance of --gcode (default 0.005)")
    parser.add_argument("--step-down", type=float, metavar="MM", help="of --gcode (default: half the cutter's radius)")
    parser.add_argument("--feed", type=float, default=200.0, metavar="MM/MIN", help="of --gcode (default 200)")
    parser.add_argument("--spindle", type=float, default=2000.0, metavar="RPM", help="of --gcode (default 2000)")
    parser.add_argument("--knot-tolerance", type=float, default=0.001, metavar="X", help="of the lift (default 0.001)")
    parser.add_argument("--curve", metavar="NAME", help="of --points (default: the first profile)")
    parser.set_defaults(run=run)


def needs_freecad(arguments: argparse.Namespace) -> bool:
    return bool(arguments.step or arguments.turret or arguments.fcstd or arguments.pdf)


def run(arguments: argparse.Namespace) -> int:
    with written_in(arguments.units):
        return _build(arguments)


def _build(arguments: argparse.Namespace) -> int:
    data = api.load_design(arguments.design)
    paths = {name: path for name in _OUTPUTS if (path := getattr(arguments, name)) is not None}
    subject = WholeShaft(data, arguments) if api.is_a_shaft(data) else OneCam(data, arguments)
    for name in paths.keys() - subject.files.keys():
        raise CamError(f"--{name} is for the design of {'one cam' if api.is_a_shaft(data) else 'a shaft'}.")
    broken, reports = subject.status == "error", {name: path for name, path in paths.items() if name in _REPORTS}
    wanted = reports if broken and not arguments.force else paths

    def jobs() -> Iterator[Job]:
        for name, given in wanted.items():
            show_progress(f"Making --{name} ...")
            for path, writer in subject.files[name](given):
                if os.path.exists(path) and os.path.samefile(path, arguments.design):
                    raise CamError(f"--{name} would overwrite the design file.")
                yield path, writer

    with kernel_silenced():
        try:
            written = write_files(jobs())
        except GeometryError as problem:
            if not broken:
                raise
            print(f"error: {problem}", file=sys.stderr)
            wanted = reports
            written = write_files(jobs())
    show_progress()
    for line in subject.findings(wanted):
        print(line, file=sys.stderr)
    if wanted != paths and not arguments.force:
        print("No geometry was written; --force writes what a cutter would leave.", file=sys.stderr)
    print(subject.summary())
    for path in written:
        print(f"Wrote {path}")
    return CANNOT_WORK if broken else 0


@contextmanager
def kernel_silenced() -> Iterator[None]:
    """OpenCASCADE writes its transfer statistics straight to the standard output."""
    sys.stdout.flush()
    saved = os.dup(1)
    with open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), 1)
    try:
        yield
    finally:
        os.dup2(saved, 1)
        os.close(saved)
