"""The main window, with its menus, files and help."""
