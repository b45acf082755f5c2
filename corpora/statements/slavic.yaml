cs:
  weight: 4
  countries: CZ
  and: a
  lead: >-
    3* přeložil | 3* přeložila | přel. | 2* z {language} přeložil | z {language} originálu ... přeložila | z angl. orig. přel. | 2* ilustroval
    | ilustrovala | il. | napsal | napsala | uspořádal | uspořádala | sestavil | sestavili | zpracoval | zpracovali | připravil | k vydání připravila
    | vybral a přeložil | doslov napsal | předmluvu napsal | upravil | redigoval | ve spolupráci s | graficky upravil | poznámkami opatřil | {role}
  language: anglického | německého | francouzského | ruského | angličtiny | němčiny
  role: editor | editoři | ed. | autor | autoři | překlad | ilustrace | fotografie | text | texty | předmluva | doslov | redakce | vedoucí práce | hudba | režie | obálka
  others+: 3* a kol. | 2* a kolektiv | ... [a kol.] | a kolektiv autorů
  more: s {number} obrázky | vydal {body}
  honorific: Ing. | PhDr. | Mgr. | doc. | MUDr. | prof. Ing. | JUDr. | RNDr.
  kind: univerzita | ústav | akademie | společnost | svaz | sdružení | muzeum | knihovna | archiv | ministerstvo | úřad | škola | fakulta | galerie | divadlo | nakladatelství | vydavatelství | spolek | klub | konference | rada | centrum | katedra | strana
  scope: Česká | Český | České | Národní | Státní | Československá | Moravská | Městská | Vysoká | Krajský | Okresní | Mezinárodní | Výzkumný
  named_body: "3* {scope} {kind} | 2* {scope} {word} {kind} | 2* {Kind} {word} {word} | {Kind} pro {word} a {word} | {scope} {kind} v {place} | Nakladatelství {surname} | {surname}ova {kind} | {Word} s.r.o. | {Word} {kind}"
  nobody+: Kolektiv autorů | Neznámý autor | Autor neuveden | Neuvedeno
sk:
  weight: 2
  countries: SK
  and: a
  lead: preložil | preložila | prel. | z angl. orig. prel. | z nemeckého originálu preložil | ilustroval | ilustrovala | zostavil | zostavila | zost. | napísal | spracoval | na vydanie pripravil | doslov napísal | úvod napísala | {role}
  role: editor | autor | preklad | ilustrácie | fotografie | zostavovateľ | predslov | text | recenzenti | red.
  others+: 2* a kol. | a kolektív
  honorific: Ing. | PhDr. | Mgr. | doc.
  kind: univerzita | ústav | akadémia | spoločnosť | zväz | združenie | múzeum | knižnica | ministerstvo | úrad | fakulta | galéria | divadlo | vydavateľstvo | spolok | konferencia
  scope: Slovenská | Slovenský | Slovenské | Národné | Štátna | Technická | Výskumný
  named_body: "2* {scope} {kind} | {scope} {word} {kind} | {Kind} {word} {word} | {Kind} pre {word} | {scope} {kind} v {place} | Vydavateľstvo {Word}"
pl:
  weight: 3
  countries: PL
  and: 6* i | oraz
  lead: przełożył | przełożyła | przeł. | tłum. | tłumaczył | z angielskiego przełożyła | opracował | oprac. | pod redakcją | praca zbiorowa pod redakcją | pod red. | napisał | ilustrował | wstępem opatrzył | wybór i opracowanie | zebrał | przy współpracy | wydał | przez | {role}
  role: redakcja | red. | red. nauk. | autor | tłumaczenie | przekład | ilustracje | opracowanie | wstęp | zdjęcia | tekst | posłowie | promotor | wybór | redaktor | przedmowa
  honorific: dr | dr hab. | prof. dr hab. | ks. | mgr inż.
  kind: Uniwersytet | Instytut | Akademia | Towarzystwo | Stowarzyszenie | Związek | Muzeum | Biblioteka | Archiwum | Ministerstwo | Urząd | Szkoła | Wydział | Wydawnictwo | Wydaw. | Oficyna | Fundacja | Zakład | Komitet | Ośrodek | Politechnika | Drukarnia
  scope: Polskie | Polska | Państwowy | Narodowe | Główny | Naukowe | Wyższa
  named_body: "2* {scope} {kind} {Word} | 2* {kind} {Word} | {kind} {Word} i {Word} | {kind} {scope} w {place} | Wydawnictwo {surname} | {kind} im. {running}"
  nobody+: Autor nieznany | Opracowanie zbiorowe | Brak autora | Autor zbiorowy | Zespół autorów | Anonim
sh:
  weight: 2
  countries: HR RS BA SI
  and: 4* i | in
  lead: priredio | priredila | preveo | prevela | uredio | uredila | s engleskog preveo | napisao | ilustrirao | prevedel | prevedla | uredil | spremna beseda | {role}
  role: urednik | urednica | autor | prijevod | prevod | ilustracije | predgovor | fotografije
  kind: Sveučilište | Univerzitet | Univerza | Institut | Zavod | Društvo | Muzej | Knjižnica | Ministarstvo | Akademija | Naklada | Založba | Savez | Matica
  named_body: "{kind} za {word} | {kind} u {place} | Hrvatsko {word} {kind lower} | {kind} {word} {word} | Narodna {kind lower} | {kind} {Word}"
ru:
  weight: 5
  script: cyrillic
  countries: RU BY KZ
  and: и
  lead: >-
    2* под ред. | под редакцией | под общ. ред. | 2* пер. с {language} | перевод с английского | 2* сост. | составитель | отв. ред. | авт.-сост. | худож.
    | ил. | предисл. | вступ. ст. | вступ. ст. и коммент. | науч. ред. | редкол.: | подгот. текста | при участии | рис. | послесл. | пер. | сост. и предисл.
  language: англ. | нем. | фр. | польск. | итал.
  role: редактор | ред. | автор | составитель | переводчик | перевод | художник | фото | текст | иллюстрации | научный руководитель | гл. ред. | сост.
  others+: 3* и др. | 2* [и др.]
  job: доктор {word} наук | профессор {body} | канд. техн. наук
  more: с {number} рисунками | {body} | пер. с {language} | М-во образования Рос. Федерации | Рос. акад. наук, Ин-т {word}
  honorific: проф. | д-р | акад. | доц.
  patronymic: "2* {given}ович | {given}овна | {given}евич"
  running+: 14* {initials} {surname} | 3* {surname} {initials} | 5* {given} {patronymic} {surname} | 2* {surname} {given} {patronymic}
  inverted+: 6* {surname}, {given} {patronymic}
  noble: "{given} {numeral}, император | {given} Великий | князь {running} | {given}, митрополит Московский и всея Руси | патриарх Московский {given} {numeral} | святой {given}"
  kind: университет | институт | академия | общество | союз | музей | библиотека | архив | министерство | комитет | центр | фонд | издательство | изд-во | конференция | совет | театр | завод | управление | ассоциация | школа | ун-т | ин-т | типография | партия | дом
  scope: Российская | Российский | Московский | Государственный | Всероссийская | Национальный | Международная | Центральный | Русское | Научный | Санкт-Петербургский | Издательский
  named_body: "3* {scope} {kind} | 2* {scope} {word} {kind} | 2* {Kind} {word} {word} | {scope} {kind} {word} и {word} | {Kind} «{Word}» | ООО {Word} | {scope} {kind} им. {initials} {surname} | {Word} {word} | {Word}издат | {Word}-Пресс"
  nobody+: Коллектив авторов | Автор неизвестен | Без автора | Неизвестный автор | Не указан
uk:
  script: cyrillic
  countries: UA
  and: 2* та | і
  lead: за ред. | за редакцією | пер. з англ. | упоряд. | упорядник | переклад | передмова | уклад. | худож.
  role: редактор | автор | упорядник | перекладач | ред.
  others+: та ін.
  kind: університет | інститут | академія | товариство | музей | бібліотека | міністерство | видавництво | спілка
  named_body: Національний {kind} {word} | {Kind} {word} {word} | Українське {word} {kind} | {Kind} «{Word}»
bg:
  script: cyrillic
  countries: BG RS MK
  and: и
  lead: от | превод | прев. от англ. | под редакцията на | съставител | приредио | приредила | превео | превела | уредник | са енглеског превела | илустровао
  role: редактор | автор | преводач | уредник | аутор
  kind: университет | институт | академия | дружество | друштво | музеј | библиотека | министарство | издателство | завод | съюз
  named_body: "{Kind} за {word} | Българска {kind} на {word} | Народна {kind} | Српско {word} {kind} | {Kind} {Word}"
