"""The errors whose text is meant for the designer."""

from collections.abc import Iterable

from .language import tr


class CamError(Exception):
    """Something that Cam Design was asked cannot be done; the message names the cause."""


class DesignError(CamError, ValueError):
    """The input describes no cam."""


class GeometryError(CamError):
    """The design was understood, but no sound solid could be made of it."""


class Ambiguous(DesignError):
    """A file can be read in more than one way. `option` would settle it, by one of the `choices` or by a number."""

    def __init__(self, option: str, question: str, choices: Iterable[str] = ()) -> None:
        self.option, self.question, self.choices = option, question, tuple(choices)
        answers = "|".join(self.choices) or ("X" if "scale" in option else "N")
        super().__init__(
            f"{question} " + tr("Say which with {option}.", option=f"--{option.replace('_', '-')} {answers}")
        )
