"""Measured points over a design."""

import json

import numpy as np
import pytest
from designs import changed, design, example, lobe
from measuring import loops_at, solid

from CamWorkbench import DesignError, inspect_profile, save_design
from CamWorkbench.cli.main import main

CAM = changed(design(motion=lobe(spans=(100, 30, 140, 90))), "drawing", profile_tolerance=0.04)


def measured(data, count=300):
    """Even points of the solid's edge, counter-clockwise, with their outward normals."""
    loop = max(loops_at(solid(data), data["cam"]["width"], 1e-5), key=lambda loop: np.abs(loop).max())
    loop = loop if (np.roll(loop, -1) / loop).imag.sum() > 0 else loop[::-1]
    along = np.r_[0, np.cumsum(np.abs(np.diff(loop)))]
    points, ahead, behind = (np.interp(np.linspace(1, along[-1] - 1, count) + d, along, loop) for d in (0, 0.2, -0.2))
    return points, -1j * (ahead - behind) / np.abs(ahead - behind)


def xy(points):
    return np.c_[points.real, points.imag].tolist()


@pytest.mark.parametrize(("turn", "centre", "probe"), [(0, 0, 0), (133, 200 - 80j, 0), (-61, 0.3j, 1.5)])
def test_phase_and_centre_are_found(turn, centre, probe):
    points, normals = measured(CAM)
    found = inspect_profile(
        CAM, xy((points + probe * normals) * np.exp(1j * np.radians(turn)) + centre), probe_radius=probe
    )
    assert (found["status"], found["outside"]) == ("ok", 0)
    assert [found["phase"], *found["centre"]] == pytest.approx([turn, np.real(centre), np.imag(centre)], abs=0.002)
    assert max(found["max_deviation"], -found["min_deviation"]) < 0.001


def test_wear_is_reported_where_it_is(tmp_path, capsys):
    points, normals = measured(CAM)
    worn = 0.1 * np.exp(-((np.angle(points / np.exp(1j * np.radians(90 - 115))) / 0.08) ** 2))  # on the top dwell
    np.savetxt(tmp_path / "p.txt", xy(points - worn * normals))
    save_design(CAM, tmp_path / "d.json")
    files = [str(tmp_path / name) for name in ("d.json", "p.txt", "r.json", "c.png")]
    assert main(["inspect", *files[:2], "--report", files[2], "--chart", files[3]]) == 1
    assert "of 300 points are outside the profile tolerance of ±0.02 mm" in capsys.readouterr().out
    found = json.loads((tmp_path / "r.json").read_text())
    assert found["min_deviation"] == pytest.approx(-0.1, abs=0.012)
    assert found["at"] == pytest.approx(115, abs=1)
    assert (tmp_path / "c.png").read_bytes().startswith(b"\x89PNG")
    assert main(["inspect", *files[:2], "--report", files[1]]) == 2


def test_points_from_the_other_side_are_recognised():
    assert "mirror image" in inspect_profile(CAM, xy(measured(CAM)[0].conj()))["message"]


def test_what_cannot_be_inspected():
    with pytest.raises(DesignError, match="lies in a plane"):
        inspect_profile(example("barrel-roller"), xy(measured(CAM)[0]))
    with pytest.raises(DesignError, match="at least 6"):
        inspect_profile(CAM, xy(measured(CAM, 5)[0]))
