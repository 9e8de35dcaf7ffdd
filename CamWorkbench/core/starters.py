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
}
