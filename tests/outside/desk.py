"""A user at FreeCAD's window: mouse and keys through X11, and eyes through the accessibility bus.

Nothing of the tests runs inside that FreeCAD. It starts in an empty home, so with its default preferences.
"""

import json
import os
import re
import signal
import subprocess
import time
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pyatspi
from designs import ROOT
from gi.repository import GLib
from installed import clean_environment
from matplotlib.image import imread

ADD_ON = Path(os.environ.get("CAM_DESIGN_ADD_ON", ROOT)).resolve()
PICTURES = ROOT / "out" / "journeys"
_CLOSED = ("menu bar", "tree", "table", "list", "combo box")  # whose insides are looked at only on request
pyatspi.setTimeout(20_000, 20_000)  # ms. By default a FreeCAD that is busy for a second seems to have no windows.


def until(what, look, seconds=60):
    end = time.monotonic() + seconds
    while True:
        try:
            if found := look():
                return found
        except GLib.Error:  # it went away while we looked
            pass
        assert time.monotonic() < end, f"Never saw {what}."
        time.sleep(0.1)


def shown(node):
    return node is not None and node.getState().contains(pyatspi.STATE_SHOWING)


def below(node):
    for child in node:
        if shown(child):
            yield child
            if child.getRoleName() not in _CLOSED:
                yield from below(child)


def title(node):
    return node.name.replace("&", "")


def extents(node):
    return tuple(node.queryComponent().getExtents(pyatspi.DESKTOP_COORDS))


def xdotool(*words):
    subprocess.run(["xdotool", *map(str, words)], check=True)


class Desk:
    def __init__(self, home, *files, **settings):
        self.home, self.log = home, home / "freecad.log"
        mod = home / ".local/share/FreeCAD/Mod"
        if not mod.exists():
            mod.mkdir(parents=True)
            (mod / "CamDesign").symlink_to(ADD_ON)
        environment = {key: value for key, value in clean_environment().items() if not key.startswith("XDG_")}
        environment |= {"HOME": str(home), "XDG_RUNTIME_DIR": str(home), "QT_LINUX_ACCESSIBILITY_ALWAYS_ON": "1"}
        self.process = subprocess.Popen(
            ["freecad", "--log-file", self.log, *files],
            cwd=home,
            env=environment | settings,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )

    def quit(self):
        os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    # Looking

    def windows(self):
        """Those on top first."""
        programs = [app for app in pyatspi.Registry.getDesktop(0) if app and app.get_process_id() == self.process.pid]
        found = [window for app in programs for window in app if shown(window)]
        return sorted(found, key=lambda window: window.getRoleName() == "frame")

    def nodes(self, role=""):
        """All that are on view, or those of one role."""
        found = (node for window in self.windows() for node in (window, *below(window)))
        return (node for node in found if role in ("", node.getRoleName().replace("push ", "")))

    def sees(self, role, name):
        """A combo box has its name in its description."""
        return next((n for n in self.nodes(role) if name in (title(n), role == "combo box" and n.description)), None)

    def find(self, role, name):
        return until(f"the {role} {name!r}", lambda: self.sees(role, name))

    def reads(self, pattern, seconds=60):
        """The first label, or line of the checks, that matches."""

        def texts():
            for node in self.nodes():
                role = node.getRoleName()
                yield from (n.name for n in (node if role == "list" else [node] if role == "label" else ()))

        return until(f"the text {pattern!r}", lambda: next(filter(re.compile(pattern).search, texts()), None), seconds)

    def checks(self):
        return [item.name for item in self.find("list", "Checks")]

    def tree(self):
        """The rows on view, as pairs of label and depth."""
        rows = self._tree_rows()
        lefts = sorted({extents(row)[0] for row in rows})
        return [(row.name, lefts.index(extents(row)[0])) for row in rows]

    def _tree_rows(self):
        def look():
            return next((node for node in self.nodes("tree") if node[0] and node[0].name.startswith("Labels")), None)

        tree = until("the tree", look)
        if extents(tree)[0] < 0:  # behind the Tasks tab
            self.page("Model")
        table = tree.queryTable()
        return [table.getAccessibleAt(row, 0) for row in range(table.nRows)]

    def row(self, start):
        """The row of this label, or else the first that starts so."""

        def look():
            rows = (row for row in self._tree_rows() if row.name.startswith(start))
            return min(rows, key=lambda row: len(row.name), default=None)

        return until(f"{start!r} in the tree", look)

    def select(self, start):
        self.press(self.row(start), across=0.3)

    def picture(self, name):
        PICTURES.mkdir(parents=True, exist_ok=True)
        time.sleep(0.5)
        subprocess.run(["import", "-window", "root", PICTURES / f"{name}.png"], check=True)
        return PICTURES / f"{name}.png"

    def colour_places(self, name, node, colour, within):
        """The screen's pixels of nearly this colour inside a widget, as x and y."""
        x, y, width, height = extents(node)
        pixels = imread(self.picture(name))[y : y + height, x : x + width, :3] * 255
        rows, columns = np.nonzero(np.abs(pixels - colour).max(axis=-1) <= within)
        return columns + x, rows + y

    def faults(self):
        """What the log holds of errors, and of warnings that come from us."""
        lines = self.log.read_text(errors="replace").splitlines()
        return [line for line in lines if re.match(r"Err:|Wrn:.*(Cam|Traceback)", line)]

    # Acting

    def point(self, node, across=0.5, down=0.5):
        """Once it has stopped moving."""
        places = [None]

        def steady():
            places.append(extents(node))
            return places[-1] == places[-2] and node.getState().contains(pyatspi.STATE_ENABLED)

        until(f"{node.name!r} at rest and enabled", steady)
        x, y, width, height = places[-1]
        return round(x + across * width), round(y + down * height)

    def press(self, node, *how, across=0.5, down=0.5):
        xdotool("mousemove", *self.point(node, across, down), "click", *(how or [1]))
        time.sleep(0.2)

    def click(self, name, role="button"):
        self.press(self.find(role, name), across=0.5 if role != "check box" else 0.02)

    def page(self, name):
        self.click(name, "page tab")

    def keys(self, *keys):
        xdotool("key", *keys)
        time.sleep(0.2)

    def scroll(self, node, clicks):
        """Down with the wheel over this widget, or up if negative."""
        self.press(node, "--repeat", abs(clicks), "--delay", 10, 5 if clicks > 0 else 4)

    def write(self, text):
        xdotool("type", "--", text)

    def _overwrite(self, node, text):
        self.press(node, across=0.2)
        self.keys("ctrl+a")
        self.write(text)
        time.sleep(0.3)

    def fill(self, name, text, role="spin button"):
        self._overwrite(self.find(role, name), text)

    def fill_beside(self, label, text):
        """One of FreeCAD's own fields, which have no names."""
        x, y, _, height = extents(self.find("label", label))
        beside = [n for n in self.nodes("spin button") if extents(n)[0] > x and abs(extents(n)[1] - y) < height / 2]
        self._overwrite(beside[0], text)

    def _cell(self, name, table="Segments"):
        table = self.find("table", table)
        return until(name, lambda: next((cell for cell in table if cell.name == name), None))

    def fill_segment(self, number, column, text):
        self._overwrite(self._cell(f"Segment {number}: {column}"), text)

    def fill_cell(self, table, name, text):
        self._overwrite(self._cell(name, table), text)

    def choose(self, box, text):
        """In a combo box, given as a node or by its name, by typing the start of a choice."""
        self.press(self.find("combo box", box) if isinstance(box, str) else box)
        self.write(text)
        self.keys("Return")

    def choose_law(self, number, text):
        self.choose(self._cell(f"Segment {number}: Law"), text)

    def menu(self, *path):
        node = until("the menu bar", lambda: next(self.nodes("menu bar"), None))
        for name in path:
            holder = node if node.getRoleName() == "menu bar" else until("a menu", lambda n=node: shown(n[0]) and n[0])
            node = until(name, lambda h=holder, n=name: next((item for item in h if title(item) == n), None))
            self.press(node)

    def first_of_context_menu(self, start):
        """Of a row of the tree. Qt does not put this menu on the bus, so it is worked by keys."""
        self.select(start)
        time.sleep(0.6)  # or the two clicks would make a double one
        self.press(self.row(start), 3, across=0.3)
        self.row(start)  # answered only once the menu is up
        self.keys("Down")
        self.keys("Return")

    def open_row(self, start):
        self.press(self.row(start), "--repeat", 2, "--delay", 60, 1, across=0.3)

    def drag(self, start, end):
        xdotool("mousemove", *start, "sleep", 0.2, "mousedown", 1, "sleep", 0.2, "mousemove", *end)
        xdotool("sleep", 0.4, "mouseup", 1)

    def finish(self, button):
        """OK or Cancel of the task panel."""
        self.click(button)
        until("the panel and its plots go", lambda: not self.sees("list", "Checks") and not self.sees("", "Plots"))

    def give_file(self, name, button="Save"):
        """Answer a file dialog; a bare name goes to the folder that it offers."""
        self.find("button", button)
        time.sleep(0.3)
        self.keys("ctrl+a")
        self.write(name)
        self.keys("Return")
        until("the file dialog go", lambda: not self.sees("label", "File name:"))

    def written(self, name):
        until(f"the file {name}", (self.home / name).exists)
        return self.home / name

    def save(self, name="saved.FCStd"):
        self.menu("File", "Save As...")
        self.give_file(self.home / name)
        until("the saved document", lambda: zipfile.is_zipfile(self.home / name))
        return Saved(self.home / name)


class Saved:
    """A document as its file holds it, read without FreeCAD."""

    def __init__(self, path):
        self.path, self._xml = path, ElementTree.fromstring(zipfile.ZipFile(path).read("Document.xml"))
        self.names = [obj.get("name") for obj in self._xml.findall("Objects/Object")]

    def value(self, name, key):
        node = self._xml.find(f"ObjectData/Object[@name='{name}']/Properties/Property[@name='{key}']")[0]
        return node.get("value") if node.tag == "String" else json.loads(node.get("value"))

    def shape(self, name):
        import Part

        entry = self._xml.find(f"ObjectData/Object[@name='{name}']/Properties/Property[@name='Shape']/Part")
        shape = Part.Shape()
        shape.importBrepFromString(zipfile.ZipFile(self.path).read(entry.get("file")).decode(), False)
        return shape
