- usage: PK
  given: >-
    Muhammad, Mohammad, Ghulam, Aamir, Adnan, Aftab, Altaf, Amjad, Anis, Arshad, Asad, Ashfaq, Asif, Atif, Ayub,
    Azhar, Babar, Bashir, Ejaz, Faisal, Farhan, Fazal, Hamid, Iftikhar, Imran, Imtiaz, Intizar, Irfan, Ishtiaq,
    Jamil, Javed, Junaid, Kamran, Khalid, Khurram, Liaquat, Manzoor, Masood, Mumtaz, Mushtaq, Nadeem, Naseer, Nasir,
    Naveed, Nazir, Nisar, Pervez, Qaiser, Rashid, Riaz, Rizwan, Saeed, Sajid, Salman, Sarfraz, Shafiq, Shahid,
    Shahzad, Shaukat, Shoaib, Sohail, Tahir, Tanveer, Tariq, Usman, Waqar, Waseem, Yasir, Zafar, Zahid, Zubair,
    Zulfiqar, Asma, Ayesha, Bushra, Fahmida, Farzana, Fauzia, Hina, Kishwar, Nasreen, Nighat, Parveen, Rubina,
    Rukhsana, Saima, Samina, Sana, Shahida, Shazia, Tahira, Uzma, Yasmin, طارق, خالد, شاہد, جاوید, غلام, عمران,
    ندیم, ظفر, اشفاق, ممتاز, نسرین, پروین
  family: >-
    Khan, Ahmad, Ahmed, Ali, Hussain, Husain, Iqbal, Akhtar, Aslam, Akram, Anwar, Ashraf, Mahmood, Raza, Abbas,
    Haider, Siddiqui, Qureshi, Ansari, Farooqi, Usmani, Hashmi, Abbasi, Alvi, Rizvi, Naqvi, Zaidi, Kazmi, Jafri,
    Bukhari, Gilani, Chishti, Qadri, Niazi, Afridi, Durrani, Yousafzai, Khattak, Orakzai, Lodhi, Ghauri, Chughtai,
    Bhatti, Butt, Cheema, Bajwa, Awan, Janjua, Chaudhry, Malik, Shah, Sheikh, Mirza, Baig, Memon, Soomro, Jatoi,
    Leghari, Mazari, Jamali, Bugti, Baloch, Kiyani, Nadvi, Dehlavi, صدیقی, قریشی, انصاری, فاروقی, ہاشمی, عباسی,
    رضوی, نقوی, زیدی, بخاری, نیازی
