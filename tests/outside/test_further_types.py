"""Indexers from the catalogue, the types behind the shared button, and lobes."""

import FreeCAD  # noqa: F401  (Part loads only after it)
import numpy as np
from designs import changed, example, lobe
from desk import until
from measuring import worst_gap
from measuring_conoid import conoid_gaps
from measuring_indexers import indexer_gaps
from measuring_spatial import spatial_gaps

from CamWorkbench import indexer_design


def test_each_kind_of_indexer_from_the_catalogue_with_its_turret(start):
    desk = start()
    for kind in ("parallel", "globoidal", "barrel"):
        desk.click("New")
        desk.click("Indexer…")
        desk.choose("Kind", kind.capitalize())
        for name, text in (("Stops", "8"), ("Index angle", "240"), ("Centre distance", "80")):
            desk.fill(name, text)
        desk.picture("indexer-dialog")
        desk.click("OK")
        desk.reads("^All .* checks pass")
        desk.picture(f"indexer-{kind}")
        desk.finish("OK")
        desk.menu("Cam Design", "Make turret")
        desk.row("Cam turret")
        desk.picture(f"turret-{kind}")
        saved, data = desk.save(f"{kind}.FCStd"), indexer_design(kind, stops=8, index_angle=240, centre_distance=80)
        assert np.abs(indexer_gaps(data, saved.shape("Cam"))).max() < 0.001
        assert (saved.shape("CamTurret").isValid(), len(saved.shape("CamTurret").Solids)) == (True, 1)


def test_the_further_types_build_what_is_typed(start):
    desk = start()
    for title, name, value in (
        ("Ring cam", "ring", 66),
        ("Yoke cam", "constant-breadth", 34),
        ("Snail cam", "snail", 26),
        ("Conoid", "conoid", 33),
    ):
        desk.click("New")
        if name == "ring":  # the first of those behind the shared button
            desk.press(
                until("the shared button", lambda: desk.sees("", "More cams") or desk.sees("", "Ring cam")), across=0.3
            )
        else:
            desk.menu("Cam Design", title)
        desk.fill("Base radius", str(value))
        desk.reads("counter-clockwise only" if name == "snail" else "^All .* checks pass")
        desk.picture(f"button-{name}")
        if name == "conoid":
            desk.page("Motion")
            desk.picture("conoid-motion")
        desk.finish("OK")
        data, shape = changed(example(name), base_radius=value), desk.save(f"{name}.FCStd").shape("Cam")
        assert (np.abs(conoid_gaps(data, shape, 12)).max() if name == "conoid" else worst_gap(data, shape)) < 0.001


def test_lobes_and_an_open_track_are_under_more_options(start):
    desk = start()
    desk.click("New")
    desk.click("Disc cam")
    desk.click("More options", "check box")
    desk.fill("Lobes", "2")
    desk.fill("Base radius", "80")
    desk.reads("^All .* checks pass")
    desk.picture("lobes")
    desk.finish("OK")
    two = changed(example("disc-roller"), lobes=2, base_radius=80) | {"motion": lobe(spans=(60, 30, 60, 30))}
    assert worst_gap(two, desk.save("lobes.FCStd").shape("Cam")) < 0.001
    desk.click("New")
    desk.menu("Cam Design", "Examples", "Bayonet")
    desk.page("Motion")
    desk.fill_segment(2, "Span", "80")
    desk.reads("^All .* checks pass")
    desk.picture("bayonet")
    desk.finish("OK")
    longer = example("bayonet")
    longer["motion"][1]["span"] = 80
    assert np.abs(spatial_gaps(longer, desk.save("bayonet.FCStd").shape("Cam"))).max() < 0.001
