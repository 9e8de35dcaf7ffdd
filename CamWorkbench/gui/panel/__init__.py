"""The task panel of a cam, and its dock of plots."""
