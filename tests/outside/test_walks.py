"""docs/walks.md, step by step. scripts/walk-pictures takes that page's pictures from here."""

import json

import FreeCAD  # noqa: F401  (Part loads only after it)
import numpy as np
import Part
from designs import ROOT, changed
from desk import Saved, until
from measuring import worst_gap
from measuring_indexers import indexer_gaps

from CamWorkbench import indexer_design


def test_a_packaging_shaft(start):
    desk = start()
    desk.menu("Cam Design", "Examples", "Packaging")
    desk.reads("^All .* checks pass")
    desk.fill_cell("Cams", "Folder: Phase", "140")
    desk.reads("^Clash: Folder .* while Pusher is above 5 mm")
    desk.picture("walk-shaft-clash")
    desk.click("Fix")
    desk.reads("^Set the phase of Folder to 16.°")
    desk.reads("^All .* checks pass")
    desk.finish("OK")
    desk.select("Shaft")
    desk.click("Export STEP…")
    desk.give_file(desk.home / "shaft.step")
    assert len(Part.read(str(desk.written("shaft.step"))).Solids) >= 3
    desk.click("Make drawing")
    desk.row("Shaft timing chart")
    desk.picture("walk-shaft-sheet")
    assert desk.save().value("CamShaft", "Status") == "ok"


def test_an_indexer(start):
    desk = start()
    desk.click("Indexer…")
    desk.choose("Kind", "Globoidal")
    for name, text in (("Stops", "8"), ("Index angle", "240"), ("Centre distance", "80")):
        desk.fill(name, text)
    desk.click("OK")
    desk.reads("^All .* checks pass")
    desk.fill("Length", "30")
    desk.reads("^Hand-over")
    desk.picture("walk-indexer-short")
    desk.click("Fix")
    length = float(desk.reads("^Set length to").split()[3])
    desk.reads("^All .* checks pass")
    desk.finish("OK")
    desk.menu("Cam Design", "Make turret")
    desk.row("Cam turret")
    desk.keys("v", "f")
    desk.picture("walk-indexer-turret")
    desk.select("Cam")
    desk.click("Export STEP…")
    desk.give_file(desk.home / "indexer.step")
    data = changed(indexer_design("globoidal", stops=8, index_angle=240, centre_distance=80), length=length)
    assert np.abs(indexer_gaps(data, Part.read(str(desk.written("indexer.step"))))).max() < 0.001


def test_a_measured_engine_lobe(start):
    desk = start()
    desk.click("Disc cam")
    desk.choose("Tip", "Flat")
    desk.fill("Base radius", "18")
    desk.page("Motion")
    desk.click("Lift table…")
    desk.click("Open file…")
    desk.give_file(ROOT / "examples" / "engine-lobe.csv", "Open")
    desk.reads("^Read 180 rows.*crank degrees.*run-out of 0.016 mm")
    desk.picture("walk-lobe-table")
    desk.click("OK")
    desk.click("Recognise laws…")
    desk.reads("^Recognised poly-345")
    desk.click("OK")
    desk.reads("^All .* checks pass")
    desk.picture("walk-lobe-laws")
    desk.finish("OK")
    desk.menu("Cam Design", "Save design…")
    desk.give_file(desk.home / "lobe.json")
    data = json.loads(desk.written("lobe.json").read_text())
    assert [(segment["span"], segment.get("lift")) for segment in data["motion"][1:3]] == [(80, 6.5), (80, -6.5)]
    assert worst_gap(data, desk.save().shape("Cam")) < 0.001


def test_a_first_cam_in_german_with_a_decimal_comma(start):
    desk = start(language="German")
    until("the toolbar", lambda: desk.sees("button", "Kurvenscheibe"))
    desk.click("Kurvenscheibe")
    desk.fill("Grundkreisradius", "12,5")
    desk.reads(r"^Pressungswinkel 3\d,\d° > 30° bei")
    desk.picture("german-panel")
    desk.click("Beheben")
    radius = desk.reads("^Grundkreisradius auf .* setzen").split()[2]
    desk.reads("^Alle .* Prüfungen sind bestanden")
    desk.click("OK")
    desk.keys("ctrl+s")
    desk.give_file(desk.home / "kurve.FCStd", "Speichern")
    assert "," in radius
    assert until("the document", lambda: Saved(desk.written("kurve.FCStd"))).value("Cam", "BaseRadius") == float(
        radius.replace(",", ".")
    )
