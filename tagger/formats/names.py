"""The names of the formats, as options spell them. The command line imports this for its help."""

INPUT_FORMATS = ("text", "csv", "tsv", "xlsx", "jsonl", "marc", "marcxml", "marc-json", "mrk")
TABLE_FORMATS = ("csv", "tsv", "xlsx", "jsonl")
OUTPUT_FORMATS = (*TABLE_FORMATS, "marc", "marcxml", "mrk", "unimarc", "unimarcxml", "csl-json", "bibtex")


MARC_FORMATS = ("marc", "marcxml", "marc-json", "mrk")
