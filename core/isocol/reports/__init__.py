"""Worked solutions and zone passports, as data, and as HTML."""
