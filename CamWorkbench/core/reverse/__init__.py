"""From a cam that exists to its design, and back to measured points."""
