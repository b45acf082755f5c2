usages:
  - id: RO
    name: Romania
    source: Names of Persons (1996), Romania
    traits: {culture: romanian}
    words:
      prefix:
        preposition: de, de la, din, von
        article: a, al
      conjunction:
        and: și
      father:
        patronymic: "*ade"
      family:
        romanian-ending: "*escu, *eanu, *anu, *aru, *oiu"
        attributive: San, Hagi
      epithet:
        byname: cel Mare, cel Bun, cel Bătrân, cel Tânăr, cel Frumos, cel Viteaz, cel Cumplit, cel Rău
      title:
        nobility: Cavaler, Baroneasă, Conte, Contesă
        royalty: >-
          rege, regele, regină, regina, domn, domnitor, domnitorul, doamna, domnița, voievod, voievodul, vodă,
          principe, principele, principesa, prinț, prințul, prințesa, împărat, împăratul
        saint: Sfântul, Sfânta, Sf., Cuviosul, Cuvioasa
        dignitary: >-
          patriarh, patriarhul, mitropolit, mitropolitul, arhiepiscop, arhiepiscopul, episcop, episcopul, egumen,
          egumenul, stareț, starețul, arhimandrit, arhimandritul, ieromonah, ieromonahul, ierodiacon,
          ierodiaconul, monah, monahul, monahia, călugărul, maica
        clergy: popa, diacon, diaconul, preot, preotul, Pr., protopop, protopopul, părintele
        boyar: >-
          pitar, pitarul, stolnic, stolnicul, spătar, spătarul, logofăt, logofătul, vornic, vornicul, paharnic,
          paharnicul, postelnic, postelnicul, vistier, vistierul, vistiernicul, clucer, clucerul, serdar,
          serdarul, hatman, hatmanul, banul, comisul, slugerul, medelnicerul, căminarul, aga
        courtesy: dl, dna, domnul, domnișoara
        academic: acad., conf., univ., lect., asist., drd., ec., av.
    rules:
      - include: without-professional-titles
      - id: patronymic
        says: A patronymic in -ade before the surname leads the entry.
        find: given word=father|given:patronymic{1} family
        change: {word: as family}
      - id: prefix
        says: A surname is entered under its prefix, unless that is de.
        find: prefix:!preposition family
        change: {prefix: as family}
      - id: dignitary
        says: A monk, a church dignitary or a saint is entered under the personal name in direct order.
        style: ifla
        when: title:dignitary|saint name=any:!comma
        heading: "<name>, title|lower"
      - id: dignitary-last
        says: The name of a monk or a church dignitary keeps its order when the title follows it.
        style: ifla
        when: name=any:!comma title:dignitary see=prefix|place|conjunction?
        heading: "<name>, title see"
      - id: personal-name
        says: A title before a personal name without a surname follows it in small letters.
        style: ifla
        when: title:royalty|clergy|boyar given:!comma more=given|epithet|numeral|prefix|place:!comma?
        heading: "<given more>, title|lower"
      - id: nobility
        says: A title of nobility stays before its de, after the forenames.
        when: given title:nobility prefix surname=family|place
        heading: "<surname>, given, title prefix"
      - id: early-prince
        says: A prince who reigned before the seventeenth century is entered in direct order.
        when: given numeral? family title:royalty realm=prefix|place|conjunction?
        alternatives: ["<given numeral family>, title realm"]
        share: 0.3
      - id: apparent-compound
        says: If the first surname is that of a family branch, a protector or a maternal ancestor, the entry is the second.
        when: given first=family:!patronymic|article|attributive{1} last=family{1}
        alternatives: ["<last>, given first"]
        share: 0.15
      - include: inverted-nobles
