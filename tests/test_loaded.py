import os
import shutil

import pytest

from tagger import ModelError, locations
from tagger.loaded import loaded_tagger


def test_a_tagger_is_kept_until_its_model_changes(tmp_path):
    model = shutil.copytree(locations.MODEL, tmp_path / "model")
    first = loaded_tagger(model, None, None, True)
    assert loaded_tagger(str(model), None, None, True) is first
    os.utime(model / "manifest.json", (1, 1))
    assert loaded_tagger(model, None, None, True) is not first


def test_a_missing_model_gets_the_usual_error(tmp_path):
    with pytest.raises(ModelError):
        loaded_tagger(tmp_path / "none", None, None, True)
