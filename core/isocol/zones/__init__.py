"""A zone and a system of zones: their distortion, its isolines, and its limit."""
