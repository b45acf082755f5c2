de:
  weight: 7
  countries: DE AT CH
  and: 6* und | u.
  lead: >-
    6* von | 8* {done} von | 2* {done} und {done} von | 2* mit {part} von | 2* {role} von | {done} v. | vorgelegt von
    | aus dem {language} von | aus dem {language} übersetzt von | unter Mitarbeit von | unter Mitwirkung von | Dt. von
    | in Zusammenarbeit mit | im Auftrag der {body} hrsg. von | in Verbindung mit | nach einer Idee von | {done} durch
    | Deutsch von | unter Mitarb. von | begründet von | {done} und mit {part} versehen von | ins Deutsche übertragen von
  done: >-
    4* herausgegeben | 4* hrsg. | hg. | 2* übersetzt | übers. | 2* bearbeitet | bearb. | illustriert | ill. | ausgewählt | ausgew.
    | eingeleitet | eingel. | zusammengestellt | verfasst | erzählt | gesammelt | erläutert | kommentiert | neu bearb. | gelesen
  part: einem Vorwort | einem Nachwort | einer Einleitung | Beiträgen | Illustrationen | Bildern | Fotos | Zeichnungen | Beitr. | e. Vorw. | einem Geleitwort
  language: Englischen | Französischen | Amerikanischen | Russischen | Italienischen | Engl. | Franz. | Schwedischen | Amerikan.
  role: >-
    3* Hrsg. | Hg. | 2* Herausgeber | Herausgeberin | Autor | Autorin | Verfasser | Übersetzer | Übersetzung | Übers. | Vorwort
    | Nachwort | Einleitung | Text | Texte | Fotos | Foto | Illustrationen | Redaktion | Red. | Bearb. | Regie | Musik | Drehbuch
    | Gestaltung | Betreuer | Betreuerin | Gutachter | Gutachterin | Mitarb. | Sprecher | Konzeption | Bilder | von | Kamera | Buch
  job: 2* {Word} in {surname} | Professor an der Universität {place} | Pfarrer in {place} | Lehrer in {place} | Direktor der {body} | Privatdozent
  more: mit {number} Abbildungen | mit {number} Abb. und {number} Tab. | mit {number} Tafeln | hrsg. vom {body} | herausgegeben von der {body} | mit {wording}
  honorific: >-
    2* Dr. | Prof. Dr. | Univ.-Prof. Dr. | Univ. Prof. Dr. | Dr. med. | Dipl.-Ing. | Dr. med. univ. | Dr. univ. | Mag. | Dr. phil. | Priv.-Doz. Dr. | Ao. Univ. Prof.
    | Dipl.-Ing. Univ. | Univ. Doz. | Univ.-Ass.
  noble: >-
    {given} von {surname} | {given}, von {place} | {given}, von der {surname} | {given} {numeral}., König von {place} | {given} der Große
    | {given} Graf von {surname} | {running}, Freiherr von {surname} | {given} von und zu {surname} | {given}, Herzog von {place}
    | {given} von {surname} und {surname} | {surname}, {given} von und zu | {surname} und {surname}, {given} von | {given} der Ältere
  kind: >-
    Universität | Hochschule | Institut | Akademie | Gesellschaft | Verein | Verband | Stiftung | Museum | Bibliothek | Archiv
    | Amt | Landesamt | Bundesministerium | Zentrum | Arbeitskreis | Arbeitsgemeinschaft | Kommission | Kirche | Schule | Gymnasium
    | Galerie | Kunsthalle | Theater | Orchester | Chor | Bund | Rat | Kammer | Anstalt | Tagung | Kongress | Kolloquium | Partei
    | Forum | Seminar | Fakultät | Abteilung | Vereinigung | Sammlung | Kloster | Stadt | Gemeinde | Kanton | Rundfunk | Klinik
  trade: 4* Verlag | Verl. | GmbH | GmbH & Co. KG | Buchhandlung | Druckerei | & Söhne | Taschenbuch Verlag | Medien | e.V. | Druck | Presse | Edition
  scope: Deutsch | Schweizerisch | Österreichisch | Bayerisch | Historisch | International | Evangelisch | Technisch | Staatlich | Europäisch | Sächsisch | Frei | Königlich | Städtisch
  compound: "3* {Word}{kind lower} | 2* {Word}s{kind lower} | Landes{kind lower} | Bundes{kind lower} | Stadt{kind lower} | Kunst{kind lower} | {Word}verlag"
  named_body: >-
    3* {surname} {trade} | {Word} {trade} | {surname}-Verlag | Verlag {running} | Verlag {Word} | {scope}e {kind} | {scope}es {compound}
    | {scope}er {compound} | 3* {kind} für {Word} | {scope}e {kind} für {Word} und {Word} | 2* {kind} {place} | 2* {compound} {place}
    | {compound} | {given}-{surname}-{kind} | {kind} der {Word} | {place}er {compound} | Edition {Word} | {surname}sche Buchhandlung
  nobody+: Unbekannt | Ohne Verfasser | o. V. | N.N. | Diverse Autoren | Verschiedene | Autorenkollektiv | Keine Angabe | Redaktion | Verfasser unbekannt
nl:
  weight: 2
  countries: NL BE
  and: en
  lead: 3* door | onder redactie van | samengesteld door | vertaald door | vertaald uit het Engels door | met illustraties van | met een inleiding van | bewerkt door | red. | vert. | met medewerking van | ingeleid door | uitgegeven door
  role: redactie | red. | vertaling | vertaler | tekst | foto's | illustraties | auteur | samenstelling | eindredactie
  job: hoogleraar te {place} | predikant te {place}
  more: met {number} afbeeldingen | met {wording}
  honorific: dr. | prof. dr. | mr. | ir. | drs. | ds.
  kind: Universiteit | Instituut | Vereniging | Stichting | Ministerie | Museum | Bibliotheek | Genootschap | Raad | Bureau | Centrum | Gemeente | Uitgeverij | Drukkerij | Dienst | Maatschappij
  named_body: "{kind} {Word} | {kind} voor {Word} | Nederlandse {kind} van {Word} | Koninklijke {kind} | {kind} {place} | Uitgeverij {surname} | {surname} Uitgevers | {Word}{kind lower} | {surname} B.V."
  nobody+: Onbekend | Anoniem | Diverse auteurs | Auteur onbekend
sv:
  weight: 2
  countries: SE
  and: och
  lead: 4* av | af | redigerad av | översättning av | översatt av | utgiven av | illustrerad av | med förord av | under redaktion av | sammanställd av | i urval av | bilder av | till svenska av
  role: redaktör | red. | översättning | översättare | text | foto | illustrationer | författare | förord | bild
  noble+: "2* {given} {surname} och {Word} | {given} af {surname}"
  more: med {number} illustrationer | med {wording}
  kind: universitet | högskola | institutet | föreningen | förbundet | sällskapet | museum | bibliotek | förlag | bokförlag | kommun | styrelsen | verket | rådet | akademien | nämnden
  named_body: "{place}s {kind} | Svenska {word}{kind} | {Word}{kind} | {surname}s {kind} | {Kind} för {word} | Statens {word}{kind} | {Word} Aktiebolag | Kungl. {Word}{kind}"
  nobody+: Okänd | Okänd författare | Flera författare
nb:
  weight: 3
  countries: NO DK IS
  and: og
  lead: >-
    4* av | 2* af | 2* oversatt av | oversat af | illustrert av | illustreret af | redigert av | redigeret af | ved | utgitt av | udgivet af
    | med forord av | oversatt fra engelsk av | på dansk ved | til norsk ved | gjendiktet av | i samarbeid med | omsett av | lest av
    | tekst og foto | tilrettelagt av | utvalg ved | med etterord av | fortalt til | eftir | under redaksjon av | norsk tekst ved
  role: redaktør | red. | oversetter | oversættelse | tekst | foto | illustrasjoner | forfatter | forord | regi | manus | redaksjon | musikk
  more: med {number} illustrasjoner | med {wording}
  kind: universitet | høgskole | institutt | forening | forbund | selskap | selskab | museum | bibliotek | forlag | kommune | departementet | direktoratet | råd | senter | skole | teater | lag | orkester | tilsynet
  named_body: "{place} {kind} | Norsk {word}{kind} | Norges {word}{kind} | Det Danske {Word}{kind} | {Word}{kind} | {surname} {kind} | {surname}s {Kind} | {Kind} for {word} | Statens {word}{kind} | Universitetet i {place} | Den norske {word}"
  nobody+: Ukjent | Ukendt forfatter | Flere forfattere
