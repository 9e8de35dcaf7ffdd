"""Better designs, and what helps to choose one."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ..core.design.checked import DesignData, parse_design
from ..core.design.edits import with_values
from ..core.errors import DesignError
from ..core.language import tr
from ..exchange import outputs, presets
from ..exchange.files import PathLike, write_files
from ..requirements import require
from .sources import (
    synthesis_of,
)

if TYPE_CHECKING:
    pass


def optimise(
    design: DesignData,
    bounds: Mapping[str, Sequence[float]] | None = None,
    *,
    progress: Callable[[float], object] | None = None,
) -> DesignData:
    """A copy of the design with its best free geometry.

    `bounds` maps a key to its lowest and highest value. `progress` is called with the share that is done.
    """
    require()
    from ..core.advice import optimising

    return with_values(design, optimising.optimise(parse_design(design), bounds, progress))


def size_spring(design: DesignData, margin: float = 0.3) -> DesignData:
    """A copy of the design with a spring that exceeds every pull on the follower by the share `margin`."""
    if isinstance(margin, bool) or not isinstance(margin, int | float) or not 0 <= margin <= 10:
        raise DesignError(tr("margin must be a share from 0 to 10, such as 0.3, not {margin!r}.", margin=margin))
    require()
    from ..core.advice.springs import spring_for

    return with_values(design, spring_for(parse_design(design), margin))


def indexer_design(
    kind: str, *, stops: int, index_angle: float, centre_distance: float, law: str = "modified-sine"
) -> DesignData:
    """The design of a "parallel", "globoidal" or "barrel" indexer, with usual proportions."""
    require()
    from ..core.advice import catalogue

    return catalogue.indexer_design(kind, stops, index_angle, centre_distance, law)


def suggest_laws(design: DesignData, segment: int) -> list[str]:
    """The laws that join both neighbours of a segment, counted from 1, with no step in velocity or acceleration."""
    require()
    from ..core.advice.joints import fitting_laws, joints_of

    return fitting_laws(joints_of(parse_design(design), segment))


def find_law(
    design: DesignData,
    segment: int,
    *,
    minimise: str = "acceleration",
    conditions: Sequence[Mapping[str, Any]] = (),
    speed_range: float = 0.1,
    may_reverse: bool = False,
) -> tuple[DesignData, dict[str, Any]]:
    """A copy of the design with the best spline for a segment, and how that compares with the best standard law."""
    require()
    from ..core.advice import law_search

    return law_search.find_law(design, segment, minimise, conditions, speed_range, may_reverse)[:2]


def speed_sweep(source: Any, speeds: Sequence[float] | None = None, *, chart: PathLike | None = None) -> dict[str, Any]:
    """An elastic follower's error, vibration and least thrust by speed, and its law's harmonics. `chart` is a PNG."""
    cam = synthesis_of(source)
    from ..core.views import speeds as sweeping

    found = sweeping.speed_sweep(cam, speeds)
    write_files([(chart, outputs.chart(found.plot))] if chart else [])
    return found.data


def list_presets() -> dict[str, dict[str, Any]]:
    """The user's saved rollers and materials by name, each with its `kind` and values."""
    return presets.read_presets()


def save_preset(design: DesignData, kind: str, name: str) -> None:
    """Keep the design's "roller" or "material" under a name."""
    presets.save_preset(design, kind, name)


def with_preset(design: DesignData, name: str) -> DesignData:
    """A copy of the design with the values of a saved roller or material."""
    return presets.with_preset(design, name)
