"""The tests that need a window: scripts/python scripts/window.py tests/gui/run.py [pytest options]"""

import contextlib
import sys
from pathlib import Path

import pytest

with contextlib.redirect_stdout(sys.__stdout__):
    status = pytest.main([str(Path(__file__).parent), "--capture=no", "-p", "no:faulthandler", *sys.argv[1:]])
sys.exit(status)
