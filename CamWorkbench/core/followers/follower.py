"""What a kind of follower supplies to the cams that it can ride on."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

from ..design.checked import Design
from ..envelope.carriers import Carrier
from ..envelope.guides import Guide, least_radius
from ..errors import DesignError
from ..geometry.arrays import Array
from ..geometry.blanks import Cone
from ..geometry.frames import Frame
from ..language import tr
from ..motion.programme import Programme
from ..views.scenes import Rod, Slab
from ..views.sketches import Pen
from .outputs import Output
from .tips import Tip

Bounds = dict[str, tuple[float, float]]  # by parameter: its lowest and highest value


class Follower(ABC):
    """It holds no state. The design gives its sizes."""

    pressure_angle: float  # the usual limit, in degrees

    @abstractmethod
    def base_radius_window(self, design: Design) -> tuple[float, float]:
        """The base circles that it can reach at all."""

    def least_base_radius(self, design: Design, programme: Programme) -> float:
        """From which on the pressure angles are met; 0 if that is not known beforehand."""
        return 0.0

    @abstractmethod
    def bounds(self, design: Design, programme: Programme) -> Bounds:
        """What can be optimised on a rotating planar cam, each with a sensible range."""

    @abstractmethod
    def on_disc(self, design: Design, programme: Programme) -> Guide:
        """Placed so that it touches the base circle at s = 0."""

    def output(self, design: Design, programme: Programme) -> Output | None:
        """The linkage through which it drives a tool."""
        return None

    def starting_output(self, design: Design, kind: str) -> dict[str, Any]:
        """Sizes with which a new linkage to a tool of this kind works at once."""
        return {}

    @abstractmethod
    def counter(self, design: Design, programme: Programme) -> tuple[Design, Guide]:
        """A conjugate cam's second roller or face, and the design with its place settled.

        Automatic sizes give the counter disc the main disc's base circle.
        """

    @abstractmethod
    def on_plate(self, design: Design, programme: Programme) -> Guide:
        """Of a linear cam, with its tip at x = 0 when s = 0."""

    @abstractmethod
    def on_blank(self, design: Design, blank: Cone, start: float, swing: float) -> Carrier:
        """With the roller at z = `start` when s = 0. An arm is centred over the displacement `swing`."""

    @abstractmethod
    def frame(self, guide: Guide, s: Array, z: float) -> Frame:
        """That of `design.bodies.FOLLOWER`."""

    @abstractmethod
    def holder(self, guide: Guide, s: Array, tip: Array, size: float) -> Array:
        """The far end of the stem or arm whose centre line runs through `tip`, beside a cam of this size."""

    @abstractmethod
    def stem(self, guide: Guide, start: Array, bottom: float, size: float) -> list[Rod | Slab]:
        """In the 3D view, what holds the tip at `start`, beside a cam of this size whose track begins at `bottom`."""

    def yoke(self, starts: list[Array], size: float) -> list[Rod | Slab]:
        """What joins the two rollers of a conjugate cam, if their stems do not."""
        return []

    @abstractmethod
    def sketch_on_disc(self, pen: Pen, tip: Tip, centre: complex, both: bool) -> None:
        """On a base circle of the radius BASE; `both` adds a conjugate cam's second follower."""

    @abstractmethod
    def sketch_on_plate(self, pen: Pen, start: complex) -> None: ...

    @abstractmethod
    def sketch_on_blank(self, pen: Pen, centre: complex, outward: complex) -> None: ...


def refuse_no_counter_disc(design: Design, programme: Programme, guide: Guide, key: str, beyond: bool) -> None:
    """`beyond` says whether the second follower stays on the far side of the cam's axis."""
    if not beyond or least_radius(guide, programme.stroke, design) <= 0:
        raise DesignError(
            tr("{key} {value:g} is too small: it leaves no counter disc at full lift.", key=key, value=design[key])
        )
