import numpy as np
import pandas as pd
import pytest

import tagger.pandas
from tagger import OptionError, UnknownCountryError
from tagger.result import COLUMNS

NAMES = ["Jorge de Sena", "Zaharah binti Nawawi"]
USAGES = ["PT", "MY-malay"]


def test_rows_are_those_of_batch_under_the_same_index():
    names = pd.Series(NAMES, index=pd.Index(["b", "a"], name="id"))
    frame = names.names.headings(country="PT", style="rda")
    assert tuple(frame.columns) == COLUMNS
    pd.testing.assert_index_equal(frame.index, names.index)
    assert list(frame.itertuples(index=False)) == [
        tagger.heading(n, "PT", style="rda").to_row() for n in NAMES
    ]


def test_a_country_series_is_aligned_by_index():
    countries = pd.Series(["FR", "MY-malay", "PT"], index=[7, 1, 0])
    assert pd.Series(NAMES).names.headings(countries)["usage"].tolist() == USAGES


@pytest.mark.parametrize("index", [[5, 5], pd.MultiIndex.from_tuples([("a", 1), ("a", 1)])])
def test_an_index_may_repeat(index):
    table = pd.DataFrame({"name": NAMES, "country": USAGES}, index=index)
    frame = table["name"].names.headings(table["country"])
    assert frame["usage"].tolist() == USAGES
    assert frame.index.equals(table.index)


@pytest.mark.parametrize("index", [[0, 0], ["x", "y"]])
def test_an_index_that_cannot_be_aligned_is_refused(index):
    with pytest.raises(OptionError, match="by position"):
        pd.Series(NAMES).names.headings(pd.Series(USAGES, index=index))


@pytest.mark.parametrize("kind", [list, np.array, pd.Categorical, iter])
def test_other_sequences_match_by_position(kind):
    assert pd.Series(NAMES, index=[1, 0]).names.headings(kind(USAGES))["usage"].tolist() == USAGES


@pytest.mark.parametrize("dtype", [object, "string", "category"])
@pytest.mark.parametrize("missing", [None, np.nan, pd.NA])
def test_missing_names_stay_missing_and_missing_countries_are_guessed(dtype, missing):
    names, countries = pd.Series([missing, NAMES[0]], dtype=dtype), pd.Series(["PT", missing], dtype=dtype)
    frame = names.names.headings(countries)
    assert frame.iloc[0].isna().all()
    assert tuple(frame.iloc[1]) == tagger.heading(NAMES[0]).to_row()


@pytest.mark.parametrize("names", [[], [None], [""], NAMES])
def test_the_types_do_not_depend_on_the_rows(names):
    types = pd.Series(names, dtype=object).names.headings().dtypes
    assert types.pop("confidence") == "float64"
    assert (types == "string").all()


def test_bad_cells_get_an_error():
    frame = pd.Series(["", 12, *NAMES]).names.headings(["PT", "PT", "Atlantis", "MY"])
    assert (frame["error"] != "").tolist() == frame["confidence"].isna().tolist() == [True, True, True, False]


def test_bad_options_raise_even_without_rows():
    with pytest.raises(UnknownCountryError):
        pd.Series([]).names.headings("Atlantis")
    with pytest.raises(OptionError, match="1 values for 2 names"):
        pd.Series(NAMES).names.headings(["PT"])


def test_a_long_series_is_done_in_parts(monkeypatch):
    monkeypatch.setattr(tagger.pandas, "_ROWS_AT_ONCE", 3)
    assert pd.Series(NAMES * 4).names.headings(USAGES * 4)["usage"].tolist() == USAGES * 4
