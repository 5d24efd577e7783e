"""Converting a file of points from one system to another."""
