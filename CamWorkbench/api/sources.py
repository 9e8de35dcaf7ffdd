"""Designs and objects, and what is worked out of them."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, Any

from ..core.design.checked import DesignData, parse_design
from ..core.design.shafts import check_design, is_shaft_data, parse_shaft
from ..core.design.units import written_in
from ..core.errors import CamError, DesignError
from ..core.language import Wording, languages, tr, usual_wording, worded_as
from ..exchange.design_file import design_text, read_design
from ..exchange.files import PathLike, text_writer, write_files
from ..requirements import require

if TYPE_CHECKING:
    import FreeCAD as App

    from ..core.cams.cam import Cam
    from ..core.machine.shaft import Shaft


def in_language(language: str, *, decimal_comma: bool | None = None) -> AbstractContextManager[None]:
    """For a `with` block, in which checks, errors, reports and new drawings are in this language.

    The decimal sign is the language's own unless it is given.
    """
    if language not in languages():
        raise DesignError(
            tr(
                "language must be one of {languages}, not {language!r}.",
                languages=", ".join(languages()),
                language=language,
            )
        )
    return worded_as(usual_wording(language) if decimal_comma is None else Wording(language, bool(decimal_comma)))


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
        from ..core.cams.synthesis import synthesise

        return synthesise(parse_design(source))
    from ..objects.cam import current_cam

    return current_cam(source)


def is_a_shaft(source: Any) -> bool:
    """Whether it is a shaft's design or a shaft object."""
    if isinstance(source, Mapping) or not hasattr(source, "Document"):
        return is_shaft_data(source)
    from ..objects.machine.shaft import is_shaft

    return is_shaft(source)


def shaft_analysis(source: Any) -> Shaft:
    """The shaft of a design or of a document object."""
    require()
    if isinstance(source, Mapping):
        from ..core.machine.shaft import synthesise_shaft

        return synthesise_shaft(parse_shaft(source))
    from ..objects.machine.shaft import current_shaft

    return current_shaft(shaft_object(source))


def analyse(source: Any, *, units: str = "mm") -> dict[str, Any]:
    """The report of a design, a cam or a shaft: its status, figures and checks. A design needs no FreeCAD."""
    found = shaft_analysis(source) if is_a_shaft(source) else synthesis_of(source)
    with written_in(units):
        return found.report(converted=True)


def sound_cam(source: Any, force: bool) -> Cam:
    cam = synthesis_of(source)
    refuse_errors(cam, force)
    return cam


def refuse_errors(cam: Cam, force: bool) -> None:
    faults = [check.label for check in cam.checks if check.status == "error"]
    if faults and not force:
        raise CamError(tr("This cam cannot produce its motion: {faults}.", faults="; ".join(faults)))


def cam_object(obj: Any) -> App.DocumentObject:
    from ..objects.cam import is_cam

    if not is_cam(obj):
        raise CamError(tr("Expected a cam object, not {obj!r}.", obj=getattr(obj, "Label", type(obj).__name__)))
    return obj


def shaft_object(obj: Any) -> App.DocumentObject:
    if not hasattr(obj, "Document") or not is_a_shaft(obj):
        raise CamError(tr("Expected a shaft object, not {obj!r}.", obj=getattr(obj, "Label", type(obj).__name__)))
    return obj
