"""The zone panel, and the tabs under the map."""
