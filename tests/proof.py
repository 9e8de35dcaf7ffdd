"""A long run of seeded designs, outside CI.

scripts/python tests/proof.py LOG FIRST LAST    adds a line to LOG for each of these seeds that it lacks
scripts/python tests/proof.py LOG               prints the tally, and each fault

Designs run in child processes, so that one which crashes or hangs the CAD kernel is a fault like any other.
"""

import faulthandler
import json
import os
import subprocess
import sys
import time
import traceback
from collections import Counter
from pathlib import Path

BATCH, HUNG = 250, 300  # designs to a process; seconds for one
IN_ERROR = 25  # of so many designs in error, one has its fixes tried: their searches are slow


def try_fixes(data):
    from measuring import synthesis_of
    from random_outcomes import check_fix

    failing = [check for check in synthesis_of(data).checks if check.status != "ok"]
    return Counter("cleared" if check_fix(data, check) else "none offered" for check in failing)


def verdict(seed):
    from judging_refusals import judged
    from random_options import draw_any
    from random_outcomes import outcome

    data = draw_any(seed)
    line = {"type": data["cam"]["type"]}
    try:
        line["outcome"] = outcome(data)
        if line["outcome"] == "refused":
            line["refusal"] = judged(data)
        elif line["outcome"] == "solid" or not seed % IN_ERROR:
            line["fixes"] = try_fixes(data)
    except Exception as problem:
        place = traceback.extract_tb(problem.__traceback__)[-1]
        line |= {"outcome": "fault", "fault": f"{problem!r:.200} in {place.name}"}
    return line


def note(log, seed, line):
    with log.open("a") as file:
        file.write(json.dumps({"seed": seed} | line) + "\n")


def lines_of(log):
    """The last of each seed."""
    return {line["seed"]: line for line in map(json.loads, log.read_text().splitlines())} if log.exists() else {}


def run_batch(log, seeds):
    import FreeCAD

    for seed in seeds:
        faulthandler.dump_traceback_later(HUNG, exit=True)
        start, line = time.process_time(), verdict(seed)
        note(log, seed, line | {"version": FreeCAD.Version()[0], "seconds": round(time.process_time() - start, 2)})


def run(log, first, last):
    while seeds := sorted(set(range(first, last + 1)) - lines_of(log).keys())[:BATCH]:
        command = [sys.executable, __file__, str(log), "batch", *map(str, seeds)]
        if subprocess.run(command, env=os.environ | {"OPENBLAS_NUM_THREADS": "1"}).returncode:
            note(log, min(set(seeds) - lines_of(log).keys()), {"outcome": "fault", "fault": "a crash, or no end"})


def show(log):
    lines = lines_of(log).values()
    for line in lines:
        if "fault" in line:
            print(line["seed"], line.get("type", ""), line["fault"])
    for key in ("version", "type", "outcome", "refusal"):
        print(key, dict(Counter(line[key] for line in lines if key in line).most_common()))
    print("fixes", dict(sum((Counter(line.get("fixes", {})) for line in lines), Counter())))
    print(len(lines), "designs in", round(sum(line.get("seconds", 0) for line in lines)), "s")


if __name__ == "__main__":
    path, *rest = sys.argv[1:]
    if rest[:1] == ["batch"]:
        run_batch(Path(path), map(int, rest[1:]))
    else:
        run(Path(path), *map(int, rest)) if rest else show(Path(path))
