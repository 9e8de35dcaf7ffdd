"""How thin and how sharp a solid is, from its faces alone."""

import numpy as np
from scipy.spatial.distance import cdist


def _mesh(shape, fineness=1200):
    """Triangles of (n, 3 corners, xyz), which face outwards."""
    nodes, triangles = shape.copy().tessellate(shape.BoundBox.DiagonalLength / fineness)
    return np.array([(node.x, node.y, node.z) for node in nodes])[np.array(triangles)]


def surface_points(shape, count):
    """Exact ones: along the edges, and on the faces by their areas."""
    points = [p for edge in shape.Edges if not edge.Degenerated for p in edge.discretize(5 + count // 100)]
    chance, total = np.random.default_rng(0), shape.Area
    for face in shape.Faces:
        (u0, u1, v0, v1), surface = face.ParameterRange, face.Surface
        places = chance.uniform([u0, v0], [u1, v1], (int(count * face.Area / total) + 5, 2)).tolist()
        points += [surface.value(u, v) for u, v in places if face.isPartOfDomain(u, v)]
    return np.array([tuple(point) for point in points])


def thinnest(shape, reach, fineness=1200, count=1200, within=30):
    """The shortest ray from a triangle's middle straight in, to a face that looks the other way; at most `reach`.

    That is, `within` so many degrees.
    """
    corners = _mesh(shape, fineness)
    one, other = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    area = np.linalg.norm(np.cross(one, other), axis=1)
    sound = area > 0.002 * np.linalg.norm(one, axis=1) * np.linalg.norm(other, axis=1)  # a sliver's normal is noise
    corners, one, other = corners[sound], one[sound], other[sound]
    normals, middles = np.cross(one, other) / area[sound, None], corners.mean(axis=1)
    sizes = np.linalg.norm(corners - middles[:, None], axis=2).max(axis=1)
    rays, pairs = np.random.default_rng(0).permutation(len(middles))[:count], []
    for some in np.array_split(rays, len(rays) // 200 + 1):
        facing = normals @ normals[some].T < -np.cos(np.radians(within))
        hit, ray = np.nonzero(facing & (cdist(middles, middles[some]) < sizes[:, None] + reach))
        behind = np.einsum("ij,ij->i", middles[some[ray]] - middles[hit], normals[hit])
        pairs.append(np.c_[hit, some[ray]][(behind < 0) & (behind > -reach)])
    hit, ray = np.concatenate(pairs).T
    system = np.stack([one[hit], other[hit], normals[ray]], axis=-1)
    u, v, depth = np.linalg.solve(system, (middles[ray] - corners[hit, 0])[..., None])[..., 0].T
    return depth[(u >= 0) & (v >= 0) & (u + v <= 1) & (depth > 0.02 * reach)].min(
        initial=reach
    )  # else a fold in the mesh


def _normals_along(face, surface, edge):
    """The face's normal, as a function of the edge's parameter."""
    if surface.TypeId == "Part::GeomPlane":
        normal = face.normalAt(0, 0)
        return lambda _: normal
    curve = face.curveOnSurface(edge)[0]
    return lambda u: face.normalAt((place := curve.value(u)).x, place.y)


def edge_angles(shape):
    """In degrees, the sharpest edge of the metal and the sharpest notch in it."""
    found = {True: 180.0, False: 180.0}
    users = {}
    for face in shape.Faces:
        surface = face.Surface
        for edge in face.Edges:
            users.setdefault(edge.hashCode(), []).append((face, surface, edge))
    for pair in (pair for pair in users.values() if len(pair) == 2):
        edge, kinds = pair[0][2], {surface.TypeId for _, surface, _ in pair}
        prismatic = kinds <= {"Part::GeomPlane", "Part::GeomSurfaceOfExtrusion"}  # so that the angle is constant
        if edge.Length <= 1e-3:
            continue
        normals = [_normals_along(*user) for user in pair]
        for u in np.linspace(*edge.ParameterRange, 3 if prismatic else 23)[1:-1].tolist():
            along = edge.tangentAt(u) * (1 if edge.Orientation == "Forward" else -1)
            first, second = (normal(u) for normal in normals)
            convex = first.cross(second).dot(along) > 0
            found[convex] = min(found[convex], 180 - np.degrees(first.getAngle(second)))
    return found[True], found[False]


def overhang(shape):
    """The most degrees that the outline of an end face or shoulder runs backwards round the axis: a horn."""
    worst = 0.0
    for face in shape.Faces:
        if face.findPlane() and abs(face.normalAt(0, 0).z) > 0.999:
            points = np.array([complex(point.x, point.y) for point in face.OuterWire.discretize(1500)])
            steps = np.degrees(np.angle(points[1:] / points[:-1]))
            round_the_axis = abs(steps.sum()) > 180
            worst = max(worst, round_the_axis * min(steps[steps > 0].sum(), -steps[steps < 0].sum()))
    return worst
