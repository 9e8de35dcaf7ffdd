import ast
import os
import re
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter

from designs import ROOT

from CamWorkbench.core.cams.cam import Cam
from CamWorkbench.core.cams.table import TYPES
from CamWorkbench.core.design.scopes import CAM_TYPES

PACKAGE = ROOT / "CamWorkbench"
FILES = {".".join(path.relative_to(PACKAGE).with_suffix("").parts): path for path in sorted(PACKAGE.rglob("*.py"))}
# Each part may import only itself and those before it.
ORDER = """
    core.language core.errors core.progress
    core.geometry core.design core.motion core.checks core.loads core.envelope core.views core.followers
    core.cams core.advice core.reverse core.sheets core.machine resources host requirements solids exchange objects
    gui.qt drawing api cli gui.widgets gui.dialogs gui.scene gui.panel gui.shaft_panel gui.views
    gui.shaft_views gui.commands gui.window_language gui.workbench startup __init__ __main__
"""


def imports_of(module):
    """Those of the package, wherever they stand in the file."""
    found = set()
    for node in ast.walk(ast.parse(FILES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = [*module.split(".")[: -node.level], *filter(None, [node.module])]
            for alias in node.names:
                options = (
                    ".".join([*base, *end]) for end in ([alias.name], [alias.name, "__init__"], [], ["__init__"])
                )
                found.add(next(name for name in options if name in FILES))
    return found - ({"__init__"} if module == "cli.main" else set())  # which gives it the version


def rank(module):
    return next(index for index, part in enumerate(ORDER.split()) if f"{module}.".startswith(f"{part}."))


def test_imports_point_back_along_the_flow_of_data():
    assert [(a, b) for a in FILES for b in imports_of(a) if rank(b) > rank(a)] == []
    assert [(a, b) for a in FILES for b in imports_of(a) if a.startswith("exchange") and b.startswith("objects")] == []


def test_no_imports_go_round_in_a_circle():
    assert len(list(TopologicalSorter({name: imports_of(name) for name in FILES}).static_order())) == len(FILES)


def test_the_table_alone_leads_to_a_cam_type():
    assert tuple(TYPES) == CAM_TYPES
    assert all(
        issubclass(entry.kind.cam, Cam) and (ROOT / f"icons/{name}.svg").exists() for name, entry in TYPES.items()
    )
    homes = tuple(
        f"core.cams.{folder}." for folder in ("planar", "linkage", "spatial", "indexers", "parallel", "conoid")
    )
    assert [(a, b) for a in FILES for b in imports_of(a) if b.startswith(homes) and not a.startswith(homes)] == []
    asking = [name for name, path in FILES.items() if re.search("cam_type|CamType", path.read_text(encoding="utf-8"))]
    assert len(asking) <= 5, asking


def test_no_folder_is_crowded():
    assert max(Counter(path.parent for path in FILES.values()).values()) <= 20


def loaded_by(code):
    script = f"import sys; {code}; print(*{{name.split('.')[0] for name in sys.modules}})"
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    return set(subprocess.check_output([sys.executable, "-c", script], env=environment, cwd=ROOT, text=True).split())


def test_importing_the_package_loads_no_library():
    assert not loaded_by("import CamWorkbench") & {"numpy", "scipy", "matplotlib", "ezdxf", "FreeCAD"}


def test_the_core_needs_no_freecad():
    loaded = loaded_by("import CamWorkbench as c; c.analyse(c.load_design('examples/conjugate.json'))")
    assert "numpy" in loaded
    assert not loaded & {"matplotlib", "ezdxf", "FreeCAD"}
