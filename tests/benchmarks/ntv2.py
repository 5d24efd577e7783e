from tests.benchmarks.timing import ISOCOL, process


def run(folder):
    for territory, family in (("Kyrgyzstan", "chebyshev"), ("Italy", "rational")):
        project, grid = folder / f"{territory}.isocol", folder / f"{territory}.gsb"
        process(*ISOCOL, "design", "--territory", territory, "--projection", family, "-o", project)
        seconds, memory = process(*ISOCOL, "export", project, "--format", "ntv2", "-o", grid)
        yield (
            f"`isocol export --format ntv2`, {territory}, {family}",
            f"{seconds:.1f} s, {memory:.0f} MB",
            "",
            "20 s, 500 MB",
            seconds <= 20 and memory <= 500,
        )
