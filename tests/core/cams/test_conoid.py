import numpy as np
import Part
import pytest
from core.loads.test_forces import loads_at
from designs import LOADS, changed, checks, example, failing, figures, lobe
from measuring import solid, through_step
from measuring_conoid import ball_centres, conoid_gaps, lifts
from measuring_metal import surface_points
from scipy.spatial import cKDTree

from CamWorkbench import DesignError, analyse, read_lift_grid, with_lift_grid
from CamWorkbench.core.advice.fixes import fix_for
from CamWorkbench.core.loads.hertz import point_pressure

CONOID = example("conoid")


def staged(*stations, **cam):
    """Each is its place and its motion."""
    return changed(CONOID, **cam) | {"motion": [s | {"station": place} for place, motion in stations for s in motion]}


def function(angle, slide):
    return 3 + np.sin(np.radians(angle)) * (1 + slide / 20) + slide**2 / 500


STATIONS = [0, 10, 22, 35, 48]
ROWS = [[angle, *(function(angle, slide) for slide in STATIONS)] for angle in range(0, 361, 10)]
GRID = with_lift_grid(CONOID, STATIONS, ROWS)
LATE = staged((0, lobe(lift=0.5)), (24, lobe(lift=0.5)), (48, lobe(lift=6)))
DESIGNS = {
    "example": CONOID,
    "two stations, with steps in acceleration": staged(
        (0, lobe("harmonic", 4)), (48, lobe("parabolic", 12, (100, 30, 150, 80))), phase=50
    ),
    "two lobes": staged(*((w, lobe(lift=2 + w / 20, spans=(70, 20, 70, 20))) for w in (0, 12, 30, 40, 48)), lobes=2),
    "grid": GRID,
    "eased": changed(LATE, blend="eased"),
}


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize("name", DESIGNS)
def test_the_ball_touches_the_exported_surface_and_enters_it_nowhere(name, rotation, tmp_path):
    data = changed(DESIGNS[name], rotation=rotation)
    shape = through_step(solid(data), tmp_path)
    assert (shape.isValid(), len(shape.Solids)) == (True, 1)
    assert np.abs(conoid_gaps(data, shape, 24)).max() < 0.001
    centres = ball_centres(data, np.linspace(0, 360, 721), np.linspace(0, 48, 97)).reshape(-1, 3)
    assert cKDTree(centres).query(surface_points(shape, 1500))[0].min() > 6 - 0.001


def test_close_stations_on_a_long_cam_are_fitted_to_the_finest_tolerance():
    lifts = ((0, 2), (400, 2), (412, 3), (900, 3))
    data = staged(*((w, lobe(lift=lift)) for w, lift in lifts), blend="eased", length=920, tolerance=1e-5)
    assert np.abs(conoid_gaps(data, solid(data), 8)).max() < 1e-5


def test_the_measurement_notices_a_surface_for_another_ball():
    assert np.abs(conoid_gaps(CONOID, solid(changed(CONOID, "follower", ball_radius=5)), 24)).max() > 0.01


def test_between_a_grids_points_the_lift_is_the_function_that_they_came_from():
    angles, slides = np.arange(3.0, 360, 7), np.linspace(0, 48, 11)
    assert np.ptp(lifts(GRID, angles, slides) - function(angles[:, None], slides)) < 1e-3
    assert failing(GRID) == {}


def test_the_figures_are_those_of_the_solid():
    angles, least = [], np.inf
    for face in (face for face in solid(CONOID).Faces if isinstance(face.Surface, Part.BSplineSurface)):
        first, last, _, _ = face.ParameterRange
        for u, v in ((u, v) for u in np.linspace(first, last, 150) for v in np.linspace(0, 1, 33)):
            normal = np.array(tuple(face.normalAt(u, v)))
            centre = np.array(tuple(face.valueAt(u, v))) + 6 * normal
            outward = normal[:2] @ centre[:2] / np.hypot(*centre[:2])
            angles += [(np.arccos(min(outward, 1)), np.arctan(abs(normal[2]) / outward))] * bool(8 <= centre[2] <= 56)
            least = min(
                least, 1 / max(k * (-1 if face.Orientation == "Forward" else 1) for k in face.curvatureAt(u, v))
            )
    found = figures(CONOID)
    assert [found["max_pressure_angle"], found["max_slide_angle"]] == pytest.approx(
        np.degrees(np.max(angles, axis=0)), rel=0.04
    )
    assert found["min_convex_radius"] == pytest.approx(least, rel=0.02)


@pytest.mark.parametrize(("force", "pressure"), [(300, 693.6), (1000, 1036.2), (3000, 1494.4)])
def test_a_point_contact_has_the_pressure_of_the_handbooks(force, pressure):
    """A steel roller of radius 16, crowned to 500, on a radius of 40."""
    found = point_pressure(np.array(force), np.array(1 / 16 + 1 / 40), np.array(1 / 500), 210_000 / (2 * 0.91))
    assert found == pytest.approx(pressure, rel=1e-3)


def test_the_drive_supplies_the_followers_energy_at_any_slide():
    load = loads_at(changed(CONOID, slide_position=31) | {"loads": LOADS}, x := np.linspace(0, 360, 3601))
    s = lifts(CONOID, x, np.array([31]))[:, 0]
    energy = 60 * s + 2 * s**2 + 0.4 * (np.gradient(s, np.radians(x)) * 400 * np.pi / 30) ** 2 / 1000
    work = np.r_[0, np.cumsum((load.drive[1:, 0] + load.drive[:-1, 0]) / 2 * np.radians(0.1))]
    assert work == pytest.approx(energy, abs=1e-3 * energy.max())


def test_the_force_checks_look_at_every_station():
    at = {w: changed(CONOID, slide_position=w) | {"loads": LOADS} for w in (0, 24, 48)}
    assert checks(at[0])["jump"]["value"] == pytest.approx(min(figures(data)["jump_speed"] for data in at.values()))


def test_the_automatic_base_radius_is_the_smallest():
    size = figures(changed(CONOID, base_radius="auto"))["base_radius"]
    assert not failing(changed(CONOID, base_radius=size))
    assert failing(changed(CONOID, base_radius=0.999 * size))


@pytest.mark.parametrize(
    ("data", "name", "status"),
    [
        (changed(CONOID, base_radius=9, bore=0), "pressure_angle", "warning"),
        (staged((0, lobe(lift=1)), (12, lobe(lift=12)), length=30), "slide_angle", "warning"),
        (staged((0, lobe(lift=2)), (48, lobe(lift=12, spans=(20, 160, 20, 160)))), "undercut", "error"),
        (staged((0, lobe(lift=2)), (48, lobe("constant-velocity", 4))), "undercut", "error"),
        (LATE, "dip", "warning"),
        (changed(CONOID, length=55), "end_wall", "error"),
        (changed(CONOID, bore=57), "bore", "warning"),
    ],
)
def test_faults_are_found_and_fixed(data, name, status):
    check = checks(data)[name]
    assert check["status"] == status
    assert name not in failing(fix_for(data, name, check["part"]).design)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (staged((0, lobe())), "2 to 100 stations"),
        (staged((20, lobe()), (10, lobe())), "10 mm follows 20 mm"),
        (staged((0, lobe()), (9, lobe()[:3])), "Station 9 mm: motion: the spans add up to 300"),
        (staged((0, lobe(level=1)[:1] + lobe(level=2)[1:]), (9, lobe())), "different levels"),
        (changed(CONOID, slide_position=50), "between the stations"),
        (changed(CONOID, "follower", tip="roller"), "none of ball"),
    ],
)
def test_bad_input_names_the_cause(data, cause):
    with pytest.raises(DesignError, match=cause):
        analyse(data)


@pytest.mark.parametrize(
    "text",
    [
        "angle,0,12.5\n0,1,2\n180,3,4.25\n",
        "\ufeffIntake lobe\r\n;0;12,5\r\n0;1;2\r\n180;3;4,25;\r\n\r\n",
        "0 12.5\n0 1 2\n180 3 4.25",
        "0\tz=0\tz=12.5 mm\n0°\t1\t2\n180°\t3\t4.25\n",
    ],
)
def test_a_grid_reads_as_people_save_it(text, tmp_path):
    (tmp_path / "grid.csv").write_bytes(text.encode())
    assert read_lift_grid(tmp_path / "grid.csv") == ([0, 12.5], [[0, 1, 2], [180, 3, 4.25]])
    assert "mm" in text or read_lift_grid(tmp_path / "grid.csv", unit="in")[1][1] == [180, 76.2, 107.95]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("0,1,2\n180,3,4\n", "line 1, which is taken for the stations"),
        (",0,10\n0,1,2\n90,,4\n", "Line 3: column 2"),
        (",0,10\n0,1,2\n90,3\n", "Line 3 has an angle and 1 lifts"),
        (",0 in,1 in\n0,1,2\n", "another unit"),
        ("angle,lift\n", "two or more stations"),
    ],
)
def test_a_doubtful_grid_is_refused_with_its_line(text, cause, tmp_path):
    (tmp_path / "grid.csv").write_text(text)
    with pytest.raises(DesignError, match=cause):
        read_lift_grid(tmp_path / "grid.csv")


@pytest.mark.parametrize(
    ("data", "rows", "cause"),
    [
        (example("groove"), ROWS, "for a conoid"),
        (CONOID, ROWS[1:], "start at 0"),
        (CONOID, [[0, 1]], "Row 1 has 1 lifts"),
    ],
)
def test_a_grid_that_does_not_fit_is_refused(data, rows, cause):
    with pytest.raises(DesignError, match=cause):
        with_lift_grid(data, STATIONS, rows)


@pytest.mark.parametrize("stations", [STATIONS[::-1], [w - 20 for w in STATIONS]])
def test_a_grids_stations_ascend_from_zero(stations):
    with pytest.raises(DesignError, match="stations must ascend"):
        with_lift_grid(CONOID, stations, ROWS)
