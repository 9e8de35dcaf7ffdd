"""The `build` command."""

from __future__ import annotations

import argparse
import json
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from .. import api
from ..core.design.checked import DesignData
from ..core.errors import CamError, GeometryError
from ..exchange import outputs
from ..exchange.files import Job, Writer, text_writer, write_files
from .progress import show_progress

if TYPE_CHECKING:
    from ..core.cams.cam import Cam

CANNOT_WORK = 1
_OUTPUTS = {
    "step": "the solid, as STEP",
    "fcstd": "a FreeCAD document with the parametric cam",
    "dxf": "the outlines, as DXF",
    "csv": "motion, coordinates and loads, as a table",
    "points": "one curve as rows of x, y and z",
    "pdf": "the workshop drawing",
    "report": "figures and checks, as JSON",
    "html": "inputs, picture, plots and checks, as one page",
}
_REPORTS = ("report", "html")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("design", metavar="DESIGN.json")
    for name, text in _OUTPUTS.items():
        parser.add_argument(f"--{name}", metavar="F", help=text)
    parser.add_argument("--force", action="store_true", help="write geometry even if a check is in error")
    parser.add_argument("--drawing", action="store_true", help="put the drawing into the --fcstd document")
    parser.add_argument("--dxf-tolerance", type=float, default=0.005, metavar="MM", help="of the arcs (default 0.005)")
    parser.add_argument("--dxf-splines", action="store_true", help="exact splines instead of arcs")
    parser.add_argument("--dxf-cutting", action="store_true", help="only the lines to cut, one plate to a file")
    parser.add_argument("--interval", type=float, default=1.0, metavar="X", help="of --csv and --points (default 1)")
    parser.add_argument("--separator", default="comma", help="of --csv: comma, semicolon, tab or space")
    parser.add_argument("--decimal-comma", action="store_true", help="in --csv")
    parser.add_argument("--cutter-radius", type=float, metavar="MM", help="add this cutter's path to --csv")
    parser.add_argument("--curve", metavar="NAME", help="of --points (default: the first profile)")
    parser.set_defaults(run=run)


def needs_freecad(arguments: argparse.Namespace) -> bool:
    return bool(arguments.step or arguments.fcstd or arguments.pdf)


def run(arguments: argparse.Namespace) -> int:
    data = api.load_design(arguments.design)
    paths = {name: path for name in _OUTPUTS if (path := getattr(arguments, name)) is not None}
    cam = api.synthesis_of(data)
    broken, writers = cam.status == "error", _writers(cam, data, arguments)
    reports = {name: path for name, path in paths.items() if name in _REPORTS}
    wanted = reports if broken and not arguments.force else paths

    def jobs() -> Iterator[Job]:
        for name, given in wanted.items():
            show_progress(f"Making --{name} ...")
            for path, writer in _dxf_jobs(cam, arguments) if name == "dxf" else [(given, writers[name])]:
                if os.path.exists(path) and os.path.samefile(path, arguments.design):
                    raise CamError(f"--{name} would overwrite the design file.")
                yield path, writer

    with _kernel_silenced():
        try:
            written = write_files(jobs())
        except GeometryError as problem:
            if not broken:
                raise
            print(f"error: {problem}", file=sys.stderr)
            wanted = reports
            written = write_files(jobs())
    show_progress()
    for check in cam.checks:
        if check.status != "ok":
            print(f"{check.status}: {check.message}", file=sys.stderr)
    cautions = outputs.table_cautions(cam, arguments.cutter_radius) if wanted.keys() & {"csv", "points"} else []
    for caution in cautions + (cam.views.cutting_cautions() if "dxf" in wanted and arguments.dxf_cutting else []):
        print(f"warning: {caution}", file=sys.stderr)
    if wanted != paths and not arguments.force:
        print("No geometry was written; --force writes what a cutter would leave.", file=sys.stderr)
    print(_summary(cam))
    for path in written:
        print(f"Wrote {path}")
    return CANNOT_WORK if broken else 0


def _dxf_jobs(cam: Cam, given: argparse.Namespace) -> list[Job]:
    return outputs.dxf(cam, given.dxf, given.dxf_tolerance, given.dxf_splines, given.dxf_cutting)


def _writers(cam: Cam, data: DesignData, given: argparse.Namespace) -> dict[str, Writer]:
    name = Path(given.design).stem

    def step(path: Path) -> None:
        from ..exchange.step import write_step
        from ..solids.build import cam_shape

        write_step([(name, cam_shape(cam))], path)

    def fcstd(path: Path) -> None:
        from .documents import write_document

        write_document(data, cam, name, path, given.drawing)

    def pdf(path: Path) -> None:
        from ..drawing.page import add_drawing
        from ..drawing.pdf import write_pdf
        from .documents import document_with

        with document_with(data, cam, name) as obj:
            write_pdf(add_drawing(obj), path)

    return {
        "step": step,
        "fcstd": fcstd,
        "pdf": pdf,
        "csv": lambda path: outputs.table(
            cam, given.interval, given.separator, given.decimal_comma, given.cutter_radius
        )(path),
        "points": lambda path: outputs.points(cam, given.interval, given.curve)(path),
        "html": lambda path: outputs.html(cam, name)(path),
        "report": text_writer(json.dumps(cam.report(), indent=2) + "\n"),
    }


def _summary(cam: Cam) -> str:
    from ..core.checks.results import quantity

    angle = cam.figures.get("max_pressure_angle")
    parts = [] if angle is None else [f"peak pressure angle {quantity(angle, 'deg')}"]
    if cam.sized_by:
        size = cam.figures.get("base_radius") or cam.figures["radius"]
        parts.insert(0, f"radius {size:g} mm, set by {cam.sized_by}")
    passed = sum(check.status == "ok" for check in cam.checks)
    return "; ".join([f"{passed} of {len(cam.checks)} checks pass", *parts]) + "."


@contextmanager
def _kernel_silenced() -> Iterator[None]:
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
