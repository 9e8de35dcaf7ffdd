"""The menu and the toolbar."""
