"""The user's own rollers and materials, kept in one file. A design takes their values, and not their names."""

from __future__ import annotations

import json
import os
import sys
from pathlib import Path
from typing import Any

from ..core.design.checked import FORMAT, DesignData, check_format, parse_design, refuse_unknown, require_object
from ..core.design.declaration import AUTO, Parameter, plain, shown, suggestion
from ..core.design.edits import with_values, without_idle_loads
from ..core.design.parameters import BY_NAME
from ..core.errors import CamError, DesignError
from ..core.language import tr
from .design_file import read_json
from .files import text_writer, write_files

SETTING = "CAM_DESIGN_PRESETS"
KEYS = {
    "roller": ("roller_radius", "crown_radius", "roller_width", "roller_rating", "static_rating", "roller_inertia"),
    "material": (
        "materials",
        "cam_modulus",
        "cam_poisson",
        "follower_modulus",
        "allowable_stress",
        "material",
        "hardness",
    ),
}
_KIND = Parameter("", "kind", "", "", kind="choice", choices=tuple(KEYS))
_NAME = Parameter("", "name", "", "", kind="text")


def presets_file() -> Path:
    """The same for the window and the command line."""
    usual = Path.home() / ("Library/Application Support" if sys.platform == "darwin" else ".config")
    folder = os.environ.get("APPDATA" if sys.platform == "win32" else "XDG_CONFIG_HOME") or usual
    return Path(os.environ.get(SETTING) or Path(folder, "cam-design", "presets.json"))


def read_presets() -> dict[str, dict[str, Any]]:
    """By name, each with its `kind` and its values."""
    if not (path := presets_file()).exists():
        return {}
    data = read_json(path)
    try:
        check_format(data)
        require_object(data.get("presets"), "presets")
        for name, preset in data["presets"].items():
            require_object(preset, shown(name))
            keys = KEYS[_KIND.checked(preset.get("kind"), tr("The kind of {name}", name=shown(name)))]
            refuse_unknown(preset, ("kind", *keys), shown(name), False)
            for key in preset.keys() - {"kind"}:
                BY_NAME[key].checked(preset[key], tr("{key} of {name}", key=key, name=shown(name)))
    except DesignError as problem:
        raise DesignError(f"{path}: {problem}") from None
    return dict(data["presets"])


def _values(data: DesignData, kind: str) -> dict[str, Any]:
    design = parse_design(data)
    if any(key not in design.values for key in KEYS[kind]):
        raise DesignError(
            tr("A roller is for a design with loads and a roller.")
            if kind == "roller"
            else tr("A material is for a design with loads.")
        )
    return {key: plain(design[key]) for key in KEYS[kind]}


def save_preset(data: DesignData, kind: Any, name: Any) -> None:
    """In place of one with that name."""
    values, path = _values(data, _KIND.checked(kind, "kind")), presets_file()
    if not (name := _NAME.checked(name, tr("The name")).strip()):
        raise DesignError(tr("Give it a name."))
    presets = read_presets() | {name: {"kind": kind} | {key: value for key, value in values.items() if value != AUTO}}
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as problem:
        raise CamError(tr("Cannot write {path}: {strerror}.", path=path, strerror=problem.strerror)) from None
    write_files(
        [(path, text_writer(json.dumps({"format": FORMAT, "presets": presets}, indent=2, ensure_ascii=False) + "\n"))]
    )


def with_preset(data: DesignData, name: Any) -> DesignData:
    presets = read_presets()
    if not isinstance(name, str) or name not in presets:
        raise DesignError(
            tr("No roller or material is saved as {name}{hint}", name=shown(name), hint=suggestion(name, presets))
        )
    wanted = {key: presets[name].get(key, BY_NAME[key].default) for key in KEYS[presets[name]["kind"]]}
    now = _values(data, presets[name]["kind"])
    return without_idle_loads(with_values(data, {key: value for key, value in wanted.items() if value != now[key]}))
