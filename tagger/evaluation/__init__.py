"""Measuring a model against headings that are known to be right."""
