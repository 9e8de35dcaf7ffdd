"""Every button that makes a cam, and a cam in a Body."""

import FreeCAD  # noqa: F401  (Part loads only after it)
import numpy as np
import pytest
from designs import changed, example
from measuring import worst_gap
from measuring_spatial import spatial_gaps

# The button, its example, and a field with its property and a value to type.
BUTTONS = [
    ("Disc cam", "disc-roller", "Base radius", 47),
    ("Groove cam", "groove", "Base radius", 46),
    ("Conjugate cam", "conjugate", "Base radius", 44),
    ("Linear cam", "linear", "Base height", 27),
    ("Cam-linkage", "linkage", "Width", 9),
    ("Barrel cam", "barrel-roller", "Radius", 58),
    ("End cam", "end", "Radius", 49),
    ("Conical cam", "conical", "Radius", 77),
    ("Globoidal cam", "globoidal", "Radius", 57),
    ("Disc cam", "disc-roller", "Width", 21),
]


def test_ten_panels_in_one_run_each_build_what_is_typed(start):
    desk = start()
    for button, name, field, value in BUTTONS:
        desk.click("New")
        desk.click(button)
        desk.fill(field, str(value))
        desk.reads("^All .* checks pass")
        desk.picture(f"button-{name}")
        desk.finish("OK")
        saved, key = desk.save(f"{name}-{value}.FCStd"), field.lower().replace(" ", "_")
        data, shape = changed(example(name), **{key: value}), saved.shape("Cam")
        assert (saved.names, saved.value("Cam", field.title().replace(" ", ""))) == (["Cam"], value)
        if name == "linkage":
            assert shape.BoundBox.ZMax == pytest.approx(2 * value + 2)
        else:
            assert (np.abs(spatial_gaps(data, shape, 1)).max() if key == "radius" else worst_gap(data, shape)) < 0.001


def test_a_barrel_on_a_shaft_in_a_body_takes_a_later_feature_an_edit_and_an_undo(start):
    desk = start()
    desk.click("New")
    desk.menu("View", "Workbench", "Part Design")
    desk.click("Create body")
    desk.menu("Part Design", "Create an additive primitive", "Additive Cylinder")
    desk.fill_beside("Radius:", "18")
    desk.fill_beside("Height:", "120")
    desk.click("OK")
    desk.menu("View", "Workbench", "Cam Design")
    desk.click("Barrel cam")
    desk.reads("^All .* checks pass")
    desk.finish("OK")
    desk.menu("View", "Workbench", "Part Design")
    desk.menu("Part Design", "Create a subtractive primitive", "Subtractive Cylinder")
    desk.fill_beside("Radius:", "5")
    desk.click("OK")
    desk.open_row("Cam")
    desk.fill("Length", "90")
    desk.finish("OK")
    longer = desk.save("longer.FCStd").shape("Body")
    desk.click("Undo")
    saved = desk.save()
    shape, bare = saved.shape("Body"), saved.shape("Cam")
    assert [saved.value(name, "Visibility") for name in ("Cylinder", "Cam", "Cylinder001")] == [False, False, True]
    assert (shape.isValid(), len(shape.Solids), shape.BoundBox.ZMax) == (True, 1, pytest.approx(120))
    assert bare.Volume - shape.Volume == pytest.approx(np.pi * 5**2 * 10, rel=0.02)
    assert longer.Volume - shape.Volume == pytest.approx(np.pi * (55**2 - 18**2) * 10, rel=0.02)
    assert np.abs(spatial_gaps(example("barrel-roller"), shape, 1)).max() < 0.001
