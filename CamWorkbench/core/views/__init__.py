"""What a chart, table, scene, sketch, flat pattern or dimension is. Nothing here knows a cam type."""
