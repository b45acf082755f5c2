usages:
  - id: GY
    name: Guyana
    source: Names of Persons (1996), Guyana
    follows: GB-english
    words:
      family:
        chinese-name: >-
          Ah, Chan, Chang, Chee, Chen, Cheong, Cheung, Chew, Chin, Ching, Cho, Chong, Choo, Chow, Choy, Chu, Chun,
          Chung, Fat, Fatt, Fong, Foo, Fook, Fung, Hing, Ho, Hong, Hoy, Hung, Kai, Kam, Kee, Kin, Kong, Kow, Kwan,
          Kwok, Kwong, Lai, Lam, Lau, Lee, Leong, Leung, Li, Lim, Lin, Ling, Liu, Lo, Loo, Low, Loy, Luck, Lum,
          Man, Ming, Mook, Ng, On, Pang, Ping, Poon, Quan, Sang, Sen, Shing, Sing, Soo, Sue, Sun, Tai, Tam, Tang,
          Ten, Ting, Tong, Too, Tsang, Wah, Wai, Wan, Wing, Wong, Woo, Yan, Yap, Yee, Yen, Yin, Ying, Yip, Yong,
          Yow, Yuen
    rules:
      - id: chinese-name
        says: A Chinese name after a Western forename is a compound surname.
        find: given:!chinese-name{1} chinese=given:chinese-name family:chinese-name
        change: {chinese: as family}
