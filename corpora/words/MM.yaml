- usage: MM
  given: >-
    Aung, Aye, Ba, Bo, Chit, Cho, Ei, Gyi, Han, Hein, Hla, Hlaing, Hnin, Hsu, Htay, Htet, Htike, Htoo, Htun,
    Htut, Htwe, Kaung, Kay, Khaing, Khant, Khin, Khine, Kyaw, Kyawt, Kyi, Kyin, Kyu, Latt, Lay, Lin, Lwin, Mar,
    Maung, May, Mi, Min, Moe, Mon, Mya, Myaing, Myat, Myint, Myo, Naing, Nanda, Nandar, Naung, Nay, Ne, Ni,
    Nilar, Nu, Nway, Nwe, Nyan, Nyein, Nyi, Nyo, Nyunt, Ohn, Ohnmar, Oo, Paing, Pan, Pe, Phone, Phoo, Phyo,
    Phyu, Po, Pwint, Pyae, Pyi, Pyone, San, Sanda, Sandar, Sann, Saw, Sein, Seint, Shein, Shwe, Sint, Sit,
    Sithu, Soe, Su, Swe, Tha, Than, Thandar, Thant, Thar, Thaung, Thaw, Thazin, Thein, Theingi, Thet, Thi,
    Thida, Thiha, Thin, Thinzar, Thiri, Thu, Thura, Thurein, Thuzar, Thwe, Thwin, Tin, Tint, Toe, Tun, Wah, Wai,
    Win, Wint, Wunna, Yadana, Yadanar, Yamin, Yan, Ye, Yee, Yi, Yin, Yu, Zan, Zar, Zarni, Zaw, Zayar, Zeya, Zin
