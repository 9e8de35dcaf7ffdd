"""Add a saved document and design file for each example that has none in tests/fixtures. Existing ones never change."""

from __future__ import annotations

import json
import shutil
from pathlib import Path

import CamWorkbench
from CamWorkbench import resources
from CamWorkbench.api import synthesis_of
from CamWorkbench.cli.documents import write_document
from CamWorkbench.objects.cam import SCHEMA

FOLDER = Path(__file__).parents[1] / "tests" / "fixtures" / f"schema-{SCHEMA}"

FOLDER.mkdir(parents=True, exist_ok=True)
for path in sorted(resources.EXAMPLES.glob("*.json")):
    if not (FOLDER / path.name).exists():
        data = CamWorkbench.load_design(shutil.copy(path, FOLDER))
        write_document(
            data, synthesis_of(data), path.stem, FOLDER / f"{path.stem}.FCStd", drawing=path.stem == "disc-rocker"
        )
        (FOLDER / f"{path.stem}.figures").write_text(json.dumps(CamWorkbench.analyse(data)["figures"]) + "\n")
