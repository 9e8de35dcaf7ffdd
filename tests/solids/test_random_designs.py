import pytest
from random_designs import draw, draw_further
from random_outcomes import outcome


@pytest.mark.parametrize("seeds", [range(start, start + 18) for start in range(0, 108, 18)], ids=str)
def test_a_design_gives_a_true_solid_an_error_or_a_refusal(seeds):
    outcomes = [outcome(draw(seed)) for seed in seeds]
    assert "solid" in outcomes
    assert "refused: no solid" not in outcomes


@pytest.mark.parametrize("seeds", [range(start, start + 13) for start in range(0, 39, 13)], ids=str)
def test_so_does_one_of_the_further_types(seeds):
    outcomes = [outcome(draw_further(seed)) for seed in seeds]
    assert "solid" in outcomes
    assert "refused: no solid" not in outcomes


@pytest.mark.parametrize("seed", [679, 850, 1300])
def test_sharp_hooks_spoil_neither_the_trimming_nor_the_fit(seed):
    assert outcome(draw(seed)) == "solid"
