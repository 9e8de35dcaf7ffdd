"""Tables as a dial gauge gives them."""

import itertools

import numpy as np
import pytest
from designs import FLAT, KNIFE, ROLLER, changed, checks, design, failing, figures, lobe
from measuring import solid, worst_gap

from CamWorkbench import DesignError, parse_lift_table, with_lift_table
from CamWorkbench.api import synthesis_of
from CamWorkbench.core.advice.fixes import fix_for

FINE = np.arange(0, 360, 0.25)


def lifts(data, angles):
    programme = synthesis_of(data).programme
    return programme.at(*programme.locate(np.asarray(angles) % 360)).s[:, 0]


def known_lobe(chance):
    """A sound one, whose nose is not much more than the limit."""
    rise, fall = chance.uniform(70, 110, 2).round().tolist()
    first = round(chance.uniform(5, 350 - rise - fall))
    motion = lobe(
        chance.choice(["poly-345", "cycloidal", "modified-sine", "poly-4567"]).item(),
        round(chance.uniform(5, 9), 1),
        (rise, 0, fall, 360 - rise - fall - first),
    )
    data = design(
        [FLAT, ROLLER][chance.integers(2)],
        [{"law": "dwell", "span": first}, *motion],
        base_radius="auto",
        limits={"min_radius": 8},
    )
    return changed(data, base_radius=max(round(figures(data)["base_radius"] + 0.5), 18)) | {"limits": {}}


def gauged(data, chance, step, gauge, noise, run_out):
    angles = np.arange(0, 360, float(step))
    read = lifts(data, angles) + run_out / 2 * np.cos(np.radians(angles) + chance.uniform(0, 7))
    read = np.round((read + chance.normal(0, noise, len(angles))) / gauge) * gauge
    return with_lift_table(data, np.c_[angles, read.round(6)].tolist())


CASES = list(itertools.product((0.5, 1, 2, 5), (0.001, 0.01, 0.0254), (0, 0.5), (0, 0.02)))


@pytest.mark.parametrize(("step", "gauge", "noise", "run_out"), CASES)
def test_known_lobes_give_no_false_error(step, gauge, noise, run_out):
    chance = np.random.default_rng(CASES.index((step, gauge, noise, run_out)))
    data = known_lobe(chance)
    read = gauged(data, chance, step, gauge, noise * gauge, run_out)
    found = figures(read)
    assert "error" not in failing(read).values()
    assert np.abs(lifts(read, FINE) - lifts(data, FINE)).max() < 0.004 + 1.5 * gauge + run_out * (gauge > 0.001)
    assert found["gauge_step"] == gauge
    if gauge == 0.001:
        assert found["min_convex_radius"] == pytest.approx(figures(data)["min_convex_radius"], rel=0.15)
        assert found.get("run_out", 0) == pytest.approx(run_out, abs=0.003)


def three_arcs(angles):
    """The lift of a flat face on a base of 16, flanks of 80 and a nose of 3."""
    away = np.abs(np.radians((angles + 180) % 360 - 180))
    foot = np.pi - np.arccos((19**2 + 64**2 - 77**2) / (2 * 19 * 64))
    centre = -64 * np.exp(1j * foot)
    nose = away < np.angle(19 - centre)
    return np.where(nose, 19 * np.cos(away) + 3, np.where(away < foot, 80 - 64 * np.cos(away - foot), 16)) - 16


def test_an_exact_cam_of_arcs_stays_convex_and_a_stored_fit_is_offered_that():
    angles = np.arange(0, 360, 2.0)
    data = with_lift_table(design(FLAT, base_radius=16), np.c_[angles, three_arcs(angles).round(4)].tolist())
    assert 2 < figures(data)["min_convex_radius"] < 3.5
    assert lifts(data, FINE) == pytest.approx(three_arcs(FINE), abs=0.01)
    assert worst_gap(data) < 0.001
    del data["motion"][0]["fit"]
    assert checks(data)["convexity"]["status"] == "error"
    assert fix_for(data, "convexity").label == "Fit the table as a measured one"


def test_a_real_hollow_stays_an_error():
    data = design(FLAT, lobe(lift=12, spans=(50, 0, 50, 260)), base_radius=20)
    assert checks(gauged(data, np.random.default_rng(0), 1, 0.01, 0, 0))["convexity"]["status"] == "error"


def test_too_little_smoothing_is_told_and_mended():
    data = gauged(design(), np.random.default_rng(0), 1, 0.001, 0.02, 0)
    data["motion"][0] |= {"smoothing": 0, "fit": "plain"}
    check = checks(data)["undercut"]
    assert check["status"] == "error"
    assert "more smoothing" in check["message"]
    fix = fix_for(changed(data, "limits", max_deviation=0.1), "undercut")
    assert "smoothing" in fix.label
    assert failing(fix.design) == {}


def test_run_out_can_be_kept():
    data = gauged(design(motion=lobe(spans=(90, 0, 90, 180))), np.random.default_rng(0), 1, 0.001, 0, 0.06)
    assert np.ptp(lifts(data, range(195, 345))) < 1e-9
    data["motion"][0]["remove_run_out"] = False
    assert np.ptp(lifts(data, range(195, 345))) > 0.015


def test_ends_off_the_base_circle_are_closed():
    data, angles = design(motion=lobe(lift=8, spans=(70, 0, 70, 220))), np.arange(7, 134.0)
    read = with_lift_table(data, np.c_[angles, lifts(data, angles).round(3)].tolist())
    assert figures(read)["end_gap"] == pytest.approx(lifts(data, [7])[0], abs=1e-3)
    assert lifts(read, FINE) == pytest.approx(lifts(data, FINE), abs=0.005)


@pytest.mark.parametrize("angles", [np.arange(0, 71.0, 2), np.arange(70, 141.0, 2)], ids=["opening", "closing"])
def test_half_a_lobe_is_mirrored(angles):
    data = design(motion=lobe(lift=8, spans=(70, 0, 70, 220)))
    read = with_lift_table(data, np.c_[angles, lifts(data, angles).round(3)].tolist())
    assert lifts(read, FINE) == pytest.approx(lifts(data, FINE), abs=0.003)


@pytest.mark.parametrize(("probe", "gauge"), [("flat", FLAT), ("knife", KNIFE), (4, ROLLER | {"roller_radius": 4})])
@pytest.mark.parametrize("follower", [FLAT, ROLLER])
def test_a_lobe_measured_with_one_follower_runs_with_another(probe, gauge, follower):
    made, angles = design(gauge, lobe(lift=8, spans=(110, 20, 120, 110))), np.arange(0, 360.0)
    run = with_lift_table(design(follower), np.c_[angles, lifts(made, angles).round(4)].tolist(), probe=probe)
    assert np.abs(lifts(run, FINE) - lifts(made, FINE)).max() > 0.02 or gauge == follower
    assert worst_gap(run, shape=solid(made)) < 0.003


def test_a_column_of_radii_gives_the_base_circle():
    angles = np.arange(0, 360, 5)
    rows = parse_lift_table("angle,radius\n" + "".join(f"{a},{22 - 3 * np.cos(np.radians(a)):.4f}\n" for a in angles))
    for follower in (KNIFE, ROLLER):
        found = figures(with_lift_table(design(follower), rows))
        assert (found["base_radius"], found["max_radius"]) == pytest.approx((19, 25), abs=0.003)
    with pytest.raises(DesignError, match="not automatic"):
        with_lift_table(design(base_radius="auto"), list(rows), probe="flat")


def test_lash_shortens_the_valve_s_lift_and_time():
    found = figures(design(ROLLER | {"lash": 1}, lobe("harmonic", 8, (90, 0, 90, 180))))
    opens = np.degrees(np.arccos(0.75)) / 2
    assert [found[key] for key in ("net_lift", "opening", "duration")] == pytest.approx([7, opens, 180 - 2 * opens])
    assert found["seating_velocity"] == pytest.approx(np.radians(8 * np.sin(np.arccos(0.75))))
