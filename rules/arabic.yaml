usages:
  - id: arabic-modern
    name: Arabic names from about 1800
    source: Names of Persons (1996), Arabic names
    weight: 0.85
    traits: {father: name, culture: arabic}
    words:
      particle:
        filial: ibn, bin, bint, ben, bent, ibnat, binti, ould, wuld, walad, mint, بن, ابن, بنت, ابنة, ولد
      prefix:
        separate-article: al, el
        lineage: Ibn, Ben, Bin, Ould, Aït, Oulad, Ouled, ابن, بن, ولد, آيت
      title:
        courtesy: >-
          Ustādh, al-Ustādh, Ustādhah, al-Ustādhah, Ustaz, al-Sayyidah, al-Ānisah, Faḍīlat, Samāḥat, Maʻālī,
          الأستاذ, الأستاذة, أستاذ, السيدة, الآنسة, فضيلة الشيخ, سماحة, معالي, أ.
        academic: >-
          Duktūr, al-Duktūr, Duktūrah, al-Duktūrah, al-Muhandis, Eng., الدكتور, الدكتورة, دكتور, دكتورة, د., أ.د.,
          المهندس, المهندسة
        religious: >-
          Shaykh, al-Shaykh, Sheikh, Shaikh, Cheikh, Shaykhah, Sheikha, Shaykh al-Islām, Imām, al-Imām,
          al-ʻAllāmah, al-Ḥāfiẓ, al-Qāḍī, al-Ḥājj, Ḥājj, Hadj, Āyat Allāh, Ayatollah, Muftī, Sidi, Moulay, Lalla,
          al-Ab, Anbā, al-Anbā, al-Muṭrān, الشيخ, الشيخة, شيخ الإسلام, الإمام, العلامة, الحافظ, القاضي, الحاج,
          آية الله, المفتي, سيدي, مولاي, الأب, الأنبا, المطران, القس, القمص
        ottoman: Bāshā, Pasha, Pacha, Bey, Bek, Beyk, Afandī, Effendi, Efendi, Hānim, باشا, بك, أفندي, هانم
        royalty: al-Malik, al-Malikah, al-Amīr, al-Amīrah, Emir, Khedive, الملك, الملكة, الأمير, الأميرة, الخديوي
      family:
        house: Āl, آل
        article-and-ayn: al'*, al‘*, alʻ*
        nisba: "*ī, *īyah, *awi, *aoui, *ani, *ي"
      any:
        with-arabic-article: "ال*"
        # These only look as if they began with the article.
        without-arabic-article: الياس, إلياس, الله, البير, ألبير, الفريد, ألفريد, إلهام, الهام, آل, الماس, الوس, الهي
        compound-opener: >-
          ʻAbd, Abdul, Abdel, Abdal, Abdol, Abdoul, Abdur, Abdus, Abed el, Abū, Abī, Abā, Abou, Abo, Abul,
          Aboul, Abouel, Bou, Umm, Oum, Dhū, Dhī, عبد, أبو, أبي, أبا, بو, أم, ذو, ذي
        compound-closer: >-
          al-Dīn, ad-Dīn, el-Din, al Din, el Din, al-Dine, el-Dine, al Dine, el Dine, al-Deen, el-Deen, al Deen,
          el Deen, ed-Din, ed-Dine, Eddin, Eddine, Eldin, Eldeen, Aldin, Aldeen, Uddin, Allāh, Ullah, Ellah,
          al-Dawlah, al-Dawla, al-Mulk, al-Islām, el-Islam, al-ʻĀbidīn, al-Zamān, الدين, الله, الدولة, الملك,
          الإسلام, العابدين, الزمان
        kunya: Abū, Abī, Abou, Abul, Umm, أبو, أبي, أم
        # The names of God, which follow ʻAbd.
        divine-name: >-
          Raḥmān, Raḥīm, ʻAzīz, Karīm, Qādir, Kader, Ḥamīd, Majīd, Meguid, Wahhāb, Wahab, Salām, Laṭīf, Razzāq,
          Fattāḥ, Ghanī, Ḥalīm, Ḥakīm, Jabbār, Jalīl, Ghaffār, Ghafūr, Sattār, Ṣamad, Wāḥid, Hādī, Bāqī, Bāsiṭ,
          Khāliq, Munʻim, Moneim, Muḥsin, Raʼūf, ʻAẓīm, ʻAlīm, Ḥafīẓ, Ḥaqq, Ḥayy, Quddūs, Nāṣir, Jawād, Ilāh,
          الرحمن, الرحيم, العزيز, الكريم, القادر, الحميد, المجيد, الوهاب, السلام, اللطيف, الرزاق, الفتاح, الغني,
          الحليم, الحكيم, الجبار, الجليل, الغفار, الغفور, الستار, الصمد, الواحد, الهادي, الباقي, الباسط, الخالق,
          المنعم, المحسن, الرؤوف, العظيم, العليم, الحفيظ, الحق, الحي, القدوس, الناصر, الجواد, الإله
    spellings:
      no-arabic-article: {"ال*": "*"}
      no-article: {"al'*": "'*", "al‘*": "‘*", "alʻ*": "ʻ*"}
    rules:
      - id: last-element
        says: Without a family name, the last name is the entry element, unless ibn links it to the others.
        first: true
        find: ^ names=given|father:!comma last=father:!comma{1} $
        change: {last: as family}
      - id: article
        says: An article belongs to the word after it.
        first: true
        find: article=given|father:arabic-article{1} family:joined
        change: {article: as prefix}
      - id: word-after-article
        says: The word after an article that belongs to the family name belongs to it too.
        first: true
        find: article=family:arabic-article{1} word=given|father:joined{1}
        change: {word: as family}
      - id: compound-forename
        says: Al-Dīn, Allāh and the like complete the name before them and never open a surname.
        first: true
        find: word=given|father{1} closer=prefix|family:compound-closer more=prefix|family:!compound-closer
        change: {closer: as given}
      - id: compound-closer
        says: A last name that ends in al-Dīn, Allāh or the like is entered under its first word.
        first: true
        find: word=given|father{1} closer=prefix|family:compound-closer $
        change: {word: as family, closer: as family}
      - id: compound-opener
        says: A last name that begins with ʻAbd, Abū or the like is entered under that word.
        first: true
        find: >-
          opener=given|father|prefix:compound-opener{1}
          article=prefix|family:arabic-article|separate-article{0,1} family{1} $
        change: {opener: as family, article: as family}
      - id: ism-before-ibn
        says: A name that opens with one word and ibn has no family name, even if that word has an article.
        first: true
        find: ^ ism=prefix|family particle:!comma{1} father:!comma $
        change: {ism: as given}
      - id: nasab-entry
        says: Ibn or Ben directly before the entry word leads the entry.
        first: true
        find: particle{1} article=prefix? family
        change: {particle: as prefix}
      - id: rda-separate-article
        says: An entry word also loses an article that is written apart in small letters.
        source: Anglo-American practice under RDA
        style: rda
        find: ^ before=any:!family|prefix? article=prefix:separate-article:lower{1} family
        change: {article: drop}
      - id: rda-unhyphenated-article
        says: An entry word also loses an article that an apostrophe joins to it.
        source: Anglo-American practice under RDA
        style: rda
        find: ^ before=any:!family|prefix? family:lower:article-and-ayn{1}
        change: {family: write no-article}
      - id: rda-ism-article
        says: A personal name that is the entry word loses its article.
        source: Anglo-American practice under RDA
        style: rda
        find: ^ article=given:arabic-article{1} name=given|particle|father $
        change: {article: drop}
      - id: separate-article-filing
        says: An article that is written apart does not count in filing.
        find: prefix:separate-article{1} family
        change: {prefix: unfiled}
      - id: script-filing
        says: In Arabic script too, the article does not count in filing.
        find: word=any:with-arabic-article:!without-arabic-article
        change: {word: file no-arabic-article}
      - id: rda-joined-article
        says: In Arabic script the article is part of the word and stays, but some libraries leave it out.
        source: Anglo-American practice under RDA
        style: rda
        when: names=given|father|particle word=family:with-arabic-article:!without-arabic-article{1} more=family?
        alternatives: ["<word|no-arabic-article more>, names"]
        share: 0.05
      - id: rda-capital-article
        says: An article with a capital is the person's own spelling and stays, but may be only a typist's.
        source: Anglo-American practice under RDA
        style: rda
        when: names=given|father|particle article=family:arabic-article{1} word=family
        alternatives: ["<word>, names"]
        drops: article
        share: 0.15
      - id: traditional-name
        says: A name in the traditional form may be entered under the personal name.
        when: given particle nasab=father|particle family
        alternatives: ["<given particle nasab family>"]
        share: 0.05
      - {id: see-compound, off: true, says: A compound name is never parted.}
      - {id: see-hyphenated, off: true, says: A hyphenated name is never parted.}

  - id: arabic-classical
    name: Arabic names to about 1800
    source: Names of Persons (1996), Arabic names
    weight: 0.15
    follows: arabic-modern
    spellings:
      opening-ibn: {بن: ابن}
    rules:
      - {id: last-element, off: true, says: A father's name is not taken for a family name.}
      - {id: traditional-name, off: true, says: Every name has the traditional form.}
      - id: address
        says: Terms of religious respect are left out.
        find: title:religious
        change: {title: drop}
      - id: opening-ibn
        says: In Arabic script, ibn takes its alif when it opens the heading.
        find: father prefix:filial:arabic{1} family
        change: {prefix: write opening-ibn}
      - id: long-nasab
        says: A name that ends in two or more generations is entered under the last of them.
        when: names=any:!family earlier=particle{1} forebear=father particle{1} father
        heading: "<particle|opening-ibn father>, names earlier forebear"
      - id: nisba-alone
        says: A nisba chosen from a full name, with kunya and two generations, stands alone.
        style: ifla
        when: >-
          khitab=given? kunya=given:kunya{1} given particle father further=particle forebears=father|particle
          entry=any:chosen:!father|particle after=any?
        heading: "<entry>"
        drops: [khitab, kunya, given, particle, father, further, forebears, after]
      - id: chosen-kunya
        says: A person best known by the kunya is entered under it, followed by the nisba.
        when: kunya=given:chosen:kunya{1} son=given:chosen given nasab=particle|father family
        heading: "<kunya son> family|capitals, given nasab"
      - id: known-by-kunya
        says: A name that opens with a kunya may be best known by it.
        when: kunya=given:kunya{1} article=given:arabic-article{0,1} son=given{1} given nasab=particle|father family
        alternatives: ["<kunya article son family>, given nasab"]
      - id: known-by-ism
        says: A person best known by the personal name or the khiṭāb is entered in direct order.
        when: given nasab=particle|father|epithet last=family
        alternatives: ["<given nasab last>"]
      - id: known-by-khitab
        says: A khiṭāb with one more name may be the best-known form as it stands.
        when: word=given{1} closer=given:compound-closer family
        alternatives: ["<word closer family>"]
        share: 0.1
      - id: see-ism
        says: A name entered under a later part is referred to from the personal name.
        when: given nasab=particle|father|epithet last=prefix|family
        references: ["<given nasab last>"]
