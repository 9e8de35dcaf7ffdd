"""The language of texts that people read. Ids, keys and files for machines stay English.

A translation is `translations/CamDesign_CODE.ts`, in Qt Linguist's format. It is read as it is, so that the command
line needs no Qt.
"""

from __future__ import annotations

import string
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

TRANSLATIONS = Path(__file__).parents[1] / "translations"
_WITH_COMMA = ("bg", "de", "ru")


class Wording(NamedTuple):
    language: str = "en"
    decimal_comma: bool = False

    @property
    def tag(self) -> str:
        """As it is stored: the language's code, and a comma if that is the decimal sign."""
        return self.language + "," * self.decimal_comma

    @staticmethod
    def tagged(tag: str) -> Wording:
        return Wording(tag.rstrip(",") or "en", tag.endswith(","))


_chosen: ContextVar[Wording | None] = ContextVar("wording", default=None)
_of_window: Callable[[], Wording] = Wording


def follow_window(lookup: Callable[[], Wording]) -> None:
    """Where to ask, whenever no language is chosen."""
    global _of_window
    _of_window = lookup


def wording() -> Wording:
    return _chosen.get() or _of_window()


@cache
def languages() -> tuple[str, ...]:
    return ("en", *sorted(path.stem.partition("_")[2] for path in TRANSLATIONS.glob("CamDesign_*.ts")))


def usual_wording(language: str) -> Wording:
    return Wording(language, language in _WITH_COMMA)


@contextmanager
def worded_as(chosen: Wording) -> Iterator[None]:
    token = _chosen.set(chosen)
    try:
        yield
    finally:
        _chosen.reset(token)


@cache
def catalogue(language: str) -> dict[str, str]:
    from xml.etree import ElementTree

    if language not in languages()[1:]:
        return {}
    messages = ElementTree.parse(TRANSLATIONS / f"CamDesign_{language}.ts").iter("message")
    return {m.findtext("source", ""): text for m in messages if (text := m.findtext("translation"))}


class _WithComma(string.Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return text.translate({ord(","): "\u00a0", ord("."): ","}) if isinstance(value, int | float) else text


def tr(text: str, /, **values: Any) -> str:
    """In the present language, with the values put in as by `str.format`."""
    language, comma = wording()
    if language != "en":
        text = catalogue(language).get(text, text)
    if not values:
        return text
    return _WithComma().vformat(text, (), values) if comma else text.format_map(values)


def translatable(text: str) -> str:
    """Marks a text that is translated later, where it is shown."""
    return text


def decimal(number: str) -> str:
    """With the present decimal sign."""
    return number.replace(".", ",") if wording().decimal_comma else number


def listed(figures: Iterable[str]) -> str:
    """Parted by what cannot be taken for a decimal sign."""
    return ("; " if wording().decimal_comma else ", ").join(figures)


def joined(items: Iterable[str]) -> str:
    """With an "and" before the last."""
    *first, last = list(items) or [""]
    return tr("{first} and {last}", first=", ".join(first), last=last) if first else last


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def lowered(text: str) -> str:
    """A title within a sentence. German keeps its capitals, and so does an abbreviation."""
    return text if wording().language == "de" or text[1:2].isupper() else text[:1].lower() + text[1:]


def sentence(text: str) -> str:
    return tr("{sentence}.", sentence=text)
