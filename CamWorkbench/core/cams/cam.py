"""What a synthesised cam of any type offers."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from functools import cached_property
from typing import Any, NamedTuple

from ..checks.results import SEVERITY, Check, Rule, quantity, report_of, worded, worst_status
from ..checks.rules import passed_label
from ..checks.table_fit import Deviations, deviations, table_checks, table_figures, with_table_advice
from ..checks.thin_metal import Spot, size_spots, thin_metal_check
from ..design.checked import Design
from ..design.declaration import AUTO
from ..design.figures import FIGURES
from ..design.parameters import BY_NAME
from ..envelope.milling import Milling
from ..envelope.tracks import TrackedBlank
from ..envelope.wall_surfaces import Skinned
from ..errors import DesignError, GeometryError
from ..followers.follower import Bounds
from ..geometry.arrays import Array
from ..geometry.frames import Frame
from ..geometry.plates import Stack
from ..language import listed, tr
from ..loads.forces import Forces
from ..loads.vibration import compensation_checks
from ..motion.programme import Kinematics, Programme, programme_of
from ..views.base import Views
from ..views.scenes import Turret
from .table import type_of

# Automatic parameters that are part of the shape, and so are reported among the figures.
_REPORTED = (
    "base_radius",
    "radius",
    "outer_radius",
    "spacing",
    "arm_angle",
    "pivot_height",
    "pivot_distance",
    "swing",
    "rollers_per_stop",
)


class Cam(ABC):
    """A design with its automatic values settled. Everything else is worked out when it is first asked for."""

    asked: Design  # as it was given, automatic values and all
    design: Design
    programme: Programme
    size_key = ""  # the parameter that can be left to find the smallest cam
    sized_by = ""  # the limit that fixed an automatic size

    @classmethod
    @abstractmethod
    def synthesised(cls, design: Design, programme: Programme | None) -> Cam:
        """The cam of the design, at its smallest if its size is automatic. The programme may be at hand already."""

    @classmethod
    def motion_of(cls, design: Design) -> Programme | None:
        """The programme, if it is the same for every size."""
        return programme_of(design) if design.motion else None

    @classmethod
    def bounds(cls, design: Design, programme: Programme) -> Bounds:
        """The parameters that can be optimised, each with a sensible range."""
        return {}

    def cost(self) -> float:
        """What optimising makes least."""
        return math.inf

    @property
    def views(self) -> Views[Any]:
        return type_of(self.design.values).kind.views(self)

    @property
    @abstractmethod
    def rules(self) -> list[Rule]:
        """The limits that sizing must meet."""

    @abstractmethod
    def _checks(self) -> list[Check]: ...

    @abstractmethod
    def _figures(self) -> dict[str, Any]: ...

    @abstractmethod
    def _spots(self) -> list[Spot]:
        """Where its metal may be thin or sharp, and no other check says so."""

    @property
    def remark(self) -> str:
        """A sentence on what whoever uses the cam must know."""
        speed = quantity(self.design.get("compensated_speed", 0), "rpm", 6)
        return (
            tr("It is compensated for {speed}, so the profile departs from the laws.", speed=speed)
            if self.programme.law
            else ""
        )

    @property
    def first_lift(self) -> float:
        """The displacement that goes with the solid as it is drawn."""
        return float(self.motion_at(*self.programme.locate([-self.design.get("phase", 0.0) % 360])).s[0, 0])

    def motion_at(self, piece: Array, t: Array) -> Kinematics:
        """As the follower really moves."""
        return self.programme.at(piece, t)

    @property
    def stacks(self) -> tuple[Stack, ...]:
        """The solids of a cam that is made of plates."""
        return ()

    @property
    def is_slow_to_build(self) -> bool:
        """Whether its solid is of a kind that takes the CAD kernel long."""
        try:
            return bool(self.turned) or not all(stack.nested for stack in self.stacks)
        except GeometryError:
            return False

    @property
    def is_plain(self) -> bool:
        """Whether its solid is sound by its geometry, so that the CAD kernel need not examine it."""
        return False

    @property
    def turned(self) -> TrackedBlank | None:
        """The solid of a cam that has a track round a blank."""
        return None

    @property
    def skinned(self) -> Skinned | None:
        """The solid of a cam whose whole side is its working surface."""
        return None

    def turret(self, s: float) -> Turret:
        """In the machine's frame."""
        raise DesignError(tr("Only an indexer has a turret."))

    def milling(self, radius: float | None) -> Milling:
        """With a cutter of this radius, or else of the roller's."""
        raise DesignError(tr("G-code is for barrel and end cams. Machine this one from its STEP or DXF file."))

    @property
    def extent(self) -> tuple[float, float]:
        """The lowest and the highest z of the solid. Only a cam that can go on a shaft has this and `frames`."""
        raise NotImplementedError

    def frames(self, s: Array) -> dict[str, Frame]:
        """Of each of the `design.bodies` that it has, in the machine's frame, for a row of displacements."""
        raise NotImplementedError

    @cached_property
    def deviations(self) -> Deviations:
        return deviations(self.programme.law or self.programme)

    @property
    def forces(self) -> Forces | None:
        return None

    def _load_checks(self) -> list[Check]:
        """Those that no size of the cam would clear."""
        return [rule.check() for rule in self.forces.other_rules] if self.forces else []

    def _position_error(self, lever: float) -> dict[str, float]:
        """`lever` is the least movement along a wall's normal, by s."""
        zone = self.design["profile_tolerance"]
        return {"position_error": zone / 2 / lever / self.programme.s_unit} if lever > 1e-9 and zone != AUTO else {}

    @property
    def checks(self) -> tuple[Check, ...]:
        return worded(self, self._ordered_checks)

    def _ordered_checks(self) -> tuple[Check, ...]:
        """Of those that share an id the worst comes last, so that a reader who keys by id cannot miss it."""
        checks = [with_table_advice(check, self.design) for check in self._checks()]
        checks += table_checks(self.design, self.programme, self.deviations)
        checks.append(thin_metal_check(self.design, [*size_spots(self.design), *self._spots()]))
        checks += [*self._load_checks(), *compensation_checks(self.design, self.programme)]
        order = {name: rank for rank, name in enumerate(dict.fromkeys(check.id for check in checks))}
        return tuple(sorted(map(passed_label, checks), key=lambda check: (order[check.id], SEVERITY[check.status])))

    @property
    def status(self) -> str:
        return worst_status(self.checks)

    @cached_property
    def figures(self) -> dict[str, Any]:
        """Those that apply and are finite."""
        found = (self.forces.figures() if self.forces else {}) | self._figures()
        found |= table_figures(self.design, self.programme, self.deviations)
        figures = {name: self.design[name] for name in _REPORTED if name in self.design.values}
        figures |= {name: found[name] for name in FIGURES if name in found}
        return {name: value for name, value in figures.items() if isinstance(value, list) or math.isfinite(value)}

    def figure_unit(self, name: str) -> str:
        sliding = name == "jump_speed" and "travel_speed" in self.design.values
        return "mm/s" if sliding else self.design.unit((FIGURES[name] if name in FIGURES else BY_NAME[name]).unit)

    def figure_text(self, name: str) -> str:
        """With its unit."""
        numbers = self.figures[name] if FIGURES[name].is_list else [self.figures[name]]
        return listed(quantity(number, self.figure_unit(name), 4) for number in numbers) or tr("none")

    def report(self, converted: bool = False) -> dict[str, Any]:
        """Its texts are in the present system of units, and if `converted` its numbers too."""
        report = report_of(self.status, self.figures, self.checks, self.figure_unit if converted else None)
        return report | ({"sized_by": self.sized_by} if self.sized_by else {})


class Kind(NamedTuple):
    """A cam type, as its home hands it over."""

    cam: type[Cam]
    views: type[Views[Any]]
