# Patterns that hold in every language with words for their slots. docs/corpora.md explains the format.

# The slots, under the label that their words get.
slots:
  given: given, middle, third, forename, second-forename, regnal, titlelike-forename, ancient, latin, man, woman, initial, bare-initial, degree-like, complement, personal, maternal
  family: family, second-family, letter, titlelike, common-titlelike, surname, rare-family
  father: father
  particle: son-of
  prefix: of, from, link, of-the, article, preposition
  conjunction: and
  title: >-
    monarch, pope, saint, short-saint, prelate, vocation, sovereign, peer, lord, noble, knight, address, married,
    honour, relation, honorific, academic, degree, second-degree
  kinship: junior, spelt-junior, elder
  epithet: byname, cognomen, house
  place: place, town, place-opener, patron, realm, second-realm, people
  numeral: numeral, bare-numeral, ordinal, one-letter, generation

# These slots also take the usage's forenames or surnames from the word lists, and words that nobody bears.
# That makes the model learn from the pattern what a word is, and not from the word itself.
open:
  given: given, middle, third, forename
  family: family, second-family, rare-family, place, town, realm, second-realm, house

# A language needs no words of its own for these, and none are coined for them. A slot second-X without words
# takes those of X.
listed: given, middle, third, second-forename, family, second-family, second-realm, second-degree, house

# For all languages.
words:
  numeral: >-
    I, I, I, I, I, I, II, II, II, III, III, IV, IV, V, V, V, VI, VII, VIII, IX, X, X, XI, XII, XIII, XIV, XV, XVI,
    XVIII, XXI, XXIII, XXIV
  # Without a title, X is a numeral only after a regnal name.
  bare-numeral: I, I, I, I, II, II, II, III, III, IV, IV, V, V, VI, VII, VIII, IX, XI, XII, XIV, XVI, XXIII
  one-letter: I, V, X, X
  initial: A., B., C., D., E., F., G., H., J., K., L., M., P., R., S., T., W.

# Each is a name as it runs, its heading in the rda style, and how many to make. The model learns both forms.
patterns:
  # Forenames with a place or a byname
  - [forename byname, "forename, byname", 25]
  - ["", "forename second-forename?, from town", 30]
  # Rulers, popes and consorts
  - [forename second-forename? bare-numeral, "", 40]
  - [regnal one-letter, "", 40]
  - [monarch forename second-forename? numeral, "forename second-forename? numeral, monarch", 25]
  - [monarch forename, "forename, monarch", 15]
  - [monarch forename numeral? of realm, "forename numeral?, monarch of realm", 35]
  - [monarch forename second-forename numeral? of realm, "forename second-forename numeral?, monarch of realm", 15]
  - [monarch forename byname, "forename, byname, monarch", 8]
  - ["forename numeral monarch of realm", "forename numeral, monarch of realm", 10]
  - ["", "forename numeral house, monarch of realm", 8]
  - ["", "forename numeral?, monarch of realm and second-realm", 12]
  - ["", "forename, byname, monarch of realm", 6]
  - [pope forename second-forename? numeral?, "forename second-forename? numeral?, pope", 20]
  - [sovereign forename numeral of realm, "forename numeral, sovereign of realm", 12]
  - ["", "forename second-forename numeral?, sovereign of realm", 12]
  # Saints, prelates and names in religion
  - [saint forename, "forename, saint", 15]
  - [saint forename from town, "forename, from town, saint", 30]
  - ["forename from town, saint", "forename, from town, saint", 10]
  - [saint forename byname, "forename, byname, saint", 8]
  - ["", "forename, saint, prelate of town", 10]
  - ["", "forename numeral?, prelate of town", 15]
  - [vocation forename, "forename, vocation", 15]
  # Peers under their title
  - [peer link place, "place, peer link", 50]
  - [ordinal peer link place, "place, peer link", 15]
  - [peer link place-opener patron, "place-opener patron, peer link", 30]
  - ["given middle? family, ordinal? peer link place", "place, given middle? family, peer link", 40]
  - ["given family, ordinal? peer link place-opener patron", "place-opener patron, given family, peer link", 10]
  - ["place, given middle? family, ordinal peer link", "place, given middle? family, peer link", 10]
  - ["given family peer link place", "place, given family, peer link", 12]
  - ["", "family, given middle?, peer link place", 8]
  - [lord place, "place, lord", 15]
  - ["given middle? family, ordinal? lord place", "place, given middle? family, lord", 50]
  - ["given middle? family, ordinal? lord place of town", "place of town, given middle? family, lord", 20]
  - ["place, given middle? family, ordinal lord", "place, given middle? family, lord", 10]
  - ["given, lord place", "place, given, lord", 10]
  - ["", "family, given, lord place", 8]
  - ["", "family, given middle?, noble", 12]
  - [noble given middle? family, "family, given middle?, noble", 30]
  - [knight given middle? family, "family, given middle?, knight", 40]
  # Other terms
  - [address family, "family, address", 20]
  - [married man initial? family, "family, man initial?, married", 20]
  - ["given family, junior", "family, given, junior", 10]
  - [given family junior, "", 10]
  - [given initial? family generation, "family, given initial?, generation", 60]
  - ["family, generation, given initial?", "family, given initial?, generation", 15]
  - ["family, junior, given initial?", "family, given initial?, junior", 6]
  - [given family elder, "family, given, elder", 8]
  - ["given family, elder", "", 4]
  # Surnames that look like something else
  - [given initial? titlelike, "titlelike, given initial?", 30]
  - [given titlelike-forename family, "family, given titlelike-forename", 20]
  - [titlelike-forename middle? family, "family, titlelike-forename middle?", 20]
  - [given letter, "letter, given", 40]
