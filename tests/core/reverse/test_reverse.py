"""From an outline back to its motion."""

import json

import ezdxf
import FreeCAD as App
import numpy as np
import Part
import pytest
from core.loads.test_forces import loads_at
from designs import EXAMPLES, FLAT, FLAT_ROCKER, KNIFE, ROCKER, ROLLER, ROOT, changed, design, example, failing, lobe
from measuring import distances, loops_at, solid, worst_gap
from random_designs import draw

from CamWorkbench import (
    DesignError,
    export_dxf,
    export_points,
    export_step,
    load_design,
    make_cam,
    recognise_laws,
    reverse,
    save_design,
    with_lift_table,
)
from CamWorkbench.api import synthesis_of
from CamWorkbench.cli.main import main

PLANAR = [n for n in EXAMPLES if "width" in (d := example(n))["cam"] and "motion" in d and "stops" not in d["cam"]]
TURN = np.radians(np.arange(0, 360, 0.5))


def laws(data):
    return [segment["law"] for segment in data["motion"]]


def lifts(data, angles):
    """At shaft angles."""
    cam = synthesis_of(data)
    x = (np.asarray(angles) - data["cam"].get("phase", 0)) % 360
    return cam.programme.at(*cam.programme.locate(x)).s[:, 0] / cam.programme.s_unit


def xy(points):
    return np.c_[points.real, points.imag].tolist()


def rim(data):
    return max(loops_at(solid(data), data["cam"]["width"], 1e-4), key=lambda loop: np.abs(loop).max())


def profile(data):
    cam = synthesis_of(data)
    return cam.views.curve(np.linspace(0, cam.programme.length, 1441), None)


def blank(data):
    """What is known without the outline."""
    whole = data["cam"].get("open_track") and data["cam"]["type"] == "disc"
    span = sum(segment["span"] for segment in data["motion"])
    size = "base_height" if "base_height" in data["cam"] else "base_radius"
    return changed(data, **{size: 33}) | {"motion": [{"law": "dwell", "span": span if whole else 360}]}


@pytest.mark.parametrize("name", PLANAR)
@pytest.mark.parametrize("kind", ["dxf", "txt"])
def test_every_planar_example_comes_back_with_its_laws(name, kind, tmp_path):
    data, path = example(name), tmp_path / f"outline.{kind}"
    (export_dxf if kind == "dxf" else export_points)(data, path)
    found, notes = reverse(path, blank(data))
    assert laws(found) == laws(data), notes
    assert np.abs(profile(found) - profile(data)).max() < 0.005


@pytest.mark.parametrize("follower", [ROLLER | {"offset": 6}, KNIFE, FLAT, ROCKER, FLAT_ROCKER], ids=str)
@pytest.mark.parametrize("rotation", ["ccw", "cw"])
def test_any_follower_rides_on_an_outline_that_no_law_made(follower, rotation):
    outline = (40 + 3 * np.cos(TURN - 1) + 1.5 * np.sin(2 * TURN)) * np.exp(1j * TURN)
    found, notes = reverse(xy(outline), design(follower, rotation=rotation))
    assert laws(found) == ["table"], notes
    assert distances(rim(found), outline[::5]).max() < 0.003


def test_an_eccentric_gives_the_closed_forms():
    circle, angles = 6j + 30 * np.exp(1j * TURN), np.arange(0, 360, 5)
    height, aside = 6 * np.cos(np.radians(angles)), 6 * np.sin(np.radians(angles))
    flat = reverse(xy(circle), design(FLAT))[0]
    assert (flat["cam"]["base_radius"], set(laws(flat))) == (24, {"harmonic"})
    assert lifts(flat, angles) == pytest.approx(6 + height, abs=1e-3)
    rolled = reverse(xy(circle), design(), deviation=0)[0]
    assert lifts(rolled, angles) == pytest.approx(height + np.sqrt(40**2 - aside**2) - 34, abs=1e-3)


def test_an_outline_is_rebuilt_where_it_lies():
    outline = rim(design(motion=lobe(spans=(100, 30, 140, 90)))) * np.exp(0.7j)
    found = reverse(xy(outline[::-1] + (50 - 20j)), design(), axis=(50, -20))[0]
    assert sorted(segment["span"] for segment in found["motion"]) == pytest.approx([30, 90, 100, 140], abs=0.02)
    assert distances(rim(found), outline[::40]).max() < 0.005


def tangent_cam():
    """A base circle of 20 and a nose of 6, whose centre is 24 from the axis, with straight flanks."""
    side = np.exp(1j * np.arccos(14 / 24))
    a, b, c, d, e, f = (
        App.Vector(p.real, p.imag) for p in 1j * np.array([20 * side, -20, 20 / side, 24 + 6 / side, 30, 24 + 6 * side])
    )
    return Part.Wire(
        [Part.Arc(a, b, c).toShape(), Part.makeLine(c, d), Part.Arc(d, e, f).toShape(), Part.makeLine(f, a)]
    )


@pytest.mark.parametrize("kind", ["wire", "face", "object", "step", "loose dxf in inches"])
def test_arcs_and_lines_from_any_source(kind, document, tmp_path):
    source = wire = tangent_cam()
    if kind == "face":
        source = Part.Face(wire)
    elif kind == "object":
        source = document.addObject("Part::Feature", "Outline")
        source.Shape = wire
        source.Placement = App.Placement(App.Vector(9, 9, 9), App.Rotation(10, 20, 30))
    elif kind == "step":
        Part.Face(wire).extrude(App.Vector(0, 0, 8)).cut(Part.makeCylinder(5, 8)).exportStep(
            str(source := tmp_path / "o.step")
        )
    elif kind != "wire":
        drawing = ezdxf.new(units=1)
        for edge in wire.Edges[::-1]:
            first, middle, last = ((p.x / 25.4, p.y / 25.4) for p in edge.discretize(3))
            if edge.Curve.TypeId == "Part::GeomLine":
                drawing.modelspace().add_line(last, first)
            else:
                ezdxf.math.ConstructionArc.from_3p(first, last, middle).add_to_layout(drawing.modelspace())
        drawing.saveas(source := tmp_path / "o.dxf")
    found, up = reverse(source, design())[0], np.arange(0, 20, 2)
    assert found["cam"]["base_radius"] == pytest.approx(20, abs=0.002)
    foot = np.degrees(np.arccos(14 / 24))
    assert lifts(found, foot - up) == pytest.approx(30 / np.cos(np.radians(up)) - 30, abs=0.003)
    assert lifts(found, [0])[0] == pytest.approx(10, abs=0.003)
    assert "error" not in failing(found).values()


@pytest.mark.parametrize("follower", [FLAT, FLAT_ROCKER, KNIFE, ROLLER], ids=str)
@pytest.mark.parametrize("corners", [False, True])
def test_straight_flanks_and_corners_are_rebuilt(follower, corners):
    wire = Part.makePolygon([(20, 0, 0), (9, 28, 0), (-15, 18, 0), (-22, -9, 0), (4, -21, 0), (20, 0, 0)])
    wire = wire if corners else tangent_cam()
    found = reverse(wire, design(follower))[0]
    assert distances(rim(found), np.array([complex(p.x, p.y) for p in wire.discretize(200)])).max() < 0.02


def test_laws_that_a_face_could_not_follow_are_not_proposed(tmp_path):
    data = draw(146)  # so small that a wrong law comes within 5 µm
    export_dxf(data, tmp_path / "o.dxf", splines=True)
    found, _ = reverse(tmp_path / "o.dxf", data)
    assert (laws(found), "error" in failing(found).values()) == (["table"], False)


def test_a_step_file_of_our_own(document, tmp_path):
    data = design(ROLLER | {"offset": 8}, lobe("poly-4567"), rotation="cw", bore=20, keyway=True, hub_diameter=40)
    export_step(make_cam(document, data), tmp_path / "cam.step")
    assert reverse(tmp_path / "cam.step", blank(data))[0] == data


@pytest.mark.parametrize("follower", [ROLLER, FLAT])
def test_a_bridged_hollow_is_named(follower):
    outline = (40 - 2 * np.exp(-(((TURN - np.pi) / 0.06) ** 2)) + 4 * np.sin(TURN)) * np.exp(1j * TURN)
    found, notes = reverse(xy(outline), design(follower))
    assert any("bridges a hollow" in note for note in notes)
    assert "error" not in failing(found).values()
    assert failing(found)["continuity"] == "warning"
    assert distances(rim(found), np.r_[outline[:300:5], outline[420::5]]).max() < 0.003
    assert not any("bridges" in note for note in reverse(xy(outline), design(KNIFE))[1])


def test_scanned_points_give_no_false_error():
    data = design()
    exact = profile(data)[:-1, :2]
    found = reverse((exact + np.random.default_rng(3).normal(0, 0.003, exact.shape)).tolist(), data)[0]
    assert failing(found) == {}
    assert lifts(found, range(360)) == pytest.approx(lifts(data, range(360)), abs=0.01)


ROUND = (30 + 5 * np.cos(TURN)) * np.exp(1j * TURN)


@pytest.mark.parametrize(
    ("outline", "follower", "cause"),
    [
        (ROUND[:600], ROLLER, "open: it has a gap of"),
        (ROUND + 100, ROLLER, r"does not enclose the axis: it lies round \(10"),
        (np.r_[ROUND[:100], ROUND[100:200][::-1] * 1.1, ROUND[200:]], ROLLER, "crosses itself at"),
        (ROUND[:3], ROLLER, "at least 4"),
        (ROUND * 9, ROCKER, "reach"),
    ],
    ids=["open", "beside the axis", "crossing", "few", "too large"],
)
def test_an_unfit_outline_is_told_why(outline, follower, cause):
    with pytest.raises(DesignError, match=cause):
        reverse(xy(outline), design(follower))


def test_an_ambiguous_drawing_is_asked_about(tmp_path):
    drawing = ezdxf.new(units=4)
    for size in (1, 1.5):
        drawing.modelspace().add_lwpolyline(xy(ROUND * size), close=True)
    drawing.saveas(tmp_path / "two.dxf")
    with pytest.raises(DesignError, match=r"could be loop 1 \(radius 25 to 35 mm\), 2 .*--loop"):
        reverse(tmp_path / "two.dxf", design(KNIFE))
    assert reverse(tmp_path / "two.dxf", design(KNIFE), loop=2)[0]["cam"]["base_radius"] == 37.5
    with pytest.raises(DesignError, match="3 lines meet at"):
        reverse(Part.Compound([tangent_cam(), Part.makeLine(tangent_cam().Vertexes[0].Point, App.Vector())]), design())


@pytest.mark.parametrize(
    "text",
    [
        lambda: "".join(f"{p.real:.4f};{p.imag:.4f}\n".replace(".", ",") for p in ROUND),
        lambda: "No,Y [in],X [in],Z\n"
        + "".join(f"{n},{p.imag:.6f},{p.real:.6f},2\n" for n, p in enumerate(ROUND / 25.4)),
        lambda: "Winkel\tRadius\n" + "".join(f"{np.degrees(t):g}\t{30 + 5 * np.cos(t):.4f}\n" for t in TURN),
        lambda: json.dumps({"points": [{"x": p.real, "y": p.imag} for p in ROUND]}),
    ],
    ids=["decimal commas", "titled", "polar", "json"],
)
def test_points_as_people_save_them(text, tmp_path, capsys):
    (tmp_path / "o.csv").write_text(text())
    save_design(design(KNIFE), tmp_path / "d.json")
    assert main(["reverse", str(tmp_path / "o.csv"), "--into", str(tmp_path / "d.json")]) == 0
    out, err = capsys.readouterr()
    assert "Read 720 points" in err
    assert lifts(json.loads(out), [0, 90, 270]) == pytest.approx([5, 10, 0], abs=1e-3)


@pytest.mark.parametrize(
    ("last", "cause"), [("(3.5),(30)", "'.3.5.' is not a number"), ("3.5,", "holds only half a point")]
)
def test_no_point_is_dropped(last, cause, tmp_path):
    (tmp_path / "o.csv").write_text("".join(f"{p.real:.4f},{p.imag:.4f}\n" for p in ROUND) + last)
    with pytest.raises(DesignError, match=f"Line 721:? {cause}"):
        reverse(tmp_path / "o.csv", design())


def test_a_worn_cam_becomes_a_clean_design(tmp_path, capsys):
    clean = design(motion=[*lobe("modified-sine", 12, (100, 45, 0, 0)), *lobe("poly-345", 12, (0, 0, 125, 90))])
    angles = np.arange(0, 360, 2.0)
    worn = lifts(clean, angles) - 0.02 * np.exp(-(((angles - 90) / 12) ** 2))
    measured = with_lift_table(clean, np.c_[angles, worn.round(2)].tolist())
    found = recognise_laws(measured)
    assert laws(found) == laws(clean)
    assert lifts(found, angles) == pytest.approx(lifts(clean, angles), abs=0.02)
    assert worst_gap(found) < 0.001
    save_design(measured, tmp_path / "d.json")
    assert main(["recognise", str(tmp_path / "d.json"), "--deviation", "0.001"]) == 2
    assert "No dwells and standard laws fit within 0.001 mm" in capsys.readouterr().err


def test_process_loads_stay_where_they_are():
    data = design(loads={"speed": 0, "mass": 1, "spring_preload": 100, "process_force": 10})
    data["motion"][0]["process_curve"] = [[20, 0], [30, 300], [40, 0]]
    data["motion"][1]["process_force"] = 900
    at, outline = np.arange(0.5, 360, 5), profile(data)[:, :2].tolist()
    table = with_lift_table(data, np.c_[np.arange(360), lifts(data, range(360))].tolist())
    for found in (reverse(outline, data)[0], table, recognise_laws(table)):
        assert loads_at(found, at).held == pytest.approx(loads_at(data, at).held, abs=0.01)
    assert reverse(outline, data)[0]["motion"][1] == data["motion"][1]
    assert with_lift_table(data, [[0, 0], [20, 0], [40, 0], [60, 0]], segment=2)["motion"][1]["process_force"] == 900


def test_a_compensated_outline_is_not_compensated_again():
    data = load_design(ROOT / "examples/loads/compensated.json")
    found, notes = reverse(profile(data)[:, :2].tolist(), data)
    assert "compensation is taken off" in notes[0]
    assert distances(rim(found), rim(data)[::20]).max() < 0.005
