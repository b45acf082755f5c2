el:
  script: greek
  countries: GR CY
  and: και
  lead: επιμέλεια | μετάφραση | εισαγωγή | πρόλογος | εικονογράφηση | υπό | μτφρ. | επιμ. | εισαγωγή και σχόλια | κείμενα
  role: επιμέλεια | μετάφραση | συγγραφέας | επιμ. | μεταφραστής
  kind: Πανεπιστήμιο | Ινστιτούτο | Εταιρεία | Μουσείο | Βιβλιοθήκη | Υπουργείο | Εκδόσεις | Ίδρυμα | Σύλλογος | Κέντρο | Δήμος
  named_body: "{kind} {Word} | Εθνικό {kind} {Word} | Ελληνική {kind} {Word} | Εκδόσεις {surname} | {kind} {place}"
  nobody+: Συλλογικό έργο | Ανώνυμος | Άγνωστος
ar:
  weight: 2
  script: arabic
  and: و
  lead: تأليف | تحقيق | ترجمة | إعداد | بقلم | تقديم | مراجعة | إشراف | رسوم | جمع وترتيب | دراسة وتحقيق | حققه وعلق عليه | نقله إلى العربية | تحرير
  role: مؤلف | مترجم | محرر | محقق | تأليف | ترجمة | مشرف
  people: 6* {person} | 2* {person} و{person} | {person} و {person} | 2* {person}، {person} | {person}، {person}، {person} | {person} وآخرون
  person: "{running:person}"
  single+: 12* {arabic_heading:person}
  arabic_heading: "3* {inverted}، {dates} | {running}، {dates} | {inverted}، {title}، {dates}"
  job: أستاذ {word} بجامعة {place} | عضو {body} | مدير {body}
  kind: جامعة | وزارة | مؤسسة | معهد | مركز | مكتبة | جمعية | دار | مطبعة | شركة | مجلس | هيئة | لجنة | مؤتمر | منظمة | اتحاد
  named_body: "{kind} {word} | {kind} {word} {word} | {kind} {place} | دار {word} للنشر والتوزيع"
  nobody+: مجهول | مؤلف مجهول | مجموعة مؤلفين | غير معروف
fa:
  script: arabic
  countries: IR
  and: و
  lead: نوشته | ترجمه | تالیف | به کوشش | به اهتمام | تصحیح | گردآوری | با مقدمه | زیر نظر | نویسنده | مترجم
  role: نویسنده | مترجم | ویراستار | گردآورنده | تصویرگر
  person: "{running:person}"
  kind: دانشگاه | انتشارات | سازمان | موسسه | نشر | بنیاد | انجمن | کتابخانه | وزارت | پژوهشگاه
  named_body: "{kind} {word} | {kind} {word} و {word} | {kind} {place}"
he:
  script: hebrew
  countries: IL
  and: ו
  lead: מאת | בעריכת | ערך | תרגם | תרגמה | תרגום | מאנגלית | איורים | כתב | כתבה | ערך והוסיף מבוא | בהשתתפות
  role: עורך | עורכת | מחבר | מתרגם | עורכים | מאייר
  people: 5* {person} | 2* {person} ו{person} | 2* {person}, {person} | {person}, {person} ו{person} | {person} ואחרים
  person: "{running:person}"
  kind: אוניברסיטת | מכון | משרד | הוצאת | מוזיאון | ספריית | אגודת | מרכז | עיריית | מוסד | קרן | החברה
  named_body: "{kind} {word} | {kind} {word} {word} | {kind} {place}"
  nobody+: אלמוני | מחבר לא ידוע
hi:
  script: devanagari
  countries: IN NP
  and: और | एवं | तथा
  lead: लेखक | संपादक | सम्पादक | अनुवादक | अनुवाद | संकलन | प्रस्तुति
  role: लेखक | संपादक | अनुवादक | लेखिका
  person: "{running:person}"
  kind: विश्वविद्यालय | संस्थान | प्रकाशन | परिषद | अकादमी | मंत्रालय | समिति | सभा | पुस्तकालय | विभाग
  named_body: "{word} {kind} | राष्ट्रीय {word} {kind} | भारतीय {word} {word} {kind} | {place} {kind}"
  nobody+: अज्ञात
th:
  script: thai
  countries: TH
  and: และ
  lead: โดย | แปลโดย | เรียบเรียงโดย | เขียนโดย | บรรณาธิการ | ผู้แต่ง | ภาพประกอบโดย
  role: บรรณาธิการ | ผู้แปล | ผู้แต่ง | เขียน | แปล | เรียบเรียง
  person: "{running:person}"
  word: การศึกษา | วัฒนธรรม | วิทยาศาสตร์ | แห่งชาติ | การเกษตร | สาธารณสุข | ศิลปากร | พัฒนา | เทคโนโลยี | ไทย | {place}
  kind: มหาวิทยาลัย | สำนักพิมพ์ | กระทรวง | กรม | สถาบัน | สมาคม | มูลนิธิ | สำนักงาน | บริษัท | โรงเรียน | ศูนย์
  named_body: "{kind}{word} | {kind}{word}{word} | {kind} {word}"
zh:
  weight: 6
  script: han
  countries: CN
  inverted: "{surname}, {given}"
  start: 6* {statement} | 3* {people} | {whole:person}, {whole:person} | {whole:person}、{whole:person} | {person} | {inverted:person} | 2* {body:body} | {nobody:body}
  statement: 8* {later} | 6* {later}{break}{later} | 2* {later}{break}{later}{break}{later} | {body}{role}{break}{later}
  later: 6* {people}{role} | 2* {people} {role} | {role}{colon}{people} | {people}等{role} | {people}（{role}） | {role} {people} | {person}（{body}）
  break: ~;~ | ； | ， | ~/~
  colon: ： | :~
  people: 6* {person} | 3* {person}、{people} | 2* {person}，{people} | {person}, {people} | {person}和{person} | {person}与{person} | {person}；{people} | {whole:person} {whole:person} {whole:person}
  person: 12* {whole:person} | {foreign:person} | {spaced:person}
  whole: "4* {common_surname}{given} | 2* {common_surname}{short_given} | 2* {surname}{given}"
  common_surname: >-
    4* 王 | 4* 李 | 4* 张 | 3* 刘 | 3* 陈 | 2* 杨 | 2* 黄 | 2* 赵 | 2* 吴 | 2* 周 | 徐 | 孙 | 马 | 朱 | 胡 | 郭 | 何 | 高 | 林 | 罗 | 郑
    | 梁 | 谢 | 宋 | 唐 | 许 | 韩 | 冯 | 邓 | 曹 | 彭 | 曾 | 肖 | 田 | 董 | 袁 | 潘 | 于 | 蒋 | 蔡 | 張 | 劉 | 陳 | 楊 | 黃 | 趙 | 吳
  short_given: >-
    伟 | 芳 | 娜 | 敏 | 静 | 丽 | 强 | 磊 | 军 | 洋 | 勇 | 艳 | 杰 | 娟 | 涛 | 明 | 超 | 霞 | 平 | 刚 | 华 | 辉 | 玲 | 峰 | 鹏 | 波
    | 斌 | 宇 | 浩 | 凯 | 健 | 俊 | 帆 | 婷 | 雪 | 琳 | 晶 | 颖 | 红 | 毅 | 偉 | 傑
  spaced: "{surname} {given}"
  syllable: 斯 | 特 | 尔 | 克 | 德 | 罗 | 拉 | 利 | 卡 | 马 | 尼 | 亚 | 格 | 布 | 里 | 维 | 奥 | 森 | 伯 | 娜 | 夫 | 莱 | 恩 | 托 | 曼 | 安 | 姆 | 丽
  foreign: "{syllable}{syllable}·{syllable}{syllable}{syllable} | {syllable}{syllable}{syllable}·{syllable}{syllable}"
  role: 4* 著 | 2* 编 | 3* 译 | 3* 主编 | 编著 | 編 | 譯 | 主編 | 編著 | 绘 | 撰 | 校注 | 编译 | 副主编 | 摄影 | 整理 | 作者 | 译者 | 责任编辑 | 审校
  kind: 大学 | 大學 | 学院 | 出版社 | 研究所 | 研究院 | 委员会 | 协会 | 学会 | 图书馆 | 博物馆 | 有限公司 | 书局 | 编辑部 | 中心 | 印书馆 | 政府 | 银行 | 日报 | 局 | 部
  one_person: 6* {whole} | 2* {spaced} | {person}
  no_person: 12* {body} | {nobody}
  body: "{place}{kind} | {place}{word}{kind} | 中国{word}{kind} | {word}{word}{kind} | {word}{kind} | 国家{word}{kind}"
  nobody: 佚名 | 不详 | 无名氏 | 不詳 | 本书编写组 | 匿名
ja:
  weight: 3
  script: han
  countries: JP
  inverted: "3* {surname}, {given} | {surname}、{given}"
  start: 6* {statement} | 3* {people} | {whole:person}, {whole:person} | {whole:person}、{whole:person} | {person} | {inverted:person} | 2* {body:body} | {nobody:body}
  statement: 4* {later} | 2* {later}{break}{later} | {body}{role}{break}{later}
  later: 4* {people}{role} | 3* {people} {parted_role} | 2* {people}／{parted_role} | {parted_role}{colon}{people} | {people} [ほか]{role} | {people}（{role}） | {people} [{role}] | {person}（{body}）
  break: ~;~ | ； | 、 | 　
  colon: ： | :~ | ・
  people: 6* {person} | 2* {person}、{people} | 2* {person}, {people} | {person}，{people}
  person: 6* {whole:person} | 3* {spaced:person} | {foreign:person} | {running:person}
  whole: "{surname}{given}"
  spaced: "{surname} {given}"
  syllable: ス | ト | ル | ク | ド | ロ | ラ | リ | カ | マ | ニ | ア | ジョ | ブ | ソン | バー | ヘ | レン | ミ | ウィ | エ | サ | テ | ポー | ン
  kana: "{syllable}{syllable} | {syllable}{syllable}{syllable} | {syllable}{syllable}{syllable}{syllable}"
  foreign: 3* {kana}・{kana} | {kana}・{latin_initial}・{kana} | {kana}＝{kana}・{kana}
  latin_initial: A | B | C | J | M | R | W
  role: 4* 著 | 3* 編 | 3* 訳 | 編著 | 監修 | 写真 | 共著 | 監訳 | 編集 | 原作 | 校注 | 解説 | 著者 | 翻訳
  # These also end forenames, so something must part them from the name.
  parted_role: 4* {role} | 作 | 絵 | 文 | 画
  kind: 大学 | 書店 | 出版 | 研究所 | 学会 | 協会 | 委員会 | 図書館 | 博物館 | 書房 | 株式会社 | 新聞社 | 省 | センター | 編集部 | 美術館 | 研究会
  one_person: 6* {whole} | 2* {spaced} | {person}
  no_person: 12* {body} | {nobody}
  body: "{place}{kind} | 日本{word}{kind} | {surname}{kind} | {word}{word}{kind} | 国立{word}{kind} | 株式会社{word}"
  nobody: 作者不詳 | 不明 | 匿名 | 著者不明
ko:
  weight: 2
  script: hangul
  countries: KR
  inverted: "{surname}, {given}"
  start: 6* {statement} | 3* {people} | {whole:person}, {whole:person} | {whole:person}、{whole:person} | {person} | {inverted:person} | 2* {body:body} | {nobody:body}
  statement: 4* {later} | 2* {later} ; {later} | {body} {role} ; {later}
  later: "6* {people} {role} | 2* {label}: {people} | {people} 외 {role} | {people} ({label}) | {people} [{role}] | {person} ({body})"
  people: 6* {person} | 3* {person}, {people} | {person}·{people} | {person} 및 {person}
  person: 8* {whole:person} | {spaced:person}
  whole: "{surname}{given}"
  spaced: "{surname} {given}"
  role: 3* 지음 | 2* 옮김 | 엮음 | 저 | 역 | 편 | 글 | 그림 | 공저 | 편저 | 감수 | 사진
  label: 지은이 | 옮긴이 | 저자 | 역자 | 엮은이 | 글 | 그림
  kind: 대학교 | 연구소 | 연구원 | 출판사 | 위원회 | 협회 | 학회 | 도서관 | 박물관 | 재단 | 출판부 | 주식회사 | 센터 | 문화사
  one_person: 6* {whole} | 2* {spaced} | {person}
  no_person: 12* {body} | {nobody}
  body: "{place}{kind} | 한국{word}{kind} | {word}{kind} | 국립{word}{kind} | {word} {word} {kind}"
  nobody: 미상 | 작자 미상 | 편집부 | 익명
