"""Ratios measured side by side in one run; see scripts/benchmark. The argument is the folder that holds `mechanism`."""

from __future__ import annotations

import itertools
import math
import statistics
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import FreeCAD as App
import numpy as np
import Part

import CamWorkbench
from CamWorkbench import resources
from CamWorkbench.api import synthesis_of
from CamWorkbench.objects.cam import add_cam
from CamWorkbench.solids.build import cam_shape

Job = Callable[[], object]
Z = App.Vector(0, 0, 1)


def example(name: str) -> dict[str, Any]:
    return CamWorkbench.load_design(resources.example(name))


def timed(job: Job) -> float:
    """In ms."""
    start = time.perf_counter()
    job()
    return 1000 * (time.perf_counter() - start)


def medians(ours: Job, theirs: Job, rounds: int) -> tuple[float, float]:
    """In ms, taken in turns so that both meet the same load."""
    times: list[list[float]] = [[], []]
    for _ in range(rounds + 1):
        for job, taken in zip((ours, theirs), times, strict=True):
            taken.append(timed(job))
    return statistics.median(times[0][1:]), statistics.median(times[1][1:])


def show(job: str, ours: float, theirs: float, target: float, unit: str = "ms") -> None:
    verdict = "met" if ours <= target * theirs else "missed"
    print(
        f"| {job} | {ours:.3g} {unit} | {theirs:.3g} {unit} | {ours / theirs:.2f} | {target:g} | {verdict} |",
        flush=True,
    )


def recompute(data: dict[str, Any], count: int = 1) -> Job:
    """Each call changes the size first, so that nothing can be reused."""
    document = App.newDocument()
    cams = [add_cam(document, data) for _ in range(count)]
    name, nudges = "BaseRadius" if "base_radius" in data["cam"] else "Radius", itertools.cycle((0.01, -0.01))

    def job() -> None:
        nudge = next(nudges)
        for cam in cams:
            setattr(cam, name, getattr(cam, name).Value + nudge)
        document.recompute()
        assert all(cam.isValid() and cam.Shape.Solids for cam in cams)

    return job


def lift(degrees: float, stroke: float) -> float:
    k = min(max(min(degrees, 300 - degrees) / 120, 0), 1)
    return stroke * (k - math.sin(math.tau * k) / math.tau)


def plain_macro() -> Part.Shape:
    """Interpolate 360 points, extrude, cut the bore."""
    curve = Part.BSplineCurve()
    curve.interpolate(
        [App.Vector(math.sin(math.radians(a)), math.cos(math.radians(a)), 0) * (40 + lift(a, 20)) for a in range(360)],
        PeriodicFlag=True,
    )
    return Part.Face(Part.Wire(curve.toShape())).extrude(Z * 12).cut(Part.makeCylinder(10, 12))


def sweep_and_cut() -> Part.Shape:
    """An upright rectangle swept round a barrel, which is the wrong shape."""
    path = Part.BSplineCurve()
    points = [
        App.Vector(50 * math.cos(math.radians(a)), -50 * math.sin(math.radians(a)), 25 + lift(a, 30))
        for a in range(0, 360, 5)
    ]
    path.interpolate(points, PeriodicFlag=True)
    corners = [App.Vector(x, 0, z) for x, z in ((38, 17), (52, 17), (52, 33), (38, 33), (38, 17))]
    sweep = Part.BRepOffsetAPI.MakePipeShell(Part.Wire(path.toShape()))
    sweep.setBiNormalMode(Z)
    sweep.add(Part.makePolygon(corners))
    sweep.build()
    sweep.makeSolid()
    return Part.makeCylinder(50, 80).cut(sweep.shape())


def recomputes() -> None:
    show(
        "Recompute `disc-roller`, beside the plain macro",
        *medians(recompute(example("disc-roller")), plain_macro, 40),
        0.2,
    )
    for name in ("groove", "conjugate"):
        times = medians(recompute(example(name)), lambda: (plain_macro(), plain_macro()), 20)
        show(f"Recompute `{name}`, beside the macro twice", *times, 0.75)
    barrel = example("disc-roller") | {
        "cam": {"type": "barrel", "radius": 50, "length": 80, "groove_depth": 12, "track_position": 25}
    }
    barrel["follower"]["roller_radius"] = 8
    for segment in barrel["motion"][::2]:
        segment["lift"] *= 1.5
    show("Recompute a barrel, beside sweeping and cutting", *medians(recompute(barrel), sweep_and_cut, 10), 1.5)


def indexers() -> None:
    for name in ("globoidal-indexer", "barrel-indexer", "parallel-indexer"):
        taken = []
        for _ in range(6):
            cam = synthesis_of(example(name))
            cam.report()
            taken.append(timed(partial(cam_shape, cam)))
        show(f"The solid of `{name}`, beside 0.4 s", statistics.median(taken[1:]), 400, 1)


def sizing() -> None:
    sys.path.append(sys.argv[1])
    from mechanism import Cam

    moves: list[dict[str, Any]] = [
        {"law": "dwell"},
        {"law": "cycloidal", "lift": 1},
        {"law": "dwell"},
        {"law": "cycloidal", "lift": -1},
    ]
    data: dict[str, Any] = {
        "format": 1,
        "cam": {"type": "disc", "base_radius": "auto", "width": 1},
        "follower": {"type": "translating", "tip": "roller", "roller_radius": 0.5},
        "motion": [move | {"span": 90} for move in moves],
        "limits": {"pressure_angle_return": 30, "min_radius": 0.1},
    }
    nudges = itertools.count()

    def ours() -> float:
        data["motion"][1]["lift"] = stroke = 1 + 1e-9 * next(nudges)
        data["motion"][3]["lift"] = -stroke
        return float(synthesis_of(data).design["base_radius"])

    def theirs() -> float:
        cam = Cam(motion=[("Dwell", 90), ("Rise", 1, 90), ("Dwell", 90), ("Fall", 1, 90)], degrees=True, omega=math.tau)
        return float(
            cam.get_base_circle(kind="cycloidal", follower="roller", roller_radius=0.5, max_pressure_angle=30)["Rb"]
        )

    assert abs(ours() / theirs() - 1) < 1e-3
    show("Smallest base circle, beside `mechanism`", *medians(ours, theirs, 300), 0.5)


def peak_python_memory(job: Job) -> float:
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def lobes(count: int) -> dict[str, Any]:
    disc = example("disc-roller")
    shrunk = [
        s | {"span": s["span"] / count} | ({"lift": s["lift"] / count**2} if "lift" in s else {})
        for s in disc["motion"]
    ]
    return disc | {"motion": shrunk * count}


def splined(count: int) -> dict[str, Any]:
    """Its first rise passes through so many points."""
    disc = example("disc-roller")
    points = [[a, lift(a, 20)] for a in np.linspace(0, 120, count + 2)[1:-1].tolist()]
    return disc | {"motion": [{"law": "spline", "span": 120, "lift": 20, "points": points}, *disc["motion"][1:]]}


def scaling() -> None:
    disc = example("disc-roller")

    def table_job(rows: int) -> Job:
        nudges = itertools.count()

        def job() -> None:
            stroke = 20 + 0.01 * next(nudges)
            text = "\n".join(f"{a:.3f},{lift(a, stroke):.3f}" for a in np.linspace(0, 360, rows, endpoint=False))
            recompute(CamWorkbench.with_lift_table(disc, CamWorkbench.parse_lift_table(text)))()

        return job

    for name, large, usual in (
        ("40 segments, beside 4", recompute(lobes(10)), recompute(disc)),
        ("3,600 table rows, beside 360", table_job(3600), table_job(360)),
        ("10 cams, beside 1", recompute(disc, 10), recompute(disc)),
    ):
        show(f"{name}: time", *medians(large, usual, 7), 12)
        show(f"{name}: Python's peak memory", peak_python_memory(large), peak_python_memory(usual), 12, "MiB")


def reversing() -> None:
    disc = example("disc-roller")

    def job(points: Path, count: int) -> Job:
        turn = np.linspace(0, math.tau, count, endpoint=False)
        radii = 40 + 3 * np.cos(turn) + np.sin(2 * turn) + np.random.default_rng(0).normal(0, 0.001, count)
        np.savetxt(points, np.c_[radii * np.cos(turn), radii * np.sin(turn)], "%.4f")
        nudges = itertools.count()
        return lambda: CamWorkbench.analyse(CamWorkbench.reverse(points, disc, axis=(0.01 * next(nudges), 0))[0])

    with tempfile.TemporaryDirectory() as folder:
        times = medians(job(Path(folder, "many.txt"), 20_000), job(Path(folder, "few.txt"), 2000), 3)
    show("Reverse and check 20,000 scanned points, beside 2,000", *times, 12)


def law_search() -> None:
    data = CamWorkbench.load_design(resources.EXAMPLES / "loads" / "quiet-law.json")
    conditions = [{"type": "above", "from": 70, "value": 12}, {"type": "max-velocity", "value": 0.35}]
    for aim in ("acceleration", "torque", "vibration"):
        job = partial(CamWorkbench.find_law, data, 1, minimise=aim, conditions=conditions)
        show(f"Find a law for least {aim}, beside a second", medians(job, int, 5)[0], 1000, 1)


def whole_builds() -> None:
    """`build --step` in a process of its own, the CAD kernel included."""

    def cost(data: dict[str, Any]) -> tuple[float, float, float]:
        with tempfile.TemporaryDirectory() as folder:
            design, step = Path(folder, "cam.json"), Path(folder, "cam.step")
            CamWorkbench.save_design(data, design)
            code = f"from CamWorkbench.cli.main import main; main({['build', str(design), '--step', str(step)]!r})"
            start, peak = time.perf_counter(), peak_process_memory(code)
            return time.perf_counter() - start, peak, step.stat().st_size / 2**10

    for name, large, usual in (
        ("1,000 segments, beside 100", lobes(250), lobes(25)),
        ("a spline of 20,000 points, beside 2,000", splined(20_000), splined(2000)),
    ):
        ours, theirs = np.median([(cost(large), cost(usual)) for _ in range(3)], axis=0)
        for index, (what, unit) in enumerate((("time", "s"), ("peak memory", "MiB"), ("file", "KiB"))):
            show(f"`build --step` of {name}: {what}", ours[index], theirs[index], 12, unit)


def peak_process_memory(code: str) -> float:
    report = "; print(next(line for line in open('/proc/self/status') if line.startswith('VmHWM')).split()[1])"
    return int(subprocess.check_output([sys.executable, "-c", code + report], text=True).split()[-1]) / 1024


def memory() -> None:
    with tempfile.TemporaryDirectory() as folder:
        arguments = ["build", str(resources.example("disc-roller")), "--step", str(Path(folder, "cam.step"))]
        ours = peak_process_memory(f"from CamWorkbench.cli.main import main; main({arguments!r})")
    show(
        "Peak memory of `build`, beside the imports",
        ours,
        peak_process_memory("import FreeCAD, Part, scipy"),
        1.5,
        "MiB",
    )


if __name__ == "__main__":
    print(f"FreeCAD {'.'.join(App.Version()[:3])}\n\n| Job | Ours | Beside | Ratio | Target | |\n|{' --- |' * 6}")
    for part in (recomputes, indexers, sizing, scaling, whole_builds, reversing, law_search, memory):
        part()
