import FreeCAD as App
import Part
import pytest
from designs import EXAMPLES, LOADS, ROCKER, changed, design, example, lobe
from measuring import worst_gap

from CamWorkbench import CamError, DesignError, design_of, export_step, make_cam, set_design
from CamWorkbench.objects.entries import entries_of, is_entry

STEEP = design(base_radius=10, limits={"min_radius": 0})


def labels(cam):
    return [entry.Label for entry in entries_of(cam)]


def all_entries(document):
    return [obj for obj in document.Objects if is_entry(obj)]


def edit(cam, **values):
    cam.Document.openTransaction("Edit")
    for name, value in values.items():
        setattr(cam, name, value)
    cam.Document.recompute()
    cam.Document.commitTransaction()


def reopened(document, folder):
    path = str(folder / "saved.FCStd")
    document.saveAs(path)
    App.closeDocument(document.Name)
    return App.openDocument(path)


RICH = design(
    ROCKER,
    [
        {"law": "cruise", "span": 100, "lift": 10, "ramps": 0.4, "inflection": 0.35, "process_torque": 12.5},
        {"law": "dwell", "span": 20, "lift": 0},
        {"law": "spline", "span": 110, "lift": -4, "points": [[50, -1.5], [80, -3.25]], "end_velocity": "auto"},
        {"law": "polynomial", "span": 130, "lift": -6, "coefficients": [0, 0, 3, -2]},
    ],
    {"pressure_angle": 35, "min_radius": 3},
    {"speed": 100, "inertia": 1234.5, "spring_torque": 700.1, "allowable_stress": 812.3},
    base_radius="auto",
    rotation="ccw",
)


@pytest.mark.parametrize("data", [*map(example, EXAMPLES), RICH, design(loads=LOADS) | {"limits": {}}])
def test_a_design_survives_the_document_unchanged(data, document, tmp_path):
    cam = make_cam(document, data)
    assert design_of(cam) == data
    volume = cam.Shape.Volume
    cam = reopened(document, tmp_path).Cam
    assert design_of(cam) == data
    assert cam.State == ["Up-to-date"]
    cam.touch()
    cam.Document.recompute()
    assert cam.isValid()
    assert cam.Shape.Volume == pytest.approx(volume)


def test_properties_have_units_and_take_expressions(document, tmp_path):
    cam = make_cam(document, design(loads=LOADS))
    sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "=0.5 in")
    document.recompute()
    cam.BaseRadius, cam.Mass = "2 in", "500 g"
    cam.setExpression("Segment1Lift", "Sheet.A1")
    cam.setExpression("Segment3Lift", "-Segment1Lift")
    document = reopened(document, tmp_path)
    cam = document.Cam
    document.Sheet.set("A1", "=15 mm")
    document.recompute()
    assert design_of(cam) == design(motion=lobe(lift=15), loads=LOADS | {"mass": 0.5}, base_radius=50.8)
    assert worst_gap(design_of(cam), cam.Shape) < 0.001
    assert cam.MaxRadius.getValueAs("mm").Value == pytest.approx(65.8)
    assert cam.Segment1Span.Unit == cam.MaxPressureAngle.Unit == App.Units.Angle
    assert "ReadOnly" in cam.getPropertyStatus("MaxRadius")


def test_only_what_applies_is_shown_and_in_its_unit(document):
    cam = make_cam(document, design())
    assert "Hidden" in cam.getPropertyStatus("PivotDistance")
    edit(cam, FollowerType="oscillating", Segment1Law="cruise")
    assert "Hidden" not in cam.getPropertyStatus("PivotDistance")
    assert "Hidden" in cam.getPropertyStatus("Offset")
    assert (cam.Segment1Lift.Unit, cam.Segment1Ramps, cam.PressureAngle.Value) == (App.Units.Angle, 0.4, 35)
    document.undo()
    assert cam.Segment1Lift.Unit == App.Units.Length
    assert design_of(cam) == design()


def test_segments_come_and_go_with_undo(document):
    cam = make_cam(document, design())
    edit(cam, SegmentCount=3, Segment3Span=180)
    assert cam.isValid()
    assert "Hidden" in cam.getPropertyStatus("Segment4Law")
    document.undo()
    assert design_of(cam) == design()
    assert (cam.Segment4Span.Unit, "Hidden" in cam.getPropertyStatus("Segment4Law")) == (App.Units.Angle, False)
    document.redo()
    assert len(design_of(cam)["motion"]) == 3


@pytest.mark.parametrize("counts", [(3, 4), (2, 5)])
def test_a_segment_that_went_and_came_in_one_step_survives_its_undo(counts, document):
    cam = make_cam(document, design())
    document.openTransaction("Edit")
    for count in counts:
        cam.SegmentCount = count
    document.abortTransaction()
    assert design_of(cam) == design()
    cam.SegmentCount = 3
    assert not hasattr(cam, "Segment4Law")


def test_an_automatic_cam_stays_minimal_until_a_radius_is_typed(document):
    cam = make_cam(document, design(base_radius="auto"))
    first = cam.BaseRadius.Value
    edit(cam, Segment1Lift=30, Segment3Lift=-30)
    assert cam.BaseRadius.Value > 1.4 * first
    assert (cam.AutoBaseRadius, cam.SizedBy, cam.State) == (True, "pressure angle", ["Up-to-date"])
    assert cam.MaxPressureAngle.Value == pytest.approx(30, rel=1e-3)
    edit(cam, BaseRadius=60)
    assert design_of(cam)["cam"]["base_radius"] == 60
    document.undo()
    assert design_of(cam)["cam"]["base_radius"] == "auto"


def test_entries_follow_recompute_undo_and_redo(document):
    cam = make_cam(document, changed(STEEP, base_radius=40))
    assert (labels(cam), cam.Status) == ([], "ok")
    edit(cam, BaseRadius=10)
    (label,) = labels(cam)
    assert label.startswith("Pressure angle 33.7° > 30° at")
    edit(cam, BaseRadius=40)
    assert all_entries(document) == []
    document.undo()
    assert (labels(cam), cam.Status) == ([label], "warning")
    document.undo()
    assert all_entries(document) == []
    document.redo()
    document.recompute()
    assert [entry.Label for entry in all_entries(document)] == labels(cam) == [label]
    edit(cam, BaseRadius=40)
    edit(cam, BaseRadius=10)
    assert labels(cam) == [label]
    assert not any("Touched" in obj.State for obj in document.Objects)


def test_two_cams_share_a_fault_through_copy_delete_and_reopening(document, tmp_path):
    first = make_cam(document, STEEP)
    second, expected = document.copyObject(first), labels(first)
    assert labels(second) == expected
    third = document.copyObject(first, True)
    document.recompute()
    assert labels(third) == expected
    assert len(all_entries(document)) == 3
    document.openTransaction("Delete")
    document.removeObject(first.Name)
    document.commitTransaction()
    assert len(all_entries(document)) == 2
    document.undo()
    assert labels(document.Cam) == expected
    edit(second, BaseRadius=40)
    document = reopened(document, tmp_path)
    assert [labels(document.getObject(name)) for name in ("Cam", "Cam001", "Cam002")] == [expected, [], expected]


def test_a_cam_pasted_elsewhere_brings_its_warning_and_a_lone_entry_goes(document):
    cam = make_cam(document, STEEP)
    assert labels(App.newDocument("Other").copyObject(cam)) == labels(cam)
    document.copyObject(entries_of(cam)[0])
    document.recompute()
    assert all_entries(document) == entries_of(cam)


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [("Offset", 80, "offset 80 mm"), ("BaseRadius", -5, "base_radius must be at least"), ("Segment1Span", 400, "640°")],
)
def test_impossible_values_are_kept_and_explained(name, value, cause, document, tmp_path):
    cam = make_cam(document, STEEP)
    edit(cam, **{name: value})
    assert "Invalid" in cam.State
    assert cause in cam.getStatusString()
    assert (getattr(cam, name).Value, cam.Status, labels(cam)) == (value, "invalid", [])
    with pytest.raises(CamError, match=cause):
        export_step(cam, tmp_path / "stale.step")
    set_design(cam, design())
    assert cam.isValid()


def test_a_bad_design_leaves_the_document_alone(document):
    with pytest.raises(DesignError):
        make_cam(document, design(motion=lobe()[:3]))
    assert document.Objects == []
    cam = make_cam(document, design())
    with pytest.raises(DesignError):
        set_design(cam, design(width=-1))
    assert design_of(cam) == design()


def test_a_cam_from_a_newer_version_is_left_as_it_is(document):
    cam = make_cam(document, design())
    edit(cam, CamDesignSchema=99, BaseRadius=50)
    assert "newer" in cam.getStatusString()
    assert cam.Shape.isValid()


def test_step_holds_the_named_solid_where_it_stands(document, tmp_path):
    cam = make_cam(document, STEEP, name="Lifter 'A' é")
    part = document.addObject("App::Part", "Part")
    part.addObject(cam)
    part.Placement.Base.x, cam.Placement.Base.z = 100, 7
    export_step(cam, tmp_path / "cam.step")
    shape = Part.read(str(tmp_path / "cam.step"))
    assert len(shape.Solids) == 1
    assert (shape.CenterOfGravity - cam.Shape.CenterOfGravity).isEqual(App.Vector(100, 0, 0), 1e-3)
    assert "PRODUCT('Lifter" in (tmp_path / "cam.step").read_text()
    assert (App.ActiveDocument, list(App.listDocuments())) == (document, [document.Name])


def test_a_cam_in_error_is_exported_only_by_force(document, tmp_path):
    cam = make_cam(document, design(motion=lobe("constant-velocity")))
    assert [entry.Status for entry in entries_of(cam)] == ["error", "warning", "warning"]
    with pytest.raises(CamError, match="Undercut"):
        export_step(cam, tmp_path / "cam.step")
    assert list(tmp_path.iterdir()) == []
    export_step(cam, tmp_path / "cam.step", force=True)
    assert Part.read(str(tmp_path / "cam.step")).isValid()


def test_an_export_is_current_where_recomputes_are_frozen(document, tmp_path):
    cam = make_cam(document, design())
    document.RecomputesFrozen, cam.BaseRadius = True, 50
    export_step(cam, tmp_path / "cam.step")
    assert worst_gap(design(base_radius=50), Part.read(str(tmp_path / "cam.step"))) < 0.001
