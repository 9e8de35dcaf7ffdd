"""Write a cam's DXF for cutting, read it back with ezdxf, and lay it over the solid."""

import tempfile
from pathlib import Path

import ezdxf
import numpy as np
from measuring import distances, loops_at

from CamWorkbench.exchange import outputs

TOLERANCE = 0.005


def read_back(cam):
    """By file, each polyline's layer, whether it is closed, and its vertices and the middles of its arcs."""
    with tempfile.TemporaryDirectory() as folder:
        for path, write in outputs.dxf(cam, Path(folder, "cam.dxf"), TOLERANCE, False, True):
            write(Path(path))
            lines = []
            for line in ezdxf.readfile(path).modelspace():
                x, y, bulge = np.array(line.get_points("xyb")).T
                ends = x + 1j * y
                middles = ends + (np.roll(ends, -1) - ends) * (1 - 1j * bulge) / 2
                lines.append((line.dxf.layer, line.closed, np.r_[ends, middles[: None if line.closed else -1]]))
            yield lines


def check_dxf(cam, shape):
    """A plate's lines must lie on the solid. Those of a spatial cam are unrolled, and need only be whole."""
    design = cam.design
    for number, lines in enumerate(read_back(cam)):
        profiles = [(closed, points) for layer, closed, points in lines if layer.startswith("PROFILE")]
        assert profiles and all(closed for closed, _ in profiles), "the DXF has no closed profile"
        assert all(np.isfinite(points).all() for *_, points in lines), "the DXF has a point that is no number"
        if cam.stacks:
            level = [plate.top for stack in cam.stacks for plate in stack.plates if not plate.boss][number]
            loops, points = loops_at(shape, level, TOLERANCE / 10), np.concatenate([p for _, p in profiles])
            points = points[:: len(points) // 60 + 1]
            miss = np.min([distances(loop, points) for loop in loops], axis=0).max()
            assert miss <= 1.2 * TOLERANCE + design["tolerance"], f"the DXF is {miss:.3g} mm off the solid"
