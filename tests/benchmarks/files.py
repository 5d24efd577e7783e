import shutil

import numpy as np

from tests.benchmarks.timing import ISOCOL, process


def run(folder):
    points = np.random.default_rng(1).uniform((45, 36), (65, 42), (10**6, 2)).tolist()
    rows = "".join(f"P{n},{lat:.9f},{lon:.9f}\n" for n, (lat, lon) in enumerate(points))
    (folder / "points.txt").write_text("".join(f"{lat:.9f} {lon:.9f} 0 P{n}\n" for n, (lat, lon) in enumerate(points)))
    table = folder / "points.csv"
    command = [*ISOCOL, "convert", table, "--from", "sk42", "--to", "sk42-gk"]
    table.write_text("name,lat,lon\n" + rows)
    seconds, memory = process(*command, count=3)
    peer = (
        process("cs2cs", "-f", "%.4f", "EPSG:4284", "EPSG:28407", folder / "points.txt", count=3)[0]
        if shutil.which("cs2cs")
        else None
    )
    yield (
        "`isocol convert`, 10⁶ rows",
        f"{seconds:.2f} s, {memory:.0f} MB",
        f"cs2cs {peer:.2f} s" if peer else "",
        "1.5 × the peer",
        peer and seconds <= 1.5 * peer,
    )
    with table.open("a") as file:
        file.writelines([rows] * 9)
    seconds, memory = process(*command)
    yield "`isocol convert`, 10⁷ rows", f"{seconds:.1f} s, {memory:.0f} MB", "", "300 MB", memory < 300
