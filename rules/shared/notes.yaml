# Words beside a name that are no part of it. In every file of this folder a list is a text with commas
# between its entries. Case and full stops are ignored, and an entry also matches without its accents.

# What someone did, before or after the name. None of these is anybody's name.
roles: >-
  editor, editors, eds., edited, editor-in-chief, editor in chief, general editor, series editor, guest editor,
  joint editor, co-editor, coeditor, author, authors, joint author, co-author, coauthor, corresponding author,
  translator, translators, translated, transl., illustrator, illustrators, illustrated, illus., compiler,
  compilers, compiled, contributor, contributors, photographer, composer, narrator, narrated, annotator,
  arranger, adapter, interviewer, interviewee, performer, creator, publisher, cartographer, lyricist,
  librettist, dedicatee, honoree, former owner, writer of introduction, writer of preface, writer of foreword,
  author of introduction, pseud., pseudonym,
  Herausgeber, Herausgeberin, herausgegeben, Hrsg., Hrsgg., Verfasser, Verfasserin, Übersetzer, Übersetzerin,
  übersetzt, Übers., Bearbeiter, Bearbeiterin, bearbeitet, Bearb., Mitwirkender, Mitarb., Autorin, illustriert,
  éditeur, éditrice, éditeur scientifique, auteur, auteure, autrice, traducteur, traductrice, traduit,
  illustrateur, illustratrice, préfacier, directeur de publication, sous la direction,
  autora, autores, traductor, traductora, traducido, tradutor, tradutora, traduzido, editado, ilustrador,
  ilustradora, compilador, compiladora, coordinador, coordinadora, coordenador, coord., coords., organizador,
  organizadora, orgs., autore, curatore, curatrice, traduttore, traduttrice, tradotto, illustratore, a cura,
  redacteur, vertaler, vertaald, samensteller, redaktör, redaktør, redigerad, redigeret, redigert, översättare,
  översatt, oversat, oversatt, författare, forfatter, toimittanut, suomentanut, redaktor, redakcja, pod redakcją,
  pod red., tłum., przeł., oprac., przełożył, przełożyła, přeložil, přeložila, szerk., szerkesztette, fordította,
  uredio, uredila, priredio, priredila, preveo, prevela, çeviren, hazırlayan, penyunting, penerjemah,
  penterjemah, disunting, diterjemahkan,
  редактор, ред., под ред., под редакцией, отв. ред., автор, авт., составитель, сост., переводчик, приредио,
  приредила, превео, превела, уредник, επιμέλεια, επιμ., μετάφραση, μτφρ.,
  تأليف, تحقيق, ترجمة, إعداد, مؤلف, مترجم, محرر, بقلم, ترجمه, מאת, עורך, עורכת, בעריכת, מתרגם, מחבר,
  著, 編, 编, 訳, 译, 譯, 編著, 编著, 主編, 主编, 監修, 지음, 옮김, 엮음

# Roles that also spell a name or initials. In brackets they count if they are in small letters, or are an
# abbreviation with its stop. Elsewhere the statement tagger weighs them, as it does most lists here.
roles_like_names: >-
  ed., éd., éds., edit., tr., trans., trad., comp., comps., ill., il., arr., dir., org., red., hg., aut., intro.,
  introd., préf., vert., toim., ford., çev., haz., пер., autor, writer, artist, painter, engraver, printer,
  singer, director, producer, conductor, actor, speaker, reader, collector, donor, curator, editora, editore, sic,
  u.a., u. a., e.a., m.fl., m. fl., i in., a kol., ym., vd., dkk., κ.ά.

and_others: >-
  et al., et alii, et aliae, et alia, et. al., etal., and others, & others, & al., etc., und andere, et autres,
  et coll., y otros, e outros, e altri, ed altri, en anderen, och andra, i inni, и др., и другие, وآخرون, ואחרים

# They usually come before one of `agents`: "foreword by", "Vorwort von".
contributions: >-
  written, selected, revised, collected, arranged, adapted, abridged, annotated, introduced, prepared, retold,
  told, directed, produced, created, designed, drawn, read, performed, foreword, preface, introduction,
  afterword, notes, commentary, text, words, music, story, pictures, illustrations, photographs, drawings,
  translation, Vorwort, Nachwort, Einleitung, eingeleitet, ausgewählt, Übersetzung, Illustrationen,
  édité, établi, présenté, dirigé, illustré, annoté, texte, textes, réunis, traduction, edición, traducción,
  prólogo, introducción, ilustraciones, edição, tradução, prefácio, organização, coordenação, traduzione,
  prefazione, introduzione, onder redactie, vertaling
fillers: >-
  with, an, a, the, new, mit, einem, einer, aus, dem, Englischen, Deutschen, Französischen, avec, une, con, com,
  from, into, English, French, German, Spanish, Italian, Russian, Latin, Greek, Arabic

# "By".
agents: by, par, por, door, przez, oleh
# These are also the prefix of a surname.
agents_like_prefixes: von, de, di, da, van, av, af

corrections: i.e., that is, d.h., recte

birth_markers: née, né, geb., geborene, geborener, född, født, урожд., урождённая, szül., z domu, rozená, roz.
birth_markers_like_names: born, nee, nata, nato, nacida, nascida, geboren, o.s., z d., maiden name

and: and, &, +
# These seldom stand inside a name, though "Strauss und Torney" is one surname.
and_in_other_languages: und, et, och, og, és, și, şi, και, и, та, و
# These also spell names, or have other meanings.
and_like_names: en, ve, dan, ja, a, ir, un, with, mit, avec, con, oraz, і
and_in_surnames: y, e, i

# What stands before an address or an identifier, and how a web address without "www." ends.
address_labels: email, e-mail, ORCID, ORCID iD, ISNI
web_domains: com, org, net, edu, gov
# Letters that a script writes as part of the next word, though they mean "and" or "by".
proclitics: و, ل, ו
