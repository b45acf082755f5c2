usages:
  - id: ET
    name: Ethiopia
    source: Names of Persons (1996), Ethiopia
    traits: {surnames: none, father: name, culture: ethiopian}
    words:
      title:
        royalty: >-
          Atse, Atsie, Ase, Negus, Nigus, Negusa Nagast, Negest, Nigist, Itege, Etege, Leul, Le'ul, Lielt,
          Le'elt, Abeto, ዓፄ, አፄ, ዐፄ, ንጉሥ, ንጉስ, ንግሥት, እቴጌ, ልዑል, ልዕልት
        nobility: >-
          Ras, Bitwoded, Bitwodded, Bitweded, Bitwaddad, Dejazmach, Dejazmatch, Dajazmach, Dejach, Dej.,
          Fitawrari, Fitaurari, Kegnazmach, Kenyazmach, Qegnazmach, Grazmach, Gerazmach, Girazmach, Balambaras,
          Azmach, Lij, Blatta, Blata, Blattengeta, Blatten Geta, Afe Negus, Tsehafe Tezaz, Negadras, Nagadras,
          Wagshum, Azaj, ራስ, ቢትወደድ, ደጃዝማች, ፊታውራሪ, ቀኛዝማች, ግራዝማች, ባላምባራስ, ልጅ, ብላታ, ብላቴን ጌታ, ነጋድራስ
        saint: Kidus, Qeddus, Kidist Dingil, ቅዱስ
        clergy: >-
          Kes, Qes, Kesis, Qesis, Melake Selam, Melake Berhan, Melake Birhan, Melake Genet, Melake Tsehay,
          Melake Hiwot, Melake Mihret, Abuna, Abune, Abun, Abba, Aba, Debtera, Dabtara, Memhir, Memher,
          Merigeta, Liqe Siltanat, Like Kahnat, Liqe Kahnat, Liqe Liqawint, Megabe Haddis, Nebure Id, Echege,
          Diakon, Emahoy, Aleqa, Aleka, Sheikh, Haji, ቄስ, ቀሲስ, መልአከ ሰላም, መልአከ ብርሃን, አቡነ, አባ, ደብተራ, መምህር, መሪጌታ,
          ዲያቆን, እማሆይ, አለቃ
        secular: >-
          Ato, Woizero, Weizero, Woyzero, Weyzero, Wayzaro, W/ro, Wro., Woizerit, Weizerit, Woyzerit, Weyzerit,
          W/rt, W/t, Wrt., Obbo, Aadde, Miktle Yeasir Aleka, Yeasir Aleka, Asir Aleka, Hamsa Aleka, Yehamsa
          Aleka, Meto Aleka, Yemeto Aleka, Miktle Meto Aleka, Shaleka, Shaleqa, Shaleka-Basha, Basha, Shambel,
          Shambel-Basha, Kentiba, Engineer, አቶ, ወይዘሮ, ወ/ሮ, ወይዘሪት, ወ/ሪት, ዶ/ር, ዶክተር, ፕሮፌሰር, ሻለቃ, ሻምበል, መቶ አለቃ
      any:
        compound-opening: >-
          Gebre, Gabra, Wolde, Welde, Walda, Haile, Habte, Tekle, Takla, Tesfa, Kidane, Berhane, Amde, Zera,
          Tsegaye, Fikre, Sahle, Berekete, Wolete, Welete, G/*, W/*, H/*, T/*, ገብረ, ወልደ, ኃይለ, ሀብተ, ተክለ
        compound-ending: >-
          Mariam, Maryam, Selassie, Sellassie, Mikael, Michael, Giorgis, Kristos, Medhin, Meskel, Egziabher,
          Haimanot, Haymanot, Hawariat, Yohannes, Berhan, Ab, ማርያም, ሥላሴ, ሚካኤል, ጊዮርጊስ
      given:
        foreign-woman: >-
          Anne-Marie, Ann, Anne, Barbara, Brigitte, Carol, Caroline, Catherine, Christine, Claire, Deborah,
          Diana, Dorothy, Françoise, Gisela, Heather, Ingrid, Jacqueline, Jane, Janet, Jennifer, Joan, Julia,
          Karen, Karin, Laura, Linda, Louise, Margaret, Marianne, Marie-Claire, Monika, Nancy, Natalia, Olga,
          Pamela, Patricia, Sandra, Susan, Sylvia, Tatiana, Ursula
    rules:
      - id: secular-titles
        says: Forms of address and secular titles other than those of nobility and honour are left out.
        find: title:secular|academic|rank|office
        change: {title: drop}
      - id: surname
        says: A name is entered in direct order, with any noble or religious title after it.
        when: name=any
        heading: "<name>"
      - id: foreign-wife
        says: A foreign woman who keeps her own forename is entered under her husband's patronymic.
        when: given:foreign-woman husband=father|family
        alternatives: ["<husband>, given"]
        share: 0.45
