"""Learning a model from corpora and catalogue headings."""
