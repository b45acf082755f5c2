usages:
  - id: IR-modern
    name: "Iran: from 1926"
    source: Names of Persons (1996), Iran
    weight: 0.94
    traits: {surnames: several, culture: persian}
    words:
      title:
        courtesy: >-
          Āqā, Āqā-ye, Āqāy, Aghaye, Bānu, Dushizeh, Khānom, Khānom-e, Khānum, Jenāb, Sarkār, Ostād, Ustād,
          آقا, آقای, بانو, دوشیزه, خانم, جناب, سرکار, استاد
        academic: Doktor, Duktur, Mohandes, Muhandis, دکتر, مهندس
        religious: >-
          Āyatollah, Āyat Allāh, Hojjatoleslām, Ḥujjat al-Islām, Sheykh, Shaykh, ʻAllāmeh, آیت الله, آیت‌الله,
          حجت الاسلام, حجت‌الاسلام, شیخ, علامه
      given:
        descent: Seyyed, Seyed, Sayyid, Sayyed, Seyyedeh, Seyedeh, Sādāt, سید, سیده, سادات
        # These open or close a compound forename that is written as two words.
        forename-part: >-
          Moḥammad, Muḥammad, ʻAli, Amir, Gholām, Ghulām, Rezā, Riz̤ā, Ḥoseyn, Hossein, Ḥusayn, Ḥasan, Hassan,
          Taqi, Taghi, Bāqer, Bagher, Mehdi, Mahdī, Javād, Akbar, Aṣghar, Kāẓem, محمد, علی, امیر, غلام, رضا, حسین,
          حسن, تقی, باقر, مهدی, جواد, اکبر, اصغر, کاظم
      family:
        surname-opener: Bani, Key, Pur, Pour, Poor, Āl-e, Āl-i, Al-e, Al-i, Hāj, Hāji, بنی, کی, پور, آل, حاج, حاجی
        surname-closer: >-
          Zādeh, Zādah, Zade, Pur, Pour, Poor, Nezhād, Nizhād, Nejad, Niyā, Nia, Pazhuh, Pajouh, Beygi, Beigi, Sār,
          Chi, Far, Fard, Manesh, Ābādi, زاده, پور, نژاد, نیا, پژوه, بیگی, سار, چی, فر, فرد, منش, آبادی
        surname-ending: >-
          *i, *ian, *iyan, *zadeh, *zadah, *pour, *pur, *poor, *nejad, *nezhad, *nizhad, *nia, *niya, *far, *vand,
          *lou, *lu, *manesh, *ی, *یان, *زاده, *پور, *نژاد, *نیا, *فر, *وند, *لو
    rules:
      - id: surname-closer
        says: Zādeh, Pur, Nezhād and the like are an integral part of the surname before them.
        find: given word=given:!initial{1} family:surname-closer{1}
        change: {word: as family}
      - id: surname-opener
        says: Bani, Key, Pur and the like are an integral part of the surname after them.
        find: given:!surname-opener opener=given|prefix:surname-opener:!surname-closer{1,2} family
        change: {opener: as family}
      - id: after-opener
        says: The word after such an opening is part of the surname too.
        find: given opener=prefix|family:surname-opener:!surname-closer{1,2} word=given:!comma{1} $
        change: {word: as family}
      - id: address
        says: Titles of address are left out.
        find: title:religious|academic
        change: {title: drop}

  - id: IR-classical
    name: "Iran: before 1926, royalty, prophets, imams, saints"
    source: Names of Persons (1996), Iran
    weight: 0.06
    traits: {surnames: rare, father: name, culture: persian}
    words:
      particle:
        filial: ebn, ebn-e, ebne, ibn, ibn-i, ben, bin, bent, bent-e, bente, bint, بن, ابن, بنت
      prefix:
        of: of
      title:
        courtesy: >-
          Āqā, Sarkār, Sheykh, Shaykh, ʻĀlijenāb, Seyyed, Sayyid, Āyatollah, Mirzā, Mollā, Mullā, Mowlānā, Khājeh,
          Khvājah, Ḥakim, Ḥāj, Ḥāji, Ḥazrat, Ḥazrat-e, آقا, سرکار, شیخ, عالیجناب, سید, آیت الله, میرزا, ملا,
          مولانا, خواجه, حکیم, حاج, حاجی, حضرت
        royalty: Shāh, Shāhanshāh, Pādeshāh, Solṭān, Malekeh, Shahbānu, Pāp, شاه, شاهنشاه, پادشاه, سلطان, ملکه, شهبانو, پاپ
        saint: >-
          Payāmbar, Payāmbar-e, Payāmbar-e Islam, Payāmbar-e Eslām, Payāmbar-e Yahūd, Prophet, Imam, Emām,
          پیامبر, پیامبر اسلام, پیامبر یهود, امام
      numeral:
        ordinal: >-
          Avval, Dovvom, Sevvom, Chahārom, Panjom, Sheshom, Haftom, Hashtom, Nohom, Dahom, Yāzdahom, Davāzdahom,
          اول, دوم, سوم, چهارم, پنجم, ششم, هفتم, هشتم, نهم, دهم, یازدهم, دوازدهم, سیزدهم, چهاردهم, پانزدهم, شانزدهم
      family:
        dynasty: >-
          Hākhāmaneshi, Ashkāni, Sāsāni, Ṭāheri, Ṣaffāri, Sāmāni, Ziyāri, Deylami, Ghaznavi, Saljuqi, Khārazmshāhi,
          Ilkhāni, Teymuri, Ṣafavi, Afshār, Zand, Qājār, Pahlavi, هخامنشی, اشکانی, ساسانی, طاهری, صفاری, سامانی,
          زیاری, دیلمی, غزنوی, سلجوقی, خوارزمشاهی, ایلخانی, تیموری, صفوی, افشار, زند, قاجار, پهلوی
        nisba: "*i, *ی"
      any:
        kunya: Abu, Abo, Omm, Akhu, Okht, Abu*, Abol*, Omm*, ابو, ام, ابو*
        compound-closer: "*oddin, *eddin, *olmamalek, *olmolk, *oddowleh, *ossaltaneh, *shah, الدین, الممالک, الملک, الدوله"
    rules:
      - {id: see-compound, off: true, says: A distinctive name is not parted.}
      - id: royal-name
        says: A ruler is entered under the forename and the dynasty, without epithets.
        find: epithet? family? byname=epithet? numeral? title:royalty
        change: {family: as given, epithet: drop, byname: drop}
      - id: royal-title-first
        says: A ruler whose title comes first is entered in the same way.
        find: title:royalty given epithet? family
        change: {family: as given, epithet: drop}
      - id: imam-number
        says: An imam's number follows the title.
        first: true
        find: title:saint{1} numeral
        change: {numeral: "as title, keep"}
      - id: nasab-entry
        says: Ebn directly before the entry word leads the entry.
        find: particle{1} family
        change: {particle: as family}
      - id: distinctive-name
        says: A konyeh or title by which the person is known leads the entry, with the nesbat.
        when: epithet given nasab=particle|father family?
        heading: "<epithet family>, given nasab"
      - id: forename-and-nasab
        says: A forename and its nasab are entered in direct order, with the particle in small letters.
        when: given particle:lower{1} nasab=father|particle
        heading: "<given particle|asis nasab>"
      - id: known-by-nasab
        says: A person known by the last ancestor's name is entered under ebn.
        when: names=given|particle|father forebear=father{1} particle{1} father
        alternatives: ["<particle father>, names forebear"]
        share: 0.2
      - id: known-by-konyeh
        says: A name that opens with a konyeh may be known by it.
        when: konyeh=given:kunya:latin{1} given nasab=particle|father family?
        alternatives: ["<konyeh family>, given nasab"]
