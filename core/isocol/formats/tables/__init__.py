"""Tables of points: text and workbooks, read and written."""
