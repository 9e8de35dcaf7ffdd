import json
import random

import pytest
from designs import EXAMPLES, changed, design, example, lobe

from CamWorkbench import CamError, DesignError, analyse, load_design, save_design

TEXT = json.dumps(design(), indent=1)


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_every_way_of_saving_reads_the_same(encoding, newline, tmp_path):
    (tmp_path / "d.json").write_bytes(TEXT.replace("\n", newline).encode(encoding))
    assert load_design(tmp_path / "d.json") == design()


def test_what_is_saved_is_read_back(tmp_path):
    save_design(design(width=1 / 3), tmp_path / "d.json")
    assert load_design(tmp_path / "d.json") == design(width=1 / 3)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        ("[]", "must be an object"),
        ("{}", '"format" is missing'),
        (TEXT.replace('"format": 1', '"format": 2'), "reads format 1"),
        (TEXT.replace('"width": 12', '"width": 12,'), r"line \d+"),
        (TEXT.replace('"width": 12', '"width": 12, "width": 13'), "'width' is given twice"),
        (TEXT.replace("12\n", "NaN\n"), "cam.width must be a finite number"),
        (TEXT.replace("12\n", "9" * 5000 + "\n"), "cam.width must be a finite number"),
        (TEXT.replace("12\n", '"12"\n'), "cam.width must be a number"),
        (TEXT.replace("12\n", "true\n"), "cam.width must be a number"),
        (TEXT.replace("cycloidal", "cycloid"), "segment 1: law .* did you mean 'cycloidal'"),
        (TEXT.replace("follower", "folower"), "did you mean 'follower'"),
        (TEXT.replace('"roller_radius"', '"offset"'), "follower.roller_radius is missing"),
        (json.dumps(changed(design(), roller_radius=3)), "belongs in 'follower'"),
        (json.dumps(changed(design(), "follower", arm_length=3)), "arm_length does not apply"),
        (json.dumps(design(motion=lobe(ramps=0.3))), "ramps does not apply"),
        (json.dumps(design(motion=[{"law": "dwell", "span": 360, "lift": 2}])), "a dwell has no lift"),
        (json.dumps(design(tolerance=1e-6)), "at least 1e-05 mm"),
        (json.dumps(design(motion=lobe() * 251)), "the limit is 1000"),
        ("[" * 100_000, "nested deeper"),
        (" " * 9_000_000, "larger than the limit"),
        ("PK\x03\x04\0\0\0\0\0\0", "not a text file"),
    ],
    ids=lambda value: value[-25:].replace("\0", ""),
)
def test_bad_files_name_the_cause(text, cause, tmp_path):
    (tmp_path / "d.json").write_text(text)
    with pytest.raises(DesignError, match=cause):
        load_design(tmp_path / "d.json")


def test_mangled_files_are_read_or_refused(tmp_path):
    chance, outcomes = random.Random(1), set()
    junk = [None, True, "", "auto", [], {}, [[]], [[1, 2]], -1, 0, 1e-300, 1e300, 0.001, 99_999, 7, "dwell", "flat"]
    for _ in range(600):
        data = example(chance.choice(EXAMPLES))
        holder = chance.choice([data, *(v for v in data.values() if isinstance(v, dict)), *data.get("motion", [])])
        holder[chance.choice(list(holder))] = chance.choice(junk)
        raw = bytearray(json.dumps(data).encode())
        if chance.random() < 0.3:
            raw[chance.randrange(len(raw))] = chance.randrange(256)
        (tmp_path / "d.json").write_bytes(raw)
        try:
            json.dumps(analyse(load_design(tmp_path / "d.json")), allow_nan=False)
            outcomes.add("read")
        except CamError:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}
