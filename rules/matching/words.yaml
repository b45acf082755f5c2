# What the matcher knows of languages. Case, accents and full stops do not count. How much a likeness or a
# difference tells is learned, and is not set here.

# Names in these alphabets are compared in Latin letters. Other scripts lose too much that way: many Chinese names
# share one romanisation, and Arabic and Hebrew write few vowels.
transliterated: CYRILLIC, GREEK, ARMENIAN, GEORGIAN
# Letters that the transliteration library writes otherwise than catalogues do.
letters: {ё: e, ђ: d, џ: dz, ѣ: e, β: v}

# Letters that romanisations and old spellings exchange, and the one spelling in which they are compared.
# The longest that fits is taken, and doubled letters are then made single.
spellings:
  s: shch, sch, sh, sz, sc
  k: tsch, tch, ch, cz, ck, ts, tz, c, q
  h: kh
  z: zh
  dz: dzh, dsch
  d: dj, dh
  t: th
  g: gh
  b: bh
  f: ph
  v: w
  i: y, j
  ks: x
  a: ae
  o: oe
  u: ou, oo, ue
  e: ye
  mak: mc
vowels: a, e, i, o, u, h
# Consonants that are also taken for one another when candidates are sought.
like_consonants: {z: s, g: k, f: v}

# Words that one form of a name has and another lacks. None is dropped if it is the whole surname.
particles: >-
  van, von, vom, fon, der, den, de, del, della, delle, dello, degli, dei, des, di, da, das, do, dos, du, ten, ter, te,
  zu, zum, zur, und, af, av, of, the, and, et, la, las, los, le, les, het, dem, bin, binti, binte, bint, bte, ibn, ibni,
  ebn, al, el, ul, ud, ur, us, ad, an, ar, as, at, az, ash
# These are particles only in small letters and without a full stop. Otherwise they are initials.
small_particles: y, e, i, d, l, t, a
# These are no part of a name, wherever they stand.
titles: >-
  Sir, Dame, Lady, Dr, Prof, Professor, Doctor, Rev, Revd, Reverend, Mr, Ms, Miss, Mlle, Herr, Hon, Esq, Bart, Capt, Lieut,
  PhD, Freiherr
# These are titles too, unless they are the last word or the whole surname.
ranks: Saint, St, Pope, Queen, Emperor, Empress, Blessed, Mother, Father, Sister, Brother, Archbishop, Cardinal
# The place after these stands for a surname: "Ann Lisle, Countess of Orme" is entered under Orme.
peers: >-
  Duke, Duchess, Marquess, Marquis, Marchioness, Marquise, Earl, Count, Countess, Viscount, Viscountess, Baron, Baroness,
  Lord, duc, duchesse, comte, comtesse, vicomte, baronne, Graf, Gräfin, duque, duquesa, marqués, marquesa, conde,
  condesa, visconde, vizconde, barão, duca, marchese, conte, contessa

# Words that tell a father from his son. A Roman numeral does too.
generations:
  younger: Jr, Jnr, Junior, Younger, fils, Filho, hijo, mladshii, Jüngere, jeune
  elder: Sr, Snr, Senior, Elder, père, starshii, Ältere, aîné
  grandson: Neto
  nephew: Sobrinho
# These are also surnames, so they count only after the name's own words, or after a comma.
generations_like_surnames: Junior, Senior, Younger, Elder, Neto, Filho, Sobrinho, jeune, père, fils
# "Mrs. John Tarn" is not John Tarn.
wives: Mrs, Mme, Madame, Frau, Sra, Señora

# The words of a date that say what its year is.
born: b, born, geb, geboren, né, née, n, nacido, nascido, ur, род, р, baptized, bap, ولد, مواليد, زاده, נולד
died: d, died, gest, gestorben, mort, morte, m, zm, ум, ت, توفي, المتوفى, توفى, المتوفي, درگذشته, متوفی, נפטר
active: fl, flourished, active, اشتهر, ازدهر, نشط, פעל
about: ca, c, circa, approximately, approx, about, um, vers, ок, or, before, after, نحو, حوالي, حدود
before_christ: bc, bce, vchr, avjc, ac, донэ

# These make a woman's forename of a man's: Paul and Paula, Daniel and Danielle. Doubled letters are single here.
feminine_endings: a, e, ia, ie, ina, ine, ete, eta

# Forenames that are built of syllables, as regular expressions. Many differ by one letter, which then makes another
# name and is no slip: Xiaoling and Xiaolong, Akio and Akiko.
syllabic_forenames:
  chinese and korean: ((?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])[iuy]?(?:a[eio]?|e[eiou]?|i|o[ou]?|ui?)(?:ng?)?){1,2}
  japanese: ((?:sh|ch|ts|[bdfghjkmnrstwz]y?|y)?[aeiou]n?){2,5}

# Forenames that one person may bear in turn: familiar, abbreviated or translated. Those that merely begin
# alike, such as Chris and Christopher, need no line.
forenames:
  - Albert, Bert, Alberto, Albrecht
  - Alexander, Sandy, Sasha, Aleksandr, Alexandre, Alessandro, Alejandro, Sándor
  - Andrew, Andy, Drew, Andreas, André, Andrés, Andrzej, Andrei
  - Ann, Anne, Anna, Annie, Nancy, Nan
  - Anthony, Tony, Antoine, Anton, Antonio, Antonius
  - Barbara, Babs, Barbie
  - Benjamin, Benny
  - Catherine, Katherine, Katharine, Kathryn, Kathleen, Kate, Kathy, Cathy, Katie, Kitty, Ekaterina
  - Charles, Chas, Charlie, Chuck, Karl, Carl, Carlo, Carlos, Karel, Carolus, Károly
  - Christopher, Kit, Christoph, Cristóbal, Cristoforo
  - Daniel, Danny
  - David, Dave, Davy
  - Deborah, Debbie, Debra
  - Dorothy, Dot, Dolly, Dorothea
  - Edward, Ted, Ned, Eddie, Teddy, Édouard, Eduard, Eduardo
  - Eleanor, Ellen, Helen, Nell, Nellie, Elena, Hélène
  - Elizabeth, Betty, Beth, Bess, Bessie, Betsy, Liz, Lizzie, Libby, Isabel, Elizaveta
  - Eugene, Gene, Evgenii, Eugen, Eugenio
  - Frances, Fanny
  - Francis, Frank, François, Franz, Francesco, Francisco, Frans, Franciscus, Ferenc, Paco
  - Frederick, Fredk, Freddie, Friedrich, Fritz, Frédéric, Federico
  - George, Georg, Georges, Giorgio, Jorge, Georgius, Georgii, Jerzy, György, Jiří
  - Gerald, Jerry, Gerry, Jerome
  - Gregory, Grigorii, Gregor, Gregorio
  - Henry, Harry, Hank, Hal, Henri, Heinrich, Heinz, Hendrik, Enrico, Enrique, Henricus, Henryk
  - James, Jas, Jim, Jimmy, Jamie, Jacques, Giacomo, Jacobus, Jaime
  - Jacob, Jake, Jaap, Jacobus, Jacques, Iakov, Jacopo
  - John, Jno, Jack, Johnny, Johann, Johannes, Hans, Jean, Jan, Juan, João, Giovanni, Ivan, Joannes, Ioannis, János
  - Joseph, Joe, José, Giuseppe, Josef, Iosif, Josephus, Pepe
  - Judith, Judy
  - Lawrence, Laurence, Larry, Lorenzo, Laurent, Lorenz
  - Louis, Lewis, Ludwig, Luigi, Luis, Ludovicus, Lodovico, Lodewijk, Lajos
  - Leo, Lev, Léon
  - Margaret, Maggie, Meg, Peggy, Madge, Marguerite, Margarita, Greta
  - Mary, Molly, Polly, Marie, Maria
  - Matthew, Matthias, Matteo, Mathieu, Mateo
  - Michael, Mike, Mick, Mickey, Michel, Miguel, Mikhail, Michele, Misha, Mihály
  - Muhammad, Mohammed, Mohamed, Mohd, Md, Mehmed, Mehmet
  - Nicholas, Nick, Nikolai, Nicolas, Niccolò, Nicolaus, Klaus, Miklós
  - Patricia, Patty, Trish
  - Patrick, Paddy
  - Paul, Pavel, Paolo, Pablo, Paulus, Paweł
  - Peter, Pierre, Pietro, Pedro, Petr, Piotr, Pieter, Petrus
  - Philip, Philippe, Filippo, Felipe, Philipp
  - Rebecca, Becky
  - Richard, Dick, Rick, Richd, Ricardo, Riccardo
  - Robert, Bob, Bobby, Robt, Robbie, Roberto
  - Samuel, Saml, Sammy
  - Sarah, Sally
  - Stephen, Steven, Steve, Stefan, Étienne, Stefano, Esteban, Stepan, István
  - Susan, Sue, Susie, Suzanne
  - Theodore, Ted, Teddy, Fedor, Fyodor, Theodor
  - Thomas, Thos, Tom, Tommy, Tommaso, Tomás
  - Victoria, Vicky
  - Virginia, Ginny
  - William, Wm, Bill, Billy, Willie, Wilhelm, Guillaume, Guglielmo, Guillermo, Willem, Gulielmus
