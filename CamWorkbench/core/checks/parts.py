"""The names of a cam's parts and curves. They are ids, and so are translated only where they are shown."""

from __future__ import annotations

from ..language import tr

# fmt: off
PARTS = (
    "inner wall", "outer wall", "lower wall", "upper wall", "left wall", "right wall", "lower end", "upper end",
    "main disc", "counter disc", "first plate", "second plate", "second tip", "forward stroke", "return stroke",
    "cam", "hub", "spacer", "shaft", "blank", "profile", "track", "pitch", "bore", "holes", "entry",
    "forward", "return", "output", "four-bar", "rocker", "slotted link", "bell crank", "slider",
    "lower roller", "upper roller",
    "design", "measured", "compensated", "plain", "found", "follower", "roller", "link", "tool",
)
# fmt: on


def part_text(part: str) -> str:
    """Of one, or of several that are parted by commas."""
    if part.startswith("station "):
        return tr("station {place}", place=part.partition(" ")[2])
    return ", ".join(map(tr, part.split(", ")))
