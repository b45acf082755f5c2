"""Reading the persons in MARC 21 and UNIMARC records."""
