# The shapes of statements, lists and bodies in any language. docs/corpora.md explains the notation.
# Everything in this folder was written by a language model, and every name is filled in at random.
any:
  script: latin
  start: >-
    17* {statement}{stop} | 9* {list} | 6* {single}{seldom_stop} | 7* {described} | 2* {body:body}{stop} | {other_body}
    | {couple} | 15* {styled_list} | {list_with_body}{seldom_stop}
  seldom_stop: 6* ~~ | .
  statement: >-
    8* {first} | 5* {first}{break}{later} | 2* {first}{break}{later}{break}{later} | 2* {first}{break}{more}
    | {first}{break}{later}{break}{more} | {first}{break}{more}{break}{later} | {first}, {job}{break}{later}
    | {first} {and} {more} | {first}, {job} | [{first}] | {first}{break}[{later}] | {more}{break}{later}
    | {lead} {body}{break}{later} | {first}{break}{body} | {body:body} ; {later}
  first: 6* {people} | 6* {lead} {people} | 2* {Lead} {people} | 3* {later}
  later: >-
    12* {lead} {people} | 2* {Lead} {people} | [{lead}] {people} | 2* {role}, {people} | 2* {people}, {role}
    | {role}{colon}{people} | {Role}{colon}{people} | {people} ({role}) | {role} {people} | {lead}{colon}{people}
    | {role} {and} {role} {people} | {role} {word} {people} | {word} {lead} {people} | {wording} {people}
    | {wording} {lead} {people} | {word} {and} {word} {people} | {short} {and} {short} {people}
  break: 12* ~;~ | 2* ;~ | 2* .~ | 2* ,~ | ~...~ | ~/~ | ~... ;~
  colon: 3* :~ | ~:~
  stop: 4* ~~ | 4* . | ~...
  people: >-
    22* {person} | 6* {person} {and} {person} | 4* {person}, {person} | 2* {person}, {person} {and} {person}
    | 2* {person}, {person}, {person} | {person}, {person}, {and} {person} | {person}, {person}, {person}, {people}
    | 2* {person} {others} | {person}, {person}, {person} {others} | {couple} | {person} & {person}
    | {person}, {job}, {and} {person}, {job} | {person} ({body}), {person} ({body}) | {person} ; {person}
  couple: >-
    5* {given:forenames} {and} {given_and_surname:person} | {given:forenames} & {given_and_surname:person}
    | {initials:forenames} {and} {with_initials:person} | {initials:forenames} & {with_initials:person}
    | {given_and_initial:forenames} {and} {with_initials:person}
    | {given:forenames}, {given:forenames} {and} {given_and_surname:person}
  given_and_surname: 8* {given} {surname} | {given} {prefix} {surname}
  prefix: van | von | de | van der | van den | de la | da | del | di | ten | du | dos | af | von der | Van | De | Le
  given_and_initial: "{given} {initial}."
  others: 3* ... [et al.] | 2* et al. | [et al.] | 3* {listed and_others} | ... [{listed and_others}]
  person: 14* {running:person} | {titled:person} | {with_degree:person} | {with_initials:person}
  running: 20* {real_name} | 2* {given} {surname}
  inverted: >-
    8* {real_heading} | 4* {surname}, {given} | {surname}, {given} {initial}. | {prefix} {surname}, {given}
    | {surname}, {given} {prefix} | {surname} {surname}, {given} {given}
  titled: 3* {title} {running} | {title} {title} {running} | 4* {honorific:title} {running} | {noble}
  with_degree: "2* {running}, {degree} | {running} {degree} | {running}, {degree}, {degree} | {running}, {generation}"
  generation: 3* Jr. | Sr. | III | II | 3* {listed kinship}
  with_initials: 8* {initials} {surname} | {initials} {prefix} {surname} | 2* {given} {initial}. {surname}
  initials: 3* {initial}. | 2* {initial}.{initial}. | 2* {initial}. {initial}. | {initial}.-{initial}.
  bare_initials: "2* {initial} | 3* {initial}{initial} | {initial}{initial}{initial}"
  dates: >-
    4* {year}-{year} | 3* {year}- | b. {year} | d. {year} | {year}-.... | fl. {year} | ca. {year}-{year} | -{year}
    | approximately {year}-{year} | active {number}th century | born {year} | {year}?-{year} | {year}–{year}
    | {listed qualifiers} {year} | {listed qualifiers} {year}-{listed qualifiers} {year}
    | {year} {listed alternatives} {year} | {year} {listed alternatives} {year}-{year}
  wording: "{word} | 2* {word} {word} | {word} {word} {word} | {short} {word} | {word} {word} {word} {word}"

  # Lists as other programs export them.
  list: >-
    3* {heading_list} | 3* {apa_list}{list_end} | 2* {pubmed_list}{list_end} | 2* {bibtex_list} | 3* {people}, {people}
    | 2* {semicolon_list} | {marked_list} | {comma_list} | {heading:person}, {and} {people} | {dated_list}
    | 4* {running:person} {and} {running:person}
    | {person} / {person} | {person} / {person} / {person} | {person} ¦ {person} | {person} • {person} • {person}
    | {surname:person}, {surname:person} {and} {surname:person} | {surname_first_list} | {role_list} | {degree_list}
    | {with_initials:person}, {with_initials:person} | {initial:person}; {initial:person}
    | {initial:person} {and} {initial:person} | {lead} {initial:person}, {initial:person} {and} {initial:person}
  list_end: 8* ~~ | , et al. | ~(Eds.) | . | ~({year}) | ~et al.
  heading: 6* {inverted} | 2* {inverted}, {dates} | {inverted} ({dates}) | {apa} | {apa} ({given}) | {established}
  entry: 8* {heading:person} | {heading:person}, {role} | {heading:person} ({role}) | {body:body} | {heading:person} [{body}]
  heading_list: >-
    4* {entry}; {entry} | 3* {entry}; {heading_list} | {entry};{entry} | {entry} ; {entry} | {entry} ¦ {entry} ¦ {entry}
    | {entry}¦{entry} | {entry} / {entry} | 2* {apa:person}; {apa:person} | {apa:person}; {apa:person}; {apa:person}
  apa: "20* {surname}, {initials} | 2* {prefix} {surname}, {initials} | 2* {surname}, {like_a_degree} | {listed titles}, {initials}"
  like_a_degree: M.D. | B.A. | M.A. | M.S. | B.S. | J.D. | R.N.
  apa_list: >-
    2* {apa:person}, & {apa:person} | {apa:person} & {apa:person} | {apa:person}, {apa:person}
    | {apa:person} {and} {apa:person} | 4* {apa:person}, {apa_list}
  pubmed: "{surname} {bare_initials}"
  pubmed_list: 4* {pubmed:person}, {pubmed:person} | {pubmed:person}; {pubmed:person} | 4* {pubmed:person}, {pubmed_list}
  surname_first: "{surname} {initials}"
  surname_first_list: "{surname_first:person}, {surname_first:person} | {surname_first:person}, {surname_first_list}"
  bibtex_list: >-
    4* {inverted:person} and {inverted:person} | 3* {inverted:person} and {bibtex_list} | {inverted:person} & {inverted:person}
    | {person} and {person} and {person} | {inverted:person} and others | {inverted:person} {and} {inverted:person}
  comma_list: "{inverted:person}, {inverted:person} | {inverted:person}, {inverted:person}, {inverted:person}"
  semicolon_list: "3* {person}; {person} | 3* {person}; {semicolon_list} | {person}; {body:body} | {body:body}; {person}"
  marked: "{running}{digit} | {running}{digit},{digit} | {running}*"
  marked_list: "{marked:person}, {marked:person} | {marked:person} {and} {marked:person} | 2* {marked:person}, {marked_list}"
  dated: "2* {running} ({dates}) | {running}, {dates} | {running} (née {surname})"
  dated_list: "{dated:person}, {dated:person} | {dated:person} {and} {person} | {dated:person}; {dated:person}"
  role_list: >-
    {person} ({Role}), {person} ({Role}) | {person}, {role}, {and} {person}, {role} | {person}, {person} ({Role})
    | {person}, {role}; {person}, {role} | {Role}: {person}, {Role}: {person}
  degree_list: "{with_degree:person}, {with_degree:person} | {with_degree:person}, {and} {with_degree:person}"

  # One person, with nothing else or with something that is no part of the name.
  single: >-
    3* {person} | 3* {heading:person} | 2* {noble:person} | 2* {with_aside:person} | 3* {qualified_heading:person}
    | 2* {established:person}
  with_aside: >-
    3* {running}, {dates} | 3* {running} ({dates}) | {noble}, {dates} | {running} ({running}) | {running} [{running}]
    | {initials} ({given} {given}) {surname} | {surname}, {initials} ({given} {given}) | {given} ({surname}) {surname}
    | {given} "{given}" {surname} | {given} "{Word}" {surname} | {given} ({given}) {surname} | {running} ({given})
    | {running}, {listed birth_markers} {surname} | {running} {listed birth_markers} {surname} | {running}, born {surname}
    | {inverted} ({listed birth_markers} {surname}) | {inverted}, {title} | {inverted}, {title}, {dates}
    | {inverted}, {degree} | {title} ({title}) {running} | {inverted} ({title}) | {running} ({degree})
    | {inverted}, {generation} | {inverted} ({given} {given}), {dates} | {pubmed} | {surname_first}
    | {surname}, {title} {given} | {surname}, {generation}, {given} | 2* {surname}, {generation}, {given} {initial}.
    | 5* {surname} {initial}., {given} {initial}.
    | 6* {prefix} {surname}, {listed short_forenames}. | 3* {listed short_forenames}. {surname}
    | {surname}, {listed short_forenames}. | {running}, {lineage} | {inverted}, {lineage}
  lineage: 2* ha-Levi | 2* ha-Kohen | ha-Cohen | ha-Sefaradi
  # A catalogue tells namesakes apart by a qualifier, which is part of the heading.
  qualified_heading: >-
    6* {inverted} ({Qualifier}) | 2* {inverted} ({Qualifier}), {dates} | {inverted}, {dates} ({Qualifier})
    | {given} ({Qualifier}) | {running} ({Occupation}) | {apa} ({given} {given}) ({Qualifier})
  qualifier: >-
    6* {occupation} | 2* {word} | 2* {word} {occupation} | 2* {occupation} of {word} | {occupation} in {word} {word}
    | 2* writer on {word} | writer of {word} {word} | of {place} | {occupation} and {occupation} | fictitious character | spirit
  occupation: >-
    poet | novelist | writer | musician | singer | pianist | violinist | drummer | rapper | painter | sculptor | artist | actor
    | actress | dancer | architect | historian | economist | physicist | chemist | biologist | geologist | mathematician
    | linguist | philosopher | psychologist | sociologist | physician | surgeon | nurse | lawyer | engineer | teacher
    | lecturer | librarian | journalist | politician | diplomat | soldier | farmer | merchant | clergyman | pastor | chef
    | athlete | footballer | filmmaker | consultant | researcher | scientist | activist | printer | bookseller | playwright
  noble: "{given} {numeral} | {title} {given}"
  numeral: I | II | III | IV | V | VI | VII | VIII | X | XII | XIV
  anyone: 4* {running} | 2* {inverted} | {titled} | {inverted}, {dates} | {running}, {dates} | {inverted} ({dates})
  described: >-
    3* {inverted:person}, {role} | 4* {anyone:person}, {role} | 2* {anyone:person} ({Role}) | {anyone:person} ({role}) | {anyone:person} [{role}]
    | 2* {anyone:person} {dash} {role} | {anyone:person} {dash} {Role} | 3* {running:person} {role} | 2* {Role}: {anyone:person}
    | {Word}: {running:person} | {anyone:person}. {Role} | {heading:person}. {Role} {word} | {Lead}: {running:person}
    | {anyone:person}, {role}, {role} | {anyone:person} {dash} {word} | 3* {running:person}, {job} | {lead} {person}, {job}
    | {running:person} {listed roles_like_names} | {running:person}, {Role}
    | {running:person} ({job})
    | 2* {anyone:person} ({body}) | {anyone:person} [{body}] | 5* {running:person}, {body} | {running:person} / {body}
    | {running:person} {dash} {body} | {running:person}, {job}, {body} | {running:person}, {body}, {place}
    | {running:person} ¦ {body} | {lead} {person} | {anyone:person} {others} | {anyone:person}, {listed roles}
    | {listed roles} {running:person} | {anyone:person}, {listed roles_like_names} | {running:person} ({Word} {Role})
    | {anyone:person}, {role} {and} {role}
    | 3* {anyone:person} ({Relator}) | 2* {heading:person}. {Relator} | {anyone:person} {dash} {relator}
    | {Relator}: {running:person} | {running:person} {relator} | 2* {inverted_with_dates:person}. {Relator}
    | 3* {anyone:person} ({short_body}) | {running:person}, {short_body} | {running:person}/{short_body}
    | 5* {lead} {with_dates:person} | 3* {running:person}, {named_body} | {lead} {running:person}{gap}{day} | {Lead} {people}{gap}{day}
  with_dates: "2* {running}, {dates} | {running} ({dates})"
  inverted_with_dates: "{inverted} ({year}-....) | {inverted} (19..-....) | {inverted} ({year}- ) | {inverted} ({year}-{year})"
  short_body: "2* {ACRONYM} | 2* {initial}U {place} | U{initial} {place} | {ACRONYM} {place} | Univ. {place}"
  gap: ~¦~ | ~-~ | ~·~ | ,~ | ~—~ | ~/~
  day: "{number}.{digit}.{year} | {year}-0{digit}-1{digit} | {number}. {Month} {year} | {number} {Month} {year}"
  month: "{listed months}"
  dash: 3* - | – | — | --
  short: "{listed roles_like_names}"
  honorific: 3* Dr. | 3* Prof. | Prof. univ. | Univ. Prof.
  job: "{role} {word} | {wording} | {word} {word} {place}"
  more: "{wording} | {number} {word}"

  # The two classes of the body classifier, which sees a name without its wording.
  one_person: >-
    6* {given} {surname} | 2* {surname}, {given} | {surname}, {given} {prefix} | {surname} {given} | 2* {given} {given} {surname} | 2* {with_initials}
    | 3* {titled} | 4* {noble} | {with_degree} | 2* {with_aside} | {surname} | {given} | {given} {surname} {surname}
    | {given} {Word} | {Word}, {given} | {initials} {Word} | {given} {Word} {surname} | {initials}
    | 2* {honorific} {running} | {pubmed} | {listed short_forenames}. {surname}
    | 2* {seldom_a_person} | 3* {form}
  seldom_a_person: "4* {given} {Listed bodies_like_surnames} | S.N. | 2* {Word}"
  no_person: 28* {named_body} | 3* {body} | 6* {any_body} | 4* {nobody} | {family_name} | {seldom_a_body}
  seldom_a_body: "{surname} {Listed bodies_like_surnames}"

  # What is no person.
  other_body: "3* {nobody:body} | {nobody:body}. | [{nobody:body}] | 2* {qualified:body} | {family_name:body}"
  body: 8* {named_body} | {place}. {named_body} | {named_body}. {named_body} | {named_body}, {place} | {any_body}
  any_body: >-
    4* {real_body} | 2* {listed bodies} {Word} | {Word} {listed bodies} | 2* {surname} {listed bodies} | 2* {running} {listed bodies}
    | {listed bodies} {running} | {ACRONYM}
    | {listed bodies} {place} | {Word} {word} | {Word} {word} {word} | {Word} {Word} {Word} | {ACRONYM} {Word}
    | {surname} & {surname} | {Word} {year}
  named_body: "{kind} {Word} | {Word} {kind}"
  qualified: "3* {qualified_name} ({listed body_qualifiers}) | {named_body} ({number}th : {year} : {place}) | {named_body} ({place})"
  qualified_name: "{surname} | {Word} | {running} | {Word} {Word}"
  family_name: "{surname} family | {surname} Family | {listed families} {surname} | {surname} (Family)"
  nobody: "{listed placeholders} | {listed nobody}"
