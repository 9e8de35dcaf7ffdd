"""Points, curves and solids as numbers. Nothing here knows of cams."""
