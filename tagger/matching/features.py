"""What the classifier is told of a name and a person who may bear it."""

from collections.abc import Callable, Sequence
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Indel, Postfix, Prefix

from tagger.matching.alignment import Flags, Integers, Relation, Side, Vocabulary, align, distances, relate
from tagger.matching.frequencies import Crowding, Frequencies
from tagger.matching.lifespans import Lifespan
from tagger.matching.names import KnownPerson, NameForm
from tagger.matching.words import Word, differ_in_gender, matching_rules, seem_two_names

Features = dict[str, NDArray[Any]]
"""A column for each feature, and a row for each pair."""

# A small file says nothing of how many people bear a name, so it is judged as a part of one of this size.
LEAST_FILE_SIZE = 20_000
CLOSE_YEARS = 2
DISTINCTIONS = ("name_generation_left", "person_generation_left", "one_is_wife", "other_additions")
"""These may tell a relative or a namesake from the person."""
_SLIPPED_YEARS = 5
_APPROXIMATE_YEARS = 10
_LONGEST_LIFE = 110
_CHILDHOOD = 10


def compare(
    names: Sequence[KnownPerson],
    persons: Sequence[KnownPerson],
    pairs: tuple[Integers, Integers],
    frequencies: Frequencies,
    crowding: Crowding,
) -> Features:
    """The features of each pair of a name's first form and that form of a person which fits it best."""
    forms = [*(name.forms[0] for name in names), *chain.from_iterable(person.forms for person in persons)]
    vocabulary = Vocabulary(forms)
    counts = np.array([len(person.forms) for person in persons], np.intp)
    sizes, headings = counts[pairs[1]], (len(names) + counts.cumsum() - counts)[pairs[1]]
    firsts = sizes.cumsum() - sizes
    pair = np.repeat(np.arange(len(sizes)), sizes)
    ones, others = pairs[0][pair], headings[pair] + np.arange(len(pair)) - firsts[pair]
    name, person = align(vocabulary, ones, others)

    def of_forms(attribute: str) -> NDArray[Any]:
        return np.fromiter((getattr(form, attribute) for form in forms), object, len(forms))

    running, turned, written = of_forms("running"), of_forms("turned"), of_forms("as_written")
    is_inverted = of_forms("is_inverted").astype(bool)
    likeness = distances(Indel.normalized_similarity, running[ones], running[others])
    # Only a name without a comma may have been written surname first.
    turned_likeness = np.maximum(
        distances(Indel.normalized_similarity, running[ones], turned[others]) * ~is_inverted[ones],
        distances(Indel.normalized_similarity, turned[ones], running[others]) * ~is_inverted[others],
    )
    conflicts = np.minimum(_left_over(name).sum(1), _left_over(person).sum(1))
    marks = _distinctions(forms, ones, others)
    fit = name.relation.sum(1) - 3 * conflicts + 4 * np.maximum(likeness, turned_likeness)
    fit = fit + marks["same_generation"] + marks["shared_additions"] - marks["other_generation"]
    best = np.lexsort((-fit, pair))[firsts]
    is_as_written = (written[ones] == written[others]) | (likeness == 1) | (turned_likeness == 1)
    # A see-reference may lack the "Jr." that the heading has.
    of_heading = _distinctions(forms, pairs[0], headings)
    features = {
        "is_reference": best != firsts,
        "is_as_written": np.logical_or.reduceat(is_as_written, firsts),
        "likeness": likeness[best],
        "turned_likeness": turned_likeness[best],
        "name_is_inverted": is_inverted[ones[best]],
        "person_is_inverted": is_inverted[others[best]],
        "conflicts": conflicts[best],
        "heading_conflicts": np.where(
            _surname_relation(person)[firsts] > Relation.LIKE, conflicts[firsts], 0
        ),
        **{title: column[best] for title, column in marks.items()},
    }
    features["other_generation"] |= of_heading["other_generation"] & ~features["same_generation"]
    name, person, ones, others = name.of_pairs(best), person.of_pairs(best), ones[best], others[best]
    forenames = np.array(["".join([word.spelling for word in form.forenames]) for form in forms], object)
    features["shared_start"] = distances(Prefix.similarity, turned[ones], turned[others])
    features["shared_end"] = distances(Postfix.similarity, running[ones], running[others])
    return (
        features
        | _word_features(vocabulary, name, person, (forenames[ones], forenames[others]))
        | _rarity_features(vocabulary, name, person, frequencies, crowding)
        | _date_features(
            *(
                _years([one.lifespan for one in own])[at]
                for own, at in zip((names, persons), pairs, strict=True)
            )
        )
    )


def contradict(features: Features) -> NDArray[np.bool_]:
    """Whether the generations or dates differ. A year that is a little out beside an equal one is a slip."""
    is_slip = (features["same_years"] > 0) & (features["widest_gap"] <= _SLIPPED_YEARS)
    return np.asarray(((features["other_years"] > 0) & ~is_slip) | features["other_generation"])


def _left_over(side: Side) -> NDArray[np.bool_]:
    return np.asarray((side.words > 0) & (side.partner < 0))


def _surname_relation(side: Side) -> Integers:
    return np.asarray((side.relation * side.is_surname).max(1))


def _surname_place(side: Side) -> tuple[Integers, Integers]:
    """The word of the surname that agrees best."""
    return np.arange(len(side.words)), ((side.relation + side.likeness + 1) * side.is_surname).argmax(1)


def _word_features(
    vocabulary: Vocabulary, name: Side, person: Side, forenames: tuple[NDArray[Any], NDArray[Any]]
) -> Features:
    features: Features = {
        f"{relation.name.lower()}_words": (person.relation == relation).sum(1)
        for relation in list(Relation)[1:]
    }
    for title, side, other in (("name", name, person), ("person", person, name)):
        left, is_initial = _left_over(side), vocabulary.is_initial[side.words]
        is_forename = (side.words > 0) & ~side.is_surname
        surname = _surname_place(side)
        pairs = surname[0]
        partner = side.partner[surname]
        features |= {
            f"{title}_surname": side.relation[surname],
            f"{title}_surname_likeness": side.likeness[surname],
            f"{title}_surname_length": vocabulary.lengths[side.words[surname]],
            f"{title}_surname_meets_surname": (partner >= 0) & other.is_surname[pairs, partner],
            f"{title}_surnames_left": (left & side.is_surname).sum(1),
            f"{title}_first_surname_left": left[pairs, side.is_surname.argmax(1)],
            f"{title}_forenames": is_forename.sum(1),
            f"{title}_first_forename": side.relation[:, 0] * is_forename[:, 0],
            f"{title}_first_is_initial": is_initial[:, 0],
            f"{title}_forenames_left": (left & is_forename & ~is_initial).sum(1),
            f"{title}_initials_left": (left & is_initial).sum(1),
            f"{title}_initials_spelt_out": (is_initial & (side.relation == Relation.INITIAL)).sum(1),
        }
    is_paired = person.partner >= 0
    is_forename = is_paired & ~person.is_surname
    is_loose = is_forename & (person.relation > Relation.INITIAL) & (person.relation != Relation.SAME_INITIAL)
    latest = np.maximum.accumulate(np.where(is_forename, person.partner, -1), axis=1)
    firsts = name.words[:, 0], person.words[:, 0]
    first_relation, first_likeness = relate(vocabulary, *firsts)
    may_differ_in_gender = np.isin(first_relation, (Relation.LIKE, Relation.PREFIX, Relation.ONE_EDIT))
    partners = np.take_along_axis(name.words, person.partner, 1)
    is_one_longer = np.abs(vocabulary.lengths[person.words] - vocabulary.lengths[partners]) == 1
    is_like = np.isin(person.relation, (Relation.LIKE, Relation.ONE_EDIT))
    is_like |= (person.relation == Relation.PREFIX) & is_one_longer

    def tested(test: Callable[[Word, Word], bool], ones: Integers, others: Integers, among: Flags) -> Flags:
        passes, words = among.copy(), vocabulary.words
        pairs = zip(ones[among].tolist(), others[among].tolist(), strict=True)
        passes[among] = [test(words[one], words[other]) for one, other in pairs]
        return passes

    return features | {
        "other_gender": tested(differ_in_gender, *firsts, may_differ_in_gender),
        "two_forenames": tested(seem_two_names, person.words, partners, is_like & is_forename).any(1),
        "first_forenames_meet": person.partner[:, 0] == 0,
        "first_forenames_likeness": first_likeness,
        "first_forenames_start": distances(Prefix.similarity, *(vocabulary.spellings[one] for one in firsts)),
        "first_forenames_gap": np.abs(np.subtract(*(vocabulary.spelling_lengths[one] for one in firsts))),
        "first_forenames_end": distances(Postfix.similarity, *(vocabulary.spellings[one] for one in firsts)),
        "least_forename_likeness": np.where(is_loose, person.likeness, 1).min(1),
        "forenames_alike": distances(Indel.normalized_similarity, *forenames),
        "forenames_paired": is_forename.sum(1),
        "forenames_out_of_order": (is_forename & (person.partner < latest)).sum(1),
    }


def _rarity_features(
    vocabulary: Vocabulary, name: Side, person: Side, frequencies: Frequencies, crowding: Crowding
) -> Features:
    surprisal = frequencies.surprisal(vocabulary.words)
    of_initial = frequencies.surprisal(vocabulary.words, as_initials=True)
    partners = np.take_along_axis(name.words, person.partner, 1)
    commoner, rarer = (
        pick(surprisal[person.words], surprisal[partners]) for pick in (np.minimum, np.maximum)
    )
    # What a pair of words tells: a whole word if they are one, less if they are only alike.
    told = np.select(
        [person.relation >= Relation.RESPELT, person.relation > Relation.SAME_INITIAL, person.relation > 0],
        [commoner, commoner * person.likeness**2, of_initial[person.words]],
    )
    surnames = person.words[_surname_place(person)], name.words[_surname_place(name)]
    bearers = np.zeros(len(surprisal))
    asked = np.unique(np.concatenate(surnames))
    if crowding.bearers:
        bearers[asked] = crowding.bearers([vocabulary.words[number] for number in asked.tolist()])
    else:
        bearers[asked] = crowding.size * np.exp(-surprisal[asked])
    bearers += max(LEAST_FILE_SIZE - crowding.size, 0) * np.exp(-surprisal)
    by_surname = told[_surname_place(person)]
    is_loose = (person.relation > Relation.INITIAL) & (person.relation < Relation.RESPELT)
    is_loose &= (person.relation != Relation.SAME_INITIAL) & (person.relation != Relation.OTHER_FORM)
    return {
        "file_size": np.full(len(told), np.log(max(crowding.size, LEAST_FILE_SIZE))),
        "told_by_surname": by_surname,
        "told_by_forenames": told.sum(1) - by_surname,
        "namesakes_at_large": np.log(max(crowding.size, LEAST_FILE_SIZE)) - told.sum(1),
        "namesakes_in_file": np.log(bearers[surnames[0]].clip(1)) - told.sum(1) + by_surname,
        "person_surname_bearers": np.log(bearers[surnames[0]].clip(1)),
        "name_surname_bearers": np.log1p(bearers[surnames[1]]),
        # Two common words that are alike, such as Maria and Mario, are two names. A rare one may be a slip.
        "rarer_of_like_forenames": np.where(is_loose & ~person.is_surname, rarer, 16).min(1),
        "rarer_of_like_surnames": np.where(is_loose & person.is_surname, rarer, 16).min(1),
        "name_rarity_left": (surprisal[name.words] * _left_over(name)).sum(1),
        "person_rarity_left": (surprisal[person.words] * _left_over(person)).sum(1),
    }


def _distinctions(forms: Sequence[NameForm], ones: Integers, others: Integers) -> Features:
    """What tells a person from a relative or a namesake: a generation, "Mrs.", titles and qualifiers."""
    generations = np.array([form.generation for form in forms], object)
    has_generation, is_wife = generations != "", np.array([form.is_wife for form in forms])
    has_additions = np.array([bool(form.additions) for form in forms])
    is_same = generations[ones] == generations[others]
    # "II" may be the same man as "Jr.", so a numeral is compared only with a numeral.
    is_word = np.array([generation in matching_rules()["generations"] for generation in generations])
    are_comparable = has_generation[ones] & has_generation[others] & (is_word[ones] == is_word[others])
    words = [form.additions | form.titles if form.titles else form.additions for form in forms]
    has_words = np.fromiter(map(bool, words), bool, len(words))
    shared = has_words[ones] & has_words[others]
    both = np.flatnonzero(shared)
    shared[both] = [
        not words[one].isdisjoint(words[other])
        for one, other in zip(ones[both].tolist(), others[both].tolist(), strict=True)
    ]
    return {
        "same_generation": is_same & has_generation[ones],
        "other_generation": ~is_same & are_comparable,
        "name_generation_left": has_generation[ones] & ~are_comparable,
        "person_generation_left": has_generation[others] & ~are_comparable,
        "one_is_wife": is_wife[ones] != is_wife[others],
        "shared_additions": shared,
        "other_additions": has_additions[ones] & has_additions[others] & ~shared,
    }


def compare_dates(ones: Sequence[Lifespan], others: Sequence[Lifespan]) -> Features:
    return _date_features(_years(ones), _years(others))


def _years(lifespans: Sequence[Lifespan]) -> NDArray[np.float64]:
    """A year that is not known is NaN, which no comparison finds true."""
    return np.array(lifespans, float).reshape(-1, 4)


def _date_features(ones: NDArray[np.float64], others: NDArray[np.float64]) -> Features:
    gaps = np.abs(ones[:, :2] - others[:, :2])
    allowed = np.where(ones[:, 3] + others[:, 3] > 0, _APPROXIMATE_YEARS, CLOSE_YEARS)[:, None]
    # A year alone, as in "Jo Kell 1950", is most often that of the birth.
    lone = (ones[:, 2] == others[:, 0]) | (others[:, 2] == ones[:, 0]) | (ones[:, 2] == others[:, 2])
    cannot_meet = np.zeros(len(ones), bool)
    for one, other in ((ones, others), (others, ones)):
        birth, death, active = other[:, :3].T
        span = one[:, 1] - birth
        cannot_meet |= np.isnan(one[:, 0]) & ((span < _CHILDHOOD) | (span > _LONGEST_LIFE))
        cannot_meet |= (active < one[:, 0]) | (active > one[:, 0] + _LONGEST_LIFE)
        cannot_meet |= (active > one[:, 1] + _CHILDHOOD) | (active < one[:, 1] - _LONGEST_LIFE)
        cannot_meet |= (death < one[:, 0]) | (np.abs(active - one[:, 2]) > _LONGEST_LIFE / 2)
    return {
        "same_years": (gaps == 0).sum(1) + lone,
        "close_years": ((gaps > 0) & (gaps <= allowed)).sum(1),
        "other_years": np.maximum((gaps > allowed).sum(1), cannot_meet),
        "widest_gap": np.maximum(np.nan_to_num(gaps).max(1), cannot_meet * _LONGEST_LIFE),
    }
