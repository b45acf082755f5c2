"""Reading and checking the rule files."""
