"""The stages joined up: from strings to headings, many at a time."""
