"""Cams made of plates, with a follower that moves in their plane."""
