from pathlib import Path

import pytest

from tagger.batch.run import BatchOptions, plan_targets
from tagger.errors import OptionError


@pytest.mark.parametrize(("output", "review"), [("a.xlsx", "a.review.xlsx"), ("a.mrc", "a.review.csv")])
def test_the_review_file_is_a_table_beside_the_output(output, review):
    assert plan_targets(BatchOptions("in.csv", Path(output), review_below=0.9))[1].path == Path(review)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"output": Path("x/../in.review.csv")}, "is an input"),
        ({"output": Path("in.csv"), "review_below": 0.9}, "is an input"),
        ({"output": Path("a.mrc"), "protected": (Path("a.mrc"),)}, "is an input"),
        ({"review_below": 0.9}, "--review-file"),
        ({"review_below": 90}, "0 to 1"),
        ({"review_file": Path("a.csv")}, "--review-below"),
        ({"review_below": 0.9, "review_file": Path("a.mrc")}, "table"),
        ({"review_below": 0.9, "review_file": Path("a.csv"), "output": Path("a.csv")}, "also the output"),
        ({"jobs": 0}, "--jobs"),
    ],
)
def test_bad_options_are_refused_before_any_work(options, message):
    with pytest.raises(OptionError, match=message):
        plan_targets(BatchOptions("in.review.csv", **options))
