from unittest.mock import Mock

import pytest
from designs import example
from judging_refusals import judged
from proof import verdict
from random_designs import draw, draw_further
from random_options import draw_any
from random_outcomes import outcome

from CamWorkbench import DesignError, analyse
from CamWorkbench.core.cams.planar.disc import DiscCam
from CamWorkbench.core.followers.oscillating import Oscillating


@pytest.mark.parametrize("seeds", [range(start, start + 18) for start in range(0, 108, 18)], ids=str)
def test_a_design_gives_a_true_solid_an_error_or_a_refusal(seeds):
    outcomes = [outcome(draw(seed)) for seed in seeds]
    assert "solid" in outcomes


@pytest.mark.parametrize("seeds", [range(start, start + 13) for start in range(0, 39, 13)], ids=str)
def test_so_does_one_of_the_further_types(seeds):
    outcomes = [outcome(draw_further(seed)) for seed in seeds]
    assert "solid" in outcomes


@pytest.mark.parametrize("seed", [679, 850, 1300])
def test_sharp_hooks_spoil_neither_the_trimming_nor_the_fit(seed):
    assert outcome(draw(seed)) == "solid"


@pytest.mark.parametrize("seed", [*range(10_001, 10_013), 18407, 29325])
def test_any_design_is_right_and_its_fixes_clear_their_checks(seed):
    line = verdict(seed)
    assert "fault" not in line, line


HARD = {
    17341: "a bayonet, whose entry slot lay on the bore's seam",
    21910: "the same, where Refine failed",
    19381: "a wedge between a steep rise and the plate's end",
    26072: "a slot through a thin tube",
    10477: "an entry slot, which is a little deeper than its track, over a thin wall",
    11003: "ribs whose feet cross the floor's seam",
    20488: "low ribs on a large core, whose volume the kernel gets wrong",
}


@pytest.mark.parametrize("seed", HARD, ids=HARD.values())
def test_a_hard_design(seed):
    assert outcome(draw_any(seed)) == "solid"


@pytest.mark.parametrize("seed", [10923, 13750, 20385])
def test_a_keyway_keeps_its_wall_to_the_idle_edge_of_an_open_disc(seed):
    assert outcome(draw_any(seed)) == "solid"


def test_a_face_does_not_graze_the_nose_at_an_open_discs_other_end():
    assert outcome(draw_any(26278)) == "solid"


@pytest.mark.parametrize("seed", [10881, 20615, 15565])
def test_an_automatic_open_barrel_has_room_for_its_ends(seed):
    assert outcome(draw_any(seed)) == "solid"


@pytest.mark.parametrize("radius", [109.43, 9000])
def test_the_rib_between_turns_is_found_on_a_large_barrel(radius):
    data = draw_any(23309)
    data["cam"]["radius"] = radius
    assert [c["value"] for c in analyse(data)["checks"] if c["id"] == "rib"] == [pytest.approx(0.2045, abs=0.002)]


def test_the_judge_of_refusals_can_tell_an_untrue_one(monkeypatch):
    data = example("disc-rocker")
    assert judged(data | {"cam": data["cam"] | {"base_radius": 900}}) == "true"
    monkeypatch.setattr(Oscillating, "base_radius_window", lambda *_: (1, 0))
    with pytest.raises(AssertionError, match="untrue"):
        judged(data)
    monkeypatch.undo()
    monkeypatch.setattr(DiscCam, "_smallest", Mock(side_effect=DesignError("No size works.")))
    with pytest.raises(AssertionError, match="untrue"):
        judged(data | {"cam": data["cam"] | {"base_radius": "auto"}})
