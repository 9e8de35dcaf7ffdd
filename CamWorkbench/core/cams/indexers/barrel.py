"""The barrel indexer: its turret is a disc that faces a cylinder, with the rollers on that face."""

from __future__ import annotations

import math

import numpy as np

from ...checks.results import Rule
from ...design.declaration import Values
from ...design.units import length
from ...envelope.carriers import Carrier, arm_on
from ...errors import DesignError
from ...geometry.blanks import Blank, Cone
from ...language import tr
from ...views.scenes import Turret
from ...views.sketches import ROLLER, Fill, Pen, arc
from ..cam import Kind
from ..spatial.track_cam import SpatialCam
from ..spatial.views import AXIS, BOTTOM, TOP
from .threaded import ThreadedIndexer, ThreadViews
from .turrets import roller_count, turret_of


class BarrelIndexer(ThreadedIndexer):
    lean = True
    usual_pressure_angle = 50.0

    def _blank(self) -> Blank:
        return Cone(self.design["radius"], self.design["length"])

    def _carrier(self, blank: Blank, swing: float) -> Carrier:
        assert isinstance(blank, Cone)
        return arm_on(blank, blank.length / 2, self.design["pivot_distance"], self.design["arm_length"], 0.0)

    def _refuse_impossible_sizes(self) -> None:
        super()._refuse_impossible_sizes()
        design, thread = self.design, self.track
        # Beyond a quarter turn the rollers come back between the cam's ends, where they must pass beside the ribs.
        beside = math.sqrt(design["radius"] ** 2 - (design["radius"] - thread.depth) ** 2) + thread.flanks.cutter_radius
        if design["pivot_distance"] < beside:
            raise DesignError(
                tr(
                    "The turret's far rollers would hit the ribs: pivot_distance must be at least {beside}. Use a "
                    "longer arm_length, a shallower track or a smaller radius.",
                    beside=length(beside, 4),
                )
            )
        if roller_count(design) < 6:
            raise DesignError(
                tr(
                    "With fewer than 6 rollers, each leaves the cylinder sideways before the next is on. Use more "
                    "rollers_per_stop."
                )
            )

    def _contact_rules(self) -> list[Rule]:
        return [*super()._contact_rules(), *SpatialCam._contact_rules(self)]

    def turret(self, s: float) -> Turret:
        carrier, radius, across = self.track.flanks.carrier, self.track.flanks.radius, np.array([1.0, 0.0, 0.0])
        centre = carrier.pivot.array() + 1.25 * radius * across
        return turret_of(self.design, centre, across, 0.75 * radius, carrier.arm + radius, self._rollers(s, 1.0))


class BarrelIndexerViews(ThreadViews):
    @classmethod
    def sketch(cls, pen: Pen, values: Values) -> None:
        """Along the turret's axis."""
        pen.shape([complex(AXIS + x, z) for x, z in ((-34, BOTTOM), (34, BOTTOM), (34, TOP), (-34, TOP))], Fill.TRACK)
        pen.shape([complex(AXIS + x, z) for x, z in ((-44, 57), (44, 57), (44, 79), (-44, 79))])
        pen.line(complex(AXIS, 16), complex(AXIS, 130), dashed=True)
        pen.text(complex(AXIS, 135), "Z")
        pivot = complex(AXIS + 48, 68)
        pen.line(*arc(pivot, 52), dashed=True)
        for centre in arc(pivot, 52, 22.5, 382.5)[:-1:6]:
            pen.shape(arc(centre, ROLLER), Fill.FOLLOWER)
        pen.pivot(pivot)
        pen.arrow(pivot, pivot + 52)
        pen.name(pivot + 58, "arm_length", "left")
        pen.dimension(AXIS + 6j, pivot.real + 6j, "pivot_distance", pivot.real + 6 + 6j, "left")
        pen.dimension(complex(AXIS - 44, 14), complex(AXIS, 14), "radius", AXIS - 48 + 12j, "right")
        pen.dimension(complex(56, BOTTOM), complex(56, TOP), "length", 52 + 68j, "right")


KIND = Kind(BarrelIndexer, BarrelIndexerViews)
