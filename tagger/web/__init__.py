"""Local servers: a page for reviewing headings, and a reconciliation service for OpenRefine."""
