import pytest

from tagger.text.reading import read_name


@pytest.fixture
def written():
    """The words of a string as the model gets them, put together again."""

    def words_of(text):
        gaps = {" ": " ", ",": ", ", "": ""}
        return "".join(gaps[word.before] + word.text for word in read_name(text).words).strip()

    return words_of


@pytest.fixture
def asides():
    return lambda text: [(label, token.text) for token, label in read_name(text).asides]
