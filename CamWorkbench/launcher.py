"""Find an installed FreeCAD, and hand the command over to its Python when this one cannot import it."""

from __future__ import annotations

import glob
import importlib
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from .core.errors import CamError

SETTING = "CAM_DESIGN_FREECAD"
TIME_LIMIT = 600  # seconds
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
            del sys.modules[name]  # a copy that is installed as an add-on
        spec = importlib.util.spec_from_file_location("CamWorkbench", job["package"])
        sys.modules["CamWorkbench"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["CamWorkbench"])
        status = getattr(importlib.import_module(job["module"]), job["function"])(job["argv"])
    except Exception:
        traceback.print_exc()
with open(job["answer"], "w") as file:
    json.dump([status, out.getvalue(), err.getvalue()], file)
os._exit(0)
"""


# The Start page of 0.20 cannot run off screen or as root, and the first-start dialogs would wait for a click.
# The notification area of 1.0 deadlocks off screen.
WINDOW_SETTINGS = """<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General">
<FCText Name="AutoloadModule">PartWorkbench</FCText><FCBool Name="ShowSplasher" Value="0"/>
</FCParamGroup>
<FCParamGroup Name="View"><FCBool Name="UseNavigationAnimations" Value="0"/></FCParamGroup>
<FCParamGroup Name="NotificationArea"><FCBool Name="NotificationAreaEnabled" Value="0"/></FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start">
<FCBool Name="ShowOnStartup" Value="0"/><FCBool Name="FirstStart2024" Value="0"/>
</FCParamGroup></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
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
    own = sys.modules.get("FreeCAD")
    if own and (beside := shutil.which("FreeCADCmd", path=str(Path(own.getHomePath(), "bin")))):
        return beside
    installed = [path for place in _PLACES for path in sorted(glob.glob(os.path.expandvars(place)), reverse=True)]
    return next(filter(None, [*map(shutil.which, _NAMES), *installed]), None)


def _windowed(program: str) -> str:
    """FreeCAD's other program, whose name lacks the "cmd"."""
    path = Path(program)
    found = shutil.which(str(path.with_name(re.sub(r"(?i)\.?cmd", "", path.name))))
    if not found:
        raise CamError(f"A drawing is painted by FreeCAD's main program, which is not beside {program}.")
    return found


def call_in_freecad(module: str, function: str, argv: list[str], window: bool = False) -> tuple[int, str, str]:
    """Call a function of this package in a new FreeCAD, with its GUI if need be: status, output and errors."""
    program = find_freecad()
    if program is None:
        raise CamError(
            f"FreeCAD was not found. Install it, or set {SETTING} to its command-line program "
            "(freecadcmd, or FreeCADCmd.exe in FreeCAD's bin folder)."
        )
    with tempfile.TemporaryDirectory() as folder:
        script, answer, settings = (Path(folder, name) for name in ("cam_design_job.py", "answer.json", "user.cfg"))
        script.write_text(_RUNNER)
        package = str(Path(__file__).with_name("__init__.py"))
        job = {"module": module, "function": function, "argv": argv, "answer": str(answer), "package": package}
        foreign = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV")
        environment = {key: value for key, value in os.environ.items() if key not in foreign} | {_JOB: json.dumps(job)}
        # An embedded Python looks for its library beside the first python3 on the PATH, which may be another's.
        environment["PATH"] = os.pathsep.join([str(Path(program).parent), environment.get("PATH", "")])
        command = [program]
        if window:  # with a home of its own, so that no dialog about recovery or migration waits for a click
            settings.write_text(WINDOW_SETTINGS)
            command = [_windowed(program), "-u", str(settings)]
            environment |= {"FREECAD_USER_HOME": folder, "XDG_RUNTIME_DIR": folder}
            environment |= {"QT_QPA_PLATFORM": "offscreen"} if sys.platform == "linux" else {}
        try:
            run = subprocess.run(
                [*command, str(script)],
                env=environment,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=TIME_LIMIT,
            )
        except subprocess.TimeoutExpired:
            raise CamError(f"{command[0]} did not finish within {TIME_LIMIT} seconds.") from None
        if not answer.exists():
            said = (run.stderr or run.stdout).decode(errors="replace").strip()[-300:]
            raise CamError(f"{command[0]} stopped without finishing. {said}")
        status, out, err = json.loads(answer.read_text())
    return int(status), out, err
