"""A macro: the packaging machine, with a modelled lever and roller on its folder's cam."""

from pathlib import Path

import FreeCAD as App

import CamWorkbench as cams

document = App.newDocument("Packaging")
shaft = cams.make_shaft(document, cams.load_design(Path(__file__).with_suffix(".json")))
folder = cams.follower_of(shaft.Cams[1])

# Both are modelled in the arm's frame: the pivot is the origin, and X points to the roller.
lever = document.addObject("Part::Box", "Lever")
lever.Length, lever.Width, lever.Height = 120, 16, 5
roller = document.addObject("Part::Cylinder", "Roller")
roller.Radius, roller.Height = 11, 13
for part, place in ((lever, (-10, -8, 13)), (roller, (100, 0, 0))):
    part.Placement = folder.Placement * App.Placement(App.Vector(*place), App.Rotation())
    cams.move_with(part, folder)
