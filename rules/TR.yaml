usages:
  - id: TR-modern
    name: "Turkey: official surnames, from 1935"
    source: Names of Persons (1996), Turkey
    weight: 0.97
    capitals: {i: İ}
    traits: {culture: turkish}
    words:
      family:
        surname-ending: >-
          *oğlu, *oglu, *soy, *türk, *er, *men, *man, *lı, *li, *lu, *lü, *cı, *ci, *cu, *cü, *çı, *çi, *taş,
          *kaya, *dağ, *gil
      title:
        courtesy: Bay, Bayan, Sayın, Sn., Bey, Beyefendi, Hanım, Hanımefendi
        academic: >-
          Doç., Doçent, Yrd. Doç., Yard. Doç., Ord. Prof., Dr. Öğr. Üyesi, Öğr. Gör., Arş. Gör., Uzm.,
          Op. Dr., Av., Müh., Dt., Ecz., Profesör
        rank: Org., Orgeneral, Korg., Tümg., Tuğg., Albay, Yarbay, Binbaşı, Yüzbaşı, Mareşal, Paşa
    rules:
      - include: without-degrees
      - id: one-surname
        says: There are no compound surnames, so the last word is the entry element.
        style: ifla
        when: given first=family:!common-prefix|arabic-article last=family{1}
        heading: "<last>, given first"
  - id: TR-early
    name: "Turkey: persons writing before 1935"
    source: Names of Persons (1996), Turkey
    weight: 0.03
    capitals: {i: İ}
    traits: {surnames: none, culture: turkish}
    words:
      title:
        ottoman: Paşa, Pasha, Bey, Beyefendi, Efendi, Hanım, Hanımefendi, Ağa, Çelebi, Hoca, Dede, Hatun
        royalty: Sultan, Padişah, Şehzade
      epithet:
        family-byname: "*zade, *zâde"
    rules:
      - id: title-in-name
        says: A title such as Paşa or Bey stays in its place after the forenames.
        source: Common practice
        first: true
        find: name=given|family|father title:ottoman
        change: {title: as given}
      - id: byname-first
        says: A byname before the forenames is placed after them.
        source: Common practice
        when: epithet first=given{1} more=given?
        heading: "<first> more, epithet"
      - id: forenames
        says: A name is entered under the first forename, and the others follow without a comma.
        style: ifla
        when: first=any{1} more=any?
        heading: "<first> more"
