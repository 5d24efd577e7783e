"""Zones, their territories, their distortion, and the search for the best one."""
