"""The functions behind macros, buttons and the command line. A design is the dict that its file holds."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from .core.design import DesignData, parse_design
from .core.edits import with_values
from .core.errors import CamError, DesignError
from .exchange.design_file import design_text, read_design
from .exchange.files import PathLike, text_writer, write_files
from .requirements import require

if TYPE_CHECKING:
    import FreeCAD as App

    from .core.cam import Cam


def load_design(path: PathLike) -> DesignData:
    """Read and check a design file."""
    return read_design(path)


def save_design(design: DesignData, path: PathLike) -> None:
    """Check a design and write its file."""
    parse_design(design)
    write_files([(path, text_writer(design_text(design)))])


def synthesis_of(source: Any) -> Cam:
    """The cam of a design or of a document object."""
    require()
    if isinstance(source, Mapping) or not hasattr(source, "Document"):
        from .core.synthesis import synthesise

        return synthesise(parse_design(source))
    from .objects.cam import current_cam

    return current_cam(source)


def analyse(source: Any) -> dict[str, Any]:
    """The report of a design or a cam object: its status, figures and checks. A design needs no FreeCAD."""
    return synthesis_of(source).report()


def optimise(design: DesignData, bounds: Mapping[str, Sequence[float]] | None = None) -> DesignData:
    """A copy of the design with its best free geometry. `bounds` maps a key to its lowest and highest value."""
    require()
    from .core import optimising

    return with_values(design, optimising.optimise(parse_design(design), bounds))


def size_spring(design: DesignData, margin: float = 0.3) -> DesignData:
    """A copy of the design with a spring that exceeds every pull on the follower by the share `margin`."""
    if isinstance(margin, bool) or not isinstance(margin, int | float) or not 0 <= margin <= 10:
        raise DesignError(f"margin must be a share from 0 to 10, such as 0.3, not {margin!r}.")
    require()
    from .core.springs import spring_for

    return with_values(design, spring_for(parse_design(design), margin))


def make_cam(
    document: App.Document, design: DesignData, *, name: str = "Cam", body: App.DocumentObject | None = None
) -> App.DocumentObject:
    """Add a cam to the document, or to a PartDesign Body in it, and recompute. A bad design adds nothing."""
    from .objects.cam import add_cam

    if body is not None and not (body.isDerivedFrom("PartDesign::Body") and body.Document is document):
        raise CamError("body must be a PartDesign Body of the same document.")
    synthesis_of(design)
    obj = add_cam(document, design, name, body)
    document.recompute()
    return obj


def design_of(cam: App.DocumentObject) -> DesignData:
    """The design that a cam object holds, with the present values of any expressions."""
    from .objects import storage

    return storage.read_design(_cam_object(cam))


def set_design(cam: App.DocumentObject, design: DesignData) -> None:
    """Give a cam object another design and recompute. A bad design changes nothing."""
    from .objects.cam import store_design

    synthesis_of(design)
    store_design(_cam_object(cam), design)
    cam.Document.recompute()


def export_step(cams: Any, path: PathLike, *, force: bool = False) -> None:
    """Write a cam object, or a list of them, as STEP. One with a check in error needs `force`."""
    from .exchange.step import write_step

    shapes = []
    for obj in cams if isinstance(cams, list | tuple) else [cams]:
        refuse_errors(synthesis_of(_cam_object(obj)), force)
        if obj.Shape.isNull():
            raise CamError(f"{obj.Label} has no shape to export.")
        shape = obj.Shape.copy()
        shape.Placement = obj.getGlobalPlacement()
        shapes.append((obj.Label, shape))
    if not shapes:
        raise CamError("There is no cam to export.")
    write_files([(path, lambda draft: write_step(shapes, draft))])


def refuse_errors(cam: Cam, force: bool) -> None:
    faults = [check.label for check in cam.checks if check.status == "error"]
    if faults and not force:
        raise CamError(f"This cam cannot produce its motion: {'; '.join(faults)}.")


def _cam_object(obj: Any) -> App.DocumentObject:
    from .objects.cam import is_cam

    if not is_cam(obj):
        raise CamError(f"Expected a cam object, not {getattr(obj, 'Label', type(obj).__name__)!r}.")
    return obj
