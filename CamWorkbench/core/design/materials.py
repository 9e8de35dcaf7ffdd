"""Material pairs for the contact stress. The allowable pressures are cautious starting values, not ratings."""

from __future__ import annotations

from typing import NamedTuple

from ..language import translatable


class MaterialPair(NamedTuple):
    """Moduli and allowable Hertz pressure in MPa. The follower is hardened steel throughout."""

    cam_modulus: float
    cam_poisson: float
    allowable_stress: float
    material: str  # of the cam, for its drawing
    hardness: str = ""
    follower_modulus: float = 210_000.0
    follower_poisson: float = 0.3


MATERIAL_PAIRS = {
    "hardened-steel": MaterialPair(
        210_000.0, 0.3, 1200.0, translatable("16MnCr5, case-hardened"), translatable("58–62 HRC on the profile")
    ),
    "tempered-steel": MaterialPair(210_000.0, 0.3, 600.0, translatable("42CrMo4, tempered"), "28–34 HRC"),
    "nodular-iron": MaterialPair(170_000.0, 0.28, 500.0, "EN-GJS-600-3"),
    "grey-iron": MaterialPair(110_000.0, 0.26, 350.0, "EN-GJL-250"),
    "bronze": MaterialPair(100_000.0, 0.34, 250.0, "CuSn12"),
    "acetal": MaterialPair(2_800.0, 0.35, 40.0, "POM-C"),
}
