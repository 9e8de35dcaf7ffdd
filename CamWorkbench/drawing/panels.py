"""What the drawing says besides its views."""

from __future__ import annotations

import numpy as np

from ..core.cams.cam import Cam
from ..core.checks.results import OK, quantity
from ..core.design.declaration import AUTO
from ..core.design.parameters import PARAMETERS
from ..core.geometry.arrays import rounded_up
from ..core.views.subject import boundaries, places, positions
from ..exchange import svg

# Centre, width and height on the A3 sheet, in mm from its lower left corner.
BOXES = {
    "Diagram": (85, 93, 122, 48),
    "Track": (211, 93, 122, 48),
    "Segments": (85, 39, 122, 54),
    "Notes": (209, 39, 118, 54),
    "Coordinates": (342, 162, 130, 246),
    "Title": (342, 23, 136, 26),
}


def panels(cam: Cam, name: str, scale: float) -> dict[str, str]:
    """SVG for each box."""
    size = {key: box[2:] for key, box in BOXES.items()}
    programme, design, (piece, t, x) = cam.programme, cam.design, places(cam)
    marks, unit = [0, *boundaries(cam), programme.length], "°" * programme.cyclic
    lift = programme.at(piece, t).s.ravel() / programme.s_unit
    title = f"Displacement in {design.unit('lift')}" + " over travel in mm" * (not programme.cyclic)
    return {
        "Diagram": svg.diagram(*size["Diagram"], title, [(x, lift)], marks, programme.stroke / programme.s_unit, unit),
        "Track": _track(cam, *size["Track"]),
        "Segments": _segments(cam, *size["Segments"]),
        "Notes": svg.notes(*size["Notes"], "Data", _data(cam)),
        "Coordinates": _coordinates(cam, *size["Coordinates"]),
        "Title": _title(cam, name, scale, *size["Title"]),
    }


def _track(cam: Cam, width: float, height: float) -> str:
    track = cam.views.unrolled()
    if track is None:
        return str(svg.Picture(1, 1))
    title = "Track at the surface: z in mm over polar angle"
    return svg.diagram(width, height, title, track.walls, range(0, 361, 60), track.length, "°")


def _segments(cam: Cam, width: float, height: float) -> str:
    span_unit, lift_unit = cam.design.unit("span"), cam.design.unit("lift")
    rows, start = [], 0.0
    for number, segment in enumerate(cam.programme.segments, 1):
        options = [f"{key} {segment[key]:g}" for key in ("ramps", "inflection") if segment.get(key, AUTO) != AUTO]
        ends = (f"{round(x, 3):g}" for x in (start, start + segment["span"], segment["lift"]))
        rows.append((str(number), ", ".join([segment["law"], *options]), *ends))
        start += segment["span"]
    return svg.table(
        width, height, "Segments", ("No.", "Law", f"From, {span_unit}", f"To, {span_unit}", f"Lift, {lift_unit}"), rows
    )


def _data(cam: Cam) -> list[str]:
    design, facts = cam.design, []
    for parameter in PARAMETERS:
        wanted = parameter.section in ("follower", "output") or parameter.key in (
            "phase",
            "clearance",
            "tolerance",
            "keyway_angle",
            "cone_angle",
            "groove_depth",
            "radius",
            "track_position",
            "stops",
            "hand",
            "wall_thickness",
            "base_thickness",
            "spacer_diameter",
            "locating_diameter",
        )
        value = design.get(parameter.name)
        if (
            wanted
            and parameter.applies(design.values)
            and value
            and value not in (AUTO, "none")
            and not isinstance(value, tuple)
        ):
            text = quantity(value, parameter.unit, 6) if isinstance(value, float) else value
            facts.append(parameter.label if value is True else f"{parameter.label} {text}")
    if "max_cutter_radius" in cam.figures:
        facts.append(f"Largest cutter radius {cam.figure_text('max_cutter_radius')}")
    together = 3 if len(facts) > 12 else 2 if len(facts) > 6 else 1
    lines = ["; ".join(facts[index : index + together]) for index in range(0, len(facts), together)]
    return [*lines, *[f"{check.status.upper()}: {check.label}" for check in cam.checks if check.status != OK][:6]]


def _coordinates(cam: Cam, width: float, height: float) -> str:
    step = 5.0 if cam.programme.cyclic else rounded_up(cam.programme.length / 72, 1)
    first, *others = cam.views.columns(positions(cam, step))
    lift = next(column for column in others if column.name == "displacement")
    profiles = [column for column in others if "profile_" in column.name and "developed" not in column.name]
    endings = cam.views.coordinates
    if len(profiles) == 4 and cam.programme.cyclic:
        endings = ("_x", "_y", "_radius", "_polar_angle")
    chosen = [first, lift._replace(name="lift"), *(column for column in profiles if column.name.endswith(endings))]
    head = [
        c.name.replace("profile_", "")
        .replace("_wall", "")
        .replace("_disc", "")
        .replace("polar_angle", "polar")
        .replace("radius", "r")
        .replace("_", " ")
        for c in chosen
    ]
    rows = [
        (f"{row[0]:g}", *(f"{round(value, 3) + 0.0:.3f}" for value in row[1:]))
        for row in zip(*(c.values.tolist() for c in chosen), strict=True)
    ]
    return svg.table(width, height, "Working profile in the cam's frame (mm, degrees)", head, rows)


def _title(cam: Cam, name: str, scale: float, width: float, height: float) -> str:
    picture = svg.Picture(width, height)
    picture.box(0.2, 0.2, width - 0.2, height - 0.2, 0.5)
    picture.line(np.array([(0.2, 13), (width - 0.2, 13)]))
    picture.text(3, 7, name, min(6, (width - 6) / (0.62 * len(name) + 1)))
    ratio = f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"
    picture.text(3, 17, f"Scale {ratio}. Dimensions in mm. First-angle projection.", 3)
    verdict = (
        "NOT FOR MANUFACTURE: a check is in error."
        if cam.status == "error"
        else "Machine the profile from the STEP or DXF file."
    )
    picture.text(3, 22, verdict, 3)
    return str(picture)
