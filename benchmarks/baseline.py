"""A baseline in the place of `tagger batch`, so that one scorer can measure both.

python benchmarks/baseline.py nameparser batch names.csv -o headings.csv --style rda
"""

import argparse
import csv

from tagger.evaluation.baselines import last_word_first, nameparser_headings
from tagger.result import COLUMNS

BASELINES = {"nameparser": nameparser_headings, "last-word": last_word_first}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("baseline", choices=BASELINES)
    parser.add_argument("command", choices=["batch"])
    parser.add_argument("source")
    parser.add_argument("-o", "--output", required=True)
    parser.add_argument("--style", default="rda", help="ifla only puts the entry element in capitals")
    options = parser.parse_args()
    with open(options.source, encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    found = BASELINES[options.baseline](
        [row["name"] for row in rows], [row.get("country", "") for row in rows]
    )
    with open(options.output, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(COLUMNS)
        for one in found:
            heading = (
                one.heading.replace(one.entry, one.entry.upper(), 1)
                if options.style == "ifla"
                else one.heading
            )
            writer.writerow((heading, *one.to_row()[1:]))


if __name__ == "__main__":
    main()
