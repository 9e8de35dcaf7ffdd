"""A line that says what is going on, for a person at a terminal."""

from __future__ import annotations

import sys


def show_progress(text: str = "") -> None:
    """Overwrites the line before; no text clears it. Silent in a pipe."""
    if sys.stderr.isatty():
        print(f"\r{text:60}\r", end="", file=sys.stderr, flush=True)
