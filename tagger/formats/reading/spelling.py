"""How much a word looks like a name in some language, rather than like misread bytes."""

import re
import unicodedata

# The letters beyond a to z of each language, or of several that no code page confuses.
_LATIN_ALPHABETS = [
    frozenset(letters)
    for letters in (
        "áéíóúüñïªº", "áàâãçéêíóôõúü", "àâæçéèêëîïôœùûüÿ", "àèéìíòóù", "àçèéíïòóúü", "äöüßé", "åäöéü",
        "æøåéü", "áðéíóúýþæö", "äöõüšž", "áčďéěíňóřšťúůýžüö", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż",
        "áéíóöőúüű", "čćđšž", "ăâîşţ", "âçğıîöşûü", "ąčęėįšųūž", "āčēģīķļņšūž",
    )
]  # fmt: skip
# Letters of those alphabets where their languages seldom put them.
_ODD_LATIN = re.compile(
    r"ã(?![oe]|s?$)|õ$|ăo$|[ìùàò]\B|^[ðńňęěůğßêì]|[aeiouáíé][ìæ]|[aeouáíé]è|è[aeiouáíkn]\B|è[aeiouk]|iè$|^è(?!ric|ve)"
    r"|æ$|ø[íáií]|[^aeiouáéíóúy]ñ|ñ(?![aeiouáéíóú])|ń[aeiou]|[^aeiouáéíóúyæörg]ð|ð[ýü]|þ(?![aeiouáéíóúýæörv])"
    r"|\Bþ[^ó]|ê$|ŕ$|ďs$|ûs?$|[^aeiouáéíóú]č[rvnls]e|ičr|đ(?![aeiouž])|đ[ie][ua]|ţ(?![aeiouăâî])|dţ|^ţ[^aiu]"
    r"|ų\B|\Bį\B|ķ(?![aeiāēī])|^ė|ė[ae]|ō"
)
# Possible, but more often a Turkish or Latvian letter misread.
_DOUBTFUL_LATIN = re.compile(r"[aeo]ý|^ý|ý(?:[zlmrkpc]|n[^a])|â(?![nr])|ň[es]")
_CONSONANTS = "бвгджзклмнпрстфхцчшщ"
_OTHER_SCRIPTS = [
    re.compile(pattern)
    for pattern in (
        rf"(?!.*[{_CONSONANTS}]й|[ъыь]|.*[аеиоуыэюя][ъыь])(?=.*[аеёиоуыэюяіїєър]|.$)"
        r"(?:[а-яё]+|[а-щьюяіїєґ]+|[а-яёіў]+|[а-ик-шђјљњћџѓќѕ]+)",
        r"(?!.*ς.|.*σ$)(?:[α-ωϊϋ]*[άέήίόύώΐΰ][α-ωϊϋ]*|[α-ω]{1,3})",
        r"(?!.*[ךםןףץ].|.+[כמנצ]$)[א-ת]+",
        r"(?!.*ة.)[ء-يپچژگک]+",
        r"(?![ะ-ฺๅ-๎]|.*[เ-ไ](?![ก-ฮ])|.*[ฃฅฦๅ])[ก-ฺเ-์]+",
    )
]
_COMMON_IDEOGRAPHS = {"cp932": "shift_jis", "cp949": "euc_kr", "gbk": "gb2312", "cp950": "big5"}
_IDEOGRAPHIC = re.compile(r"[ぁ-ヿ一-鿿々]+|[가-힣]+")
_QUOTES_AND_DASHES = re.compile(
    r"^[‘“„«]|[’”“»…]$|(?<=^[A-Za-z])[’´]|’(?=[a-z])|^[–—]$|(?<=[a-z])[–—](?=[A-Z])"
)


def word_fit(word: str, encoding: str) -> float:
    """From 0 for a word that no language would have, to 1 for one that looks like a name."""
    if encoding in _COMMON_IDEOGRAPHS and _IDEOGRAPHIC.fullmatch(word):
        is_common = word.encode(_COMMON_IDEOGRAPHS[encoding], "ignore") == word.encode(encoding)
        return 1.0 if is_common and (encoding != "cp949" or word >= "가") else 0.3
    parts = _QUOTES_AND_DASHES.sub(" ", word).split()
    return min((_letters_fit(part) for part in parts if not part.isascii()), default=1.0)


def _letters_fit(word: str) -> float:
    stem = re.sub(r"^Ma?c(?=[A-Z])", "", word)
    if stem[1:] != stem[1:].lower() and not stem.replace("ß", "").isupper():
        return 0.0
    lower = word.replace("İ", "ı").lower()
    case_fit = 0.8 if word[0].islower() or (word.isupper() and len(word) > 1) else 1.0
    if any(script.fullmatch(lower) for script in _OTHER_SCRIPTS):
        return case_fit
    if word.isupper() and all(unicodedata.name(letter, "").startswith("GREEK") for letter in word):
        return case_fit * 0.9
    accented = [letter for letter in lower if not letter.isascii()]
    if len(accented) == len(lower) > 2 or not any(known.issuperset(accented) for known in _LATIN_ALPHABETS):
        return 0.0
    return case_fit * (0.6 if _ODD_LATIN.search(lower) else 0.9 if _DOUBTFUL_LATIN.search(lower) else 1.0)
