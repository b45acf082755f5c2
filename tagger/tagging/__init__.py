"""The model: likely usages, and a label for each word."""
