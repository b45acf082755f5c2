"""A library's own files, read as headings with what is known of their persons."""
