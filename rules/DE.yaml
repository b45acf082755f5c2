usages:
  - id: DE
    name: Germany
    source: Names of Persons (1996), Germany
    traits: {culture: german}
    words:
      prefix:
        preposition: von, v., van, zu, auf, aus, an, in, vor, de, ten, ter, te, op, von und zu, dem, den, der
        # Contractions of a preposition and an article, and articles of Romance origin.
        leading-prefix: >-
          am, im, vom, zum, zur, beim, auf'm, aus'm, vorm, überm, unterm, hinterm, ans, ins, ver,
          le, la, les, l', du, des, del, della, dell', dal, dalla, lo
        dutch-article: de, ten, ter
        germanic-link: zu
        foreign-prefix: di, d', da, el, al, ben, mac, mc
      conjunction:
        and: und
        called: genannt, gen.
      family:
        attributive: Sankt
        feminine-ending: "*erin"
      kinship:
        junior: jun., sen., der Ältere, der Jüngere
      title:
        nobility: >-
          Baron, Baronesse, Baronin, Freifrau, Freiherr, Freiin, Frhr., Frfr., Fürst, Fürstin, Graf, Gräfin,
          Komtess, Komtesse, Reichsgraf, Reichsgräfin, Reichsfreiherr, Reichsritter, Erbgraf, Altgraf, Burggraf,
          Landgraf, Landgräfin, Markgraf, Markgräfin, Pfalzgraf, Pfalzgräfin, Herzog, Herzogin, Ritter, Edler, Edle
        prince: Prinz, Prinzessin, Erbprinz, Erbprinzessin
        royalty: >-
          König, Königin, Kaiser, Kaiserin, Kurfürst, Kurfürstin, Großherzog, Großherzogin, Erzherzog,
          Erzherzogin, Kronprinz, Kronprinzessin, Erbprinz, Erbprinzessin, Papst
        monarch: König, Königin, Kaiser, Kaiserin, Kurfürst, Großherzog, Erzherzog, Herzog, Markgraf, Landgraf, Papst
        saint: Heiliger, Heilige, Hl.
        courtesy: Herrn, Hr., Frl.
        academic: >-
          Doktor, Professorin, Dres., Dr.in, Prof.in, PD, Privatdozent, Privatdozentin, Priv., Univ., apl., em.,
          ao., Hon.-Prof., Jun.-Prof., Univ.-Doz., Dipl., Dipl.-*, Dr.-*, Univ.-*, Kfm., Kffr., Magister,
          rer., nat., pol., soc., oec., publ., med., dent., vet., jur., iur., theol., techn., agr., paed., päd.,
          sc., mult., h.c., E.h., rer. nat., rer. pol., Dr. med. dent., Dr. med. vet., Dr. Dr., Dr.med., Dr.phil.,
          Dr.jur., Dr.iur., Dr.theol., Dr.techn., Dr.rer.nat., Dr.rer.pol., Dr.h.c., lic. phil., lic. iur.,
          cand., stud., RA, Rechtsanwalt, Rechtsanwältin
        degree: M.A., B.Eng., M.Eng., MdB, MdL, MdEP, a.D., i.R.
        rank: Oberst, Oberstleutnant, Hauptmann, Leutnant, Generalmajor, Generalleutnant, Generalfeldmarschall
        office: >-
          Geheimrat, Hofrat, Studienrat, Studienrätin, Oberstudienrat, Regierungsrat, Ministerialrat, Direktor,
          Bürgermeister, Bürgermeisterin, Bundeskanzler, Bundeskanzlerin, Präsident, Ministerin
        clergy: Pfarrer, Pfarrerin, Pfr., Pater, Schwester, Bruder, Abt, Prälat, Bischof, Erzbischof, Kardinal
    spellings:
      no-feminine-ending: {"*erin": "*er"}
    rules:
      - id: bare-title
        says: A word such as Graf or König is the surname when it directly follows the forenames and ends the name.
        first: true
        find: ^ before=title? given title:nobility|royalty:!comma{1} $
        change: {title: as family}
      - id: degree-note
        says: A note in brackets that belongs to a degree, such as (FH), goes with it.
        first: true
        find: title:academic|degree bracketed{1}
        change: {bracketed: drop}
      - id: titular-prefix
        says: What follows a titular prefix within a name is the surname, even if it names a place.
        find: ^ given title:nobility|prince prefix? place
        change: {place: as family}
      - id: title-first
        says: After a titular prefix and the forenames comes the surname, even if it names a place.
        find: title:nobility|prince given prefix place
        change: {place: as family}
      - id: title-alone
        says: A noble whose forenames are not given keeps the title.
        find: ^ title:nobility|prince prefix family{1} $
        change: {title: keep, family: as place}
      - id: sovereigns
        says: Sovereigns and saints keep their titles.
        style: ifla
        find: title:royalty|saint:!prince
        change: {title: keep}
      - id: territory
        says: A numbered ruler keeps a title that names a territory.
        style: ifla
        find: ^ given numeral title:nobility|prince prefix place
        change: {title: keep}
      - id: titles
        says: Titular prefixes, degrees and other titles are left out, wherever they stand.
        style: ifla
        find: title
        change: {title: drop}
      - id: abbreviated-prefix
        says: A small v. before the surname stands for von and is no initial.
        find: short=given:lower:preposition family
        change: {short: as prefix}
      - id: foreign-prefix
        says: A foreign prefix with a capital leads the surname.
        find: prefix:foreign-prefix:!lower{1} family
        change: {prefix: as family}
      - id: dutch-prefix
        says: A Dutch article, alone or merged with a preposition, leads a German's surname if it has a capital.
        source: Anglo-American practice under RDA
        style: rda
        find: given prefix:dutch-article:!lower{1} family
        change: {prefix: as family}
      - id: prefix
        says: A contraction such as vom or zur, or a Romance article, leads the surname, while other prefixes follow the forenames.
        find: prefix:leading-prefix{1} family
        change: {prefix: as family}
      - id: joined-twice
        says: Each of two contractions in a compound surname is joined to the word after it.
        style: ifla
        when: names=any:!family? lead=family:leading-prefix{1} first=family|conjunction link=family:leading-prefix{1} second=family
        heading: "<lead|capitalised~first link|capitalised~second>, names"
      - id: joined
        says: A prefix that leads the surname is joined to it.
        style: ifla
        when: names=any:!family? lead=family:leading-prefix{1} surname=family|prefix|conjunction
        heading: "<lead|capitalised~surname>, names"
      - id: joined-within
        says: A contraction inside a compound surname is joined to the word after it.
        style: ifla
        when: names=any:!family? family more=prefix|conjunction? link=family:leading-prefix{1} second=family
        heading: "<family more link|capitalised~second>, names"
      - id: genannt
        says: The word genannt between two surnames becomes a hyphen.
        style: ifla
        when: names=any:!family? family conjunction:called{1} second=family|prefix
        heading: "<family~'-'~second>, names"
        drops: [conjunction]
      - id: feminine
        says: An old feminine form of a surname is entered without its ending.
        when: given prefix? family:feminine-ending{1}
        alternatives: ["<family|no-feminine-ending>, given prefix"]
        share: 0.2
      - include: inverted-nobles
