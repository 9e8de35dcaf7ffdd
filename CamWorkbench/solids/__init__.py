"""Fitted curves and surfaces as FreeCAD shapes."""
