"""The cam types. The toolbar is made from this table before numpy is loaded, so a row only names its type's home.

The names are the choices of `type` in `design.parameters`, and those of the icons.
"""

from __future__ import annotations

import importlib
from typing import Any, NamedTuple

from ..design.declaration import Values


class TypeEntry(NamedTuple):
    title: str
    help: str
    example: str  # that a new cam starts from
    home: str  # the module below this package whose KIND is the type
    family: str = ""  # the types of a family share their sizes
    one_solid: bool = True  # whether it can be, as it must in a Body

    @property
    def kind(self) -> Any:
        """A `cam.Kind`."""
        return importlib.import_module(f".{self.home}", __package__).KIND


# fmt: off
TYPES = {
    "disc": TypeEntry("Disc cam", "A plate whose edge drives a spring-loaded follower", "disc-roller",
                      "planar.disc", family="discs"),
    "groove": TypeEntry("Groove cam", "A plate whose groove drives a roller both ways", "groove",
                        "planar.groove", family="discs"),
    "conjugate": TypeEntry("Conjugate cam", "Two discs that drive one follower both ways", "conjugate",
                           "planar.conjugate", family="discs"),
    "linear": TypeEntry("Linear cam", "A plate that slides under its follower", "linear", "planar.linear"),
    "linkage": TypeEntry("Cam-linkage", "A fixed cam that gives a four-bar's output any law", "linkage",
                         "linkage", one_solid=False),
    "barrel": TypeEntry("Barrel cam", "A cylinder whose groove or rib drives a roller along it", "barrel-roller",
                        "spatial.barrel"),
    "end": TypeEntry("End cam", "A tube whose rim drives a spring-loaded roller", "end", "spatial.end"),
    "conical": TypeEntry("Conical cam", "A cone whose groove drives a roller along its side", "conical",
                         "spatial.conical"),
    "globoidal": TypeEntry("Globoidal cam", "An hourglass that swings an arm or indexes a turret", "globoidal",
                           "spatial.globoidal"),
}
# fmt: on


def type_of(values: Values) -> TypeEntry:
    return TYPES[values["cam_type"]]
