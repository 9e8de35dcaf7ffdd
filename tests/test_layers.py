import ast
import os
import subprocess
import sys

from designs import ROOT

# What each part of the package may import besides itself.
ALLOWED = {
    "core": set(),
    "solids": {"core"},
    "objects": {"core", "solids", "requirements"},
    "exchange": {"core", "solids", "requirements"},
    "drawing": {"core", "solids", "objects", "host"},
}


def test_imports_point_back_along_the_flow_of_data():
    for layer, allowed in ALLOWED.items():
        for path in (ROOT / "CamWorkbench" / layer).rglob("*.py"):
            depth = len(path.relative_to(ROOT / "CamWorkbench").parts)
            for node in ast.walk(ast.parse(path.read_text())):
                if isinstance(node, ast.ImportFrom) and node.level == depth:
                    assert (node.module or node.names[0].name).split(".")[0] in allowed | {layer}, path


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
