usages:
  # The last word is labelled `family` whatever its kind; the rules join the words that belong to it.
  - id: BD-muslim
    name: "Bangladesh: Bengali Muslim"
    source: Names of Persons (1996), Bangladesh
    weight: 0.87
    traits: {culture: south-asian-muslim}
    include: south-asian-muslim-names
    words:
      title:
        honorific: >-
          Bahādur, Khān Bahādur, Khān Ṣāḥib, Begam, Begum, Musammat, Mosammat, Mst., Nawāb, Pandit, Ṣāḥib, Saheb,
          Janab, Bangabandhu, Comrade, Sher-i-Bānglā, Sher-e-Bangla, Dāktār, Master, Principal, Ustād, Barrister,
          Advocate, জনাব, বেগম, মোসাম্মৎ, নবাব, বঙ্গবন্ধু, ডাক্তার, ড., অধ্যাপক
        religious: >-
          Al-Ḥaj, Alḥāj, Alhajj, Ḥāfiẓ, Ḥāfeẓ, Hājī, Ḥakīm, Ḥazrat, Pīr, Qārī, Mawlānā, Maulana, Mawlavī, Maulvi,
          Moulvi, Mufti, Allama, Khaṭībe-Aʻzam, আলহাজ্ব, হাফেজ, হাজী, হযরত, মাওলানা, মৌলভী
        literary: Kabi, Mahākabi, Pallikabi, Sāhityaratna, Sāhityavisārad, Vidyāvinod, Kābyabinod, কবি, মহাকবি
      particle:
        filial: bin, ibn, ibne, bint, binte, binti, বিন, ইবনে, বিনতে
      given:
        inherited-style: >-
          Qāzī, Quazi, Shaykh, Sk., Khondkār, Khwandkār, Khandakar, Khandaker, Khondokar, Khondaker, Munshi,
          Mīr, Shāh, Ṣūfī, Dīwān, Dewan, Gazi, কাজী, শেখ, সৈয়দ, খন্দকার
      family:
        family-title: >-
          Chowdhury, Choudhury, Chaudhury, Khān, Talukdar, Talukder, Majumdar, Mazumder, Sarkar, Sarker, Bhuiyan,
          Mollah, Molla, Mondal, Sikder, Howlader, Patwary, Akhand, Biswas, Pramanik, Mridha, Laskar, Hazārī,
          Siddiqī, Siddique, চৌধুরী, খান, তালুকদার, সরকার, মজুমদার
        nisba: "*puri, *abadi"
      epithet:
        pet-name: >-
          Beauty, Mani, Moni, Milan, Rizu, Shelley, Bābu, Bachchu, Mintu, Montu, Pintu, Liton, Ripon, Swapan, Khokon,
          Tutul, Tipu, Dulal, Badal, Bablu, Lablu, Sumon, Shaon, Rubel, Jewel, Polash, Mithu, Tuhin, Kajal
      any:
        muhammad: মুহাম্মদ, মুহম্মদ, মোহাম্মদ, মোঃ
        ahmad: Ahmad, Ahmed, Ahamed, Ahammad, Ahammed, আহমদ, আহমেদ
        adjunct: >-
          Begam, Begum, Bānū, Bano, Khānam, Khanom, Khanum, Khāṭūn, Khatoon, Nisāʼ, Nessa, Nesa, Bibi, Miyān, Mian,
          Miah, Mia, বেগম, বানু, খানম, খাতুন, মিয়া
        feminine: "*a, *i, *in, *een, *nahar, *jahan, *া, *ী, *িন"
        compound-opener: Abdud, আবদুল, আব্দুল, আবদুর, আব্দুর, আবদুস, আবুল, আবু
        compound-closer: Arā, Ibne-*, Ibn-*, উদ্দিন, উদ্দীন, উল্লাহ, আরা
        linked: "*us, *un, *ুল, *ুর"
        not-linked: Yunus, Harun, Mamun, Humayun, Mukul, Bakul, Babul, Bulbul
        linked-noun: >-
          Alam, Dīn, Zamān, Kabir, Bari, Azim, Ahsan, Abedin, Quader, Qādir, Nahar, Bashar, Anam, Rashid,
          Majid, Haider, Hai, আলম, হাসান, করিম, কবির, হুদা
        closing-noun: Ḥaq, Haque, Huq, Hoque, Huque, Islām, Raḥmān, হক, ইসলাম, রহমান
    rules:
      - {id: see-compound, off: true, says: A compound name is not parted.}
      - {id: see-hyphenated, off: true, says: A hyphenated name is not parted.}
      - id: title-in-name
        says: Begam after a personal name is a part of the name.
        first: true
        find: given title:adjunct{1}
        change: {title: as given}
      - id: titles
        says: Honorific, religious, literary, political and occupational titles are left out.
        style: ifla
        find: title
        change: {title: drop}
      - id: patronymic
        says: A patronymic name is entered under the name before Bin or Ibn.
        style: ifla
        find: word=given{1} particle{1} father=father|family $
        change: {word: as family, particle: as family, father: as family}
      - id: ahmad
        says: A name that ends in Ahmad or Muhammad is entered under the element before it.
        style: ifla
        find: word=given:!initial|inherited-style|muhammad{1} family:ahmad|muhammad{1} $
        change: {word: as family}
      - id: adjunct
        says: Begam, Bānū, Khātūn, Miyān and the like follow the personal name and are never the entry word.
        style: ifla
        find: word=given:!initial{1} family:adjunct{1} $
        change: {word: as family}
      - id: woman
        says: A woman's name that ends in Haq, Islām or Rahmān is entered under the name before it.
        style: ifla
        find: word=given:feminine:!inherited-style|initial{1} family:closing-noun{1} $
        change: {word: as family}
      - id: linked-compound
        says: A compound such as Nazrul Islām is entered under its first part, though written as two words.
        style: ifla
        find: word=given:linked:!not-linked{1} family:linked-noun|closing-noun{1}
        change: {word: as family}
      - id: compound-closer
        says: Uddin, Ullah, Arā and a linking syllable belong to the word before them.
        style: ifla
        find: word=given:!initial{1} closer=prefix|family:link|compound-closer{1}
        change: {word: as family}
      - id: compound-opener
        says: Abdul and Abu belong to the word after them.
        style: ifla
        find: opener=given:compound-opener{1} family:!family-title{1}
        change: {opener: as family}
      - id: rda-pet-name
        says: A nickname that ends the name is treated as its surname.
        source: Anglo-American practice under RDA
        style: rda
        find: family epithet $
        change: {family: as given, epithet: as family}
      - id: pet-name
        says: A nickname follows the official name in parentheses.
        style: ifla
        when: before=any:!family family epithet
        heading: "<family>, before (epithet)"
      - id: pet-name-alone
        says: No comma comes between a single name and the nickname.
        style: ifla
        when: name=given|family epithet
        heading: "<name> (epithet)"
      - id: see-last-name
        says: A name that is entered under an earlier word is referred to from its last.
        when: given family:ahmad|closing-noun|linked-noun{1}
        references: ["<family>, given"]
      - include: letter-by-letter

  - id: BD-hindu
    name: "Bangladesh: Bengali Hindu"
    source: Names of Persons (1996), Bangladesh
    weight: 0.12
    traits: {culture: indian}
    words:
      title:
        honorific: >-
          Āchārya, Mahārāj, Maharshī, Mahānta, Sardār, Swāmī, Srī, Shri, Sree, Srīmatī, Shrimati, Smt., Babu, Pandit,
          Mahākabi, Kabi, Deshbandhu, Roy Bahādur, Rai Bahadur, Rājā, শ্রী, শ্রীমতী, স্বামী, আচার্য, মহর্ষি, পণ্ডিত
        literary: >-
          Saraswatī, Vidyāsāgar, Vidyāvinod, Vidyāratna, Vidyālankār, Vidyābhūshan, Vidyāvāgīsh, Vidyānidhi,
          Bidyasagar, Bidyabinod, Bidyaratna, Tarkaratna, Tarkālankār, Tarkasiddhānta, Tarkavāgīsh, Tarkabhūshan,
          Kabiratna, Kabibhūshan, Kabishekhar, Kābyaratna, Kābyavinod, Nyāyaratna, Smritiratna, Sāhityaratna,
          Tattwanidhi, Tattwabhūshan, Vedāntaratna, Shiromani, *tirtha, বিদ্যাসাগর, বিদ্যাবিনোদ, তর্করত্ন, কাব্যতীর্থ
      given:
        second-element: >-
          Chandra, Charan, Kānta, Kumār, Mohan, Nanda, Ranjan, Lāl, Prasād, Bhūshan, Rām, Kishor, Bihari, Rani, Bala,
          Devī, Debi, চন্দ্র, চরণ, কান্ত, কুমার, মোহন, রঞ্জন, লাল, প্রসাদ, দেবী
      family:
        first-surname: >-
          Roy, Rāy, Sen, Ghatak, Sharmā, Devsharmā, Debsharma, Datta, Dutta, Guha, Ghosh, Basu, Bose, Sinha, Kar, Pal,
          Mitra, রায়, সেন, দত্ত, গুহ, ঘোষ, বসু
        joint-surname: Dev Barmā, Dev Nāth, Dev Sharmā, Deb Nath, Deb Barman, Deb Roy, Das Gupta
        variant-surname: >-
          Banarji, Bandopādhāy, Bandyopādhyāy, Bandyopādhyāya, Banerjea, Banerjee, Vandyopādhyāya, Bhattachārya,
          Bhattacherjea, Bhattacherjee, Basu, Vasu, Chattopādhyāy, Chattopādhyāya, Chatterjea, Chatterjee,
          Gangopādhyāy, Gangopādhyāya, Mookerjee, Mookerji, Mukherjea, Mukherjee, Mukhopādhyāy, Mukhopādhyāya, Rāi,
          Rāy, Rāya, Simha, Singha, Thākur, Thākura
    spellings:
      anglicised:
        {Banarji: Banerji, Bandopādhāy: Banerji, Bandyopādhyāy: Banerji, Bandyopādhyāya: Banerji, Banerjea: Banerji,
         Banerjee: Banerji, Vandyopādhyāya: Banerji, Bhattachārya: Bhattacherji, Bhattacherjea: Bhattacherji,
         Bhattacherjee: Bhattacherji, Basu: Bose, Vasu: Bose, Chattopādhyāy: Chatterji, Chattopādhyāya: Chatterji,
         Chatterjea: Chatterji, Chatterjee: Chatterji, Gangopādhyāy: Ganguli, Gangopādhyāya: Ganguli,
         Mookerjee: Mukherji, Mookerji: Mukherji, Mukherjea: Mukherji, Mukherjee: Mukherji, Mukhopādhyāy: Mukherji,
         Mukhopādhyāya: Mukherji, Rāi: Roy, Rāy: Roy, Rāya: Roy, Simha: Sinha, Singha: Sinha, Thākur: Tagore,
         Thākura: Tagore}
    rules:
      - id: leading-title
        says: A title before the name is left out.
        style: ifla
        find: title name=given|family
        change: {title: drop}
      - id: title-after-surname
        says: A literary title after a family name is left out.
        style: ifla
        find: family rest=given? title
        change: {title: drop}
      - id: two-surnames
        says: A name with two family names is entered under the first.
        style: ifla
        find: given first=given:first-surname|joint-surname{1} family
        change: {first: as family}
      - id: second-element
        says: Chandra, Kumār, Mohan and the like complete the personal name and are no surname.
        style: ifla
        find: ^ given:!initial{1} family:second-element{1} $
        change: {family: as given}
      - id: literary-title
        says: Without a family name, a literary title follows the personal name with no comma.
        style: ifla
        when: given:!literary honour=title|family:literary more=title?
        heading: "<given> honour more"
      - id: anglicised
        says: The standard anglicised form of a surname is recommended.
        style: ifla
        when: given family:variant-surname{1}
        alternatives: ["<family|anglicised>, given"]
        share: 0.1
      - include: letter-by-letter

  - id: BD-buddhist
    name: "Bangladesh: Bengali Buddhist"
    source: Names of Persons (1996), Bangladesh
    weight: 0.01
    traits: {culture: indian}
    words:
      title:
        monastic: >-
          Bhikkhu, Bhikshu, Bhikkhuni, Brahmachārī, Mahāthera, Mahathero, Thera, Thero, Sthabir, Sthavir, Mahāsthabir,
          Mahāsthavir, Sādhak, Sādhu, Sādhumā, Sraman, Shraman, ভিক্ষু, থের, থেরো, মহাথের, মহাথেরো, স্থবির, মহাস্থবির
        honorific: >-
          Āchārya, Agga Mahāpandit, Saddharmāchārya, Vinayāchārya, Tripitaka-Visārada, Sūtra-Visārada, Pandit, Nazīr,
          Roy Bahādur, Roy Sāhib, Shri, Srī, Srimat, Bhadanta, Ven., Venerable
      family:
        clan: Baruā, Chākmā, Marma, Mang, Mutsuddī, Tālukdār, Tanchangya, Dewan, Khisa, বড়ুয়া, চাকমা, মারমা
    rules:
      - id: titles
        says: Literary, religious and political titles are left out, but monastic ones are kept.
        style: ifla
        find: title:!monastic
        change: {title: drop}
      - id: monastic-title
        says: A monastic title after the personal name follows it with no comma.
        style: ifla
        when: name=given|family title:monastic
        heading: "<name> title"
      - include: letter-by-letter
