import base64
import csv
import re
from html.parser import HTMLParser

import ezdxf
import ezdxf.path
import FreeCAD as App
import Import
import numpy as np
import Part
import pytest
from designs import EXAMPLES, FLAT, LOADS, ROCKER, ROOT, changed, design, example, figures, lobe
from measuring import distances, follower_places, loops_at, roller_gaps, solid
from reading import dxf_edges

from CamWorkbench import (
    CamError,
    DesignError,
    analyse,
    export_dxf,
    export_points,
    export_report,
    export_step,
    export_table,
    make_cam,
    make_drawing,
    save_design,
)
from CamWorkbench.cli.main import main
from CamWorkbench.exchange.files import write_files


def arcs_of(polyline):
    """Start, end and sweep of each."""
    rows = np.array(polyline.get_points("xyb"))
    points = rows[:, 0] + 1j * rows[:, 1]
    return [
        column[: None if polyline.closed else -1] for column in (points, np.roll(points, -1), 4 * np.arctan(rows[:, 2]))
    ]


def traced(polyline):
    start, end, sweep = (column[:, None] for column in arcs_of(polyline))
    sweep, t = np.where(sweep == 0, 1e-9, sweep), np.linspace(0, 1, 400)[:-1]
    return (start + (end - start) * np.expm1(1j * sweep * t) / np.expm1(1j * sweep)).ravel()


def layers(path):
    found = {}
    for entity in ezdxf.readfile(path).modelspace():
        found.setdefault(entity.dxf.layer, []).append(entity)
    return found


@pytest.mark.parametrize("tolerance", [0.005, 0.0005])
@pytest.mark.parametrize(
    "data", [example("disc-roller"), design(ROCKER, rotation="cw"), design(FLAT), example("linear")]
)
def test_dxf_arcs_are_tangent_and_hold_their_tolerance_against_the_follower(data, tolerance, tmp_path):
    export_dxf(data, tmp_path / "cam.dxf", tolerance=tolerance)
    (outline,) = layers(tmp_path / "cam.dxf")["PROFILE"]
    assert outline.closed
    assert len(outline) < 200
    start, end, sweep = arcs_of(outline)
    kinks = np.angle(np.roll((end - start) * np.exp(-0.5j * sweep), -1) / ((end - start) * np.exp(0.5j * sweep)))
    assert np.count_nonzero(np.abs(kinks) > 1e-5) == (4 if data["cam"]["type"] == "linear" else 0)
    loop, (places, normals) = traced(outline), follower_places(data)
    if data["follower"]["tip"] == "flat":
        gaps = [((p - loop) / n).real.min() for p, n in zip(places, normals, strict=True)]
    else:
        gaps = roller_gaps([loop], places, data["follower"]["roller_radius"])
    assert tolerance / 20 < np.abs(gaps).max() < tolerance


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_has_its_files(name, tmp_path):
    data = example(name)
    export_dxf(data, tmp_path / "cam.dxf")
    assert ezdxf.readfile(tmp_path / "cam.dxf").units == ezdxf.units.MM
    found = layers(tmp_path / "cam.dxf")
    assert any(layer.startswith("PROFILE") for layer in found)
    assert ("PITCH" in found) == (example(name).get("follower", {"tip": "roller"})["tip"] == "roller")
    assert len(found.get("BORE", [])) == ("bore" in data["cam"] and "radius" not in data["cam"])
    assert all(
        entity.closed for layer, entities in found.items() for entity in entities if layer not in ("PITCH", "ENTRY")
    )
    export_table(data, tmp_path / "cam.csv", step=10, cutter_radius=4)
    head, *rows = csv.reader((tmp_path / "cam.csv").read_text().splitlines())
    assert len(set(head)) == len(head) == len(rows[-1])
    assert any("cutter_x" in title for title in head)
    export_points(data, tmp_path / "cam.txt", step=45)
    shape, points = solid(data), np.loadtxt(tmp_path / "cam.txt")
    points = points[bool(data["cam"].get("entry_slot")) :]  # which opens the wall at its start
    if "linkage" not in name:  # whose two strokes are in different plates
        z = data["cam"].get("width", 0)
        assert max(shape.Shells[0].distToShape(Part.Vertex(x, y, height + z))[0] for x, y, height in points) < 0.001


def test_an_outline_that_is_one_closed_spline(tmp_path):
    data = design(motion=[{"law": "spline", "span": 360, "lift": 0, "points": [[180, 10]]}])
    export_dxf(data, tmp_path / "cam.dxf")
    loop = traced(layers(tmp_path / "cam.dxf")["PROFILE"][0])
    assert np.abs(roller_gaps([loop], follower_places(data)[0], 10)).max() < 0.005


def test_dxf_splines_and_the_pitch_curve(tmp_path):
    data = example("disc-roller")
    export_dxf(data, tmp_path / "cam.dxf", splines=True)
    found, (centres, _) = layers(tmp_path / "cam.dxf"), follower_places(data)
    assert sorted(entity.dxftype() for entity in found["PROFILE"]) == ["ARC", "ARC", "SPLINE", "SPLINE"]
    assert [entity.dxf.radius for entity in found["BORE"]] == [10]
    for layer, radius in (("PROFILE", 10), ("PITCH", 0)):
        lines = [np.array([complex(p.x, p.y) for p in entity.flattening(1e-4)]) for entity in found[layer]]
        assert np.min([distances(np.r_[line, line[::-1]], centres) for line in lines], axis=0) == pytest.approx(
            radius, abs=0.001
        )


def test_the_developed_track_wraps_back_onto_the_barrel(tmp_path):
    data = example("barrel-roller")
    export_dxf(data, tmp_path / "cam.dxf")
    walls = Part.Compound([face for face in solid(data).Faces if not isinstance(face.Surface, Part.Cylinder)])
    start, end, _ = arcs_of(layers(tmp_path / "cam.dxf")["PROFILE"][0])
    assert np.ptp(start.real) == pytest.approx(2 * np.pi * 55)
    for point in end[::4]:
        place = Part.Vertex(55 * np.cos(point.real / 55), 55 * np.sin(point.real / 55), point.imag)
        assert walls.distToShape(place)[0] < 0.005


def read_table(path, separator=","):
    head, *rows = csv.reader(path.read_text().splitlines(), delimiter=separator)
    return dict(
        zip(head, np.array([[float(cell.replace(",", ".") or "nan") for cell in row] for row in rows]).T, strict=True)
    )


def test_the_table_agrees_with_the_solid(tmp_path):
    data = design(loads=LOADS)
    assert export_table(data, tmp_path / "t.csv", step=2.5, separator=";", decimal_comma=True, cutter_radius=25) == []
    table, loops = read_table(tmp_path / "t.csv", ";"), loops_at(solid(data), 12, 5e-5)
    assert table["angle[deg]"] == pytest.approx(np.arange(0, 360.1, 2.5))
    for name, radius in (("profile", 0), ("pitch", 10), ("cutter", 25)):
        points = table[f"{name}_x[mm]"] + 1j * table[f"{name}_y[mm]"]
        assert roller_gaps(loops, points, radius) == pytest.approx(0, abs=0.001)
        polar = table[f"{name}_radius[mm]"] * np.exp(1j * np.radians(table[f"{name}_polar_angle[deg]"]))
        assert polar == pytest.approx(points, abs=1e-5)
    assert (table["displacement[mm]"][24], table["velocity[mm/deg]"][24]) == pytest.approx((10, 1 / 3), rel=1e-5)
    assert (table["radius_of_curvature[mm]"][60], table["contact_force[N]"][60]) == pytest.approx((60, 140))


def test_a_cutter_that_is_too_large_is_warned_of(tmp_path):
    data = design(motion=lobe(spans=(60, 120, 60, 120)))
    largest = figures(data)["max_cutter_radius"]
    assert export_table(data, tmp_path / "t.csv", cutter_radius=largest * 0.99) == []
    assert "too large" in export_table(data, tmp_path / "t.csv", cutter_radius=largest * 1.01)[0]
    assert "roller's shape" in export_table(example("end"), tmp_path / "t.csv", cutter_radius=3)[0]


@pytest.mark.parametrize(
    ("export", "options", "cause"),
    [
        (export_table, {"step": 0}, "step must be at least"),
        (export_table, {"step": 1e-4}, "limit of 200000 rows"),
        (export_table, {"separator": "x"}, "separator must be"),
        (export_table, {"decimal_comma": True}, "another separator"),
        (export_points, {"curve": "pich"}, "did you mean 'pitch'"),
        (export_dxf, {"tolerance": -1}, "at least"),
    ],
)
def test_bad_options_write_nothing(export, options, cause, tmp_path):
    with pytest.raises(DesignError, match=cause):
        export(design(), tmp_path / "file", **options)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("export", [export_dxf, export_table, export_points])
def test_a_cam_that_cannot_work_needs_force(export, tmp_path):
    data = design(motion=lobe("constant-velocity"))
    with pytest.raises(CamError, match="cannot produce"):
        export(data, tmp_path / "file")
    export(data, tmp_path / "file", force=True)
    assert (tmp_path / "file").stat().st_size > 1000


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.sources, self.text = set(), [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.sources += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data + " "


@pytest.mark.parametrize(
    "data",
    [
        example("disc-smallest-loaded"),
        example("linkage-cruise"),
        example("conical"),
        changed(example("linkage"), "linkage", slot_arm=2),
    ],
)
def test_the_report_is_one_file_with_every_check_and_keeps_a_name_as_text(data, document, tmp_path):
    export_report(make_cam(document, data, name="<script>alert(1)</script>"), tmp_path / "r.html")
    page = Page(tmp_path / "r.html")
    assert "script" not in page.tags
    assert "<script>alert(1)</script>" in page.text
    assert all(check["message"] in page.text for check in analyse(data)["checks"])
    assert re.search(r"Roller radius \d+ mm", page.text)
    assert [base64.b64decode(source.removeprefix("data:image/png;base64,"))[1:4] for source in page.sources] == [
        b"PNG"
    ] * 2


def test_the_command_line_writes_every_file(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    save_design(example("groove"), "d.json")
    flags = [part for kind in ("dxf", "csv", "points", "html", "pdf") for part in (f"--{kind}", f"cam.{kind}")]
    assert (
        main(["build", "d.json", *flags, "--cutter-radius", "9", "--curve", "outer-profile", "--interval", "90"]) == 0
    )
    assert "too large" in capsys.readouterr().err
    assert np.loadtxt("cam.points")[0] == pytest.approx([0, 56.02, 0])
    assert (tmp_path / "cam.pdf").read_bytes().startswith(b"%PDF")
    assert len(layers("cam.dxf")["PROFILE"]) == 2


def cruising(data):
    """With straight ramps, where the profile has any."""
    moves = [s if s["law"] == "dwell" else s | {"law": "cruise"} for s in data.get("motion", ())]
    return data | {"motion": moves} if moves else data


@pytest.mark.parametrize("splines", [False, True])
@pytest.mark.parametrize("name", EXAMPLES)
def test_freecads_importer_reads_every_edge_of_a_dxf(name, splines, tmp_path):
    export_dxf(cruising(example(name)), tmp_path / "cam.dxf", splines=splines, force=True)
    written, edges = ezdxf.readfile(tmp_path / "cam.dxf").modelspace(), dxf_edges(tmp_path / "cam.dxf")
    lines = [np.array(list(ezdxf.path.make_path(entity).flattening(1e-3))) for entity in written]
    assert len(edges) == sum(1 if splines else len(entity) - (not entity.closed) for entity in written)
    length = sum(np.linalg.norm(np.diff(line, axis=0), axis=1).sum() for line in lines)
    assert sum(edge.Length for edge in edges) == pytest.approx(length, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "plates"),
    [
        ("disc-rocker", {"cam": 0}),  # with a hub
        ("conjugate", {"cam-main": 0, "cam-counter": 1}),
        ("linear", {"cam": 0}),
        ("linkage", {"cam-forward": 0, "cam-return": 1}),
    ],
)
def test_a_dxf_for_cutting_is_the_plate_and_nothing_else(name, plates, tmp_path):
    data = example(name)
    assert export_dxf(data, tmp_path / "cam.dxf", cutting_only=True) == []
    assert {path.stem for path in tmp_path.iterdir()} == set(plates)
    for stem, level in plates.items():
        wires = [Part.Wire(edges) for edges in Part.sortEdges(dxf_edges(tmp_path / f"{stem}.dxf"))]
        assert all(wire.isClosed() for wire in wires)
        middle = (level + 0.5) * data["cam"]["width"] + level * data["cam"].get("gap", 2)
        section = solid(data).slice(App.Vector(0, 0, 1), middle)
        assert sorted(w.Length for w in wires) == pytest.approx(sorted(w.Length for w in section), rel=2e-4)


def test_the_command_line_names_each_plates_file_and_warns_of_a_groove(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name in ("conjugate", "groove"):
        assert main(["build", str(ROOT / f"examples/{name}.json"), "--dxf", f"{name}.dxf", "--dxf-cutting"]) == 0
    said = capsys.readouterr()
    assert re.findall("Wrote (.*)", said.out) == ["conjugate-main.dxf", "conjugate-counter.dxf", "groove.dxf"]
    assert said.err == "warning: The layer PROFILE bounds a groove 10 mm deep. It is not to be cut through.\n"
    assert set(layers("groove.dxf")) == {"BLANK", "PROFILE", "BORE"}


def test_a_draft_lies_in_an_ordinary_folder(tmp_path):
    (tmp_path / "ordinary").mkdir()
    seen = []
    write_files([(tmp_path / "a", lambda draft: (draft.write_text("a"), seen.append(draft.parent.stat().st_mode)))])
    assert seen == [(tmp_path / "ordinary").stat().st_mode]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a", "ordinary"]


def test_step_is_ascii_and_its_names_come_back(document, tmp_path):
    name = "Nocke 'ä' \\ 凸轮"
    export_step(make_cam(document, design(), name=name), tmp_path / "ü.step")
    assert (tmp_path / "ü.step").read_bytes().isascii()
    Import.insert(str(tmp_path / "ü.step"), App.newDocument("Read").Name)
    assert [obj.Label for obj in App.getDocument("Read").Objects] == [name]


def test_step_of_a_solid_made_from_a_cam_is_that_solid_where_it_stands(document, tmp_path):
    cam, cut, holder = make_cam(document, design()), *map(document.addObject, ("Part::Cut", "App::Part"))
    cut.Base, cut.Tool = cam, document.addObject("Part::Box")
    holder.addObject(cut)
    holder.Placement.Base.z = 100
    export_step(cut, tmp_path / "cut.step")
    shape = Part.read(str(tmp_path / "cut.step"))
    assert [shape.isInside(App.Vector(5, 5, z), 1e-6, True) for z in (105, 111)] == [False, True]
    cam.Segment1Law = "constant-velocity"
    with pytest.raises(CamError, match="cannot produce"):
        export_step(cut, tmp_path / "cut.step")


def test_a_drawing_goes_with_its_cam_and_follows_it_again_after_undo(document):
    make_drawing(make_cam(document, design()))
    document.openTransaction("Delete")
    document.removeObject("Cam")
    document.commitTransaction()
    assert document.Objects == []
    document.undo()
    document.Cam.BaseRadius = 33
    document.recompute()
    assert ">33.000<" in document.Coordinates.AnnoText
    document.CamDrawing.addView(document.addObject("TechDraw::DrawViewAnnotation", "Own"))
    document.removeObject("Cam")
    document.recompute()
    assert {obj.Name for obj in document.Objects if obj.isValid()} == {"Template", "CamDrawing", "Own"}
    assert len(document.Objects) == 3
