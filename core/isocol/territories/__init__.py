"""Territories: their outlines, names, sampling, terrain and weights."""
