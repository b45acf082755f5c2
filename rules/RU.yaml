usages:
  - id: RU
    name: Russian Federation
    source: Names of Persons (1996), Russian Federation
    other_order: 0.06
    other_order_by_script: {cyrillic: 0.45}
    traits: {father: patronymic, culture: east-slavic}
    include: russian-patronymics-and-degrees, russian-surname-endings
    words:
      family:
        surname-ending: >-
          *ин, *ын, *ина, *ына, *ский, *цкий, *ская, *цкая, *ской, *цкой, *ых, *их, *енко, *ук, *юк, *skij,
          *ckij, *skii, *skiy, *sky, *ski, *skaja, *skaya, *skaia, *ckaja, *enko, *chuk, *yuk, *ykh, *kin,
          *kina, *hin, *hina, *nin, *nina, *lin, *tin, *rin, *din, *bin, *min, *zin, *yn, *yna
        plural: >-
          *овы, *евы, *ёвы, *ины, *ыны, *ские, *цкие, *ые, *еры, *маны, *берги, *ичи, *ovy, *evy, *iny, *yny,
          *skie, *ckie, *ery
        genitive: >-
          *ого, *овой, *евой, *ёвой, *иной, *ыной, *ской, *цкой, *skogo, *ckogo, *tskogo, *ovoj, *evoj, *inoj,
          *skoj, *ckoj
        # A man's surname in the genitive that is spelt like a woman's in the nominative.
        genitive-or-feminine: "*ова, *ева, *ёва, *ина, *ына"
        # The same of a surname that has no feminine form.
        genitive-of-noun: "*ича, *ука, *юка, *ака, *яка, *ера, *мана, *берга, *штейна, *сона, *еля, *оля"
        # Men's surnames in the nominative that end like a woman's in the genitive.
        stressed-ending: >-
          Боровой, Полевой, Луговой, Лановой, Яровой, Садовой, Мостовой, Лозовой, Кошевой, Броневой, Мозговой,
          Береговой, Зимовой, Степовой, Гаевой, Донской, Тверской, Крамской, Луговской, Шаховской, Трубецкой,
          Руцкой, Рудской, Ланской, Borovoj, Polevoj, Lugovoj, Lanovoj, Jarovoj, Sadovoj, Mostovoj, Lozovoj,
          Koševoj, Bronevoj, Mozgovoj, Beregovoj, Donskoj, Tverskoj, Kramskoj, Lugovskoj, Šahovskoj,
          Trubeckoj, Ruckoj, Rudskoj, Lanskoj
      prefix:
        common-prefix: фон, ван, де, дер, ля, ла, дю, fon
      conjunction:
        and: и, and
      kinship:
        siblings: братья, сёстры, супруги, brat'ja, sestry, brothers, sisters
        junior: младший, старший, мл., mladšij, staršij
      place:
        see: Московский, Всея Руси, Moskovskij, Vseja Rusi, Всероссийский, Всероссийская, All Russia
      title:
        royalty: >-
          царь, царица, царевич, царевна, цесаревич, император, императрица, имп., великий князь,
          великая княгиня, великая княжна, car', carica, carevič, carevna, cesarevič, tsaritsa, tsarevich,
          tsarevna, imperator, imperatrica, imperatritsa, imp., velikij knjaz', velikaja knjaginja
        nobility: >-
          князь, княгиня, княжна, граф, графиня, барон, баронесса, knjaz', knjaginja, knjažna, knyaz, kniaz,
          grafinja, grafinya
        saint: >-
          святой, святая, св., святитель, преподобный, преподобная, блаженный, блаженная, svjatoj, svjataja,
          svjatitel, prepodobnyj
        clergy: >-
          патриарх, митрополит, архиепископ, епископ, архимандрит, игумен, игуменья, игумения, иеромонах,
          иеродиакон, монах, монахиня, схимонах, протоиерей, иерей, священник, протопоп, диакон, протодиакон,
          patriarh, patriarkh, Patriarch, mitropolit, Metropolitan, arhiepiskop, arkhiepiskop, episkop,
          arhimandrit, arkhimandrit, Archimandrite, igumen, igumen'ja, ieromonah, ieromonakh, Hieromonk,
          monah, monahinja, protoierej, protoierei, Archpriest, ierej, svjaščennik, protopop, diakon
        academic: >-
          чл.-корр., канд., д.т.н., к.т.н., д.м.н., к.м.н., д.и.н., к.и.н., д.ф.н., к.ф.н., д.э.н., к.э.н.
        courtesy: господин, госпожа, г-н, г-жа, товарищ, тов., gospodin, gospoža
        rank: генерал, маршал, адмирал, полковник, майор, капитан, polkovnik, maršal
      any:
        feminine-forename: "*а, *я, *a, Любовь, Ljubov', Lyubov"
        mans-forename: >-
          Никита, Илья, Кузьма, Фома, Лука, Савва, Данила, Nikita, Il'ja, Ilya, Kuz'ma, Foma, Luka, Savva,
          Danila
        # Men's forenames in the genitive, but for those that are also a woman's (Александра, Евгения).
        genitive-forename: >-
          Алексея, Андрея, Владимира, Вячеслава, Дмитрия, Игоря, Матвея, Николая, Сергея, Тимофея,
          Анатолия, Антона, Аркадия,
          Артёма, Бориса, Вадима, Василия, Виктора, Всеволода, Геннадия, Георгия, Глеба, Григория, Даниила,
          Дениса, Егора, Ивана, Иосифа, Кирилла, Константина, Леонида, Льва, Максима, Михаила, Олега, Осипа,
          Павла, Петра, Романа, Семёна, Степана, Фёдора, Юрия, Якова
        genitive-patronymic: "*ича, *овны, *евны, *ичны, *oviča, *eviča, *ovicha, *evicha, *ovny, *evny"
    spellings:
      short-title: {
        император: имп., императрица: имп., imperator: imp., imperatrica: imp., imperatritsa: imp.
      }
      opened: {"(*": "*"}
      closed: {"*)": "*"}
      his-singular: {
        "*кие": "*кий", "*тые": "*той", "*ые": "*ый", "*ы": "*", "*и": "*", "*kie": "*kij", "*y": "*"
      }
      her-singular: {
        "*кие": "*кая", "*ые": "*ая", "*вы": "*ва", "*ины": "*ина", "*ыны": "*ына", "*ы": "*", "*и": "*",
        "*kie": "*kaja", "*vy": "*va", "*iny": "*ina", "*yny": "*yna", "*y": "*"
      }
      nominative-forename: {
        Льва: Лев, Павла: Павел, Петра: Пётр, Любови: Любовь, L'va: Lev, Pavla: Pavel, Ljubovi: Ljubov', "*ея": "*ей",
        "*ия": "*ий", "*ая": "*ай", "*ря": "*рь", "*ии": "*ия", "*ьи": "*ья", "*ои": "*оя", "*и": "*а",
        "*ы": "*а", "*а": "*", "*ja": "*j", "*ii": "*ija", "*gi": "*ga", "*y": "*a", "*a": "*"
      }
      nominative-surname: {
        "*кого": "*кий", "*того": "*той", "*ого": "*ый", "*кой": "*кая", "*вой": "*ва", "*ной": "*на",
        "*ой": "*ая", "*а": "*", "*ля": "*ль", "*kogo": "*kij", "*koj": "*kaja", "*voj": "*va", "*noj": "*na", "*a": "*"
      }
    rules:
      - include: without-degrees
      - id: territory
        says: The territory in the title of a ruler or a bishop is left out.
        style: ifla
        find: title:clergy|royalty link=prefix|conjunction? place more=prefix|conjunction|place?
        change: {link: drop, place: drop, more: drop}
      - id: short-title
        says: The title of an emperor or an empress is abbreviated.
        style: ifla
        find: title:royalty
        change: {title: write short-title}
      - id: secular-name
        says: A cleric's secular name shares the brackets with the title.
        style: ifla
        when: title:clergy name=given|numeral bracketed{1}
        heading: "<name> (bracketed|opened|closed; title)"
      - id: forename-title
        says: A ruler or a cleric is entered under the forename, with the title in brackets.
        style: ifla
        when: title name=given|father|numeral|epithet
        heading: "<name> (title)"
      - id: title-after
        says: A title that follows such a forename also goes in brackets.
        style: ifla
        when: name=given|father|numeral|epithet title
        heading: "<name> (title)"
      - id: name-in-religion
        says: A monk or a bishop may be entered under the name in religion, with the surname in brackets.
        style: ifla
        when: title:clergy given{1} family{1}
        alternatives: ["<given> (family; title)"]
        share: 0.3
      - include: plural-surnames
      - id: siblings
        says: Brothers or sisters named by a plural surname are entered one by one, in the singular.
        when: kinship:siblings given? family:plural{1}
        alternatives: ["<family|his-singular>, given"]
        drops: kinship
        share: 0.5
        warning: Two people seem to share a plural surname; make a heading for each, in the singular
      - id: genitive-surname
        says: A surname in the genitive is put into the nominative.
        when: names=given|father:!genitive-patronymic family:genitive:!stressed-ending{1}
        alternatives: ["<family|nominative-surname>, names|nominative-forename"]
        share: 0.8
        warning: The name looks inflected, as on a title page; a heading takes the nominative
      - id: genitive-patronymic
        says: A patronymic in the genitive shows that the whole name must be put into the nominative.
        when: given father=given|father:genitive-patronymic{1} family{1}
        alternatives:
          - "<family|nominative-surname>, given|nominative-forename father|nominative-forename"
        share: 0.9
        warning: The name looks inflected, as on a title page; a heading takes the nominative
      - id: genitive-forename
        says: A man's forename in the genitive shows that the surname is in the genitive too.
        when: name=given:genitive-forename{1} more=given|father:initial? family:!genitive{1}
        alternatives: ["<family|nominative-surname>, name|nominative-forename more"]
        share: 0.9
        warning: The name looks inflected, as on a title page; a heading takes the nominative
      - id: genitive-after-initials
        says: After initials, a surname such as Пастернака is probably a man's in the genitive.
        when: initials=given|father:initial family:genitive-of-noun{1}
        alternatives: ["<family|nominative-surname>, initials"]
        share: 0.7
        warning: The name looks inflected, as on a title page; a heading takes the nominative
      - id: genitive-or-feminine
        says: After initials, a surname such as Пушкина is a woman's, or a man's in the genitive.
        when: initials=given|father:initial family:genitive-or-feminine{1}
        alternatives: ["<family|nominative-surname>, initials"]
        share: 0.15
        warning: This may be a man's name in the genitive, as on a title page; a heading takes the nominative
