usages:
  - id: KR
    name: Korea
    source: Names of Persons (1996), Korea
    other_order: 0.4
    traits: {order: family-first, culture: korean}
    words:
      family:
        korean-surname: >-
          Kim, Gim, Yi, Lee, Li, Ri, Rhee, Rhie, Ree, Rieh, Pak, Park, Bak, Bahk, Ch'oe, Choi, Chŏng, Chung, Jung,
          Jeong, Jong, Cheong, Kang, Gang, Cho, Jo, Yun, Yoon, Youn, Chang, Jang, Im, Lim, Rim, Yim, Han, Hahn,
          Oh, Sŏ, Seo, Suh, Sin, Shin, Kwŏn, Gwon, Kweon, Hwang, An, Ahn, Song, Chŏn, Jeon, Jun, Chun, Hong, Yu,
          Yoo, Ryu, Ryoo, Lyu, Ko, Koh, Go, Mun, Moon, Yang, Ryang, Son, Sohn, Pae, Bae, Paek, Baek, Paik, Baik,
          Hŏ, Heo, Huh, Hur, Nam, Sim, Shim, No, Noh, Roh, Ro, Ha, Kwak, Gwak, Sŏng, Sung, Seong, Ch'a, Chu, Ju,
          Joo, Choo, Woo, Ku, Koo, Gu, Goo, Min, Na, Ra, Chin, Jin, Chi, Ji, Ŏm, Eom, Um, Uhm, Ch'ae, Wŏn, Cheon,
          Pang, Bang, Kong, Gong, Hyŏn, Hyun, Hyeon, Ham, Hahm, Pyŏn, Byun, Byeon, Yŏm, Yeom, Yum, Yŏ, Yeo, Do,
          Sŏk, Seok, Suk, Sŏn, Sun, Seon, Sŏl, Seol, Sul, Ma, Kil, Gil, Yŏn, Yeon, Wi, P'yo, Myŏng, Myung, Ki, Gi,
          Pan, Ban, Wang, Kŭm, Keum, Ok, Yuk, Yook, Maeng, Mo, T'ak, Kuk, Kook, Eun, Pong, Bong, Kye, 김, 이, 리, 박,
          최, 정, 강, 조, 윤, 장, 임, 림, 한, 오, 서, 신, 권, 황, 안, 송, 전, 홍, 유, 류, 고, 문, 양, 손, 배, 백, 허, 남, 심, 노, 하, 곽, 성, 차, 주,
          우, 구, 민, 나, 진, 지, 엄, 채, 원, 천, 방, 공, 현, 함, 변, 염, 여, 추, 도, 소, 석, 선, 설, 마, 길, 연, 위, 표, 명, 기, 반, 왕, 금, 옥, 육,
          맹, 모, 탁, 국, 봉, 金, 李, 朴, 崔, 鄭, 姜, 趙, 尹, 張, 林, 韓, 吳, 徐, 申, 權, 黃, 安, 宋, 全, 洪, 柳, 高, 文, 梁, 孫, 裵, 白, 許, 南
        compound-surname: >-
          Namgung, Nam-gung, Nam Gung, Namkung, Namkoong, Namgoong, Nam Koong, Sunwoo, Sŏnu, Seonu, Sun-woo,
          Hwangbo, Hwang-bo, Hwang Bo, Chegal, Jegal, Je-gal, Sagong, Sakong, Sa-gong, Sŏmun, Seomun, Tokko,
          Dokgo, Dokko, Tongbang, Dongbang, 남궁, 선우, 황보, 제갈, 사공, 서문, 독고, 동방, 南宮, 鮮于, 皇甫, 諸葛, 司空, 西門, 獨孤
      given:
        royal-name: >-
          *-wang, *-gun, *-daegun
      title:
        royalty: >-
          Taegun, Daegun, Taewang, Daewang, Taewŏn'gun, Daewongun, Wanghu, Kongju, Gongju, Ongju, Seja, 대왕, 대군,
          대원군, 왕후, 공주
        religious: Sŭnim, Seunim, Sunim, Taesa, Daesa, Sŏnsa, Seonsa, Kuksa, Guksa, Venerable, Ven., 스님, 대사, 선사
        english: King, Queen, Prince, Princess, Emperor, Empress
        courtesy: Ssi, Sŏnsaeng, Seonsaeng, 씨, 선생, 선생님
        academic: Paksa, Baksa, 박사, 교수
      any:
        # The prefix of a Buddhist name, but also a surname and a syllable of given names.
        monastic: Seok, Sŏk, 석, 釋
        royal-rank: Wang, Kun, Gun, 왕, 군
    rules:
      - id: royal-name
        says: A Korean royal title after the name is part of the entry element.
        first: true
        find: given title:royalty|royal-rank:!comma:!english
        change: {title: as given}
      - {id: see-compound, off: true, says: The syllables of a surname are not referred to one by one.}
      - id: compound-syllables
        says: Two syllables that form a surname stay together before a given name of two.
        find: ^ compound=family|given:compound-surname:hangul|han{2} given{2} $
        change: {compound: as family}
      - id: hyphenated-given-name
        says: A hyphenated word before a Korean surname is the given name, unless it is a compound surname.
        find: ^ name=family:hyphenated:!compound-surname{1} surname=given:korean-surname:!comma{1} $
        change: {name: as given, surname: as family}
      - id: hyphenated-given-name-last
        says: So is a hyphenated word after a Korean surname.
        find: ^ surname=given:korean-surname{1} name=family:hyphenated:!compound-surname:!comma{1} $
        change: {name: as given, surname: as family}
      - include: surname-without-comma
      - id: religious-name
        says: Seok before a name may be the Buddhist prefix, which then follows it.
        when: prefix=family:monastic{1} given
        alternatives: ["<given>, prefix"]
        share: 0.1
