"""Small widgets that know nothing of geodesy."""
