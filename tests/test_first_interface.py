"""Programs that were written against commit 5fd3744. The fixture holds its names, and the examples of its manual."""

import inspect
import json
import runpy
import shlex
import shutil

import pytest
from designs import ROOT, example
from exchange.test_lift_tables import text

import CamWorkbench
from CamWorkbench.cli.main import main

FIRST = json.loads((ROOT / "tests" / "fixtures" / "interface-1.json").read_text())


@pytest.mark.parametrize("name", FIRST["functions"])
def test_a_function_takes_what_it_took(name):
    now, then = inspect.signature(getattr(CamWorkbench, name)), FIRST["functions"][name]
    placed, kept = [key for key, kind, _ in then if kind != "KEYWORD_ONLY"], now.parameters
    assert list(kept)[: len(placed)] == placed
    now.bind(**{key: None for key, *_ in then})
    now.bind(**{key: None for key, _, default in then if not default})
    assert [key for key, _, default in then if default and key in kept and repr(kept[key].default) != default] == []


def test_names_flags_and_properties_are_still_there(document, capsys):
    assert set(FIRST["names"]) <= set(CamWorkbench.__all__)
    assert set(FIRST["properties"]) <= set(CamWorkbench.make_cam(document, example("disc-roller")).PropertiesList)
    for command, flags in FIRST["flags"].items():
        with pytest.raises(SystemExit):
            main([command, "--help"])
        assert set(flags) <= set(capsys.readouterr().out.replace(",", " ").split())


def test_its_scripts_and_commands_run(tmp_path, monkeypatch, document):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "tests" / "fixtures" / "schema-1", "examples", ignore=shutil.ignore_patterns("*.FCStd"))
    (tmp_path / "lobe.csv").write_text(text())
    (tmp_path / "script.py").write_text("\n".join(FIRST["scripts"]))
    runpy.run_path("script.py")
    assert (tmp_path / "lifter.step").stat().st_size > 10_000
    assert [main(shlex.split(line)) for line in FIRST["commands"]] == [0] * len(FIRST["commands"])
