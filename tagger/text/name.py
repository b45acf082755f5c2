"""Where pickles made by version 1.0 look for these classes."""

from tagger.text.tokens import Aside, Name

__all__ = ["Aside", "Name"]
