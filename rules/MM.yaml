usages:
  - id: MM
    name: Myanmar
    source: Names of Persons (1996), Myanmar
    traits: {surnames: none, culture: burmese}
    include: western-forenames
    words:
      title:
        # Several of these are also syllables of names, as in Kyin U and Pe Maung Tin.
        honorific: >-
          U, Daw, Ko, Ma, Maung, Mg, Ko Yin, Shin, Ashin, Thakin, Thakinma, Yebaw, Yebawma, Bo, Bo Hmu, Bohmu,
          Bogyoke, Saya, Sayama, Sayagyi, Khingyi, Bikhu, Bikhuni, Bhikkhu, Bhikkhuni, Nai, Mi, Munn, Mahn, Naw,
          Sai, Saw, Sao, Hkun, Khun, Nang, Thra, Thramu, Salai, Pu, Duwa, Sa, Nan, Nant, ဦး, ဒေါ်, ကို, မ, မောင်, အရှင်, ရှင်,
          သခင်, ဆရာ, ဆရာမ, ဆရာကြီး, ဗိုလ်, ဗိုလ်မှူး, ဗိုလ်မှူးကြီး, ဗိုလ်ကြီး, ဗိုလ်ချုပ်, စော, နော်, စိုင်း, နန်း, ခွန်, မန်း,
          ဆလိုင်း
        academic: ဒေါက်တာ, ပါမောက္ခ
        abbot: Sayadaw, Sayadawgyi, ဆရာတော်
      epithet:
        distinguishing: >-
          Tekkatho, Takkatho, Tetkatho, Director, Cartoon, Kin Htauk, Ledi Pandita, Pandita, Journal Kyaw, Ludu,
          Theippan, Dagon, Shumawa, Myoma, Deedok, Guardian, Bagyi, Pantya, Sandaya, Sagyin, Y. M. B., Y.M.B.,
          တက္ကသိုလ်
      place:
        town: >-
          Henzada, Hinthada, Hmawbi, Mandalay, Yangon, Rangoon, Moulmein, Mawlamyine, Bassein, Pathein, Pegu,
          Bago, Prome, Pyay, Sagaing, Monywa, Shwebo, Pakokku, Myingyan, Meiktila, Magwe, Toungoo, Taungoo, Tavoy,
          Dawei, Thaton, Pyapon, Myaungmya, Mogok, Amarapura, Taunggyi, Tharrawaddy, Yamethin, Pyinmana, Minbu
    rules:
      - id: abbot-name
        says: Sayadaw after the name of a title, monastery, place or sect is part of the entry element.
        first: true
        find: ^ name=given|place|epithet|family abbot=title|given|epithet:abbot{1} number=numeral? $
        change: {name: as given, abbot: as given}
      - id: abbot-epithet
        says: Sayadaw between an honorific and a personal name is a distinguishing epithet.
        first: true
        find: title:honorific abbot=title:abbot given
        change: {abbot: as epithet}
      - id: inner-honorific
        says: Between two words of the personal name, what looks like an honorific is a part of it.
        first: true
        find: given:!western{1} inner=title:honorific:!comma name=given:!comma{1}
        change: {inner: as given}
      - id: honorific
        says: An honorific cannot be dropped.
        first: true
        find: title:honorific|abbot
        change: {title: keep}
      - id: no-surname
        says: What looks like a surname is part of the personal name.
        find: name=family|father
        change: {name: as given}
      - id: monastery
        says: A monk known by his monastery is entered under it, with his Pali name in parentheses.
        first: true
        when: title given:!comma monastery=place|epithet|given:comma{1} more=place|epithet|given? abbot=title|given:abbot{1}
        heading: "<monastery more abbot>, title (given)"
      - id: honorific-last
        says: A name whose honorific already follows it keeps its order.
        first: true
        when: name=given:!comma honorific=title:comma{1} more=title|given|bracketed?
        heading: "<name>, honorific more"
      - id: numbered-abbot
        says: The number that tells the heads of a sect apart follows a comma.
        when: given numeral
        heading: "<given>, numeral"
      - id: epithet
        says: An epithet with no honorific follows the name in parentheses.
        when: before=epithet|place name=given:!western title?
        heading: "<name> (before), title"
      - id: personal-name
        says: >-
          A name is entered under the Burmese personal name, followed by the honorific, any Western forename
          and, in parentheses, any epithet.
        when: before=epithet|place? title? epithet? western=given:western? name=given:!western
        heading: "<name>, title western (before epithet)"
      - id: pen-name
        says: In a pen name, a word that looks like an honorific may be part of the name.
        when: title:honorific{1} given{2,}
        alternatives: ["<title given>"]
      - id: see-as-written
        says: A name is referred to from the epithet, honorific or Western forename that opens it.
        when: name=title|given|epithet|place:!comma
        references: ["<name>"]
