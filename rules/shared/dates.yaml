# The words of a date, as catalogues write them. Here accents count.
qualifiers: >-
  b., d., born, died, fl., flourished, active, ca., c., circa, approximately, approx., about, before, after,
  not before, not after, baptized, bap., early, mid, late, geb., gest., geboren, gestorben, um, vor, nach,
  né, née, né en, née en, mort, morte, mort en, morte en, vers, n., m., f., nacido en, nascido em, ur., zm.,
  род., р., ум., ок., ت., توفي, المتوفى, ولد, نحو, حوالي, נפטר, נולד
eras: >-
  B.C., A.D., B.C.E., C.E., A.H., B.E., H., v. Chr., n. Chr., av. J.-C., apr. J.-C., a.C., d.C., до н. э., н. э.,
  г., гг., هـ., ه., م., ق., ش., 年
centuries: >-
  century, centuries, cent., Jahrhundert, Jh., siècle, siglo, século, séc., sec., secolo, s., eeuw, w., век, в.
alternatives: or, oder, ou, o, to, bis, или, أو, او
months: >-
  January, February, March, April, May, June, July, August, September, October, November, December,
  Jan., Feb., Mar., Apr., Jun., Jul., Aug., Sep., Sept., Oct., Nov., Dec.
# After a figure (19th), and after a Roman numeral (XIXe).
ordinal_endings: st, nd, rd, th, e, ème, de
roman_ordinal_endings: e, ème
# They join a second date to the first: "b. 1901, d. 1984". Here the full stop counts.
death_markers: d., died, gest.
