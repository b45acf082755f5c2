# Malaysia's own entry is current. The book's rules for Malay and Iban names are edition 1996.
usages:
  - id: MY-malay
    name: "Malaysia: Malay"
    source: Names of Persons, Malaysia (revised entry), section 1
    weight: 0.6
    traits: {surnames: rare, father: name, culture: malay}
    words:
      particle:
        filial: bin, binti, binte, b., bt., bte., bti.
        royal-filial: ibni, ibnu, ibn
      hereditary:
        descent: >-
          Tunku, Tengku, Tg., Raja, Ungku, Engku, Ku, Nik, Wan, Che, Che Ku, Che Wan, Megat, Puteri, Meor, Mior,
          Abang, Abg., Dayang, Dyg., Awangku, Dayangku, Pengiran, Pangiran, Pg., Datu, Syed, Sayid, Sayyid,
          Syarif, Syeikh, Sheikh, Shaikh, Syarifah, Sharifah, Sh., Raden, Daeng, Daing, Teuku, Teungku, Andi, Ambo
      title:
        pilgrim: Haji, Hajah, Hajjah, Hj., Hjh., Tuan Haji, Puan Hajah
        religious: >-
          Imam, Lebai, Mufti, Ustaz, Ustazah, Al-Qari, Al-Qariah, Al-Hafiz, Tuan Guru, Tok Guru, Maulana, Kadi,
          Sahibus Samahah
        royalty: >-
          Sultan, Sultanah, Tuanku, Yang di-Pertuan Agong, Yang di-Pertuan Besar, Yang diPertuan Besar,
          Yangdi-Pertuan Besar, Raja Permaisuri Agong, Raja Permaisuri, Raja Perempuan, Raja Muda, Tunku Mahkota,
          Tengku Mahkota, Tengku Ampuan, Seri Paduka Baginda, Kebawah Duli Yang Maha Mulia, Duli Yang Maha Mulia,
          D.Y.M.M.
        office: >-
          Batin, Penghulu, Datuk Setia Mahkota, Yang di-Pertua Negeri, Menteri Besar, Senator, Cikgu, Kapten,
          Mejar, Leftenan, Kolonel, Jeneral
        honour: >-
          Tun, Toh Puan, Tan Sri, Puan Sri, Datuk, Dato', Datok, Datin, Datuk Seri, Dato' Seri, Dato' Sri,
          Datuk Sri, Datin Seri, Datin Sri, Datuk Paduka, Dato' Paduka, Datin Paduka, Datuk Wira, Dato' Wira,
          Datuk Amar, Datuk Patinggi, Datuk Seri Panglima, Datuk Seri Utama, Dato' Seri Utama, Dato' Setia,
          Dato' Indera, To' Puan, Toh Lela Indera, Dato' Kurnia Jasa, Dato' Amar DiRaja, Dato' Seri DiRaja
        address: >-
          Yang Amat Berhormat, Yang Berhormat, Yang Berbahagia, Yang Amat Berbahagia, Yang Mulia, Y.A.B., Y.B.,
          Y.Bhg., Y.M., Yang Amat Mulia, Y.A.M., Yang Teramat Mulia, Adek, Bongsu, Habib, Pak, Mak, Tok,
          Al-Marhum, Almarhum, Almarhumah, Allahyarham, Allahyarhamah
        academic: Ir., Ts., Ar., Prof. Madya, Profesor Madya, Prof. Emeritus
        # These qualify another academic title, and no comma parts them from it.
        grade: Madya, Emeritus, Emerita, Assoc., Associate, Asst., Assistant
        # Tuan and Cik are left out of this list: before a given name they are often hereditary.
        polite: Encik, En., Puan, Pn., Saudara, Saudari
      given:
        # None of these is a name by itself.
        servant-of: Abdul, Abd., Ab., Abdol, Abdur, Abdus
        muhammad: >-
          Muhammad, Mohammad, Mohammed, Mohamad, Muhamad, Mohamed, Muhammed, Muhamed, Muhd., Mohd., Md., Mhd.
        opening-name: Ahmad, Mat, Abu, Siti, Nur, Nurul, Nor, Noor, Nurol, Bibi, Ummi, Umi
        fixed-compound: >-
          Abu Bakar, Abu Hassan, Abu Samah, Abu Talib, Abu Kassim, Abu Hanifah, Abu Seman, Abu Zarin,
          Zainal Abidin, Zainal Ariffin, Zainul Abidin, Jamalul Alam, Kamarul Zaman, Kamarul Ariffin,
          Saiful Bahri, Shamsul Bahri, Khairul Anuar, Khairul Anwar, Umi Kalsom, Ummi Kalthum
      family:
        surname: >-
          Merican, Marican, Maricar, Siregar, Lubis, Nasution, Harahap, Hasibuan, Rangkuti, Batubara, Pulungan,
          Daulay, Dalimunthe, Alatas, Alattas, Al-Attas, Al-Atas, Alsagoff, Al-Sagoff, Al-Saggaf, Aljunied,
          Aljunid, Al-Junied, Al-Junid, Alhabshi, Al-Habshi, Al-Habsyi, Alkaff, Al-Kaff, Aljeffri, Al-Jufri,
          Al-Jafri, Albar, Al-Bar, Alhady, Al-Hady, Al-Haddad, Al-Idrus, Al-Aidrus, Al-Edrus, Al-Yahya,
          Al-Mahdali, Al-Qadri, Barakbah, Jamalullail, Basalamah, Bajunid
    rules:
      - id: father-title
        says: A title before the father's name stays with it.
        first: true
        find: given particle? title next=father|hereditary|given
        change: {title: as father}
      - id: one-particle
        says: The given name runs up to the word for son or daughter, and the father's name follows it.
        find: ^ own=hereditary|given stray=father|family? particle after=given|hereditary|family?
        change: {stray: as given, after: as father}
      - id: hereditary
        says: A hereditary title is part of the name.
        first: true
        find: title:descent:!royalty:!honour next=given|hereditary
        change: {title: as hereditary}
      - {id: rda-article, off: true, says: A Malay surname keeps its Arabic article.}
      - {id: rda-leading-article, off: true, says: A Malay surname keeps its Arabic article.}
      - id: abbreviation
        says: Md. before a name is Muhammad, not a degree.
        first: true
        find: title:muhammad next=given
        change: {title: as given}
      - id: pilgrim
        says: The person's own Haji or Hajah is left out.
        edition: current
        find: title:pilgrim
        change: {title: drop}
      - id: academic-titles
        says: Commas part academic titles.
        find: title:academic:!grade
        change: {title: write apart}
      - id: initials
        says: Opening initials are entered together with the word after them.
        edition: current
        find: ^ initials=given|father:initial word=given|father:!initial{1}
        change: {initials: as given, word: as given}
      - id: servant-of
        says: Abdul and the word after it are one name.
        find: ^ hereditary? given:servant-of{1} next=father{1}
        change: {next: as given}
      - id: servant-father
        says: Abdul after another name opens the father's name if only one word follows.
        find: own=given{1} servant=given:servant-of{1} father{1} $
        change: {servant: as father}
      - id: known-surname
        says: A known family name that ends a name with no word for son or daughter is a surname.
        find: ^ names=hereditary|given|father:!surname last=given|father|prefix|place|epithet:surname $
        change: {last: as family}
      - id: filial
        says: The word for son or daughter is left out, except ibni in the names of the nobility.
        find: own=any{1} particle:!royal-filial parent=any{1}
        change: {particle: drop}
      - id: royal-filial
        says: Ibni does not count in filing.
        find: particle:royal-filial
        change: {particle: unfiled}
      - id: filial
        says: The word for son or daughter is kept, but does not count in filing.
        edition: 1996
        source: Names of Persons (1996), Malaysia
        find: particle
        change: {particle: unfiled}
      - id: filial-name
        says: The entry element ends at the word for son or daughter.
        edition: 1996
        source: Names of Persons (1996), Malaysia
        when: own=hereditary|given particle rest=any:!family
        heading: "<own> particle rest"
      - id: given-name
        says: A name is entered whole, in direct order.
        edition: 1996
        source: Names of Persons (1996), Malaysia
        when: own=hereditary|given rest=any:!family?
        heading: "<own rest>"
      - id: father-initials
        says: Opening initials that stand for the father follow the given name.
        edition: 1996
        source: Names of Persons (1996), Malaysia
        when: initials=father|particle:initial given
        heading: "<given> initials"
      - id: given-name
        says: A name is entered under the given name and any hereditary title, followed by the father's name.
        when: hereditary? given rest=any:!family?
        heading: "<hereditary given> rest"
      - id: adopted-surname
        says: The few who use their last name as a Western surname are entered under it.
        when: own=hereditary|given father{1}
        alternatives: ["<father>, own"]
        share: 0.005
      - id: initials-of-father
        says: Opening initials may stand for the father, and then follow the given name.
        edition: 1996
        source: Names of Persons (1996), Malaysia
        when: initials=given:initial name=given|father{1}
        alternatives: ["<name> initials"]
      - id: see-father
        says: The father's name is referred to.
        when: title? own=hereditary|given particle? father
        references: ["<father>, own, title"]
      - id: see-as-written
        says: The name is referred to as it is written, with any title or word for son or daughter.
        when: title? name=any:!comma
        references: ["<title name>"]
      - id: see-origin
        says: A name that shows a place of origin is referred to.
        when: title? names=hereditary|given|particle|father prefix origin=place|epithet
        references: ["<prefix origin>, names, title"]
      - id: see-father-title
        says: The name is referred to without the father's conferred title, and with it last.
        when: own=hereditary|given particle? rank=father:honour|pilgrim|religious father
        references: ["<own father>", "<own father>, rank"]
      - id: see-direct-order
        says: A name entered under a family name is referred to from direct order.
        when: title:!academic? degree=title:academic? names=any:!family:!comma family:!comma
        references: ["<names family>, title degree|apart"]
      - id: see-without-ibni
        says: A name with ibni is referred to without it.
        when: title? own=hereditary|given particle:royal-filial father
        references: ["<own father>, title"]

  - id: MY-chinese
    name: "Malaysia: Chinese"
    source: Names of Persons, Malaysia (revised entry), section 2
    weight: 0.24
    other_order: 0.1
    traits: {order: family-first, culture: chinese}
    words:
      family:
        chinese-surname: >-
          Ang, Aw, Beh, Boey, Boon, Cham, Chai, Chan, Chang, Cheah, Chee, Chen, Cheng, Cheong, Chew, Chia, Chiang,
          Chieng, Chin, Chng, Chok, Chong, Choo, Chook, Choong, Chow, Choy, Chu, Chua, Chuah, Chung, Ee, Eng, Er,
          Fam, Fong, Foo, Foong, Fu, Gan, Goh, Gooi, Guan, Gwee, Han, Heng, Hew, Hii, Hiew, Ho, Hoe, Hoh, Hon,
          Hong, Hoo, Hooi, Hor, How, Huang, Kam, Kan, Kang, Kee, Kek, Keng, Khaw, Kho, Khong, Khoo, Khor, Kiu,
          Koay, Koh, Kok, Kong, Koo, Kow, Ku, Kua, Kuan, Kuek, Kuok, Kwan, Kwek, Kwok, Lai, Lam, Lau, Law, Lee,
          Leng, Leong, Leow, Lew, Li, Liaw, Liew, Lim, Lin, Ling, Liong, Liow, Liu, Lo, Loh, Loi, Lok, Loke, Loo,
          Looi, Low, Lu, Lua, Lui, Lum, Ma, Mah, Mak, Mok, Mun, Neo, Neoh, Ng, Nga, Ngeow, Ngu, Oh, Ong, Oo, Ooi,
          Oon, Ow, Pang, Pee, Peh, Phang, Phua, Png, Poh, Poon, Pua, Quah, Quek, Saw, Seah, See, Seet, Seow, Sia,
          Siah, Siew, Sim, Sin, Siow, Sng, Soh, Song, Soo, Soon, Soong, Su, Sum, Tai, Tam, Tan, Tang, Tay, Tee,
          Teh, Teng, Teo, Teoh, Tew, Tey, Tham, Thong, Tin, Ting, Tiong, Toh, Tong, Wan, Wang, Wee, Wong, Woo,
          Woon, Wu, Yam, Yan, Yang, Yap, Yau, Yee, Yen, Yeo, Yeoh, Yeong, Yeow, Yew, Yii, Yim, Yip, Yong, Yoong,
          Yow, Yu, Yuan, Yuen, Yun, Ai, An, Bai, Bao, Bi, Bian, Cai, Cao, Chi, Cong, Cui, Dai, Deng, Di, Ding,
          Dong, Dou, Du, Duan, Fan, Fang, Fei, Feng, Gao, Ge, Geng, Gong, Gu, Gui, Guo, Hao, He, Hou, Hu, Hua,
          Huo, Ji, Jia, Jian, Jiang, Jiao, Jin, Jing, Ke, Kuang, Lan, Lang, Lei, Lian, Liang, Liao, Long, Lou,
          Luan, Luo, Lv, Lyu, Mai, Mao, Mei, Meng, Miao, Mo, Mou, Mu, Ni, Nie, Ning, Niu, Ou, Pan, Pei, Peng, Pu,
          Qi, Qian, Qiao, Qin, Qiu, Qu, Quan, Ran, Rao, Ren, Rong, Ruan, Sha, Shan, Shang, Shao, Shen, Sheng, Shi,
          Shu, Sui, Sun, Tao, Tian, Tu, Wei, Wen, Weng, Xi, Xia, Xiang, Xiao, Xie, Xin, Xing, Xiong, Xu, Xue, Yao,
          Ye, Yi, Yin, Ying, You, Yue, Zang, Zeng, Zha, Zhai, Zhan, Zhang, Zhao, Zheng, Zhong, Zhou, Zhu, Zhuang,
          Zhuo, Zou, Zuo, 王, 李, 张, 張, 刘, 劉, 陈, 陳, 杨, 楊, 黄, 黃, 赵, 趙, 吴, 吳, 周, 徐, 孙, 孫, 马, 馬, 朱, 胡, 郭, 何, 高, 林, 罗,
          羅, 郑, 鄭, 梁, 谢, 謝, 宋, 唐, 许, 許, 韩, 韓, 冯, 馮, 邓, 鄧, 曹, 彭, 曾, 肖, 蕭, 萧, 田, 董, 袁, 潘, 于, 蒋, 蔣, 蔡, 余, 杜, 叶, 葉, 程,
          苏, 蘇, 魏, 吕, 呂, 丁, 任, 沈, 姚, 卢, 盧, 姜, 崔, 钟, 鍾, 谭, 譚, 陆, 陸, 汪, 范, 金, 石, 廖, 贾, 賈, 夏, 韦, 韋, 傅, 方, 白, 邹, 鄒, 孟,
          熊, 秦, 邱, 江, 尹, 薛, 阎, 閻, 段, 雷, 侯, 龙, 龍, 史, 陶, 黎, 贺, 賀, 顾, 顧, 毛, 郝, 龚, 龔, 邵, 万, 萬, 钱, 錢, 严, 嚴, 武, 戴, 莫, 孔,
          汤, 湯, 洪, 赖, 賴, 庄, 莊, 施, 游, 詹, 简, 簡, 温, 溫, 关, 關, 麦, 麥, 伍, 区, 區, 鄺, 霍, 柯, 翁, 颜, 顏
        compound-surname: >-
          Au-Yeung, Au Yeung, Auyeung, Au-Yong, Au Yong, Auyong, Aw Yong, Ow Yong, Ou-Yong, Ou Yong, Ouyang,
          Ou-Yang, Ou Yang, Szeto, Sze-To, Seto, Situ, Shi-Thoo, See Toh, Seetoh, See Tho, Ssu-tu, Sima, Shi-Ma,
          Ssu-ma, Zhuge, Chu-ko, Shangguan, Sheung-Kwun, Huangfu, Linghu, Murong, Xiahou, Duanmu, Dongfang,
          Gongsun, Yuchi, 歐陽, 欧阳, 司馬, 司马, 司徒, 諸葛, 诸葛, 上官, 皇甫, 令狐, 慕容, 夏侯, 端木, 東方, 东方, 公孫, 公孙, 尉遲, 尉迟, 司空
      given:
        western: >-
          Aaron, Abraham, Ada, Adam, Adrian, Agatha, Agnes, Alan, Albert, Alex, Alexander, Alfred, Alice, Allan,
          Allen, Alvin, Amanda, Amy, Andrew, Andy, Angela, Angelina, Anita, Anna, Anne, Annie, Anthony, Arnold,
          Arthur, Audrey, Barbara, Barry, Beatrice, Belinda, Benedict, Benjamin, Benny, Bernard, Betty, Bill,
          Billy, Bob, Bobby, Bonnie, Brenda, Brian, Bruce, Calvin, Candy, Carl, Carmen, Carol, Caroline, Carrie,
          Catherine, Cathy, Cecilia, Charles, Charlie, Charlotte, Chris, Christina, Christine, Christopher, Cindy,
          Claire, Clara, Clement, Colin, Connie, Cynthia, Cyril, Daisy, Daniel, Danny, David, Deborah, Dennis,
          Derek, Desmond, Diana, Dolly, Dominic, Donald, Dora, Doreen, Doris, Dorothy, Douglas, Eddie, Edgar,
          Edith, Edmund, Edward, Edwin, Eileen, Elaine, Eleanor, Elizabeth, Ellen, Elsie, Emily, Emma, Eric,
          Ernest, Esther, Ethel, Eugene, Eunice, Eva, Evelyn, Fanny, Felix, Fiona, Flora, Florence, Frances,
          Francis, Frank, Frankie, Fred, Freddie, Freddy, Frederick, Gabriel, Gary, Geoffrey, George, Gerald,
          Gilbert, Gladys, Gloria, Gordon, Grace, Gregory, Harold, Harry, Hazel, Helen, Henry, Herbert, Hilda,
          Howard, Irene, Iris, Isaac, Ivan, Ivy, Jack, Jackie, Jacob, Jacqueline, James, Jane, Janet, Janice,
          Jasmine, Jason, Jean, Jeffrey, Jennifer, Jenny, Jeremy, Jerry, Jessica, Jessie, Jimmy, Joan, Joanna,
          Joanne, John, Johnny, Jonathan, Joseph, Josephine, Joshua, Joyce, Judith, Judy, Julia, Julian, Julie,
          Justin, Karen, Kate, Katherine, Kathleen, Katie, Keith, Kelly, Kelvin, Kenneth, Kenny, Kevin, Kitty,
          Laura, Lawrence, Leonard, Leslie, Lilian, Lily, Linda, Lisa, Louis, Louisa, Louise, Lucy, Lydia, Mabel,
          Maggie, Marcus, Margaret, Maria, Marie, Marjorie, Mark, Martha, Martin, Mary, Matthew, Maureen, Maurice,
          Melissa, Michael, Michelle, Molly, Monica, Nancy, Naomi, Nelson, Nicholas, Nicole, Nora, Norman, Olive,
          Oliver, Olivia, Oscar, Pamela, Patricia, Patrick, Paul, Pauline, Pearl, Peggy, Peter, Philip, Phyllis,
          Rachel, Ralph, Raymond, Rebecca, Regina, Richard, Ricky, Rita, Robert, Robin, Roger, Ronald, Rose,
          Rosemary, Rosie, Roy, Ruby, Ruth, Sally, Samuel, Sandra, Sarah, Sharon, Sheila, Shirley, Sidney, Simon,
          Sophia, Sophie, Stanley, Stella, Stephanie, Stephen, Steve, Steven, Susan, Sylvia, Terence, Teresa,
          Terry, Theresa, Thomas, Timothy, Tina, Tommy, Tony, Tracy, Valerie, Vanessa, Veronica, Victor, Victoria,
          Vincent, Violet, Vivian, Walter, Wendy, Wilfred, William, Willie, Wilson, Winnie, Winston, Yvonne
      particle:
        filial: bin, binti, binte, b., bt., bte., bti.
      father:
        convert: Abdullah
      title:
        honour: >-
          Tun, Toh Puan, Tan Sri, Puan Sri, Datuk, Dato', Datok, Datin, Datuk Seri, Dato' Seri, Dato' Sri,
          Datuk Sri, Datin Seri, Datin Sri, Datuk Paduka, Dato' Paduka, Datin Paduka, Datuk Wira, Dato' Wira,
          Datuk Amar, Datuk Patinggi, Datuk Seri Panglima, Datuk Seri Utama, Dato' Seri Utama, Dato' Setia,
          Dato' Indera, To' Puan, Toh Lela Indera
        address: >-
          Yang Amat Berhormat, Yang Berhormat, Yang Berbahagia, Yang Amat Berbahagia, Yang Mulia, Y.A.B., Y.B.,
          Y.Bhg., Y.M.
        academic: Ir., Ts., Ar., Prof. Madya, Profesor Madya, Prof. Emeritus
        polite: Encik, En., Puan, Pn., Cik, Tuan, Mdm
        religious: >-
          Ustaz, Ustazah, Haji, Hajah, Hj., Hjh., Venerable, Ven., Bi qiu, Bi qiu ni, Biqiu, Fa shi, Fashi,
          Ju shi, Jushi
      any:
        # Shi is a title only after a Buddhist name.
        monastic: Shi
    rules:
      - id: filial
        says: The word for son or daughter is left out.
        find: own=any{1} particle parent=any{1}
        change: {particle: drop}
      - id: see-as-written
        says: The name is referred to as it is written, with any title.
        when: title? name=any:!comma
        references: ["<title name>"]
      - id: see-given
        says: The Chinese given name is referred to.
        when: family given
        references: ["<given>, family"]
      - id: see-given-western
        says: Where another name precedes the family name, the Chinese given name is referred to before both.
        when: western=given family chinese=given:!comma
        references: ["<chinese> western family"]

  - id: MY-indian
    name: "Malaysia: Indian"
    source: Names of Persons, Malaysia (revised entry), section 3
    weight: 0.08
    traits: {surnames: rare, father: name, culture: tamil}
    words:
      particle:
        filial: s/o, d/o, a/l, a/p, anak lelaki, anak perempuan, bin, binti, binte, bt., bte.
      given:
        sikh: Singh, Kaur
        second-name: Devi, Kumari, Begam, Begum, Letchumi, Rani
      family:
        surname: >-
          Pillai, Pillay, Rao, Reddy, Kutty, Thevar, Iyengar, Iyer, Aiyar, Ayyar, Nair, Menon, Nambiar, Naidu,
          Naicker, Chettiar, Chetty, Gounder, Mudaliar, Nadar, Sharma, Gupta, Patel, Mehta, Desai, Banerjee,
          Chatterjee, Mukherjee, Walia, Gill, Sidhu, Sandhu, Dhillon, Grewal, Randhawa, Dhaliwal, Sekhon
      title:
        honour: >-
          Tun, Toh Puan, Tan Sri, Puan Sri, Datuk, Dato', Datok, Datin, Datuk Seri, Dato' Seri, Dato' Sri,
          Datuk Sri, Datin Seri, Datin Sri, Datuk Paduka, Dato' Paduka, Datin Paduka, Datuk Wira, Dato' Wira,
          Datuk Amar, Datuk Patinggi, Datuk Seri Panglima, Datuk Seri Utama, Dato' Seri Utama, Dato' Setia,
          Dato' Indera, To' Puan, Toh Lela Indera
        address: >-
          Yang Amat Berhormat, Yang Berhormat, Yang Berbahagia, Yang Amat Berbahagia, Yang Mulia, Y.A.B., Y.B.,
          Y.Bhg., Y.M.
        academic: Ir., Ts., Ar., Prof. Madya, Profesor Madya, Prof. Emeritus
        polite: Encik, En., Puan, Pn., Cik, Tuan, Thiru, Thirumathi, Tmt.
        religious: Swami, Swamini, Ramana, Guru, Pandit, Sadhu, Giani, Ustaz, Ustazah, Haji, Hajah
    rules:
      - id: father-title
        says: A title before the father's name stays with it.
        first: true
        find: given particle? title next=father|hereditary|given
        change: {title: as father}
      - id: one-particle
        says: The given name runs up to the word for son or daughter, and the father's name follows it.
        find: ^ own=hereditary|given stray=father|family? particle after=given|hereditary|family?
        change: {stray: as given, after: as father}
      - id: initials
        says: Opening initials are entered together with the word after them.
        find: ^ initials=given|father:initial word=given|father:!initial{1}
        change: {initials: as given, word: as given}
      - id: sikh
        says: Singh or Kaur belongs to the given name before it.
        find: ^ given name=father|family:sikh{1}
        change: {name: as given}
      - id: known-surname
        says: A known family name that ends a name with no word for son or daughter is a surname.
        find: ^ names=hereditary|given|father:!surname last=given|father|prefix|place|epithet:surname $
        change: {last: as family}
      - id: filial
        says: The word for son or daughter is left out.
        find: own=any{1} particle parent=any{1}
        change: {particle: drop}
      - id: given-name
        says: A name is entered under the given name and any hereditary title, followed by the father's name.
        when: hereditary? given rest=any:!family?
        heading: "<hereditary given> rest"
      - id: see-father
        says: The father's name is referred to.
        when: title? own=hereditary|given particle? father
        references: ["<father>, own, title"]
      - id: see-as-written
        says: The name is referred to as it is written, with any title or word for son or daughter.
        when: title? name=any:!comma
        references: ["<title name>"]
      - id: see-after-initials
        says: A name that opens with initials is referred to from the word after them.
        when: title? initials=given|father:initial name=given|father:!initial{1}
        references: ["<name>, initials, title"]

  - id: MY-iban
    name: "Malaysia: Iban"
    source: Names of Persons, Malaysia (revised entry), section 4
    weight: 0.025
    traits: {surnames: rare, father: name, culture: malay}
    words:
      particle:
        filial: anak, ak., a/k
      title:
        conferred: >-
          Tuai Serang, Tuai Kayau, Kepala Manok, Kepala Manok Sabong, Manok Sabong, Sabong, Kepala Pugu Menoa,
          Tuai Menoa, Orang Kaya, Orang Kaya Panglima, Orang Kaya Pemanca, Orang Kaya Temenggong, Pemanca,
          Panglima, Temenggong, Temenggung, Patinggi, Radin, Raden, Patih, Pateh
        office: Pengarah, Penghulu, Penghulu Dalam, Mandal, Tuai Rumah, T.R.
        religious: >-
          Lemambang, Kepala Lemambang, Saut Lemambang, Lemambah, Kepala Lemambah, Saut Lemambah, Kepala Mambang,
          Manang, Manang Bali, Menang Bali, Manang Mansau, Manang Mata, Manang Mengeris
        honour: >-
          Tun, Toh Puan, Tan Sri, Puan Sri, Datuk, Dato', Datok, Datin, Datuk Seri, Dato' Seri, Dato' Sri,
          Datuk Sri, Datin Seri, Datin Sri, Datuk Paduka, Dato' Paduka, Datin Paduka, Datuk Wira, Dato' Wira,
          Datuk Amar, Datuk Patinggi, Datuk Seri Panglima, Datuk Seri Utama, Dato' Seri Utama, Dato' Setia,
          Dato' Indera, To' Puan, Toh Lela Indera
        address: >-
          Yang Amat Berhormat, Yang Berhormat, Yang Berbahagia, Yang Amat Berbahagia, Yang Mulia, Y.A.B., Y.B.,
          Y.Bhg., Y.M.
        academic: Ir., Ts., Ar., Prof. Madya, Profesor Madya, Prof. Emeritus
        polite: Encik, En., Puan, Pn., Cik, Tuan
    rules:
      - id: father-title
        says: A title before the father's name stays with it.
        first: true
        find: given particle? title next=father|hereditary|given
        change: {title: as father}
      - id: one-particle
        says: The given name runs up to the word for son or daughter, and the father's name follows it.
        find: ^ own=hereditary|given stray=father|family? particle after=given|hereditary|family?
        change: {stray: as given, after: as father}
      - id: initials
        says: Opening initials are entered together with the word after them.
        find: ^ initials=given|father:initial word=given|father:!initial{1}
        change: {initials: as given, word: as given}
      - id: filial
        says: The word for son or daughter is left out.
        find: own=any{1} particle parent=any{1}
        change: {particle: drop}
      - id: filial
        says: The word for son or daughter is kept, but does not count in filing.
        edition: 1996
        source: Names of Persons (1996), Malaysia
        find: particle
        change: {particle: unfiled}
      - id: filial-name
        says: The entry element ends at the word for son or daughter.
        edition: 1996
        source: Names of Persons (1996), Malaysia
        when: own=hereditary|given particle rest=any:!family
        heading: "<own> particle rest"
      - id: given-name
        says: A name is entered whole, in direct order.
        edition: 1996
        source: Names of Persons (1996), Malaysia
        when: own=hereditary|given rest=any:!family?
        heading: "<own rest>"
      - id: given-name
        says: A name is entered under the given name and any hereditary title, followed by the father's name.
        when: hereditary? given rest=any:!family?
        heading: "<hereditary given> rest"
      - id: adopted-surname
        says: The few who use their last name as a Western surname are entered under it.
        edition: 1996
        source: Names of Persons (1996), Malaysia
        when: given father{1}
        alternatives: ["<father>, given"]
      - id: see-father
        says: The father's name is referred to.
        when: title? own=hereditary|given particle? father
        references: ["<father>, own, title"]
      - id: see-as-written
        says: The name is referred to as it is written, with any title or word for son or daughter.
        when: title? name=any:!comma
        references: ["<title name>"]
      - id: see-comma
        says: The name is referred to with a comma after the given name.
        when: title? given particle? father
        references: ["<given>, father, title"]
      - id: see-after-initials
        says: A name that opens with initials is referred to from the word after them, and with a comma before it.
        when: title? initials=given:initial name=given:!initial{1}
        references: ["<name>, initials, title", "<initials>, name, title"]

  - id: MY-kadazandusun
    name: "Malaysia: Kadazandusun"
    source: Names of Persons, Malaysia (revised entry), section 5
    weight: 0.025
    traits: {surnames: rare, father: name, culture: malay}
    words:
      particle:
        filial: bin, binti, binte, b., bt., bte., bti.
      hereditary:
        descent: Datu, Pangiran, Pengiran, Pg., Awang, Ag., Awg., Awangku, Ak., Dayang, Dg., Dyg., Dayangku, Dk.
      family:
        surname: >-
          Kitingan, Moguil, Ongkili, Majikol, Majikol-Lambley, Mojuntin, Dompok, Sundang, Gunsanad, Kurup,
          Malakun, Jinuin, Lasimbang, Siambun, Sikodol, Tangau, Bumburing, Leiking
      title:
        honour: >-
          Tun, Toh Puan, Tan Sri, Puan Sri, Datuk, Dato', Datok, Datin, Datuk Seri, Dato' Seri, Dato' Sri,
          Datuk Sri, Datin Seri, Datin Sri, Datuk Paduka, Dato' Paduka, Datin Paduka, Datuk Wira, Dato' Wira,
          Datuk Amar, Datuk Patinggi, Datuk Seri Panglima, Datuk Seri Utama, Dato' Seri Utama, Dato' Setia,
          Dato' Indera, To' Puan, Toh Lela Indera
        address: >-
          Yang Amat Berhormat, Yang Berhormat, Yang Berbahagia, Yang Amat Berbahagia, Yang Mulia, Y.A.B., Y.B.,
          Y.Bhg., Y.M.
        academic: Ir., Ts., Ar., Prof. Madya, Profesor Madya, Prof. Emeritus
        polite: Encik, En., Puan, Pn., Cik, Tuan
        religious: Ustaz, Ustazah, Haji, Hajah, Hj., Hjh., Imam, Bobohizan, Bobolian
        office: Huguan Siou, Orang Kaya Kaya, O.K.K., Ketua Kampung
    rules:
      - id: father-title
        says: A title before the father's name stays with it.
        first: true
        find: given particle? title next=father|hereditary|given
        change: {title: as father}
      - id: one-particle
        says: The given name runs up to the word for son or daughter, and the father's name follows it.
        find: ^ own=hereditary|given stray=father|family? particle after=given|hereditary|family?
        change: {stray: as given, after: as father}
      - id: hereditary
        says: A hereditary title is part of the name.
        first: true
        find: title:descent:!royalty:!honour next=given|hereditary
        change: {title: as hereditary}
      - id: initials
        says: Opening initials are entered together with the word after them.
        find: ^ initials=given|father:initial word=given|father:!initial{1}
        change: {initials: as given, word: as given}
      - id: known-surname
        says: A known family name that ends a name with no word for son or daughter is a surname.
        find: ^ names=hereditary|given|father:!surname last=given|father|prefix|place|epithet:surname $
        change: {last: as family}
      - id: filial
        says: The word for son or daughter is left out.
        find: own=any{1} particle parent=any{1}
        change: {particle: drop}
      - id: given-name
        says: A name is entered under the given name and any hereditary title, followed by the father's name.
        when: hereditary? given rest=any:!family?
        heading: "<hereditary given> rest"
      - id: adopted-surname
        says: The few who use their last name as a Western surname are entered under it.
        when: own=hereditary|given father{1}
        alternatives: ["<father>, own"]
        share: 0.005
      - id: see-father
        says: The father's name is referred to.
        when: title? own=hereditary|given particle? father
        references: ["<father>, own, title"]
      - id: see-as-written
        says: The name is referred to as it is written, with any title or word for son or daughter.
        when: title? name=any:!comma
        references: ["<title name>"]
      - id: see-after-title
        says: A given name that stands alone after a hereditary title is referred to.
        when: hereditary given
        references: ["<given>, hereditary"]

  - id: MY-indigenous
    name: "Malaysia: indigenous peoples"
    source: Names of Persons, Malaysia (revised entry), section 6
    weight: 0.015
    traits: {surnames: none, father: name, culture: malay}
    words:
      particle:
        filial: anak, a/k, ak., s/o, d/o, a/l, a/p, bin, binti, binte, b., bt., bte., bti.
      hereditary:
        descent: Bah, Wak
      title:
        office: Batin, Tok Batin, Penghulu, Jenang, Jekerah
        religious: Ustaz, Ustazah, Haji, Hajah, Hj., Hjh., Imam
        honour: >-
          Tun, Toh Puan, Tan Sri, Puan Sri, Datuk, Dato', Datok, Datin, Datuk Seri, Dato' Seri, Dato' Sri,
          Datuk Sri, Datin Seri, Datin Sri, Datuk Paduka, Dato' Paduka, Datin Paduka, Datuk Wira, Dato' Wira,
          Datuk Amar, Datuk Patinggi, Datuk Seri Panglima, Datuk Seri Utama, Dato' Seri Utama, Dato' Setia,
          Dato' Indera, To' Puan, Toh Lela Indera
        address: >-
          Yang Amat Berhormat, Yang Berhormat, Yang Berbahagia, Yang Amat Berbahagia, Yang Mulia, Y.A.B., Y.B.,
          Y.Bhg., Y.M.
        academic: Ir., Ts., Ar., Prof. Madya, Profesor Madya, Prof. Emeritus
        polite: Encik, En., Puan, Pn., Cik, Tuan
    rules:
      - id: father-title
        says: A title before the father's name stays with it.
        first: true
        find: given particle? title next=father|hereditary|given
        change: {title: as father}
      - id: one-particle
        says: The given name runs up to the word for son or daughter, and the father's name follows it.
        find: ^ own=hereditary|given stray=father|family? particle after=given|hereditary|family?
        change: {stray: as given, after: as father}
      - id: hereditary
        says: A hereditary title is part of the name.
        first: true
        find: title:descent:!royalty:!honour next=given|hereditary
        change: {title: as hereditary}
      - id: initials
        says: Opening initials are entered together with the word after them.
        find: ^ initials=given|father:initial word=given|father:!initial{1}
        change: {initials: as given, word: as given}
      - id: no-surname
        says: What looks like a surname is treated as the father's name.
        style: ifla
        find: given name=prefix|family
        change: {name: as father}
      - id: filial
        says: The word for son or daughter is left out.
        find: own=any{1} particle parent=any{1}
        change: {particle: drop}
      - id: given-name
        says: A name is entered under the given name and any hereditary title, followed by the father's name.
        when: hereditary? given rest=any:!family?
        heading: "<hereditary given> rest"
      - id: see-father
        says: The father's name is referred to.
        when: title? own=hereditary|given particle? father
        references: ["<father>, own, title"]
      - id: see-as-written
        says: The name is referred to as it is written, with any title or word for son or daughter.
        when: title? name=any:!comma
        references: ["<title name>"]

  - id: MY-portuguese
    name: "Malaysia: Portuguese (Kristang)"
    source: Names of Persons, Malaysia (revised entry), section 7
    weight: 0.005
    traits: {surnames: rare, father: name, culture: portuguese}
    words:
      father:
        father-prefix: de, da, do, dos, das, d', San, Sta., Santa
      title:
        office: Regedor
        honour: >-
          Tun, Toh Puan, Tan Sri, Puan Sri, Datuk, Dato', Datok, Datin, Datuk Seri, Dato' Seri, Dato' Sri,
          Datuk Sri, Datin Seri, Datin Sri, Datuk Paduka, Dato' Paduka, Datin Paduka, Datuk Wira, Dato' Wira,
          Datuk Amar, Datuk Patinggi, Datuk Seri Panglima, Datuk Seri Utama, Dato' Seri Utama, Dato' Setia,
          Dato' Indera, To' Puan, Toh Lela Indera
        address: >-
          Yang Amat Berhormat, Yang Berhormat, Yang Berbahagia, Yang Amat Berbahagia, Yang Mulia, Y.A.B., Y.B.,
          Y.Bhg., Y.M.
        academic: Ir., Ts., Ar., Prof. Madya, Profesor Madya, Prof. Emeritus
        polite: Encik, En., Puan, Pn., Cik, Tuan
    rules:
      - id: no-surname
        says: What looks like a surname is treated as the father's name.
        style: ifla
        find: given name=prefix|family
        change: {name: as father}
      - id: father-prefix
        says: A word such as de or San opens the father's name.
        find: given{1} word=given|prefix:father-prefix father
        change: {word: as father}
      - id: given-name
        says: A name is entered under the given name or its initials, followed by the father's name.
        when: given rest=any:!family?
        heading: "<given> rest"
      - id: see-father
        says: The father's name is referred to.
        when: title? given name=prefix|father|family
        references: ["<name|asis>, given, title"]
      - id: see-as-written
        says: The name is referred to as it is written, with any title.
        when: title? name=any:!comma
        references: ["<title name>"]

  - id: MY-thai
    name: "Malaysia: Thai"
    follows: TH
    source: Names of Persons, Malaysia (revised entry), introduction
    weight: 0.003
    words:
      particle:
        filial: a/l, a/p, s/o, d/o
      title:
        honour: Tun, Tan Sri, Puan Sri, Datuk, Dato', Datin, Datuk Seri, Dato' Seri
    rules:
      - id: filial
        says: The word for son or daughter is left out.
        find: own=any{1} particle parent=any{1}
        change: {particle: drop}

  - id: MY-english
    name: "Malaysia: English"
    follows: GB-english
    source: Names of Persons, Malaysia (revised entry), introduction
    weight: 0.007
    words:
      title:
        honour: Tun, Tan Sri, Puan Sri, Datuk, Dato', Datin, Datuk Seri, Dato' Seri
