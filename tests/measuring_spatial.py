"""Put a real roller in a spatial cam and measure. The mechanisms are set up afresh here, from the manual's frames."""

import numpy as np
import Part
from FreeCAD import Vector
from measuring import displacement, synthesis_of


def roller_places(data, per_segment):
    """In the cam's frame: each roller's axis as a point at the surface and a direction, and its working sides."""
    cam, follower, sizes = data["cam"], data["follower"], synthesis_of(data).figures
    x, s = displacement(data, 2 * per_segment + 1)
    x, s = x[1::2], s[1::2]
    stroke, radius, rib = displacement(data)[1].max(), sizes["radius"], cam.get("rib")
    apart = sizes.get("spacing") or sizes.get("arm_angle") or 0
    rollers = [(0, (1,)), (apart, (-1,))] if rib else [(0, (-1,) if cam["type"] == "end" else (-1, 1))]
    back = np.radians(x + cam.get("phase", 0)) * (1 if cam.get("rotation") == "cw" else -1)
    cone = np.radians(cam.get("cone_angle", 0))
    start = cam["base_height"] + follower["roller_radius"] if cam["type"] == "end" else cam.get("track_position")
    for ahead, sides in rollers:
        for turn, lift in zip(back, s + ahead, strict=True):
            half, angle = np.radians((stroke + apart) / 2), np.radians(lift - (stroke + apart) / 2)
            if cam["type"] == "globoidal":
                axis = np.array([np.cos(angle), 0, -np.sin(angle)])
                point = [follower["pivot_distance"], 0, cam["length"] / 2] - (
                    follower["pivot_distance"] - radius
                ) * axis
            elif follower["type"] == "oscillating":
                arm, axis = follower["arm_length"], np.array([np.cos(cone), 0, np.sin(cone)])
                z = start + arm * (np.sin(half) + np.sin(angle)) * np.cos(cone)
                point = [radius - z * np.tan(cone), sizes["pivot_distance"] - arm * np.cos(angle), z]
            else:
                z, axis = start + lift * np.cos(cone), np.array([np.cos(cone), 0, np.sin(cone)])
                point = [radius - z * np.tan(cone), 0, z]
            rotation = np.array([[np.cos(turn), -np.sin(turn), 0], [np.sin(turn), np.cos(turn), 0], [0, 0, 1]])
            yield rotation @ point, rotation @ axis, sides


def spatial_gaps(data, shape, per_segment=4, depths=(0.25, 0.55, 0.9)):
    """For the spheres that make up the roller: the gap to each working wall, and to any other that they enter."""
    cam, follower = data["cam"], data["follower"]
    depth, taper = cam.get("groove_depth") or cam["wall_thickness"], np.radians(follower.get("taper_angle", 0))
    faces = [(face, face.BoundBox) for face in shape.Faces]
    places, gaps = list(roller_places(data, per_segment)), []
    for point, axis, sides in places:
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
                    # On a wall that bends right round, the normal may be that of another point.
                    sunk = outward @ towards > 0 and shape.isInside(
                        Vector(*centre + 0.99 * distance * towards), 1e-7, False
                    )
                    found[side] = min(found[side], -distance if sunk else distance, key=abs)
            # Where an entry slot joins, or the roller stands in a tube's bore, there need be no wall.
            opened = "entry_slot" in cam and np.linalg.norm(point - places[0][0]) < 2.5 * reach
            within = not opened and np.hypot(*(point - axis * share * depth)[:2]) > cam.get("bore", 0) / 2
            for side, distance in found.items():
                if (side in sides and within) or abs(distance) < reach:
                    gaps.append(distance - reach)
    return np.array(gaps)
