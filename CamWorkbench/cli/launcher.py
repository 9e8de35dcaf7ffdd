"""Find an installed FreeCAD, and hand the command over to its Python when this one cannot import it."""

from __future__ import annotations

import glob
import importlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from ..core.errors import CamError

SETTING = "CAM_DESIGN_FREECAD"
_JOB = "CAM_DESIGN_JOB"
_NAMES = ("freecadcmd", "FreeCADCmd", "freecad.cmd")
_PLACES = (
    "/Applications/FreeCAD*.app/Contents/Resources/bin/[Ff]ree[Cc][Aa][Dd][Cc]md",
    "/Applications/FreeCAD*.app/Contents/MacOS/FreeCADCmd",
    r"%ProgramFiles%\FreeCAD*\bin\FreeCADCmd.exe",
    r"%LocalAppData%\Programs\FreeCAD*\bin\FreeCADCmd.exe",
)
# freecadcmd prints a banner and exits 0 whatever happens, so output and status come back in a file. The package is
# loaded by its location, because the folder round it may hold libraries built for another Python.
_RUNNER = f"""
import contextlib, importlib.util, io, json, os, sys, traceback
job = json.loads(os.environ["{_JOB}"])
out, err, status = io.StringIO(), io.StringIO(), 2
with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
    try:
        for name in [name for name in sys.modules if name.partition(".")[0] == "CamWorkbench"]:
            del sys.modules[name]
        spec = importlib.util.spec_from_file_location("CamWorkbench", job["package"])
        sys.modules["CamWorkbench"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["CamWorkbench"])
        status = importlib.import_module("CamWorkbench.cli.main").main(job["argv"])
    except Exception:
        traceback.print_exc()
with open(job["answer"], "w") as file:
    json.dump([status, out.getvalue(), err.getvalue()], file)
"""


def can_run_here(needs_freecad: bool) -> bool:
    if _JOB in os.environ:
        return True
    if not all(find_spec(name) for name in ("numpy", "scipy")):
        return find_freecad() is None  # with nowhere to go, let the missing library be reported
    if needs_freecad:
        try:
            importlib.import_module("FreeCAD")
        except ImportError:
            return False
    return True


def find_freecad() -> str | None:
    """FreeCAD's command-line program."""
    chosen = os.environ.get(SETTING)
    if chosen:
        found = shutil.which(chosen)
        if not found:
            raise CamError(f"{SETTING} is {chosen!r}, which is not a program. It should name FreeCAD's freecadcmd.")
        return found
    installed = [path for place in _PLACES for path in sorted(glob.glob(os.path.expandvars(place)), reverse=True)]
    return next(filter(None, [*map(shutil.which, _NAMES), *installed]), None)


def run_in_freecad(argv: list[str]) -> int:
    program = find_freecad()
    if program is None:
        raise CamError(
            f"FreeCAD was not found. Install it, or set {SETTING} to its command-line program "
            "(freecadcmd, or FreeCADCmd.exe in FreeCAD's bin folder)."
        )
    with tempfile.TemporaryDirectory() as folder:
        script, answer = Path(folder, "cam_design_job.py"), Path(folder, "answer.json")
        script.write_text(_RUNNER)
        job = {"argv": argv, "answer": str(answer), "package": str(Path(__file__).parents[1] / "__init__.py")}
        environment = {
            key: value for key, value in os.environ.items() if key not in ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV")
        }
        # An embedded Python looks for its library beside the first python3 on the PATH, which may be another's.
        environment["PATH"] = os.pathsep.join([str(Path(program).parent), environment.get("PATH", "")])
        run = subprocess.run(
            [program, str(script)],
            env=environment | {_JOB: json.dumps(job)},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            check=False,
        )
        if not answer.exists():
            said = (run.stderr or run.stdout).decode(errors="replace").strip()[-300:]
            raise CamError(f"{program} stopped without finishing. {said}")
        status, out, err = json.loads(answer.read_text())
    print(out, end="")
    print(err, end="", file=sys.stderr)
    return int(status)
