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
    variant: tuple[str, str] = ("", "")  # a parameter, and the home that stands in when it is set
    button: bool = False  # whether it has one of its own on the toolbar; the others share one

    @property
    def kind(self) -> Any:
        """A `cam.Kind`."""
        return importlib.import_module(f".{self.home}", __package__).KIND


# fmt: off
TYPES = {
    "disc": TypeEntry("Disc cam", "A plate whose edge drives a spring-loaded follower", "disc-roller",
                      "planar.disc", family="discs", variant=("open_track", "planar.open_disc"), button=True),
    "groove": TypeEntry("Groove cam", "A plate whose groove drives a roller both ways", "groove",
                        "planar.groove", family="discs", variant=("open_track", "planar.open_groove"), button=True),
    "conjugate": TypeEntry("Conjugate cam", "Two discs that drive one follower both ways", "conjugate",
                           "planar.conjugate", family="discs", button=True),
    "linear": TypeEntry("Linear cam", "A plate that slides under its follower", "linear", "planar.linear",
                        button=True),
    "linkage": TypeEntry("Cam-linkage", "A fixed cam that gives a four-bar's output any law", "linkage",
                         "linkage", one_solid=False, button=True),
    "barrel": TypeEntry("Barrel cam", "A cylinder whose groove or rib drives a roller along it", "barrel-roller",
                        "spatial.barrel", variant=("open_track", "spatial.open_barrel"), button=True),
    "end": TypeEntry("End cam", "A tube whose rim drives a spring-loaded roller", "end", "spatial.end", button=True),
    "conical": TypeEntry("Conical cam", "A cone whose groove drives a roller along its side", "conical",
                         "spatial.conical", button=True),
    "globoidal": TypeEntry("Globoidal cam", "An hourglass that swings an arm or indexes a turret", "globoidal",
                           "spatial.globoidal", variant=("stops", "indexers.globoidal"), button=True),
    "ring": TypeEntry("Ring cam", "A ring whose inside drives a spring-loaded roller", "ring", "planar.ring"),
    "yoke": TypeEntry("Yoke cam", "One disc of constant breadth or diameter that drives a yoke both ways",
                      "constant-breadth", "planar.yoke"),
    "snail": TypeEntry("Snail cam", "A disc that lifts its follower and lets it drop", "snail", "planar.snail"),
    "conoid": TypeEntry("Conoid", "A cam that turns and slides under a ball", "conoid", "conoid"),
    "parallel-indexer": TypeEntry("Parallel indexer", "Two plates that index a turret on a parallel shaft",
                                  "parallel-indexer", "parallel"),
    "barrel-indexer": TypeEntry("Barrel indexer", "A cylinder whose rib indexes a turret that faces it",
                                "barrel-indexer", "indexers.barrel"),
}
# fmt: on


def type_of(values: Values) -> TypeEntry:
    entry = TYPES[values["cam_type"]]
    key, home = entry.variant
    return entry._replace(home=home) if values.get(key) else entry
