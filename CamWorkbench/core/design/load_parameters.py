"""The parameters of the section `loads`, and the limits that go with them."""

from __future__ import annotations

from dataclasses import replace

from .declaration import AUTO, LARGEST, SET, Condition, Parameter
from .materials import MATERIAL_PAIRS
from .scopes import CAM_TYPES, ROTATING, SPATIAL, both, declarers, of_type, only

_load, _load_size, _load_choice = declarers("loads")

_LOADED = only(has_loads=SET)
_GUIDED = only(has_loads=SET, follower_type="translating")
_LINKAGE = of_type("linkage", has_loads=SET)
_ARM = only(has_loads=SET, follower_type="oscillating", stops=(None, 0))
_ROLLER = only(has_loads=SET, tip="roller") + _LINKAGE
_TURRET = only(has_loads=SET, stops=SET)
_COIL = only(coil=("tension", "compression"))
_ELASTIC = only(stiffness=SET) + only(torsional_stiffness=SET) + only(measured_frequency=SET)
PUSHED = _GUIDED + only(has_loads=SET, output_type="slider")
TURNED = only(has_loads=SET, follower_type="oscillating", output_type=(None, "none", "rocker")) + _LINKAGE


def _folded(fold: str, *parameters: Parameter) -> list[Parameter]:
    return [replace(parameter, fold=fold) for parameter in parameters]


def _point(key: str, label: str, text: str, when: tuple[Condition, ...]) -> list[Parameter]:
    """In the machine's frame. A planar cam's has no z."""
    return [
        _load(f"{key}_{axis}", f"{label} {axis}", text, unit="mm", low=-LARGEST, when=own)
        for axis, own in (("x", when), ("y", when), ("z", both(when, of_type(SPATIAL))))
    ]


_DOWN = ("-y", "+y", "-x", "+x", "-z", "+z")
_SMOOTH = tuple(kind for kind in CAM_TYPES if kind != "snail")  # whose follower never leaves them by design
_COMPENSABLE = tuple(kind for kind in ROTATING if kind not in ("snail", "conoid"))

# fmt: off
LOAD_PARAMETERS = (
    _load("speed", "Speed", "The cam's steady speed.", 100.0, unit="rpm", high=1e6, required=True,
          when=of_type((*ROTATING, "linkage"), has_loads=SET)),
    _load("travel_speed", "Travel speed", "The cam's steady speed.", 100.0, unit="mm/s", high=1e6, required=True,
          when=of_type("linear", has_loads=SET)),
    _load("mass", "Mass", "Of all that moves with the follower, or with its tool.", 0.5, unit="kg",
          when=PUSHED, required=True),
    _load("spring_preload", "Spring preload", "Spring force at the lowest position.", unit="N", high=1e9,
          when=PUSHED),
    _load("spring_rate", "Spring rate", "Gain in spring force with lift.", unit="N/mm", high=1e9, when=PUSHED),
    _load("process_force", "Process force", "Positive presses the follower onto the cam.", unit="N", low=-1e9,
          high=1e9, when=PUSHED),
    _load("inertia", "Inertia", "Of the follower, its tool or a cam-linkage's output, about its pivot.", 2000.0,
          unit="kg*mm^2", high=1e12,
          when=TURNED, required=True),
    _load("spring_torque", "Spring torque", "About the pivot, at the lowest position.", unit="N*mm", high=1e12,
          when=TURNED),
    _load("spring_torque_rate", "Spring torque rate", "Gain in spring torque with swing.", unit="N*mm/deg",
          high=1e12, when=TURNED),
    _load("process_torque", "Process torque", "Positive presses the follower onto the cam.", unit="N*mm", low=-1e12,
          high=1e12, when=TURNED),
    _load("return_torque", "Return torque", "The process torque on the return stroke. Automatic: the same.", AUTO,
          unit="N*mm", low=-1e12, high=1e12, when=_LINKAGE),
    _load("table_mass", "Table mass", "Of a solid disc on the turret. It adds to the inertia.", unit="kg",
          when=_TURRET),
    _load_size("table_diameter", "Table diameter", "Of that disc.", 400.0, when=only(table_mass=SET), required=True),
    _load("payload_mass", "Payload", "Of all the fixtures and parts on the turret. It adds to the inertia.", unit="kg",
          when=_TURRET),
    _load_size("payload_radius", "Payload radius", "From the turret's axis.", 150.0, when=only(payload_mass=SET),
               required=True),
    _load("friction_torque", "Friction torque", "Against the turret while it moves.", unit="N*mm", high=1e12,
          when=_TURRET),
    _load("arm_inertia", "Arm inertia", "Of the arm and lever that drive a tool, about their pivot.", unit="kg*mm^2",
          high=1e12, when=only(has_loads=SET, output_type=("slider", "rocker"))),
    _load("friction", "Guide friction", "Coefficient of friction in the follower's guide.", high=2, when=_GUIDED),
    _load_size("guide_length", "Guide length", "Between the ends of the guide.", 40.0, when=only(friction=SET),
               required=True),
    _load("overhang", "Overhang", "Greatest distance from the guide to the roller's centre or tip.", 40.0, unit="mm",
          when=only(friction=SET), required=True),
    _load_choice("materials", "Materials", "Of cam and follower; supplies what is automatic.", "hardened-steel",
                 choices=tuple(MATERIAL_PAIRS), when=_LOADED),
    _load("cam_modulus", "Cam modulus", "Young's modulus of the cam.", AUTO, unit="MPa", low=1, high=1e7,
          when=_LOADED),
    _load("follower_modulus", "Follower modulus", "Young's modulus of the roller or face.", AUTO, unit="MPa", low=1,
          high=1e7, when=_LOADED),
    _load("allowable_stress", "Allowable stress", "Hertz pressure, yours to supply. Automatic: a placeholder.",
          AUTO, unit="MPa", low=0.1, when=_LOADED),
    _load_size("contact_width", "Contact width", "Of the contact line. Automatic: the track's or roller's.", AUTO,
               when=only(has_loads=SET, tip=("roller", "flat", "knife", "shoe")) + _LINKAGE),
    *_folded(
        "roller",
        _load("cam_poisson", "Poisson's ratio", "Of the cam.", AUTO, high=0.5, when=_LOADED),
        _load("roller_width", "Roller width", "Of its face; 0 if it covers the track.", unit="mm", when=_ROLLER),
        _load("roller_rating", "Dynamic rating", "The maker's C, as a track roller; 0 for no check of its life.",
              unit="N", high=1e9, when=_ROLLER),
        _load("required_life", "Required life", "Of the roller.", 10_000.0, unit="h", low=0.001, high=1e9,
              when=only(roller_rating=SET)),
        _load("static_rating", "Static rating", "The maker's C0; 0 for no check of the greatest and least load.",
              unit="N", high=1e9, when=_ROLLER),
        _load("static_safety", "Static safety", "The least ratio of C0 to the peak force.", 1.0, low=0.01, high=100,
              when=only(static_rating=SET)),
        _load("least_load_share", "Least load share", "Of C0, under which its rolling elements slide; 0 for no check.",
              0.0167, high=1, when=only(static_rating=SET)),
        _load("roller_inertia", "Roller inertia", "Of its ring, about its own axis; 0 for no check of skidding.",
              unit="kg*mm^2", high=1e12, when=_ROLLER),
        _load("traction", "Traction", "The coefficient of friction that spins the roller: yours to supply.", 0.05,
              low=0.001, high=2, when=only(roller_inertia=SET)),
    ),
    *_folded(
        "forces",
        _load("damping", "Viscous damping", "Against the frame.", unit="N*s/mm", when=PUSHED),
        _load("torsional_damping", "Viscous damping", "Against the frame.", unit="N*mm*s/deg", high=1e9, when=TURNED),
        _load_choice("gravity", "Gravity", "The way down, in the machine's frame.", "none",
                     choices=("none", *_DOWN), when=_GUIDED + _ARM),
        _load("arm_mass", "Arm mass", "For its weight alone: it adds no inertia.", unit="kg",
              when=both(_ARM, only(gravity=_DOWN))),
        *_point("centre", "Centre of mass", "Of the arm, in the machine's frame, at the lowest position.",
                only(arm_mass=SET)),
        _load_choice("coil", "Coil spring", "Between a point of the frame and one of the arm.", "none",
                     choices=("none", "tension", "compression"), when=_ARM),
        _load("coil_force", "Coil force", "At the lowest position.", 100.0, unit="N", high=1e9, when=_COIL,
              required=True),
        _load("coil_rate", "Coil rate", "Gain in its force with its length.", unit="N/mm", high=1e9, when=_COIL),
        *_point("anchor", "Frame anchor", "Where the coil spring holds on to the frame.", _COIL),
        *_point("hook", "Arm anchor", "Where it holds on to the arm, in the machine's frame, at the lowest position.",
                _COIL),
    ),
    *_folded(
        "elastic",
        _load("stiffness", "Stiffness", "Between the cam and the mass; 0 for a rigid follower.", unit="N/mm", high=1e10,
              when=both(PUSHED, of_type(_SMOOTH))),
        _load("torsional_stiffness", "Stiffness", "Between the cam and the inertia; 0 for a rigid follower.",
              unit="N*mm/deg", high=1e14, when=both(TURNED, of_type(_SMOOTH))),
        _load("measured_frequency", "Measured frequency", "The follower's natural one, in place of its stiffness.",
              unit="Hz", when=only(stiffness=0) + only(torsional_stiffness=0)),
        _load("damping_ratio", "Damping ratio", "Of its vibration.", 0.05, high=2, when=_ELASTIC),
        _load("allowed_error", "Allowed error", "Dynamic. Automatic: a hundredth of the stroke.", AUTO, unit="lift",
              low=1e-6, when=_ELASTIC),
        _load("allowed_vibration", "Allowed vibration", "In the dwells. Automatic: a thousandth of the stroke.", AUTO,
              unit="lift", low=1e-7, when=_ELASTIC),
        _load("compensated_speed", "Compensate for", "Reshape the cam so that the mass keeps to its law at this speed; "
              "0 for none.", unit="rpm", high=1e6,
              when=both(_ELASTIC, of_type(_COMPENSABLE, stops=(None, 0), open_track=(None, False)))),
    ),
)
# fmt: on
