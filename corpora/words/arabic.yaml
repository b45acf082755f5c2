- usage: arabic-modern
  given: >-
    Muḥammad, Aḥmad, Maḥmūd, Muṣṭafá, ʻAlī, Ḥasan, Ḥusayn, Ibrāhīm, Ismāʻīl, Yūsuf, Khālid, ʻUmar, ʻUthmān, Saʻīd,
    Samīr, Nabīl, ʻĀdil, Ṭāriq, Walīd, Hishām, Jamāl, Kamāl, Fuʼād, Fārūq, Fatḥī, Ḥamdī, Majdī, Ṣabrī, Sāmī, Hānī,
    Yāsir, Ashraf, Ayman, ʻIṣām, ʻImād, Ḥusām, Bassām, Ghassān, Marwān, Ziyād, Nizār, Riyāḍ, ʻAdnān, Fayṣal, Fahd,
    Nāṣir, Sulṭān, Badr, Ṭalāl, Mājid, Munīr, Anwar, Rashīd, Tawfīq, Najīb, Fāṭimah, ʻĀʼishah, Zaynab, Maryam,
    Laylá, Hudá, Muná, Nawāl, Suʻād, Samīrah, Nādiyah, Amal, Hind, Salwá, Najwá, Īmān, Ḥanān, Mohamed, Mohammed,
    Ahmed, Mahmoud, Mostafa, Youssef, Khaled, Omar, Tarek, Hesham, Sherif, Amr, Hany, Karim, Hamza, Bilal, Osama,
    Wael, Hossam, Mona, Rania, Dina, Heba, Noha, Yasmine, Nour, Reem, Lina, Abdullah, Abdulaziz, Abdulrahman,
    Abdelrahman, Saud, Turki, محمد, أحمد, محمود, مصطفى, علي, حسن, حسين, إبراهيم, إسماعيل, يوسف, خالد, عمر, عثمان,
    سعيد, سمير, نبيل, عادل, طارق, وليد, هشام, جمال, كمال, فؤاد, فاروق, فتحي, حمدي, مجدي, صبري, سامي, هاني, ياسر,
    أشرف, أيمن, عصام, عماد, حسام, بسام, غسان, مروان, زياد, نزار, رياض, عدنان, فيصل, فهد, ناصر, طلال, ماجد, منير,
    أنور, فاطمة, عائشة, زينب, مريم, ليلى, هدى, منى, نوال, سعاد, سميرة, نادية, أمل, هند, سلوى, إيمان, حنان
  family: >-
    Ḥaddād, Najjār, Khaṭīb, Ṣabbāgh, ʻAṭṭār, Khayyāṭ, Miṣrī, Shāmī, Ḥalabī, Baghdādī, Ḥijāzī, Tamīmī, Qaḥṭānī,
    Ghāmidī, Zahrānī, ʻUtaybī, Ḥarbī, Shammarī, Dawsarī, Muṭayrī, ʻAnazī, Jubūrī, Dulaymī, ʻUbaydī, ʻAzzāwī, Rāwī,
    Ṭāʼī, Mūsawī, Ḥusaynī, ʻAlawī, Idrīsī, Kattānī, Fāsī, Sharqāwī, Ṭanṭāwī, Shināwī, Jundī, Badawī, Shalabī,
    ʻAfīfī, Darwīsh, Barakāt, Shāhīn, Qāsim, Ḥamdān, Zaydān, Sarḥān, ʻAwaḍ, ʻAṭīyah, Salāmah, Khalīfah, Khūrī,
    Kīlānī, Rifāʻī, Zuʻbī, Alharbi, Alotaibi, Alghamdi, Alzahrani, Alshehri, Almutairi, Elsayed, Elmasry, Elshamy,
    Hegazy, Shalaby, Soliman, Mansour, Trabelsi, Gharbi, Jebali, Alaoui, Bennani, Tazi, Berrada, Chraibi, الحداد,
    النجار, الخطيب, الصباغ, العطار, الخياط, المصري, الشامي, الحلبي, البغدادي, حجازي, التميمي, القحطاني, الغامدي,
    الزهراني, العتيبي, الحربي, الشمري, الدوسري, المطيري, الجبوري, الدليمي, العبيدي, العزاوي, الراوي, الطائي,
    الموسوي, الحسيني, العلوي, الإدريسي, الشرقاوي, الجندي, بدوي, شلبي, عفيفي, درويش, بركات, شاهين, حمدان, زيدان, عوض,
    عطية, سلامة, خليفة, الكيلاني, الرفاعي
- usage: arabic-classical
  given: >-
    Muḥammad, Aḥmad, ʻAlī, ʻUmar, ʻUthmān, Ibrāhīm, Ismāʻīl, Isḥāq, Yaʻqūb, Yūsuf, Yaḥyá, Mūsá, ʻĪsá, Dāwūd,
    Sulaymān, Hārūn, Jaʻfar, Ḥamzah, Qāsim, Mālik, Anas, Sufyān, Ḥammād, Thābit, Qays, Zayd, Ziyād, ʻAmr, Bishr,
    Sahl, Naṣr, Khalaf, Maslamah, Muʻādh, Qutaybah, Ṭalḥah, ʻUbayd, Yazīd, Zakarīyā, إسحاق, يعقوب, يحيى, موسى, عيسى,
    داود, سليمان, هارون, جعفر, حمزة, مالك, أنس, سفيان, حماد, ثابت, قيس, زيد, عمرو, بشر, سهل
  family: >-
    Anṣārī, Qurashī, Hāshimī, Azdī, Kindī, Thaqafī, Sulamī, Makhzūmī, Baṣrī, Kūfī, Wāsiṭī, Mawṣilī, Dimashqī,
    Maqdisī, Ḥamawī, Makkī, Madanī, Andalusī, Qurṭubī, Ishbīlī, Gharnāṭī, Qayrawānī, Tilimsānī, Iṣfahānī, Nīsābūrī,
    Marwazī, Balkhī, Harawī, Samarqandī, Jurjānī, Qazwīnī, Shīrāzī, Ḥanafī, Mālikī, Shāfiʻī, Ḥanbalī, الأنصاري,
    القرشي, الأزدي, الكندي, البصري, الكوفي, الواسطي, الموصلي, الدمشقي, المقدسي, الأندلسي, القرطبي, الأصفهاني,
    النيسابوري, البلخي, الهروي, الجرجاني, الحنفي, المالكي, الشافعي, الحنبلي
