usages:
  - id: LK-sinhalese
    name: "Sri Lanka: Sinhalese, ancient and modern"
    source: Names of Persons (1996), Sri Lanka
    weight: 0.79
    traits: {culture: sinhalese}
    words:
      title:
        courtesy: >-
          Achārya, Nyāyachārya, Mahāchārya, Pandit, Panditha, Wāsala Mudali, Gate Mudaliyar, Deshamanya, Deshabandu,
          Kalasuri, Kala Keerthi, Vidya Jyothi, ආචාර්ය, මහාචාර්ය
      prefix:
        preposition: de, ද
      family:
        western-surname: >-
          Silva, Dias, Croos, Mendis, Perera, Fernando, Peiris, Pieris, Alwis, Mel, Soysa, Zoysa, Fonseka, Cooray, Costa,
          Almeida, Abrew, Saram, Livera, Rodrigo, Gomes, Pinto, Salgado, Sigera, Caldera, Tissera, Corea, Nonis, සිල්වා
        courtesy-suffix: >-
          Appu, Appuhāmy, Appuhami, Banda, Bandara, Etana, Etani, Hami, Hamy, Hamina, Hamine, Kumarihami, Kumarihamy,
          Lamatani, Nilame, Singho, Menike, Menika
        honorific-suffix: Gurunnanse, Gurutumā, Gurutamā, Mudali, Mudiyanse, Vedamahatmaya, Muhandiram, Ralahamy
        surname-ending: >-
          *singhe, *sinha, *nayake, *naike, *wardena, *wardene, *wardana, *wardhana, *ratne, *ratna, *sekera, *sekara,
          *suriya, *sooriya, *tilake, *tilleke, *thilaka, *tunga, *arachchi, *age, *goda, *pitiya
      any:
        descriptive: Punchi, Heen, Hin, Kalu, Sudu, Loku, Podi, Tikiri, Kiri, Ran, Dingiri, Ukku, Kuda, Madduma, Mutu, Apa
    rules:
      - id: western-surname
        says: A surname of Western origin before the last name leads the entry, unless it is given as an initial.
        find: given prefix? western=given:western-surname{1} family
        change: {western: as family}
      - id: western-prefix
        says: Such a surname keeps its prefix.
        find: given link=given:preposition{1} family
        change: {link: as prefix}
      - id: descriptive-name
        says: A descriptive forename and a suffix of courtesy make one compound.
        find: word=given:descriptive{1} family:courtesy-suffix{1} $
        change: {word: as family}
      - id: name-and-honorific
        says: One name with a common honorific is entered in direct order.
        style: ifla
        when: name=given|family:!initial{1} honorific=family|title:honorific-suffix{1}
        heading: "<name honorific>"
      - id: best-known-last
        says: A person best known by the name after the Western surname is entered under it.
        when: given western=family:western-surname|preposition last=family:!western-surname
        alternatives: ["<last>, given western"]
        share: 0.1

  # The religious name is labelled `family`, and the birthplace before it `epithet`.
  - id: LK-buddhist
    name: "Sri Lanka: Buddhist religious names"
    source: Names of Persons (1996), Sri Lanka
    weight: 0.03
    traits: {surnames: none, culture: sinhalese}
    words:
      title:
        courtesy: >-
          Bata, Asa, Pūjya, Pujyapada, Garu, Ayusmat, Reverend, Rev., Venerable, Ven., Most Ven., Pandita, Vinayadhara,
          Dharmadhara, Yogavacara, Vichitra Dharmakatika, Pindapatika, Viharavasika, Rajakeeya Pandita, පූජ්‍ය
        monastic: >-
          Bhikkhu, Bhikshu, Himi, Yati, Tera, Thera, Thero, Sthavira, Maha Tera, Maha Thera, Maha Thero, Mahathera,
          Mahathero, Maha Sthavira, Nāyaka Thera, Nāyaka Thero, Na Himi, Nahimi, Nāyaka Sthavira, Mahanāyaka,
          Maha Nāyaka Thera, Maha Nāyaka Thero, Anunāyaka, Hamuduruwo
        sinhala-monastic: හිමි, ථෙර, ස්ථවිර
      epithet:
        birthplace: "*we, *watte, *goda, *gama, *pitiye, *pola, *wela, *wala, *kande, *tota, *vasi, *golle"
      family:
        religious-name: "*ananda, *jothi, *joti, *ratana, *rathana, *tissa, *wansa, *vamsa, *rakkhita, Dhamma*, Panna*"
    rules:
      - id: birthplace
        says: The birthplace is a part of the name, not of a title before it.
        first: true
        find: title? place
        change: {place: as epithet}
      - id: religious-name
        says: The last name is the religious name.
        find: ^ before=epithet|given:!comma name=given:!comma{1} $
        change: {name: as family}
      - id: address
        says: Terms of address before the name are left out.
        style: ifla
        find: title:!monastic name=any
        change: {title: drop}
      - id: himi
        says: The religious name is followed by Himi in place of any rank, and then by the birthplace.
        style: ifla
        first: true
        when: before=any:!family? name=family|given title:monastic after=any?
        heading: "<name 'Himi'>, before after"
        drops: [title]
      - id: sinhala-himi
        says: In Sinhala script, Himi is written in that script.
        style: ifla
        first: true
        when: before=any:!family? name=family|given title:sinhala-monastic after=any?
        heading: "<name 'හිමි'>, before after"
        drops: [title]

  # A man's personal name, which comes last, is labelled `family`.
  - id: LK-tamil
    name: "Sri Lanka: Tamil"
    source: Names of Persons (1996), Sri Lanka
    weight: 0.18
    traits: {surnames: rare, father: name, culture: tamil}
    words:
      title:
        courtesy: Thiru, Tiru, திரு
        leading: >-
          Kalaippulavar, Pulavarmani, Rasikamani, Panditamani, Pandithamani, Makkalmani, Muhandiram, Vidwan, Vidvan,
          Pandithar, Kavignar, Mahakavi, Yogi, Vana Pita, Arultiru, Arulthiru, Swāmi, Swamy, பண்டிதமணி, அருள்திரு, சுவாமி
        following: >-
          Nāvalar, Pulavar, Mudaliyār, Mudaliar, Swāmi, Swāmigal, Swāmikal, Adikal, Adigal, Adikalar, Adigalar, Patiriār,
          நாவலர், புலவர், முதலியார், அடிகள், அடிகளார்
        womans-address: Selvi, Chelvi, Thirumathi, Thirumathy, Tirumati, செல்வி, திருமதி
      given:
        feminine: "*devi, *rani, *wathy, *vathy, *vathi, *mathy, *eswari, *eswary, *luxmy, *lakshmi, *ini, *malar, *ammah"
      family:
        caste: Ayyar, Aiyar, Iyer, Sarmā, Sharma, Sāstrika, Sāstrikal, Sastri, Kurukkal, ஐயர், சர்மா, குருக்கள்
        western-surname: Vaas, Xavier, Peiris, Silva, Fernando, Miranda, Croos, Cruz, Dias, Motha, Rodrigo, Perera
    rules:
      - id: leading-title
        says: A title before the name stays before the other names that follow the entry.
        style: ifla
        when: title:leading before=any:!family? name=family|given
        heading: "<name>, title before"
      - id: following-title
        says: A title or a caste name after the personal name follows it with no comma.
        style: ifla
        when: before=any? name=any:!initial{1} honour=title|family:following|caste{1}
        heading: "<name> honour, before"
      - id: woman
        says: A woman's name stays in direct order, with Selvi or Thirumathi in parentheses.
        style: ifla
        when: title:womans-address name=any:!initial|western-surname
        heading: "<name> (title)"
      - id: womans-initial
        says: After an initial or with a surname, a woman's last name is the entry.
        style: ifla
        when: title:womans-address before=any name=any{1}
        heading: "<name>, before (title)"
      - id: rda-last-name
        says: A father's or husband's name that comes last is treated as a surname.
        source: Anglo-American practice under RDA
        style: rda
        find: ^ given father $
        change: {father: as family}
