"""The spaCy component `name_tagger`, and the corpora as a DocBin.

spaCy imports this for every pipeline that it makes, so the model and rules load only when asked for.
"""

from tagger.spacy.component import make_name_tagger
from tagger.spacy.export import corpora_to_docbin

__all__ = ["corpora_to_docbin", "make_name_tagger"]
