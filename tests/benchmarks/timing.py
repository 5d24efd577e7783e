import os
import subprocess
import sys
import time

ISOCOL = [sys.executable, "-m", "isocol"]
# A child's peak memory starts from its parent's, so the command is started by a small process of its own.
_WATCHER = """
import os, subprocess, sys, time
start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3), status)
"""


def best_of(count, *works):
    """The least time of each, taking turns so that a busy spell falls on all alike."""
    times = [[] for _ in works]
    for _ in range(count):
        for work, found in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            found.append(time.perf_counter() - start)
    return [min(found) for found in times]


def process(*command, count=1):
    """The least time in seconds, and the peak memory in MB, of a whole command. Unix only."""
    runs = [
        subprocess.check_output([sys.executable, "-c", _WATCHER, *map(os.fspath, command)]).split()
        for _ in range(count)
    ]
    if any(int(run[2]) for run in runs):
        raise RuntimeError(f"failed: {command}")
    return min(float(run[0]) for run in runs), max(float(run[1]) for run in runs)
