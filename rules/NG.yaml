usages:
  - id: NG-yoruba
    name: "Nigeria: Yoruba"
    source: Names of Persons (1996), Nigeria
    weight: 0.36
    traits: {culture: west-african}
    include: nigerian-designations
    words:
      title:
        royalty: >-
          Oba, Olori, Ooni, Alaafin, Alake, Awujale, Olubadan, Soun, Deji of, Ewi, Owa, Owa Obokun, Olowo,
          Olowu, Osemawe, Osile, Orangun, Ataoja, Akarigbo, Timi of, Oluwo, Olu of, Elegushi, Oniru, Olofa,
          Baale, Kabiyesi, Paramount Ruler
    rules:
      - include: numbered-titles
      - include: without-designations
      - include: titles-within-names

  - id: NG-edo
    name: "Nigeria: Edo"
    source: Names of Persons (1996), Nigeria
    weight: 0.08
    traits: {culture: west-african}
    include: nigerian-designations
    words:
      title:
        royalty: >-
          Oba, Omo Noba Nedo, Omo N'Oba N'Edo, Omo N'Oba, Enogie, Onojie, Otaru, Olu of, Ovie, Orodje, Obi of,
          Asagba, Iyoba, Okumagbe, Paramount Ruler
    rules:
      - include: without-designations
      - include: numbered-titles
      - include: titles-within-names
      - id: best-known
        says: A ruler may be entered under the whole of the name by which he is best known.
        when: given family title:royalty realm=prefix|place?
        alternatives: ["<given family>, title realm"]
        share: 0.2

  - id: NG-igbo
    name: "Nigeria: Igbo"
    source: Names of Persons (1996), Nigeria
    weight: 0.28
    traits: {culture: west-african}
    include: nigerian-designations
    words:
      title:
        royalty: Igwe, Eze, Obi of, Ezeudo, Asagba, Ochiagha, Paramount Ruler
    rules:
      - include: without-designations
      - include: numbered-titles
      - include: titles-within-names

  - id: NG-ijaw
    name: "Nigeria: Ikwerre, Ogoni, Ijaw"
    source: Names of Persons (1996), Nigeria
    weight: 0.04
    traits: {culture: west-african}
    include: nigerian-designations
    words:
      title:
        royalty: >-
          Amananawei, Amananaowei, Amanyanabo, Amayanabo, Pere, Ibenanaowei, Gbenemene, Mene, Eze, Nyeweali,
          Mingi, Paramount Ruler
      prefix:
        surname-prefix: Ebi
    rules:
      - include: without-designations
      - include: numbered-titles
      - include: titles-within-names

  - id: NG-efik
    name: "Nigeria: Efik, Ibibio"
    source: Names of Persons (1996), Nigeria
    weight: 0.04
    traits: {culture: west-african}
    include: nigerian-designations
    words:
      title:
        royalty: Obong, Edidem, Nsobom, Etubom, Oku Ibom, Ntoe, Muri, Ndidem, Okuku, Attah, Paramount Ruler
    rules:
      - include: without-designations
      - include: numbered-titles
      - include: titles-within-names

  - id: NG-hausa
    name: "Nigeria: Hausa, Fulfulde"
    source: Names of Persons (1996), Nigeria
    weight: 0.16
    traits: {culture: west-african}
    include: nigerian-designations
    words:
      title:
        royalty: Emir, Sultan, Sarki, Sarkin, Etsu, Lamido, Shehu of, Mai, Amir, Paramount Ruler
      particle:
        filial: dan, ɗan, ibn, bin, bint, binti, 'yar
    rules:
      - id: designations
        says: Alhaji, Mallam, military styles and other designations are left out, but Sir follows the name.
        find: title:designation|rank|academic|office|clergy
        change: {title: drop}
      - id: dan
        says: A name with Dan or ibn is entered under the given name, in direct order.
        when: own=given|father|family link=any:filial{1} rest=any
        heading: "<own link rest>"
      - id: ruler
        says: A ruler is entered in direct order, followed by the title.
        style: ifla
        when: lead=title? name=any title:royalty realm=title|prefix|place?
        heading: "<name>, lead, title realm"
      - id: ruler-by-surname
        says: A ruler who follows English custom is entered under the last name.
        style: ifla
        when: given family title:royalty realm=title|prefix|place?
        alternatives: ["<family>, given, title realm"]
        share: 0.2
      - id: known-by-given-name
        says: A person known chiefly by the given name is entered in direct order.
        when: given:!initial family:!hyphenated{1}
        alternatives: ["<given family>"]
        share: 0.03

  - id: NG-tiv
    name: "Nigeria: Tiv"
    source: Names of Persons (1996), Nigeria
    weight: 0.02
    traits: {culture: west-african}
    include: nigerian-designations
    words:
      title:
        royalty: Tor Tiv, Tor, Ter, Tyoor, Mue Ter, Paramount Ruler
      epithet:
        distinguishing: the Tiv, the Elder, the Younger
    rules:
      - include: without-designations
      - id: single-name
        says: A traditional single name is followed by any term that distinguishes it.
        when: name=given|family{1} epithet
        heading: "<name>, epithet"

  - id: NG-english
    name: "Nigeria: English"
    follows: GB-english
    source: Names of Persons (1996), Nigeria
    weight: 0.02
    traits: {culture: english}
    include: nigerian-designations
    rules:
      - include: without-designations

# What several of the usages above include.
sets:
  # Designations that all the peoples of Nigeria use.
  - id: nigerian-designations
    words:
      title:
        designation: >-
          Chief, High Chief, Oloye, Otunba, Asiwaju, Aare, Bashorun, Erelu, Iyalode, Ichie, Nze, Ozo, Lolo,
          Mazi, Ogbuefi, Elder, Alhaji, Alhaja, Alh., Hajiya, Hajia, Mallam, Malam, Malama, Sheikh, Imam,
          Barrister, Barr., Engineer, Arc., Pharm., Comrade, Evangelist, Apostle, Deaconess, Ven.,
          Brigadier-General, Brig.-Gen., Major-General, Air Marshal, Air Vice Marshal, Air Commodore,
          Group Captain, HRH, HRM, His Royal Highness, His Royal Majesty, SAN, OFR, MFR, GCON, GCFR

  - id: numbered-titles
    rules:
      - id: numbered-title
        says: A number that follows a ruler's title stays with it.
        first: true
        find: title:comma{1} more=title? numeral
        change: {title: keep, more: keep, numeral: "as title, keep"}

  - id: titles-within-names
    rules:
      - id: leading-title
        says: A ruler's title before the forenames keeps that place, and any other follows the name.
        style: ifla
        find: title:royalty given next=given|family|title{1}
        change: {title: as given}
      - id: numbered-surname
        says: A number that follows a ruler's surname stays with it.
        style: ifla
        find: family numeral
        change: {numeral: as family}

  - id: without-designations
    rules:
      - id: designations
        says: Chief, Alhaji, Sir, military styles and other designations are left out.
        find: title:designation|knight|rank|academic|office|clergy
        change: {title: drop}
