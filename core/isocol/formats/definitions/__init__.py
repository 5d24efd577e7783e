"""Definitions of systems for and from other programs: WKT, PROJ and MapInfo."""
