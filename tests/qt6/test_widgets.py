import gc
import time

import pytest
from designs import ROCKER, design, example, lobe, shaft
from PySide6 import QtCore, QtWidgets
from PySide6.QtTest import QTest

from CamWorkbench import design_of, make_cam, make_shaft
from CamWorkbench.core.cams.table import TYPES
from CamWorkbench.core.progress import Cancelled, tick
from CamWorkbench.gui.commands import exports
from CamWorkbench.gui.dialogs.lift_table import TableDialog
from CamWorkbench.gui.panel.task import DesignPanel
from CamWorkbench.gui.qt import main_window
from CamWorkbench.gui.shaft_panel.task import ShaftPanel
from CamWorkbench.gui.widgets import dialogs
from CamWorkbench.gui.widgets.jobs import busy

Qt = QtCore.Qt


def settle(panel):
    for _ in range(500):
        QTest.qWait(20)
        if not (panel.editor.waiting or (isinstance(panel, DesignPanel) and panel.sizing.bar.running)):
            break
    gc.collect()


def opened(document, data):
    panel = DesignPanel(make_cam(document, data))
    main_window().setCentralWidget(panel.form)
    panel.open()
    settle(panel)
    return panel


def find(panel, name):
    widget = main_window().findChild(QtWidgets.QWidget, name)
    for index in range(panel.tabs.count()):
        if panel.tabs.widget(index).isAncestorOf(widget):
            panel.tabs.setCurrentIndex(index)
    settle(panel)
    return widget


def click(panel, name):
    widget = find(panel, name)
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=QtCore.QPoint(8, widget.height() // 2))
    settle(panel)


def type_into(panel, name, text):
    find(panel, name).selectAll()
    QTest.keyClicks(find(panel, name), text)
    settle(panel)


@pytest.mark.parametrize("kind", TYPES)
def test_every_page_of_every_type_paints_and_takes_a_value(kind, document, capfd):
    panel = opened(document, example(TYPES[kind].example))
    for index in filter(panel.tabs.isTabVisible, range(panel.tabs.count())):
        panel.tabs.setCurrentIndex(index)
        main_window().grab()
    assert len(find(panel, "Sketch").labels) >= 3
    assert "displacement" in find(panel, "Plots").sheet.axes
    type_into(panel, "PressureAngle", "41")
    assert panel.accept()
    assert design_of(panel.editor.obj)["limits"] == {"pressure_angle": 41}
    assert "Traceback" not in capfd.readouterr().err


def test_the_motion_table_the_plots_fix_and_the_optimiser(document):
    panel = opened(document, design(base_radius=10))
    click(panel, "Fix")
    assert panel.editor.obj.BaseRadius.Value == 14.3
    type_into(panel, "Segment1Span", "100")
    click(panel, "CloseCycle")
    plots = find(panel, "Plots")
    start, end = (plots.to_widget(plots.sheet.axes["displacement"], x, 10).toPoint() for x in (100, 130))
    QTest.mousePress(plots, Qt.MouseButton.LeftButton, pos=start)
    QTest.mouseMove(plots, end)
    QTest.mouseRelease(plots, Qt.MouseButton.LeftButton, pos=end)
    for name in ("AddSegment", "RemoveSegment", "CloseCycle", "Play", "OpenLarge", "UseLoads", "UseLoads", "Optimise"):
        click(panel, name)
    assert panel.accept()
    data = design_of(panel.editor.obj)
    assert (data["motion"][0]["span"], data["follower"]["offset"] > 0) == (pytest.approx(130, abs=2), True)


def answer(reply):
    QtCore.QTimer.singleShot(50, lambda: reply(QtWidgets.QApplication.activeModalWidget()))


def test_a_cam_is_placed_in_its_machine(document, capfd):
    panel = opened(document, design(ROCKER, loads={"speed": 100, "inertia": 10, "spring_torque": 900}))
    for name in ("InMachine", "Mirrored", "ByEnds", "OverTime"):
        click(panel, name)
    for name, text in (("PivotY", "10"), ("Segment1End", "130")):
        type_into(panel, name, text)
    find(panel, "Position").setValue(100)
    main_window().grab()
    assert panel.accept()
    data = design_of(panel.editor.obj)
    assert (data["follower"]["position_angle"], data["motion"][0]["span"]) == (pytest.approx(5.7106, abs=1e-4), 130)
    assert "Traceback" not in capfd.readouterr().err


def test_a_shafts_chart_and_rules(document, capfd):
    panel = ShaftPanel(make_shaft(document, shaft(design(), design())))
    main_window().setCentralWidget(panel.form)
    QTest.qWait(200)  # for the chart to be drawn
    chart = find(panel, "TimingChart")
    start, end = (chart.to_widget(chart.sheet.axes["1"], x, 10).toPoint() for x in (60, 100))
    QTest.mousePress(chart, Qt.MouseButton.LeftButton, pos=start)
    QTest.mouseMove(chart, end)
    QTest.mouseRelease(chart, Qt.MouseButton.LeftButton, pos=end)
    for name in ("AddInterlock", "AddDistance"):
        button = find(panel, name)
        answer(lambda dialog: dialog.accept())
        button.click()
    click(panel, "Play")
    assert panel.accept()
    data = design_of(panel.editor.obj)
    assert (data["cams"][1]["cam"]["phase"], len(data["rules"])) == (pytest.approx(40, abs=2), 2)
    assert "Traceback" not in capfd.readouterr().err


def test_the_dialogs(document, tmp_path):
    for button, expected in (("Yes", True), ("No", False)):
        answer(lambda box, button=button: box.button(getattr(dialogs.Buttons, button)).click())
        assert dialogs.confirm("Sure?") is expected

    def name_file(dialog):
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(tmp_path / "cam"))
        dialog.accept()

    make_cam(document, design())
    answer(lambda options: (answer(name_file), options.accept()))
    exports.export_dxf()
    assert "PROFILE" in (tmp_path / "cam.dxf").read_text()
    QtWidgets.QApplication.clipboard().setText("0 0\n40 1\n80 6\n120 8\n160 6\n200 1\n240 0\n280 0\n320 0")
    table = TableDialog(design(motion=lobe()), None)
    table.dialog.findChild(QtWidgets.QPushButton, "paste").click()
    assert table.result["motion"][0]["law"] == "table"
    with busy("Working", at_once=True):
        tick(0.5)
        QtWidgets.QApplication.activeModalWidget().cancel()
        time.sleep(0.06)
        with pytest.raises(Cancelled):
            tick()
