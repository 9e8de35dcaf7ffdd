import json
import random

import numpy as np
import openpyxl
import pytest
from designs import FLAT, ROCKER, ROLLER, checks, design, failing, figures, lobe
from measuring import worst_gap

from CamWorkbench import (
    CamError,
    DesignError,
    analyse,
    design_of,
    make_cam,
    parse_lift_table,
    read_lift_table,
    save_design,
    with_lift_table,
)
from CamWorkbench.api import synthesis_of
from CamWorkbench.cli.main import main
from CamWorkbench.core.motion.lift_tables import as_cycle

RISE = np.polynomial.Polynomial([0, 0, 0, 0, 35, -84, 70, -20])
TURN = np.arange(0, 360, 2.0)


def lift(angle, nose=150, order=0):
    """An 8 mm lobe that rises and falls in 75° each."""
    away = (np.asarray(angle) - nose + 180) % 360 - 180
    return 8 * RISE.deriv(order)(np.clip(1 - np.abs(away) / 75, 0, 1)) / np.radians(75) ** order


def text(form="{:g},{:.5f}", angles=TURN, head="", tail="", angle=1.0, unit=1.0, nose=150):
    return head + "".join(form.format(x * angle, lift(x, nose) / unit) + "\n" for x in angles) + tail


def motion_of(data, angles):
    programme = synthesis_of(data).programme
    found = programme.at(*programme.locate(angles))
    return found.s[:, 0], found.acceleration[:, 0]


FORMS = {
    "plain": (text(), {}),
    "titles, comments and totals": (text(head="Cam 7, rig 2\n\n# 2026\nangle,lift\n", tail="\n,\nmax,8\n"), {}),
    "decimal commas": (text("{:.1f};{:.5f}", head="Winkel [°];Hub [mm]\n").replace(".", ","), {}),
    "decimal commas and spaces": (text("{:.1f}  {:.5f}").replace(".", ","), {}),
    "quoted decimal commas": (text('"{:.1f}"|"{:.5f}"').replace(".", ",").replace("|", ","), {}),
    "tabs and an empty first column": (text("\t{:g}\t{:.5f}"), {}),
    "parentheses, crank and metres": (text("({:f}  {:.8f})", angle=2, unit=1000), {"angle": "crank", "unit": "m"}),
    "units in the titles": (text("{:g}\t{:.7f}", head="Crank angle\tLift (in)\n", angle=2, unit=25.4), {}),
    "titles of several words": (text("{:g}  {:.7f}", head="Crank angle (deg)   Lift (in.)\n", angle=2, unit=25.4), {}),
    "titles narrower than the rows": (text("{:g};{:.7f};", head="Angle [°CA];Lift [in]\n", angle=2, unit=25.4), {}),
    "row numbers": (text("{0:g}0,{0:g},{1:.5f}", head="No,Position,Lift\n"), {}),
    "units in the cells": (text("{:g}° {:.5f} mm"), {}),
    "radians that overrun": (text(" {:.7E} {:.5f} ", np.arange(2, 367, 2.0), angle=np.pi / 180), {"angle": "rad"}),
    "a repeated last point": (text(angles=[*TURN, 360, 360]), {}),
    "negative angles": (text(angles=TURN - 200).replace("-", "−"), {}),
    "backwards": (text(angles=TURN[::-1]), {}),
    "starting again at zero": (text(angles=np.roll(TURN, 40)), {}),
    "extra columns, by title": (text("7,{:g},0.5,{:.5f},ok", head="No,Angle,Flow,Lift,Note\n"), {}),
    "extra columns, by number": (text("{:g} 0.5 {:.5f}"), {"column": 3}),
    "both columns by number": (text("{1:.5f} 9 {0:g}"), {"column": 1, "angle_column": 3}),
    "a rate before the angle": (text("0.5,{:g},{:.5f}", head="Velocity(mm/degree),Position,Lift\n"), {}),
    "a note with a number": (text("{:g},{:.5f},run 2"), {}),
    "per cent and a scale": (text(head="angle,lift %\n", unit=0.08), {"scale": 0.08}),
    "times and a scale": (text(head="time_ms,lift\n", angle=0.25), {"angle_scale": 4}),
    "one reading a line": (text("{1:.5f}", head="Lift\n"), {"angle_scale": 2}),
    "pairs in JSON": (json.dumps({"name": "7", "points": np.c_[TURN, lift(TURN)].tolist()}), {}),
    "objects in JSON": (json.dumps([{"lift_um": lift(x) * 1000, "crankAngle": 2 * x} for x in TURN]), {}),
    "lists in JSON": (json.dumps({"angle": TURN.tolist(), "lift": lift(TURN).tolist()}), {}),
    "blocks side by side": (
        "Angle,Lift,Angle,Lift\n"
        + "".join(f"{x:g},{lift(x):.5f},{x + 180:g},{lift(x + 180):.5f}\n" for x in TURN[:90]),
        {},
    ),
}
CRANK = (
    "CAD|deg ATDC|Engine degrees|°KW|Kurbelwinkel|Angle vilebrequin|Ángulo cigüeñal|Gradi manovella|Угол коленвала|"
    "曲轴转角|クランク角|크랭크 각도|Krukashoek|CA [deg]|crank_deg"
)
FORMS |= {title: (text(head=f"{title},Lift\n", angle=2), {}) for title in CRANK.split("|")}
UNITS = {"lift [µm]": 0.001, "Hub [1/100 mm]": 0.01, "Lift x0.001in": 0.0254, "Lift (thou)": 0.0254, "Levée (cm)": 10}
FORMS |= {title: (text("{:g},{:.7f}", head=f"angle,{title}\n", unit=size), {}) for title, size in UNITS.items()}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_the_same(form):
    source, options = FORMS[form]
    assert np.array(as_cycle(parse_lift_table(source, **options))) == pytest.approx(np.c_[TURN, lift(TURN)], abs=2e-5)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "cp1251"])
def test_files_in_other_encodings(encoding, tmp_path):
    (tmp_path / "t.csv").write_bytes(text(head="angle °,lift\n").replace("\n", "\r\n").encode(encoding))
    assert read_lift_table(tmp_path / "t.csv") == parse_lift_table(text())


@pytest.mark.parametrize(
    ("source", "options", "cause"),
    [
        (text(angle=2), {}, "--angle"),
        (text(angle=np.pi / 180), {}, "radians or degrees"),
        (text(unit=25.4), {}, "--unit"),
        (text("{:g},1,{:.5f}"), {}, "Columns 2, 3 could each be the lift"),
        (text(head="angle,lift [%]\n"), {}, "share of the whole lift.*--scale"),
        (text(head="t [ms],lift\n"), {}, "holds times.*--angle-scale"),
        (text(head="Zeit;Hub\n").replace(",", ";"), {}, "holds times"),
        (text(tail="# All angles in crank degrees\n"), {}, "speaks of 'crank'"),
        (json.dumps({"units": "thou", "points": np.c_[TURN, lift(TURN)].tolist()}), {}, "speaks of 'mil'"),
        (text("{:g}\t{:,.0f}", head="angle\tlift [µm]\n", unit=0.001), {}, "seems to group thousands"),
        ("Lift,Opens BTDC,Closes ABDC\n1,40,70\n2,30,55\n3,22,41\n4,15,30\n", {}, "Columns 2 and 3 could each be"),
        (
            "\n".join(",".join(map(str, row)) for row in (TURN[:50], lift(TURN[:50]).round(2))),
            {},
            "Give each point a row",
        ),
        (text(head="x,y\n"), {}, "look like an outline"),
        (text(head="angle,lift x100\n"), {}, "multiply or divide"),
        (text(head="angle,lift\n,0\n"), {}, "Line 2: the angle is missing"),
        (text(head="angle,lift\n(-2),0\n"), {}, r"Line 2: the angle '\(-2\)'"),
        (text("{1:.3f}", TURN[:101]), {}, "101 readings but no angles"),
        ('{"intake": [[0, 1]], "exhaust": [[0, 2]]}', {}, "several lists"),
        (text(), {"column": 5}, "Column 5 holds no numbers"),
        (text().replace("\n20,0.00000", "\n20,"), {}, "Line 11: the lift is missing"),
        (text().replace("\n20,0.00000", "\n20,0.O0"), {}, "Line 11: the lift '0.O0' is not a number"),
        (text().replace("\n20,", "\nx,"), {}, "Line 11: the angle 'x'"),
        (text().replace("\n120,", "\n12,"), {}, "Line 61: the angle 12 is out of order"),
        (text().replace("\n122,", "\n120,"), {}, "given twice"),
        (text("{:g};{:.5f}").replace("\n20;0.0", "\n20;0,0"), {}, "Line 11: .* decimal mark"),
        (text(angle=2, nose=260), {"angle": "cam"}, "does not repeat itself"),
        (text("{:.1f}").replace(".", ","), {}, "0 on every line"),
        (text().replace("0,0.00000", "0,NaN", 1), {}, "Line 1: the lift 'NaN'"),
        (text(head="Travel [in],Lift [in]\n"), {}, "in neither degrees nor mm"),
        (text(head="Lift against crank angle\n"), {}, "speaks of 'crank'"),
        (text("{0:g}0 {0:g} {1:.5f}"), {"column": 3}, "Columns 1, 2 could each be the angle"),
        ("a,b\n", {}, "No line holds"),
        ("1,2\n" * 100_001, {}, "the limit is"),
    ],
    ids=lambda value: value[:12] if isinstance(value, str) else "",
)
def test_doubts_and_faults_are_named(source, options, cause):
    with pytest.raises(DesignError, match=cause):
        as_cycle(parse_lift_table(source, **options))


def test_what_was_passed_over_and_assumed_is_said(tmp_path, capsys):
    (tmp_path / "t.csv").write_text(text(head="Rig 2\nSzög,Lift\n", tail="max,8\n"))
    with pytest.warns(UserWarning, match="'Szög' is not understood.*taken as cam degrees"):
        assert read_lift_table(tmp_path / "t.csv").notes[0] == "Read 180 rows; passed over lines 1 to 2 and 183."
    assert main(["table", str(tmp_path / "t.csv")]) == 0
    assert "Settle it with --angle" in capsys.readouterr().err
    with pytest.warns(UserWarning, match="2° apart"):
        assert len(parse_lift_table(text("{1:.3f}"))) == 180


@pytest.mark.parametrize(
    ("source", "doubt", "answer"),
    [
        (text(head="angle,lift (counts)\n", unit=0.005), "is not understood", {"scale": 0.005}),
        (text("{:g},{:.7f}", head="angle,lift (in)\n", unit=-25.4), "counts down", {"scale": -1}),
    ],
    ids=["unit", "sign"],
)
def test_a_doubtful_lift_is_warned_of(source, doubt, answer):
    with pytest.warns(UserWarning, match=doubt):
        parse_lift_table(source)
    assert np.array(parse_lift_table(source, **answer)) == pytest.approx(np.c_[TURN, lift(TURN)], abs=2e-5)


def test_opening_and_closing_angles_make_both_flanks():
    rows = parse_lift_table("Lift (mm),Opens (cam deg),Closes (cam deg)\n0,100,230\n1,120,205\n4,135,185\n7,160,160\n")
    assert rows == [(100, 0), (120, 1), (135, 4), (160, 7), (185, 4), (205, 1), (230, 0)]


@pytest.mark.parametrize(("title", "follower"), [("Lift (mm)", ROCKER), ("Swing (deg)", ROLLER)])
def test_a_length_is_not_taken_for_a_swing(title, follower):
    with pytest.raises(DesignError, match="in one of them as the scale"):
        with_lift_table(design(follower), parse_lift_table(text(head=f"Angle,{title}\n")))
    assert with_lift_table(design(follower), parse_lift_table(text(head=f"Angle,{title}\n"), scale=1))["motion"][0][
        "points"
    ]


def test_a_workbook(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "t.xlsx"
    for row in [
        ["Measured"],
        [],
        [None, "Crank angle", "Lift; mm"],
        *([None, 2 * x, float(lift(x))] for x in TURN.tolist()),
    ]:
        book.active.append(row)
    book.save(path)
    assert np.array(read_lift_table(path)) == pytest.approx(np.c_[TURN, lift(TURN)])
    book.copy_worksheet(book.active).title = "Exhaust"
    book.save(path)
    with pytest.raises(DesignError, match=r"--sheet Sheet\|Exhaust"):
        read_lift_table(path)
    assert len(read_lift_table(path, sheet="Exhaust")) == 180
    path.write_bytes(path.read_bytes()[:900])
    with pytest.raises(DesignError, match="not a workbook that can be read"):
        read_lift_table(path)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_mangled_tables_are_read_or_refused():
    chance, outcomes = random.Random(2), set()
    for _ in range(150):
        source, options = chance.choice(list(FORMS.values()))
        letters = list(source[: chance.choice([40, 1500, None])])
        for _ in range(chance.randrange(4)):
            letters[chance.randrange(len(letters))] = chance.choice([*'\n\t ,;."-(e9\0', "1e999", "nan", ""])
        try:
            analyse(with_lift_table(design(), parse_lift_table("".join(letters), **options)))
            outcomes.add("read")
        except CamError:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}


@pytest.mark.parametrize("nose", [150, 0, 20])
@pytest.mark.parametrize("step", [0.25, 1, 2, 5])
def test_a_rounded_table_does_not_make_a_wavy_cam(step, nose):
    angles, fine = np.arange(0, 360, step), np.arange(0, 360, 0.1)
    data = with_lift_table(design(), np.c_[angles, lift(angles, nose).round(2)].tolist())
    s, acceleration = motion_of(data, fine)
    exact = lift(fine, nose, 2)
    assert np.abs(s - lift(fine, nose)).max() < 0.008
    assert np.abs(acceleration - exact).max() < 0.06 * np.abs(exact).max()
    assert np.all(s[np.abs((fine - nose + 180) % 360 - 180) > 82] < 1e-9)
    assert failing(data) == {}
    assert figures(data)["table_deviation"] < 0.01


def test_a_noisy_measurement_keeps_a_round_base_circle():
    angles = np.arange(0, 360, 1.0)
    data = with_lift_table(
        design(), np.c_[angles, 20 + lift(angles) + np.random.default_rng(1).normal(0, 0.003, 360)].tolist()
    )
    s, acceleration = motion_of(data, angles)
    assert np.ptp(s[250:]) < 1e-9
    assert np.abs(acceleration - lift(angles, order=2)).max() < 0.08 * np.abs(lift(angles, order=2)).max()


def test_a_base_circle_given_by_its_end_points_is_flat_and_another_gap_is_refused():
    angles = np.arange(75, 226, 1.0)
    data = with_lift_table(design(FLAT), np.c_[angles, lift(angles)].tolist())
    assert motion_of(data, np.r_[0:75, 225:360])[0] == pytest.approx(0, abs=1e-12)
    assert figures(data)["table_deviation"] < 1e-4
    assert worst_gap(data) < 0.001
    with pytest.raises(DesignError, match="no rows from 165° to 75°"):
        analyse(with_lift_table(design(), np.c_[angles, lift(angles)][:91].tolist()))


def test_a_table_with_no_base_circle_closes_smoothly():
    exact = 5 * (1 - np.cos(np.radians(TURN + 40)))
    data = with_lift_table(design(), np.c_[TURN, exact.round(2)].tolist())
    assert motion_of(data, TURN)[0] == pytest.approx(exact, abs=0.004)
    assert checks(data)["continuity"]["status"] == "ok"


def cycloid(k):
    k = np.clip(k, 0, 1)
    return k - np.sin(2 * np.pi * k) / (2 * np.pi)


@pytest.mark.parametrize(
    "shape",
    [
        lambda x: 4 * cycloid(np.minimum(x % 30, 27 - x % 30) / 12),
        lambda x: 8 * cycloid(np.minimum(x / 345, (360 - x) / 15)),
    ],
    ids=["twelve lobes", "snail"],
)
def test_a_table_with_fine_detail_is_followed(shape):
    angles, fine = np.arange(0, 360, 0.5), np.arange(0, 360, 0.1)
    data = with_lift_table(design(base_radius=120), np.c_[angles, shape(angles).round(4)].tolist())
    assert motion_of(data, fine)[0] == pytest.approx(shape(fine), abs=0.003)


def test_rows_that_straddle_the_lowest_point_are_no_dwell():
    angles = np.arange(10, 360, 20.0)
    data = with_lift_table(design(), np.c_[angles, (10 - 10 * np.cos(np.radians(angles))).round(6)].tolist())
    assert motion_of(data, TURN)[0] == pytest.approx(10 - 10 * np.cos(np.radians(TURN)), abs=0.001)


def test_a_row_that_the_motion_misses_is_a_warning():
    rows = np.c_[TURN, lift(TURN)]
    rows[60, 1] += 0.5
    check = checks(with_lift_table(design(), rows.tolist()))["table_deviation"]
    assert (check["status"], check["at"]) == ("warning", 120)


def test_ratio_and_timing():
    data = with_lift_table(design(), parse_lift_table(text(nose=10)), ratio=1.6, checking_lift=4)
    found = figures(data)
    assert found["max_radius"] == pytest.approx(45, abs=1e-3)
    assert [found[key] for key in ("opening", "closing", "duration")] == pytest.approx([332.5, 47.5, 75], abs=0.01)


def test_a_segment_comes_from_a_table_and_stays_in_the_document(document):
    rows = parse_lift_table(text(angles=np.arange(75, 151, 2.5)))
    data = with_lift_table(design(ROLLER, lobe(lift=8, spans=(75, 105, 120, 60))), rows, segment=1)
    assert motion_of(data, [20, 50, 100])[0] == pytest.approx(lift([95, 125, 150]), abs=1e-3)
    assert failing(data) == {}
    assert design_of(make_cam(document, data)) == data


def test_the_command_prints_the_table_or_a_design(tmp_path, capsys):
    (tmp_path / "t.txt").write_text(text(angles=range(-74, 76, 2), nose=0, angle=2))
    assert main(["table", str(tmp_path / "t.txt"), "--angle", "crank"]) == 0
    assert capsys.readouterr().out.splitlines()[:2] == ["angle,lift", "0,8"]
    (tmp_path / "t.txt").write_text(text())
    save_design(design(), tmp_path / "d.json")
    assert main(["table", str(tmp_path / "t.txt"), "--into", str(tmp_path / "d.json")]) == 0
    assert worst_gap(json.loads(capsys.readouterr().out)) < 0.001
    assert main(["table", str(tmp_path / "missing.txt")]) == 2
