- usage: MM
  given: >-
    Aung, Aye, Ba, Chit, Cho, Ei, Gyi, Han, Hla, Hlaing, Hnin, Htay, Htet, Htike, Htoo, Htun, Htut,
    Htwe, Kaung, Khaing, Khant, Khin, Khine, Kyaw, Kyi, Kyin, Latt, Lay, Lin, Lwin, Mar, May, Min, Moe,
    Mon, Mya, Myat, Myint, Myo, Naing, Nanda, Nandar, Naung, Nay, Ne, Ni, Nilar, Nu, Nwe, Nyan, Nyein,
    Nyi, Nyo, Nyunt, Ohn, Ohnmar, Oo, Paing, Pe, Phone, Phyo, Phyu, Po, Pyae, Pyone, San, Sandar, Sein,
    Shein, Shwe, Sithu, Soe, Su, Swe, Than, Thandar, Thant, Thaung, Thaw, Thein, Thet, Thida, Thiha,
    Thin, Thiri, Thu, Thura, Thuzar, Thwe, Thwin, Tin, Tint, Toe, Tun, Wai, Win, Wint, Wunna, Yadanar,
    Yan, Ye, Yee, Yi, Yin, Zan, Zaw, Zayar, Zin
