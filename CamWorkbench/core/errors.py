"""The errors whose text is meant for the designer."""


class CamError(Exception):
    """Something that Cam Design was asked cannot be done; the message names the cause."""


class DesignError(CamError, ValueError):
    """The input describes no cam."""


class GeometryError(CamError):
    """The design was understood, but no sound solid could be made of it."""
