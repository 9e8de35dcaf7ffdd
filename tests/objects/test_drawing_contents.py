"""What can be made from a drawing's dimensions and notes, without its model."""

import re

import FreeCAD as App
import numpy as np
import pytest
from designs import EXAMPLES, changed, design, example

from CamWorkbench import DesignError, make_cam, make_drawing
from CamWorkbench.api import synthesis_of

PLATES = {name: example(name) for name in EXAMPLES if "width" in example(name)["cam"]} | {
    "all bosses": design(type="conjugate", bore=22, hub_diameter=44, spacer_diameter=50, gap=7, phase=70),
    "linear groove": changed(example("linear"), groove=True, groove_depth=5),
}


def numbers(document, unit):
    found = [obj for obj in document.Objects if hasattr(obj, "CamDimension") and obj.Name[-1] == "n"]
    return {obj.CamDimension: unit * float(re.search(r"[\d.]+", obj.FormatSpec.removeprefix("2×"))[0]) for obj in found}


def keyway_direction(document, data):
    """The angle's text gives its size, and the side of the zero mark on which it stands its sense."""
    start = synthesis_of(data).views.curve(np.zeros(1), None)[0]  # the table's first row, where the zero mark is
    zero = 1 if "linkage" in data or "stops" in data["cam"] else complex(*start[:2]) / np.hypot(*start[:2])
    note, view = document.PlanKeywayAngle, document.Plan
    middle = document.CamSheetSolid001.Shape.optimalBoundingBox().Center
    place = complex(note.X.Value - view.X.Value, note.Y.Value - view.Y.Value) / view.Scale + complex(middle.x, middle.y)
    return zero * np.exp(
        1j * np.sign((place / zero).imag) * np.radians(float(re.search(r">([\d.]+)°", note.Symbol)[1]))
    )


@pytest.mark.parametrize("name", PLATES)
def test_blank_bore_keyway_and_timing_are_rebuilt(name, document):
    number, data = list(PLATES).index(name), PLATES[name]
    if data["cam"].get("bore"):
        data = changed(data, keyway=True, keyway_angle=25 + 83 * number % 300)
    units, cam = ("mm", "in")[number % 2], make_cam(document, data)
    make_drawing(cam, units=units)
    size, shape = numbers(document, {"mm": 1, "in": 25.4}[units]), cam.Shape

    def metal(point, z):
        return any(solid.isInside(App.Vector(point.real, point.imag, z), 1e-6, True) for solid in shape.Solids)

    def is_wall(point, outward, z=0.5):
        """With metal behind it, and none before it."""
        return (metal(point - 0.01 * outward, z), metal(point + 0.01 * outward, z)) == (True, False)

    width, two = size["Width"], len(shape.Solids) == 2 or "SpacerDiameter" in size
    top = 2 * width + size["Gap"] if "Gap" in size else size["Overall"] if two else width
    levels = {top - size.get("Overall", width), 0, width, top, top - width, width - size.get("GrooveDepth", 0)}
    assert np.unique(np.round([v.Z for v in shape.Vertexes], 2)) == pytest.approx(
        np.unique(np.round([*levels], 2)), abs=0.011
    )
    given = data["cam"] | ({"outer_diameter": True} if data["cam"]["type"] == "groove" else {})
    for key, z in (("OuterDiameter", 0.5), ("HubDiameter", -0.5), ("SpacerDiameter", width + 0.5)):
        assert f"{key[:-8].lower()}_diameter" not in given or is_wall(size[key] / 2j, -1j, z)
    if "rotation" not in synthesis_of(data).design.values:
        low, box = -complex(size.get("OriginX", 0), size.get("OriginY", 0)), shape.optimalBoundingBox()
        corners = low.real, low.imag, low.real + size["Length"], low.imag + size["Height"]
        assert corners == pytest.approx((box.XMin, box.YMin, box.XMax, box.YMax), abs=0.005)
        for pitch in (0, 1) if "linkage" in data else ():
            centre = low + complex(size["HoleX"] + pitch * size["HolePitch"], size["HoleY"])
            assert all(is_wall(centre + way * size["Holes"] / 2, -way) for way in (1, 1j, -1, -1j))
    if data["cam"].get("bore"):
        way, radius, half = keyway_direction(document, data), size["Bore"] / 2, size["KeywayWidth"] / 2
        head = size["KeywayDepth"] - radius
        walls = (
            (-radius, 1),
            (1j * radius, -1j),
            (head, -1),
            (head - 0.5 + 1j * half, -1j),
            (head - 0.5 - 1j * half, 1j),
        )
        assert all(is_wall(point * way, outward * way) for point, outward in walls)


def test_sizes_that_a_body_has_changed_are_left_out(document):
    body = document.addObject("PartDesign::Body", "Body")
    make_drawing(make_cam(document, design(bore=20, keyway=True), body=body))
    assert ("Bore" in numbers(document, 1), "NOTE" in document.PartTable.AnnoText) == (True, False)
    hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
    hole.Radius, hole.Height = 15, 12
    document.recompute()
    assert (set(numbers(document, 1)), "NOTE" in document.PartTable.AnnoText) == (
        {"Width", "BaseRadius", "GreatestRadius"},
        True,
    )


@pytest.mark.parametrize(("angle", "words"), [(90.4, "0.4° clockwise"), (89.6, "0.4° counter-clockwise")])
def test_a_small_angle_to_the_keyway_says_which_way(angle, words, document):
    make_drawing(make_cam(document, design(bore=20, keyway=True, keyway_angle=angle)), units="in")
    assert f">{words} from the keyway<" in document.PlanKeywayAngle.Symbol
    assert document.KeywayWidthDimension.FormatSpec == "0.2362 +0.0006/-0.0006"


def test_a_developed_barrel_is_true_to_scale(document):
    make_drawing(make_cam(document, example("barrel-roller")))
    assert ("The face at z = 0" in document.PartTable.AnnoText, ">C<" in document.SideProfile.Symbol) == (True, True)
    assert "Developed at ⌀110 mm (1:1)" in document.Track.Symbol
    x, y = np.array(re.findall(r"([\d.]+) ([\d.]+)", re.findall(' d="(.*?)"', document.Track.Symbol)[1]), float).T / 10
    assert (np.ptp(x), np.ptp(y)) == pytest.approx((110 * np.pi, 28), abs=0.02)


def test_a_cam_in_error_is_marked_and_a_bad_template_adds_nothing(document, tmp_path):
    cam = make_cam(document, design(bore=81))
    (tmp_path / "own.svg").write_text("<svg/>")
    before = document.Objects
    with pytest.raises(DesignError, match=r"own\.svg is no SVG template"):
        make_drawing(cam, template=tmp_path / "own.svg")
    assert document.Objects == before
    make_drawing(cam)
    assert "NOT FOR MANUFACTURE" in document.Conventions1.Symbol
    assert "ERROR" in document.PartTable.AnnoText
