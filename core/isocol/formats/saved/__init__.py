"""Isocol's own files: projects, and the user's library of systems."""
