"""Use FreeCAD's window as a person does: through its widgets, with mouse and key events."""

import gc
import time

import FreeCAD as App
import FreeCADGui as Gui
from pivy import coin

from CamWorkbench.gui.qt import Qt, QtCore, QtGui, QtWidgets

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
Event = QtCore.QEvent.Type
_KEPT = []


def window():
    return Gui.getMainWindow()


def prepare():
    window().showNormal()
    window().move(0, 0)
    window().setFixedSize(1366, 768)
    window().activateWindow()
    Gui.activateWorkbench("CamDesignWorkbench")
    for dock in window().findChildren(QtWidgets.QDockWidget):
        if dock.objectName() in ("Report view", "Python console"):
            dock.hide()
    App.ParamGet("User parameter:BaseApp/Preferences/OutputWindow").SetBool("checkShowReportViewOnError", False)
    wait(0.2)


def wait(seconds=0.05):
    until = time.monotonic() + seconds
    while True:
        for _ in range(3):
            QtWidgets.QApplication.processEvents()
            QtWidgets.QApplication.sendPostedEvents(None, Event.DeferredDelete)
        if time.monotonic() > until:
            return
        time.sleep(0.005)


def wait_for(condition, seconds=60):
    until = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < until, "it did not happen"
        wait(0.01)
    return result


def panel():
    (found,) = (
        p for obj in App.ActiveDocument.Objects if (p := getattr(getattr(obj.ViewObject, "Proxy", None), "panel", None))
    )
    return found


def charts():
    """A cam's plots, or a shaft's timing chart."""
    return getattr(panel().dock, "plots", None) or panel().dock.chart


def settle():
    """Until the preview has caught up."""
    wait()
    gc.collect()
    if Gui.Control.activeDialog():
        wait_for(lambda: not panel().editor.waiting)
        wait_for(lambda: not charts().is_drawing)


def find(name):
    """A widget of the panel or its dock, with its page brought to the front."""
    widget = panel().form.findChild(QtWidgets.QWidget, name) or panel().dock.findChild(QtWidgets.QWidget, name)
    tabs = panel().tabs
    for index in range(tabs.count()):
        if widget is not None and tabs.widget(index).isAncestorOf(widget) and index != tabs.currentIndex():
            click(tabs.tabBar(), tabs.tabBar().tabRect(index).center())
    return widget


def mouse(widget, kind, point, held=LEFT):
    button = Qt.MouseButton.NoButton if kind == Event.MouseMove else LEFT
    point = QtCore.QPointF(point)
    event = QtGui.QMouseEvent(kind, point, QtCore.QPointF(widget.mapToGlobal(point.toPoint())), button, held, PLAIN)
    QtWidgets.QApplication.sendEvent(widget, event)


def click(widget, point=None):
    widget = find(widget) if isinstance(widget, str) else widget
    assert widget.isVisible()
    assert widget.isEnabled()
    if point is None:
        point = QtCore.QPoint(8, widget.height() // 2)
    mouse(widget, Event.MouseButtonPress, point)
    mouse(widget, Event.MouseButtonRelease, point, Qt.MouseButton.NoButton)
    wait()
    gc.collect()


def key(widget, code, text="", modifier=PLAIN):
    for kind in (Event.KeyPress, Event.KeyRelease):
        QtWidgets.QApplication.sendEvent(widget, QtGui.QKeyEvent(kind, code, modifier, text))


def type_into(widget, text):
    widget = find(widget) if isinstance(widget, str) else widget
    assert widget.isVisible()
    widget.setFocus()
    key(widget, Qt.Key.Key_A, "a", Qt.KeyboardModifier.ControlModifier)
    (widget.findChild(QtWidgets.QLineEdit) or widget).selectAll()
    for letter in text:
        key(widget, Qt.Key.Key_Return if letter == "\n" else Qt.Key.Key_unknown, letter)
        wait(0)
    settle()


def choose(widget, value):
    box = find(widget) if isinstance(widget, str) else widget
    wanted = box.findData(value)
    assert wanted >= 0
    box.showPopup()
    box.view().setCurrentIndex(box.model().index(wanted, 0))
    key(box.view(), Qt.Key.Key_Return)
    settle()


def toolbar(command):
    """Click a toolbar button."""
    bar = window().findChild(QtWidgets.QToolBar, "Cam Design")
    (action,) = (action for action in bar.actions() if action.objectName() == f"CamDesign_{command}")
    Gui.updateGui()
    wait_for(action.isEnabled)
    click(bar.widgetForAction(action))
    settle()


def menu(command):
    action = Gui.Command.get(f"CamDesign_{command}").getAction()[0]
    assert any(action in holder.actions() for holder in window().menuBar().findChildren(QtWidgets.QMenu))
    Gui.Command.update()
    wait_for(action.isEnabled)
    action.trigger()
    settle()


def press(name):
    """OK or Cancel of the task panel."""
    (box,) = (b for b in window().findChildren(QtWidgets.QDialogButtonBox) if b.isVisible())
    click(box.button(getattr(QtWidgets.QDialogButtonBox.StandardButton, name)))
    wait(0.1)


def on_dialog(*answers):
    """Answer the next modal dialogs: with a path, the name of a button, or a function. Returns what they said."""
    said, waiting = [], list(answers)

    def answer():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if dialog is None or not dialog.isVisible() or isinstance(dialog, QtWidgets.QProgressDialog):
            QtCore.QTimer.singleShot(20, answer)
            return
        reply = waiting.pop(0)
        if waiting:
            QtCore.QTimer.singleShot(50, answer)
        try:
            if callable(reply):
                reply(dialog)
            elif isinstance(dialog, QtWidgets.QFileDialog):
                dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(reply))
                dialog.accept()
            else:
                said.append(dialog.text())
                dialog.button(getattr(QtWidgets.QMessageBox.StandardButton, reply)).click()
        except BaseException:
            dialog.reject()
            raise

    QtCore.QTimer.singleShot(20, answer)
    return said


def tree():
    trees = [t for t in window().findChildren(QtWidgets.QTreeWidget) if t.metaObject().className() == "Gui::TreeWidget"]
    found = next((t for t in trees if t.isVisible()), trees[0])
    holder = found
    while holder is not None and not found.isVisible():  # behind the Tasks tab
        page, holder = holder, holder.parentWidget()
        _KEPT.append(holder)  # since a wrapper takes those of its children with it
        if isinstance(holder, QtWidgets.QStackedWidget):
            _KEPT.append(holder.parentWidget())
            _KEPT[-1].setCurrentWidget(page)
        elif isinstance(holder, QtWidgets.QDockWidget):
            holder.raise_()
    return found


def tree_item(*labels):
    """The model index at this path of labels, of which the later need only begin so; or None."""
    wait(0.25)  # the tree updates on a timer
    model, flags = tree().model(), Qt.MatchFlag.MatchExactly | Qt.MatchFlag.MatchRecursive
    found = model.match(model.index(0, 0), Qt.ItemDataRole.DisplayRole, labels[0], 1, flags)
    item = found[0] if found else None
    for text in labels[1:]:
        item = item and next((child for child in children(item) if child.data().startswith(text)), None)
    return item


def children(item):
    tree().expand(item)
    wait(0.1)
    return [tree().model().index(row, 0, item) for row in range(tree().model().rowCount(item))]


def tree_point(item):
    tree().scrollTo(item)
    return tree().visualRect(item).center()


def double_click(item):
    point, viewport = tree_point(item), tree().viewport()
    click(viewport, point)
    mouse(viewport, Event.MouseButtonDblClick, point)
    mouse(viewport, Event.MouseButtonRelease, point, Qt.MouseButton.NoButton)
    wait(0.2)


def drawn_points(node):
    """Each set of coordinates below a node, in the frame in which the node is drawn."""
    import numpy as np  # not above, since a test of start-up looks whether it is loaded

    search = coin.SoSearchAction()
    search.setType(coin.SoCoordinate3.getClassTypeId())
    search.setInterest(coin.SoSearchAction.ALL)
    search.apply(Gui.ActiveDocument.ActiveView.getSceneGraph())
    found = []
    for path in search.getPaths():
        if path.containsNode(node):
            matrix = coin.SoGetMatrixAction(coin.SbViewportRegion())
            matrix.apply(path)
            points = np.array([[*point.getValue(), 1] for point in path.getTail().point.getValues()])
            found.append((points @ np.array(matrix.getMatrix().getValue()))[:, :3])
    return found


def context_action(item, start):
    """Right-click an item and trigger the action that starts with this text."""
    texts = []

    def pick():
        popup = QtWidgets.QApplication.activePopupWidget()
        action = next((action for action in popup.actions() if action.text().startswith(start)), None)
        if action:
            texts.append(action.text())
            action.trigger()
        popup.close()

    point = tree_point(item)
    click(tree().viewport(), point)
    QtCore.QTimer.singleShot(100, pick)
    event = QtGui.QContextMenuEvent(QtGui.QContextMenuEvent.Reason.Mouse, point, tree().viewport().mapToGlobal(point))
    QtWidgets.QApplication.sendEvent(tree().viewport(), event)
    wait(0.2)
    return texts[0]


def drag(canvas, key, start, end):
    """On the chart of this key, between two positions in the cycle."""
    wait(0.2)
    axes = canvas.sheet.axes[key]
    for kind, x in ((Event.MouseButtonPress, start), (Event.MouseMove, end), (Event.MouseButtonRelease, end)):
        mouse(canvas, kind, canvas.to_widget(axes, x, sum(axes.get_ylim()) / 2))
    settle()


def report_view():
    return window().findChild(QtWidgets.QTextEdit, "Report view")


def screenshot(path):
    wait(0.5)
    QtWidgets.QApplication.primaryScreen().grabWindow(0).save(str(path))
