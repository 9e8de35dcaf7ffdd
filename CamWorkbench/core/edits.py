"""Changes to the content of a design file. Each returns a copy."""

from __future__ import annotations

import copy
from collections.abc import Mapping
from typing import Any

from .design import DesignData
from .parameter import plain
from .parameters import BY_NAME


def with_values(data: DesignData, values: Mapping[str, Any]) -> DesignData:
    """With these parameters, given by name, set in their sections."""
    changed = copy.deepcopy(dict(data))
    for name, value in values.items():
        parameter = BY_NAME[name]
        changed.setdefault(parameter.section, {})[parameter.key] = plain(value)
    return changed
