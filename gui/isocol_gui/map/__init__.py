"""The map. One set of painters draws it on the screen, on paper and in files."""
