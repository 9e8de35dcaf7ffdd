"""What a FreeCAD is told when work is handed to it, and the script by which it does that work."""

from __future__ import annotations

import json
import os
from typing import Any

VARIABLE = "CAM_DESIGN_JOB"

# freecadcmd prints a banner and exits 0 whatever happens, so output and status come back in a file. Packages are
# loaded by their locations, because the folders round them may hold libraries built for another Python.
RUNNER = f"""
import contextlib, importlib.machinery, importlib.util, io, json, os, sys, traceback

class Lent:
    def find_spec(self, name, path=None, target=None):
        folder = job["lent"].get(name)
        return folder and importlib.machinery.PathFinder.find_spec(name, [folder])

job = json.loads(os.environ["{VARIABLE}"])
out, err, status = io.StringIO(), io.StringIO(), 2
with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
    try:
        sys.meta_path.append(Lent())  # last, so that FreeCAD's own come first
        sys.path += [job["packages"]] if "packages" in job else []  # those of the user's own home
        for name in [name for name in sys.modules if name.partition(".")[0] == "CamWorkbench"]:
            del sys.modules[name]  # a copy that is installed as an add-on
        spec = importlib.util.spec_from_file_location("CamWorkbench", job["package"])
        sys.modules["CamWorkbench"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["CamWorkbench"])
        status = getattr(importlib.import_module(job["module"]), job["function"])(job["argv"])
    except Exception as problem:
        if isinstance(problem, ImportError) and sys.version_info < (3, 10):
            print("error:", problem, file=sys.stderr)
        else:
            traceback.print_exc()
with open(job["answer"], "w") as file:
    json.dump([status, out.getvalue(), err.getvalue()], file)
os._exit(0)
"""


def current_job() -> dict[str, Any]:
    """Empty unless this FreeCAD was started for one."""
    return dict(json.loads(os.environ.get(VARIABLE, "{}")))
