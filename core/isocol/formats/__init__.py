"""Files: tables, boundaries, terrain, projects, and definitions for other programs."""
