"""The `tagger` command."""
