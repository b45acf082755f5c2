fr:
  weight: 7
  countries: FR BE CH CA SN
  and: et
  lead: >-
    6* par | 8* {done} par | 2* {done} et {done} par | 6* {part} de | {part} par | 3* sous la direction de | sous la dir. de
    | 2* traduit de {language} par | trad. de {language} par | avec la collaboration de | avec la collab. de | avec une préface de
    | textes réunis et présentés par | texte établi par | {part} et {part} de | d'après | d'après le roman de | un film de | avec
    | traduit de {language} ({place}) par | propos recueillis par | édition établie et annotée par | publié sous la direction de
  done: >-
    édité | éd. | traduit | trad. | illustré | ill. | présenté | annoté | publié | publ. | dirigé | réunis | préfacé | revu | adapté
    | rédigé | choisis | recueillis | coordonné | réalisé | raconté | lu | commenté | mis en scène
  part: >-
    préface | préf. | introduction | introd. | postface | avant-propos | illustrations | ill. | photographies | photogr. | dessins
    | texte | textes | traduction | notes | scénario | musique | adaptation | couleurs | dessin | présentation | images
  language: l'anglais | l'allemand | l'italien | l'américain | l'espagnol | l'arabe | l'hébreu
  role: >-
    2* éd. | éds | 2* dir. | auteur | auteur du texte | éditeur scientifique | traducteur | traductrice | illustrateur | préfacier
    | directeur de thèse | directeur de publication | 8* {part} | réal. | réalisation | rédaction | compositeur | interprète | collab.
  job: professeur à {place} | 2* {word} à {surname} | professeur à l'Université de {place} | de l'Académie française | docteur ès lettres | membre de l'Institut | avocat à la cour | ancien élève de {body} | auteur de {Word}
  more: avec {number} figures | ouvrage orné de {number} gravures | publié par {body} | traduit de {language} | avec {wording} | édité par la {body}
  honorific: M. | Mme | le Dr | Dr | l'abbé | le P. | Mgr | Me | Pr | Mlle
  elided: préface d' | illustrations d' | sous la direction d' | textes d' | photographies d' | dessins d'
  later+: "{elided}{running:person}"
  noble: >-
    {given} de {surname} | {given}, de {place} | {running}, comte de {surname} | {running}, marquis de {surname} | duc de {surname}
    | {given} {numeral}, roi de {place}
    | {running}, seigneur de {surname} et de {surname} | {given} de {surname}, baron de La {surname} et de {surname} | saint {given} de {place}
    | {surname}, {running}, duchesse de | {given} le Grand | Madame de {surname} | {given}, évêque de {place}
  kind: >-
    Université | Institut | Académie | Société | Association | Fondation | Musée | Bibliothèque | Archives | Centre | Conseil | Comité
    | Commission | Ministère | Office | Service | École | Fédération | Union | Groupe | Laboratoire | Colloque | Congrès | Journées
    | Galerie | Théâtre | Orchestre | Église | Chambre | Direction | Agence | Maison | Cercle | Faculté | Département | Banque | Compagnie | Ligue | Parti
  scope: national | nationale | français | française | suisse | international | internationale | cantonal | général | royale | européenne | romande | municipale | historique
  trade: 4* Éditions | Editions | Éd. | Librairie | Presses | Imprimerie | Impr. | Les Éditions | Atelier | Studio
  named_body: >-
    3* {kind} {scope} de {word} | 2* {kind} de {place} | 2* {kind} des {word}s | {kind} {scope} | {kind} pour la {word} | {kind} d'{word} et de {word}
    | {kind} {running} | 2* {trade} {surname} | {trade} du {Word} | {trade} de la {Word} | {trade} {Word} | {surname} éditeur | {surname} et Cie
    | {surname} frères | Presses universitaires de {place} | Les Amis du {word} | Le {Word} {word} | La {Word} | {surname} jeunesse
  nobody+: Collectif | Anonyme | Auteur inconnu | Sans auteur | Auteurs divers | Non renseigné | La rédaction | Ouvrage collectif
es:
  weight: 6
  countries: ES MX AR CO CL PE UY VE CU
  and: 9* y | e
  lead: >-
    5* por | 5* {done} por | 6* {part} de | 2* {part} y {part} de | {part}, {part} y {part} de | {part} por | con la colaboración de
    | bajo la dirección de | {part} a cargo de | con un prólogo de | traducido del inglés por | compuesto por | su autor | escrita por
    | sácalo a luz | dala a la estampa | lo publica | la da a luz | la saca a luz | escríbela | versión castellana de | edición al cuidado de
  done: editado | traducido | ilustrado | compilado | coordinado | dirigido | escrito | revisado | recopilados | seleccionados | anotada | publicada | prologado
  part: prólogo | edición | traducción | introducción | notas | ilustraciones | selección | estudio preliminar | fotografías | textos | presentación | trad. | pról. | dibujos | versión | compilación
  role: >-
    autor | autora | autores | editor | editores | ed. | compilador | compiladores | comp. | coordinador | coordinadora | coord. | director
    | dir. | traductor | ilustrador | 6* {part} | tutor | asesor | colaborador
  job: vecino de {surname} | catedrático de {word} en la Universidad de {place} | de la Real Academia Española | profesor de {word} | vecino de {place} | natural de {place} | abogado | presbítero | autor de {Word}
  more: con {number} láminas | con {number} grabados | con {wording} | publicado por {body}
  honorific: 3* don | D. | doña | Dr. | el Dr. | el doctor | fray | el P. | Lic. | el licenciado | Ing. | Dra. | sor
  start+: "3* {given_and_surname:person} y {given_and_surname:person}"
  running+: "2* {given} {surname} y {surname} | {given} {surname} y {surname} {surname} | {given} {surname} {surname} | {given} de {surname} y {surname} | {given} {surname} de {surname}"
  inverted+: "2* {surname} {surname}, {given} {given} | {surname} y {surname}, {given} | {surname} de {surname}, {given} del {given}"
  noble: "{running}, conde de {surname} | {running}, marqués de {surname} | {given} {numeral}, rey de {place} | San {given} de {place} | {given} de la Cruz | {given} el Sabio | duque de {surname} | Santa {given} de Jesús"
  kind: >-
    Universidad | Instituto | Academia | Sociedad | Asociación | Fundación | Museo | Biblioteca | Archivo | Centro | Consejo | Comisión
    | Ministerio | Secretaría | Dirección | Escuela | Colegio | Facultad | Federación | Unión | Grupo | Congreso | Jornadas | Seminario
    | Encuentro | Banco | Cámara | Junta | Ayuntamiento | Municipalidad | Diputación | Partido | Iglesia | Fondo | Oficina | Círculo | Red | Casa
  scope: Nacional | Argentina | Española | General | Internacional | Provincial | Latinoamericano | Central | Superior | Autónoma | Municipal | Católica
  trade: 4* Editorial | 3* Ediciones | Librería | Imprenta | Impr. | Talleres Gráficos | Grupo Editor | Publicaciones | Libros
  named_body: >-
    3* {kind} {scope} de {Word} | 2* {kind} de {place} | 2* {kind} de {Word} | {kind} {scope} | {kind} de {Word} y {Word} | {kind} {running}
    | 2* {trade} {surname} | 2* {trade} {Word} | {trade} del {Word} | {surname} Editores | {Word} Editora | {surname} Hermanos | {surname} y Cía. | {Word} S.A. | El {Word} | {Word} Libros
  nobody+: Anónimo | Autor desconocido | Varios autores | Sin nombre | Sin autoría | Sin datos | Sin firma | No consta | Redacción | Sin {word}
pt:
  weight: 3
  countries: PT BR
  and: e
  lead: 3* por | 5* {part} de | {part} e {part} de | organizado por | traduzido por | coordenado por | com a colaboração de | sob a direcção de | pelo | ilustrado por | {part}
  part: prefácio | tradução | trad. | organização | introdução | notas | ilustrações | il. | coordenação | revisão | pref. | fotografia | texto | apresentação | selecção
  role: autor | org. | orgs. | organizador | organizadora | coord. | coordenador | tradutor | editor | orientadora | orientador | coorientador | coorientadora | ilustrador | 4* {part}
  job: professor da Universidade de {place} | sócio da {body}
  more: com {number} gravuras | com {wording}
  honorific: Dr. | Prof. | D. | Padre | Frei | Dra. | Eng.
  running+: "{given} {surname} da {surname} | 3* {joined_by_e}"
  noble: >-
    3* {joined_by_e}, {peerage} {of} {seat} | 3* {joined_by_e}, {Peerage} de {seat} | 2* {running}, {Peerage} {of} {seat}
    | {seat}, {joined_by_e}, {peerage} de | {Peerage} {of} {seat} | {given} {numeral}, rei de {place}
  peerage: 2* duque | 2* marquês | 2* conde | 2* visconde | 2* barão | duquesa | marquesa | condessa | viscondessa | baronesa
  seat: 2* {surname} | {place} | {Word}
  single+: 12* {joined_by_e:person} | 6* {noble:person} | 2* {surname_joined_by_e:person}
  one_person+: 8* {joined_by_e}
  start+: 12* {joined_by_e:person} | 2* {noble:person}
  joined_by_e: "{one_or_two_given} {first_surnames} e {last_surnames}"
  surname_joined_by_e: "{surname}, {one_or_two_given} {first_surnames} e | {surname} e {surname}, {one_or_two_given}"
  one_or_two_given: 3* {given} | 2* {given} {given}
  first_surnames: 4* {surname} | 2* {of} {surname} | 2* {surname} {surname} | {of} {surname} {surname} | {surname} {of} {surname}
  after_e: Albuquerque | Almeida | Brito | Castro | Costa | Cunha | Lima | Melo | Meneses | Sá | Silva | Sousa | Vasconcelos
  last_surnames: 3* {surname} | {after_e} | 3* {after_e} {surname} | 3* {surname} {surname} | 2* {surname} {of} {surname} | 2* {surname} {descendant}
  of: 4* de | 2* da | dos | do
  descendant: Filho | Júnior | Neto | Sobrinho
  kind: >-
    Universidade | Instituto | Academia | Sociedade | Associação | Fundação | Museu | Biblioteca | Arquivo | Centro | Conselho | Comissão
    | Ministério | Secretaria | Câmara | Prefeitura | Governo | Escola | Faculdade | Congresso | Encontro | Banco | Serviço | Junta | Companhia
  scope: Nacional | Municipal | Federal | Estadual | Brasileira | Portuguesa | Geral | Superior | Regional
  trade: 4* Editora | Edições | Livraria | Tipografia | Imprensa | Editorial | Gráfica
  named_body: "2* {kind} {scope} de {place} | 2* {kind} {scope} de {Word} | {kind} de {Word} | {kind} {running} | {kind} do {Word} | 2* {trade} {surname} | {trade} {Word} | {surname} Editora | {Word} Ltda."
  nobody+: Anônimo | Autor desconhecido | Vários autores | Sem autor | Sem nome | Não informado
it:
  weight: 4
  countries: IT
  and: 9* e | ed
  lead: 4* di | 5* a cura di | 5* {part} di | {part} e {part} di | con {part} di | tradotto da | illustrato da | curato da | con la collaborazione di | diretta da | raccolti da | con un saggio di | edizione italiana a cura di | scritto da
  part: prefazione | introduzione | traduzione | trad. | note | illustrazioni | testi | fotografie | presentazione | postfazione | disegni | commento | musica
  role: autore | curatore | curatrice | a cura di | traduttore | relatore | illustratore | regia | 4* {part}
  job: professore nella R. Università di {place} | socio della {body}
  more: con {number} illustrazioni | con {number} tavole fuori testo | con {wording}
  honorific: dott. | prof. | avv. | Dott.ssa | don | ing. | mons.
  noble: "{given} da {place} | {given} di {surname} | {running}, conte di {surname} | San {given} da {place} | {given} il Vecchio | {given} de' {surname}"
  kind: Università | Istituto | Accademia | Società | Associazione | Fondazione | Museo | Biblioteca | Archivio | Centro | Consiglio | Ministero | Comune | Regione | Scuola | Convegno | Banca | Galleria | Teatro | Camera | Ente | Gruppo | Ufficio
  scope: nazionale | italiana | italiano | internazionale | civico | centrale | storico | comunale
  trade: 3* Edizioni | Editrice | Casa editrice | Libreria | Tipografia | Tip. | Fratelli | Officine grafiche
  named_body: "2* {kind} {scope} di {word} | 2* {kind} di {place} | {kind} per la {word} | {kind} {running} | {kind} {scope} | 2* {trade} {surname} | {trade} {Word} | 2* {surname} Editore | {running} editore | {surname} Editori | {Word} Edizioni | {Word} S.p.A. | Il {Word}"
  nobody+: Anonimo | Autori vari | Autore sconosciuto | Senza autore | Redazione
ro:
  countries: RO MD
  and: 3* și | şi
  lead: de | traducere de | ediție îngrijită de | prefață de | cuvânt înainte de | ilustrații de | sub redacția | traducere din limba engleză de | coordonator
  role: coord. | coordonator | editor | autor | traducător | redactor | traducere
  honorific: Prof. univ. | Conf. univ. | Prof. univ. dr. | Conf. univ. dr. | Lect. univ. dr. | Asist. univ. drd. | dr. | ing. | prof.
  kind: Universitatea | Institutul | Academia | Societatea | Asociația | Muzeul | Biblioteca | Ministerul | Centrul | Editura | Consiliul
  named_body: "{kind} {Word} | {kind} de {Word} | {kind} din {place} | {kind} Național de {Word} | Editura {surname}"
ca:
  countries: ES AD
  and: i
  lead: per | a cura de | traducció de | pròleg de | il·lustracions de | edició de
  role: autor | editor | coordinació | traducció | text
  running+: "2* {joined_by_i}"
  start+: 20* {joined_by_i:person}
  joined_by_i: "{given} {surname} i {surname}"
  kind: Universitat | Institut | Ajuntament | Generalitat | Associació | Fundació | Edicions | Museu | Departament
  named_body: "{kind} de {place} | {kind} de {Word} | {kind} {Word}"
la:
  countries: DE IT NL
  and: 3* et | atque
  lead: edidit | recensuit | recognovit | ediderunt | auctore | cura et studio | curavit | edidit et commentario instruxit | collegit | scripsit | iterum edidit | praefatus est | vertit
  role: editor | auctor | interpres
  more: accedunt {wording} | cum tabulis {number} | editio altera
  kind: Academia | Societas | Universitas | Collegium | Typis | Officina | Ecclesia | Bibliotheca | Institutum | Concilium
  named_body: "{kind} Scientiarum {place} | {kind} {surname}iana | {kind} Regia | {kind} Catholica"
