usages:
  - id: JP
    name: Japan
    source: Names of Persons (1996), Japan
    other_order: 0.6
    traits: {order: family-first, culture: japanese}
    words:
      family:
        surname-ending: >-
          *moto, *mura, *yama, *kawa, *gawa, *shima, *jima, *zawa, *sawa, *zaki, *saki, *hara, *wara, *bara,
          *guchi, *kuchi, *hashi, *bashi, *bayashi, *oka, *naka, *tani, *shita, *uchi, *mori, *matsu, *naga,
          *numa, *zuka, *tsuka, *saka, *kura, *kami, *gami, *miya, *mizu, *nabe, *ura, *ida, *ada, *eda, *uda,
          *oda, *ano, *ino, *ono, *uno, *eno, *tō, *dō
        surname-character: >-
          田, 藤, 山, 川, 野, 村, 本, 井, 木, 原, 島, 崎, 沢, 澤, 橋, 林, 口, 谷, 岡, 松, 森, 池, 浦, 辺,
          邊, 部, 沼, 塚, 坂, 倉, 宮, 瀬, 尾, 内, 西, 上, 下
        three-characters: >-
          佐々木, 長谷川, 五十嵐, 久保田, 大久保, 小野寺, 小笠原, 佐久間, 宇佐美, 長谷部, 波多野, 宇都宮, 小田切, 日比野,
          阿久津, 大和田, 海老原, 小山田, 小野田, 二階堂, 伊集院, 西園寺, 宇田川, 小宮山, 野々村
      given:
        name-ending: >-
          *rō, *rou, *hiko, *ichi, *kichi, *suke, *hiro, *yuki, *aki, *nori, *fumi, *hito, *yoshi, *toshi, *kazu,
          *haru, *taka, *hisa, *masa, *nobu, *shige, *yasu, *hide, *iko, *uko, *oko, *ako, *emi, *umi, *omi,
          *shio, *uo, *io, *zō, *hei, *ji, *ya
        name-character: 男, 夫, 雄, 郎, 朗, 彦, 一, 吉, 子, 美, 介, 助, 之, 也, 樹, 司, 治, 二, 三, 太, 平, 恵, 香, 江, 代, 枝, 明, 弘, 博, 健
      kinship:
        junior: ジュニア, シニア
      particle:
        of: no, の
      numeral:
        stage-generation: >-
          *daime, shodai, nisei, sansei, 初代, 代目, 目
      title:
        royalty: tennō, tennou, kōgō, jōkō, hōō, shinnō, naishinnō, taishi, 天皇, 皇后, 上皇, 法皇, 親王, 内親王, 太子
        court: >-
          shōnagon, chūnagon, dainagon, nagon, shikibu, naishi, emon, hōshi, shōnin, daishi, zenji, 少納言, 中納言, 大納言,
          式部, 内侍, 法師, 上人, 大師, 禅師
        english: King, Queen, Prince, Princess, Emperor, Empress
        courtesy: san, sama, sensei, さん, さま, せんせい, 様, 氏, 先生
        academic: hakase, hakushi, 博士, 教授
      any:
        with-honorific: >-
          *-san, *-sama, *-sensei
    spellings:
      no-honorific: {"*-san": "*", "*-sama": "*", "*-sensei": "*"}
    rules:
      - id: whole-name
        says: A Japanese royal title or title of office after a name stays there, without a comma.
        first: true
        find: ^ name=given|family title:royalty|court:!english:!comma $
        change: {name: as given, title: as epithet}
      - id: honorific
        says: An honorific that is joined to the last word is left out.
        find: name=given|family:with-honorific{1} $
        change: {name: write no-honorific}
      - id: clan-particle
        says: The no between a clan name and a personal name is left out.
        source: Anglo-American practice
        style: rda
        find: family particle given
        change: {particle: drop}
      - {id: see-compound, off: true, says: The characters of a family name are not referred to one by one.}
      - {id: generation, off: true, says: The number of a stage name follows it without a comma.}
      - id: foreign-name
        says: A foreign name in katakana, written forename first, is inverted with a comma.
        source: Common practice
        style: ifla
        first: true
        when: given:han:!joined{1} family:han:!joined:!comma{1}
        heading: "<family>, given"
      - id: first-part
        says: A name with a title of its own is entered under its first part.
        when: given epithet
        heading: "<given> epithet"
      - id: stage-name
        says: A nickname, stage name or pen name is entered under its first part.
        when: epithet rest=family|given
        heading: "<epithet> rest"
      - include: surname-without-comma
