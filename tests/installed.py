"""Run code in a new FreeCAD that has its own home, as a user's has."""

import json
import os
import subprocess
import sys
from pathlib import Path

from designs import ROOT


def clean_environment(**settings):
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "FREECAD"))}
    return kept | {"PATH": "/usr/bin:/bin", "PYTHONDONTWRITEBYTECODE": "1"} | settings


def lacking(home, *packages):
    """Give whoever has this home a Python without these packages, as the official builds of FreeCAD are."""
    system, view = Path("/usr/lib/python3/dist-packages"), home / "packages"
    view.mkdir()
    for entry in system.iterdir():
        if entry.name.lower().partition("-")[0] not in map(str.lower, packages):
            (view / entry.name).symlink_to(entry)
    site = home / ".local/lib/python{}.{}/site-packages".format(*sys.version_info)
    site.mkdir(parents=True)
    swap = f"import sys\nsys.path[:] = [{str(view)!r} if p == {str(system)!r} else p for p in sys.path]\n"
    (site / "usercustomize.py").write_text(swap)


def in_fresh_freecad(code, home, *arguments, add_on=ROOT):
    """The code finds App, its `arguments`, and a list `answer` to fill, which is returned."""
    (home / "Mod").mkdir(parents=True, exist_ok=True)
    if add_on:
        (home / "Mod" / "CamDesign").symlink_to(add_on)
    head = f"import json, sys\nimport FreeCAD as App\narguments, answer = {[str(a) for a in arguments]!r}, []\n"
    (home / "job.py").write_text(f"{head}{code}\nwith open('answer.json', 'w') as file:\n    json.dump(answer, file)\n")
    environment = clean_environment(FREECAD_USER_HOME=str(home), HOME=str(home))
    run = subprocess.run(
        ["freecadcmd", "job.py"],
        cwd=home,
        env=environment,
        capture_output=True,
        text=True,
        timeout=300,
        stdin=subprocess.DEVNULL,
    )
    assert (home / "answer.json").exists(), run.stdout[-1000:] + run.stderr[-2000:]
    return json.loads((home / "answer.json").read_text())
