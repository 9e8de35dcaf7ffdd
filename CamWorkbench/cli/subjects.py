"""What `build` can be given, a cam or a shaft, with the files that each has."""

from __future__ import annotations

import argparse
import json
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .. import api
from ..core.design.checked import DesignData
from ..core.design.declaration import Values
from ..core.design.units import length
from ..exchange import outputs
from ..exchange.files import Job, Writer, text_writer

if TYPE_CHECKING:
    from ..core.checks.results import Check

Jobs = Callable[[str], list[Job]]  # for the path that a flag names


def _job(writer: Writer, path: str) -> list[Job]:
    return [(path, writer)]


def _one(make: Callable[[], Writer]) -> Jobs:
    return lambda path: [(path, make())]


class Subject(ABC):
    """`files` has, by flag, what it can write."""

    status: str
    files: dict[str, Jobs]

    def __init__(self, data: DesignData, given: argparse.Namespace) -> None:
        self.data, self.given, self.name = data, given, Path(given.design).stem

    @abstractmethod
    def add_to(self, document: Any) -> Any:
        """As a document object."""

    @abstractmethod
    def solids(self) -> list[tuple[str, Any]]:
        """With their names, as they stand at angle 0."""

    @abstractmethod
    def findings(self, flags: Collection[str]) -> list[str]:
        """A line for each failing check, and for what one must know of the files of these flags."""

    @abstractmethod
    def summary(self) -> str: ...

    def _common_files(self, report: Values) -> dict[str, Jobs]:
        draw = partial(api.make_drawing, units=self.given.units, template=self.given.template)

        def step(path: Path) -> None:
            from ..exchange.step import write_step

            write_step(self.solids(), path)

        def fcstd(path: Path) -> None:
            from .documents import write_document

            write_document(self.add_to, path, draw if self.given.drawing else None)

        def pdf(path: Path) -> None:
            from ..drawing.pdf import write_pdf
            from .documents import document_with

            with document_with(self.add_to) as obj:
                write_pdf(draw(obj), path)

        writers = {"step": step, "fcstd": fcstd, "pdf": pdf, "report": text_writer(json.dumps(report, indent=2) + "\n")}
        return {flag: partial(_job, writer) for flag, writer in writers.items()}


def _failing(checks: Iterable[Check], prefix: str = "") -> list[str]:
    return [f"{check.status}: {prefix}{check.message}" for check in checks if check.status != "ok"]


def _passing(checks: Sequence[Check]) -> str:
    return f"{sum(check.status == 'ok' for check in checks)} of {len(checks)} checks pass"


class OneCam(Subject):
    def __init__(self, data: DesignData, given: argparse.Namespace) -> None:
        super().__init__(data, given)
        self.cam = cam = api.synthesis_of(data)
        self.status = cam.status
        table = given.interval, given.separator, given.decimal_comma, given.cutter_radius, given.in_time
        cut = given.cutter_radius, given.chord, given.step_down, given.feed, given.spindle
        self.files = self._common_files(cam.report(converted=True)) | {
            "dxf": lambda path: outputs.dxf(cam, path, given.dxf_tolerance, given.dxf_splines, given.dxf_cutting),
            "csv": _one(lambda: outputs.table(cam, *table)),
            "points": _one(lambda: outputs.points(cam, given.interval, given.curve)),
            "gcode": _one(lambda: outputs.gcode(cam, self.name, *cut)),
            "knots": _one(lambda: outputs.knots(cam, given.knot_tolerance, given.separator, given.decimal_comma)),
            "html": _one(lambda: outputs.html(cam, self.name)),
            "turret": _one(self._turret),
        }

    def _turret(self) -> Writer:
        from ..exchange.step import write_step
        from ..solids.build import turret_shape

        return partial(write_step, [(f"{self.name} turret", turret_shape(self.cam))])

    def add_to(self, document: Any) -> Any:
        from ..objects.cam import add_cam

        return add_cam(document, self.data, self.name, cam=self.cam)

    def solids(self) -> list[tuple[str, Any]]:
        from ..solids.build import cam_shape

        return [(self.name, cam_shape(self.cam))]

    def findings(self, flags: Collection[str]) -> list[str]:
        cautions = outputs.table_cautions(self.cam, self.given.cutter_radius) if {"csv", "points"} & {*flags} else []
        cautions += self.cam.views.cutting_cautions() if "dxf" in flags and self.given.dxf_cutting else []
        cautions += outputs.gcode_cautions(self.cam, self.given.cutter_radius) if "gcode" in flags else []
        return _failing(self.cam.checks) + [f"warning: {caution}" for caution in cautions]

    def summary(self) -> str:
        from ..core.checks.results import quantity

        cam, angle = self.cam, self.cam.figures.get("max_pressure_angle")
        parts = [] if angle is None else [f"peak pressure angle {quantity(angle, 'deg')}"]
        if cam.sized_by:
            size = "radius" if "radius" in cam.size_key else "pivot distance"
            parts.insert(0, f"{size} {length(cam.figures[cam.size_key])}, set by {cam.sized_by}")
        return f"{'; '.join([_passing(cam.checks), *parts])}. {cam.remark}".rstrip()


class WholeShaft(Subject):
    def __init__(self, data: DesignData, given: argparse.Namespace) -> None:
        super().__init__(data, given)
        self.shaft = shaft = api.shaft_analysis(data)
        self.status = shaft.status
        self.files = self._common_files(shaft.report(converted=True)) | {
            "html": _one(lambda: outputs.shaft_html(shaft, self.name)),
            "chart": _one(lambda: outputs.timing_chart(shaft, given.in_time)),
        }

    def add_to(self, document: Any) -> Any:
        from ..objects.machine.editing import add_designed_shaft

        return add_designed_shaft(document, self.data, self.name)

    def solids(self) -> list[tuple[str, Any]]:
        from ..solids.build import cam_shape

        members = self.shaft.members
        return [(member.name, cam_shape(member.cam).translated((0, 0, member.axial_position))) for member in members]

    def findings(self, flags: Collection[str]) -> list[str]:
        own = [line for member in self.shaft.members for line in _failing(member.cam.checks, f"{member.name}: ")]
        return own + _failing(self.shaft.checks)

    def summary(self) -> str:
        shaft = self.shaft
        checks = [*shaft.checks, *(check for member in shaft.members for check in member.cam.checks)]
        torques = [f"peak torque {shaft.figure_text('max_torque')}"] if shaft.figures else []
        return "; ".join([f"{len(shaft.members)} cams", _passing(checks), *torques]) + "."
