"""The fixed cam of a cam-linkage."""
