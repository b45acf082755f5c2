"""A baseline in the place of `tagger batch`, so that one scorer can measure both.

python benchmarks/baseline.py nameparser batch names.csv -o headings.csv --style rda

The input is CSV with the column `name`, and perhaps `country`. Its columns come first in the output.
"""

import argparse
import csv
from dataclasses import replace

from tagger.evaluation.baselines import last_word_first, nameparser_headings, people_in
from tagger.result import COLUMNS, Heading

BASELINES = {"nameparser": nameparser_headings, "last-word": last_word_first}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("baseline", choices=BASELINES)
    parser.add_argument("command", choices=["batch"])
    parser.add_argument("source")
    parser.add_argument("-o", "--output", required=True)
    parser.add_argument("--style", default="rda", choices=["rda", "ifla"])
    parser.add_argument("--split", action="store_true", help="write a row for each name in a statement")
    options = parser.parse_args()
    with open(options.source, encoding="utf-8-sig", newline="") as file:
        reader = csv.DictReader(file, restval="")
        rows, titles = list(reader), reader.fieldnames or []
    if "name" not in titles:
        parser.error(f"{options.source} has no column `name`")
    baseline = BASELINES[options.baseline]
    names, countries = [row["name"] for row in rows], [row.get("country", "") for row in rows]
    if options.split:
        people = people_in(names, countries, options.style, baseline)
    else:
        people = [[found] for found in baseline(names, countries, options.style)]
    with open(options.output, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow((*titles, *COLUMNS))
        for row, headings in zip(rows, people, strict=True):
            for found in headings or [Heading(row["name"], error="no name was found")]:
                writer.writerow((*map(row.get, titles), *with_capitals(found, options.style).to_row()))


def with_capitals(found: Heading, style: str) -> Heading:
    if style != "ifla":
        return found
    return replace(found, heading=found.heading.replace(found.entry, found.entry.upper(), 1))


if __name__ == "__main__":
    main()
