"""The parallel indexer."""

from ..cam import Kind
from .cam import ParallelIndexer
from .views import ParallelViews

KIND = Kind(ParallelIndexer, ParallelViews)
