"""What is added to the 3D view."""
