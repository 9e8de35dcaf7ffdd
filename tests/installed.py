"""Run code in a new FreeCAD that has its own home, as a user's has."""

import json
import os
import subprocess

from designs import ROOT


def clean_environment(**settings):
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "FREECAD"))}
    return kept | {"PATH": "/usr/bin:/bin", "PYTHONDONTWRITEBYTECODE": "1"} | settings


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
