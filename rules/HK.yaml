usages:
  - id: HK-chinese
    name: "Hong Kong: Chinese"
    source: Names of Persons (1996), Hong Kong
    weight: 0.95
    other_order: 0.35
    traits: {order: family-first, culture: chinese}
    words:
      family:
        chinese-surname: >-
          Au, Chak, Chan, Chau, Cheng, Cheuk, Cheung, Chik, Chin, Ching, Chiu, Cho, Choi, Chong, Chow, Choy, Chui,
          Fok, Fong, Fung, Ha, Hau, Heung, Hon, Hui, Ip, Kam, Kan, Keung, Koo, Kwan, Kwok, Kwong, Lai, Lam, Lau,
          Law, Lee, Leung, Lok, Lui, Luk, Lung, Mak, Man, Mok, Ng, Ngai, Ngan, Or, Poon, Pun, Shek, Shum, Sin,
          Sit, Siu, So, Suen, Sze, Tam, To, Tsang, Tse, Tso, Tsoi, Tsun, Wai, Wong, Woo, Yam, Yau, Yeung, Yim,
          Yip, Yiu, Yuen, Yung, Chao, Cheang, Cheong, Fu, Hoi, Iao, Ieong, Kou, Kuok, Lao, Lei, Leong, Lio, Sou,
          Tong, Ung, Vong, Ai, An, Bai, Bao, Bi, Bian, Cai, Cao, Chai, Chang, Chen, Chi, Chu, Cong, Cui, Dai,
          Deng, Di, Ding, Dong, Dou, Du, Duan, Fan, Fang, Fei, Feng, Gan, Gao, Ge, Geng, Gong, Gu, Guan, Gui, Guo,
          Han, Hao, He, Hong, Hou, Hu, Hua, Huang, Huo, Ji, Jia, Jian, Jiang, Jiao, Jin, Jing, Kang, Ke, Kong,
          Kuang, Lan, Lang, Leng, Li, Lian, Liang, Liao, Lin, Ling, Liu, Long, Lou, Lu, Luan, Luo, Lv, Lyu, Ma,
          Mai, Mao, Mei, Meng, Miao, Mo, Mou, Mu, Ni, Nie, Ning, Niu, Ou, Pan, Pang, Pei, Peng, Pu, Qi, Qian,
          Qiao, Qin, Qiu, Qu, Quan, Ran, Rao, Ren, Rong, Ruan, Sha, Shan, Shang, Shao, Shen, Sheng, Shi, Shu,
          Song, Su, Sui, Sun, Tan, Tang, Tao, Teng, Tian, Tu, Wan, Wang, Wei, Wen, Weng, Wu, Xi, Xia, Xiang, Xiao,
          Xie, Xin, Xing, Xiong, Xu, Xue, Yan, Yang, Yao, Ye, Yi, Yin, Ying, You, Yu, Yuan, Yue, Zang, Zeng, Zha,
          Zhai, Zhan, Zhang, Zhao, Zheng, Zhong, Zhou, Zhu, Zhuang, Zhuo, Zou, Zuo, Chia, Chiang, Chien, Chou,
          Chuang, Chung, Ho, Hsia, Hsiao, Hsieh, Hsiung, Hsu, Hsueh, Hung, Hwang, Jen, Juan, Kao, Ko, Ku, Kuan,
          Kung, Kuo, Lo, Pai, Shih, Sung, Tai, Tien, Ting, Tsai, Tsao, Tseng, Tsou, Tsui, Tuan, Tung, Yeh, Yen, 王,
          李, 张, 張, 刘, 劉, 陈, 陳, 杨, 楊, 黄, 黃, 赵, 趙, 吴, 吳, 周, 徐, 孙, 孫, 马, 馬, 朱, 胡, 郭, 何, 高, 林, 罗, 羅, 郑, 鄭, 梁, 谢, 謝, 宋,
          唐, 许, 許, 韩, 韓, 冯, 馮, 邓, 鄧, 曹, 彭, 曾, 肖, 蕭, 萧, 田, 董, 袁, 潘, 于, 蒋, 蔣, 蔡, 余, 杜, 叶, 葉, 程, 苏, 蘇, 魏, 吕, 呂, 丁, 任,
          沈, 姚, 卢, 盧, 姜, 崔, 钟, 鍾, 谭, 譚, 陆, 陸, 汪, 范, 金, 石, 廖, 贾, 賈, 夏, 韦, 韋, 傅, 方, 白, 邹, 鄒, 孟, 熊, 秦, 邱, 江, 尹, 薛, 阎,
          閻, 段, 雷, 侯, 龙, 龍, 史, 陶, 黎, 贺, 賀, 顾, 顧, 毛, 郝, 龚, 龔, 邵, 万, 萬, 钱, 錢, 严, 嚴, 武, 戴, 莫, 孔, 汤, 湯, 洪, 赖, 賴, 庄, 莊,
          施, 游, 詹, 简, 簡, 温, 溫, 关, 關, 麦, 麥, 伍, 区, 區, 鄺, 霍, 柯, 翁, 颜, 顏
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
          Vincent, Violet, Vivian, Walter, Wendy, Wilfred, William, Willie, Wilson, Winnie, Winston, Yvonne, Ben,
          Ken, Pat, Tom, Joe, Ann, Sam, Ray, Sue
        # Pinyin, Wade-Giles, Cantonese and Hokkien. A forename that is none of these is taken to be Western.
        syllable: >-
          ah, ai, aik, an, ang, ao, ba, bai, ban, bang, bao, bee, bei, beng, bi, bian, biao, bik, bin, bing, bo,
          bong, boon, bu, bun, cai, can, cang, cao, ce, cen, cha, chai, chak, chan, chang, chao, chap, chau, che,
          cheah, chee, chen, cheng, cheong, cheuk, cheung, chew, chi, chia, chiang, chiao, chieh, chien, chih,
          chik, chin, ching, chit, chiu, chiung, cho, choi, chong, choo, chooi, choon, choong, chor, chou, chow,
          choy, chu, chuan, chuang, chueh, chuen, chui, chuk, chun, chung, chye, ci, cong, cui, cun, da, dai, dan,
          dang, dao, de, deng, di, dian, diao, ding, dong, dou, du, duan, dun, duo, ee, en, eng, er, erh, ewe, fa,
          fai, fan, fang, fat, fei, fen, feng, fo, fong, fook, fu, fuk, fun, fung, gai, gan, gang, gao, ge, gek,
          gen, geng, geok, gim, gong, gou, gu, guan, guang, guat, gui, guo, ha, hai, hak, han, hang, hao, hau,
          hay, he, hee, hei, heng, heong, heung, hian, hiang, him, hin, hing, hiu, ho, hock, hoe, hoi, hok, hon,
          hong, hoo, hooi, hoon, hoong, hop, hou, hsi, hsia, hsiang, hsiao, hsieh, hsien, hsin, hsing, hsiu,
          hsiung, hsu, hsuan, hsueh, hsun, hu, hua, huai, huan, huang, huat, huay, huen, huey, hui, hun, hung,
          huo, hwa, hwang, hwee, hwei, ing, ip, jan, jao, jen, ji, jia, jian, jiang, jiao, jie, jih, jin, jing,
          jiong, jiu, jo, joo, ju, juan, jue, jui, jun, jung, ka, kah, kai, kam, kan, kang, kao, kar, kau, kay,
          ke, keat, kee, kei, keng, keong, keung, kheng, khim, khoon, ki, kia, kiam, kian, kiang, kiat, kim, kin,
          king, kit, kiu, ko, koh, kok, kong, kooi, koon, kou, ku, kuan, kuang, kuei, kuen, kui, kuk, kun, kung,
          kuo, kwai, kwan, kwang, kwee, kwok, kwong, kwun, la, lai, lam, lan, lang, lao, lap, lau, lay, le, lee,
          lei, leng, leong, leung, li, lian, liang, liao, lie, lieh, lien, lik, lim, lin, ling, lit, liu, lo, loi,
          lok, long, loon, loong, lou, lu, luan, luen, lui, luk, lun, lung, luo, ma, mai, man, mang, mao, mau,
          may, mee, mei, men, meng, mi, mian, miao, mien, min, ming, miu, mo, mong, mooi, moon, mou, mu, mui, mun,
          na, nai, nam, nan, neng, ng, nga, ngai, ngan, ngar, ngo, ngor, ni, nian, nien, ning, niu, nong, nu,
          nung, nuo, oi, on, ou, pa, pai, pak, pan, pang, pao, peck, pei, pek, pen, peng, phaik, pheng, pi, piao,
          pien, pik, pin, ping, piu, po, poh, pok, pong, pu, pui, pun, qi, qian, qiang, qiao, qin, qing, qiong,
          qiu, qu, quan, qun, ran, rang, rao, ren, ri, rong, rou, ru, rui, run, ruo, sai, san, sang, sau, say,
          seah, see, sek, sen, seng, seok, seong, seow, seung, sha, shan, shang, shao, she, shek, shen, sheng,
          sheung, shi, shih, shin, shing, shiu, shou, shu, shuai, shuang, shuen, shui, shuk, shum, shun, shuo, si,
          sia, siang, siew, sik, sim, sin, sing, siok, siong, siu, so, soh, song, soo, sook, soon, ssu, su, suan,
          suen, suet, sui, suk, sum, sun, sung, suo, swee, sze, szu, ta, tai, tak, tan, tang, tao, tat, te, teck,
          tee, teik, teng, teong, thiam, thian, thye, ti, tian, tiao, tie, tieh, tien, tim, tin, ting, tiong, tip,
          tit, to, tong, tsai, tsan, tsang, tsao, tse, tseng, tso, tsoi, tsu, tsui, tsun, tsung, tsz, tu, tuan,
          tuck, tuen, tun, tung, tuo, tzu, wa, wah, wai, wan, wang, wee, wei, wen, weng, wing, wo, wong, woo,
          woon, wu, wun, xi, xia, xian, xiang, xiao, xie, xin, xing, xiong, xiu, xu, xuan, xue, xun, ya, yam, yan,
          yang, yao, yat, yau, ye, yee, yeh, yen, yeng, yeow, yeuk, yeung, yew, yi, yik, yim, yin, ying, yip, yit,
          yiu, yo, yoke, yong, yoon, yoong, you, yu, yuan, yue, yueh, yuen, yuet, yui, yuk, yun, yung, zai, zan,
          zao, ze, zeng, zhai, zhan, zhang, zhao, zhe, zhen, zheng, zhi, zhong, zhou, zhu, zhuang, zhuo, zi, zong,
          zu, zun, zuo
        # Two syllables in one word. A word that is also in the list of Western forenames is Western.
        pinyin: >-
          x*, zh*, qi*, jia*, jie*, jin*, jing*, jun*, guo*, guang*, hong*, hua*, hui*, hai*, wei*, wen*, yong*,
          yu*, ying*, yan*, ming*, mei*, shu*, cheng*, chun*, dong*, feng*, ze*, zi*, *ming, *ping, *jun, *hua,
          *hong, *wei, *wen, *ying, *feng, *fang, *dong, *long, *jie, *hui, *qing, *qiang, *xin, *xia, *yan, *yu,
          *yun, *yuan, *guo, *gang, *sheng, *cheng, *zhi, *zhong, *hao, *tao, *mei, *fei, *ling, *jing, *juan,
          *xiang, *liang, *yang, *yong, *yi, *jian, *bo, *lan
        temple-name: >-
          T'ai-tsu, Taizu, T'ai-tsung, Taizong, Kao-tsu, Gaozu, Kao-tsung, Gaozong, Hsüan-tsung, Xuanzong,
          Jen-tsung, Renzong, Shen-tsung, Shenzong, Hui-tsung, Huizong, Ch'eng-tsu, Chengzu, Shih-tsu, Shizu,
          Shih-tsung, Shizong, Sheng-tsu, Shengzu, Ying-tsung, Yingzong, Hsien-tsung, Xianzong, Hsiao-tsung,
          Xiaozong, Wu-tsung, Wuzong, Chen-tsung, Zhenzong, Te-tsung, Dezong, Wu-ti, Wen-ti, Yang-ti, 太祖, 太宗, 高祖,
          高宗, 玄宗, 仁宗, 神宗, 徽宗, 成祖, 世祖, 世宗, 武帝, 文帝
      title:
        religious: Fa-shih, Fashi, Ch'an-shih, Chanshi, Venerable, Ven., 法師, 法师, 禪師, 禅师, 釋, 释
        courtesy: Xiansheng, Nüshi, Mdm, 先生, 女士, 小姐
        academic: 博士, 教授
      any:
        dynasty: Han, Sui, T'ang, Sung, Song, Liao, Yüan, Ming, Ch'ing, Qing, 漢, 汉, 隋, 唐, 宋, 元, 明, 清
        # A title after a religious name, but also a surname and a syllable of personal names.
        monastic: Shih, Shi, Sik
    rules:
      - id: compound-characters
        says: Two characters that form a compound family name stay together.
        find: ^ compound=family|given:compound-surname:han{2} given
        change: {compound: as family}
      - id: emperor
        says: An emperor is entered under the dynasty and his temple name, in direct order.
        when: >-
          before=title? dynasty=any:dynasty:latin{1} temple=any:temple-name{1} after=title|prefix|place?
        heading: "<dynasty temple>, 'Emperor of China'"
        drops: before, after
      - id: emperor-characters
        says: An emperor's name in characters is left whole.
        when: dynasty=any:dynasty:han{1} temple=any:temple-name{2}
        heading: "<dynasty temple>"
      - id: family-first
        says: A name with a comma after the family name is already in order.
        first: true
        when: family:!comma chinese=given:comma{1} more=given:!comma? western=given:comma{1} last=given?
        heading: "<family>, chinese more, western last"
      - id: western-after-comma
        says: A Western forename after a comma stays after the Chinese personal name.
        first: true
        when: family:!comma chinese=given:!comma western=given:comma{1} more=given?
        heading: "<family>, chinese, western more"
      - id: western-around
        says: A Western forename before the family name follows the Chinese personal name.
        style: ifla
        when: western=given:!hyphenated family chinese=given:!initial:!western
        heading: "<family>, chinese, western"
      - id: western-forename
        says: A Western forename follows the Chinese personal name, unless that is given as initials.
        style: ifla
        when: >-
          first=given:!syllable:!hyphenated:!initial:latin? chinese=given:syllable|hyphenated
          second=given:!syllable:!hyphenated:!initial:latin? family
        heading: "<family>, chinese, first second"
      - id: western-with-pinyin
        says: A Western forename also follows a personal name that is written as one word.
        style: ifla
        when: first=given:western? chinese=given:pinyin:!western{1} second=given:western? family
        heading: "<family>, chinese, first second"
      - id: western-last
        says: A comma parts the Chinese personal name from a Western forename after it.
        style: ifla
        when: family chinese=given:syllable|hyphenated|pinyin:!western western=given:!syllable:!hyphenated:!initial:latin
        heading: "<family>, chinese, western"
      - id: see-western
        says: The form with the Western forename first is referred to.
        when: western=given:western family chinese=given:!comma
        references: ["<family>, western chinese", "<family>, chinese, western"]
      - id: see-maiden-name
        says: A married woman is referred to from her maiden name.
        when: western=given? husband=family:latin:!compound-surname{1} maiden=family{1} chinese=given
        references: ["<maiden>, chinese, western"]

  - id: HK-english
    name: "Hong Kong: English"
    follows: GB-english
    source: Names of Persons (1996), Hong Kong
    weight: 0.05
