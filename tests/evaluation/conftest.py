import pytest


@pytest.fixture
def gold_file(tmp_path):
    """Saves a test set under tmp_path, with " ; " standing for a tab."""

    def save(*lines, path="eval/ours.tsv"):
        file = tmp_path / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text("".join(line.replace(" ; ", "\t") + "\n" for line in lines), encoding="utf-8")

    return save
