"""What stands on the sheets of a cam's drawing, and where."""
