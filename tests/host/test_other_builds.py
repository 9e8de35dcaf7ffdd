"""The FreeCAD that people download: without ezdxf or scipy, as an AppImage or a Snap, or with an old Python."""

import ast
import shutil
import subprocess
import sys

import pytest
from designs import ROOT
from installed import clean_environment, lacking
from reading import dxf_edges

BUILD = ["-m", "CamWorkbench", "build", str(ROOT / "examples/disc-roller.json")]


def bare_python(folder):
    """One that has neither FreeCAD nor numpy, so it hands its work over."""
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder], check=True)
    return folder / "bin/python"


def run(command, home, **settings):
    environment = clean_environment(HOME=str(home), PYTHONPATH=str(ROOT)) | settings
    shell = isinstance(command, str)
    return subprocess.run(command, shell=shell, cwd=home, env=environment, capture_output=True, text=True, timeout=600)


def lend_ezdxf(venv):
    (site,) = venv.glob("lib/*/site-packages")
    for name in ("ezdxf", "pyparsing", "typing_extensions.py"):
        (site / name).symlink_to(f"/usr/lib/python3/dist-packages/{name}")


def test_the_command_that_is_printed_installs_what_is_missing(tmp_path):
    lacking(tmp_path, "ezdxf")
    build = [bare_python(tmp_path / "venv"), *BUILD, "--dxf", "cam.dxf", "--step", "cam.step"]
    refused = run(build, tmp_path)
    (line,) = refused.stderr.splitlines()
    assert (refused.returncode, list(tmp_path.glob("cam*"))) == (2, [])
    command = line.rpartition("with: ")[2]
    assert "AdditionalPythonPackages" in command
    assert run(command, tmp_path).returncode == 0
    assert run(build, tmp_path).returncode == 0
    assert len(dxf_edges(tmp_path / "cam.dxf")) > 20


def test_the_callers_own_ezdxf_serves_in_freecad(tmp_path):
    lacking(tmp_path, "ezdxf")
    python = bare_python(tmp_path / "venv")
    lend_ezdxf(tmp_path / "venv")
    assert run([python, *BUILD, "--dxf", "cam.dxf"], tmp_path).returncode == 0
    assert len(dxf_edges(tmp_path / "cam.dxf")) > 20


def program(path, script):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\nPATH=/usr/bin:/bin\n{script}\n")
    path.chmod(0o755)


def test_an_appimage_is_found_and_told_which_of_its_programs_to_run(tmp_path):
    """A script stands for the image. Like its AppRun, it runs the program that the first argument names."""
    program(tmp_path / "Applications/FreeCAD_1.0.2-conda-Linux-x86_64-py311.AppImage", 'exec "$@"')
    done = run([bare_python(tmp_path / "venv"), *BUILD, "--step", "cam.step"], tmp_path, PATH="")
    assert (done.returncode, done.stdout.splitlines()[-1]) == (0, "Wrote cam.step")


def test_a_snap_is_handed_only_what_it_can_see(tmp_path):
    """A script stands for the Snap. It sees the home folder but for its dot-folders, which it hides while it runs."""
    script = """case "$1" in "$HOME"/[!.]*) ;; *) echo "cannot see $1" >&2; exit 1 ;; esac
mv "$HOME/.hidden" "$HOME/.away"; freecadcmd "$@"; mv "$HOME/.away" "$HOME/.hidden\""""
    program(tmp_path / "snap/bin/freecad.cmd", script)
    lacking(tmp_path, "ezdxf")
    python = bare_python(tmp_path / ".hidden/venv")
    lend_ezdxf(tmp_path / ".hidden/venv")
    shutil.copytree(ROOT / "CamWorkbench", tmp_path / ".hidden/CamWorkbench")
    settings = {"PATH": str(tmp_path / "snap/bin"), "PYTHONPATH": str(tmp_path / ".hidden")}
    done = run([python, *BUILD, "--step", "cam.step", "--dxf", "cam.dxf"], tmp_path, **settings)
    assert (done.returncode, done.stderr) == (0, "")
    assert sorted(path.name for path in tmp_path.glob("cam.*")) == ["cam.dxf", "cam.step"]
    assert list((tmp_path / "snap/freecad/common").iterdir()) == []


@pytest.mark.parametrize("command", [BUILD, ["-c", "import CamWorkbench"]])
def test_an_old_python_is_turned_away_in_a_sentence(command, tmp_path):
    ast.parse((ROOT / "CamWorkbench/__init__.py").read_text(), feature_version=(3, 6))
    (tmp_path / "sitecustomize.py").write_text("import runpy, sys\nsys.version_info = (3, 8, 10)")
    done = run([sys.executable, *command], tmp_path, PYTHONPATH=f"{tmp_path}:{ROOT}")
    assert done.stderr.endswith("needs Python 3.10 or later, as in FreeCAD 1.0, but this is Python 3.8.\n")
    assert command is not BUILD or (done.returncode, done.stderr.count("\n")) == (2, 1)
