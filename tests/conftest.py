import FreeCAD as App  # a machine without FreeCAD fails here; it does not skip
import pytest


@pytest.fixture
def document():
    made = App.newDocument("Test")
    made.UndoMode = 1
    yield made
    for name in list(App.listDocuments()):
        App.closeDocument(name)
