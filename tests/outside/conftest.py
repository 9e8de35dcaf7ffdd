import subprocess
import time

import pytest
from desk import Desk

PREFERENCES = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="Language">{}</FCText><FCInt Name="UseLocaleFormatting" Value="1"/>
<FCText Name="AutoloadModule">CamDesignWorkbench</FCText></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


@pytest.fixture(scope="session", autouse=True)
def window_manager():
    with subprocess.Popen(["openbox"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as manager:
        time.sleep(0.5)
        yield
        manager.kill()


@pytest.fixture
def start(tmp_path, request):
    """Starts FreeCAD, with any files, and chooses our workbench. Every journey ends with a clean log."""
    desks, faults = [], []

    def close():
        if desks:
            faults.extend(desks[-1].faults())
            assert desks[-1].process.poll() is None, "FreeCAD has crashed."
            desks.pop().quit()

    def begin(*files, language="", **settings):
        close()
        if language:  # in which FreeCAD's own menus are too, so the workbench is chosen beforehand
            (tmp_path / ".config/FreeCAD").mkdir(parents=True)
            (tmp_path / ".config/FreeCAD/user.cfg").write_text(PREFERENCES.format(language))
            desks.append(Desk(tmp_path, *files, **settings))
            return desks[-1]
        desks.append(Desk(tmp_path, *files, **settings))
        desks[-1].menu("View", "Workbench", "Cam Design")
        return desks[-1]

    yield begin
    if desks:
        desks[-1].picture(request.node.name)
    close()
    assert faults == []
