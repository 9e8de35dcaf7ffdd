"""Each way of installing, outside the checkout and through to a STEP file."""

import shutil
import subprocess
import sys
from xml.etree import ElementTree

import FreeCAD as App
import Part
import pytest
from designs import ROOT, example
from installed import clean_environment, in_fresh_freecad
from measuring import worst_gap

import CamWorkbench


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, env=clean_environment(), capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stderr[-2000:]
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree, committed afresh."""
    folder = tmp_path_factory.mktemp("repository") / "source"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".git", "out", "__pycache__", ".*_cache", ".venv"))
    run("git", "init", "-q", cwd=folder)
    run("git", "add", "-A", cwd=folder)
    run("git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Test", cwd=folder)
    return folder


def test_a_clone_in_the_mod_folder(repository, tmp_path):
    run("git", "clone", "-q", repository, "Mod/CamDesign", cwd=tmp_path)
    code = """
answer += sorted({"numpy", "scipy", "matplotlib"} & set(sys.modules))
import CamWorkbench as cams
answer.append(cams.__file__.startswith(App.getUserAppDataDir()))
cams.export_step(cams.make_cam(App.newDocument(), cams.load_design(arguments[0])), "cam.step")
"""
    assert in_fresh_freecad(code, tmp_path, "Mod/CamDesign/examples/disc-roller.json", add_on=None) == [True]
    assert worst_gap(example("disc-roller"), Part.read(str(tmp_path / "cam.step"))) < 0.001


@pytest.mark.parametrize("way", ["wheel", "git URL"])
def test_pip(way, repository, tmp_path):
    """Into an environment that has neither FreeCAD nor numpy, so the command line must find FreeCAD by itself."""
    run(sys.executable, "-m", "venv", "venv", cwd=tmp_path)
    python, source = str(tmp_path / "venv/bin/python"), f"git+{repository.as_uri()}"
    if way == "wheel":
        run(python, "-m", "pip", "wheel", "-q", "--no-deps", repository, cwd=tmp_path)
        (source,) = tmp_path.glob("*.whl")
    run(python, "-m", "pip", "install", "-q", "--no-deps", source, cwd=tmp_path)
    code = "from CamWorkbench import resources as r; print(r.example('disc-roller'), open(r.icon('disc')).read(4))"
    design, icon = run(python, "-c", code, cwd=tmp_path).split()
    assert icon == "<svg"
    assert design.startswith(str(tmp_path))
    run(python, "-m", "CamWorkbench", "build", design, "--step", "cam.step", cwd=tmp_path)
    assert worst_gap(example("disc-roller"), Part.read(str(tmp_path / "cam.step"))) < 0.001


def test_the_manifest_is_one_that_freecad_reads():
    manifest = App.Metadata(str(ROOT / "package.xml"))
    assert (manifest.Name, manifest.Version) == ("Cam Design", CamWorkbench.__version__)
    xml = ElementTree.parse(ROOT / "package.xml")
    needed = {node.text for node in xml.findall(".//{*}depend") if not node.get("optional")}
    assert (needed, xml.findtext("{*}pythonmin")) == ({"numpy", "scipy", "matplotlib", "ezdxf"}, "3.10")
    assert manifest.License[0]["name"] == "LGPL-2.1-or-later"
    assert manifest.Content["workbench"][0].Classname == "CamDesignWorkbench"
    assert all(
        ElementTree.parse(path).getroot().tag.endswith("svg") for path in [ROOT / manifest.Icon, *ROOT.glob("icons/*")]
    )


def test_start_up_is_light_and_a_missing_scipy_is_explained(tmp_path):
    script = tmp_path / "without_scipy.py"
    script.write_text("""
import sys
import FreeCADGui as Gui
sys.modules["scipy"] = None
before = set(sys.modules)
import driving
driving.prepare()
assert not {"numpy", "matplotlib"} & set(sys.modules) - before
assert not [name for name in sys.modules if name in ("CamWorkbench.core.geometry.arrays", "CamWorkbench.gui.panel")]
said = driving.on_dialog("No")
driving.toolbar("Disc")
assert "needs the Python package scipy" in said[0] and "AdditionalPythonPackages" in said[0], said
""")
    run(ROOT / "scripts/python", ROOT / "scripts/window.py", script, cwd=tmp_path)
