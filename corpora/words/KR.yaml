- usage: KR
  given: >-
    Bo-ra, Byung-ho, Chang-ho, Chul-soo, Dae-sung, Do-yun, Dong-hyun, Donghyun, Eun-ji, Eunji, Eun-jung,
    Eun-young, Ha-eun, Hee-jung, Hye-jin, Hyejin, Hyun-jung, Hyun-woo, Hyunwoo, In-ho, Jae-hyun,
    Jaehyun, Jae-won, Ji-eun, Jieun, Ji-hoon, Jihoon, Ji-hye, Jihye, Ji-min, Jimin, Ji-won, Jiwon,
    Ji-young, Jiyoung, Jin-woo, Jong-ho, Joon-ho, Junho, Jung-hee, Jung-hoon, Ki-young, Kwang-soo,
    Kyung-hee, Kyung-soo, Mi-kyung, Mi-young, Min-ho, Minho, Min-ji, Minji, Min-jun, Min-soo, Minsu,
    Myung-hee, Sang-hoon, Sanghoon, Sang-woo, Se-hoon, Seo-yeon, Seong-ho, Seung-hyun, Seungwoo,
    Soo-jin, Sujin, Soo-young, Soon-ja, Sun-hee, Sung-ho, Sung-min, Sungmin, Tae-hyun, Taehoon, Woo-jin,
    Yeon-woo, Yong-jun, Young-ho, Youngho, Young-hee, Young-soo, Yu-jin, Yuna, Byung, Chul, Dae, Dong,
    Eun, Hee, Ho, Hoon, Hye, Hyo, Hyuk, Hyun, Hyung, Il, Jae, Jin, Joon, Kwang, Kyu, Kyung, Mi, Sang,
    Seok, Seung, Sik, Soo, Sook, Soon, Tae, Won, Wook, Yong, Young, Yŏng-su, Chŏng-hŭi, Sŏng-ho,
    Kyŏng-ja, Ch'ŏl-su, 수, 영, 희, 준, 현, 지, 훈, 호, 은, 미, 숙, 철, 연, 진, 경, 재, 동, 상, 승, 혜, 아, 우, 윤, 태, 순, 자, 환,
    규, 석, 용
  family: >-
    Kim, Lee, Yi, Rhee, Park, Pak, Choi, Ch'oe, Jung, Jeong, Chung, Chŏng, Kang, Cho, Jo, Yoon, Yun,
    Jang, Chang, Lim, Im, Han, Oh, Seo, Suh, Sŏ, Shin, Sin, Kwon, Kwŏn, Hwang, Ahn, An, Song, Jeon,
    Chun, Hong, Yoo, Yu, Ryu, Ko, Koh, Moon, Mun, Yang, Son, Sohn, Bae, Pae, Baek, Paik, Heo, Huh, Nam,
    Shim, Sim, Noh, Roh, Ha, Kwak, Sung, Cha, Joo, Woo, Koo, Min, Na, Eom, Um, Chae, Bang, Kong, Ham,
    Byun, Yeom, Yeo, Choo, Seol, Pyo, Namgung, Hwangbo, Sunwoo, Jegal, 김, 이, 박, 최, 정, 강, 조, 윤, 장, 임, 한,
    오, 서, 신, 권, 황, 안, 송, 전, 홍, 유, 류, 고, 문, 양, 손, 배, 백, 허, 남, 심, 노, 하, 곽, 차
