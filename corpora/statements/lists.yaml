# Lists of authors as citations, databases and bylines write them. A list has one style throughout: {same x}
# makes one choice for the whole string, so any form of name meets any separator and anything that is added to a name.
any:
  styled_list: 12* {styled_items} | 4* {styled_items}. | 3* {styled_items}{styled_end} | {styled_opening}{styled_items}
  styled_opening: "Authors:~ | Author(s):~ | By~ | {lead}~ | {Role}:~"
  styled_end: >-
    3* , et al. | 2* ~et al. | , et al | ; et al. | 2* , ... | … | ~and others | ~(Eds.) | , editors. | , eds. | ~({year}) | ~({year}).
    | . {year}. | , {year} | ; | ; {group:body} | ; {group:body}. | , {group:body} | ~for the {group} | ~on behalf of the {group}
  group: "{ACRONYM} Study Group | {ACRONYM} Investigators | {Word} {Word} Consortium | {ACRONYM} Collaboration | {named_body}"
  styled_items: >-
    10* {items}{same separator}{item} | 5* {items}{same last_separator}{item} | 4* {exported_items}; {exported_item}
    | {first_inverted} | {parted_by_addresses} | {items}, ... {item} | {exported_items}{same wide_separator}{exported_item}
  items: >-
    6* {item} | 4* {item}{same separator}{item} | 2* {item}{same separator}{item}{same separator}{item}
    | 2* {item}{same separator}{item}{same separator}{items}
  parted_by_addresses: "2* {given_surname:person} {blank} {given_surname:person} {blank} | {given_surname:person} {blank} {parted_by_addresses}"
  separator: 26* ,~ | 8* ;~ | 3* ~and~ | , | ; | ~;~ | ~¦~ | ¦¦ | ¦ | ~/~ | 2* ~&~ | ~•~ | ~·~ | ~-~ | 2* {same odd_separator}
  odd_separator: ~*~ | ~§~ | ¶ | ~¶~ | § | ~^~ | ~—~ | / | ~!~
  wide_separator: ; | ~;~ | ~¦~ | ¦¦
  last_separator: 4* ~{and}~ | 2* ~and~ | 3* , and~ | 2* ~&~ | 2* , &~
  first_inverted: >-
    2* {surname_comma_given:person}, and {given_surname:person} | {surname_comma_given:person} {and} {given_surname:person}
    | 2* {surname_comma_given:person}, {given_surname:person}, and {given_surname:person}
    | {surname_comma_given:person}, {given_surname:person}, {given_surname:person}, and {given_surname:person}
    | {surname_comma_given:person}, {given_surname:person} {and} {given_surname:person}
    | {apa:person}, {with_initials:person}, and {with_initials:person} | {apa:person}, and {with_initials:person}

  # What follows a body is not always its town.
  list_with_body: >-
    5* {given_surname:person}, {body_in_list}, {given_surname:person} | 2* {author}, {author}, {body_in_list}, {author}
    | 2* {given_surname:person}, {given_surname:person}, {body_in_list}, {given_surname:person}
    | {given_surname:person}, {with_prefix:person}, {body_in_list}, {given_surname:person}
    | {given_surname:person}, {body_in_list}, {people} | {author}, {body_in_list}, {author}
  with_prefix: "{given} {prefix} {surname} | {Word} {prefix} {surname}"
  body_in_list: 2* {named_body} | {real_body} | 2* {surname} College | {town} University | University of {town} | 3* {group:body}

  # The forms of a name.
  author: "{same form:person}"
  form: >-
    11* {given_surname} | 6* {surname_comma_given} | 6* {cited_surname} {letters}{seldom_generation} | 6* {letters} {cited_surname}
    | 4* {cited_surname}, {stopped_letters} | 4* {stopped_letters} {cited_surname} | 3* {cited_surname} {stopped_letters}
    | 3* {cited_surname}, {letters} | {cited_surname} {forenames} | {cited_surname upper} {forenames} | {forenames} {cited_surname upper}
    | {cited_surname upper}, {forenames} | {cited_surname upper}, {stopped_letters} | {cited_surname}¦ {forenames}
    | {cited_surname},{stopped_letters} | {cited_surname} {initial} {initial} | {cited_surname} ({stopped_letters})
    | {stopped_letters}{cited_surname} | {cited_surname} {forenames}
  given_surname: 12* {real_name} | 4* {forenames} {cited_surname} | {given} {surname}, {generation}
  surname_comma_given: 3* {real_heading} | 6* {cited_surname}, {forenames}
  cited_surname: 30* {surname} | 2* {prefix} {surname} | 2* {surname} {surname} | {surname}-{surname} | {Word} | {Listed short_surnames}
  forenames: 8* {given} | 2* {given} {initial}. | {given} {initial} | 2* {given} {given} | {initial}. {given}
  letters: 10* {initial} | 12* {initial}{initial} | 3* {initial}{initial}{initial} | {initial}-{initial} | {letters_like_a_word}
  letters_like_a_word: "{initial}{initial}{initial}{initial} | MD | MA | BA | JR | SR | MS | DR | ED | DE | AL | ET | II | AND | SA | AG"
  stopped_letters: 8* {initial}. | 8* {same several_letters} | {initial}.-{initial}.
  several_letters: "{initial}.{initial}.{seldom_third} | {initial}. {initial}.{seldom_spaced_third}"
  seldom_third: 5* {nothing} | {initial}.
  seldom_spaced_third: 5* {nothing} | ~{initial}.
  seldom_generation: 60* {nothing} | ~Jr | ~3rd | ~2nd

  # What is added to a name. The reader leaves a blank where it has taken out an address or an identifier.
  item: "{same item_form}"
  item_form: >-
    36* {author} | {digit}. {author} | {digit}) {author} | {blank} ({author}) | {author} @ {institution} | 3* {author} <{blank}> | {author} ({blank}) | {author} {blank} | {author}, {blank} | {author}{perhaps_blank}
    | "{author}" <{blank}> | 3* {author} ({affiliation}) | {author} [{affiliation}] | 2* {author}, {institution} | {author} ({place})
    | {author} ({initial}{initial})
    | {marked_author:person} | {author}{same mark} | {author} {dash} {institution} | {author} ({Role}) | {author}{perhaps_described}
    | {author_with_degrees:person} | [{author}] | {author} ({institution}) <{blank}>
  perhaps_blank: "{nothing} | {same blank_form}"
  blank_form: ~<{blank}> | ~({blank}) | ~{blank} | ~[{blank}]
  perhaps_described: "{nothing} | ~({institution})"
  marked_author: "3* {same form}{digit} | {same form}{digit},{digit} | {same form}{digit}* | {same form}"
  mark: "({digit}) | ~{digit} | ~({digit},{digit}) | [{digit}] | ~{listed footnote_letters} | ~{digit},{digit} | † | ~{digit}~*"
  author_with_degrees: "2* {running}, {degree} | {running}, {degree}, {degree} | {running} {degree} | {running}"

  # Databases add so much to each name that only a semicolon can part the items.
  exported_items: 3* {exported_item} | 2* {exported_item}; {exported_item} | 2* {exported_item}; {exported_items}
  exported_item: "{same exported_form}"
  exported_form: >-
    6* {author}, {affiliation} | 2* {author} ({affiliation}) | {author} {dash} {affiliation} | {author}: {affiliation}
    | 2* {stopped_letters}, {surname_comma_given:person} | {author}, {affiliation}, {blank} | {author}, {affiliation}, {affiliation}
    | [{author}] {affiliation} | [{author}; {author}] {affiliation} | {author} / {institution} | {author}, {place} | {author}, {job}, {institution}
  affiliation: >-
    4* {institution} | 2* {department}, {institution} | 3* {institution}, {address} | 6* {department}, {institution}, {address}
  institution: >-
    3* {named_body} | {real_body} | 2* University of {town} | 2* {town} University | {surname} College | {short_body} | {ACRONYM}
    | {town} Institute of Technology | {town} {Word} Hospital | {running} University | {running} Institute for {Word} | {Word} {Word} | {surname}
  department: >-
    4* Department of {Word} | Dept. of {Word} {Word} | School of {Word} | Faculty of {Word} and {Word} | Division of {Word} {Word}
    | Dept {Word} | {Word} {Word} | {Word} Laboratory | {named_body}
  address: >-
    4* {town}, {place} | 2* {place} | {town} | 3* {town}, {initial}{initial}, {country} | {town}, {initial}{initial}
    | {town}, {initial}{initial} {blank}, {country} | {town}, {blank}, {place} | {number} {surname} Street, {town}, {country}
    | {town}, {place}, {country} | {town}, {country} | {town}, {initial}{initial} {blank} USA
  town: 4* {surname} | 3* {place} | {given} | San {given} | New {surname} | {Word} {surname}
  country: 4* United States | 3* USA | 2* United Kingdom | UK | Canada | Australia | China | South Korea | New Zealand | {place}
