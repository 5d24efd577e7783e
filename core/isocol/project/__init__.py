"""The document: one coordinate system, the survey, and the view."""
