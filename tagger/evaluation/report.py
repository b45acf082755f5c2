"""Where pickles made by version 1.0 look for this class."""

from tagger.scoring.report import Evaluation

__all__ = ["Evaluation"]
