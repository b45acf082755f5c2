# How nameparser is set up for a country or a usage, and how its fields are made into a heading.
# The keys are countries and usage ids. Of two entries for one key, the later adds to the earlier.
#   packs         its locale packs
#   strict        read only the packs' own vocabulary
#   family_first  its FAMILY_FIRST name order
#   entry         family: the whole family name. base: the same less its leading small particles, which go
#                 to the end. last: the last surname. The others leave the name as it runs, and enter it under
#                 the given names (direct), the first word (first) or all of it (whole).
#   ifla_entry    what takes the place of `entry` in the ifla style. last_given: the last of the given names.
# Its documentation offers the packs and the order. The choice of entry is ours, as it writes no headings.

# The titles that follow the forenames. Others are left out.
kept_titles: [Sir, Dame]
default: {entry: base}
countries:
  ES MX CO VE PE BO CU CL EC PY CR PA NI HN SV GT DO PR GQ: {packs: [es]}
  AR UY: {packs: [es_ar]}
  # Not pt_pt or pt_br: they read two family names, and a heading starts with the last.
  PT BR AO MZ CV: {packs: [pt], entry: last}
  NL: {packs: [nl]}
  BE: {packs: [nl], entry: family}
  IT US GB AU NZ CA ZA MT: {entry: family}
  IE: {packs: [ga], entry: family}
  CZ: {packs: [cs]}
  SK: {packs: [sk]}
  HR: {packs: [hr]}
  SI: {packs: [sl]}
  RU UA BY: {packs: [ru]}
  TR: {packs: [tr_az]}
  AZ KZ KG UZ TM TJ: {packs: [ru, tr_az]}
  MN: {packs: [mn]}
  arabic DZ MA TN LY EG LB SY JO IQ SA AE KW QA BH OM YE SD: {packs: [ar]}
  IL: {packs: [he]}
  IN: {packs: [hi]}
  BD: {packs: [bn]}
  NP: {packs: [ne]}
  MY BN: {packs: [ms], entry: direct}
  MM: {packs: [my], strict: true, entry: whole}
  TH: {entry: direct}
  IS: {entry: first}
  ET: {entry: whole}
  VN: {packs: [vi], ifla_entry: last_given}
  JP: {packs: [ja]}
  CN TW HK MY-chinese SG-chinese: {packs: [zh], family_first: true, entry: family}
  # Not HU: Hungarian lists come in either order, which `suggest` finds out.
  KR KP KH: {family_first: true, entry: family}

# Neither baseline can find the names in a statement, so both are given the pieces that a simple rule cuts.
# It cuts at punctuation and at a word for "and", keeps what follows a word for "by", and drops the words in
# small letters from both ends. A piece of two words or more is a name.
wording:
  and: and with und et och og и و
  by: by par door av تأليف تاليف بقلم تحقيق ترجمة إعداد اعداد
