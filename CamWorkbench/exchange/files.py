"""Reading text as people save it, and writing files whole or not at all."""

from __future__ import annotations

import codecs
import os
import shutil
import uuid
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from ..core.errors import CamError, DesignError
from ..core.language import tr
from ..core.progress import tick

PathLike = str | os.PathLike[str]
Writer = Callable[[Path], object]
Job = tuple[PathLike, Writer]
MAX_FILE_SIZE = 8 * 2**20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: PathLike) -> str:
    return decoded(read_bytes(path), path)


def read_bytes(path: PathLike, limit: int = MAX_FILE_SIZE) -> bytes:
    try:
        with open(path, "rb") as file:
            raw = file.read(limit + 1)
    except OSError as problem:
        raise DesignError(tr("Cannot read {path}: {strerror}.", path=path, strerror=problem.strerror)) from None
    if len(raw) > limit:
        raise DesignError(tr("{path} is larger than the limit of {limit} MiB.", path=path, limit=limit // 2**20))
    return raw


def decoded(raw: bytes, path: PathLike) -> str:
    """UTF-8, -16 or -32 with or without a mark, or a Windows code page, with any line ends."""
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), "")
    if not encoding and raw[:200].count(0) > len(raw[:200]) / 4:
        encoding = "utf-16-be" if raw[::2].count(0) > raw[1::2].count(0) else "utf-16-le"
    try:
        text = raw.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        # Keys and numbers are ASCII, which all the code pages share; the rest is only titles and comments.
        text = "\0" if encoding else raw.decode("cp1252", errors="replace")
    if "\0" in text:
        raise DesignError(tr("{path} is not a text file.", path=path))
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def text_writer(text: str, encoding: str = "utf-8") -> Writer:
    return lambda path: path.write_bytes(text.encode(encoding))


@contextmanager
def _draft_folder(beside: Path) -> Iterator[Path]:
    """An ordinary folder, so that a file made in it has the permissions of one made beside it.

    On Windows a `tempfile` folder is private to its maker, and is tried for ever where writing is denied. The name
    has no leading dot, which a Snap may not use in the home folder.
    """
    folder = beside.with_name(f"cam-design-{uuid.uuid4().hex[:8]}.tmp")
    folder.mkdir()
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def write_files(jobs: Iterable[Job]) -> list[PathLike]:
    """Let each writer fill a draft beside its target, and put them in place only once all have succeeded."""
    target, written = Path(), []
    try:
        with ExitStack() as cleanup:
            drafts: dict[Path, Path] = {}
            for path, write in jobs:
                target = Path(os.path.realpath(path))
                if target in drafts:
                    raise CamError(tr("{path} is named for two outputs.", path=path))
                if target.exists() and not target.is_file():
                    raise CamError(tr("Cannot write {path}: it is not an ordinary file.", path=path))
                drafts[target] = cleanup.enter_context(_draft_folder(target)) / target.name
                write(drafts[target])
                tick()
                if not drafts[target].is_file() or not drafts[target].stat().st_size:
                    raise CamError(tr("Cannot write {path}: FreeCAD produced no file.", path=path))
                written.append(path)
            for target, draft in drafts.items():
                if target.exists():
                    shutil.copymode(target, draft)
                draft.replace(target)
    except OSError as problem:
        raise CamError(
            tr("Cannot write {target}: {strerror}.", target=target, strerror=problem.strerror or problem)
        ) from None
    return written


def is_step(path: PathLike) -> bool:
    return Path(path).suffix.lower() in (".step", ".stp")
