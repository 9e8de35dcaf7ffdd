"""Changes that clear a shaft's failing checks. Each is tried before it is offered."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

import numpy as np

from ..checks.results import OK, quantity, round_up
from ..language import tr
from .members import Member
from .shaft import Shaft

_SAMPLES = np.arange(0, 360, 0.5)


class Move(NamedTuple):
    """Members with a new phase or axial position. `remaining` are the labels of the checks that still fail."""

    label: str
    members: tuple[Member, ...]
    remaining: tuple[str, ...] = ()


def move_for(shaft: Shaft, check_id: str, part: str) -> Move | None:
    failing = [check for check in shaft.checks if (check.id, check.part) == (check_id, part) and check.status != OK]
    if not failing or check_id not in ("overlap", "interlock", "tool_distance"):
        return None
    index = int(part.split()[-1]) - 1
    move = _slid(shaft, shaft.members[index]) if check_id == "overlap" else _rephased(shaft, index)
    if move:
        for member in move.members:
            shaft = shaft.with_member(member)
        return move._replace(remaining=tuple(check.label for check in shaft.checks if check.status != OK))
    return None


def _slid(shaft: Shaft, member: Member) -> Move:
    """Along the shaft, with all those beyond it."""
    shift = round_up(next(depth for depth, _, later in shaft.overlaps() if later is member), "mm")
    beyond = [later for _, _, later in shaft.overlaps()]
    moved = tuple(m._replace(axial_position=m.axial_position + shift) for m in beyond[beyond.index(member) :])
    name, distance = member.name, quantity(shift, "mm")
    return Move(
        tr("Move {name} and the cams beyond it by {distance}", name=name, distance=distance)
        if moved[1:]
        else tr("Move {name} by {distance}", name=name, distance=distance),
        moved,
    )


def _rephased(shaft: Shaft, index: int) -> Move | None:
    """The least change of one phase, in whole degrees, that keeps the rule and breaks none that holds."""
    broken = shaft.relations[index]
    kept = [index, *(number for number, found in enumerate(shaft.relations) if found.holds)]
    for size, member, way in product(range(181), (broken.cam, broken.other), (1, -1)):
        moved = member._replace(phase=float(round(member.phase + way * size) % 360))
        trial = shaft.with_member(moved).relations
        relations = [trial[number] for number in kept]
        # A quick look first, since most phases fail plainly.
        if all(r.breach(_SAMPLES).max() <= 1e-9 for r in relations) and all(r.holds for r in relations):
            return Move(
                tr("Set the phase of {member} to {phase}", member=member.name, phase=quantity(moved.phase, "deg")),
                (moved,),
            )
    return None
