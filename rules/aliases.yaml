# Everyday and former names of countries, beside those of ISO 3166.
aliases:
  AE: UAE, Emirates
  BA: Bosnia
  BN: Brunei
  BY: Byelorussia
  CD: DR Congo, Democratic Republic of the Congo, Zaire
  CH: Helvetia
  CI: Ivory Coast
  CN: PRC, PR China, Mainland China
  CV: Cape Verde
  CZ: Czech Rep., Tschechei
  DE: BRD, DDR, FRG, GDR, West Germany, East Germany
  FM: Micronesia
  GB: >-
    UK, GB, Britain, Great Britain, Gt. Britain, England, Scotland, Wales, Northern Ireland, N. Ireland, Cymru,
    Großbritannien, Schottland, Grande-Bretagne, Angleterre, Écosse, Pays de Galles, Gran Bretaña, Inglaterra, Escocia,
    Gales, Gran Bretagna, Inghilterra, Scozia, Grã-Bretanha, Groot-Brittannië, Engeland, Schotland, Storbritannien,
    Storbritannia, Anglia, Англия, Великобритания
  IE: Republic of Ireland, Eire
  IR: Persia
  KG: Kirgiziya, Kirghizia
  KR: Korea, Republic of Korea, S. Korea, Corée du Sud, Corea del Sur, Corea, Corée
  LK: Ceylon
  MK: Macedonia
  MM: Burma
  MO: Macau
  NL: Holland, Hollande, Holanda, Olanda
  NZ: NZ, Aotearoa
  PS: Palestine
  RU: Russia, Russland, Russie, Rusia, Rusland, Ryssland, Rosja, Россия
  SZ: Swaziland
  TL: East Timor
  TR: Turkey, Turquie, Turquía, Turchia, Turkije
  US: US, America, Amerika, EE. UU., EUA, Verenigde Staten, США
  VA: Vatican, Vatican City, Holy See
  XK: Kosovo
  ZA: RSA
