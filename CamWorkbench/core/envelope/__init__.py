"""The surfaces that a follower leaves on a cam, and their splines."""
