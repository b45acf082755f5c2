usages:
  - id: TH
    name: Thailand
    source: Names of Persons (1996), Thailand
    traits: {culture: thai}
    words:
      title:
        royalty: >-
          Phokun, Phokhun, Phrachao, Phrabatsomdetphra, Phrabasomdetphra, Phrabat Somdet Phra, Somdet, Somdetphra,
          Somdetphrachao, Somdetphranangchao, Somdet Phra Nang Chao, Phranangchao, Somdetchaofa, Somdet Chaofa,
          Chaofa, Chao Fa, Somdetphrachaolukyather-chaofa, Somdetphrachaolukther-chaofa, Phraongchao,
          Phra Ong Chao, Phrachaoborommawongthoe, Kromphraya, Kromphra, Kromluang, Kromkhun, Krommuen, Krommun,
          Krom Phraya, Krom Phra, Krom Luang, Krom Khun, Krom Muen, Chaochom, Chaochommanda, Chao Chom, Momchao,
          Mom Chao, Momrachawong, Momratchawong, Mom Rachawong, Mom Ratchawong, Mom Rajawongse, Momluang,
          Mom Luang, Mom, พระบาทสมเด็จพระ, สมเด็จพระนางเจ้า, สมเด็จเจ้าฟ้า, เจ้าฟ้า, พระองค์เจ้า, กรมพระยา,
          กรมพระ, กรมหลวง, กรมขุน, กรมหมื่น, เจ้าจอม, หม่อมเจ้า, หม่อมราชวงศ์, หม่อมหลวง, หม่อม, ม.จ., ม.ร.ว.,
          ม.ล.
        descent: M.C., M.R., M.L., M.R.W., M. C., M. R., M. L.
        royal-ending: >-
          chaoyuhoi, chaoyuhua, chao yu hua, phrabaramarachininart, phraborommarachininat, baramarachininart,
          baramarachini, phrabaramarachini, borommarachini, maharat, เจ้าอยู่หัว, พระบรมราชินีนาถ, พระบรมราชินี,
          มหาราช
        nobility: >-
          Somdetchaophraya, Chaophraya, Chao Phraya, Phraya, Phya, Phra, Chaomuen, Luang, Muen, Thanphuying,
          Than Phu Ying, Khunying, Khun Ying, Thao, เจ้าพระยา, พระยา, พระ, หลวง, ท่านผู้หญิง, คุณหญิง, ท้าว, ขุน
        address: Khun, Nai, Nang, Nangsao, Nang Sao, คุณ, นาย, นาง, นางสาว, น.ส.
        address-or-rank: Khun, Nai
        religious: Phramaha, Phra Maha, Phrakhru, Ajahn, Achan, Luang Pho, Luang Pu, Bhikkhu, พระมหา, พระครู
        academic: >-
          ดร., ศ., รศ., ผศ., ศาสตราจารย์, รองศาสตราจารย์, ผู้ช่วยศาสตราจารย์, อาจารย์, นพ., พญ., ทพ., ทพญ., ภก.,
          ภญ., นายแพทย์, แพทย์หญิง, ทันตแพทย์, เภสัชกร
        rank: >-
          Police General, Police Lieutenant General, Police Major General, Police Colonel,
          Police Lieutenant Colonel, Police Major, Police Captain, Police Lieutenant, Police Sub Lieutenant,
          Pol. Gen., Pol. Lt. Gen., Pol. Maj. Gen., Pol. Col., Pol. Lt. Col., Pol. Maj., Pol. Capt.,
          Air Chief Marshal, Air Marshal, Air Vice Marshal, Group Captain, Squadron Leader, Flight Lieutenant,
          Sub Lieutenant, Acting Sub Lieutenant, Acting Lieutenant, Acting Captain, Acting Major, พลเอก, พลโท,
          พลตรี, พลเรือเอก, พลเรือโท, พลเรือตรี, พลอากาศเอก, พลอากาศโท, พลอากาศตรี, พลตำรวจเอก, พลตำรวจโท,
          พลตำรวจตรี, พันเอก, พันโท, พันตรี, พันตำรวจเอก, พันตำรวจโท, พันตำรวจตรี, ร้อยเอก, ร้อยโท, ร้อยตรี,
          ร้อยตำรวจเอก, ร้อยตำรวจโท, ร้อยตำรวจตรี, นาวาเอก, นาวาโท, นาวาตรี, นาวาอากาศเอก, นาวาอากาศโท,
          นาวาอากาศตรี, เรือเอก, เรือโท, เรือตรี, เรืออากาศเอก, เรืออากาศโท, เรืออากาศตรี, สิบเอก, สิบโท,
          สิบตรี, สิบตำรวจเอก, สิบตำรวจโท, สิบตำรวจตรี, จ่าสิบเอก, จ่าสิบโท, จ่าสิบตรี, จอมพล, ว่าที่, ดาบตำรวจ,
          พล.อ., พล.ท., พล.ต., พล.ร.อ., พล.ร.ท., พล.ร.ต., พล.อ.อ., พล.อ.ท., พล.อ.ต., พล.ต.อ., พล.ต.ท., พล.ต.ต.,
          พ.อ., พ.ท., พ.ต., พ.ต.อ., พ.ต.ท., พ.ต.ต., ร.อ., ร.ท., ร.ต., ร.ต.อ., ร.ต.ท., ร.ต.ต., น.อ., น.ท., น.ต.
      family:
        of-place: Na, ณ
      any:
        with-address: นางสาว*, นาย*, นาง*
    spellings:
      short-rank: {Somdetphrachaolukyather-chaofa: Somdetchaofa, Somdetphrachaolukther-chaofa: Somdetchaofa}
      no-address: {
        "นายิ*": "นายิ*", "นายี*": "นายี*", "นายา*": "นายา*", "นางา*": "นางา*", "นางสาว*": "*", "นาย*": "*", "นาง*": "*"
      }
    rules:
      - id: descent
        says: The abbreviated titles of royal descendants are kept, and M.R. is not Mr.
        first: true
        find: title:descent:initial
        change: {title: keep}
      - id: monastic-title
        says: A monk's title is kept.
        style: rda
        first: true
        find: title:religious
        change: {title: keep}
      - id: royal-ending
        says: The part of a king's or queen's title that follows the name stays there.
        first: true
        find: given{1} ending=title|given|family:royal-ending
        change: {ending: as epithet}
      - id: short-rank
        says: The rank of a king's child is shortened.
        find: title:royalty
        change: {title: write short-rank}
      - id: address
        says: Nang and Nangsao, and Khun and Nai in Thai script, are terms of address and are left out.
        find: title:address:!address-or-rank
        change: {title: drop}
      - id: khun
        says: Khun and Nai are left out before a personal and a family name, but kept before a conferred name.
        find: address=title:address-or-rank:!nobility:!royalty given family
        change: {address: drop}
      - id: joined-address
        says: A term of address that is joined to a personal name in Thai script is left out.
        find: ^ name=given:with-address:!address{1} family
        change: {name: write no-address}
      - id: address-as-name
        says: Such a term is also left out where it was taken for the start of the personal name.
        find: ^ address=given:address:thai{1} name=given:joined family
        change: {address: drop}
      - id: own-names
        says: A noble's own names follow the title, in parentheses.
        when: before=title? name=given after=title? bracketed
        heading: "<name>, before after bracketed"
      - id: personal-name
        says: A name is entered under the personal or conferred name, followed by the family name without a comma.
        when: given rest=any?
        heading: "<given> rest"
      - id: family-first
        says: A family name that is written first follows the personal name.
        when: family given
        heading: "<given> family"
      - id: khun-address
        says: Khun or Nai before a single name may be only a term of address.
        when: title:address-or-rank{1} given{1}
        alternatives: ["<given>"]
        drops: title
        share: 0.3
      - {id: see-compound, off: true, says: The parts of a family name are not referred to.}
      - {id: see-hyphenated, off: true, says: The parts of a family name are not referred to.}
      - {id: see-prefix, off: true, says: The parts of a family name are not referred to.}
      - id: see-family
        says: The family name is referred to.
        source: Common practice
        when: given family
        references: ["<family>, given"]
