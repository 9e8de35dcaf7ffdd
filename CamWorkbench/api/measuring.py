"""Starting from a cam that exists."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ..core.design.checked import DesignData
from ..exchange import outputs
from ..exchange.files import PathLike, write_files
from ..exchange.lift_tables.containers import table_text
from ..exchange.lift_tables.grid import parse_lift_grid
from ..exchange.lift_tables.reader import read_table
from ..requirements import require
from .sources import (
    synthesis_of,
)

if TYPE_CHECKING:
    pass


def read_lift_table(path: PathLike, *, sheet: str | None = None, **options: Any) -> list[tuple[float, float]]:
    """A file's rows as cam degrees and mm. `sheet` is a workbook's; the options are those of `parse_lift_table`."""
    return parse_lift_table(table_text(path, sheet), **options)


def parse_lift_table(
    text: str,
    *,
    angle: str | None = None,
    unit: str | None = None,
    column: int | None = None,
    angle_column: int | None = None,
    scale: float | None = None,
    angle_scale: float | None = None,
) -> list[tuple[float, float]]:
    """Ascending rows of cam degrees and mm, whose `notes` tell how they were read. A guess also raises a warning."""
    table = read_table(
        text, angle=angle, unit=unit, column=column, angle_column=angle_column, scale=scale, angle_scale=angle_scale
    )
    if table.assumed:
        warnings.warn(" ".join([table.assumed, *table.notes[1:]]), stacklevel=2)
    return table


def with_lift_table(
    design: DesignData,
    rows: Sequence[Sequence[float]],
    *,
    segment: int | None = None,
    ratio: float = 1.0,
    checking_lift: float = 1.0,
    probe: str | float | None = None,
) -> DesignData:
    """A copy of the design with the rows as its whole motion, or as the segment of this number, counted from 1.

    If another follower measured them, `probe` is "flat", "knife", or the radius of its ball or roller.
    """
    require()
    from ..core.reverse.probes import with_rows

    return with_rows(design, rows, segment, probe, ratio=ratio, checking_lift=checking_lift).design


def reverse(
    outline: Any,
    design: DesignData,
    *,
    axis: Sequence[float] = (0, 0),
    deviation: float = 0.005,
    unit: str | None = None,
    loop: int | None = None,
) -> tuple[DesignData, list[str]]:
    """A copy of the design with the base size and the motion that rebuild an outline, and notes on how it was found.

    The outline is a file, a list of x and y, a shape, or a document object, which counts in its own frame.
    """
    require()
    from ..core.reverse.designs import followed_design, from_curves
    from ..exchange.outlines import curves_of

    followed_design(design)
    notes: list[str] = []
    found = from_curves(curves_of(outline, axis, unit, notes), design, deviation, loop)
    return found.design, notes + found.notes


def recognise_laws(design: DesignData, deviation: float = 0.05) -> DesignData:
    """A copy of the design with the dwells and standard laws that fit its motion within the deviation."""
    require()
    from ..core.reverse.designs import with_laws

    return with_laws(design, deviation).design


def inspect_profile(
    source: Any, points: Any, *, probe_radius: float = 0.0, unit: str | None = None, chart: PathLike | None = None
) -> dict[str, Any]:
    """How far measured points, from a file or a list of x and y, are off a cam's profile. `chart` is a PNG to write."""
    cam = synthesis_of(source)
    from ..exchange.outlines import inspection_of

    found = inspection_of(cam, points, probe_radius, unit)
    write_files([(chart, outputs.chart(found.plot()))] if chart else [])
    return found.report()


def read_lift_grid(path: PathLike, *, unit: str = "mm") -> tuple[list[float], list[list[float]]]:
    """A file's stations, and its rows of an angle and a lift for each station. `unit` is that of its lengths."""
    return parse_lift_grid(table_text(path), unit)


def with_lift_grid(design: DesignData, stations: Sequence[float], rows: Sequence[Sequence[float]]) -> DesignData:
    """A copy of a conoid's design whose motion passes through the grid."""
    require()
    from ..core.motion.lift_tables import with_grid

    return with_grid(design, stations, rows)
