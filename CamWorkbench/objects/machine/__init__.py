"""A shaft in the document, its followers, and the user's parts that move with them."""

import FreeCAD as App

from .keeper import Keeper

App.addDocumentObserver(Keeper())  # at work from when the first shaft is made or restored
