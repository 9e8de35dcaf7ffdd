"""The example that a new cam of each type starts from."""

from __future__ import annotations

from typing import NamedTuple


class Starter(NamedTuple):
    title: str
    help: str
    example: str


STARTERS = {
    "disc": Starter("Disc cam", "A plate whose edge drives a spring-loaded follower", "disc-roller"),
    "groove": Starter("Groove cam", "A plate whose groove drives a roller both ways", "groove"),
    "conjugate": Starter("Conjugate cam", "Two discs that drive one follower both ways", "conjugate"),
    "linear": Starter("Linear cam", "A plate that slides under its follower", "linear"),
    "linkage": Starter("Cam-linkage", "A fixed cam that gives a four-bar's output any law", "linkage"),
    "barrel": Starter("Barrel cam", "A cylinder whose groove or rib drives a roller along it", "barrel-roller"),
    "end": Starter("End cam", "A tube whose rim drives a spring-loaded roller", "end"),
    "conical": Starter("Conical cam", "A cone whose groove drives a roller along its side", "conical"),
    "globoidal": Starter("Globoidal cam", "An hourglass that swings an arm or indexes a turret", "globoidal"),
}
