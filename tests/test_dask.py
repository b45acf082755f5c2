import importlib
import shutil
import sys

import dask.dataframe as dd
import pandas as pd
import pytest
from dask.dataframe.utils import assert_eq
from distributed import Client, LocalCluster

import tagger.dask
from tagger import OptionError, UnknownCountryError, locations
from tagger.result import COLUMNS

TABLE = pd.DataFrame(
    {
        "name": ["Jorge de Sena", "Zaharah binti Nawawi", None, "1234"] * 6,
        "Country": [None, "MY", "PT", ""] * 6,
        "heading": range(24),
    }
)


@pytest.fixture
def frame():
    return dd.from_pandas(TABLE, npartitions=8)


@pytest.fixture(scope="module")
def client():
    local = {"host": "127.0.0.1", "dashboard_address": None}
    # Without a dashboard the scheduler still serves its health routes, by default on a fixed port.
    scheduler = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with (
        LocalCluster(n_workers=2, threads_per_worker=2, scheduler_kwargs=scheduler, **local) as cluster,
        Client(cluster, set_as_default=False) as client,
    ):
        yield client


def test_it_gives_the_inputs_columns_then_ours(frame):
    found = tagger.dask.headings(frame, country="PT").compute(scheduler="sync")
    assert list(found.columns) == ["name", "Country", "input_heading", *COLUMNS]
    expected = TABLE["name"].names.headings(["PT", "MY", "PT", "PT"] * 6)
    pd.testing.assert_frame_equal(found[list(COLUMNS)], expected)


def test_meta_and_divisions_hold_with_empty_partitions(frame):
    found = tagger.dask.headings(frame[frame["heading"] > 20])
    assert found.divisions == frame.divisions
    assert_eq(found, found.compute(scheduler="sync"), scheduler="sync")


def test_columns_and_rows_can_be_picked_from_the_result(frame):
    found = tagger.dask.headings(frame, country="PT")
    picked = found[found["usage"] == "PT"]["heading"].compute(scheduler="sync")
    assert picked.tolist() == ["SENA, Jorge de"] * 6


def test_a_series_with_a_repeating_index():
    names = dd.from_pandas(pd.Series(["Jorge de Sena"] * 2, index=[1, 1]), npartitions=1)
    found = tagger.dask.headings(names, country="PT").compute(scheduler="sync")
    assert found["heading"].tolist() == ["SENA, Jorge de"] * 2


def test_bad_options_are_refused_before_computing(frame):
    with pytest.raises(UnknownCountryError):
        tagger.dask.headings(frame, country="Atlantis")
    with pytest.raises(OptionError, match="no column 'author'"):
        tagger.dask.headings(frame, "author")
    with pytest.raises(OptionError, match="add a column"):
        tagger.dask.headings(frame, country=frame["Country"])
    with pytest.raises(OptionError, match="Dask DataFrame"):
        tagger.dask.headings(TABLE)


def test_the_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "dask.dataframe", None)
    monkeypatch.delitem(sys.modules, "tagger.dask")
    with pytest.raises(ImportError, match=r"\.\[dask\]"):
        importlib.import_module("tagger.dask")


def test_parquet_in_and_out_on_a_cluster(client, frame, tmp_path):
    frame.to_parquet(tmp_path / "in", compute_kwargs={"scheduler": "sync"})
    found = tagger.dask.headings(dd.read_parquet(tmp_path / "in"), country="PT")
    found.to_parquet(tmp_path / "out", compute_kwargs={"scheduler": client})
    written = pd.read_parquet(tmp_path / "out").sort_index()
    expected = tagger.dask.headings(frame, country="PT").compute(scheduler="sync")
    pd.testing.assert_frame_equal(written[list(COLUMNS)], expected[list(COLUMNS)], check_names=False)


def test_each_worker_loads_the_model_once(client, frame, tmp_path):
    def count_loads():
        import tagger.api

        load, tagger.api.loads = tagger.api.load_model, []
        tagger.api.load_model = lambda folder: tagger.api.loads.append(folder) or load(folder)

    model = shutil.copytree(locations.MODEL, tmp_path / "model")
    client.run(count_loads)
    for country in ("PT", "BR"):
        found = client.compute(tagger.dask.headings(frame, country=country, model=model)).result()
        assert len(found) == len(TABLE)
    assert max(client.run(lambda: len(sys.modules["tagger.api"].loads)).values()) == 1
