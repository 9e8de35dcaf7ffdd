"""The moving bodies of a follower, each of which has a frame."""

FOLLOWER = "follower"  # the arm, with its origin on the pivot and X towards the tip; or the stem, at the tip
ROLLER = "roller"  # at the roller's centre, or wherever the tip is, with Z along its axis
LINK = "link"  # at the lever's end, with X towards the tool's pin
TOOL = "tool"  # a slider's pin, with X along its line; a rocker's pivot, with X towards its pin; else the follower
