"""Reading a measured lift table."""
