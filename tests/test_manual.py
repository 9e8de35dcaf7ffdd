import json
import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest
from designs import EXAMPLES, ROOT, example
from exchange.test_lift_tables import text

import CamWorkbench
from CamWorkbench.cli.main import main
from CamWorkbench.core.advice.remedies import REMEDIES
from CamWorkbench.core.design.laws import MOVING_LAWS

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.S)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if re.search("```(py|json|sh)", page.read_text())], ids=lambda page: page.name
)
def test_the_examples_on_a_page_run(page, tmp_path, monkeypatch, document):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "examples", "examples")
    (tmp_path / "lobe.csv").write_text(text())
    CamWorkbench.export_dxf(example("disc-roller"), "outline.dxf")
    CamWorkbench.export_points(example("disc-roller"), "points.csv")
    for block in blocks(page, "json"):
        if '"format"' in block:
            assert CamWorkbench.analyse(json.loads(block))["status"] == "ok"
    (tmp_path / "page.py").write_text("\n".join(blocks(page, "python")))
    runpy.run_path("page.py")
    for line in "".join(blocks(page, "sh")).replace("\\\n", " ").splitlines():
        if "-m CamWorkbench" in line:
            assert main(shlex.split(line.partition("-m CamWorkbench")[2].partition(">")[0], comments=True)) == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_generated_files_are_current():
    reference = runpy.run_path(str(ROOT / "scripts/update_reference.py"))
    assert reference["PAGE"].read_text(encoding="utf-8") == reference["page"]()
    translations = runpy.run_path(str(ROOT / "scripts/update_translations.py"))
    assert [
        path for path, content in translations["files"]().items() if path.read_text(encoding="utf-8") != content
    ] == []
    for path, content in runpy.run_path(str(ROOT / "scripts/update_templates.py"))["templates"]().items():
        assert Path(path).read_text(encoding="utf-8") == content


def test_every_function_law_and_check_is_described():
    raised = {check["id"] for name in EXAMPLES for check in CamWorkbench.analyse(example(name))["checks"]}
    assert raised <= set(REMEDIES)
    for name, words in (("python-api", CamWorkbench.__all__), ("motion-laws", MOVING_LAWS), ("warnings", REMEDIES)):
        page = (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8")
        assert [word for word in words if f"`{word}" not in page] == []
