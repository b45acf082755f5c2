from random import Random

from tagger.catalogue.corpus import read_corpora
from tagger.rulebook.book import load_rulebook
from tagger.tagging.vocabulary import Vocabulary
from tagger.tagging.word_table import WordTable
from tagger.training.corpus import read_vocabulary


def test_grouping_words_describes_each_as_looking_into_it_would():
    book, random = load_rulebook(), Random(0)
    texts = [seen.text for seen in read_vocabulary()] + [example.name for example in read_corpora()]
    words = sorted({word for text in texts for word in text.split()})
    starts, ends = book.word_lists.affixes()
    words += [stem + end for end in ends for stem in ("Kalo", "Kálo", "Кало", "K")]
    words += [start.title() + stem for start in starts for stem in ("ralo", "rálo", "рало")]
    words += [random.choice(words)[:3] + random.choice(words)[-4:] for _ in range(20_000)]
    words += [f"{random.choice(words)}-{random.choice(words)[-5:]}" for _ in range(5000)]
    words += [f"{random.choice(words)[:2]}-{random.choice(words)}" for _ in range(5000)]
    words += ["".join(random.choices("AaElléÉ-ʻ.ЯяΩςبאß", k=random.randint(1, 5))) for _ in range(20_000)]
    words = list(dict.fromkeys(word for word in words if word.split() == [word]))

    vocabulary = Vocabulary(book)
    table = WordTable(vocabulary)
    table.add(words)
    kinds, columns = list(table.kinds), table.columns
    for number, word in enumerate(words):
        alone = vocabulary.describe(word)
        grouped = [columns[field][number] for field in alone._fields[2:]]
        assert (table.keys[number], kinds[columns["kind"][number]], *grouped) == alone, word
