# The last name is labelled `family` whatever its kind; the lists tell a caste name from a personal one.
usages:
  - id: PK
    name: Pakistan
    source: Names of Persons (1996), Pakistan
    traits: {culture: south-asian-muslim}
    include: south-asian-muslim-names
    words:
      title:
        honorific: >-
          Hazrat, Sahib, Sahiba, Janab, Mohtarma, Allama, Maulvi, Moulvi, Mufti, Hafiz, Qari, Haji, Alhaj, Al-Haj,
          Hakim, Nawab, Nawabzada, Sahibzada, Khan Bahadur, Ustad, Pir, Quaid-e-Azam, Shamsul Ulama, Dabirul Mulk,
          Najmuddoulah, حضرت, صاحب, صاحبہ, جناب, محترمہ, علامہ, مولوی, مفتی, حافظ, قاری, حاجی, الحاج, حکیم, نواب
        academic: ڈاکٹر, پروفیسر
        retained: Maulana, Mawlana, Moulana, مولانا
        wife: Begum, Begam, بیگم
      prefix:
        link: un
      given:
        inherited-style: >-
          Syyed, Sayyed, Saiyid, Mian, Qazi, Malik, Mir, Shah, Khwaja, Khawaja, Chaudhry, Chaudhury, Raja,
          Rana, Sardar, Agha, سید, سیدہ, میاں, قاضی, ملک, میر, شاہ, شیخ, مرزا, خواجہ, چوہدری, راجہ, رانا,
          سردار, آغا
      family:
        caste: >-
          Khan, Chaudhry, Choudhry, Chaudhury, Chaudhary, Choudhary, Chowdhury, Chaudry, Syed, Sayyid, Shah, Shaikh,
          Sheikh, Malik, Mir, Mirza, Baig, Beg, Mian, Khwaja, Khawaja, Raja, Rana, Rao, Butt, Bhat, Dar, Lone, Awan,
          Arain, Jat, Jutt, Gujjar, Rajput, Mughal, Pathan, Memon, Baloch, Baluch, Bajwa, Cheema, Chattha, Gondal,
          Warraich, Tarar, Virk, Gill, Sandhu, Sidhu, Randhawa, Kahlon, Ghuman, Goraya, Janjua, Minhas, Chauhan,
          Chohan, Rathore, Khokhar, Dogar, Sial, Wattoo, Tiwana, Noon, Khar, Kharal, Ranjha, Joiya, Kamboh, Paracha,
          Piracha, Sehgal, Saigol, Vohra, Bhutta, Khosa, Bhutto, Soomro, Junejo, Talpur, Chandio, Abro, Khuhro,
          Palijo, Kalhoro, Mahar, Shoro, Panhwar, Jokhio, Mengal, Bizenjo, Rind, Khattak, Bangash, Mehsud, Mohmand,
          Kakar, Tareen, Marwat, Jadoon, Babar, Sherpao, Bilour, Gandapur, Pirzada, Makhdoom, Pasha, *zai, *khel,
          *wala, خان, چوہدری, چودھری, سید, شاہ, شیخ, ملک, میر, مرزا, بیگ, بٹ, ڈار, اعوان, مغل, میمن, بلوچ, باجوہ,
          چیمہ, گوندل, وڑائچ, جنجوعہ, چوہان, کھوکھر, بھٹو, سومرو, خٹک, بنگش, رانا
        nisba: "*i, *vy, *ی"
        # Personal names that only look like a nisba.
        personal-in-i: >-
          Ali, Wali, Vali, Nabi, Ghani, Shafi, Sami, Rafi, Safi, Taqi, Naqi, Zaki, Razi, Wasi, Hadi, Bari, Baqi, Mehdi,
          Mahdi, Elahi, Ilahi, Bibi, Rani, علی, ولی, نبی, غنی, تقی, مہدی, الہی, الٰہی
      any:
        muhammad: Mohamad, Muhamad, Mahomed, Mahommed, Muhd., محمد
        compound: >-
          *uddin, *udin, *uddeen, *ullah, *ulla, *allah, *uzzaman, *urrahman, *urrehman, *ulhaq, *ulislam, *ulhasan,
          *unnisa, *uddoha, Abdul*, Abdur*, Abdus*, Abul*, عبدال*, *الدین, *اللہ
        compound-opener: Abd, Ibn, Ibne, Ibn-e, عبد, ابو, ابن
        compound-closer: Unnisa, un-*, الدین, اللہ, الحق, الرحمن, الاسلام, الحسن, الزمان
        not-linked: Gul, Rasul, Batul, Nur, Manzur, Zahur, Ghafur, Taimur, Maqsud, Saud
        linked-noun: Haq, Haque, Huq, Islam, Rahman, Rehman, Din, Zaman, Qadir, Ain, Mulk
    rules:
      - {id: see-compound, off: true, says: A compound name is not parted.}
      - {id: see-hyphenated, off: true, says: A hyphenated name is not parted.}
      - id: integral-title
        says: A term of address with only one name is an integral part of it.
        first: true
        find: ^ before=title:honorific|wife{0,1} name=given|family{1} after=title:honorific{0,1} $
        change: {before: as given, after: as given}
      - id: retained-title
        says: Maulana stays before the personal names, as Malik, Mir, Shah and Shaikh do.
        style: ifla
        find: title:retained|inherited-style given
        change: {title: as given}
      - id: honorifics
        says: Other honorifics are left out, but for Begum.
        style: ifla
        find: title:!wife
        change: {title: drop}
      - id: compound-opener
        says: A last name that begins with Abdul or Abu is entered under that word.
        find: before=any:!family{1} opener=given:compound-opener{1} family:!caste{1} $
        change: {opener: as family}
      - id: compound-closer
        says: A last name linked by ul, ud or ur is entered under its first part.
        style: ifla
        find: word=given:!initial{1} closer=prefix|family:link|compound-closer{1} family{0,1} $
        change: {word: as family}
      - id: linked-compound
        says: A last name such as Anwarul Haque is one compound.
        style: ifla
        find: word=given:linked:!not-linked{1} family:linked-noun{1} $
        change: {word: as family}
      - id: two-names
        says: Two personal names stay in direct order, unless the first is Muhammad or a compound.
        style: ifla
        when: given:!muhammad|compound|hyphenated|initial{1} family:!caste|nisba{1}
        heading: "<given family>"
      - id: two-names-in-i
        says: Ali, Nabi and the like are personal names, though they end in i.
        style: ifla
        when: given:!muhammad|compound|hyphenated|initial{1} family:personal-in-i{1}
        heading: "<given family>"
      - id: used-as-surname
        says: The second of two names may be a pen name or a family name.
        style: ifla
        when: given:!muhammad|compound|hyphenated|initial|compound-opener{1} family:!caste|nisba{1}
        alternatives: ["<family>, given"]
        share: 0.1
      - id: see-second-name
        says: Two names in direct order are referred to from the second.
        when: given{1} family:!compound-closer{1}
        references: ["<family>, given"]
