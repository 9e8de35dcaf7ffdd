"""Cams whose track is cut into a blank of revolution."""
