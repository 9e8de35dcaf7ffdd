"""A real roller, an elastic follower, and a law that the workbench finds."""

import FreeCAD  # noqa: F401  (Part loads only after it)
import pytest
from designs import changed, example, figures, lobe
from measuring import worst_gap


def test_a_fast_cam_gets_its_roller_a_quiet_law_and_then_compensation(start):
    desk = start()
    desk.click("New")
    desk.click("Disc cam")
    desk.page("Loads")
    desk.click("Work out forces and stresses", "check box")
    for name, text in (("Speed, rpm", "600"), ("Spring preload, N", "200")):
        desk.fill(name, text)
    desk.reads("assumes a cylindrical roller")
    desk.picture("loads")
    desk.scroll(desk.find("label", "Materials"), 15)
    desk.click("Roller and contact", "check box")
    desk.scroll(desk.find("check box", "Roller and contact"), 15)
    desk.fill("Crown radius", "500")
    desk.fill("Dynamic rating, N", "6000")
    desk.picture("roller")
    desk.click("Roller and contact", "check box")
    desk.click("Elastic follower", "check box")
    desk.scroll(desk.find("check box", "Elastic follower"), 15)
    desk.fill("Measured frequency, Hz", "120")
    desk.click("Sweep the speed…")
    desk.reads("^Upright lines")
    desk.picture("sweep")
    desk.keys("Escape")
    desk.scroll(desk.find("check box", "Elastic follower"), -30)
    desk.page("Motion")
    desk.click("Find a law…")
    desk.choose("Make least", "Residual")
    desk.click("Add a condition")
    desk.fill("Condition 1: value", "11")
    desk.reads("^Residual vibration .* none meets the conditions")
    desk.picture("find-law")
    desk.click("OK")
    desk.reads("^Segment 1: Spline")
    desk.page("Loads")
    desk.scroll(desk.find("label", "Materials"), 30)
    desk.fill("Compensate for, rpm", "600")
    desk.scroll(desk.find("check box", "Elastic follower"), -30)
    desk.reads("^Cannot be compensated")
    desk.click("Fix")
    desk.reads("compensated for 600 rpm")
    desk.picture("compensated")
    desk.finish("OK")
    saved = desk.save()
    loads = {"speed": 600, "mass": 0.5, "spring_preload": 200, "measured_frequency": 120, "roller_rating": 6000}
    data = changed(example("disc-roller"), "follower", crown_radius=500) | {"motion": lobe("poly-56789")}
    assert worst_gap(data | {"loads": loads | {"compensated_speed": 600}}, saved.shape("Cam")) < 0.001
    assert worst_gap(data, saved.shape("Cam")) > 0.05
    life = figures(data | {"loads": loads | {"compensated_speed": 600}})["roller_life"]
    assert saved.value("Cam", "RollerLife") == pytest.approx(life)
