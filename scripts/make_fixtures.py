"""Add a saved document and design file for each example that has none in tests/fixtures. Existing ones never change."""

from __future__ import annotations

import json
import shutil
from functools import partial
from pathlib import Path

import CamWorkbench
from CamWorkbench import resources
from CamWorkbench.cli.documents import write_document
from CamWorkbench.objects.checked import SCHEMA

FOLDER = Path(__file__).parents[1] / "tests" / "fixtures" / f"schema-{SCHEMA}"
DRAWN = ("disc-rocker", "packaging")

for path in sorted(resources.EXAMPLES.rglob("*.json")):
    copy = FOLDER / path.relative_to(resources.EXAMPLES)
    if not copy.exists():
        copy.parent.mkdir(parents=True, exist_ok=True)
        data = CamWorkbench.load_design(shutil.copy(path, copy))
        if "cams" in data:
            add = partial(CamWorkbench.make_shaft, cams=data, name=path.stem)
        else:
            add = partial(CamWorkbench.make_cam, design=data, name=path.stem)
        write_document(add, copy.with_suffix(".FCStd"), CamWorkbench.make_drawing if path.stem in DRAWN else None)
        copy.with_suffix(".figures").write_text(json.dumps(CamWorkbench.analyse(data)["figures"]) + "\n")
