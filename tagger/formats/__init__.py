"""Reading and writing tables, MARC and citation formats."""
