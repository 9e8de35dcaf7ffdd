"""Every parameter of a design but the loads, declared once. A condition may only name parameters declared above it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from typing import Any

from ..language import joined, tr, wording
from .declaration import AUTO, LARGEST, SET, SMALLEST, Parameter
from .laws import JOINING_LAWS, LAWS, MOVING_LAWS, STANDARD_LAWS, STROKE_LAWS
from .load_parameters import LOAD_PARAMETERS, PUSHED, TURNED
from .scopes import CAM_TYPES, FLOORED, FOLLOWED, PLANAR, ROTATING, ROTATING_PLANAR, SPATIAL, declarers, of_type, only

# Width and height in mm.
SHEETS = {
    "A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594),
    "ANSI-A": (279.4, 215.9), "ANSI-B": (431.8, 279.4), "ANSI-C": (558.8, 431.8), "ANSI-D": (863.6, 558.8),
}  # fmt: skip
_HOLE_FITS = ("H6", "H7", "H8", "H9")


_cam, _cam_size, _cam_choice = declarers("cam")
_follower, _follower_size, _follower_choice = declarers("follower")
_output, _output_size, _output_choice = declarers("output")
_limit, _, _ = declarers("limits")
_drawing, _drawing_size, _drawing_choice = declarers("drawing")
_segment, _, _segment_choice = declarers("motion")

_GROOVED = of_type(("groove", *FLOORED)) + of_type("linear", groove=SET)
_OUTPUT = only(output_type=("slider", "rocker"))
_DISC_ARM = of_type(("disc", "groove", "conjugate", "ring"), follower_type="oscillating")
_PARALLEL = of_type("parallel-indexer")
_CONOID = of_type("conoid")
_LINKAGE = of_type("linkage")
_JOINING = only(law=JOINING_LAWS)

# fmt: off
SEGMENT_PARAMETERS = (
    _segment_choice("law", "Law", "How the follower moves in this segment.", "dwell", choices=("dwell", *MOVING_LAWS),
                    required=True),
    _segment("span", "Span", "Cam angle, or travel of a linear cam.", 60.0, unit="span", low=SMALLEST, required=True),
    _segment("lift", "Lift", "Signed change in displacement; the height of a law that comes back.", unit="lift",
             low=-LARGEST, when=only(law=MOVING_LAWS), required=True),
    _segment("ramps", "Ramps", "Share of the span that the two acceleration pulses take.", 0.4, low=0.01, high=1,
             when=only(law="cruise")),
    _segment("inflection", "Inflection", "Share of the span spent speeding up. Automatic: the law's own.", AUTO,
             low=0.02, high=0.98, when=only(law=STANDARD_LAWS)),
    _segment("coefficients", "Coefficients", "Of k⁰, k¹, k² … over k = 0 … 1. They add up to 1, or to 0 to come back.",
             (0.0, 0.0, 0.0, 10.0, -15.0, 6.0), kind="numbers", low=-1e9, high=1e9, when=only(law="polynomial"),
             required=True),
    _segment("points", "Points", "Pairs of position and lift, counted from the segment's start.", (), kind="points",
             low=-LARGEST, when=only(law=("spline", "table")), required=True),
    _segment_choice("fit", "Fit", "Measured: heed the gauge's step, close the ends, and keep a flat face's cam convex.",
                    "plain", choices=("plain", "measured"), when=only(law="table")),
    _segment("remove_run_out", "Remove run-out", "Take off the wave that an off-centre base circle adds to a turn.",
             True, kind="flag", when=only(fit="measured")),
    _segment("smoothing", "Smoothing", "RMS deviation allowed from the table. Automatic: the table's own scatter.",
             AUTO, unit="lift", when=only(law="table")),
    _segment("ratio", "Rocker ratio", "The table's lift over the follower's.", 1.0, low=0.01, high=100,
             when=only(law="table")),
    _segment("checking_lift", "Checking lift", "Of the table, at which opening and closing are reported.", 1.0,
             unit="lift", when=only(law="table")),
    _segment("start_velocity", "Start velocity", "Automatic: that of the segment before.", AUTO, unit="lift/span",
             low=-LARGEST, when=_JOINING),
    _segment("end_velocity", "End velocity", "Automatic: that of the segment after.", AUTO, unit="lift/span",
             low=-LARGEST, when=_JOINING),
    _segment("start_acceleration", "Start acceleration", "Automatic: that of the segment before.", AUTO,
             unit="lift/span²", low=-LARGEST, when=_JOINING),
    _segment("end_acceleration", "End acceleration", "Automatic: that of the segment after.", AUTO,
             unit="lift/span²", low=-LARGEST, when=_JOINING),
    _segment("station", "Station", "How far the cam has slid. The segments of one station make its cycle.", unit="mm",
             when=_CONOID),
    _segment("level", "Level", "The displacement at which this station's cycle starts.", unit="mm", low=-LARGEST,
             when=_CONOID),
    _segment("process_force", "Process force", "In this segment. Automatic: the value under loads.", AUTO, unit="N",
             low=-1e9, high=1e9, when=PUSHED),
    _segment("process_torque", "Process torque", "In this segment. Automatic: the value under loads.", AUTO,
             unit="N*mm", low=-1e12, high=1e12, when=TURNED),
    _segment("process_curve", "Process curve", "Pairs of a position from the segment's start, and a force or torque "
             "that is added there. Straight lines join them.", (), unit="load", kind="points", low=-1e12, high=1e12,
             when=PUSHED + TURNED),
)
# fmt: on
LINKAGE_LAW_OPTIONS = ("ramps", "inflection", "coefficients", "points", "start_acceleration", "end_acceleration")


def _stroke_options(prefix: str) -> list[Parameter]:
    """A segment's options as those of a cam-linkage's stroke, which counts as a unit rise in unit time."""
    unit_rise: dict[str, dict[str, Any]] = {
        "points": {"help": "Pairs of shares of the stroke's time and of the swing.", "default": ((0.5, 0.5),)},
        "start_acceleration": {"help": "Of the unit rise.", "default": 0.0, "unit": ""},
        "end_acceleration": {"help": "Of the unit rise.", "default": 0.0, "unit": ""},
    }
    return [
        replace(
            option,
            section="follower",
            key=prefix + option.key,
            label=f"Return {option.label.lower()}" if prefix else option.label,
            when=only(**{prefix + "law": option.when[0]["law"]}),
            **unit_rise.get(option.key, {}),
        )
        for option in SEGMENT_PARAMETERS
        if option.key in LINKAGE_LAW_OPTIONS
    ]


# fmt: off
PARAMETERS = (
    _cam_choice("type", "Cam type", "The kind of cam.", "disc", choices=CAM_TYPES, required=True),
    _cam_choice("rotation", "Rotation", "The cam's direction, seen from +Z.", "ccw", choices=("ccw", "cw"),
                when=of_type(ROTATING)),
    _cam("phase", "Phase", "The shaft angle at which the motion starts. The bore and keyway stay where they are.",
         unit="deg", low=-360, high=360, when=of_type(ROTATING), advanced=True),
    _cam("open_track", "Open track", "Part of a turn, or several turns: spans and lifts need not add up.", False,
         kind="flag", when=of_type(("disc", "groove", "barrel")), fold="options"),
    _cam("lobes", "Lobes", "How often the motion repeats in a turn. The spans are those of one lobe.", 1,
         kind="integer", low=1, high=100, when=of_type(ROTATING, open_track=(None, False)), fold="options"),
    _cam_size("base_radius", "Base radius",
              "Least radius of the working profile. Automatic: the smallest that meets the limits.", 40.0,
              when=of_type((*ROTATING_PLANAR, "conoid")), required=True, automatic=True),
    _cam_size("radius", "Radius",
              "Of the blank: a cone's at z = 0, a globoidal cam's at its throat. Automatic: the smallest that works.",
              50.0, when=of_type(SPATIAL), required=True, automatic=True),
    _cam_size("length", "Length", "Of the blank, along Z.", 80.0, when=of_type((*FLOORED, "conoid")),
              required=True),
    _cam("cone_angle", "Cone angle", "Between the side and the axis; the cone narrows upwards.", 15.0, unit="deg",
         low=0.1, high=75, when=of_type("conical"), required=True),
    _cam_size("track_position", "Track position",
              "The z of the roller's axis at the surface, at its lowest; or of a conoid's ball at station 0.", 25.0,
              when=of_type(("barrel", "conical", "conoid")), required=True),
    _cam_choice("blend", "Blend", "Between the stations: one spline through all, or eased from each to the next.",
                "spline", choices=("spline", "eased"), when=_CONOID),
    _cam("slide_position", "Slide position",
         "The station that is animated, and put on a shaft. Automatic: that of the greatest lift.", AUTO, unit="mm",
         when=_CONOID),
    _cam_choice("entry_slot", "Entry slot", "From the track's start straight out to an end, as in a bayonet.", "none",
                choices=("none", "lower-end", "upper-end"), when=of_type("barrel", open_track=SET)),
    _cam("stops", "Stops", "Of an indexer's turret in one of its turns; 0 for a globoidal arm that swings back.", 0,
         kind="integer", high=96, when=of_type(("globoidal", "barrel-indexer", "parallel-indexer"))),
    _cam("rollers_per_stop", "Rollers per stop", "Automatic: 1; on a parallel indexer 2, or 4 under three stops.", AUTO,
         kind="integer", low=1, high=12, when=only(stops=SET)),
    _cam_choice("hand", "Hand", "Of the indexer's thread.", "right", choices=("right", "left"),
                when=of_type(SPATIAL, stops=SET)),
    _cam("rib", "Rib", "A rib between two rollers, instead of a groove round one.", False, kind="flag",
         when=of_type(("barrel", "conical"), open_track=(None, False)) + of_type("globoidal", stops=0)),
    _cam_size("base_height", "Base height", "Least height of the working profile above the cam's underside.", 20.0,
              when=of_type(("linear", "end")), required=True),
    _cam_size("wall_thickness", "Wall thickness", "Of the tube, and so the width of the track.", 10.0,
              when=of_type("end"), required=True),
    _cam("base_thickness", "Base thickness",
         "Closes a tube, or backs a ring. Automatic: half the base height, or the width, if there is a bore or hub.",
         AUTO, unit="mm", when=of_type(("end", "ring"))),
    _cam_size("width", "Width", "Thickness of a plate along Z.", 12.0,
              when=of_type(PLANAR) + _LINKAGE + _PARALLEL, required=True),
    _cam("groove", "Groove", "Guide the roller in a groove instead of on an open edge.", False, kind="flag",
         when=of_type("linear")),
    _cam_size("groove_depth", "Groove depth", "Depth of the track along the roller's axis.", 8.0, when=_GROOVED,
              required=True),
    _cam("clearance", "Clearance", "Play of the roller; each wall gives half.", unit="mm",
         when=_GROOVED + _LINKAGE + _PARALLEL),
    _cam("floor_clearance", "Floor clearance", "By which the floor lies deeper than the roller reaches.", unit="mm",
         when=of_type(FLOORED)),
    _cam_size("outer_radius", "Outer radius", "Radius of the plate. Automatic: a rim as thick as the roller's radius.",
              AUTO, when=of_type(("groove", "ring"))),
    _cam("gap", "Gap", "Distance between the two plates.", 2.0, unit="mm",
         when=of_type(("conjugate", "linkage")) + _PARALLEL),
    _cam("spacer_diameter", "Spacer diameter", "Joins the two discs into one solid; 0 leaves them apart.", unit="mm",
         when=of_type("conjugate") + _PARALLEL),
    _cam("bore", "Bore", "Diameter of the shaft hole; 0 for none.", unit="mm", when=of_type(ROTATING) + _LINKAGE),
    _cam("keyway", "Keyway", "Cut a keyway in the bore.", False, kind="flag", when=only(bore=SET)),
    _cam_choice("keyway_standard", "Key standard", "Supplies the keyway's automatic sizes.", "din-6885",
                choices=("din-6885", "asme-b17.1"), when=only(keyway=SET)),
    _cam_size("keyway_width", "Keyway width", "Automatic: the standard's for the bore.", AUTO, when=only(keyway=SET)),
    _cam_size("keyway_depth", "Keyway depth", "Beyond the bore, on the centre line. Automatic: the standard's.", AUTO,
              when=only(keyway=SET)),
    _cam("keyway_angle", "Keyway angle", "Direction of the keyway, counter-clockwise from +X.", unit="deg", low=-360,
         high=360, when=only(keyway=SET)),
    _cam("hub_diameter", "Hub diameter", "A boss below z = 0; 0 for none.", unit="mm", when=of_type(ROTATING)),
    _cam_size("hub_length", "Hub length", "How far the hub stands out.", 10.0, when=only(hub_diameter=SET)),
    _cam("locating_diameter", "Locating holes", "Diameter of the two that align the plates; 0 for none.", AUTO,
         unit="mm", when=_LINKAGE),
    _cam("tolerance", "Tolerance", "Greatest distance of the solid from the exact profile. No workshop sees it.", 0.001,
         unit="mm", low=1e-5, high=1),

    _follower_choice("type", "Follower type", "Slides along a line, or swings about a pivot.", "translating",
                     choices=("translating", "oscillating"), when=of_type(FOLLOWED) + _CONOID, required=True),
    _follower_choice("tip", "Tip", "What touches the cam.", "roller", choices=("roller", "flat", "knife", "shoe"),
                     when=of_type(FOLLOWED), required=True),
    _follower_choice("tip", "Tip", "What touches the cam.", "ball", choices=("ball",), when=_CONOID),
    _follower_size("ball_radius", "Ball radius", "Radius of the ball.", 5.0, when=only(tip="ball"), required=True),
    _follower_size("shoe_radius", "Shoe radius", "Of its convex face, whose centre stands where a roller's would.",
                   40.0, when=only(tip="shoe"), required=True),
    _follower("face_angle", "Face angle", "By which the face is turned counter-clockwise from square to its stem.",
              unit="deg", low=-60, high=60, when=only(follower_type="translating", tip="flat")),
    _follower_size("roller_radius", "Roller radius", "Radius of the roller.", 10.0, when=only(tip="roller") + _LINKAGE,
                   required=True),
    _follower("crown_radius", "Crown radius", "Across a roller or shoe, or of a flat face's dome; 0 for none. It "
              "counts only for the stress.", unit="mm", high=1e7, when=only(tip=("roller", "flat", "shoe")) + _LINKAGE,
              fold="roller"),
    _follower("taper_angle", "Taper angle", "Half-angle of a conical roller; its radius counts at the blank's surface.",
              unit="deg", high=45, when=of_type(SPATIAL)),
    _follower("offset", "Offset", "The follower slides on the line x = offset.", unit="mm", low=-LARGEST,
              when=of_type(ROTATING_PLANAR, follower_type="translating")),
    _follower_size("pivot_distance", "Pivot distance", "From the cam's axis to the follower's pivot.", 100.0,
                   when=of_type((*ROTATING_PLANAR, "globoidal"), follower_type="oscillating"), required=True),
    _follower_size("pivot_distance", "Pivot distance", "Between the two shafts. Automatic: the smallest that works.",
                   100.0, when=_PARALLEL, required=True, automatic=True),
    _follower_size("pivot_distance", "Pivot distance", "The pivot's y. Automatic: the roller strays equally both ways.",
                   AUTO, when=of_type(("barrel", "end", "conical", "barrel-indexer"),
                                  follower_type="oscillating")),
    _follower_size("arm_length", "Arm length", "From the pivot to a roller's or shoe's centre, or a knife's edge.",
                   85.0, when=of_type(tuple(kind for kind in FOLLOWED if kind != "globoidal"),
                                  follower_type="oscillating", tip=("roller", "knife", "shoe")), required=True),
    _follower("turret_bore", "Turret bore", "A parallel indexer's plates clear a shaft of this diameter. Automatic: "
              "half the turret's radius.", AUTO, unit="mm", when=only(stops=SET), fold="options"),
    _follower("pivot_height", "Pivot height", "The pivot's y. Automatic: the arm is level at half swing.", AUTO,
              unit="mm", low=-LARGEST, when=of_type("linear", follower_type="oscillating")),
    _follower("face_offset", "Face offset", "How much nearer the cam the face is than the pivot's line.", unit="mm",
              low=-LARGEST, when=only(follower_type="oscillating", tip="flat")),
    _follower_size("spacing", "Spacing", "Of the two roller centres or faces. Automatic: like discs, or a sound rib.",
                   AUTO, when=of_type("conjugate", follower_type="translating")
                   + only(rib=SET, follower_type="translating")),
    _follower("arm_angle", "Arm angle", "Between the two arms. Automatic: like discs, or a sound rib.", AUTO,
              unit="deg", high=360, when=of_type("conjugate", follower_type="oscillating")
              + only(rib=SET, follower_type="oscillating")),
    _follower_size("second_arm_length", "Second arm length", "Automatic: as long as the first arm.", AUTO,
                   when=of_type("conjugate", follower_type="oscillating", tip=("roller", "shoe"))),
    _follower("position_angle", "Position angle", "Turns the whole follower counter-clockwise about the cam's axis.",
              unit="deg", low=-360, high=360, when=of_type(ROTATING_PLANAR) + _PARALLEL, advanced=True),
    _follower("mirrored", "Mirrored", "Before it is turned: about the line of centres, which is the X axis.", False,
              kind="flag", when=of_type(ROTATING_PLANAR), advanced=True),
    _follower("lash", "Lash", "Play that the follower takes up before it moves a valve, in its own lift.", unit="lift",
              when=of_type(("disc", "ring")), fold="options"),
    _follower("stem_width", "Stem width", "To check that it clears cam, hub and shaft; 0 for no check.", unit="mm",
              when=of_type(PLANAR, follower_type="translating"), advanced=True),
    _follower("arm_width", "Arm width", "To check that it clears cam, hub and shaft; 0 for no check.", unit="mm",
              when=of_type(PLANAR, follower_type="oscillating"), advanced=True),
    _follower("beside", "Beside the cam", "The arm or stem runs beside the cam, and can meet only hub and shaft.",
              False, kind="flag", when=only(arm_width=SET) + only(stem_width=SET), advanced=True),
    _follower("boss_diameter", "Pivot boss", "Diameter, to check that it clears cam, hub and shaft; 0 for no check.",
              unit="mm", when=of_type(PLANAR, follower_type="oscillating"), advanced=True),

    *(_follower_size(key, label, text, default, when=_LINKAGE, required=True) for key, label, text, default in (
        ("crank", "Crank", "O1A.", 50.0),
        ("coupler", "Coupler", "AB.", 150.0),
        ("rocker", "Rocker", "O2B.", 110.0),
        ("frame", "Frame", "O1O2.", 150.0),
        ("pivot_radius", "Pivot radius", "O2C: where the rocker carries the bell crank.", 100.0),
        ("slot_arm", "Slot arm", "CD: to the block in the slotted link.", 100.0),
        ("roller_arm", "Roller arm", "CE: to the roller.", 25.0),
    )),
    _follower("arm_angle", "Arm angle", "Counter-clockwise from CD to CE.", 105.0, unit="deg", low=-360, high=360,
              when=_LINKAGE, required=True),
    _follower_choice("law", "Law", "Of the output.", "harmonic", choices=STROKE_LAWS, when=_LINKAGE, required=True),
    *_stroke_options(""),
    _follower_choice("return_law", "Return law", "Of the output on the return stroke.", "same",
                     choices=("same", *STROKE_LAWS), when=_LINKAGE),
    *_stroke_options("return_"),
    _follower("dwell_start", "Dwell at the start", "Crank angle, centred on the dead centre.", unit="deg", high=360,
              when=_LINKAGE),
    _follower("dwell_end", "Dwell at the end", "Crank angle, centred on the dead centre.", unit="deg", high=360,
              when=_LINKAGE),
    _follower("swing", "Swing", "Of the output, centred on the rocker's. Automatic: the rocker's own.", AUTO,
              unit="deg", low=0.01, high=180, when=_LINKAGE),

    _output_choice("type", "Arm drives", "A tool, through a link. The motion and the loads are then the tool's.",
                   "none", choices=("none", "slider", "rocker"), when=_DISC_ARM, advanced=True),
    *(replace(parameter, advanced=True) for parameter in (
        _output_size("lever", "Lever", "Fixed to the arm: from the pivot to the link.", 100.0, when=_OUTPUT,
                     required=True),
        _output("lever_angle", "Lever angle", "Counter-clockwise from the line from the pivot to the roller.",
                unit="deg", low=-360, high=360, when=_OUTPUT),
        _output_size("link", "Link", "From the lever's end to the tool's pin.", 150.0, when=_OUTPUT, required=True),
        _output("x", "Tool x", "Of a point on the slider's line, or of the rocker's pivot.", unit="mm", low=-LARGEST,
                when=_OUTPUT, required=True),
        _output("y", "Tool y", "Of a point on the slider's line, or of the rocker's pivot.", unit="mm", low=-LARGEST,
                when=_OUTPUT, required=True),
        _output("direction", "Direction", "Of the slider's line, from +X. The pin is ahead of the lever's end.",
                unit="deg", low=-360, high=360, when=only(output_type="slider")),
        _output_size("tool_arm", "Tool arm", "From the rocker's pivot to its pin.", 100.0, required=True,
                     when=only(output_type="rocker")),
        _output_choice("elbow", "Elbow", "The pin's side of the line from the lever's end to the rocker's pivot.",
                       "left", choices=("left", "right"), when=only(output_type="rocker")),
    )),

    _limit("pressure_angle", "Pressure angle",
           "On rise and dwells, and both ways on a form-closed cam. Automatic: 30°; 35° for an arm; 50° for a "
           "barrel indexer, 60° for a parallel one.", AUTO, unit="deg", low=0.1, high=90),
    _limit("pressure_angle_return", "Return pressure angle", "Where the spring drives: the return, or a ring's rise.",
           45.0, unit="deg", low=0.1, high=90),
    _limit("min_radius", "Least radius", "Least convex radius of the working profile.", 3.0, unit="mm"),
    _limit("min_wall", "Least wall", "Least thickness of the metal anywhere.", 2.0, unit="mm"),
    _limit("max_deviation", "Greatest deviation",
           "Of the motion from the rows of a lift table, or of a conoid below its base circle.", 0.05, unit="lift"),
    _limit("transmission_angle", "Transmission angle",
           "Least angle between a link and the rocker that it drives, or the square to its slider.", 40.0, unit="deg",
           high=90, when=_LINKAGE + _OUTPUT),
    _limit("dead_point_angle", "Dead-point angle", "Least angle between lever and link, which lock in line.", 20.0,
           unit="deg", high=90, when=_OUTPUT),

    *LOAD_PARAMETERS,

    _drawing("material", "Material", "Automatic: one that suits `materials`, or else case-hardened steel.", AUTO,
             kind="text"),
    _drawing("hardness", "Hardness", "Automatic: that of the automatic material.", AUTO, kind="text"),
    _drawing_size("profile_tolerance", "Profile tolerance",
                  "Width of the zone round the profile. Automatic: about IT8 of the cam's radius.", AUTO, high=10),
    _drawing("roughness", "Roughness", "Ra of the working surfaces.", 0.8, unit="µm", low=0.01, high=100),
    _drawing("general_tolerance", "General tolerance", "For all that has no tolerance of its own.", "ISO 2768-mK",
             kind="text"),
    _drawing_choice("bore_fit", "Bore fit", "By ISO 286.", "H7", choices=_HOLE_FITS, when=only(bore=SET)),
    _drawing_choice("keyway_fit", "Keyway fit", "Of its width. An ASME keyway has that standard's class 2.", "JS9",
                    choices=("JS9", "P9", "D10"), when=only(keyway_standard="din-6885")),
    _drawing_choice("groove_fit", "Groove fit", "Of its width, by ISO 286.", "H8", choices=_HOLE_FITS,
                    when=of_type(("groove", "linkage")) + only(groove=SET) + only(rib=False)
                    + of_type("barrel", open_track=SET)),
    _drawing_choice("sheet", "Sheet", "Usual: A3, or ANSI B for inches.", "usual", choices=("usual", *SHEETS)),
    _drawing_choice("projection", "Projection", "Usual: first angle, or third for inches.", "usual",
                    choices=("usual", "first-angle", "third-angle")),
    _drawing_choice("coordinates", "Coordinates", "What the table lists.", "both",
                    choices=("both", "roller-centre", "profile"), when=only(tip="roller") + _LINKAGE),
    _drawing("table_step", "Table step", "Automatic: 5°, or about 72 rows.", AUTO, unit="span", low=0.1),
)
# fmt: on

# Where a name is declared twice, the one that may be automatic stands for both. The tip has the choices of both.
BY_NAME = {p.name: p for p in PARAMETERS} | {p.name: p for p in PARAMETERS if p.may_be_auto}
_TIP, _BALL = (p for p in PARAMETERS if p.name == "tip")
BY_NAME["tip"] = replace(_TIP, choices=_TIP.choices + _BALL.choices)


@cache
def choice_name(choice: str) -> str:
    """A choice as the panel shows it."""
    names = {"ccw": "Counter-clockwise", "cw": "Clockwise", "none": "Nothing", "end": "End cam"}
    names |= {name: law.title for name, law in LAWS.items()} | {"din-6885": "DIN 6885", "asme-b17.1": "ASME B17.1"}
    words = choice[0] + choice[1:].replace("-", " ")
    return names.get(choice) or words[0].upper() + words[1:]


def choice_text(choice: str) -> str:
    return tr(choice_name(choice))


def laws_text(laws: Iterable[str]) -> str:
    """Each once. English has their ids, which read as words."""
    named = wording().language != "en"
    return joined(choice_text(law) if named and law in LAWS else law for law in dict.fromkeys(laws))
