"""Every reader, on seeded damage to a sound file: a result, or one clear message.

Set DAMAGED_FILES to the number of files for each reader, for a longer run.
"""

import os
import random
import re
import resource
import signal
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from designs import ROOT, design, example
from exchange.test_lift_tables import FORMS

import CamWorkbench as cams

COUNT = int(os.environ.get("DAMAGED_FILES", 25))
PIECES = [*(bytes([letter]) for letter in b'\n\t ,;."-([{}e9\0\xff'), b"1e999", b"nan", b"0", b"99999", b"null", b""]


def damaged(sound, chance):
    data = bytearray(sound[: chance.choice([None] * 5 + [chance.randrange(1, len(sound))])])
    for _ in range(chance.randrange(1, 4)):
        at, kind = chance.randrange(len(data) + 1), chance.random()
        if kind < 0.4:
            data[at : at + 1] = chance.choice(PIECES)
        elif kind < 0.8 and (numbers := list(re.finditer(rb"-?\d+\.?\d*", data))):
            data[slice(*chance.choice(numbers).span())] = chance.choice([b"0", b"-1", b"1e-9", b"1e5", b"1e300", b"7"])
        else:
            data[at:at] = data[chance.randrange(len(data) + 1) :][:200]
    return bytes(data)


def write_workbook(path, _):
    book = openpyxl.Workbook()
    for angle in range(0, 360, 10):
        book.active.append([angle, 3 - 3 * np.cos(np.radians(angle)).item()])
    book.save(path)


def write_grid(path, _):
    rows = (f"{x},{1 - np.cos(np.radians(x)):.3f},{2 - 2 * np.cos(np.radians(x)):.3f}\n" for x in range(0, 360, 30))
    path.write_text("angle,0,48\n" + "".join(rows))


def as_table(path):
    return cams.with_lift_table(design(), cams.read_lift_table(path))


def as_outline(path):
    return cams.reverse(path, design())[0]


READERS = {
    "design.json": (
        lambda path, dice: path.write_bytes(dice.choice(sorted(ROOT.glob("examples/**/*.json"))).read_bytes()),
        cams.load_design,
    ),
    "table.csv": (lambda path, dice: path.write_text(dice.choice(list(FORMS.values()))[0], encoding="utf-8"), as_table),
    "table.xlsx": (write_workbook, as_table),
    "grid.csv": (write_grid, lambda path: cams.with_lift_grid(example("conoid"), *cams.read_lift_grid(path))),
    "points.txt": (lambda path, _: cams.export_points(design(), path, step=4), as_outline),
    "measured.txt": (
        lambda path, _: cams.export_points(design(), path, step=4),
        lambda path: cams.inspect_profile(design(), path) and design(),
    ),
    "outline.dxf": (
        lambda path, dice: cams.export_dxf(design(), path, splines=dice.random() < 0.5, cutting_only=True),
        as_outline,
    ),
}


@contextmanager
def capped(seconds=90, memory=2**30):
    """Against a reader that hangs or swells. The time is the processor's, so a busy machine does not count."""
    before, size = resource.getrlimit(resource.RLIMIT_AS), int(Path("/proc/self/statm").read_text().split()[0])
    signal.signal(signal.SIGPROF, lambda *_: pytest.fail("It does not end."))
    signal.setitimer(signal.ITIMER_PROF, seconds)
    resource.setrlimit(resource.RLIMIT_AS, (size * resource.getpagesize() + memory, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_AS, before)
        signal.setitimer(signal.ITIMER_PROF, 0)


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("name", READERS)
def test_a_damaged_file_is_read_or_refused(name, tmp_path):
    (write, read), path, refused = READERS[name], tmp_path / name, []
    for seed in range(COUNT):
        write(path, chance := random.Random(seed))
        sound = path.read_bytes()
        start = max(sound.find(b"ENTITIES"), 0)  # a DXF is mostly tables
        end = sound.find(b"ENDSEC", start) if start else len(sound)
        path.write_bytes(sound[:start] + damaged(sound[start:end], chance) + sound[end:])
        try:
            with capped():
                assert cams.analyse(read(path))["checks"], seed
        except cams.CamError as problem:
            refused.append(str(problem))
    assert refused
    assert [text for text in refused if "\n" in text or len(text) > 500] == []
