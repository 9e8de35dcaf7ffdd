"""Crowned contact, and the roller as a bearing."""

import numpy as np
import pytest
from core.loads.test_forces import loads_at
from designs import FLAT, LOADS, ROLLER, changed, checks, design, example, failing, figures, lobe
from measuring import loops_at, solid

from CamWorkbench import DesignError, list_presets, save_design, save_preset, with_preset
from CamWorkbench.cli.main import main
from CamWorkbench.core.advice.fixes import fix_for
from CamWorkbench.core.loads.hertz import point_pressure

STOCK = {"roller_rating": 4000, "static_rating": 3000, "roller_inertia": 1.5}
MODULUS = 210_000 / 2 / 0.91


def on_a_circle(force, follower=ROLLER | {"roller_radius": 16}, crown=0, **loads):
    still = {"speed": 300, "mass": 0.1, "spring_preload": force}
    return design(follower | {"crown_radius": crown}, [{"law": "dwell", "span": 360}], loads=still | loads, width=14)


def stress(*arguments, **options):
    return figures(on_a_circle(*arguments, **options))["max_contact_stress"]


@pytest.mark.parametrize(
    ("force", "crowned", "line"), [(300, 693.6, 262.4), (1000, 1036.2, 479.1), (3000, 1494.4, 829.9)]
)
def test_a_stock_roller_has_the_reference_pressures(force, crowned, line):
    assert (stress(force, crown=500), stress(force)) == pytest.approx((crowned, line), abs=0.06)


@pytest.mark.parametrize(("tau", "m", "n"), [(60, 1.486, 0.717), (35, 2.397, 0.530), (90, 1, 1)])
def test_the_ellipse_is_that_of_rothbarts_table(tau, m, n):
    one, other = (np.array([0.1 * (1 + side * np.cos(np.radians(tau)))]) for side in (1, -1))
    size = np.cbrt(3 * 500 / (4 * MODULUS * 0.1))
    assert point_pressure(500, one, other, MODULUS)[0] == pytest.approx(
        3 * 500 / (2 * np.pi * m * n * size**2), rel=1e-3
    )


def test_a_flatter_crown_passes_smoothly_into_a_line():
    found = np.array([stress(1000, crown=crown) for crown in np.geomspace(500, 1e7, 60).tolist()])
    assert np.all(np.diff(found) < 0)
    assert np.abs(np.diff(np.log(found), 2)).max() < 0.01
    assert found[-1] == pytest.approx(stress(1000), rel=1e-3)


def test_a_dome_is_a_sphere_and_its_error_is_reported():
    sphere = point_pressure(300, np.array([1 / 40 + 1 / 200]), np.array([1 / 200]), MODULUS)[0]
    assert stress(300, FLAT, 200) == pytest.approx(sphere)
    data = design(FLAT | {"crown_radius": 1000}, lobe(lift=10))
    (edge,) = loops_at(solid(data), 12, 1e-5)
    turned = edge * np.exp(1j * np.radians(60))
    domed = (turned.imag + np.sqrt(1000**2 - turned.real**2) - 1000).max()
    assert figures(data)["dome_error"] == pytest.approx(turned.imag.max() - domed, rel=0.06)


def test_what_the_stress_assumes_is_said():
    assert (
        "cylindrical roller. The allowable stress is a placeholder"
        in checks(on_a_circle(10))["contact_stress"]["message"]
    )
    assert checks(on_a_circle(10, crown=500, allowable_stress=900))["contact_stress"]["message"].endswith("°.")


def test_life_on_a_circle_by_hand():
    hours = 6.7 ** (10 / 3) * 1e6 / (300 * 40 / 16) / 60
    assert figures(on_a_circle(1000, roller_rating=6700))["roller_life"] == pytest.approx(hours)


def test_life_counts_the_rollers_turns_and_not_the_cams():
    data = design(loads=LOADS | {"roller_rating": 1500, "spring_rate": 12}, base_radius=25)
    load = loads_at(data, np.arange(0, 360, 0.05))
    s, force = load.motion.s[:, 0], load.force[:, 0]
    centres = (35 + s) * np.exp(-1j * load.motion.x[:, 0])
    turns = np.abs(np.gradient(centres)) / (2 * np.pi * 10) - np.radians(0.05) / (2 * np.pi)  # against its own stem
    hours = 1e6 / np.sum((force / 1500) ** (10 / 3) * turns) / 400 / 60
    assert figures(data)["roller_life"] == pytest.approx(hours, rel=0.01)


def test_the_traction_is_what_speeds_the_roller_up():
    data, x = design(loads=LOADS | STOCK), np.arange(0, 360, 0.05)
    load = loads_at(data, x)
    gain = np.gradient(load.spin[:, 0], x / 6 / 400)
    assert checks(data)["skid"]["value"] == pytest.approx(
        np.max(1.5e-3 * np.abs(gain) / 10 / load.force[:, 0]), rel=1e-3
    )


@pytest.mark.parametrize("kind", ["disc", "groove"])
@pytest.mark.parametrize(
    ("name", "loads"),
    [
        ("roller_life", {"roller_rating": 300}),
        ("roller_load", {"static_rating": 70, "least_load_share": 0}),
        ("least_load", {"static_rating": 9000}),
        ("skid", {"roller_inertia": 30}),
    ],
)
def test_faults_are_found_and_fixed(name, loads, kind):
    data = design(loads=LOADS | loads | ({"spring_preload": 0} if kind == "groove" else {}), type=kind)
    assert checks(data)[name]["status"] == "warning"
    assert name not in failing(fix_for(data, name).design)


def test_the_rollers_load_sizes_the_cam():
    loads = LOADS | {"speed": 50, "spring_preload": 1000, "spring_rate": 0, "static_rating": 1040}
    data = design(loads=loads, base_radius="auto")
    assert figures(data)["max_contact_force"] == pytest.approx(1040, rel=1e-4)
    assert failing(changed(data, base_radius=figures(data)["base_radius"] * 0.99)) == {"roller_load": "warning"}
    assert figures(design(loads=LOADS | STOCK, type="groove", base_radius="auto"))["base_radius"] < 40


def test_an_indexers_rollers_share_their_wear():
    data = example("parallel-indexer") | {"loads": {"speed": 60, "inertia": 2e5, "roller_rating": 5000}}
    load = loads_at(data, np.arange(0, 360, 0.02))
    wear = np.mean((load.force / 5000) ** (10 / 3) * np.abs(load.spin)) / (2 * np.pi * 1e6)
    assert figures(data)["roller_life"] == pytest.approx(data["cam"]["stops"] / wear / 3600, rel=0.03)


def test_rollers_and_materials_are_saved_for_other_designs(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("CAM_DESIGN_PRESETS", str(path := tmp_path / "new" / "mine.json"))
    mine = on_a_circle(10, crown=500, roller_width=9, allowable_stress=1450, **STOCK)
    save_preset(mine, "roller", "KR 32 Ø")
    save_preset(design(loads=LOADS), "roller", "plain")
    save_design(mine, tmp_path / "d.json")
    assert main(["preset", str(tmp_path / "d.json"), "--save", "material", "Nitrided"]) == main(["preset"]) == 0
    assert "Nitrided: kind material" in capsys.readouterr().out
    other = with_preset(with_preset(design(loads=LOADS), "KR 32 Ø"), "Nitrided")
    assert other["follower"] == mine["follower"]
    assert other["loads"] == LOADS | STOCK | {"roller_width": 9, "allowable_stress": 1450}
    assert "skid" not in checks(with_preset(changed(other, "loads", traction=0.1), "plain"))
    with pytest.raises(DesignError, match="did you mean 'Nitrided'"):
        with_preset(other, "nitride")
    with pytest.raises(DesignError, match="with loads and a roller"):
        with_preset(design(), "plain")
    path.write_text(damaged := path.read_text().replace("1450", '"much"'))
    with pytest.raises(DesignError, match="allowable_stress of 'Nitrided' must be a number"):
        save_preset(mine, "roller", "another")
    assert path.read_text() == damaged
    path.unlink()
    assert list_presets() == {}
