"""Try a model on known headings."""
