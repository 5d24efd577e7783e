"""The whole register through every format: `python -m tests.sweep LOG`.

It takes an hour or two. Each system's verdicts are added to LOG. A second run with the same LOG takes only the systems
that are missing from it, or that disagreed.
"""

import json
import sys
import tempfile
import traceback
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from tests.sweep import passes, register


def _one(system):
    name, definition, area = system
    with tempfile.TemporaryDirectory() as folder:
        try:
            return name, passes.sweep(definition, area, Path(folder))
        except Exception:
            return name, {"crash": traceback.format_exc(limit=-3)}


def _summary(results):
    counts = Counter()
    for verdicts in results.values():
        wrong = passes.disagreements(verdicts)
        counts.update(
            (step, "disagrees" if step in wrong else text.partition(":")[0]) for step, text in verdicts.items()
        )
    unusable = sum(not verdicts for verdicts in results.values())
    print(f"\n{len(results)} systems; PROJ itself cannot compute in {unusable}.\n")
    columns = (*passes.VERDICTS, "disagrees")
    print("| pass |", " | ".join(columns), "|")
    for step in (*passes.PASSES, "crash"):
        print(f"| {step} |", " | ".join(str(counts[step, verdict]) for verdict in columns), "|")


def main(log):
    results = dict(map(json.loads, log.read_text().splitlines())) if log.exists() else {}
    settled = {name for name, verdicts in results.items() if not passes.disagreements(verdicts)}
    waiting = [system for system in register.systems() if system[0] not in settled]
    with ProcessPoolExecutor() as pool, log.open("a") as record:
        for name, verdicts in pool.map(_one, waiting, chunksize=32):
            results[name] = verdicts
            print(json.dumps([name, verdicts]), file=record, flush=True)
            for step, text in passes.disagreements(verdicts).items():
                print(name, step, text, sep="\t", flush=True)
    _summary(results)
    return int(any(map(passes.disagreements, results.values())))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
