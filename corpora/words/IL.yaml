- usage: IL
  given: >-
    Abraham, Aharon, Amir, Amnon, Amos, Arie, Ariel, Asher, Avi, Avigdor, Avner, Avraham, Baruch, Benjamin, Boaz,
    Chaim, Dan, Daniel, David, Doron, Dov, Ehud, Eitan, Eli, Eliezer, Elad, Ephraim, Eran, Eyal, Gad, Gideon, Gilad,
    Haim, Hanoch, Ilan, Isaac, Israel, Itai, Itamar, Meir, Menachem, Mordechai, Moshe, Nachman, Natan, Nir, Noam,
    Oded, Ofer, Omer, Oren, Pinchas, Reuven, Shaul, Shimon, Shlomo, Shmuel, Uri, Uzi, Yaakov, Yair, Yaron, Yehuda,
    Yigal, Yitzhak, Yoav, Yoram, Yosef, Yossi, Yuval, Zeev, Zvi, Anat, Avital, Ayelet, Dalia, Dorit, Efrat, Esther,
    Hanna, Ilana, Irit, Leah, Michal, Miriam, Naomi, Noa, Nurit, Orit, Orly, Rachel, Rivka, Ronit, Ruth, Shira,
    Shoshana, Tamar, Yael, Yehudit, אברהם, יצחק, יעקב, משה, דוד, יוסף, חיים, שלמה, שמואל, אהרן, מרדכי, מנחם, מאיר,
    יהודה, שמעון, אליעזר, צבי, אריה, זאב, דב, אורי, עמוס, איתן, גדעון, יורם, יובל, נועם, שרה, רחל, לאה, רבקה, מרים,
    רות, אסתר, חנה, תמר, יעל, מיכל, נורית, ענת
  family: >-
    Cohen, Levi, Levy, Mizrahi, Peretz, Biton, Dahan, Friedman, Katz, Azoulay, Malka, Amar, Ohayon, Hadad, Gabay,
    Shapira, Shapiro, Levin, Segal, Klein, Weiss, Schwartz, Goldberg, Goldstein, Rosenberg, Greenberg, Kaplan,
    Stern, Berkowitz, Rabinowitz, Horowitz, Landau, Halevi, Ashkenazi, Sasson, Golan, Barak, Shamir, Sharon, Peled,
    Carmi, Harel, Lavi, Sela, Shalev, Tamir, Yadin, Zamir, Almog, Arad, Eshel, Gilboa, Kedar, Livni, Navon, Ofek,
    Raz, Shaked, Shavit, Talmon, Vaknin, Elbaz, Toledano, כהן, לוי, מזרחי, פרץ, ביטון, דהן, פרידמן, כץ, אזולאי,
    אוחיון, חדד, גבאי, שפירא, לוין, סגל, קליין, וייס, שוורץ, גולדברג, רוזנברג, קפלן, שטרן, רבינוביץ, הורוביץ,
    אשכנזי, גולן, שמיר, פלד, הראל, שלו
