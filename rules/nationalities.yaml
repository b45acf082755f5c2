# What a country's people are called, as typed in a table's column of countries. Case and accents do not count.
# A word that two countries share, such as Congolese or Dominican, is left out.
nationalities:
  AD: Andorran
  AE: Emirati
  AF: Afghan, afghanisch
  AL: Albanian, albanisch, albanais, albanaise, albanés, albanesa, albanese, shqiptar
  AM: Armenian, armenisch, arménien, arménienne, armenio
  AO: Angolan, angolano, angolana
  AR: Argentine, Argentinian, Argentinean, argentinisch, argentin, argentino, Argentijns
  AT: >-
    Austrian, österreichisch, Österreicher, Österreicherin, autrichien, autrichienne, austriaco, austriaca,
    Oostenrijks, Oostenrijkse
  AU: Australian, australisch, australien, australienne, australiano, australiana
  AZ: Azerbaijani, Azeri
  BA: Bosnian, bosnisch, bosniaque, bosnio
  BB: Barbadian
  BD: Bangladeshi
  BE: Belgian, Flemish, Walloon, belgisch, Belgische, Belgier, belge, belga, Belg, Vlaams
  BF: Burkinabe
  BG: Bulgarian, bulgarisch, bulgare, búlgaro, búlgara, българин
  BH: Bahraini
  BI: Burundian
  BJ: Beninese, béninois, béninoise
  BN: Bruneian
  BO: Bolivian, boliviano, boliviana
  BR: Brazilian, brasilianisch, brésilien, brésilienne, brasileño, brasileña, brasiliano, brasiliana, brasileiro, brasileira, Braziliaans
  BS: Bahamian
  BT: Bhutanese
  BW: Botswanan, Motswana, Batswana
  BY: Belarusian, Belarussian, Byelorussian, belarussisch, biélorusse
  BZ: Belizean
  CA: Canadian, kanadisch, canadien, canadienne, québécois, québécoise, canadiense, canadese, canadiano, canadense, Canadees
  CF: Central African
  CH: Swiss, schweizerisch, Schweizer, Schweizerin, suizo, svizzero, suíço, Zwitsers, Zwitserse
  CI: Ivorian, ivoirien, ivoirienne
  CL: Chilean, chilenisch, chilien, chilienne, chileno, chilena, cileno
  CM: Cameroonian, camerounais, camerounaise
  CN: Chinese, chinesisch, chinois, chinoise, chino, cinese, chinês, chinesa, Chinees
  CO: Colombian, kolumbianisch, colombien, colombienne, colombiano, colombiana
  CR: Costa Rican, costarricense
  CU: Cuban, kubanisch, cubain, cubaine, cubano, cubana
  CV: Cape Verdean, cabo-verdiano, cabo-verdiana
  CY: Cypriot
  CZ: Czech, tschechisch, tchèque, checo, checa, ceco, ceca, Tsjechisch, český, česká, czeska
  DE: >-
    German, deutsch, Deutsche, Deutscher, allemand, allemande, alemán, alemana, tedesco, tedesca, alemão, alemã,
    Duits, Duitse, tysk, niemiecka, niemieckie, немец, немка
  DJ: Djiboutian
  DK: Danish, Dane, dänisch, danois, danoise, danés, danesa, danese, dinamarquês, dinamarquesa, Deens, Deense, dansk
  DZ: Algerian, algerisch, algérien, algérienne, argelino, argelina, algerino
  EC: Ecuadorian, Ecuadorean, ecuatoriano, ecuatoriana
  EE: Estonian, estnisch, estonien, estonienne, estonio, eestlane
  EG: Egyptian, ägyptisch, égyptien, égyptienne, egipcio, egipcia, egiziano, egiziana
  ER: Eritrean
  ES: >-
    Spanish, Spaniard, Catalan, Galician, spanisch, Spanier, Spanierin, espagnol, espagnole, español, española,
    spagnolo, spagnola, espanhol, espanhola, espanyol, espanyola, Spaans, Spaanse, spansk
  ET: Ethiopian, äthiopisch, éthiopien, éthiopienne
  FI: Finnish, Finn, finnisch, finlandais, finlandaise, finlandés, finlandesa, finlandese, Fins, Finse, finsk, suomalainen
  FJ: Fijian
  FO: Faroese
  FR: >-
    French, französisch, Franzose, Französin, français, française, francés, francesa, francese, Frans, Franse,
    fransk, francuska, francuskie, француз
  GA: Gabonese, gabonais, gabonaise
  GB: >-
    British, Briton, English, Scottish, Scots, Scot, Welsh, Northern Irish, britisch, englisch, schottisch, britannique,
    anglais, anglaise, écossais, écossaise, británico, británica, inglés, inglesa, britannico, britannica, inglese,
    Brits, Britse, Engels, Engelse, brittisk, britisk, engelsk, brytyjska, brytyjskie
  GD: Grenadian
  GE: Georgian, georgisch, géorgien, géorgienne, georgiano
  GH: Ghanaian
  GL: Greenlandic
  GM: Gambian
  GN: Guinean, guinéen, guinéenne
  GR: Greek, griechisch, grec, grecque, griego, griega, greco, greca, grego, grega, Grieks, Griekse, ελληνική, Έλληνας
  GT: Guatemalan, guatemalteco, guatemalteca
  GY: Guyanese
  HK: Hongkonger, Hong Kong Chinese
  HN: Honduran, hondureño, hondureña
  HR: Croatian, Croat, kroatisch, croate, croata, croato, hrvatsko
  HT: Haitian, haïtien, haïtienne
  HU: Hungarian, ungarisch, hongrois, hongroise, húngaro, húngara, ungherese, Hongaars, magyar
  ID: Indonesian, indonesisch, indonésien, indonésienne, indonesio
  IE: Irish, irisch, irlandais, irlandaise, irlandés, irlandesa, irlandese, Iers, Ierse
  IL: Israeli, israelisch, israélien, israélienne, israeliano, israeliana
  IN: Indian, indisch, indienne, indio, indiano
  IQ: Iraqi, irakisch, irakien, irakienne
  IR: Iranian, Persian, iranisch, iranien, iranienne, iraní, iraniano, iraniana
  IS: Icelandic, Icelander, isländisch, islandais, islandaise, islandés, islandesa, islandese, IJslands, íslensk
  IT: Italian, italienisch, Italiener, Italienerin, italienne, italiano, italiana, Italiaans, Italiaanse, italiensk
  JM: Jamaican
  JO: Jordanian
  JP: Japanese, japanisch, japonais, japonaise, japonés, japonesa, giapponese, Japans, Japanse, japansk
  KE: Kenyan
  KG: Kyrgyz, Kirghiz
  KH: Cambodian, Khmer, cambodgien, cambodgienne
  KP: North Korean
  KR: Korean, South Korean, koreanisch, südkoreanisch, coréen, coréenne, coreano, coreana
  KW: Kuwaiti
  KZ: Kazakh, Kazakhstani
  LA: Lao, Laotian
  LB: Lebanese, libanesisch, libanais, libanaise, libanés, libanesa, libanese
  LI: Liechtensteiner
  LK: Sri Lankan, Ceylonese
  LR: Liberian
  LS: Basotho, Mosotho
  LT: Lithuanian, litauisch, lituanien, lituanienne, lituano, lituana, lietuvis
  LU: Luxembourgish, Luxembourger, luxemburgisch, luxembourgeois, luxembourgeoise
  LV: Latvian, lettisch, letton, lettone, letón, latvietis
  LY: Libyan
  MA: Moroccan, marokkanisch, marocain, marocaine, marroquí, marocchino, marocchina, Marokkaans, Marokkaanse
  MC: Monegasque
  MD: Moldovan, Moldavian
  ME: Montenegrin
  MG: Malagasy, malgache
  MK: Macedonian, North Macedonian
  ML: Malian, malien, malienne
  MM: Burmese
  MN: Mongolian
  MR: Mauritanian
  MT: Maltese
  MU: Mauritian, mauricien, mauricienne
  MV: Maldivian
  MW: Malawian
  MX: Mexican, mexikanisch, mexicain, mexicaine, mexicano, mexicana, messicano, messicana, Mexicaans
  MY: Malaysian, Malay, malaysisch, malaisien, malaisienne, malasio
  MZ: Mozambican, moçambicano, moçambicana
  NA: Namibian
  NG: Nigerian, nigerianisch, nigeriano, nigeriana
  NI: Nicaraguan, nicaragüense
  NL: >-
    Dutch, Frisian, niederländisch, holländisch, Niederländer, néerlandais, néerlandaise, hollandais, neerlandés, neerlandesa,
    holandés, holandesa, olandese, Nederlands, Nederlandse, Nederlander
  NO: Norwegian, norwegisch, norvégien, norvégienne, noruego, norvegese, norueguês, norueguesa, Noors, Noorse, norsk
  NP: Nepali, Nepalese
  NZ: New Zealander, neuseeländisch, néo-zélandais, néo-zélandaise, neozelandés
  OM: Omani
  PA: Panamanian, panameño, panameña
  PE: Peruvian, peruanisch, péruvien, péruvienne, peruano, peruana, peruviano
  PG: Papua New Guinean
  PH: Filipino, Filipina, Philippine, philippinisch, philippin
  PK: Pakistani, pakistanisch, pakistanais, pakistanaise
  PL: Polish, Pole, polnisch, polonais, polonaise, polaco, polaca, polacco, polacca, polonês, Pools, Poolse, polsk, polskie, Polak, Polka
  PR: Puerto Rican, puertorriqueño, puertorriqueña
  PS: Palestinian, palästinensisch, palestinien, palestinienne, palestino
  PT: Portuguese, portugiesisch, portugais, portugaise, português, portuguesa, portoghese, Portugees, Portugese
  PY: Paraguayan, paraguayo, paraguaya
  QA: Qatari
  RO: Romanian, Rumanian, rumänisch, roumain, roumaine, rumano, rumana, rumeno, romeno, romena, Roemeens, română
  RS: Serbian, Serb, serbisch, serbe, serbio, serbo, srpsko, српско
  RU: Russian, russisch, russe, ruso, rusa, russo, russa, Russische, rysk, russisk, русский, русская, РФ
  RW: Rwandan, rwandais, rwandaise
  SA: Saudi, Saudi Arabian, saoudien, saoudienne
  SC: Seychellois
  SD: Sudanese
  SE: Swedish, Swede, schwedisch, suédois, suédoise, sueco, sueca, svedese, Zweeds, Zweedse, svensk
  SG: Singaporean
  SI: Slovene, Slovenian, slowenisch, esloveno, eslovena, sloveno
  SK: Slovak, Slovakian, slowakisch, slovaque, eslovaco, eslovaca, slovacco, slovenská
  SL: Sierra Leonean
  SN: Senegalese, sénégalais, sénégalaise
  SO: Somali
  SR: Surinamese, Surinaams, Surinaamse
  SS: South Sudanese
  SV: Salvadoran, Salvadorean, salvadoreño, salvadoreña
  SY: Syrian, syrisch, syrienne, sirio, siriano
  SZ: Swazi
  TD: Chadian, tchadien, tchadienne
  TG: Togolese, togolais, togolaise
  TH: Thai, thailändisch, thaïlandais, thaïlandaise, tailandés
  TJ: Tajik, Tajikistani
  TL: Timorese, East Timorese, timorense
  TM: Turkmen
  TN: Tunisian, tunesisch, tunisien, tunisienne, tunecino, tunisino
  TO: Tongan
  TR: Turkish, Turk, türkisch, turc, turque, turco, turca, Turks, Turkse
  TT: Trinidadian, Tobagonian
  TW: Taiwanese
  TZ: Tanzanian
  UA: Ukrainian, ukrainisch, ukrainien, ukrainienne, ucraniano, ucraniana, ucraino, Oekraïens, українець, українка
  UG: Ugandan
  US: >-
    American, US American, amerikanisch, US-amerikanisch, américain, américaine, estadounidense, norteamericano,
    norteamericana, statunitense, americano, americana, Amerikaans, Amerikaanse, amerikansk
  UY: Uruguayan, uruguayo, uruguaya
  UZ: Uzbek, Uzbekistani
  VE: Venezuelan, venezolano, venezolana
  VN: Vietnamese, vietnamesisch, vietnamien, vietnamienne, vietnamita
  WS: Samoan
  XK: Kosovar, Kosovan
  YE: Yemeni
  ZA: South African, südafrikanisch, sud-africain, sud-africaine, sudafricano, Zuid-Afrikaans, Suid-Afrikaans
  ZM: Zambian
  ZW: Zimbabwean
