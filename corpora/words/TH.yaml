- usage: TH
  given: >-
    Amnuay, Amphon, Anan, Anong, Anucha, Apichat, Apinya, Aroon, Arunee, Boonchai, Boonmee, Busaba,
    Chai, Chaiwat, Chalerm, Chanida, Charoen, Chatchai, Chutima, Darunee, Decha, Duangjai, Ekachai,
    Jintana, Jiraporn, Kamol, Kanchana, Kanya, Kasem, Kittipong, Kittisak, Kriangsak, Ladda, Malee,
    Manop, Mongkol, Montri, Narong, Natthapong, Nattaporn, Nipa, Niran, Nongluck, Nopadol, Orawan,
    Panida, Patcharee, Pichai, Piyawat, Pornchai, Pornthip, Pranee, Prasert, Prasit, Prawit, Preecha,
    Ratana, Rungrote, Sakda, Sasithorn, Siriporn, Siriwan, Sombat, Somboon, Somchai, Sompong, Somporn,
    Somsak, Somsri, Suchada, Suchart, Sudarat, Sukanya, Sumalee, Sunisa, Supaporn, Surachai, Surasak,
    Suthep, Suwit, Teerapong, Thanakorn, Thanawat, Thawatchai, Thongchai, Udom, Usa, Wanchai, Wanida,
    Wanna, Weerasak, Wichai, Wilai, Wirat, Worawut, Yongyuth, Yupin, สมชาย, สมศักดิ์, ประเสริฐ, วิชัย,
    สุชาติ, สมพร, มาลี, วิไล, สุดา, กาญจนา, ศิริพร, อนันต์, ณรงค์, สุนิสา, ธนากร
  family: >-
    Boonma, Boonruang, Bunnag, Chaiyaporn, Chaiyasit, Chantarasiri, Charoensuk, Charoenwong, Inthachai,
    Jaidee, Kaewkla, Kaewmanee, Kittikun, Kongkaew, Maneerat, Meesuk, Nakprasert, Panyarachun, Phanich,
    Phromma, Pongpanich, Promsuwan, Rattanakul, Rattanaporn, Ruangrit, Saelim, Saetang, Saengthong,
    Sangsuwan, Siriwat, Sirisawat, Srisai, Srisawat, Srisuk, Srisuwan, Sukjai, Sukkasem, Suksawat,
    Suwannarat, Tangtrakul, Thammasak, Thongchan, Thongdee, Thongkham, Thongsuk, Wattanakul, Wongchai,
    Wongsa, Wongsawat, Wongsuwan, Yodsuwan, ศรีสุข, ทองคำ, ใจดี, แก้วมณี, บุญมา, วงศ์สุวรรณ, แสงทอง,
    สุขสวัสดิ์
