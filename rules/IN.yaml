usages:
  - id: IN-north
    name: "India: Assamese, Bengali, Gujarati, Hindi, Marathi, Oriya"
    source: Names of Persons (1996), India
    weight: 0.64
    traits: {culture: indian}
    words:
      title:
        courtesy: >-
          Sri, Shri, Sree, Shree, Srimati, Shrimati, Smt., Kumari, Km., Sushri, Sardar, Padamshri, Padmashri, Padmashree,
          Padma Shri, Padma Bhushan, Bharat Ratna, Pandit, Pt., Babu, Lala, Seth, Rai Bahadur, Rao Bahadur, Mahatma,
          Netaji, Lokmanya, Ustad, श्री, श्रीमती, कुमारी, सुश्री, सरदार, पद्मश्री, पंडित, पण्डित, पं., बाबू, लाला, महात्मा
        academic: डॉ., डा., डॉक्टर, प्रो., प्रोफेसर
        religious: >-
          Swami, Svami, Acharya, Acarya, Maharishi, Maharshi, Sant, Muni, Sadhvi, Mahant, Yogi, Baba, Maulana, स्वामी,
          आचार्य, महर्षि, संत, मुनि, साध्वी, महंत
        monk: Swami, Svami, स्वामी
        royalty: Maharaja, Maharajah, Maharani, महाराजा, महारानी
      given:
        # Each completes a personal name, so that two words make one name.
        second-element: >-
          Bal, Bhakta, Bhushan, Chand, Chandra, Charan, Dev, Gopal, Kishor, Kishore, Kumar, Kumara, Lal, Narayan,
          Narain, Nath, Natha, Prasad, Prasada, Raj, Ram, Prakash, Mohan, Dayal, Swarup, Sharan, Kant, Devi, Kumari, Bai,
          भूषण, चंद, चन्द, चंद्र, चन्द्र, चरण, देव, गोपाल, किशोर, कुमार, लाल, नारायण, नाथ, प्रसाद, राज, राम, प्रकाश, मोहन,
          देवी, कुमारी
        forename-ending: "*bhai, *ben, *lal, *chand, *chandra, *nath, *endra, *kant, *prasad, *esh"
      any:
        # These do so too, but are as often surnames.
        second-element-or-surname: Das, Dass, Anand, दास, आनंद
      family:
        title-surname: >-
          Acharya, Pant, Pandit, Sastri, Shastri, Svami, Swami, Goswami, Chaudhari, Naik, Pandeya, Patnaik, Pradhan, Seth,
          Shah, Thakur, Vaid, Vaidya, शास्त्री, गोस्वामी, चौधरी, पंत, शाह, ठाकुर, वैद्य
        joint-surname: Roy Chowdhury, Roy Choudhury, Ray Chaudhuri, Sen Gupta, Guha Thakurta, Basu Ray, Dutta Gupta
        surname-ending: "*kar, *wala, *walla, *wal, *jee, *erji, *padhyay, *padhyaya, *vedi, *कर"
        variant-surname: >-
          Mukharji, Mukherji, Mukherjee, Mukherjie, Mookherjea, Mookerjee, Banerji, Banerjee, Chatterji, Chatterjee,
          Ganguli, Ganguly, Tagore
    spellings:
      original-form:
        {Mukharji: Mukhopadhyay, Mukherji: Mukhopadhyay, Mukherjee: Mukhopadhyay, Mukherjie: Mukhopadhyay,
         Mookherjea: Mukhopadhyay, Mookerjee: Mukhopadhyay, Banerji: Bandyopadhyay, Banerjee: Bandyopadhyay,
         Chatterji: Chattopadhyay, Chatterjee: Chattopadhyay, Ganguli: Gangopadhyay, Ganguly: Gangopadhyay,
         Tagore: Thakur}
    rules:
      - id: second-element
        says: Prasad, Nath, Chand and the like after one personal name complete it and are no surname.
        style: ifla
        find: ^ given:!initial{1} family:second-element{1} $
        change: {family: as given}
      - id: rda-last-name
        says: A modern name without a surname is entered under its last word.
        source: Anglo-American practice under RDA
        style: rda
        find: ^ given:!comma last=given:second-element|second-element-or-surname:!comma{1} $
        change: {last: as family}
      - id: monk
        says: A swami has no surname, and is entered under his whole name in religion.
        first: true
        find: title:monk{1} given family
        change: {family: as given}
      - id: title-with-surname
        says: A religious title is left out of a name that has a surname.
        style: ifla
        find: title:religious given family
        change: {title: drop}
      - id: used-as-surname
        says: Some people use the second word of their personal name as a surname.
        style: ifla
        when: given{1} last=given:second-element|second-element-or-surname{1}
        alternatives: ["<last>, given"]
        share: 0.1
      - id: original-form
        says: A Bengali surname may be standardised in the form that it has in the language.
        style: ifla
        when: given family:variant-surname{1}
        alternatives: ["<family|original-form>, given"]
        share: 0.05
      - id: see-original-form
        says: The anglicised and the original form of a Bengali surname are linked by a reference.
        when: given family:variant-surname{1}
        references: ["<family|original-form>, given"]
      - include: letter-by-letter

  # The last name is labelled `family`, whether it is a caste name or the personal name.
  - id: IN-south
    name: "India: Kannada, Malayalam, Tamil, Telugu"
    source: Names of Persons (1996), India
    weight: 0.28
    traits: {surnames: rare, culture: tamil}
    words:
      title:
        courtesy: >-
          Sri, Shri, Srimati, Shrimati, Smt., Kumari, Thiru, Tiru, Thirumathi, Tmt., Selvi, Pandit, Vidwan, Vidvan,
          Padmashri, Padma Shri, Kalaimamani, Diwan Bahadur, Rao Bahadur, திரு, திருமதி, செல்வி
        religious: Swami, Svami, Acharya
      family:
        caste: >-
          Rao, Rau, Row, Nair, Nayar, Ayyar, Aiyar, Aiyer, Iyer, Ayyangar, Aiyangar, Iyengar, Pillai, Pillay, Menon,
          Chettiyar, Chettiar, Chetty, Chetti, Setty, Shetty, Shastri, Sastri, Sastry, Shastry, Sarma, Sharma, Reddy,
          Reddi, Reddiar, Naidu, Nayudu, Naicker, Nayak, Mudaliar, Mudaliyar, Gounder, Thevar, Nadar, Gowda, Hegde,
          Bhat, Bhatta, Pai, Kamath, Shenoy, Udupa, Achar, Raju, Varma, Panikkar, Panicker, Kurup, Nambiar, Nambudiri,
          Namboodiri, Namboothiri, Nambudiripad, Namboodiripad, Warrier, Variar, Marar, Kaimal, Thampi, Pisharody,
          Potti, Unnithan, Pantulu, Chowdary, Dikshitar, Desikar, ஐயர், ஐயங்கார், பிள்ளை, செட்டியார், முதலியார், நாயுடு
        personal-ending: "*swamy, *swami, *samy, *nathan, *krishnan, *murthy, *murti, *rajan, *appa, *aiah, *ayya, *lingam"
    rules:
      - id: caste-name
        says: A caste name is entered under the personal name before it, if that is written in full.
        style: ifla
        when: before=any:!family? name=given|father|family:!initial|letters{1} family:caste{1} after=given:initial:!comma?
        heading: "<name family>, before after"
      - id: caste-as-surname
        says: Some people use the caste name as a surname.
        style: ifla
        when: before=any:!family? name=given:!initial|letters{1} family:caste{1}
        alternatives: ["<family>, before name"]
        share: 0.1
      - id: see-caste-name
        says: A name is referred to from its caste name.
        when: names=given|father|place family:caste{1}
        references: ["<family>, names"]
      - include: letter-by-letter

  # Singh or Kaur is labelled `family` only where it ends the name.
  - id: IN-punjabi
    name: "India: Punjabi"
    source: Names of Persons (1996), India
    weight: 0.06
    traits: {culture: indian}
    words:
      title:
        courtesy: Sardar, Sardarni, Sri, Shri, Smt., Shrimati, Bhai, Bibi, ਸਰਦਾਰ, ਭਾਈ, ਬੀਬੀ
        religious: Sant, Baba, Jathedar, ਸੰਤ
        honour: Gyani, Giani, Sital
      given:
        forename-ending: "*jit, *jeet, *inder, *preet, *deep, *want, *meet, *bir, *pal, Gur*, Har*, Jas*, Sukh*"
      any:
        complement: Singh, Kaur, ਸਿੰਘ, ਕੌਰ, सिंह, कौर
    spellings:
      quoted: {Gyani: "'Gyani'", Giani: "'Giani'", Sital: "'Sital'"}
    rules:
      - id: quoted-honour
        says: An honour or a pen name in quotes is kept.
        style: ifla
        find: name=any nickname $
        change: {nickname: keep}
      - id: honour
        says: A religious honour ends the name, in quotes.
        style: ifla
        when: name=any:!honour honour=title|family|epithet:honour{1}
        heading: "<name honour|quoted>"
      - id: leading-honour
        says: A religious honour before the name moves to its end.
        style: ifla
        when: title:honour{1} name=any
        heading: "<name title|quoted>"
      - id: surname
        says: A name is entered in direct order, under the personal name.
        style: ifla
        when: name=any nickname?
        heading: "<name nickname>"
      - id: see-surname
        says: A name is referred to from its surname or place name.
        when: given family:!complement
        references: ["<family>, given"]
      - include: letter-by-letter

  - id: IN-early
    name: "India: to the mid nineteenth century"
    source: Names of Persons (1996), India
    weight: 0.02
    traits: {surnames: none, culture: indian}
    words:
      title:
        courtesy: Sri, Shri, Srimad, Shrimad, Pandit, Pandita, Mahakavi, Kavi, श्री, श्रीमद्, पण्डित, महाकवि
        religious: Acharya, Acarya, Swami, Svami, Goswami, Sant, Guru, Maharshi, Muni, आचार्य, स्वामी, गोस्वामी, संत, महर्षि
      given:
        early-ending: >-
          Bhatta, Misra, Suri, Simha, Diksita, Dikshita, Tirtha, *acharya, *acarya, *bhatta, *dasa, *deva, *svamin,
          *varman, भट्ट, मिश्र, सूरि, *ाचार्य
    rules:
      - include: direct-order
      - include: letter-by-letter
