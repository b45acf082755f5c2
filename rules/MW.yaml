usages:
  - id: MW
    name: Malawi
    source: Names of Persons (1996), Malawi
    traits: {surnames: several, culture: southern-african}
    include: east-african-forenames
    words:
      family:
        clan: >-
          Banda, Phiri, Mbewe, Nkhoma, Chisale, Mwale, Chirwa, Gondwe, Jere, Kumwenda, Lungu, Manda, Mhango,
          Mkandawire, Moyo, Msiska, Mphande, Munthali, Mvula, Ngwira, Nyirenda, Nyirongo, Sakala, Soko, Tembo,
          Zimba, Zulu, Ngoma, Milanzi, Maseko, Kamanga, Kaunda, Luhanga, Mhone, Chavula, Harawa, Nyasulu
      given:
        local-forename: >-
          Afiki, Alinafe, Blessings, Chifundo, Chikondi, Chikumbutso, Chimwemwe, Chisomo, Dalitso, Fatsani,
          Gift, Hastings, Innocent, Kondwani, Limbani, Lusungu, Madalitso, Mavuto, Mayamiko, Mphatso, Pemphero,
          Tadala, Takondwa, Tamanda, Thandiwe, Thokozani, Tiwonge, Tiyamike, Wongani, Yamikani
      particle:
        filial: wa
      title:
        royalty: >-
          Inkosi, Inkosi ya Makosi, Inkosi ya Makhosi, Inkosana, Inkosikazi, Themba, Themba la Mathemba,
          Kalonga, Paramount Chief
        honorific: Ngwazi, Mfumu, Chief, Senior Chief, Gogo, Che
        courtesy: Bambo, Mayi
    rules:
      - id: clan-name
        says: A surname that includes a clan name is entered under the family name before it.
        style: ifla
        when: given name=given|family:!foreign-forename:!local-forename:!initial{1} clan=family:clan{1}
        heading: "<name clan>, given"
