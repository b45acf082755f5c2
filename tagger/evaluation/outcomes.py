"""Where pickles made by version 1.0 look for this class."""

from tagger.scoring.outcomes import Outcome

__all__ = ["Outcome"]
