"""Turn a turret beside its cam's solid and measure. The turrets are set up afresh here, from the manual's frames."""

import numpy as np
from FreeCAD import Vector
from measuring import displacement, distances, inside, loops_at, synthesis_of
from measuring_metal import surface_points
from scipy.spatial import cKDTree


def _turret(data, per_segment):
    """Cam angles in radians, counter-clockwise; and by angle and roller, how far on from the middle it is."""
    cam, (x, s) = data["cam"], displacement(data, per_segment)
    count = cam["stops"] * synthesis_of(data).figures["rollers_per_stop"]
    turned = np.radians(x + cam.get("phase", 0)) * (-1 if cam.get("rotation") == "cw" else 1)
    return turned, np.radians((s - s[0])[:, None] + (np.arange(count) - 0.5) * 360 / count)


def parallel_gaps(data, shape, per_segment=25):
    """By cam angle: the least gap of any roller, that of the nearest that can drive, and of the nearest that brakes."""
    cam, follower, (turned, places) = data["cam"], data["follower"], _turret(data, per_segment)
    radius, way = follower["roller_radius"] + cam.get("clearance", 0) / 2, -1 if cam.get("rotation") == "cw" else 1
    spoke = -follower["arm_length"] * np.exp(-1j * way * places)
    frame = np.exp(1j * (np.radians(follower.get("position_angle", 0)) - turned))[:, None]
    centres, travel = (synthesis_of(data).figures["pivot_distance"] + spoke) * frame, -1j * way * spoke * frame
    gaps, pushes = np.full(places.shape, np.inf), np.zeros(places.shape)
    for row, z in enumerate((cam["width"], 2 * cam["width"] + cam.get("gap", 2))):
        loops = loops_at(shape, z, cam.get("tolerance", 0.001) / 20)
        outline = max(loops, key=lambda loop: np.abs(loop).max())
        near = (np.abs(centres) < np.abs(outline).max() + 1.1 * radius) & (np.arange(places.shape[1]) % 2 == row)
        gaps[near] = distances(outline, centres[near]) * np.where(inside([outline], centres[near]), -1, 1) - radius
        pushes[near] = [
            ((c - outline[np.abs(outline - c).argmin()]) / t).real
            for c, t in zip(centres[near], travel[near], strict=True)
        ]
    return np.array([np.where(among, gaps, np.inf).min(axis=1) for among in (True, pushes > 0, pushes < 0)])


def _rollers(data, per_segment):
    """By angle and roller, in the cam's frame: its axis at the blank's surface, pointing out of it, and its travel."""
    cam, sizes, (turned, places) = data["cam"], synthesis_of(data).figures, _turret(data, per_segment)
    way = (1 if cam.get("rotation") == "cw" else -1) * (1 if cam.get("hand", "right") == "right" else -1)
    cosine, sine, zero, pivot = np.cos(places), np.sin(way * places), 0 * places, sizes["pivot_distance"]
    if cam["type"] == "globoidal":
        arm = pivot - sizes["radius"]
        found = [
            (pivot - arm * cosine, zero, cam["length"] / 2 + arm * sine),
            (cosine, zero, -sine),
            (sine, zero, cosine),
        ]
    else:
        arm = data["follower"]["arm_length"]
        found = [
            (sizes["radius"] + zero, pivot - arm * cosine, cam["length"] / 2 + arm * sine),
            (zero + 1, zero, zero),
            (zero, sine, cosine),
        ]
    planes = [(x + 1j * y) * np.exp(-1j * turned)[:, None] for x, y, _ in found]
    return [np.stack([plane.real, plane.imag, z], axis=-1) for plane, (_, _, z) in zip(planes, found, strict=True)]


def thread_penetration(data, shape, per_segment=150):
    """The deepest that any roller reaches into sampled points of the faces and edges; negative if none does."""
    cam, follower, points = data["cam"], data["follower"], surface_points(shape, 2500)
    taper, tree, deepest = np.radians(follower.get("taper_angle", 0)), cKDTree(points), -np.inf
    origins, axes, _ = (vectors.reshape(-1, 3) for vectors in _rollers(data, per_segment))
    radius, depth = follower["roller_radius"], cam["groove_depth"]
    for origin, axis, near in zip(origins, axes, tree.query_ball_point(origins, 1.5 * radius + depth), strict=True):
        along = (points[near] - origin) @ axis
        aside = np.linalg.norm(points[near] - origin - along[:, None] * axis, axis=1)
        side = (radius + along * np.tan(taper) - aside) * np.cos(taper)
        deepest = max(deepest, np.minimum(side, along + depth).max(initial=-np.inf))
    return deepest


def thread_gaps(data, shape, per_segment=9):
    """By cam angle, the gap from the nearest roller to a wall ahead of it, and to one behind."""
    cam, follower = data["cam"], data["follower"]
    taper, (origins, axes, travels) = np.radians(follower.get("taper_angle", 0)), _rollers(data, per_segment)
    faces = [(face, face.Surface, face.BoundBox) for face in shape.Faces]
    for *_, box in faces:
        box.enlarge(1.3 * follower["roller_radius"])
    gaps = np.full((2, len(origins)), np.inf)
    for (angle, roller), share in (
        (index, share) for index in np.ndindex(origins.shape[:2]) for share in (0.5, 0.1, 0.9, 0.25)
    ):
        origin, axis, depth = origins[angle, roller], axes[angle, roller], share * cam["groove_depth"]
        ring = follower["roller_radius"] - depth * np.tan(taper)
        centre, reach = origin + axis * (ring * np.tan(taper) - depth), ring / np.cos(taper)
        for face, surface, box in faces if np.abs(gaps[:, angle]).max() > 1e-4 else ():
            if box.isInside(Vector(*centre)):
                place = surface.parameter(Vector(*centre))
                towards = np.array(tuple(surface.value(*place))) - centre
                distance, ahead = np.linalg.norm(towards), int(towards @ travels[angle, roller] > 0)
                square = np.array(tuple(face.normalAt(*place))) @ towards < -0.9999 * distance
                if square and abs(towards @ axis / distance + np.sin(taper)) < 0.02 and face.isPartOfDomain(*place):
                    gaps[ahead, angle] = min(gaps[ahead, angle], distance - reach - cam.get("clearance", 0) / 2)
    return gaps


def indexer_gaps(data, shape):
    """All are 0 if no roller is pressed in, and one can always drive and one brake."""
    if data["cam"]["type"] == "parallel-indexer":
        return parallel_gaps(data, shape).ravel()
    return np.r_[thread_gaps(data, shape).ravel(), max(thread_penetration(data, shape), 0)]
