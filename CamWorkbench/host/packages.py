"""Python packages for FreeCAD, in the folder that it keeps for them."""

from __future__ import annotations

import importlib
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from ..core.errors import CamError
from ..core.language import tr
from .job import current_job
from .processes import NO_CONSOLE, run

_VERSION = "{}.{}".format(*sys.version_info)


def folder() -> Path | None:
    """That of the Addon Manager, which comes after FreeCAD's own libraries. None outside FreeCAD."""
    freecad = sys.modules.get("FreeCAD")
    name = "py" + _VERSION.replace(".", "")
    return Path(freecad.getUserAppDataDir(), "AdditionalPythonPackages", name) if freecad else None


def look_in_folder() -> None:
    """FreeCAD does so only if the folder was there when it started, and 0.20 never does."""
    if (place := folder()) and str(place) not in sys.path:
        sys.path.append(str(place))
    importlib.invalidate_caches()


@cache
def _python_with_pip() -> str | None:
    """Any will do, since pip is told which Python the packages are for. The caller's outlives an AppImage's."""
    homes = [sys.base_prefix, *([sys.modules["FreeCAD"].getHomePath()] if "FreeCAD" in sys.modules else [])]
    places = os.pathsep.join(str(Path(home, part)) for home in homes for part in ("bin", ""))
    own = [shutil.which(name, path=places) for name in (f"python{_VERSION}", "python")]
    for python in filter(None, [current_job().get("python"), *own, shutil.which("python3")]):
        with suppress(OSError, subprocess.SubprocessError):
            probe = [python, "-m", "pip", "--version"]
            subprocess.run(probe, capture_output=True, check=True, timeout=60, creationflags=NO_CONSOLE)
            return str(python)
    return None


def _pip(python: str, package: str, target: Path) -> list[str]:
    """Naming FreeCAD's own numpy makes pip choose a release that works with it."""
    numpy = [f"numpy=={sys.modules['numpy'].__version__}"] if sys.modules.get("numpy") else []
    options = ["--target", str(target), "--python-version", _VERSION, "--only-binary=:all:"]
    return [python, "-m", "pip", "install", *options, package, *numpy]


def advice(package: str) -> str:
    """A sentence that ends in the command which installs the package where it is looked for."""
    place, line = folder(), subprocess.list2cmdline if sys.platform == "win32" else shlex.join
    debian = sys.prefix == "/usr" and Path("/etc/debian_version").exists()
    apt = f"sudo apt install python3-{package}"
    if place and (python := _python_with_pip()):
        command = line(_pip(python, package, place))
        if debian:
            return tr(
                "Use '{apt}', or install it into FreeCAD's package folder with: {command}", apt=apt, command=command
            )
        return tr("Install it into FreeCAD's package folder with: {command}", command=command)
    if debian:
        return tr("Install it with: {command}", command=apt)
    if place:
        return tr("Install pip for Python, and then run: {command}", command=line(_pip("python", package, place)))
    return tr("Install it with: {command}", command=line([sys.executable, "-m", "pip", "install", package]))


def install(package: str) -> None:
    """Download the package and whatever FreeCAD lacks for it."""
    place, python = folder(), _python_with_pip()
    if not place or not python:
        raise CamError(
            tr(
                "No Python with pip was found, so {package} was not installed. {advice}",
                package=package,
                advice=advice(package),
            )
        )
    try:
        with tempfile.TemporaryDirectory() as name:
            status, said = run(_pip(python, package, Path(name)))
            if status:
                raise CamError(
                    tr(
                        "pip could not fetch {package}, and nothing was installed. It said: {said}",
                        package=package,
                        said=said.rpartition("\n")[2],
                    )
                )
            _copy_missing(Path(name), place, package)
    except OSError as problem:
        raise CamError(
            tr(
                "Cannot install {package} into {place}: {strerror}.",
                package=package,
                place=place,
                strerror=problem.strerror or problem,
            )
        ) from None
    look_in_folder()


def _copy_missing(download: Path, place: Path, package: str) -> None:
    """All but the distributions that FreeCAD can import already, numpy among them."""
    from importlib.metadata import distributions

    for distribution in distributions(path=[str(download)]):
        files = [file for file in distribution.files or () if file.parts[0] not in ("..", "__pycache__")]
        entries = {file.parts[0] for file in files}
        modules = {name for entry in entries if (name := entry.removesuffix(".py")).isidentifier()}
        if package in modules or not all(map(find_spec, modules)):
            place.mkdir(parents=True, exist_ok=True)
            for entry in entries:  # copied, since a moved file would keep the temporary folder's permissions
                if (download / entry).is_dir():
                    shutil.rmtree(place / entry, ignore_errors=True)
                    shutil.copytree(download / entry, place / entry)
                else:
                    shutil.copy(download / entry, place)
