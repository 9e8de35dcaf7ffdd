"""Line widths and type sizes of a drawing. They live in view providers, so they are set once there is a GUI."""

from __future__ import annotations

import FreeCAD as App


def restyle(helper: App.DocumentObject, only: App.DocumentObject | None = None) -> None:
    """Style the page's objects that hang on one of its helpers, or `only` one new dimension."""
    for dimension in [only] if only else getattr(helper, "Dimensions", []):
        style = "ISO Referencing" if dimension.Type in ("Radius", "Diameter") else "ISO Oriented"
        # In its own font, FreeCAD 1.0 cuts the tops off the digits, so that a 7 reads as a stroke.
        _set(dimension, Font="sans-serif", Fontsize=2.5, Arrowsize=2.5, LineWidth=0.18, StandardAndStyle=style)
    for page in () if only else filter(None, (getattr(helper, "Page", None), *getattr(helper, "MorePages", ()))):
        _set(page, ShowFrames=False)  # their captions would cover the dimensions
    for view in () if only else helper.InList:
        if view.isDerivedFrom("TechDraw::DrawViewPart") and helper in view.Source:
            thin = hasattr(helper, "ViewName")
            _set(view, LineWidth=0.13 if thin else 0.5, HiddenWidth=0.25, ArcCenterMarks=False, FaceTransparency=100)


def _set(obj: App.DocumentObject, **values: object) -> None:
    for name, value in values.items():
        if hasattr(obj.ViewObject, name):
            setattr(obj.ViewObject, name, value)
