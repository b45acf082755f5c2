import unicodedata

import pytest

from tagger.rulebook.book import load_rulebook
from tagger.text.reading import read_name, reader_for
from tagger.text.wordlists import shared_lists


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("やまだたろう", "や ま だ た ろ う"),
        ("きょうのじゅんぺい", "きょ う の じゅん ぺ い"),
        ("ヤマダハナコ", "ヤ マ ダ ハ ナ コ"),
        ("たなかけんじさん", "た な か けん じ さん"),
        ("やまだたろう (1950-)", "や ま だ た ろ う"),
        ("ゆき", "ゆき"),
        ("やまだ たろう", "やまだ たろう"),
        ("森さくら", "森 さくら"),
        ("ジョン・H・スミス", "ジョン・H スミス"),
        ("ジョン・スミス・ジュニア", "ジョン スミス ジュニア"),
        ("约翰·史密斯", "约翰 史密斯"),
        ("นางสาวมาลี ใจดี", "นางสาว มาลี ใจดี"),
        ("ศ.ดร.วิชัย นายงาม", "ศ. ดร. วิชัย นายงาม"),
        ("พลเอก ดร.วิชัย ใจดี", "พลเอก ดร. วิชัย ใจดี"),
        ("ใจดี, นายวิชัย", "ใจดี นาย วิชัย"),
        ("นายิกา ใจดี", "นายิกา ใจดี"),
        ("ဒေါက်တာဦးဘသိန်း", "ဒေါက်တာ ဦး ဘသိန်း"),
        ("ဦးမောင်လွင်", "ဦး မောင်လွင်"),
        ("ကိုကိုနိုင်", "ကိုကိုနိုင်"),
        ("မင်းသိန်း", "မင်းသိန်း"),
    ],
)
@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_words_are_parted_with_their_offsets(form, text, words):
    name = read_name(unicodedata.normalize(form, text))
    assert [word.text for word in name.words] == words.split()
    assert [unicodedata.normalize("NFC", name.text[w.start : w.end]) for w in name.words] == words.split()


@pytest.mark.parametrize("text", ["やまだたろう", "ဦးဘသိန်း"])
def test_a_model_of_format_1_is_given_the_word_whole(text):
    assert [word.text for word in reader_for(shared_lists(), divides=False).read(text).words] == [text]


def test_every_joined_title_is_known_to_a_usage():
    book = load_rulebook()
    for name in ("joined_ranks", "joined_honorifics", "joined_kana_honorifics"):
        for title in book.shared.entries(name):
            [lists] = book.word_lists.of_name([title])
            assert {book.lists[number].label for number in lists} & {"title", "epithet"}, title
