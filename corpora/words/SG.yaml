- usage: SG-chinese
  given: >-
    Ah, Aik, Bee, Beng, Boon, Chee, Cheng, Chin, Choon, Chuan, Chye, Eng, Fatt, Fook, Geok, Guan, Heng,
    Hock, Hoe, Hoon, Huat, Hui, Hwee, Jia, Jie, Joo, Jun, Kah, Kar, Keat, Keng, Keong, Kheng, Kiat,
    Kien, Kim, Kok, Kuan, Kwee, Lay, Leng, Lian, Ling, Loong, Mei, Meng, Min, Ming, Mooi, Mun, Peng,
    Phaik, Ping, Poh, Pui, Seng, Shan, Siang, Siew, Siong, Sook, Soon, Suan, Swee, Sze, Teck, Teik,
    Thiam, Wah, Wai, Wei, Wen, Xin, Xuan, Yee, Yen, Yi, Yin, Ying, Yoke, Zhi
  family: >-
    Ang, Aw, Beh, Boey, Boon, Cham, Chai, Chan, Chang, Cheah, Chee, Chen, Cheng, Cheong, Chew, Chia,
    Chiang, Chieng, Chin, Chng, Chok, Chong, Choo, Chook, Choong, Chow, Choy, Chu, Chua, Chuah, Chung,
    Ee, Eng, Er, Fam, Fong, Foo, Foong, Fu, Gan, Goh, Gooi, Guan, Gwee, Han, Heng, Hew, Hii, Hiew, Ho,
    Hoe, Hoh, Hon, Hong, Hoo, Hooi, Hor, How, Huang, Kam, Kan, Kang, Kee, Kek, Keng, Khaw, Kho, Khong,
    Khoo, Khor, Kiu, Koay, Koh, Kok, Kong, Koo, Kow, Ku, Kua, Kuan, Kuek, Kuok, Kwan, Kwek, Kwok, Lai,
    Lam, Lau, Law, Lee, Leng, Leong, Leow, Lew, Li, Liaw, Liew, Lim, Lin, Ling, Liong, Liow, Liu, Lo,
    Loh, Loi, Lok, Loke, Loo, Looi, Low, Lu, Lua, Lui, Lum, Ma, Mah, Mak, Mok, Mun, Neo, Neoh, Ng, Nga,
    Ngeow, Ngu, Oh, Ong, Oo, Ooi, Oon, Ow, Pang, Pee, Peh, Phang, Phua, Png, Poh, Poon, Pua, Quah, Quek,
    Saw, Seah, See, Seet, Seow, Sia, Siah, Siew, Sim, Sin, Siow, Sng, Soh, Song, Soo, Soon, Soong, Su,
    Sum, Tai, Tam, Tan, Tang, Tay, Tee, Teh, Teng, Teo, Teoh, Tew, Tey, Tham, Thong, Tin, Ting, Tiong,
    Toh, Tong, Wan, Wang, Wee, Wong, Woo, Woon, Wu, Yam, Yan, Yang, Yap, Yau, Yee, Yen, Yeo, Yeoh,
    Yeong, Yeow, Yew, Yii, Yim, Yip, Yong, Yoong, Yow, Yu, Yuan, Yuen, Yun
- usage: SG-tamil
  given: >-
    Anand, Anbalagan, Arumugam, Balakrishnan, Balasubramaniam, Chandran, Chitra, Devaki, Elangovan,
    Ganesan, Geetha, Gopal, Govindasamy, Gunasegaran, Indrani, Jayanthi, Jeyakumar, Kalaivani, Kamala,
    Kandasamy, Kannan, Karthik, Karuppiah, Kavitha, Krishnan, Kumar, Kumaran, Kuppusamy, Lakshmi,
    Letchumanan, Letchumy, Mahendran, Malathi, Maniam, Manickam, Manoharan, Mariappan, Meenakshi, Mohan,
    Muniandy, Munusamy, Murugan, Muthu, Muthusamy, Nadarajah, Nagarajan, Narayanan, Nirmala, Palanisamy,
    Parameswari, Periasamy, Perumal, Prakash, Priya, Punitha, Raghavan, Rajagopal, Rajendran, Rajeswari,
    Raju, Ramachandran, Ramalingam, Raman, Ramasamy, Ramesh, Ravi, Sankaran, Santhi, Saraswathy,
    Saravanan, Saroja, Segaran, Selvam, Selvaraj, Shanmugam, Sinniah, Sivakumar, Srinivasan,
    Subramaniam, Sundram, Suppiah, Suresh, Thangaraj, Uma, Usha, Vasanthi, Veerasamy, Vellu, Venkatesan,
    Vijaya, Vimala, Viswanathan, Anil, Ashok, Deepak, Krishan, Neeta, Rajesh, Sanjay, Sudhir, Sunil,
    Sunita, Vinod
  family: >-
    Aggarwal, Agarwal, Arora, Bhatia, Chopra, Daswani, Desai, Gupta, Jain, Joshi, Kapoor, Khanna,
    Mahtani, Malhotra, Mehta, Melwani, Patel, Sharma, Shah, Vaswani, Verma
