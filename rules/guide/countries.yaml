# What `tagger usages` tells about a country, besides its rules. It sums up the entries of Names of Persons.

# What names are made of, under the ids of the usages. One that is not here takes that of the usage it follows.
elements:
  AL: >-
    A forename and a surname. The page of the source is lost, so this is not from IFLA.
  AM: >-
    A forename, a patronymic that is often left out, and a surname.
  arabic-classical: >-
    Any of these, in no fixed order: an honorific (khitāb), a name as someone's parent (kunya), the personal
    name (ism), a chain of fathers (nasab), a nickname (laqab), and a name from a place, tribe or trade
    (nisba).
  arabic-modern, LB: >-
    A personal name, usually the father's name, and a last name that comes from an ancestor, a nickname, a
    place or a trade. Any of them may be a compound, and the last may have the article al.
  DZ: >-
    One or more forenames and a family name. Older names are formed as classical Arabic ones.
  AU-aboriginal: >-
    An Aboriginal or English forename and a surname, which may be a place name; or one whole name. A term of
    kinship may stand before it.
  AZ, KG, KZ, TJ, TM, UZ: >-
    A forename, a patronymic that is often left out, and a surname. Early authors and folk poets may have a
    personal name alone, or with a byname.
  BA: >-
    A forename and a surname. The surname may have a prefix, or be a compound with a second surname or a
    territorial name.
  BD-muslim: >-
    A personal name, often a compound of Arabic or Persian words. A surname from a family name or title, a
    place name, a pen name and a nickname may each be added. Titles are common.
  BD-hindu: >-
    A personal name, whose two parts may be written as one word or two, and usually a surname from a family
    title or sect. A pen name, and honorific, religious or literary titles, may be added.
  BD-buddhist: >-
    A personal name and a surname; or, for a monk, a personal name with a monastic title.
  BE: >-
    Forenames and a surname. The surname may be a compound, and may have a Dutch or French prefix.
  BF: >-
    Traditional, Christian or Islamic forenames, and a family name that may be a compound. A title of nobility
    may be added.
  BG: >-
    A forename, a patronymic made from the father's forename, and a surname. A married woman may join her
    husband's surname to her own.
  BI: >-
    A forename and an individual name, which is the person's own and not the family's.
  BR: >-
    Forenames and one or more surnames, often with a prefix. A word of kinship such as Filho or Neto, or a
    title of nobility, may follow.
  BW: >-
    Forenames and a surname, with no prefixes.
  BY, UA: >-
    A forename, a patronymic and a surname.
  CA-french: >-
    Forenames and a surname, which may be a compound or have a prefix. A title of English origin may be added.
  CA-native: >-
    A single or compound given name alone; or forenames, often English or French, and a surname. A native
    given name may serve as a middle name.
  CH-romansh: >-
    Forenames and a surname, which may have a preposition as its prefix.
  CI: >-
    A patronymic, followed by traditional, Christian or Islamic forenames. A particle of relationship or an
    honorific may be added.
  CM: >-
    Western or Islamic forenames and a traditional patronymic, which may have several words. An honorific such
    as Al Adji may stand before them.
  CZ: >-
    Forenames and a surname, which has a feminine and a plural form and may be a compound. Older and noble
    names may have a prefix, or a preposition and a place.
  DE: >-
    Forenames and a surname. The surname may have one or more prefixes, and may be a compound with another
    surname or a place name. A title of nobility may stand before it.
  DK: >-
    Forenames and a surname, often a former patronymic. It may have a foreign prefix, or be a compound with or
    without a hyphen. A title of nobility may be added.
  EE, LV, MD: >-
    A forename and a surname.
  ES: >-
    Forenames and usually two surnames, the father's and then the mother's. A surname may have a prefix, and a
    married woman may add her husband's. Titles of nobility and names in religion also occur.
  ET: >-
    A personal name, the father's personal name, and sometimes the grandfather's. Each may have two words.
    There is no surname, and titles are common.
  FI-finnish: >-
    Forenames and a surname, which may be hyphenated or have a foreign prefix. Early names have a patronymic
    instead.
  FI-saami: >-
    Forenames and a surname.
  FR: >-
    Forenames and a surname, which may be a compound or have a prefix. Mediaeval people and rulers have a
    forename with a place, an occupation or a title. A title of nobility may be added.
  GB-english: >-
    Forenames and a surname, which may be a compound or have a prefix. A title of nobility, or a prefix such
    as Sir or Dame, may be added, or stand in place of the name.
  GB-gaelic: >-
    Forenames and a surname, which often has a prefix such as Mac.
  GB-welsh: >-
    In the Middle Ages, a given name with any of: ap or ferch and the father's name, the grandfather's name,
    an epithet and a place name. Today, forenames and a surname or a patronymic with ap.
  GE: >-
    A forename, a patronymic that is often left out, and a surname. Early authors may have a personal name
    alone.
  GH: >-
    Christian or Islamic forenames, a name from the day of birth, and a given name or a surname, which may be
    a compound. Nicknames and adopted names also occur.
  GM, SN: >-
    A forename and a patronymic, which serves as the family name. The forename of a parent or grandparent, or
    a place name, may be added, and a term of respect may come first.
  GR: >-
    A forename, the father's forename in the genitive or its initial, and a surname. A woman's surname is in
    the genitive.
  HK-chinese, SG-chinese: >-
    A family name followed by a personal name. A Western forename may be added.
  HR: >-
    Forenames and a surname. The surname may be a compound with another surname, a territorial name or a
    pseudonym. A title of rank or a religious epithet may be added.
  HU: >-
    A surname, which may be a compound, followed by forenames. A married woman may bear her husband's name
    with the ending -né. A title of nobility may be added.
  ID: >-
    One or more given names, often with nothing else. A name of birth order, an adult name, the father's name,
    a clan or family name, a traditional title or a place name may be added.
  IE-irish: >-
    A forename and a surname, most often with a prefix that differs for men and women. An epithet may be
    added.
  IL: >-
    Forenames and a surname. Earlier names have a forename, a particle such as ben with the father's name, and
    often an epithet or a place.
  IN-north: >-
    A personal name, whose two parts may be written as one word or two, sometimes the father's name, and
    usually a surname from a caste or family name. A pen name and titles may be added.
  IN-south: >-
    A personal name. A house or place name and the father's name may come before it, often as initials, and a
    caste or family name after it.
  IN-punjabi: >-
    A personal name, a complementary word such as Singh or Kaur, and sometimes a surname or a place name.
  IN-early: >-
    A personal name, to which titles or other names may be added.
  IR-modern: >-
    A forename and a family name. Either may be a compound.
  IR-classical: >-
    A forename, with any of: a title of address, a name as someone's parent, a patronymic, an honorary title
    or epithet, a name of origin and a pen name.
  IS: >-
    Forenames and a patronymic in -son or -dóttir. Some people have a family name as well or instead, or a
    preposition and a place name.
  IT: >-
    Forenames and a surname, which may be a compound or have a prefix. Early names have a forename with a
    byname. Royal, noble and church titles may be added.
  JP: >-
    A family name followed by a personal name. Early names may be one whole name, or include a title of
    office.
  KE-afroasiatic, KE-banjuni: >-
    An individual name and a patronymic, which a particle of relationship may link.
  KE-bantu: >-
    Forenames, an individual name, a patronymic and a family name, in many patterns. A particle may link two
    of them.
  KE-kalenjin, KE-luo: >-
    Forenames, an individual name and a patronymic, which a particle may introduce.
  KE-pokot: >-
    An individual name and a patronymic, which a particle may link. A foreign forename may be added.
  KH: >-
    A surname followed by a forename.
  KR: >-
    A surname followed by a given name. Buddhist priests and royalty have other names, with a title.
  LK-sinhalese: >-
    Personal names and a surname or family name, any of which may be cut to initials. Ancient names are a
    single name, sometimes with an epithet.
  LK-buddhist: >-
    A name that tells the bearer apart, often a place, then a religious given name and a title.
  LK-tamil: >-
    A place name and the father's name, often as initials, then the personal name. A surname or a caste name
    may follow.
  LT: >-
    A forename and a surname.
  MG: >-
    A family name and forenames. By tradition the family name comes first.
  MK, RS: >-
    Forenames, a patronymic or its initial, and a surname. The surname may have a prefix, or be a compound
    with another surname, a territorial name or an acquired name.
  MM: >-
    A personal name of one or more words, usually after a term of respect. There is no true surname. Pen names
    are common, and monks have religious names.
  MT: >-
    A forename and a surname, which may have a prefix. A title of nobility or a religious title may be added.
  MW: >-
    Forenames and a surname, which may join a family name and a clan name.
  MY-malay: >-
    A given name and the father's name, usually linked by bin or binti. A few people have a surname.
    Hereditary, conferred and religious titles are common.
  MY-chinese: >-
    A family name followed by a given name. A Western forename and titles may be added.
  MY-indian: >-
    A given name and the father's name, which a particle such as a/l may link; or a given name and a surname.
  MY-iban: >-
    An Iban or Western given name, or both, and the father's name, which anak may introduce. Some people have
    a surname, and titles may be added.
  MY-kadazandusun, MY-indigenous: >-
    A given name and the father's name, which a particle may link. Some people have a surname, and titles may
    be added.
  MY-portuguese: >-
    Given names, and a family or father's name.
  NC: >-
    Forenames and a family name.
  NG-yoruba, NG-edo, NG-igbo, NG-ijaw, NG-efik: >-
    Forenames, which are often shortened, and a surname, which may be a compound. Traditional rulers have
    titles.
  NG-hausa: >-
    A given name, and a further name or a surname, which may be a compound. Traditional rulers have titles.
  NG-tiv: >-
    A personal name, with a surname or a term that tells the bearer apart. Traditional rulers have titles.
  NL: >-
    Forenames and a surname, which may be a compound and often has a prefix. Older names may have a patronymic
    between them.
  NO-norwegian: >-
    Forenames and a surname, which may be a compound or have a foreign prefix.
  NO-saami, SE-saami: >-
    Forenames and a surname, often with a patronymic. In the traditional form a parent's name comes first, in
    the genitive, and the forename last.
  NZ-maori: >-
    Forenames and a family name; or, mainly in early times, one whole name. An honorific may be added.
  PH: >-
    Forenames and a surname, which may have a prefix.
  PK: >-
    A personal name, often a compound, and a caste or family name. Honorific titles may stand before or after
    it.
  PL: >-
    Forenames and a surname, which has feminine and plural forms and may be a compound.
  PT: >-
    Forenames and usually two or more surnames, which may have prefixes or be linked by e. A word of kinship
    such as Júnior, or a title of nobility, may be added.
  RO: >-
    Forenames, seldom a patronymic, and a surname, which may be a compound or have a prefix. Early names have
    a personal name with a byname or a title.
  RU: >-
    A forename, a patronymic and a surname, which has a feminine form and may be a compound. Clergy have
    religious titles.
  SE-swedish: >-
    Forenames and a surname, which may have a prefix. A patronymic, or a middle name that is another surname
    of the family, may stand between them. Royal and religious titles also occur.
  SG-tamil: >-
    A given name with the father's or husband's name, often as initials; or a given name and a surname.
  SI: >-
    Forenames and a surname, to which a spouse's surname, a pseudonym or a territorial name may be added.
  SK: >-
    Forenames and a family name, which has a feminine form. It may be a compound with a pseudonym or a
    husband's name.
  TH: >-
    A personal name followed by a family name, which may have the prefix Na. Royal titles, titles of honour
    and terms of address may be added.
  TR-modern: >-
    One or more forenames and a surname of one word.
  TR-early: >-
    Personal names without a surname, to which a title or byname may be added.
  TZ-western: >-
    Western, Islamic or tribal forenames, and a surname.
  TZ-islamic, TZ-tribal: >-
    A personal name and the father's name, which a particle may link. The grandfather's name, a name of origin
    and an honorific may be added.
  UG: >-
    Forenames and a surname, which may have a prefix that means son of. A title of nobility may be added.
  US: >-
    Usually two forenames, of which the second may once have been a surname, and a surname. The surname may be
    a compound or have a foreign prefix.
  VN: >-
    A family name, often a middle word, and a given name, in that order. A Western given name, or a royal or
    religious title, may be added.
  ZA: >-
    Forenames and a surname, which may be a compound or have a prefix.
  ZM: >-
    Western or Zambian forenames, and a surname, which may have a prefix. Traditional rulers have titles.

# The cataloguing code that each country's entry names. Most entries date from 1996 or before.
codes:
  AM, AZ, BY, EE, GE, KG, KZ, LV, MD, TJ, TM, UA, UZ: >-
    The Soviet uniform rules, Edinye pravila opisanija proizvedenij pečati (1959-1960).
  AU, CO, HK, KE, LB, PG, ZM: >-
    The Anglo-American Cataloguing Rules (AACR).
  BO, CA, GB, GH, KH, MT, MX, NG, TR, US, ZA: >-
    The Anglo-American Cataloguing Rules (AACR), 2nd edition, revised in 1988.
  arabic: >-
    The Arabic edition of AACR, 2nd edition (1983).
  AT: >-
    Regeln für die alphabetische Katalogisierung in wissenschaftlichen Bibliotheken (RAK-WB), which replaced
    the Prussian instructions.
  BA, HR: >-
    Eva Verona's Pravilnik i priručnik za izradbu abecednih kataloga (1986).
  BG: >-
    The standard БДС 15419-82, and Ръководство за азбучни каталози на книги (1989).
  BR: >-
    Código de catalogação anglo-americano, the Portuguese AACR (1985).
  CH: >-
    The Swiss librarians' Katalogisierungsregeln, in French Règles de catalogage (1983-1992).
  CU: >-
    A Cuban standard for headings, NC 39, based on AACR.
  CZ: >-
    Anglo-americká katalogizační pravidla, the Czech AACR (1994).
  DE: >-
    Regeln für die alphabetische Katalogisierung in wissenschaftlichen Bibliotheken (RAK-WB).
  DK: >-
    Katalogiseringsregler og bibliografisk standard for danske biblioteker (1987-1992).
  ES: >-
    Reglas de catalogación (1988).
  FI: >-
    Suomalaiset luettelointisäännöt (1991).
  FR: >-
    The AFNOR standard NF Z 44-061 (1986).
  HU: >-
    The standard MSZ 3440/2 (1981).
  ID: >-
    Peraturan katalogisasi nama-nama Indonesia (1976), and Peraturan katalogisasi Indonesia.
  IN: >-
    S. R. Ranganathan's Classified Catalogue Code, 5th edition (1964).
  IR: >-
    AACR, 2nd edition, with changes, and the National Library's manual of cataloguing rules (1994).
  IT: >-
    The national rules for author catalogues in Italian libraries (1979).
  JP: >-
    Nippon Cataloging Rules (1977, and 1987 as revised in 1994).
  KR: >-
    Korean Cataloguing Rules (1966).
  LK: >-
    The Anglo-American Cataloguing Rules (AACR) of 1967.
  MM, PK: >-
    The Anglo-American Cataloguing Rules (AACR), in part.
  MY: >-
    Resource Description and Access (RDA). In 1996 it was AACR, with local changes.
  NL: >-
    Regels voor de titelbeschrijving (1978-1994).
  NO: >-
    Katalogiseringsregler (1983).
  PE: >-
    The Spanish translation of AACR.
  PH: >-
    The Anglo-American Cataloguing Rules (AACR), 2nd edition, with local interpretations.
  PL: >-
    Skrócone przepisy katalogowania alfabetycznego (1975), and a draft standard for personal headings.
  PT: >-
    Regras portuguesas de catalogação (1984, reprinted in 2000).
  RO: >-
    None; rules were being prepared.
  RS: >-
    The National Library's rules for the alphabetical catalogue (a draft of 1995).
  SE: >-
    Katalogiseringsregler för svenska bibliotek (1990), an adapted translation of AACR.
  SI: >-
    Abecedni imenski katalog (1967), and Eva Verona's Pravilnik i priručnik (1986).
  SK: >-
    Pravidla jmenného katalogu (1969), and also AACR.
  UY: >-
    None of its own; the rules of AACR for Spanish names are used.
  VE: >-
    Reglas de catalogación angloamericanas, the Spanish AACR (1983).
  VN: >-
    None; the National Library's rules served while a code was being prepared.
