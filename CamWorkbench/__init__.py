"""Cam Design: exact mechanical cams for FreeCAD.

The names in `__all__` are the public interface, described in docs/python-api.md; all else may change. Importing the
package loads neither FreeCAD nor numpy.
"""

from .api import (
    analyse,
    design_of,
    export_step,
    load_design,
    make_cam,
    optimise,
    save_design,
    set_design,
    size_spring,
)
from .core.errors import CamError, DesignError

__version__ = "0.1.0"
__all__ = [
    "CamError",
    "DesignError",
    "analyse",
    "design_of",
    "export_step",
    "load_design",
    "make_cam",
    "optimise",
    "save_design",
    "set_design",
    "size_spring",
]
