"""Better designs: fixes, the best geometry, a spring, and the map of what works."""
