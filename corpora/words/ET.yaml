- usage: ET
  given: >-
    Abebe, Abera, Abraham, Addis, Alem, Alemayehu, Alemu, Almaz, Amare, Aregash, Asefa, Asfaw, Ashenafi, Aster,
    Ayalew, Ayele, Azeb, Bekele, Belay, Belete, Berhane, Berhanu, Bethlehem, Birhanu, Birtukan, Biruk, Bogale,
    Bulcha, Chala, Dawit, Dejene, Demissie, Dereje, Desalegn, Desta, Endale, Ephrem, Ermias, Eshetu, Eyob,
    Fantu, Fekadu, Feyisa, Fikadu, Fikre, Gebre, Gebremedhin, Gebru, Gemechu, Genet, Getachew, Getahun,
    Gezahegn, Girma, Hagos, Haile, Hailu, Hana, Henok, Hirut, Hiwot, Kassa, Kassahun, Kebede, Kidist, Kifle,
    Lemma, Mamo, Mekdes, Mekonnen, Melaku, Mengistu, Meseret, Mesfin, Mulu, Mulugeta, Negash, Nigussie, Seifu,
    Selam, Senait, Shiferaw, Sisay, Solomon, Tadesse, Tamrat, Tariku, Taye, Tefera, Tekle, Tesfaye, Teshome,
    Tewodros, Tigist, Tilahun, Tolosa, Tsegaye, Tsehay, Wolde, Wondimu, Workneh, Worku, Yared, Yemane, Yilma,
    Yohannes, Yonas, Zelalem, Zerihun, Zewde, መኮንን, ሙሉጌታ, ሰለሞን, በቀለ, ብርሃኑ, ተስፋዬ, ታደሰ, ትዕግሥት, አልማዝ, አበበ, ከበደ,
    ዳዊት, ጌታቸው, ግርማ
