# Countries that Names of Persons has no entry for, each with its nearest usages, the likeliest first.
# Nearest means that names are ordered alike: Mongolia and Iceland both enter under the personal name.
fallbacks:
  AD: ES  # Andorra
  AE: arabic-modern  # United Arab Emirates
  AF: IR-modern, PK  # Afghanistan
  AG: GB-english  # Antigua and Barbuda
  AI: GB-english  # Anguilla
  AO: PT  # Angola
  AQ: GB-english  # Antarctica
  AS: NZ-english, NZ-maori  # American Samoa
  AW: NL  # Aruba
  AX: SE-swedish  # Åland Islands
  BH: arabic-modern  # Bahrain
  BJ: BF  # Benin
  BL: FR  # Saint Barthélemy
  BM: GB-english  # Bermuda
  BN: MY-malay, MY-chinese  # Brunei Darussalam
  BQ: NL  # Bonaire, Sint Eustatius and Saba
  BS: GB-english  # Bahamas
  BT: MM  # Bhutan
  BV: NO-norwegian  # Bouvet Island
  BZ: GB-english, ES  # Belize
  CC: AU-english  # Cocos (Keeling) Islands
  CD: CM  # Congo, The Democratic Republic of the
  CF: CM  # Central African Republic
  CG: CM  # Congo
  CK: NZ-english, NZ-maori  # Cook Islands
  CL: ES  # Chile
  CN: HK-chinese  # China
  CR: ES  # Costa Rica
  CV: PT  # Cabo Verde
  CW: NL  # Curaçao
  CX: AU-english  # Christmas Island
  DJ: KE-afroasiatic, FR  # Djibouti
  DM: GB-english  # Dominica
  DO: ES  # Dominican Republic
  EC: ES  # Ecuador
  EG: arabic-modern  # Egypt
  EH: arabic-modern  # Western Sahara
  ER: ET  # Eritrea
  FJ: GB-english, IN-north  # Fiji
  FK: GB-english  # Falkland Islands (Malvinas)
  FM: US  # Micronesia, Federated States of
  FO: DK  # Faroe Islands
  GA: CM  # Gabon
  GD: GB-english  # Grenada
  GF: FR  # French Guiana
  GG: GB-english  # Guernsey
  GI: GB-english  # Gibraltar
  GL: DK  # Greenland
  GN: SN  # Guinea
  GP: FR  # Guadeloupe
  GQ: ES  # Equatorial Guinea
  GS: GB-english  # South Georgia and the South Sandwich Islands
  GT: ES  # Guatemala
  GU: US  # Guam
  GW: PT  # Guinea-Bissau
  HM: AU-english  # Heard Island and McDonald Islands
  HN: ES  # Honduras
  HT: FR  # Haiti
  IM: GB-english  # Isle of Man
  IO: GB-english  # British Indian Ocean Territory
  IQ: arabic-modern  # Iraq
  JE: GB-english  # Jersey
  JO: arabic-modern  # Jordan
  KI: AU-english, PG  # Kiribati
  KM: arabic-modern, FR  # Comoros
  KN: GB-english  # Saint Kitts and Nevis
  KP: KR  # North Korea
  KW: arabic-modern  # Kuwait
  KY: GB-english  # Cayman Islands
  LA: TH  # Laos
  LC: GB-english  # Saint Lucia
  LI: DE  # Liechtenstein
  LR: GB-english  # Liberia
  LS: BW  # Lesotho
  LY: arabic-modern  # Libya
  MA: DZ  # Morocco
  MC: FR  # Monaco
  ME: RS  # Montenegro
  MF: FR  # Saint Martin (French part)
  MH: US  # Marshall Islands
  ML: SN  # Mali
  MN: IS  # Mongolia
  MO: HK-chinese, PT  # Macao
  MP: US  # Northern Mariana Islands
  MQ: FR  # Martinique
  MR: arabic-modern, SN  # Mauritania
  MS: GB-english  # Montserrat
  MU: GB-english, FR  # Mauritius
  MV: PK  # Maldives
  MZ: PT  # Mozambique
  NA: ZA  # Namibia
  NE: NG-hausa, SN  # Niger
  NF: AU-english  # Norfolk Island
  NI: ES  # Nicaragua
  NP: IN-north  # Nepal
  NR: AU-english, PG  # Nauru
  NU: NZ-english, NZ-maori  # Niue
  OM: arabic-modern  # Oman
  PA: ES  # Panama
  PF: NC  # French Polynesia
  PM: FR  # Saint Pierre and Miquelon
  PN: GB-english  # Pitcairn
  PR: ES  # Puerto Rico
  PS: arabic-modern  # Palestine, State of
  PW: US  # Palau
  PY: ES  # Paraguay
  QA: arabic-modern  # Qatar
  RE: FR  # Réunion
  RW: BI  # Rwanda
  SA: arabic-modern  # Saudi Arabia
  SB: PG  # Solomon Islands
  SC: FR, GB-english  # Seychelles
  SD: arabic-modern  # Sudan
  SH: GB-english  # Saint Helena, Ascension and Tristan da Cunha
  SJ: NO-norwegian  # Svalbard and Jan Mayen
  SM: IT  # San Marino
  SO: KE-afroasiatic  # Somalia
  SR: NL  # Suriname
  SS: UG  # South Sudan
  ST: PT  # Sao Tome and Principe
  SV: ES  # El Salvador
  SX: NL, GB-english  # Sint Maarten (Dutch part)
  SY: arabic-modern  # Syria
  SZ: ZA  # Eswatini
  TC: GB-english  # Turks and Caicos Islands
  TD: arabic-modern, CM  # Chad
  TF: FR  # French Southern Territories
  TG: BF  # Togo
  TK: NZ-english, NZ-maori  # Tokelau
  TL: PT  # Timor-Leste
  TN: DZ  # Tunisia
  TO: NZ-english, NZ-maori  # Tonga
  TV: AU-english, PG  # Tuvalu
  TW: HK-chinese  # Taiwan
  UM: US  # United States Minor Outlying Islands
  VA: IT  # Holy See (Vatican City State)
  VC: GB-english  # Saint Vincent and the Grenadines
  VG: GB-english  # Virgin Islands, British
  VI: US  # Virgin Islands, U.S.
  VU: PG  # Vanuatu
  WF: NC  # Wallis and Futuna
  WS: NZ-english, NZ-maori  # Samoa
  XK: AL, RS  # Kosovo
  YE: arabic-modern  # Yemen
  YT: FR  # Mayotte
  ZW: ZM  # Zimbabwe
