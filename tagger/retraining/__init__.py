"""Teaching a model a library's own headings."""
