"""Datums, coordinate systems, and conversion between them."""
