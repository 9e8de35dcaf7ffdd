"""Running another program, in a way that can be cancelled."""

from __future__ import annotations

import math
import subprocess
import time
from contextlib import suppress

from ..core.errors import CamError
from ..core.language import tr
from ..core.progress import tick

NO_CONSOLE = getattr(subprocess, "CREATE_NO_WINDOW", 0)


def run(command: list[str], environment: dict[str, str] | None = None, time_limit: float = math.inf) -> tuple[int, str]:
    """Its exit status, and what it said of errors, or else of anything. The limit is in seconds."""
    pipe, end = subprocess.PIPE, time.monotonic() + time_limit
    with subprocess.Popen(
        command, env=environment, stdin=subprocess.DEVNULL, stdout=pipe, stderr=pipe, creationflags=NO_CONSOLE
    ) as process:
        try:
            while time.monotonic() < end:
                tick()
                with suppress(subprocess.TimeoutExpired):
                    out, err = process.communicate(timeout=0.05)
                    return process.returncode, (err or out).decode(errors="replace").strip()
        finally:
            process.kill()
    raise CamError(
        tr("{command} did not finish within {time_limit} seconds.", command=command[0], time_limit=time_limit)
    )
