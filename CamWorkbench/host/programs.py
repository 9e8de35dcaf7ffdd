"""Find an installed FreeCAD, however it is packaged."""

from __future__ import annotations

import glob
import os
import re
import shutil
import sys
from pathlib import Path
from typing import NamedTuple

from ..core.errors import CamError
from ..core.language import tr

SETTING = "CAM_DESIGN_FREECAD"
_NAMES = ("freecadcmd", "FreeCADCmd", "freecad.cmd")
_APP_IMAGE = "[Ff]ree[Cc][Aa][Dd]*.[Aa]pp[Ii]mage"
_PLACES = (
    "/Applications/FreeCAD*.app/Contents/Resources/bin/[Ff]ree[Cc][Aa][Dd][Cc]md",
    "/Applications/FreeCAD*.app/Contents/MacOS/FreeCADCmd",
    r"%ProgramFiles%\FreeCAD*\bin\FreeCADCmd.exe",
    r"%LocalAppData%\Programs\FreeCAD*\bin\FreeCADCmd.exe",
    *(f"{folder}/{_APP_IMAGE}" for folder in ("~/Applications", "~/AppImages", "~/.local/bin", "/opt")),
)


class Program(NamedTuple):
    """FreeCAD's command-line program, or an AppImage, which runs the program that its first argument names."""

    path: Path

    def command(self, window: bool) -> list[str]:
        if self.path.resolve().suffix.lower() == ".appimage":
            return [str(self.path), "freecad" if window else "freecadcmd"]
        if not window:
            return [str(self.path)]
        found = shutil.which(str(self.path.with_name(re.sub(r"(?i)\.?cmd", "", self.path.name))))
        if not found:
            raise CamError(
                tr("A drawing is painted by FreeCAD's main program, which is not beside {path}.", path=self.path)
            )
        return [found]

    @property
    def shared_folder(self) -> Path | None:
        """A Snap's own folder. It has a /tmp and a /usr to itself, and may not enter the home's dot-folders."""
        return Path.home() / "snap" / "freecad" / "common" if self.path.name == "freecad.cmd" else None


def find_freecad() -> Program | None:
    chosen = os.environ.get(SETTING)
    if chosen:
        found = shutil.which(chosen)
        if not found:
            raise CamError(
                tr(
                    "{setting} is {chosen!r}, which is not a program. It should name FreeCAD's freecadcmd or AppImage.",
                    setting=SETTING,
                    chosen=chosen,
                )
            )
        return Program(Path(found).absolute())
    own = [str(Path(sys.modules["FreeCAD"].getHomePath(), "bin"))] if "FreeCAD" in sys.modules else []
    named = [shutil.which(name, path=path) for path in (*own, None) for name in _NAMES]
    patterns = [os.path.expanduser(os.path.expandvars(place)) for place in _PLACES]
    patterns += [os.path.join(glob.escape(folder), _APP_IMAGE) for folder in os.get_exec_path() if folder]
    placed = (shutil.which(path) for pattern in patterns for path in sorted(glob.glob(pattern), reverse=True))
    found = next(filter(None, named), None) or next(filter(None, placed), None)
    return Program(Path(found).absolute()) if found else None
