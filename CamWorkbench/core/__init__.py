"""Cam synthesis with numpy and scipy alone. Inside, lengths are mm, angles radians and plane points complex."""
