"""All the ways in which a cam is shown. Each cam type fills in what is its own."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection
from dataclasses import replace
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from ..design.declaration import Values, suggestion
from ..design.units import length
from ..errors import DesignError
from ..geometry.arrays import Array, lifted
from ..geometry.survey import Range
from ..language import tr
from . import charts, dimensions, tables
from .charts import Chart, Plot
from .flat_patterns import Contour, plate_contours
from .placing import Placer
from .readings import Reading, load_readings, motion_readings
from .scenes import Scene
from .sketches import Pen
from .subject import Subject, boundaries, places, positions
from .tables import Column
from .timing import in_time, pace_of

C = TypeVar("C", bound=Subject)


class Unrolled(NamedTuple):
    """A track's walls as z over the polar angle times `radius`, on a blank of this length. `true` on a cylinder."""

    walls: list[tuple[Array, Array]]
    length: float
    radius: float
    true: bool


class Views(ABC, Generic[C]):
    """The defaults suit a cam that is made of plates."""

    slotted = False  # whether the working profile is a hole through the plate
    coordinates: tuple[str, ...] = ("x", "y")  # the endings of the profile's columns on the drawing

    def __init__(self, cam: C) -> None:
        self.cam = cam

    @classmethod
    @abstractmethod
    def sketch(cls, pen: Pen, values: Values) -> None:
        """The mechanism as the manual's frame describes it. The values are unchecked, and may give no cam."""

    def arrangement(self, pen: Pen) -> bool:
        """Draw it to scale instead, if the follower is not where `sketch` has it. Returns whether that is so."""
        return False

    # Numbers

    @abstractmethod
    def geometry_readings(self, piece: Array, t: Array) -> list[Reading]:
        """`pitch` and `profile` are complex points or rows of x, y and z; `normal` points out of the cam."""

    def readings(self, piece: Array, t: Array) -> list[Reading]:
        """Motion, geometry and loads. Derivatives are per degree of the cam, or per mm of its travel."""
        cam = self.cam
        return [*motion_readings(cam, piece, t), *self.geometry_readings(piece, t), *load_readings(cam, piece, t)]

    def readings_at(self, at: Array) -> list[Reading]:
        """One value or point for each position. In batches, since a spatial cam's take much memory."""
        locate = self.cam.programme.locate
        batches = [self.readings(*locate(at[start : start + 2000])) for start in range(0, len(at), 2000)]
        columns = zip(*batches, strict=True)
        return [same[0]._replace(values=np.concatenate([r.values[:, 0] for r in same])) for same in columns]

    def columns(self, at: Array, cutter_radius: float | None = None, timed: bool = False) -> list[Column]:
        found = tables.columns(self.cam, at, self.readings_at(at), cutter_radius)
        return [*map(tables.converted_column, tables.by_time(self.cam.design, found) if timed else found)]

    def curves(self, at: Array) -> dict[str, Array]:
        """Profile and pitch curves by name, profiles first."""
        found = self.readings_at(at)
        chosen = (reading for key in ("profile", "pitch") for reading in found if reading.key == key)
        return {"-".join([*r.part.split()[:1], r.key]): tables.in_space(r.values) for r in chosen}

    def curve(self, at: Array, name: str | None) -> Array:
        known = self.curves(at)
        if name is not None and name not in known:
            raise DesignError(
                tr(
                    "This cam's curves are {known}, not {name!r}{hint}",
                    known=", ".join(known),
                    name=name,
                    hint=suggestion(name, known),
                )
            )
        return known[name or next(iter(known))]

    def cycle_charts(self) -> list[Chart]:
        return charts.cycle_charts(self.cam, *self.plotted())

    def plotted(self) -> tuple[Array, list[Reading]]:
        """Positions and readings, close enough to show every wave of the loads."""
        forces = self.cam.forces
        if not forces or forces.source is forces:
            piece, t, x = places(self.cam)
            return x, self.readings(piece, t)
        fine = forces.source.programme
        t = np.linspace(1e-9, 1 - 1e-9, np.clip(6000 // fine.count, 8, 60))
        x = (fine.edges[:-1, None] + fine.widths[:, None] * t).ravel() / fine.x_unit
        return x, self.readings_at(x)

    def charts(self) -> list[Chart]:
        return self.cycle_charts()

    def plot(self, timed: bool = False) -> Plot:
        """`timed` is heeded if the cam has a speed."""
        design, marks = self.cam.design, tuple(boundaries(self.cam))
        pace, shown = pace_of(design) if timed else 0.0, []
        for chart in self.charts():
            if pace and (change := in_time(design, chart.key)):
                chart = replace(
                    chart, unit=change[1], series=tuple(s._replace(y=s.y * change[0]) for s in chart.series)
                )
            shown.append(charts.converted_chart(chart if chart.picture else replace(chart, marks=marks)))
        return Plot(shown, self.cam.programme.length, design.unit("span"), pace)

    # The 3D view

    @abstractmethod
    def scene(self, position: float) -> Scene:
        """The mechanism at a cam position in the design's unit."""

    @abstractmethod
    def pitch_curves(self) -> list[Array]:
        """Polylines in the cam's frame."""

    @abstractmethod
    def wall_strips(self, part: str, positions: Array) -> list[Array]:
        """The working surface of a part, or of all, at these positions: arrays of (position, two edges, xyz)."""

    def stretches(self, part: str, ranges: list[Range]) -> list[Array]:
        """Strips over the ranges in which a check fails."""
        return [strip for start, end in ranges for strip in self.wall_strips(part, np.linspace(start, end, 60))]

    def outlines(self) -> list[Array]:
        """Both edges of every working surface: a preview that costs no solid."""
        return [strip[:, edge] for strip in self.wall_strips("", places(self.cam)[2]) for edge in (0, 1)]

    def sweep(self) -> Array:
        """Points in the machine's frame that span all that moves, over the whole cycle."""
        edges, points = np.concatenate([line[:: max(len(line) // 12, 1)] for line in self.outlines()]), []
        for position in np.linspace(0, self.cam.programme.length, 13).tolist():
            shown = self.scene(position)
            moved = (edges[:, 0] + 1j * edges[:, 1]) * np.exp(1j * shown.turn) + shown.shift
            points += [lifted(moved, edges[:, 2]), *(np.array([part.start, part.end]) for part in shown.parts)]
        return np.concatenate(points)

    def blank_grid(self) -> Array | None:
        """A net of (station, turn, xyz) over the blank, if the cam is to be pictured in space."""
        return None

    # Flat patterns

    @abstractmethod
    def pitch_contours(self) -> list[Contour]: ...

    def contours(self) -> list[Contour]:
        """Everything in one picture: all plates, bosses and pitch curves."""
        plates = [plate_contours(self.cam, s, plate, self.slotted) for s in self.cam.stacks for plate in s.plates]
        return [*dict.fromkeys(contour for plate in plates for contour in plate), *self.pitch_contours()]

    def cutting_contours(self) -> dict[str, list[Contour]]:
        """By the name of each plate, only the lines that a machine is to follow."""
        plates = [(stack, plate) for stack in self.cam.stacks for plate in stack.plates if not plate.boss]
        return {plate.name: plate_contours(self.cam, stack, plate, self.slotted) for stack, plate in plates}

    def cutting_cautions(self) -> list[str]:
        """What someone must know who would cut right through along every one of those lines."""
        depth = self.cam.design.get("groove_depth")
        return (
            [tr("The layer PROFILE bounds a groove {depth} deep. It is not to be cut through.", depth=length(depth))]
            if depth
            else []
        )

    # The drawing

    @property
    def sectioned(self) -> bool:
        """Whether the side view is cut along the axis."""
        return any(self.cam.design.get(key) for key in ("groove_depth", "hub_diameter", "spacer_diameter"))

    def plate_titles(self) -> list[str]:
        """One for each plan."""
        return [""]

    @abstractmethod
    def mark_plan(self, placer: Placer, plate: int) -> None:
        """Dimension the plan of the plate with this number."""

    def mark_side(self, placer: Placer) -> None:
        dimensions.side_dimensions(placer, self.cam.design, self.cam.design["width"])

    def sizes(self, dimensioned: Collection[str]) -> list[tuple[str, str]]:
        """For a table: what the part needs, or helps to check it, and these dimensions do not give."""
        return []

    def tabled(self, part: str) -> bool:
        """Whether the table of coordinates lists this wall, disc or station."""
        return True

    def unrolled(self) -> Unrolled | None:
        return None

    def wall_in_plan(self, wall: int) -> tuple[Array, Array]:
        """Points and outward normals over the cycle."""
        found = self.readings_at(positions(self.cam, self.cam.programme.length / 144))
        points, normals = ([r.values for r in found if r.key == key][wall] for key in ("profile", "normal"))
        return points, normals
