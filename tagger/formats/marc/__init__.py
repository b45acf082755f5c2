"""MARC 21 and UNIMARC: the persons in records, and headings as fields."""
