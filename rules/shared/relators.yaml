# The words that state a person's role. The rest of a list's name is the MARC relator term that `--split`
# gives: relator_writer_of_preface gives "writer of preface". A bare "by" states no role.

relator_author: >-
  author, authors, joint author, co-author, coauthor, written, writer, text, texts, story, aut., Autor, Autorin,
  Verfasser, Verfasserin, verfasst, Texte, auteur, auteurs, auteure, autrice, auteur du texte, textes, écrit, rédigé,
  autora, autores, escrito, escrita, texto, textos, autore, autori, testi, scritto, tekst, författare, forfatter,
  kirjoittanut, teksti, napsal, napsala, napísal, napisał, napisao, autoři, írta, szerző, yazan, yazar, penulis,
  pengarang, ditulis, tác giả, auctore, scripsit, автор, авт., текст, συγγραφέας, تأليف, مؤلف, بقلم, لمؤلفه, نوشته,
  نویسنده, taʼlīf, bi-qalam, מחבר, כתב, כתבה, लेखक, ผู้แต่ง, เขียนโดย, 著, 著者, 作者, 共著, 撰, 作, 文, 지음, 지은이, 저자, 저, 글
relator_editor: >-
  editor, editors, ed., eds., edit., edited, editorship, editor-in-chief, co-editor, coeditor, Herausgeber,
  Herausgeberin, herausgegeben, Hrsg., Hrsgg., Hg., Bearbeiter, Bearbeiterin, bearbeitet, Bearb., Redaktion, red.,
  éditeur, éditrice, éditeur scientifique, édité, édition établie, texte établi, sous la direction, sous la dir.,
  directeur de publication, editado, editores, edición, edição, coordinador, coordinadora, coordinado, coordenador,
  coordenação, coord., coords., organizador, organizadora, organizado, organização, org., orgs., a cura, curatore,
  curatrice, curato, redactie, redacteur, redaktör, redaktør, redaktion, redaksjon, redigerad, redigeret, redigert,
  toimittanut, toimittaneet, toim., toimetanud, redaktor, redakcja, redakcją, oprac., opracował, opracowanie, editoři,
  redakce, redigoval, uspořádal, uspořádala, szerk., szerkesztette, uredio, uredila, urednik, priredio, priredila,
  hazırlayan, haz., editör, penyunting, disunting, chủ biên, edidit, ediderunt, recensuit, редактор, ред., редакцией,
  редакцією, редкол., приредио, приредила, уредник, επιμέλεια, επιμ., تحقيق, حققه, محقق, محرر, تحرير, تصحیح, ویراستار,
  taḥqīq, ḥaqqaqahu, עורך, עורכת, עורכים, בעריכת, संपादक, บรรณาธิการ, 編, 编, 主編, 主编, 副主编, 編著, 编著, 編集, 監修,
  엮음, 엮은이, 편
relator_translator: >-
  translator, translators, translated, translation, tr., trans., transl., Übersetzer, Übersetzerin, übersetzt,
  Übersetzung, Übers., übertragen, aus dem Englischen, aus dem Französischen, aus dem Amerikanischen, traducteur,
  traductrice, traduit, traduction, trad., traductor, traductora, traducido, traducción, traducció, tradutor, tradutora,
  traduzido, tradução, traduttore, traduttrice, tradotto, traduzione, traducere, vertaler, vertaald, vertaling, vert.,
  översättare, översatt, översättning, oversat, oversatt, oversetter, omsett, suomentanut, suom., tõlkinud, tłum.,
  tłumaczenie, tłumaczył, przekład, przeł., przełożył, przełożyła, přeložil, přeložila, přel., překlad, preložil,
  preložila, preklad, preveo, prevela, prevedel, fordította, ford., vertė, çeviren, çeviri, çev., penerjemah,
  penterjemah, diterjemahkan, người dịch, переводчик, перевод, пер., переклад, превод, превео, превела, μετάφραση,
  μτφρ., ترجمة, ترجمه, مترجم, تعريب, tarjamat, taʻrīb, מתרגם, תרגום, תרגם, תרגמה, अनुवादक, अनुवाद, ผู้แปล, แปลโดย,
  訳, 译, 譯, 译者, 翻訳, 監訳, 옮김, 옮긴이, 역자, 역
relator_illustrator: >-
  illustrator, illustrators, illustrated, illustration, illustrations, illus., ill., il., pictures, drawings, illustriert,
  Illustrationen, Bilder, Bildern, Zeichnungen, illustrateur, illustratrice, illustré, dessins, ilustrador, ilustradora,
  ilustrado, ilustraciones, ilustrações, dibujos, illustratore, illustrato, illustrazioni, illustraties, illustrerad,
  illustrert, illustreret, illustrationer, illustrasjoner, kuvittanut, kuvitus, ilustroval, ilustrovala, ilustrace,
  ilustrácie, ilustracje, ilustrował, illusztrálta, resimleyen, художник, худож., ил., иллюстрации, εικονογράφηση, رسوم,
  איורים, 绘, 絵, 画, 그림
relator_compiler: >-
  compiler, compilers, compiled, compilation, comp., comps., collected, selected, zusammengestellt, gesammelt, ausgewählt,
  réunis, textes réunis, choisis, textes choisis, compilador, compiladora, compiladores, compilado, compilación, selección,
  raccolti, samensteller, samengesteld, sammanställd, koonnut, koostanud, sestavil, sestavili, zostavil, zostavila, wybór,
  sudarė, összeállította, derleyen, disusun, penyusun, составитель, сост., упоряд., упорядник, съставител, جمع, إعداد,
  گردآوری
relator_writer_of_introduction: >-
  introduction, introduced, intro., introd., writer of introduction, author of introduction, Einleitung, eingeleitet,
  présenté, présentés, introducción, introdução, introduzione, inleiding, ingeleid, wstęp, wstępem, вступ. ст., εισαγωγή,
  تقديم
relator_writer_of_preface: >-
  preface, writer of preface, préfacier, préfacé, préf., prefácio, prefazione, prefață, prólogo, pròleg, предисловие,
  предисл., πρόλογος
relator_writer_of_foreword: >-
  foreword, writer of foreword, Vorwort, Geleitwort, avant-propos, voorwoord, förord, forord, předmluva, przedmowa,
  predgovor, önsöz, kata pengantar
relator_writer_of_afterword: >-
  afterword, writer of afterword, Nachwort, postface, postfazione, epílogo, etterord, doslov, posłowie, послесл.
relator_annotator: annotator, annotated, notes, commentary, kommentiert, erläutert, annoté, commenté, notas, коммент., 校注
relator_photographer: >-
  photographer, photographed, photographs, photography, photo, photos, photographies, photogr., Foto, Fotos, Fotografien,
  fotografías, fotografia, fotografie, zdjęcia, фото, 摄影, 写真, 사진
relator_contributor: >-
  contributor, contributors, contributions, collaboration, collab., assistance, Mitwirkender, Mitwirkung, Mitarbeit,
  Mitarb., Beiträgen, colaboración, colaborador, colaboração, collaborazione, medewerking
relator_thesis_advisor: >-
  thesis advisor, advisor, adviser, supervisor, Betreuer, directeur de thèse, orientador, orientadora, relatore, promotor,
  vedoucí práce, danışman, pembimbing, научный руководитель
relator_composer: composer, composed, music, Komponist, Musik, compositeur, musique, música, hudba, музыка, 作曲
relator_lyricist: lyricist, lyrics, paroles, 作詞, 作词
relator_librettist: librettist, libretto, livret
relator_arranger: arranger, arr.
relator_adapter: adapter, adapted, adaptation, retold, adapté, adaptación
relator_abridger: abridger, abridged
relator_narrator: narrator, narrated, read, gelesen, Sprecher, lu, lest
relator_director: director, directed, Regie, réalisé, réalisation, réal., regia, regi, režie
relator_producer: producer, produced
relator_screenwriter: screenwriter, screenplay, Drehbuch, scénario, guion
relator_performer: performer, performed, interprète
relator_conductor: conductor, conducted, Dirigent
relator_interviewer: interviewer, interviewed
relator_interviewee: interviewee
relator_cartographer: cartographer, cartography, maps
relator_engraver: engraver, engraved
relator_designer: designer, designed, design, Gestaltung
relator_artist: artist
relator_curator: curator, curated
relator_reviewer: reviewer, reviewed, Gutachter
relator_speaker: speaker
relator_moderator: moderator
relator_publisher: publisher
relator_printer: printer
relator_former_owner: former owner
relator_dedicatee: dedicatee
relator_honoree: honoree

# After a list of names, these are said of them all. Any other is said of the last.
roles_of_several: >-
  authors, editors, eds., translators, illustrators, compilers, comps., contributors, auteurs, autores, autori, editores,
  compiladores, coords., orgs., editoři, autoři, Hrsg., Hrsgg., Hg., Herausgeber, red., toim., עורכים
# These follow the names, all of which they are said of, and need no punctuation.
roles_after_names: >-
  著, 共著, 撰, 作, 文, 編, 编, 主編, 主编, 副主编, 編著, 编著, 編集, 監修, 訳, 译, 譯, 監訳, 绘, 絵, 画, 校注, 摄影, 写真,
  지음, 저, 글, 엮음, 편, 옮김, 역, 그림, 사진, chủ biên
# These always look ahead to a name, even after a comma: "Ann Lisle, edited, with notes, by Bob Orme".
roles_before_names: edited, translated, compiled, selected, illustrated, herausgegeben, übersetzt, édité, traduit
