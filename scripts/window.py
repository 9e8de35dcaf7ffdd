"""Run a script in a real FreeCAD window on a virtual screen, with this checkout installed as an add-on.

    scripts/python scripts/window.py SCRIPT.py [ARGUMENT ...]

The script's exit status is carried out, which FreeCAD does not do by itself.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from CamWorkbench.host.launcher import WINDOW_SETTINGS

ROOT = Path(__file__).resolve().parents[1]
SCREEN = "1366x768x24"

_BOOT = """
import faulthandler, json, os, runpy, sys, traceback
from PySide import QtCore

def start():
    job = json.loads(os.environ["CAM_DESIGN_WINDOW"])
    sys.argv, status = job["argv"], 1
    sys.path[:0] = [os.path.dirname(sys.argv[0]), *job["paths"]]
    faulthandler.enable(open(2, "w", closefd=False))
    try:
        runpy.run_path(sys.argv[0])  # not as __main__, where FreeCAD keeps App and Gui
        status = 0
    except SystemExit as stop:
        status = int(stop.code or 0)
    except BaseException:
        traceback.print_exc(file=sys.__stderr__)
    with open(job["status"], "w") as file:
        file.write(str(status))
    sys.__stdout__.flush()
    sys.__stderr__.flush()
    os._exit(0)

QtCore.QTimer.singleShot(300, start)
"""


def run_in_window(argv: Sequence[str], installed: bool = True, timeout: float = 3000) -> int:
    with tempfile.TemporaryDirectory() as name:
        home = Path(name)
        (home / "Mod").mkdir()
        if installed:
            (home / "Mod" / "CamDesign").symlink_to(ROOT)
        (home / "user.cfg").write_text(WINDOW_SETTINGS)
        (home / "boot.py").write_text(_BOOT)
        job = {
            "argv": [str(Path(argv[0]).resolve()), *argv[1:]],
            "paths": [str(ROOT / "tests"), str(ROOT / "tests" / "gui")],
            "status": str(home / "status"),
        }
        settings = {"FREECAD_USER_HOME": name, "XDG_RUNTIME_DIR": name, "CAM_DESIGN_WINDOW": json.dumps(job)}
        environment = {"PATH": "/usr/bin:/bin", "HOME": name, "LANG": "C.UTF-8", "PYTHONDONTWRITEBYTECODE": "1"}
        passed = {key: value for key, value in os.environ.items() if key.startswith("OPENBLAS")}
        command = ["freecad", "-u", str(home / "user.cfg"), str(home / "boot.py")]
        subprocess.run(
            ["xvfb-run", "-a", "-s", f"-screen 0 {SCREEN}", "timeout", str(timeout), *command],
            env=environment | settings | passed,
            cwd=home,
            check=False,
        )
        return int((home / "status").read_text()) if (home / "status").exists() else 1


if __name__ == "__main__":
    sys.exit(run_in_window(sys.argv[1:]))
