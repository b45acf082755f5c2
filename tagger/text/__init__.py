"""From a string to the words of a name."""
