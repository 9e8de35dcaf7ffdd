"""Cam Design: exact mechanical cams for FreeCAD.

The names in `__all__` are the public interface, described in docs/python-api.md; all else may change. Importing the
package loads neither FreeCAD nor numpy.
"""

import sys

if sys.version_info < (3, 10):  # noqa: UP036  (this file must run on the Pythons that it turns away)
    _NEEDS = "Cam Design needs Python 3.10 or later, as in FreeCAD 1.0, but this is Python {}.{}."
    _NEEDS = _NEEDS.format(*sys.version_info)
    if getattr(sys, "argv", [])[:1] == ["-m"]:  # the command line, which shows no traceback
        sys.stderr.write("error: " + _NEEDS + "\n")
        sys.exit(2)
    raise ImportError(_NEEDS)

from .api import (
    analyse,
    design_of,
    export_dxf,
    export_gcode,
    export_knots,
    export_pdf,
    export_points,
    export_report,
    export_step,
    export_table,
    export_timing_chart,
    find_clash,
    find_law,
    follower_of,
    in_language,
    indexer_design,
    inspect_profile,
    list_presets,
    load_design,
    make_cam,
    make_drawing,
    make_shaft,
    make_turret,
    move_with,
    optimise,
    parse_lift_table,
    read_lift_grid,
    read_lift_table,
    recognise_laws,
    reverse,
    save_design,
    save_preset,
    set_design,
    size_spring,
    speed_sweep,
    suggest_laws,
    with_lift_grid,
    with_lift_table,
    with_preset,
)
from .core.errors import CamError, DesignError
from .objects.viewing import find_providers_with as _find_providers_with

__version__ = "0.1.0"
__all__ = [
    "CamError",
    "DesignError",
    "analyse",
    "design_of",
    "export_dxf",
    "export_gcode",
    "export_knots",
    "export_pdf",
    "export_points",
    "export_report",
    "export_step",
    "export_table",
    "export_timing_chart",
    "find_clash",
    "find_law",
    "follower_of",
    "in_language",
    "indexer_design",
    "inspect_profile",
    "list_presets",
    "load_design",
    "make_cam",
    "make_drawing",
    "make_shaft",
    "make_turret",
    "move_with",
    "optimise",
    "parse_lift_table",
    "read_lift_grid",
    "read_lift_table",
    "recognise_laws",
    "reverse",
    "save_design",
    "save_preset",
    "set_design",
    "size_spring",
    "speed_sweep",
    "suggest_laws",
    "with_lift_grid",
    "with_lift_table",
    "with_preset",
]


def _view_provider(name: str) -> type:
    from .gui import shaft_views, views

    return getattr(views, name, None) or getattr(shaft_views, name)


_find_providers_with(_view_provider)
