"""What the workspaces have in common."""
