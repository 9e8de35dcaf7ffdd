"""The sheets' templates, whose title block has the fields of ISO 7200."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from pathlib import Path, PureWindowsPath

import FreeCAD as App

from ..core.design.parameters import SHEETS
from ..core.language import tr, wording

FOLDER = Path(__file__).with_name("templates")
_OURS, _FOREIGN = 27.0, 65.0  # mm: the height of our title block, and what is kept free for a user's own


def template_path(sheet: str, language: str = "") -> Path:
    """By default, in the present language."""
    language, stem = language or wording().language, f"cam-design-{sheet.lower()}"
    return FOLDER / (f"{stem}.svg" if language == "en" else f"{language}/{stem}-{language}.svg")


def template_file(sheet: str) -> Path:
    """The English one stands in for any that a translation lacks."""
    return own if (own := template_path(sheet)).is_file() else template_path(sheet, "en")


def _is_ours(page: App.DocumentObject | None) -> bool:
    """Its template's path may be that of another machine."""
    return not (page and page.Template) or PureWindowsPath(page.Template.Template).name.startswith("cam-design-")


def room_on(source: App.DocumentObject, sheet: str) -> tuple[complex, float]:
    """The size of the sheets and the height of their title block. A user's own template overrules the design."""
    if _is_ours(source.Page):
        return complex(*SHEETS[sheet]), _OURS
    template = source.Page.Template
    if "Touched" in template.State:  # FreeCAD 0.20 reads a new file only then
        template.recompute()
    return complex(template.Width.Value, template.Height.Value), _FOREIGN


def short_title(title: str) -> str:
    """As much as its field takes."""
    from ..core.views.graphics import text_width

    title = title[:100]
    while text_width(title, 4) > 62:
        title = title[:-2] + "…"
    return title


def _load(template: App.DocumentObject, path: str) -> None:
    """What the user has typed stays."""
    if PureWindowsPath(template.Template).name != Path(path).name:
        typed = dict(template.EditableTexts)
        template.Template = path
        template.recompute()
        template.EditableTexts = {name: typed.get(name, text) for name, text in template.EditableTexts.items()}


def sync_templates(source: App.DocumentObject, pages: Sequence[App.DocumentObject], sheet: str) -> None:
    """Fill the fields that the user has left alone. Later sheets repeat the first's."""
    document, first, title = source.Document, pages[0].Template, short_title(source.Cam.Label)
    if not first:
        return
    if _is_ours(pages[0]):
        _load(first, str(template_file(sheet)))
    filled, texts = dict(source.Filled), dict(first.EditableTexts)
    wanted = {"Title": title, "LegalOwner": document.Company, "Creator": document.CreatedBy}
    wanted |= {
        "DocumentType": tr("Part drawing"),
        "DocumentStatus": tr("In preparation"),
        "Language": wording().language[:2],
    }
    wanted["DateOfIssue"] = filled.get("DateOfIssue") or datetime.date.today().isoformat()
    texts |= {name: text or "-" for name, text in wanted.items() if texts.get(name) in ("-", filled.get(name, ""))}
    if filled != (now := {name: text or "-" for name, text in wanted.items()}):
        source.Filled = now
    for number, page in enumerate(pages, 1):
        if number > 1:
            _load(page.Template, first.Template if Path(first.Template).is_file() else first.PageResult)
        own = texts | ({"SheetNumber": f"{number}/{len(pages)}"} if "SheetNumber" in texts else {})
        if page.Template.EditableTexts != own:
            page.Template.EditableTexts = own
        if "Touched" in page.Template.State:
            page.Template.recompute()
            page.Template.purgeTouched()
