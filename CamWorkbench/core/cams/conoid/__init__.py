"""The two-input conoid."""

from ..cam import Kind
from .cam import Conoid
from .views import ConoidViews

KIND = Kind(Conoid, ConoidViews)
