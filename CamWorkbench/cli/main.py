"""Arguments and exit codes of the command line."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Sequence
from functools import partial

from .. import __version__, api
from ..core.design.checked import DesignData
from ..core.errors import CamError
from ..core.language import languages
from ..exchange.design_file import design_text
from ..exchange.files import is_step
from ..host import launcher
from . import build, dynamics, measuring, table
from .progress import show_progress

BAD_INPUT = 2


def _bound(text: str) -> tuple[str, tuple[float, float]]:
    try:
        name, _, pair = text.partition("=")
        low, high = map(float, pair.split(":"))
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not of the form KEY=LOW:HIGH") from None
    return name, (low, high)


def _emit(design: DesignData, path: str | None) -> int:
    if path:
        api.save_design(design, path)
    else:
        print(design_text(design), end="")
    return 0


def _optimise(arguments: argparse.Namespace) -> int:
    def progress(share: float) -> None:
        show_progress(f"Searching: {share:.0%}")

    best = api.optimise(api.load_design(arguments.design), dict(arguments.bound), progress=progress)
    show_progress()
    return _emit(best, arguments.out)


def _spring(arguments: argparse.Namespace) -> int:
    return _emit(api.size_spring(api.load_design(arguments.design), arguments.margin), arguments.out)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m CamWorkbench", description="Exact mechanical cams.")
    parser.add_argument("--version", action="version", version=f"Cam Design {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    build.add_arguments(commands.add_parser("build", help="check a design and write its files", allow_abbrev=False))
    table.add_arguments(commands.add_parser("table", help="read a lift table", allow_abbrev=False))

    for group in (measuring, dynamics):
        group.add_commands(partial(commands.add_parser, allow_abbrev=False))
    optimise = commands.add_parser("optimise", help="find the best free geometry", allow_abbrev=False)
    optimise.add_argument("--bound", type=_bound, action="append", default=[], metavar="KEY=LOW:HIGH")
    optimise.set_defaults(run=_optimise)
    spring = commands.add_parser("spring", help="size the return spring", allow_abbrev=False)
    spring.add_argument("--margin", type=float, default=0.3, help="share by which it exceeds the pull (default 0.3)")
    spring.set_defaults(run=_spring)
    for command in (optimise, spring):
        command.add_argument("design", metavar="DESIGN.json")
        command.add_argument("--out", metavar="F", help="write the new design here instead of printing it")
    for command in commands.choices.values():
        command.add_argument("--language", choices=languages(), default="en", help="of checks, errors and documents")
    return parser


def _needs_freecad(arguments: argparse.Namespace) -> bool:
    if arguments.command == "reverse":
        return is_step(arguments.outline)
    return arguments.command == "build" and build.needs_freecad(arguments)


def main(argv: Sequence[str] | None = None) -> int:
    """0: done. 1: the cam cannot produce the motion. 2: bad input, and nothing was written."""
    argv = sys.argv[1:] if argv is None else list(argv)
    arguments = _parser().parse_args(argv)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")  # labels have degree signs
    try:
        if not launcher.can_run_here(needs_freecad=_needs_freecad(arguments)):
            show_progress("Running in FreeCAD ...")
            status, out, err = launcher.call_in_freecad(__name__, "main", argv)
            show_progress()
            print(out, end="")
            print(err, end="", file=sys.stderr)
            return status
        with api.in_language(arguments.language):
            return int(arguments.run(arguments))
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except CamError as problem:
        show_progress()
        print(f"error: {problem}", file=sys.stderr)
        return BAD_INPUT
