"""Put a real roller in a spatial cam and measure. The mechanisms are set up afresh here, from the manual's frames."""

import numpy as np
import Part
from FreeCAD import Vector
from measuring import displacement

from CamWorkbench.api import synthesis_of


def roller_places(data, per_segment):
    """In the cam's frame: each roller's axis as a point at the surface and a direction, and its working sides."""
    cam, follower, sizes = data["cam"], data["follower"], synthesis_of(data).figures
    x, s = displacement(data, 2 * per_segment + 1)
    x, s = x[1::2], s[1::2]
    stroke, radius, rib = displacement(data)[1].max(), sizes["radius"], cam.get("rib")
    apart = sizes.get("spacing") or sizes.get("arm_angle") or 0
    rollers = [(0, (1,)), (apart, (-1,))] if rib else [(0, (-1,) if cam["type"] == "end" else (-1, 1))]
    back = np.radians(x + cam.get("phase", 0)) * (1 if cam.get("rotation") == "cw" else -1)
    if cam.get("stops"):
        index = 360 / cam["stops"]
        way = (1 if cam.get("rotation") == "cw" else -1) * (1 if cam.get("hand", "right") == "right" else -1)
        s, stroke, rollers = (
            way * (s - displacement(data)[1][0] - index / 2),
            0,
            [(k * index, (-1, 1)) for k in range(-3, 4)],
        )
    start = cam["base_height"] + follower["roller_radius"] if cam["type"] == "end" else cam.get("track_position")
    for ahead, sides in rollers:
        for turn, lift in zip(back, s + ahead, strict=True):
            half, angle = np.radians((stroke + apart) / 2), np.radians(lift - (stroke + apart) / 2)
            if cam["type"] == "globoidal":
                if abs(angle) > 1.5:
                    continue
                axis = np.array([np.cos(angle), 0, -np.sin(angle)])
                point = [follower["pivot_distance"], 0, cam["length"] / 2] - (
                    follower["pivot_distance"] - radius
                ) * axis
            elif follower["type"] == "oscillating":
                arm, axis = follower["arm_length"], np.array([1.0, 0, 0])
                point = [
                    radius,
                    sizes["pivot_distance"] - arm * np.cos(angle),
                    start + arm * (np.sin(half) + np.sin(angle)),
                ]
            else:
                cone = np.radians(cam.get("cone_angle", 0))
                z, axis = start + lift * np.cos(cone), np.array([np.cos(cone), 0, np.sin(cone)])
                point = [radius - z * np.tan(cone), 0, z]
            rotation = np.array([[np.cos(turn), -np.sin(turn), 0], [np.sin(turn), np.cos(turn), 0], [0, 0, 1]])
            yield rotation @ point, rotation @ axis, sides


def spatial_gaps(data, shape, per_segment=4, depths=(0.25, 0.55, 0.9)):
    """For the spheres that make up the roller: the gap to each working wall, and to any other that they enter."""
    cam, follower = data["cam"], data["follower"]
    depth, taper = cam.get("groove_depth") or cam["wall_thickness"], np.radians(follower.get("taper_angle", 0))
    faces = [(face, face.BoundBox) for face in shape.Faces]
    length, gaps = max(vertex.Z for vertex in shape.Vertexes), []
    for point, axis, sides in roller_places(data, per_segment):
        up = np.cross(axis, np.cross([0, 0, 1], axis))
        for share in depths:
            ring = follower["roller_radius"] - share * depth * np.tan(taper)  # the roller's radius at this depth
            centre = point + axis * (ring * np.tan(taper) - share * depth)
            reach = ring / np.cos(taper) + cam.get("clearance", 0) / 2
            found = {-1: np.inf, 1: np.inf}
            for face, box in faces:
                if (
                    np.linalg.norm(
                        np.maximum(
                            np.maximum(
                                [box.XMin, box.YMin, box.ZMin] - centre, centre - [box.XMax, box.YMax, box.ZMax]
                            ),
                            0,
                        )
                    )
                    > 1.05 * reach
                ):
                    continue
                distance, pairs, _ = face.distToShape(Part.Vertex(Vector(*centre)))
                towards = (np.array(tuple(pairs[0][0])) - centre) / max(distance, 1e-12)
                # The floor and the blank's surface lie along the axis, where the roller is not a sphere.
                if abs(towards @ axis + np.sin(taper)) < 0.02:
                    side = 1 if towards @ up > 0 else -1
                    outward = np.array(tuple(face.normalAt(*face.Surface.parameter(pairs[0][0]))))
                    found[side] = min(found[side], distance if outward @ towards < 0 else -distance, key=abs)
            within = 1.3 * reach < centre[2] < length - 1.3 * reach or not cam.get("stops")
            for side, distance in found.items():
                if (side in sides and within) or abs(distance) < reach:
                    gaps.append(distance - reach)
    return np.array(gaps)
