fi:
  weight: 2
  countries: FI EE
  and: ja
  lead: toimittanut | toimittaneet | toim. | suomentanut | suom. | kuvittanut | kirjoittanut | koonnut | tõlkinud | koostanud | toimetanud | inglise keelest tõlkinud | illustreerinud | eessõna
  role: toim. | toimittaja | kuvitus | teksti | valokuvat | suomennos | koostaja | tõlkija | toimetaja | autor
  kind: yliopisto | seura | liitto | museo | kirjasto | ministeriö | keskus | laitos | yhdistys | kustannus | ülikool | selts | kirjastus | instituut | raamatukogu
  named_body: "{place}n {kind} | 2* {Word}{kind} | Suomen {word}{kind} | {Word}{kind} | Eesti {Word} {Kind} | {surname} Oy | {Kind} {Word}"
  nobody+: Tuntematon | Tekijä tuntematon | Teadmata
hu:
  countries: HU
  and: és
  lead: szerkesztette | szerk. | fordította | ford. | írta | összeállította | válogatta | az előszót írta | illusztrálta | sajtó alá rendezte
  role: szerk. | szerkesztő | szerző | fordító | fotó
  running+: "4* {surname} {given}"
  kind: Egyetem | Intézet | Akadémia | Társaság | Múzeum | Könyvtár | Kiadó | Könyvkiadó | Szövetség | Minisztérium | Egyesület | Hivatal
  named_body: Magyar {Word} {kind} | {Word} {kind} | {surname} {kind} | Országos {Word} {kind} | {Word} Kft.
  nobody+: Ismeretlen szerző | Névtelen
lt:
  countries: LT LV
  and: ir | un
  lead: sudarė | vertė | parengė | iš anglų kalbos vertė | iliustravo | sastādījis | tulkojusi | no angļu valodas tulkojis
  role: sudarytojas | redaktorius | autorius | redaktors | dailininkas
  kind: universitetas | institutas | draugija | muziejus | biblioteka | leidykla | universitāte | biedrība | apgāds | ministrija
  named_body: Lietuvos {word} {kind} | Latvijas {word} {kind} | {place} {kind}
tr:
  weight: 2
  countries: TR AZ
  and: ve
  lead: hazırlayan | yayına hazırlayan | haz. | çeviren | çev. | yazan | derleyen | editör | resimleyen | İngilizceden çeviren | hazırlayanlar
  role: editör | yazar | çeviri | çevirmen | danışman | önsöz | ed.
  honorific: Prof. Dr. | Doç. Dr. | Yrd. Doç. Dr. | Av.
  kind: Üniversitesi | Enstitüsü | Kurumu | Derneği | Vakfı | Müzesi | Kütüphanesi | Bakanlığı | Yayınları | Yayınevi | Kitabevi | Belediyesi | Müdürlüğü | Merkezi | Matbaası | Birliği | Odası
  named_body: 2* {Word} {kind} | Türk {Word} {kind} | Türkiye {Word} {Word} {kind} | {place} {kind} | {surname} {kind}
  nobody+: Kolektif | Anonim | Bilinmiyor | Yazarı belirsiz
id:
  weight: 2
  countries: ID MY
  and: dan
  lead: 3* oleh | disusun oleh | disunting oleh | diterjemahkan oleh | ditulis oleh | diselenggarakan oleh | kata pengantar oleh | karya | {role}
  role: penyunting | penulis | editor | penerjemah | penterjemah | penyusun | ilustrasi | pembimbing | pengarang
  honorific: Dr. | Drs. | Prof. Dr. Ir. | H. | Haji | Datuk | Tan Sri
  with_degree+: "2* {running}, S.{initial}. | {running}, S.{initial}., M.{initial}. | {running}, M.Si. | {running}, S. {degree_field} | {running}, M. {degree_field}"
  degree_field: Pd. | Si. | Sos. | Hum. | Kom. | Ag. | Kes. | Sos | Hum
  kind: Universitas | Universiti | Institut | Lembaga | Badan | Dewan | Pusat | Departemen | Kementerian | Jabatan | Yayasan | Persatuan | Penerbit | Pustaka | Balai | Majlis | Dinas | PT | Tim
  named_body: 2* {kind} {Word} | {kind} {Word} dan {Word} | {kind} {Word} {Word} | {kind} {place} | {kind} {Word} Nasional | {Word} Sdn. Bhd.
  nobody+: Tanpa nama | Tidak diketahui | Tim Penyusun | Tim Redaksi
vi:
  countries: VN
  and: và
  lead: biên soạn | chủ biên | người dịch | tác giả | sưu tầm | dịch giả
  role: chủ biên | dịch | biên soạn | tác giả | hiệu đính
  later+: 6* {people} {role}
  kind: Nhà xuất bản | Viện | Trường đại học | Bộ | Hội | Trung tâm | Thư viện | Ủy ban | Công ty
  named_body: "{kind} {Word} {word} | {kind} {Word} {word} Việt Nam | {kind} {place}"
  nobody+: Nhiều tác giả | Khuyết danh
# Romanised as libraries do it.
zh-Latn:
  countries: CN TW
  and: he | ,
  lead: zhu bian | bian zhu | zuo zhe | bian ji | ze ren bian ji | yi zhe
  role: zhu | bian | zhu bian | yi | bian zhu | zhuan | hui | jiao zhu | deng zhu
  running+: "6* {surname} {given}"
  later+: 20* {people} {role}
  word: wen | hua | ke | xue | li | shi | ren | min | jiao | yu | jing | ji | she | hui | yi | shu | guo | jia | gong | ye | zhong | yang | di | fang | ke xue | wen hua | li shi
  kind: chu ban she | da xue | yan jiu suo | yan jiu yuan | xue yuan | xue hui | wei yuan hui | tu shu guan | bo wu guan | shu ju | gong si | bian ji bu | xie hui
  named_body: Zhongguo {word} {word} {kind} | Beijing {word} {kind} | Shanghai {word} {word} {kind} | {Word} {word} {kind} | Zhonghua {kind} | Guo li {word} {kind}
ja-Latn:
  countries: JP KR
  and: to | ,
  lead: henshū | kanshū | chosha | hensha | chiŭni | omgini
  role: cho | hen | yaku | hencho | kanshū | chŏ | p'yŏn | chiŭm
  running+: "6* {surname} {given}"
  later+: 20* {people} {role}
  word: bunka | kyōiku | rekishi | keizai | kagaku | bijutsu | shakai | kokusai | munhwa | yŏksa
  kind: Daigaku | Shoten | Shuppan | Shuppansha | Kenkyūjo | Gakuin | Kaigi | Kōsha | Gakkai | Kyōkai | Iinkai | Toshokan | Hakubutsukan | Shobō | Kabushiki Kaisha | Shinbunsha | Taehakkyo | Ch'ulp'ansa | Yŏn'guwŏn
  named_body: Nihon {Word} {kind} | {surname} {kind} | Tōkyō {Word} {kind} | Kokuritsu {Word} {kind} | Han'guk {Word} {kind}
ru-Latn:
  countries: RU UA
  and: i
  lead: pod redakt︠s︡ieĭ | pod red. | sostavitelʹ | perevod s angliĭskogo | otvetstvennyĭ redaktor | otv. red. | predislovie | khudozhnik | sost.
  role: redaktor | sostavitelʹ | avtor | perevod
  word: nauk | istorii | literatury | kulʹtury | iskusstv | ėkonomiki | i︠a︡zyka | obrazovanii︠a︡
  kind: universitet | institut | akademii︠a︡ | obshchestvo | muzeĭ | biblioteka | izdatelʹstvo | izd-vo | ministerstvo | soi︠u︡z | t︠s︡entr
  named_body: "{Kind} {word} | Gosudarstvennyĭ {kind} {word} | Rossiĭskai︠a︡ {kind} {word} | Moskovskiĭ {kind} | {Kind} {word} SSSR | Gos. {kind} {word}"
# Arabic as libraries romanise it. Real statements mostly join wording by wa-, so these join persons by it.
ar-Latn:
  countries: EG IQ LB SY
  and: wa
  lead: 3* taʼlīf | 2* taḥqīq | tarjamat | iʻdād | bi-qalam | taqdīm | murājaʻat | jamʻ wa-tartīb | dirāsah wa-taḥqīq | ḥaqqaqahu
  role: muʼallif | mutarjim | muḥarrir | muḥaqqiq | mushrif
  start: 8* {lead} {people}{stop} | 2* {people}{stop} | 3* {lead} {people} ; {lead} {people}{stop} | {lead} {people}, {job}{stop}
  people: 2* {person} | 5* {person} wa-{person} | {person}, {person} wa-{person} | {person} wa-{person} wa-{person} | {person} wa-ākharūn
  person: "{running:person}"
  running: 3* {given} {surname} | 2* {given} {given} {surname} | {given} {given} | {given} ibn {given} {surname}
  given: >-
    Aḥmad | ʻAlī | Amīn | ʻAbd al-Karīm | ʻAbd al-Majīd | Fāṭimah | Fuʼād | Ḥasan | Hudá | Ibrāhīm | Jamāl | Kamāl | Laylá
    | Maḥmūd | Muḥammad | Muṣṭafá | Nabīl | Rashīd | Saʻīd | Ṣalāḥ | Salīm | Ṭāhir | ʻUmar | Walīd | Yūsuf | Zaynab
  surname: >-
    al-ʻAṭṭār | al-Baṣrī | al-Ḥalabī | al-Jundī | al-Khaṭīb | al-Miṣrī | al-Qāḍī | al-Rifāʻī | al-Ṣabbāgh | al-Sharīf | al-Ṭawīl
    | Badawī | Darwīsh | Ghānim | Ḥamdān | Manṣūr | Nāṣif | Qāsim | Shaʻbān | Zaydān
  kind: Jāmiʻat | Wizārat | Maʻhad | Markaz | Maktabat | Jamʻīyat | Maṭbaʻat | Muʼassasat
  field_of_work: al-Thaqāfah | al-Tarbiyah | al-Buḥūth | al-Dirāsāt | al-Funūn | al-Ādāb | al-ʻUlūm | al-Nashr
  named_body: "{kind} {field_of_work} | {kind} {field_of_work} wa-{field_of_work}"
  job: ustādh {field_of_work} wa-{field_of_work} | mudīr {named_body}
