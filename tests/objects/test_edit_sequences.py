"""Seeded runs of edit, undo, redo, copy, delete, save and reopen. EDIT_SEQUENCES sets how many."""

import os
import random

import FreeCAD as App
import pytest
from designs import ROOT, example
from measuring import solid

from CamWorkbench import CamError, analyse, design_of, load_design, make_cam, set_design
from CamWorkbench.objects.cam import is_cam

DESIGNS = [
    *map(example, ("disc-roller", "disc-flat", "groove", "conjugate", "ring", "linear", "disc-smallest-loaded", "end")),
    *(load_design(ROOT / f"examples/loads/{name}.json") for name in ("compensated", "stock-roller")),
]
EDITS = {
    "BaseRadius": (12, 45, 70),
    "Width": (1, 15),
    "RollerRadius": (4, 30),
    "CamType": ("disc", "groove", "ring"),
    "Segment1Law": ("harmonic", "poly-56789", "cruise", "sine-ends"),
    "UseLoads": (True, False),
    "MeasuredFrequency": (0, 150),
    "CompensatedSpeed": (0, 300),
    "AutoBaseRadius": (True, False),
}


def cams_of(document):
    return [obj for obj in document.Objects if is_cam(obj)]


def change(document, dice):
    kind = dice.choice(["edit"] * 5 + ["design", "new", "copy", "delete"]) if cams_of(document) else "new"
    cam = dice.choice(cams_of(document) or [None])
    if kind == "edit":
        name = dice.choice(list(EDITS))
        setattr(cam, name, dice.choice(EDITS[name]))
    elif kind == "design":
        for data in dice.sample(DESIGNS, 3):
            set_design(cam, data)
    elif kind == "new":
        make_cam(document, dice.choice(DESIGNS))
    elif kind == "copy":
        document.copyObject(cam, True)
    else:
        document.removeObject(cam.Name)


def assert_fresh(cam):
    """Returns whether its values describe a cam."""
    try:
        report, volume = analyse(design_of(cam)), solid(design_of(cam)).Volume
    except CamError:
        assert cam.Status in ("invalid", "error")
        return False
    assert (cam.Status, cam.Shape.Volume) == (report["status"], pytest.approx(volume, rel=1e-6))
    assert sorted(entry.Message for entry in cam.Entries) == sorted(
        c["message"] for c in report["checks"] if c["status"] != "ok"
    )
    return True


@pytest.mark.parametrize("seed", range(int(os.environ.get("EDIT_SEQUENCES", 3))))
def test_the_document_stays_equal_to_a_fresh_build(seed, document, tmp_path, capfd):
    dice, history, now, sound = random.Random(seed), [[]], 0, 0
    for _ in range(25):
        step = dice.choice(["change"] * 6 + ["undo"] * 3 + ["redo", "reopen"])
        if step == "change":
            before = document.UndoCount
            document.openTransaction("Step")
            change(document, dice)
            document.recompute()
            document.commitTransaction()
            if document.UndoCount > before:
                history, now = [*history[: now + 1], [*map(design_of, cams_of(document))]], now + 1
        elif step == "reopen":
            document.saveAs(str(tmp_path / "saved.FCStd"))
            App.closeDocument(document.Name)
            document, history, now = App.openDocument(str(tmp_path / "saved.FCStd")), [history[now]], 0
            document.UndoMode = 1
        elif 0 <= now + (way := 1 if step == "redo" else -1) < len(history):
            getattr(document, step)()
            now += way
        document.recompute()
        assert sorted(map(str, map(design_of, cams_of(document)))) == sorted(map(str, history[now]))
        sound += sum(map(assert_fresh, cams_of(document)))
        assert len(document.Objects) == sum(1 + len(cam.Entries) for cam in cams_of(document))
    assert sound
    assert "Traceback" not in "".join(capfd.readouterr())
