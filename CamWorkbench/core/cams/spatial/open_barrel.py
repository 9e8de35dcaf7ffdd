"""A barrel's groove with two round ends, over part of a turn or several. It may go through a tube's wall."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from ...checks.results import ERROR, Check, Rule, compared, quantity, wall_check
from ...checks.rules import turns_rule
from ...checks.thin_metal import Spot
from ...design.checked import Design
from ...design.units import length
from ...envelope.milling import Milling
from ...envelope.tracks import ENTRY_PLAY, EntrySlot, Track, TrackedBlank
from ...errors import DesignError
from ...geometry.arrays import Array
from ...geometry.curves import Line, Outline, reversed_edges
from ...geometry.survey import Span
from ...geometry.vectors import Vec
from ...language import tr
from ...views.flat_patterns import Contour, fitted_curve
from ...views.placing import Placer
from ..bosses import boss_spots
from ..cam import Kind
from ..sizing import growing
from .barrel import BarrelCam, BarrelViews
from .views import developed


class OpenBarrel(BarrelCam):
    @classmethod
    def _radii_to_try(cls, design: Design) -> Array:
        """A round end needs a floor that is well wider than the roller."""
        floor = 2 * (design["roller_radius"] + design["clearance"] / 2)
        return growing(design["groove_depth"] + design["floor_clearance"] + floor)

    def _wall_height(self, design: Design) -> float:
        tube = design["radius"] - design["bore"] / 2
        return float(min(design["groove_depth"], tube if tube > 0 else math.inf))

    def _own_track(self, track: Track) -> Track:
        return replace(track, through=self.design["bore"] / 2 > self.design["radius"] + track.floor + 0.01)

    @property
    def _radius_round_bore(self) -> float:
        if self.track.through:
            return float(self.design["radius"])
        return super()._radius_round_bore - (ENTRY_PLAY if self.entry else 0.0)

    @cached_property
    def _round_ends(self) -> list[Vec]:
        share, heights = np.linspace(0, 1, 61)[None], (self.track.floor, 0.0)
        return [self.track.round_end(end, share, heights, np.arange(2))[0] for end in (0, 1)]

    @property
    def entry(self) -> EntrySlot | None:
        flanks, way = self.track.flanks, self.design["entry_slot"]
        centre, half = flanks.carrier.axis(self.programme.grid.s[0, 0])[0], flanks.cutter_radius + ENTRY_PLAY
        end = 0.0 if way == "lower-end" else flanks.blank.length
        return None if way == "none" else EntrySlot(float(centre.z), end, centre.y - half, centre.y + half)

    def _material_rules(self) -> list[Rule]:
        track, entry = self.track, self.entry

        def centres(x: Array, entry: EntrySlot | None = None) -> Array:
            inner = self.design["bore"] / 2 - self.design["radius"] if track.through else track.floor
            points = track.centre(track.walls[0], *self.programme.locate(x), inner)[0].array()[:, 0]
            if entry:  # its centre line stands in for the first of them
                count = int(np.searchsorted(x, 30))
                points[:count] = points[0] + np.outer(np.linspace(entry.end - entry.start, 0, count), [0, 0, 1])
            return points

        _ = self._round_ends  # which refuse a radius that has no room for them
        sizes = track.flanks.cutter_radius, self.design["min_wall"]
        between = turns_rule(self.programme, centres, *sizes)
        advice = tr("At zero the slot crosses the track. Lead it to the other end, or use less span.")
        beside = [
            replace(rule, id="entry", title=tr("Rib beside the entry slot"), advice=advice)
            for rule in (turns_rule(self.programme, partial(centres, entry=entry), *sizes) if entry else ())
            if rule.excess() > between[0].excess()
        ]
        return [*super()._material_rules(), *between, *beside]

    def _end_checks(self) -> list[Check]:
        """The round ends may reach farther than the walls."""
        z, checks = np.array([end.z for end in self._round_ends]), super()._end_checks()
        for number, wall in enumerate((z.min(), self.design["length"] - z.max())):
            if (check := checks[number]).value > wall + 1e-6:
                checks[number] = wall_check(check.id, tr("Wall"), wall, check.limit, check.advice, check.part)
        return checks + self._hub_checks()

    def _hub_checks(self) -> list[Check]:
        hub, floor = self.design["hub_diameter"], 2 * (self.design["radius"] + self.track.floor)
        if self.design["entry_slot"] != "lower-end" or hub <= floor:
            return []
        label = compared(tr("The hub blocks the entry slot: diameter"), hub, floor, "mm", True)
        return [
            Check("entry", ERROR, hub, floor, "mm", label, tr("Use a smaller hub, or lead the slot to the upper end."))
        ]

    def _blank_spots(self) -> list[Spot]:
        spots = super()._blank_spots() if not self.track.through else boss_spots(self.design, math.inf)
        if entry := self.entry:  # the corner between the slot and the wall that it opens
            way = 1 if entry.end > entry.start else -1
            point, angle = self.track.sampled(self.track.walls[way > 0], 0.0)
            across = (
                np.abs(angle - self.track.centre(self.track.walls[0], np.zeros(1, int), np.zeros(1))[1].item())
                * self.design["radius"]
            )
            at = int(np.clip(np.argmax(across > self.track.flanks.cutter_radius), 1, len(angle) - 2))
            slope = math.atan2(way * (point.z[at + 1] - point.z[at - 1]), across[at + 1] - across[at - 1])
            spots.append(Spot(tr("the entry slot's corner"), edge=90 - math.degrees(slope), at=0.0))
            aside = min(max(-entry.low, entry.high) / self.design["radius"], 1)  # where its side meets the surface
            spots.append(Spot(tr("the entry slot's corner"), edge=math.degrees(math.acos(aside)), at=0.0))
        return spots

    @cached_property
    def turned(self) -> TrackedBlank:
        return super().turned._replace(entry=self.entry)

    def milling(self, radius: float | None) -> Milling:
        found = super().milling(radius)
        if found.radius < self.track.flanks.cutter_radius:
            own = length(self.track.flanks.cutter_radius)
            raise DesignError(
                tr("An open track's round ends need a cutter of the roller's size, radius {own}.", own=own)
            )
        return replace(found, entry=self.entry)


class OpenBarrelViews(BarrelViews):
    cam: OpenBarrel

    def mark_blank(self, placer: Placer) -> None:
        """Its track need not cross the section, so the note gives the depth."""

    def depth_note(self) -> list[str]:
        return [tr("Through the wall")] if self.cam.track.through else super().depth_note()

    def sizes(self, dimensioned: Collection[str]) -> list[tuple[str, str]]:
        entry, rows = self.cam.entry, [(tr("Track's ends"), tr("Round, about the first and the last roller centre"))]
        slot = entry and tr(
            "{high} wide, out to z = {end}",
            high=quantity(entry.high - entry.low, "mm", 5),
            end=quantity(entry.end, "mm", 6),
        )
        return [*rows, (tr("Entry slot"), slot or "")]

    def developed_ends(self) -> list[Array]:
        cam, share = self.cam, np.linspace(0, 1, 25)[None]
        ends = [cam.track.round_end(end, share, (0.0, 0.0), np.zeros(1)) for end in (0, 1)]
        lines: list[Array] = [developed(cam, angle, point.z).ravel() for point, angle in ends]
        for y, heights in [(y, cam.entry[:2]) for y in cam.entry[2:]] if cam.entry else ():
            angle = cam.track.back(0.0) + math.asin(y / cam.design["radius"])
            lines.append(developed(cam, np.full(2, angle), np.array(heights)))
        return lines

    def track_outline(self, one: Outline, other: Outline) -> Outline:
        def round_end(end: int) -> Outline:
            def points(_: Array, t: Array) -> Array:
                point, angle = self.cam.track.round_end(end, t, (0.0, 0.0), np.zeros(1))
                return developed(self.cam, angle, point.z)[..., 0]

            return fitted_curve(self.cam, points, [Span(0, 0.0, 1.0)])

        return *one, *round_end(1), *reversed_edges(other), *reversed_edges(round_end(0))

    def cutting_contours(self) -> dict[str, list[Contour]]:
        sides = [Contour("ENTRY", (Line(*line.tolist()),), False) for line in self.developed_ends()[2:]]
        return {"cam": [*super().cutting_contours()["cam"], *sides]}


KIND = Kind(OpenBarrel, OpenBarrelViews)
