"""Where the icons and examples are: inside the package in a wheel, beside it in a checkout."""

from __future__ import annotations

from pathlib import Path

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE if (_PACKAGE / "icons").is_dir() else _PACKAGE.parent
EXAMPLES = _ROOT / "examples"


def icon(name: str) -> str:
    return str(_ROOT / "icons" / f"{name}.svg")


def example(name: str) -> Path:
    return EXAMPLES / f"{name}.json"


def example_files() -> list[Path]:
    return [*sorted(EXAMPLES.glob("*.json")), *sorted(EXAMPLES.glob("*/*.json"))]


def example_title(path: Path) -> str:
    return path.stem.replace("-", " ").capitalize()
