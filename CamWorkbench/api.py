"""The functions behind macros, buttons and the command line. A design is the dict that its file holds."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .core.design.checked import DesignData, parse_design
from .core.design.edits import with_values
from .core.design.shafts import check_design, is_shaft_data, parse_shaft
from .core.design.units import written_in
from .core.errors import CamError, DesignError
from .exchange import outputs
from .exchange.design_file import design_text, read_design
from .exchange.files import PathLike, text_writer, write_files
from .exchange.lift_tables.containers import table_text
from .exchange.lift_tables.grid import parse_lift_grid
from .exchange.lift_tables.reader import read_table
from .requirements import require

if TYPE_CHECKING:
    import FreeCAD as App

    from .core.cams.cam import Cam
    from .core.machine.shaft import Shaft
    from .objects.machine.clashes import Clash


def load_design(path: PathLike) -> DesignData:
    """Read and check a design file."""
    return read_design(path)


def save_design(design: DesignData, path: PathLike) -> None:
    """Check a design and write its file."""
    check_design(design)
    write_files([(path, text_writer(design_text(design)))])


def synthesis_of(source: Any) -> Cam:
    """The cam of a design or of a document object."""
    require()
    if isinstance(source, Mapping) or not hasattr(source, "Document"):
        from .core.cams.synthesis import synthesise

        return synthesise(parse_design(source))
    from .objects.cam import current_cam

    return current_cam(source)


def is_a_shaft(source: Any) -> bool:
    """Whether it is a shaft's design or a shaft object."""
    if isinstance(source, Mapping) or not hasattr(source, "Document"):
        return is_shaft_data(source)
    from .objects.machine.shaft import is_shaft

    return is_shaft(source)


def shaft_analysis(source: Any) -> Shaft:
    """The shaft of a design or of a document object."""
    require()
    if isinstance(source, Mapping):
        from .core.machine.shaft import synthesise_shaft

        return synthesise_shaft(parse_shaft(source))
    from .objects.machine.shaft import current_shaft

    return current_shaft(_shaft_object(source))


def analyse(source: Any, *, units: str = "mm") -> dict[str, Any]:
    """The report of a design, a cam or a shaft: its status, figures and checks. A design needs no FreeCAD."""
    found = shaft_analysis(source) if is_a_shaft(source) else synthesis_of(source)
    with written_in(units):
        return found.report(converted=True)


def optimise(
    design: DesignData,
    bounds: Mapping[str, Sequence[float]] | None = None,
    *,
    progress: Callable[[float], object] | None = None,
) -> DesignData:
    """A copy of the design with its best free geometry.

    `bounds` maps a key to its lowest and highest value. `progress` is called with the share that is done.
    """
    require()
    from .core.advice import optimising

    return with_values(design, optimising.optimise(parse_design(design), bounds, progress))


def size_spring(design: DesignData, margin: float = 0.3) -> DesignData:
    """A copy of the design with a spring that exceeds every pull on the follower by the share `margin`."""
    if isinstance(margin, bool) or not isinstance(margin, int | float) or not 0 <= margin <= 10:
        raise DesignError(f"margin must be a share from 0 to 10, such as 0.3, not {margin!r}.")
    require()
    from .core.advice.springs import spring_for

    return with_values(design, spring_for(parse_design(design), margin))


def make_cam(
    document: App.Document, design: DesignData, *, name: str = "Cam", body: App.DocumentObject | None = None
) -> App.DocumentObject:
    """Add a cam to the document, or to a PartDesign Body in it, and recompute. A bad design adds nothing."""
    from .objects.cam import add_cam

    if body is not None and not (body.isDerivedFrom("PartDesign::Body") and body.Document is document):
        raise CamError("body must be a PartDesign Body of the same document.")
    obj = add_cam(document, design, name, body, synthesis_of(design))
    document.recompute()
    return obj


def indexer_design(
    kind: str, *, stops: int, index_angle: float, centre_distance: float, law: str = "modified-sine"
) -> DesignData:
    """The design of a "parallel", "globoidal" or "barrel" indexer, with usual proportions."""
    require()
    from .core.advice import catalogue

    return catalogue.indexer_design(kind, stops, index_angle, centre_distance, law)


def make_turret(cam: App.DocumentObject) -> App.DocumentObject:
    """Add the turret of an indexer's cam object as a solid that follows it, and recompute."""
    from .objects.machine.turrets import add_turret
    from .solids.build import turret_shape

    turret_shape(synthesis_of(_cam_object(cam)))
    obj = add_turret(cam)
    cam.Document.recompute()
    return obj


def design_of(cam: App.DocumentObject) -> DesignData:
    """The design that a cam or shaft object holds, with the present values of any expressions."""
    from .objects.machine.storage import read_shaft
    from .objects.storage import read_design

    return read_shaft(cam) if is_a_shaft(cam) else read_design(_cam_object(cam))


def set_design(cam: App.DocumentObject, design: DesignData) -> None:
    """Give a cam or shaft object another design and recompute. A bad design changes nothing."""
    from .objects.cam import store_design
    from .objects.machine.editing import store_shaft

    if is_a_shaft(cam):
        store_shaft(cam, design)
    else:
        store_design(_cam_object(cam), design, synthesis_of(design))
    cam.Document.recompute()


def make_shaft(document: App.Document, cams: Any, *, name: str = "Shaft") -> App.DocumentObject:
    """Add a shaft and recompute. `cams` is a list of cam objects, or a shaft's design, whose cams are then made too.

    Cam objects are given the first one's direction, and the first bore, key and speed among them.
    """
    from .objects.machine.editing import add_designed_shaft, add_shaft

    if isinstance(cams, Mapping):
        obj = add_designed_shaft(document, dict(cams), name)
    else:
        obj = add_shaft(document, list(cams) if isinstance(cams, list | tuple) else [cams], name)
    document.recompute()
    return obj


def follower_of(cam: App.DocumentObject) -> App.DocumentObject:
    """The follower object of a cam that is on a shaft."""
    from .objects.machine.followers import cam_of, sync_followers
    from .objects.machine.shaft import shaft_of
    from .objects.machine.storage import enrol, followers_of

    shaft = shaft_of(_cam_object(cam))
    if shaft is None:
        raise CamError(f"{cam.Label} is on no shaft, so it has no follower object. Use make_shaft first.")
    enrol(shaft)
    sync_followers(shaft)
    return next(follower for follower in followers_of(shaft) if cam_of(follower) is cam)


def move_with(
    part: App.DocumentObject, carrier: App.DocumentObject, body: str | None = None, *, snap: bool = False
) -> App.DocumentObject:
    """Make a part or Link move with a follower or a shaft, and return the object that does so.

    `body` is "follower", "roller", "link" or "tool" of a follower, or "shaft" or "frame" of a shaft. The part stays
    where it is, or with `snap` goes to that body's frame.
    """
    from .objects.checked import bring_up_to_date
    from .objects.machine.riders import add_rider

    if hasattr(carrier, "Document"):
        bring_up_to_date(carrier)
    rider = add_rider(part, carrier, body, snap)
    rider.Document.recompute()
    return rider


def find_clash(shaft: App.DocumentObject, *, progress: Callable[[float], object] | None = None) -> Clash | None:
    """The first clash in a turn of the parts that move with a shaft: `angle`, `first`, `second` and `volume`."""
    from .objects.machine.clashes import first_clash

    shaft_analysis(_shaft_object(shaft))
    return first_clash(shaft, progress or (lambda _: None))


def export_timing_chart(source: Any, path: PathLike, *, in_time: bool = False, units: str = "mm") -> None:
    """Write the timing chart of a shaft or its design as a PNG image."""
    shaft = shaft_analysis(source)
    with written_in(units):
        write_files([(path, outputs.timing_chart(shaft, in_time))])


def export_step(cams: Any, path: PathLike, *, force: bool = False) -> None:
    """Write cam objects, or solids made from them, as STEP: one or a list. For a feature of a Body, that Body.

    A shaft stands for its cams, each a named part. A cam with a check in error needs `force`.
    """
    from .exchange.step import write_step
    from .objects.parts import cams_in, placed_solids

    shapes = {}
    for obj, part in _named_parts(cams if isinstance(cams, list | tuple) else [cams]):
        for cam in cams_in(part):
            refuse_errors(synthesis_of(cam), force)
            if cam.Shape.isNull():
                raise CamError(f"{cam.Label} has no shape to export.")
        if part not in shapes:  # several cams may share a Body
            shapes[part] = obj.Label, placed_solids(part)
    if not shapes:
        raise CamError("There is no cam to export.")
    write_files([(path, lambda draft: write_step(list(shapes.values()), draft))])


def _named_parts(objects: Sequence[Any]) -> Iterator[tuple[App.DocumentObject, App.DocumentObject]]:
    """What gives each part its name, and the part."""
    from .objects.parts import finished_part, turning_part

    for obj in objects:
        if hasattr(obj, "Document") and is_a_shaft(obj):
            shaft_analysis(obj)
            yield from ((cam, turning_part(cam)[0]) for cam in obj.Cams)
        else:
            yield obj, finished_part(obj)


def export_dxf(
    source: Any,
    path: PathLike,
    *,
    tolerance: float = 0.005,
    splines: bool = False,
    cutting_only: bool = False,
    units: str = "mm",
    force: bool = False,
) -> list[str]:
    """Write the outlines of a design or a cam object, as tangent arcs within the tolerance or as exact splines.

    `cutting_only` leaves out what is not cut, and gives each plate a file. Returns warnings for whoever cuts them.
    """
    cam = _sound(source, force)
    with written_in(units):
        write_files(outputs.dxf(cam, path, tolerance, splines, cutting_only))
        return cam.views.cutting_cautions() if cutting_only else []


def export_table(
    source: Any,
    path: PathLike,
    *,
    step: float = 1.0,
    separator: str = ",",
    decimal_comma: bool = False,
    cutter_radius: float | None = None,
    in_time: bool = False,
    units: str = "mm",
    force: bool = False,
) -> list[str]:
    """Write motion, coordinates and loads as CSV. Returns warnings, such as that the cutter is too large."""
    cam = _sound(source, force)
    with written_in(units):
        write_files([(path, outputs.table(cam, step, separator, decimal_comma, cutter_radius, in_time))])
        return outputs.table_cautions(cam, cutter_radius)


def export_points(
    source: Any, path: PathLike, *, step: float = 1.0, curve: str | None = None, units: str = "mm", force: bool = False
) -> list[str]:
    """Write one curve, by default the first profile, as rows of x, y and z. Returns warnings."""
    cam = _sound(source, force)
    with written_in(units):
        write_files([(path, outputs.points(cam, step, curve))])
        return outputs.table_cautions(cam, None)


def export_gcode(
    source: Any,
    path: PathLike,
    *,
    cutter_radius: float | None = None,
    tolerance: float = 0.005,
    step_down: float | None = None,
    feed: float = 200.0,
    spindle: float = 2000.0,
    units: str = "mm",
    force: bool = False,
) -> list[str]:
    """Write a four-axis program for a barrel or end cam. Returns warnings, such as what a small cutter leaves."""
    cam, name = _sound(source, force), getattr(source, "Label", None) or Path(path).stem
    with written_in(units):
        write_files([(path, outputs.gcode(cam, name, cutter_radius, tolerance, step_down, feed, spindle))])
        return outputs.gcode_cautions(cam, cutter_radius)


def export_knots(
    source: Any,
    path: PathLike,
    *,
    tolerance: float = 0.001,
    separator: str = ",",
    decimal_comma: bool = False,
    units: str = "mm",
) -> None:
    """Write the motion for a servo axis as CSV: few knots of position, velocity and acceleration."""
    cam = synthesis_of(source)
    with written_in(units):
        write_files([(path, outputs.knots(cam, tolerance, separator, decimal_comma))])


def export_report(source: Any, path: PathLike, *, units: str = "mm") -> None:
    """Write inputs, a picture, plots and every check as one HTML file."""
    name = getattr(source, "Label", None) or Path(path).stem
    if is_a_shaft(source):
        report = partial(outputs.shaft_html, shaft_analysis(source))
    else:
        report = partial(outputs.html, synthesis_of(source))
    with written_in(units):
        write_files([(path, report(name))])


def make_drawing(cam: App.DocumentObject, *, units: str = "mm", template: PathLike | None = None) -> App.DocumentObject:
    """Add a TechDraw drawing that follows the cam object, and return its first page. A shaft's is its timing chart."""
    if hasattr(cam, "Document") and is_a_shaft(cam):
        shaft_analysis(cam)
        from .drawing.timing import add_timing_sheet

        with written_in(units):
            return add_timing_sheet(cam)
    synthesis_of(_cam_object(cam))
    from .drawing.page import add_drawing

    with written_in(units):
        return add_drawing(cam, template)


def export_pdf(page: App.DocumentObject, path: PathLike) -> None:
    """Write a page from `make_drawing`, with the sheets that continue it, as one PDF."""
    from .drawing.page import source_of
    from .drawing.pdf import write_pdf

    if getattr(page, "TypeId", "") != "TechDraw::DrawPage":
        raise CamError("Expected a drawing page, as make_drawing returns it.")
    page.Document.recompute(None, True)
    shown = filter(None, (source_of(page), *(getattr(view, "CamShaft", None) for view in page.Views)))
    for obj in (*page.OutListRecursive, *(obj for top in shown for obj in (*top.OutListRecursive, top))):
        if not obj.isValid() and not obj.TypeId.startswith("TechDraw"):
            raise CamError(f"The drawing is out of date. {obj.Label}: {obj.getStatusString()}")
    write_files([(path, lambda draft: write_pdf(page, draft))])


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
    from .core.reverse.probes import with_rows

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
    from .core.reverse.designs import followed_design, from_curves
    from .exchange.outlines import curves_of

    followed_design(design)
    notes: list[str] = []
    found = from_curves(curves_of(outline, axis, unit, notes), design, deviation, loop)
    return found.design, notes + found.notes


def recognise_laws(design: DesignData, deviation: float = 0.05) -> DesignData:
    """A copy of the design with the dwells and standard laws that fit its motion within the deviation."""
    require()
    from .core.reverse.designs import with_laws

    return with_laws(design, deviation).design


def inspect_profile(
    source: Any, points: Any, *, probe_radius: float = 0.0, unit: str | None = None, chart: PathLike | None = None
) -> dict[str, Any]:
    """How far measured points, from a file or a list of x and y, are off a cam's profile. `chart` is a PNG to write."""
    cam = synthesis_of(source)
    from .exchange.outlines import inspection_of

    found = inspection_of(cam, points, probe_radius, unit)
    write_files([(chart, outputs.chart(found.plot()))] if chart else [])
    return found.report()


def read_lift_grid(path: PathLike, *, unit: str = "mm") -> tuple[list[float], list[list[float]]]:
    """A file's stations, and its rows of an angle and a lift for each station. `unit` is that of its lengths."""
    return parse_lift_grid(table_text(path), unit)


def with_lift_grid(design: DesignData, stations: Sequence[float], rows: Sequence[Sequence[float]]) -> DesignData:
    """A copy of a conoid's design whose motion passes through the grid."""
    require()
    from .core.motion.lift_tables import with_grid

    return with_grid(design, stations, rows)


def _sound(source: Any, force: bool) -> Cam:
    cam = synthesis_of(source)
    refuse_errors(cam, force)
    return cam


def refuse_errors(cam: Cam, force: bool) -> None:
    faults = [check.label for check in cam.checks if check.status == "error"]
    if faults and not force:
        raise CamError(f"This cam cannot produce its motion: {'; '.join(faults)}.")


def _cam_object(obj: Any) -> App.DocumentObject:
    from .objects.cam import is_cam

    if not is_cam(obj):
        raise CamError(f"Expected a cam object, not {getattr(obj, 'Label', type(obj).__name__)!r}.")
    return obj


def _shaft_object(obj: Any) -> App.DocumentObject:
    if not hasattr(obj, "Document") or not is_a_shaft(obj):
        raise CamError(f"Expected a shaft object, not {getattr(obj, 'Label', type(obj).__name__)!r}.")
    return obj
