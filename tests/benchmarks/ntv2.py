from tests.benchmarks.timing import ISOCOL, process


def run(folder):
    for territory, family in (("Kyrgyzstan", "chebyshev"), ("Italy", "rational")):
        project, grid = folder / f"{territory}.isocol", folder / f"{territory}.gsb"
        process(*ISOCOL, "design", "--territory", territory, "--projection", family, "-o", project)
        seconds, memory = process(*ISOCOL, "export", project, "--format", "ntv2", "-o", grid)
        size = grid.stat().st_size / 1e6
        yield (
            f"`isocol export --format ntv2`, {territory}, {family}: a grid of {size:.0f} MB",
            f"{seconds:.1f} s, {memory:.0f} MB",
            "",
            "20 s, 500 MB",
            seconds <= 20 and memory <= 500,
        )
