"""Computing in a system: points, lines, traverses, areas and sheets."""
