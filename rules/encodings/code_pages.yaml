# How tagger tells the code page of a file that is not UTF-8: the right one spells its words as some language would.

# With how likely each is before the file is seen. Only a better reading overcomes that.
code_pages:
  {cp1252: 1.0, cp1250: 0.97, cp1251: 0.97, cp1253: 1.0, cp1254: 0.97, cp1255: 0.97, cp1256: 0.93, cp1257: 0.95,
   cp874: 0.88, iso8859-2: 0.93, iso8859-7: 0.93, koi8-u: 0.9, cp850: 0.9, cp437: 0.86, cp852: 0.86, cp866: 0.9,
   mac-roman: 0.9, cp932: 0.9, cp949: 1.0, gbk: 0.9, cp950: 0.85}

# For each East Asian code page, the older standard that holds only its common characters.
common_characters: {cp932: shift_jis, cp949: euc_kr, gbk: gb2312, cp950: big5}

# The letters beyond a to z of each language, or of several that no code page confuses.
latin_alphabets:
  Spanish: áéíóúüñïªº
  Portuguese: áàâãçéêíóôõúü
  French: àâæçéèêëîïôœùûüÿ
  Italian: àèéìíòóù
  Catalan: àçèéíïòóúü
  German: äöüßé
  Swedish and Finnish: åäöéü
  Danish and Norwegian: æøåéü
  Icelandic: áðéíóúýþæö
  Estonian: äöõüšž
  Czech: áčďéěíňóřšťúůýžüö
  Slovak: áäčďéíĺľňóôŕšťúýž
  Polish: ąćęłńóśźż
  Hungarian: áéíóöőúüű
  Croatian and Slovene: čćđšž
  Romanian: ăâîşţ
  Turkish: âçğıîöşûü
  Lithuanian: ąčęėįšųūž
  Latvian: āčēģīķļņšūž

# The rest are regular expressions, matched against a word in small letters.

# Letters of those alphabets where their languages seldom put them.
odd_latin:
  - 'ã(?![oe]|s?$)|õ$|ăo$|[ìùàò]\B|^[ðńňęěůğßêì]|[aeiouáíé][ìæ]|[aeouáíé]è|è[aeiouáíkn]\B|è[aeiouk]|iè$|^è(?!ric|ve)'
  - 'æ$|ø[íáií]|[^aeiouáéíóúy]ñ|ñ(?![aeiouáéíóú])|ń[aeiou]|[^aeiouáéíóúyæörg]ð|ð[ýü]|þ(?![aeiouáéíóúýæörv])'
  - '\Bþ[^ó]|ê$|ŕ$|ďs$|ûs?$|[^aeiouáéíóú]č[rvnls]e|ičr|đ(?![aeiouž])|đ[ie][ua]|ţ(?![aeiouăâî])|dţ|^ţ[^aiu]'
  - 'ų\B|\Bį\B|ķ(?![aeiāēī])|^ė|ė[ae]|ō'
# Possible, but more often a Turkish or Latvian letter misread.
doubtful_latin:
  - '[aeo]ý|^ý|ý(?:[zlmrkpc]|n[^a])|â(?![nr])|ň[es]'
# A whole word that is well spelt in another script.
other_scripts:
  Cyrillic: '(?!.*[бвгджзклмнпрстфхцчшщ]й|[ъыь]|.*[аеиоуыэюя][ъыь])(?=.*[аеёиоуыэюяіїєър]|.$)(?:[а-яё]+|[а-щьюяіїєґ]+|[а-яёіў]+|[а-ик-шђјљњћџѓќѕ]+)'
  Greek: '(?!.*ς.|.*σ$)(?:[α-ωϊϋ]*[άέήίόύώΐΰ][α-ωϊϋ]*|[α-ω]{1,3})'
  Hebrew: '(?!.*[ךםןףץ].|.+[כמנצ]$)[א-ת]+'
  Arabic: '(?!.*ة.)[ء-يپچژگک]+'
  Thai: '(?![ะ-ฺๅ-๎]|.*[เ-ไ](?![ก-ฮ])|.*[ฃฅฦๅ])[ก-ฺเ-์]+'
# A surname may have a capital after these.
before_a_capital: '^Ma?c(?=[A-Z])'
