# Signs that a string is not a person. The body classifier and the statement tagger weigh them, and none
# decides alone.

# These are usually the whole string.
placeholders: >-
  anon., n/a, s.n., none, no author, no name, not available, not applicable, not known, tbd, tba, staff,
  vv.aa., aa.vv., vv. aa., aa. vv., varios, varios autores, vários autores, autori vari, collectif, divers,
  diverse, inconnu, desconocido, desconhecido, sconosciuto, onbekend, okänd, ukjent, ukendt, 佚名, 不詳, 不详, 미상
# These may stand anywhere in it.
nobody: >-
  anonymous, unknown, unidentified, various, anonym, anonyme, anonymus, anónimo, anoniem, unbekannt, аноним,
  неизвестен, неизвестный, مجهول
families: family, Familie, famille, famiglia, familia, família, dynasty, семья, rodzina

# Words of bodies' names. A word that is also a surname belongs in bodies_like_surnames.
bodies: >-
  university, univ., institute, institution, academy, society, association, foundation, ministry, department,
  dept., committee, commission, corporation, organization, organisation, federation, agency, authority,
  administration, government, museum, library, libraries, archives, laboratory, laboratories,
  observatory, faculty, conference, congress, symposium, workshop, colloquium, seminar, proceedings,
  exhibition, festival, consortium, collaboration, collective, group, team, project, programme, program,
  orchestra, quartet, ensemble, choir, theatre, theater, publishers, publishing, publications, journal,
  magazine, studios, studio, productions, records, associates, partners, architects, services,
  systems, technologies, industries, solutions, research, international, national, secretariat, embassy,
  polytechnic, united states, united nations, united kingdom, european union, UNESCO, UNICEF, OECD, IFLA, NASA,
  Ltd., Limited, Inc., Incorporated, Corp., LLC, LLP, PLC, GmbH, Pty., Sdn., Bhd., Berhad, Ltda., Bros.,
  & Co., and Co., & Company, and Company, & Sons, and Sons, & Son, & Cie, et Cie, et fils, & Söhne,
  Universität, Hochschule, Institut, Akademie, Verein, Konferenz, Kongress, Tagung, Archiv,
  université, académie, société, ministère, bibliothèque, musée, comité, conseil, congrès, colloque, éditions,
  fondation, école, universidad, universidade, universitat, instituto, academia, sociedad, sociedade,
  asociación, associação, fundación, fundação, ministerio, ministério, biblioteca, museo, museu, congreso,
  congresso, consejo, conselho, comisión, comissão, ediciones, edições, editorial, ayuntamiento, departamento,
  università, istituto, accademia, società, associazione, fondazione, ministero, edizioni, convegno,
  universiteit, instituut, vereniging, stichting, uitgeverij, ministerie, universitet, universitetet, yliopisto,
  uniwersytet, instytut, wydawnictwo, towarzystwo, univerzita, univerzitet, sveučilište, egyetem, üniversitesi,
  bakanlığı, yayınları, universiti, universitas, kementerian, jabatan, persatuan, perpustakaan, yayasan,
  университет, универзитет, університет, институт, академия, академија, общество, министерство, библиотека,
  музей, издательство, конференция, комитет, πανεπιστήμιο, υπουργείο, ακαδημία, εκδόσεις,
  جامعة, وزارة, مؤسسة, معهد, مركز, مكتبة, جمعية, مؤتمر, شركة, دانشگاه, انتشارات, אוניברסיטת, האוניברסיטה, מכון

bodies_like_surnames: >-
  church, press, bank, hall, college, park, school, company, council, board, court, center, centre, union, office,
  bureau, club, trust, fund, house, service, party, league, band, army, navy, parliament, senate, assembly,
  cathedral, abbey, chapel, temple, network, survey, times, news, friends, city, state, republic, kingdom,
  hospital, gallery, books
body_adjectives: >-
  world, central, federal, public, state, city, county, community, municipal, catholic, orthodox, baptist,
  methodist, lutheran, presbyterian, anglican, episcopal, academic, american, british, european, african, asian,
  canadian, australian, imperial, supreme, medical, technical, high, united, reserve, trinity, oxford,
  cambridge, harvard, communist, labour, democratic, memorial

# What a catalogue puts in brackets after a body.
body_qualifiers: firm, company, musical group, band, organization, corporation, family, Firma

# Nothing reads these. They are known so that a copy of the rules of version 1.0 still opens with --rules.
body_articles: ""
body_endings: ""
body_links: ""
