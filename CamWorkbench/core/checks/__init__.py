"""Limits on what varies over the cycle, their results, and the forces."""
