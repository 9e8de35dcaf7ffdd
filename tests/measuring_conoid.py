"""Put a ball on a conoid and measure. Each station's motion is taken from a disc cam that has it."""

from itertools import groupby

import numpy as np
import Part
from FreeCAD import Vector
from measuring import synthesis_of
from scipy.interpolate import make_interp_spline


def lifts(data, angles, slides):
    """By angle and slide."""
    stations, rows, lowest = [], [], []
    for station, own in groupby(data["motion"], lambda segment: segment.get("station", 0)):
        own = list(own)
        motion = [
            {key: value for key, value in segment.items() if key not in ("station", "level", "process_curve")}
            for segment in own
        ]
        cam = {"type": "disc", "base_radius": 1e4, "width": 1, "lobes": data["cam"].get("lobes", 1)}
        programme = synthesis_of(
            {"format": 1, "cam": cam, "follower": {"type": "translating", "tip": "knife"}, "motion": motion}
        ).programme
        start, *s = programme.at(*programme.locate(np.r_[0, angles])).s[:, 0]
        stations.append(station)
        lowest.append(own[0].get("level", 0) - start)
        rows.append(np.array(s) + lowest[-1])
    if data["cam"].get("blend") == "eased":
        before, k = np.divmod(np.interp(slides, stations, range(len(stations))), 1)
        slides = np.interp(before + k**3 * (10 - 15 * k + 6 * k**2), range(len(stations)), stations)
    degree = 1 if data["cam"].get("blend") == "eased" else min(len(stations) - 1, 3)
    return (make_interp_spline(stations, rows, k=degree)(slides) - min(lowest)).T


def ball_centres(data, angles, slides):
    cam, radius = data["cam"], data["follower"]["ball_radius"]
    reach = synthesis_of(data).figures["base_radius"] + radius + lifts(data, angles, slides)
    back = np.radians(angles + cam.get("phase", 0)) * (1 if cam.get("rotation") == "cw" else -1)
    plane = 1j * reach * np.exp(1j * back)[:, None]
    return np.stack([plane.real, plane.imag, cam["track_position"] + slides + 0 * reach], axis=-1)


def conoid_gaps(data, shape, count=60):
    """At scattered angles and slides, and at the outer stations."""
    ends, chance = [data["motion"][end].get("station", 0) for end in (0, -1)], np.random.default_rng(1)
    centres = ball_centres(data, chance.uniform(0, 360, count), np.r_[ends, chance.uniform(*ends, count - 2)])
    skin = Part.Compound([face for face in shape.Faces if isinstance(face.Surface, Part.BSplineSurface)])
    found = [
        skin.distToShape(Part.Vertex(Vector(*centre)))[0] for centre in centres[np.arange(count), np.arange(count)]
    ]
    assert not shape.isInside(Vector(*centres[0, 0]), 1e-6, True)
    return np.array(found) - data["follower"]["ball_radius"]
