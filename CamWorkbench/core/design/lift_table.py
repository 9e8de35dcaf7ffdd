"""The rows of a lift table, with what its reader has to say of them."""

from __future__ import annotations


class LiftTable(list[tuple[float, float]]):
    """Ascending rows of cam degrees and mm.

    `notes` tell how it was read. If that rests on a guess, `assumed` names the doubt, and the option `settled_by`
    ends it.
    """

    def __init__(self) -> None:
        super().__init__()
        self.notes: list[str] = []
        self.assumed, self.settled_by = "", "angle"
        self.unit = ""  # "mm" or "deg", if a title says that the lifts are lengths or angles
        self.is_radius = False  # whether the lifts count from the cam's axis
