"""Choosing systems, datums and territories, and answering the core's questions about a file."""
