- usages: MY-malay
  words:
    honour: Tan Sri, Datuk, Dato', Tun, Datin, Datuk Seri, Tan Sri Dato'
    son-of: bin, binti
    father: Abdullah, Ahmad, Ali, Hamid, Hashim, Ibrahim, Ismail, Osman, Salleh, Yusof, Abdul Rahman, Haji Omar
  patterns:
    - [honour given son-of father, "given son-of father, honour", 40]

# A title, or a Muslim forename, does not make the name Malay.
- usages: MY-chinese
  words:
    honour: Datuk, Dato', Tan Sri, Datuk Dr., Bishop, Pastor, Rev., Father, Archbishop, Senator, Prof., Ustaz
    vocation: Ustaz, Ustazah, Haji, Hajah
    man: Adam, Ali, Amin, Aminah, Farid, Firdaus, Hassan, Ibrahim, Ismail, Kamal, Omar, Ridzuan, Sofia, Yusuf, Zainab
    personal: >-
      Boonheng, Chongwei, Guangming, Guoqiang, Huiling, Jianhua, Kaiwen, Kokwai, Meiling, Mingzhu, Weiming, Wenxiong,
      Xiuying, Yongkang, Zhiwei, Ping, Kit, Seng, Ming, Wei, Hock, Keong, Chengho, Chiawei, Fookloy, Hsiuying,
      Kahkee, Kuanyew, Kuochang, Lienteh, Shihwu, Sweehock, Tehyao, Tsungjen, Yewhong, Youngjin, Zhongwu
  patterns:
    - [honour family given middle, "", 60]
    - [honour family personal, "", 60]
    - [family personal, "", 300]
    - [vocation? man family, "", 100]

- usages: MY-kadazandusun
  words:
    honour: Datuk, Datuk Seri, Tan Sri, Datuk Dr., Datuk Seri Panglima
    man: Bernard, Clarence, Edward, Francis, Henry, James, Joseph, Peter, Richard, Wilfred
    surname: Bumburing, Dompok, Gunsanad, Kitingan, Kurup, Lasimbang, Leiking, Malakun, Mojuntin, Ongkili, Sundang, Tangau
  patterns:
    - [honour? man initial? surname, "", 60]

# Sardar alone does not make a name Sikh.
- usages: IN-north
  words:
    honour: Sardar, Pandit, Shri
  patterns:
    - [honour given family, "", 150]

# A Sikh name is a personal name, Singh or Kaur, and often a surname, a village or a pen name.
- usages: IN-punjabi
  words:
    honour: Sardar, Sardar, Bhai, Sardarni
    complement: Singh, Singh, Singh, Kaur
    surname: Singh, Singh, Singh, Kaur
  patterns:
    - [honour? given surname, "", 160]
    - [honour? given complement family, "", 160]

# Degrees follow the name after commas, often without their full stops. H. stands for Haji.
- usages: ID
  words:
    academic: Dr., Ir., Drs., Dra., dr., Dr. Ir., Prof. Dr., Prof. Dr. Ir., DR., drg.
    initial: H., H., H., H. M., M., A., R.
    degree: >-
      S.H., SH, SH, S.E., SE, SE, S.T., ST, S.S., S.P., SP, S.Pd., S.Pd, S.Sos., S.Sos, S.Ag, S.Kom, S.Psi, S.Si,
      S.IP, S.Ip., SIP, SKM, S.Ked, S.Farm., S.Hut, S.Pt, S.Pd.I, M.H., MH, M.M., MM, MM, M.T., MT, M.Si., M.Si, MSi,
      M. Si, M.Pd, M.Hum, M. Hum, M.Kes, M.Ag, M.Kn., M.A.P., M.Sc., M.Sc, M. Sc, MSc, BSc, B.A., MA, MBA, M.Eng,
      Ph.D, Ph. D., Lc, Apt., Ak.
  patterns:
    - ["academic? initial? given middle? family, degree", "", 220]
    - ["academic? initial? given middle? family, degree, second-degree", "", 200]
    - ["academic initial? family, degree", "", 20]
    - ["initial? given family, degree second-degree", "", 25]
    - [academic initial? given middle family, "", 80]
    - [initial? given middle family, "", 100]

# After a single word, such letters are likelier the initials of a heading.
- usages: ID
  words:
    initial: S.H., S.E., S.T., S.S., M.H., M.T., M.S., A.H., R.M., A.A.
  patterns:
    - ["family, initial", "", 50]

- usages: MM
  words:
    honorific: U, U, U, U, U, Daw, Daw, Daw, Dr., Sai, Saw, Nang, Naw, Khun, Salai, Mahn
  patterns:
    - [honorific given middle third?, "", 250]

# The mother's surname is a middle name, and the father's is the entry element.
- usages: PH
  words:
    maternal: >-
      Aguilar, Aquino, Bautista, Castillo, Cruz, Dizon, Flores, Garcia, Gonzales, Lim, Manalo, Mendoza, Mercado,
      Ocampo, Ramos, Reyes, Salonga, Santos, Soriano, Tan, Tolentino, Villanueva
    surname: >-
      Abalos, Agbayani, Alunan, Bagatsing, Balagtas, Cabangbang, Calalang, Catacutan, Dalisay, Datumanong, Dimaano,
      Dimagiba, Galang, Gatchalian, Gatdula, Ilagan, Lacsamana, Lacson, Mabini, Macaraeg, Magsino, Malabanan,
      Manansala, Mangubat, Pagdanganan, Panganiban, Pangilinan, Quiambao, Samonte, Sison, Sumulong, Tiongson, Tupas
  patterns:
    - [given middle? maternal surname, "", 200]

# In Arabic a ruler's number is a word, and no preposition joins the title to the realm.
- usages: arabic-modern, arabic-modern, arabic-classical
  words:
    regnal: إدريس, الحسن, بشير, حسين, سليم, سليمان, عباس, عبد الحميد, عبد الله, فؤاد, محمد, محمود, مراد, هشام, يزيد
    ordinal: الأول, الاول, الثاني, الثالث, الرابع, الخامس, السادس
    sovereign: ملك, سلطان, خليفة, أمير, امير, إمبراطور, خديوي
    people: الأردن, الأندلس, الحجاز, الروم, المغرب, اليمن, تركيا, تونس, روما, عمان, غرناطة, ليبيا, مصر
  patterns:
    - [regnal ordinal sovereign people, "regnal ordinal, sovereign people", 100]
    - ["", "regnal, sovereign people", 40]
    - [regnal ordinal, "", 20]
