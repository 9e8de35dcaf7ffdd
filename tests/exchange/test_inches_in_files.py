"""Files in inches, keys by ASME, and what a profile tolerance costs."""

import json
import re

import ezdxf
import ezdxf.path
import numpy as np
import pytest
from designs import EXAMPLES, FLAT, LOADS, ROCKER, design, example, figures, lobe, shaft, waits

from CamWorkbench import DesignError, analyse, export_dxf, export_points, export_report, export_table
from CamWorkbench.api import synthesis_of
from CamWorkbench.cli.main import main


@pytest.mark.parametrize(
    ("bore", "width", "across"), [(0.5, 1 / 8, 0.560), (0.75, 3 / 16, 0.837), (1, 1 / 4, 1.114), (2, 1 / 2, 2.223)]
)
def test_asme_keyways_are_those_of_the_standards_table(bore, width, across):
    cam = synthesis_of(design(bore=25.4 * bore, keyway=True, keyway_standard="asme-b17.1"))
    assert (cam.design["keyway_width"], cam.bore.key_top + cam.bore.radius) == pytest.approx(
        (25.4 * width, 25.4 * across)
    )


def test_a_bore_without_a_standard_key_is_refused():
    with pytest.raises(DesignError, match=r"ASME B17\.1 has keyways for a bore over 5/16"):
        analyse(design(bore=7, keyway=True, keyway_standard="asme-b17.1"))


BAD = design(motion=lobe("harmonic", spans=(30, 150, 30, 150)), base_radius=12, bore=23, loads=LOADS)


@pytest.mark.parametrize(
    "data", [*map(example, EXAMPLES), BAD, shaft(design(loads=LOADS), design(), rules=[waits()], speed=400)]
)
def test_no_metric_unit_is_left_in_a_report(data):
    assert not re.search(r"\b(mm|N|MPa|kg)\b", json.dumps(analyse(data, units="in")))
    assert "units" not in analyse(data)


def test_the_numbers_of_a_report_are_converted():
    metric, imperial = (analyse(example("linear") | {"limits": {"min_radius": 500}}, units=u) for u in ("mm", "in"))
    one, other = (next(c for c in report["checks"] if c["id"] == "min_radius") for report in (metric, imperial))
    assert [25.4 * other[key] for key in ("value", "limit", "at")] == pytest.approx(
        [one[k] for k in ("value", "limit", "at")]
    )
    assert 25.4 * np.array(other["ranges"]) == pytest.approx(np.array(one["ranges"]))
    metric, imperial = (analyse(design(loads=LOADS), units=units) for units in ("mm", "in"))
    for name, factor in (("max_torque", 112.985), ("max_contact_force", 4.44822), ("max_contact_stress", 6.89476)):
        assert imperial["figures"][name] * factor == pytest.approx(metric["figures"][name], rel=1e-5)
    assert imperial["units"]["max_torque"] == "lbf*in"


@pytest.mark.parametrize("splines", [False, True])
def test_a_dxf_says_inches_and_is_in_inches(splines, tmp_path):
    export_dxf(design(bore=19.05), tmp_path / "cam.dxf", units="in", splines=splines, cutting_only=True)
    drawing = ezdxf.readfile(tmp_path / "cam.dxf")
    radii = [abs(v) for entity in drawing.modelspace() for v in ezdxf.path.make_path(entity).flattening(1e-4)]
    assert (drawing.units, min(radii), max(radii)) == (
        1,
        pytest.approx(0.375, abs=3e-4),
        pytest.approx(60 / 25.4, abs=1e-3),
    )


def test_tables_points_and_the_page(tmp_path):
    data = design(loads=LOADS)
    export_table(data, tmp_path / "cam.csv", units="in", in_time=True, step=30)
    titles, _, _, middle, *_ = (line.split(",") for line in (tmp_path / "cam.csv").read_text().splitlines())
    row = dict(zip(titles, map(float, middle), strict=True))
    assert (row["displacement[in]"], row["velocity[in/s]"]) == pytest.approx((10 / 25.4, 800 / 25.4), rel=1e-5)
    export_points(data, tmp_path / "cam.txt", units="in")
    assert np.loadtxt(tmp_path / "cam.txt")[0] == pytest.approx([0, 40 / 25.4, 0], abs=1e-6)
    export_report(data, tmp_path / "cam.html", units="in")
    page = re.sub('src=".*?"', "", (tmp_path / "cam.html").read_text(encoding="utf-8"))
    assert ("1.574803 in" in page, re.search(r"\d (mm|N|MPa|kg)\b", page)) == (True, None)


def test_the_flag(tmp_path, capsys):
    (tmp_path / "d.json").write_text(json.dumps(design(bore=78)))
    assert main(["build", str(tmp_path / "d.json"), "--units", "in", "--report", str(tmp_path / "r.json")]) == 0
    assert "0.0394 in" in capsys.readouterr().err
    assert json.loads((tmp_path / "r.json").read_text())["figures"]["base_radius"] == pytest.approx(40 / 25.4)


def test_the_cost_of_a_profile_tolerance():
    def cost(data):
        found = figures(data | {"drawing": {"profile_tolerance": 0.1}})
        return found["position_error"], np.cos(np.radians(found["max_pressure_angle"]))

    for data, arm in (
        (design(), 1),
        (design(FLAT), 1),
        (design(ROCKER), np.radians(85)),
        (example("barrel-roller"), 1),
    ):
        error, cosine = cost(data)
        assert error == pytest.approx(0.05 / cosine / arm, rel=1e-3)


@pytest.mark.parametrize(
    ("drawing", "cause"),
    [({"material": 5}, "one line"), ({"hardness": "a\nb"}, "one line"), ({"bore_fit": "H7"}, "does not apply")],
)
def test_bad_words_for_the_workshop_are_refused(drawing, cause):
    with pytest.raises(DesignError, match=cause):
        analyse(design() | {"drawing": drawing})
