"""Designing a zone: its settings, its distortion, and the other projections beside it."""
