"""Hand a command over to an installed FreeCAD's Python when this one cannot import it."""

from __future__ import annotations

import importlib
import json
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

from ..core.errors import CamError
from ..core.language import tr
from .job import RUNNER, VARIABLE, current_job
from .packages import folder as package_folder
from .processes import run
from .programs import SETTING, Program, find_freecad

TIME_LIMIT = 600  # seconds
# ezdxf, openpyxl and what they import besides numpy. They need no compiled code, so they serve in another Python too.
_LENDABLE = {"ezdxf": ("fontTools", "pyparsing", "typing_extensions"), "openpyxl": ("et_xmlfile",)}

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
    if current_job():
        return True
    if not all(find_spec(name) for name in ("numpy", "scipy")):
        return find_freecad() is None  # with nowhere to go, let the missing library be reported
    if needs_freecad:
        try:
            importlib.import_module("FreeCAD")
        except ImportError:
            return False
    return True


def _program() -> Program:
    program = find_freecad()
    if program is None:
        raise CamError(
            tr(
                "FreeCAD was not found. Install it, or set {setting} to its AppImage or its command-line program "
                "(freecadcmd, or FreeCADCmd.exe in FreeCAD's bin folder).",
                setting=SETTING,
            )
        )
    return program


@contextmanager
def shared_folder() -> Iterator[Path]:
    """A temporary folder that the installed FreeCAD can see."""
    parent = _program().shared_folder
    if parent:
        parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=parent) as name:
        yield Path(name)


def _lent(copy_into: Path | None) -> dict[str, str]:
    """By name, the folder that holds this package and each of this Python's lendable ones, or a copy of it."""
    sources = {"CamWorkbench": Path(__file__).parents[1]}
    for name in (name for own, needed in _LENDABLE.items() if find_spec(own) for name in (own, *needed)):
        if (spec := find_spec(name)) and spec.origin:
            sources[name] = Path(spec.origin).parent if spec.submodule_search_locations else Path(spec.origin)
    if copy_into:
        for source in sources.values():
            copy = shutil.copytree if source.is_dir() else shutil.copy
            copy(source, copy_into / source.name)
    return {name: str(copy_into or source.parent) for name, source in sources.items()}


def call_in_freecad(module: str, function: str, argv: list[str], window: bool = False) -> tuple[int, str, str]:
    """Call a function of this package in a new FreeCAD, with its GUI if need be: status, output and errors."""
    program = _program()
    with shared_folder() as folder:
        script, answer, settings = (folder / name for name in ("cam_design_job.py", "answer.json", "user.cfg"))
        script.write_text(RUNNER)
        lent = _lent(program.shared_folder and folder)
        job = {"module": module, "function": function, "argv": argv, "answer": str(answer), "lent": lent}
        job["package"] = str(Path(lent["CamWorkbench"], "CamWorkbench", "__init__.py"))
        job["python"] = sys.executable if Path(sys.executable).name.lower().startswith("python") else ""
        foreign = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV")
        environment = {key: value for key, value in os.environ.items() if key not in foreign}
        environment[VARIABLE] = json.dumps(job)
        # An embedded Python looks for its library beside the first python3 on the PATH, which may be another's.
        environment["PATH"] = os.pathsep.join([str(program.path.parent), environment.get("PATH", "")])
        command = program.command(window)
        if window:  # with a home of its own, so that no dialog about recovery or migration waits for a click
            settings.write_text(WINDOW_SETTINGS)
            command += ["-u", str(settings)]
            if packages := package_folder():
                environment[VARIABLE] = json.dumps(job | {"packages": str(packages)})
            environment |= {"FREECAD_USER_HOME": str(folder), "XDG_RUNTIME_DIR": str(folder)}
            environment |= {"QT_QPA_PLATFORM": "offscreen"} if sys.platform == "linux" else {}
        said = run([*command, str(script)], environment, TIME_LIMIT)[1][-300:]
        if not answer.exists():
            raise CamError(tr("{command} stopped without finishing. {said}", command=command[0], said=said))
        status, out, err = json.loads(answer.read_text())
    return int(status), out, err
