"""Writing headings as tables, records and citations."""
