import csv
import html
import json
import os
import subprocess
import sys

import FreeCAD as App
import numpy as np
import Part
import pytest
from designs import LOADS, ROOT, changed, design, lobe, shaft, waits
from measuring import worst_gap

from CamWorkbench import design_of, load_design, save_design
from CamWorkbench.cli.main import main

UNDERCUT = design(motion=lobe(spans=(30, 150, 30, 150)), base_radius=12)
OUTPUTS = ["--step", "cam.step", "--fcstd", "cam.FCStd", "--report", "report.json"]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def build(data, *flags):
    with open("design.json", "w") as file:
        json.dump(data, file)
    return main(["build", "design.json", *flags])


def written():
    return sorted(set(os.listdir()) - {"design.json"})


def test_build_writes_everything_asked_for(folder, document):
    assert build(design(limits={"pressure_angle": 10}), *OUTPUTS) == 0
    assert written() == ["cam.FCStd", "cam.step", "report.json"]
    assert worst_gap(design(), Part.read("cam.step")) < 0.001
    report = json.loads((folder / "report.json").read_text())
    assert report["figures"]["min_convex_radius"] == pytest.approx(37.77, abs=0.005)
    assert {"id", "status", "value", "limit", "at", "message"} <= set(report["checks"][0])
    cam, entry = App.openDocument(str(folder / "cam.FCStd")).Objects
    assert (design_of(cam), entry.Label) == (design(limits={"pressure_angle": 10}), report["checks"][0]["label"])


def test_a_cam_that_cannot_work_gets_geometry_only_by_force(folder, capsys):
    assert build(UNDERCUT, *OUTPUTS) == 1
    assert written() == ["report.json"]
    assert "error: Undercut" in capsys.readouterr().err
    assert build(UNDERCUT, *OUTPUTS, "--force") == 1
    assert Part.read("cam.step").isValid()


@pytest.mark.parametrize(
    ("data", "flags", "cause"),
    [
        (changed(design(), base_radus=3), [], "did you mean 'base_radius'"),
        (design(motion=lobe()[:3]), [], "spans add up to 300°"),
        (design(), ["--report", "nowhere/report.json"], "Cannot write"),
        (design(), ["--report", "cam.step"], "two outputs"),
        (design(), ["--report", "."], "not an ordinary file"),
        (design(), ["--report", "design.json"], "overwrite the design"),
    ],
)
def test_bad_input_gives_one_message_and_writes_nothing(data, flags, cause, folder, capsys):
    (folder / "cam.step").write_text("earlier work")
    assert build(data, *OUTPUTS, *flags) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line
    assert written() == ["cam.step"]
    assert (folder / "cam.step").read_text() == "earlier work"


def test_optimise_and_spring_write_a_new_design(folder, capsys):
    save_design(design(motion=lobe(spans=(90, 60, 150, 60)), loads={"speed": 300, "mass": 1}), "a.json")
    assert main(["optimise", "a.json", "--bound", "offset=-3:3", "--out", "b.json"]) == 0
    assert load_design("b.json")["follower"]["offset"] == 3
    assert main(["spring", "b.json"]) == 0
    assert json.loads(capsys.readouterr().out)["loads"]["spring_preload"] > 0


def run_without_freecad(*arguments, **settings):
    environment = os.environ | {"PYTHONPATH": str(ROOT)} | settings
    command = [sys.executable, "-m", "CamWorkbench", *arguments]
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=120)


def test_a_python_without_freecad_finds_it_and_keeps_the_exit_code(folder):
    save_design(UNDERCUT, "design.json")
    run = run_without_freecad("build", "design.json", "--step", "cam.step", "--force")
    assert (run.returncode, run.stdout.splitlines()[-1]) == (1, "Wrote cam.step")
    assert Part.read("cam.step").isValid()


def test_without_any_freecad_the_report_works_and_step_says_what_to_do(folder):
    save_design(design(), "design.json")
    assert run_without_freecad("build", "design.json", "--report", "r.json", PATH="").returncode == 0
    run = run_without_freecad("build", "design.json", "--step", "cam.step", PATH="")
    assert run.returncode == 2
    assert "CAM_DESIGN_FREECAD" in run.stderr


def test_a_shaft_is_built_with_all_its_files(folder, document):
    data = shaft(design(), design(phase=90), rules=[waits()])
    assert build(data, *OUTPUTS, "--html", "shaft.html", "--chart", "chart.png") == 0
    first, second = Part.read("cam.step").Solids
    assert worst_gap(design(), first) < 0.001
    assert worst_gap(design(phase=90), second.translated(App.Vector(0, 0, -30))) < 0.001
    assert design_of(App.openDocument(str(folder / "cam.FCStd")).CamShaft) == data
    (clash,) = (c for c in json.loads((folder / "report.json").read_text())["checks"] if c["status"] != "ok")
    assert html.escape(clash["label"]) in (folder / "shaft.html").read_text(encoding="utf-8")
    assert (folder / "chart.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("data", "flags", "status", "cause"),
    [
        (shaft(design(), UNDERCUT), OUTPUTS[:2], 1, "error: B: Undercut"),
        (shaft(design()), ["--dxf", "cam.dxf"], 2, "--dxf"),
        (design(), ["--chart", "chart.png"], 2, "--chart"),
        (design(), ["--csv", "cam.csv", "--in-time"], 2, "needs a speed"),
    ],
)
def test_what_a_shaft_or_a_cam_cannot_give_is_refused(folder, capsys, data, flags, status, cause):
    assert (build(data, *flags), written()) == (status, [])
    assert cause in capsys.readouterr().err


def test_a_table_over_time_is_its_own_derivative(folder):
    assert build(design(loads=LOADS, phase=350), "--csv", "cam.csv", "--in-time", "--interval", "0.1") == 0
    titles, *rows = csv.reader((folder / "cam.csv").read_text(encoding="utf-8").splitlines())
    assert " ".join(titles[1:6]) == "time[s] shaft_angle[deg] displacement[mm] velocity[mm/s] acceleration[m/s^2]"
    _, time, turned, s, v, a = np.array([row[:6] for row in rows], float).T
    assert (time[1800], turned[200]) == pytest.approx((0.075, 10))
    assert np.abs(np.gradient(s, time[1]) - v).max() < 2
    assert np.abs(np.gradient(v, time[1]) / 1000 - a).max() < 0.5
