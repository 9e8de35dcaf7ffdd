"""Dialogs that take a design and give a better one."""
