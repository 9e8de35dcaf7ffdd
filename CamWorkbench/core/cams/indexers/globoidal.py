"""The globoidal indexer: its turret's rollers stand out like spokes, and follow the hourglass."""

from __future__ import annotations

from ...envelope.carriers import Carrier, arm_in
from ...geometry.blanks import Blank
from ...views.scenes import Turret
from ..cam import Kind
from ..spatial.globoidal import GloboidalCam, GloboidalViews
from .threaded import ThreadedIndexer, ThreadViews
from .turrets import turret_of


class GloboidalIndexer(ThreadedIndexer, GloboidalCam):
    lean = False

    def _carrier(self, blank: Blank, swing: float) -> Carrier:
        return arm_in(self.hourglass, 0.0)

    def turret(self, s: float) -> Turret:
        carrier, radius = self.track.flanks.carrier, self.track.flanks.radius
        disc = max(carrier.arm - radius / 2, carrier.arm / 2)
        return turret_of(
            self.design, carrier.pivot.array(), carrier.spin.array(), 1.25 * radius, disc, self._rollers(s, 1.0)
        )


class GloboidalIndexerViews(ThreadViews, GloboidalViews):
    pass


KIND = Kind(GloboidalIndexer, GloboidalIndexerViews)
