"""Put the follower on a solid and measure. The mechanisms are set up afresh here, from the manual's frames."""

import json
from functools import lru_cache
from itertools import pairwise

import numpy as np
import Part
from matplotlib.path import Path
from scipy.interpolate import CubicSpline

from CamWorkbench import api
from CamWorkbench.exchange.step import write_step
from CamWorkbench.solids.build import cam_shape


@lru_cache(2)
def _synthesis(text):
    return api.synthesis_of(json.loads(text))


def synthesis_of(data):
    return _synthesis(json.dumps(data))


def solid(data):
    return cam_shape(api.synthesis_of(data))


def through_step(shape, folder):
    write_step([("cam", shape)], folder / "cam.step")
    return Part.read(str(folder / "cam.step"))


def displacement(data, per_segment=41):
    """Cam positions and displacements in the design's units. The laws have tests of their own, but not the repeats."""
    programme, cam = synthesis_of(data).programme, data["cam"]
    edges = np.cumsum([0, *(segment["span"] for segment in data["motion"])])
    x = np.concatenate([np.linspace(a, b, per_segment) for a, b in pairwise(edges)])
    s = programme.at(*programme.locate(np.minimum(x, edges[-1] - 1e-9))).s[:, 0] / programme.s_unit
    if cam["type"] == "yoke":
        x, s = np.r_[x, x + edges[-1]], np.r_[s, s[0] + s[-1] - s]
    lobes = np.arange(cam.get("lobes", 1))[:, None]
    return (x + lobes * 360 / len(lobes)).ravel(), (s + lobes * (360 / cam["stops"] if cam.get("stops") else 0)).ravel()


def tip_radius(follower):
    return follower.get("roller_radius") or follower.get("shoe_radius", 0)


def loops_at(shape, z, deflection):
    """The section just below a level at which faces end, as complex polygons. A slice would only approximate."""
    sides = [face for face in shape.Faces if min(vertex.Z for vertex in face.Vertexes) < z - 1e-6]
    edges = [edge for face in sides for edge in face.Edges if all(abs(v.Z - z) < 1e-6 for v in edge.Vertexes)]
    wires = [Part.Wire(group) for group in Part.sortEdges(edges)]
    assert wires, f"no material at z = {z}"
    loops = []
    for wire in wires:
        runs = []
        for edge in wire.OrderedEdges:
            count = 2 if edge.Curve.TypeId == "Part::GeomLine" else int(min(edge.Length / deflection / 400, 500)) + 200
            u = np.linspace(*edge.ParameterRange, count)
            runs.append(_polyline(edge, u, deflection))
        if len(runs) > 1 and np.abs(runs[1][[0, -1]] - runs[0][0]).min() < np.abs(runs[1][[0, -1]] - runs[0][-1]).min():
            runs[0] = runs[0][::-1]
        for i in range(1, len(runs)):
            if abs(runs[i][-1] - runs[i - 1][-1]) < abs(runs[i][0] - runs[i - 1][-1]):
                runs[i] = runs[i][::-1]
        loops.append(np.concatenate(runs))
    return loops


def _polyline(edge, u, deflection):
    def at(values):
        return np.array([complex(p.x, p.y) for p in map(edge.valueAt, values.tolist())])

    points = at(u)
    coarse = np.arange(len(u) - 1)
    while coarse.size:
        half = (u[coarse] + u[coarse + 1]) / 2
        middle, chord = at(half), points[coarse + 1] - points[coarse]
        bent = np.abs(((middle - points[coarse]) * chord.conj()).imag) > 4 * deflection * np.abs(chord)
        u, points = np.insert(u, coarse + 1, half), np.insert(points, coarse + 1, middle)
        moved = (coarse + np.arange(len(coarse)))[bent]
        coarse = np.sort(np.r_[moved, moved + 1])
    return points


def distances(loop, points):
    start, chord = loop, np.roll(loop, -1) - loop
    chord = np.where(chord == 0, 1e-30, chord)
    found, slack = [], np.abs(chord)
    for p in points:
        away = np.abs(start - p)
        near = away - slack <= away.min()  # no other chord can come nearer
        a, b = start[near], chord[near]
        found.append(np.abs(a + np.clip(((p - a) / b).real, 0, 1) * b - p).min())
    return np.array(found)


def inside(loops, points):
    xy = np.c_[points.real, points.imag]
    return sum(Path(np.c_[loop.real, loop.imag]).contains_points(xy).astype(int) for loop in loops) % 2 == 1


def in_machine(follower, point):
    return (np.conj(point) if follower.get("mirrored") else point) * np.exp(
        1j * np.radians(follower.get("position_angle", 0))
    )


def tool_place(data, angle):
    """From the arm forwards, at its angle from the line of centres: the slider's travel, or the rocker's angle."""
    follower, output = data["follower"], data["output"]
    lever = output["lever"] * np.exp(1j * np.radians(output.get("lever_angle", 0)))
    end = in_machine(follower, follower["pivot_distance"]) + lever * in_machine(follower, -np.exp(-1j * angle))
    apart, link = complex(output["x"], output["y"]) - end, output["link"]
    if output["type"] == "slider":
        apart = apart * np.exp(-1j * np.radians(output.get("direction", 0)))
        return np.sqrt(link**2 - apart.imag**2) - apart.real
    along = (output["tool_arm"] ** 2 - link**2 + np.abs(apart) ** 2) / (2 * np.abs(apart))
    aside = np.sqrt(output["tool_arm"] ** 2 - along**2) * (-1 if output.get("elbow") == "right" else 1)
    return np.degrees(np.unwrap(np.angle(apart * (1j * aside - along))))


def arm_swing(data, first, s):
    """In degrees from the arm's `first` angle, for displacements of its tool."""
    swings = np.linspace(0, 1.2, 24001)
    with np.errstate(invalid="ignore"):
        travel = tool_place(data, first + swings)
    travel = np.abs(travel - travel[0])
    rising = np.cumprod(np.r_[True, np.diff(travel) > 0]).astype(bool)
    return np.degrees(CubicSpline(travel[rising], swings[rising])(s))


def follower_places(data, second=False, per_segment=41, motion=None):
    """In the cam's frame: the roller's centres, or a point on each flat face and its outward normal."""
    cam, follower, sizes = data["cam"], data["follower"], synthesis_of(data).figures
    x, s = motion or displacement(data, per_segment)
    r, arm, flat = tip_radius(follower), follower.get("arm_length"), follower["tip"] == "flat"
    r = -r if cam["type"] == "ring" else r
    if cam["type"] == "linear":
        low = cam["base_height"] + r
        if follower["type"] == "translating":
            return x + 1j * (low + s), None
        first = np.arcsin((low - sizes["pivot_height"]) / arm)
        angle = first + np.radians(s)
        return x + arm * (np.cos(first) - np.cos(angle)) + 1j * (sizes["pivot_height"] + arm * np.sin(angle)), None
    back = np.exp(1j * np.radians(x + cam.get("phase", 0)) * (1 if cam.get("rotation") == "cw" else -1))
    base, side = sizes["base_radius"], -1 if second else 1

    def seen(point):
        return in_machine(follower, point) * back

    if follower["type"] == "translating":
        e, tilt = follower.get("offset", 0), np.radians(follower.get("face_angle", 0))
        y = (base / np.cos(tilt) + e * np.tan(tilt) if flat else np.sqrt((base + r) ** 2 - e**2)) + s
        y = y - (sizes.get("spacing") or sizes["yoke_breadth"] if second else 0)
        return seen(e + 1j * y), seen(side * 1j * np.exp(1j * tilt))
    a, offset = follower["pivot_distance"], follower.get("face_offset", 0)
    first = np.arcsin((base + offset) / a) if flat else np.arccos((a**2 + arm**2 - (base + r) ** 2) / (2 * a * arm))
    s = arm_swing(data, first, s) if "output" in data else s
    angle = first + np.radians(s - (sizes["arm_angle"] if second else 0))
    normal = side * (np.sin(angle) + 1j * np.cos(angle))
    if flat:
        return seen(a - offset * normal), seen(normal)
    arm = follower.get("second_arm_length", arm) if second else arm
    return seen(a - arm * np.cos(angle) + 1j * arm * np.sin(angle)), None


def roller_gaps(loops, centres, radius, walls=1):
    """Positive where the roller stands off, negative where it is pressed in."""
    nearest = np.sort([distances(loop, centres) for loop in loops], axis=0)[:walls]
    assert len(nearest) == walls
    return (np.where(inside(loops, centres), -nearest, nearest) - radius).ravel()


def tip_gaps(data, loops, second=False, motion=None):
    cam, follower = data["cam"], data["follower"]
    places, normals = follower_places(data, second, motion=motion)
    if follower["tip"] == "flat":
        points = np.concatenate(loops)
        return np.array([((p - points) / n).real.min() for p, n in zip(places, normals, strict=True)])
    radius, walls = tip_radius(follower) + cam.get("clearance", 0) / 2, 1 + (cam["type"] == "groove")
    if walls == 1 or not cam.get("open_track"):
        return roller_gaps(loops, places, radius, walls)
    # One line holds both walls. The second touches where the first does not.
    loop = min(loops, key=lambda loop: distances(loop, places[:1])[0] + 1e9 * (not inside([loop], places[:1])[0]))
    near = np.array([loop[np.abs(loop - place).argmin()] for place in places])
    ends = np.abs(places[:, None] - places[[0, -1]]).min(axis=1) < 1.5 * radius
    far = [
        radius if end else distances(_facing_away(loop, place, point), [place])[0]
        for place, point, end in zip(places, near, ends, strict=True)
    ]
    return np.r_[roller_gaps(loops, places, radius), np.array(far) - radius]


def _facing_away(loop, centre, point):
    """The loop, with all that is on this point's side of the centre pushed far off."""
    return np.where(((loop - centre) / (point - centre)).real > 0, centre + 9 * (loop - centre), loop)


def planar_gaps(data, shape):
    cam, motion = data["cam"], None
    fine, width = cam.get("tolerance", 0.001) / 20, cam["width"]
    levels = {"conjugate": [width, 2 * width + cam.get("gap", 2)], "yoke": [width, width]}.get(cam["type"], [width])
    if cam["type"] == "snail":  # with the fall as it is reported
        x, s = displacement(data)
        fall, period = synthesis_of(data).figures["fall_span"], 360 / cam.get("lobes", 1)
        down, falling = (x % period > fall) | (s > s[0] + 1e-9) & (x % period == 0), np.linspace(0, fall, 12)[:-1]
        lifts = next(c.values for c in synthesis_of(data).views.columns(falling) if c.name == "displacement")
        motion = np.r_[x[down], falling], np.r_[s[down], lifts]
    return np.concatenate([tip_gaps(data, loops_at(shape, z, fine), second, motion) for second, z in enumerate(levels)])


def worst_gap(data, shape=None):
    return np.abs(planar_gaps(data, solid(data) if shape is None else shape)).max()
