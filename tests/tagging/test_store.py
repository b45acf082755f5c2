"""`version_1/` was written by the first release. Never make it again: every later release must open it."""

import json
import os
import shutil
from pathlib import Path

import pytest

import tagger
from tagger import ModelError, Tagger
from tagger.tagging import store
from tagger.tagging.store import load_model, save_model

VERSION_1 = Path(__file__).with_name("version_1")
LATER_RULES = """
usages:
  - id: PT-island
    name: An island usage
    follows: PT
    source: Local practice
    words:
      title:
        island_titles: [Ilhéu]
    rules:
      - id: forename-first
        says: A name is entered under its forename.
        when: given prefix? family
        heading: "<given> prefix family"
"""


@pytest.fixture
def folder(tmp_path):
    return Path(shutil.copytree(VERSION_1, tmp_path / "model"))


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def change_manifest(folder, **changes):
    path = folder / "manifest.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | changes))


@pytest.mark.parametrize(
    ("name", "country", "heading"),
    [
        ("Jorge de Sena", "PT", "SENA, Jorge de"),
        ("Francisco Rodríguez Marín", "ES", "RODRÍGUEZ MARÍN, Francisco"),
        ("Kovács János", "HU", "KOVÁCS János"),
        ("Ann Orme Lisle", "GB", "ORME LISLE, Ann"),
        ("Ann Mary Lisle", "GB", "LISLE, Ann Mary"),
    ],
)
def test_a_version_1_model_gives_the_headings_that_it_learned(name, country, heading):
    assert Tagger(VERSION_1).heading(name, country).heading == heading


def test_a_version_1_model_can_be_trained_further():
    report = tagger.train([("Bob Orme", "Orme, Bob", "GB")], model=VERSION_1)
    assert Tagger(report.model).heading("Bob Orme", "GB").entry == "Orme"


def test_a_model_works_with_a_usage_and_a_rule_added_later(tmp_path):
    (tmp_path / "PT.yaml").write_text(LATER_RULES, encoding="utf-8")
    later = Tagger(VERSION_1, rules=tmp_path)
    assert later.heading("Jorge de Sena", "PT-island").heading == "JORGE de Sena"
    assert later.heading("Kovács János", "HU").heading == "KOVÁCS János"


def test_a_newer_model_asks_for_an_upgrade(folder):
    change_manifest(folder, format_version=store.FORMAT_VERSION + 1)
    with pytest.raises(ModelError, match="upgrade tagger"):
        load_model(folder)


@pytest.mark.parametrize("name", sorted(path.name for path in VERSION_1.iterdir()))
def test_any_file_cut_short_is_damage(folder, name):
    (folder / name).write_bytes((folder / name).read_bytes()[:-3])
    with pytest.raises(ModelError, match="damaged"):
        load_model(folder)


@pytest.mark.parametrize(
    "change", [{"unit": "NaN"}, {"labels": []}, {"usages": ["PT"]}, {"arrays": None}, {"about": []}]
)
def test_a_manifest_that_does_not_fit_is_damage(folder, change):
    change_manifest(folder, **change)
    with pytest.raises(ModelError, match="damaged"):
        load_model(folder)


@pytest.mark.parametrize("limit", ["MOST_BYTES", "MOST_MANIFEST_BYTES"])
def test_an_oversized_model_is_refused(monkeypatch, limit):
    monkeypatch.setattr(store, limit, 100)
    with pytest.raises(ModelError, match="larger than the limit"):
        load_model(VERSION_1)


def test_a_write_that_fails_leaves_the_earlier_model_and_no_litter(folder, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    before, model = contents(folder), load_model(folder)
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(ModelError, match="No space left"):
        save_model(model, folder, {"skipped.csv": b"new"})
    assert contents(folder) == before
    assert list(folder.parent.iterdir()) == [folder]


def test_an_interrupted_exchange_puts_the_earlier_model_back(folder, monkeypatch):
    before, rename = contents(folder), Path.rename

    def interrupted(path, target):
        if path.name == "new":
            raise KeyboardInterrupt
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", interrupted)
    with pytest.raises(KeyboardInterrupt):
        save_model(load_model(folder), folder, {"skipped.csv": b"new"})
    assert contents(folder) == before


def test_the_users_own_files_survive_a_new_model(folder):
    (folder / "notes.txt").write_text("mine")
    save_model(load_model(folder), folder)
    assert (folder / "notes.txt").read_text() == "mine"
