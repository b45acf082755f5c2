"""Turn a personal name into a library catalogue heading."""
