"""Reading names from files, as a stream of rows."""
