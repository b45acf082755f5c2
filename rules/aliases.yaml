# Everyday and former names of countries, beside those of ISO 3166.
aliases:
  AE: UAE
  BA: Bosnia
  BN: Brunei
  BY: Byelorussia
  CD: DR Congo, Democratic Republic of the Congo, Zaire
  CI: Ivory Coast
  CV: Cape Verde
  FM: Micronesia
  GB: UK, Britain, Great Britain, England, Scotland, Wales, Northern Ireland
  KG: Kirgiziya, Kirghizia
  KR: Korea, Republic of Korea
  LK: Ceylon
  MK: Macedonia
  MM: Burma
  MO: Macau
  NL: Holland
  PS: Palestine
  RU: Russia
  SZ: Swaziland
  TL: East Timor
  TR: Turkey
  VA: Vatican, Vatican City, Holy See
  XK: Kosovo
