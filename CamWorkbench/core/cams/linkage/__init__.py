"""The fixed cam of a cam-linkage."""

from ..cam import Kind
from .cam import LinkageCam
from .views import LinkageViews

KIND = Kind(LinkageCam, LinkageViews)
