usages:
  - id: GH
    name: Ghana
    source: Names of Persons (1996), Ghana
    traits: {culture: west-african}
    words:
      given:
        day-name: >-
          Kwadwo, Kojo, Kodwo, Kwadjo, Kwabena, Kobina, Kobena, Kwamena, Kwaku, Kweku, Yaw, Ekow, Kofi, Fiifi,
          Kwame, Kwasi, Kwesi, Akwasi, Adwoa, Adjoa, Abena, Araba, Akua, Ekua, Yaa, Afua, Afia, Efua, Ama,
          Akosua, Esi
      any:
        respect: Nii, Naa, Nana
        # Names handed down in Akan lineages, which Asante usage puts before the day name.
        lineage-name: >-
          Acheampong, Addai, Adjei, Adu, Adusei, Afriyie, Agyei, Agyeman, Agyemang, Akoto, Amankwah, Amoako,
          Amponsah, Antwi, Appiah, Asante, Asare, Baffour, Boakye, Boateng, Bonsu, Darko, Donkor, Duah, Fosu,
          Frimpong, Gyamfi, Gyasi, Kusi, Kyei, Mensa, Mensah, Nti, Obeng, Oduro, Ofori, Opoku, Oppong, Osei,
          Owusu, Poku, Sarpong, Tutu, Wiredu, Yeboah
      prefix:
        common-prefix: da, de, van, van der, vander
      place:
        adopted: >-
          Kumasi, Accra, Obuasi, Tamale, Salaga, Lagos, Frafra, Dagarti, Dagomba, Grunshie, Grushie, Kanjarga,
          Kusasi, Mamprusi, Moshie, Busanga, Wangara, Gonja, Sisala, Konkomba
      title:
        titular: >-
          Nana, Nene, Nii, Naa, Otumfuo, Otumfour, Togbe, Togbui, Togbega, Torgbui, Osagyefo, Daasebre, Odeneho,
          Okatakyie, Osabarima, Barima, Oseadeeyo, Odeefuo, Ehunabobrim, Mamaga
        royalty: >-
          *hene, *hemaa, *hema, Omanhen, Deiga, Fiaga, Fia, Awoamefia, Mantse, Manye, Konor, Paramount Chief,
          Queen Mother, Nayiri, Yagbonwura, *-Dana, *-Fame, *-Koro, *-Kuoro, *-Lana, *-Na, *-Naa, *-Naba, *-Nab,
          *-Pio, *-Wura
    rules:
      - id: chiefs-prefix
        says: Nana, Nii, Otumfuo and the like are left out before the name of a chief.
        first: true
        find: ^ lead=title|given:titular name=any|title office=title|numeral:royalty|ordinal{1}
        change: {lead: drop}
      - id: respect
        says: Otherwise Nii, Naa and Nana are part of the forename.
        first: true
        find: term=title|given:respect
        change: {term: "as given, keep"}
      - id: titular-prefix
        says: Other titular prefixes are always left out.
        find: title:titular
        change: {title: drop}
      - id: sir
        says: Sir and Dame stay before the forenames.
        style: ifla
        find: title:knight given
        change: {title: as given}
      - id: stool-name
        says: The name before a chief's number is the stool name, which is treated as a surname.
        style: ifla
        find: given name=given|epithet{1} numeral
        change: {name: as family}
      - id: stool-number
        says: A chief's number stays with the last part of the name.
        style: ifla
        find: family numeral
        change: {numeral: as family}
      - id: asante-compound
        says: A surname followed by a day name is an Asante compound, entered under its first part.
        style: ifla
        when: names=given:!lineage-name? stem=given|family:family|lineage-name day=given|family:day-name{1}
        heading: "<stem day>, names"
      - id: last-part
        says: Any other compound without a hyphen is entered under its last part.
        style: ifla
        when: names=given first=given|family:!common-prefix{1} last=family:!ordinal{1}
        heading: "<last>, names first"
      - id: adopted-name
        says: A northern name with an adopted town or tribe is entered under the given name.
        when: given adopted=place|epithet:adopted{1}
        heading: "<given>, adopted"
      - id: see-first-part
        says: A compound without a hyphen is referred to from its first part.
        when: names=given first=given:lineage-name{1} last=family{1}
        references: ["<first last>, names"]
