"""One file a format, which says all about it. `isocol.formats.registry` lists them."""
