# What every usage starts from. A usage replaces a rule here by stating one with the same id.
usages:
  - id: base
    name: Common practice
    source: Practice that the entries of Names of Persons (IFLA, 1996) share
    other_order: 0.015
    words:
      # The rda style keeps a title only if it is in nobility, royalty, saint or knight, so a usage
      # puts its own titles of those kinds in lists of the same names.
      title:
        nobility: >-
          Duke, Duchess, Grand Duke, Grand Duchess, Archduke, Archduchess, Marquess, Marquis, Marchioness,
          Marquise, Earl, Count, Countess, Viscount, Viscountess, Baron, Baroness, Lord, Lady, duc, duchesse,
          comte, comtesse, vicomte, vicomtesse, baronne, Herzog, Herzogin, Fürst, Fürstin, Graf, Gräfin,
          Freiherr, Freifrau, Freiin, Baronin, duca, duchessa, marchese, marchesa, conte, contessa, barone,
          baronessa, duque, duquesa, marqués, marquesa, conde, condesa, vizconde, baronesa
        royalty: >-
          King, Queen, Emperor, Empress, Prince, Princess, Crown Prince, Crown Princess, Pope, Tsar, Czar,
          Tsarina, Caliph, Sultan of, Prinz, Prinzessin, princesse, principessa
        saint: Saint, Sainte, Blessed
        knight: Sir, Dame
        courtesy: >-
          Mr., Mrs., Ms., Miss, Mx., Mister, Madam, Madame, Mme, Mlle, Mademoiselle, Monsieur, Herr, Frau,
          Fräulein, Señor, Señora, Señorita, Sra., Srta., Signor, Signora, Esq., Esquire, Hon., Honourable,
          Honorable, The Hon., The Honourable, The Honorable, Rt. Hon., Right Honourable, The Right Honourable,
          The Rt. Hon., His Excellency, Her Excellency
        academic: >-
          Dr., Doctor, Dra., Dott., Dott.ssa, Dottor, Dottore, Prof., Professor, Professeur, Profesor,
          Profesora, Prof.ssa, Assoc. Prof., Associate Professor, Asst. Prof., Assistant Professor, Emeritus,
          Emerita, Univ.-Prof., Priv.-Doz., Doz., doc., Dr.-Ing., Dipl.-Ing., Dipl.-Kfm., Dipl.-Psych., Ing.,
          Engr., Mag., Mgr., MMag., DDr., Lic., Avv., Atty., Drs., habil., Dr. hab., Dr. h.c., Dr. h. c.,
          Dr. med., Dr. phil., Dr. jur., Dr. iur., Dr. theol., Dr. rer. nat., Dr. rer. pol., MUDr., JUDr.,
          PhDr., RNDr., MVDr., PaedDr., Bc., inż.
        degree: >-
          Ph.D., D.Phil., M.D., D.D.S., D.M.D., D.V.M., D.D., Ed.D., Psy.D., Pharm.D., J.D., LL.B., LL.M.,
          LL.D., B.A., M.A., B.Sc., M.Sc., D.Sc., Sc.D., M.B.A., M.F.A., M.P.H., M.S.W., M.L.S., M.L.I.S.,
          M.Phil., M.Ed., B.Ed., M.Eng., B.Eng., D.Litt., M.B.B.S., R.N., C.P.A., C.F.A., F.R.S., F.R.C.P.,
          F.R.C.S., F.A.C.S., F.A.C.P., F.B.A., F.S.A., O.B.E., M.B.E., C.B.E., K.B.E., D.B.E., Q.C., K.C.,
          M.P., M.E.P., J.P., S.J., O.P., O.S.B., O.F.M., CSc., DrSc., K.G., K.T., C.H., O.M., P.C., M.C., V.C.,
          D.S.O., D.F.C., G.C.B., K.C.B., G.C.M.G., K.C.M.G., C.M.G., K.C.V.O., C.V.O., F.R.S.E., F.R.S.L., F.R.S.A.
        rank: >-
          Captain, Capt., Major, Maj., Colonel, Col., Lieutenant, Lieut., Lt., Lt.-Col., Lieut.-Col., General,
          Gen., Maj.-Gen., Lt.-Gen., Brigadier, Brig., Admiral, Adm., Rear Admiral, Vice Admiral, Commander,
          Cmdr., Cdr., Commodore, Sergeant, Sgt., Corporal, Cpl., Pvt., Field Marshal, Wing Commander
        office: >-
          President, Vice President, Prime Minister, Minister, Chancellor, Senator, Sen., Representative, Rep.,
          Congressman, Congresswoman, Governor, Gov., Mayor, Ambassador, Judge, Justice, Chief Justice,
          Councillor, Cllr., Secretary
        clergy: >-
          Rev., Revd, Reverend, The Rev., The Reverend, Rt. Rev., Very Rev., Most Rev., Father, Fr., Brother,
          Sister, Mother, Pastor, Rabbi, Bishop, Archbishop, Cardinal, Monsignor, Msgr., Canon, Deacon
      kinship:
        junior: Jr., Jnr., Junior, Sr., Snr., Senior
      numeral:
        ordinal: II, III, IV, VI, VII, VIII, IX, XI, XII, XIII, XIV, XV, XVI, XVII, XVIII, XXIII, 2nd, 3rd, 4th
      prefix:
        arabic-article: al-, el-, ad-, an-, ar-, as-, at-, az-, ash-, ath-, adh-, ed-, en-, er-, es-, et-, ez-, ech-
        # So that a foreign surname is recognised under any usage.
        common-prefix: >-
          van, von, vd, v.d., de, den, der, des, del, della, di, da, das, dos, du, la, le, las, los, ten, ter,
          d', l', el
      family:
        saint-surname: St., Ste.
    rules:
      - id: rda-kept-titles
        says: Titles of nobility and royalty, saints, Sir and Dame are kept.
        source: Anglo-American practice under RDA
        style: rda
        first: true
        find: title:nobility|royalty|saint|knight
        change: {title: keep}
      - id: rda-other-titles
        says: Courtesy titles, degrees, ranks and offices are dropped.
        source: Anglo-American practice under RDA
        style: rda
        first: true
        find: title
        change: {title: drop}
      - id: rda-article
        # A capital (El-Baz) shows that the person writes the name so in Latin letters, and libraries keep it.
        says: An Arabic entry word loses its article, if that is in small letters.
        source: Anglo-American practice under RDA
        style: rda
        first: true
        find: ^ before=any:!family|comma? last=any:!family|prefix|comma{1} article=prefix:arabic-article:lower{1} family
        change: {article: drop}
      - id: rda-leading-article
        says: An Arabic article that opens the name is dropped before the entry word.
        source: Anglo-American practice under RDA
        style: rda
        first: true
        find: ^ article=prefix:arabic-article:lower{1} family
        change: {article: drop}
      - id: other-names
        says: A nickname in quotes and a name at birth are left out.
        find: other=nickname|birthname
        change: {other: drop}
      - id: courtesy-titles
        says: Everyday forms of address and degrees are left out.
        find: title:courtesy|degree
        change: {title: drop}
      - id: bare-initials
        says: Initials that are run together after a surname get their full stops.
        find: ^ surname=family|prefix|conjunction given:letters{1} $
        change: {given: write initials}
      - id: bare-initial
        says: A single letter after a surname gets its full stop.
        find: ^ surname=family|prefix|conjunction given:initial:!comma{1} $
        change: {given: write initials}
      - id: generation
        says: A numeral after forenames and a surname is placed like Jr.
        find: given surname=family|prefix numeral $
        change: {numeral: as kinship}
      - id: prefix
        says: A surname is entered under its prefix.
        find: prefix family
        change: {prefix: as family}
      - id: article-filing
        says: The Arabic article does not count in filing.
        find: article=any:arabic-article{1} word=any:joined{1}
        change: {article: unfiled}

      - id: inverted-title
        says: A heading that opens with the place of a title keeps its order.
        first: true
        when: place:!comma name=any:comma{1} more=any|title?
        heading: "<place>, name more"
      - id: inverted
        says: A name that is already inverted keeps its order, but for a prefix that the usage puts last.
        first: true
        when: prefix:lower? entry=any:!comma forename=given|father|hereditary|epithet:comma{1} more=any?
        heading: "<entry>, forename more prefix"
      - id: prefix-before-surname
        says: A prefix that the usage puts last follows the forenames, also if the surname was written first.
        first: true
        when: prefix family:!comma forenames=given|father:!comma
        heading: "<family>, forenames prefix"
      - id: surname
        says: A name with a surname is entered under it, followed by the other names.
        when: before=any:!family? family more=family|prefix|conjunction|particle|place? after=any?
        heading: "<family more>, before after"
      - id: title-only
        says: A person known only by a title is entered under its place name.
        when: numeral? title link=prefix|conjunction? place more=prefix|conjunction|place?
        heading: "<place more>, numeral title link"
      - id: forename
        says: A name without a surname is entered in direct order.
        when: name=any
        heading: "<name>"
      - id: chosen-entry
        says: The entry element that the cataloguer gives comes first, followed by the other words.
        when: before=any:!chosen? entry=any:chosen after=any?
        heading: "<entry>, before after"

      - id: see-prefix
        says: A prefixed surname is referred to from the prefix, or from the word after it.
        when: names=given|father prefix family more=family|prefix|conjunction?
        references: ["<prefix family more>, names", "<family more>, names prefix"]
      - id: see-compound
        says: A compound surname is referred to from its other part.
        when: names=given|father prefix? first=family link=prefix|conjunction? last=family{1}
        references: ["<last>, names prefix first link", "<first link last>, names prefix"]
      - id: see-hyphenated
        says: A hyphenated surname is referred to from its second part.
        when: names=given|father prefix? family:hyphenated{1}
        references: ["<family|tail>, names prefix family|head~'-'"]
      - id: see-birthname
        says: A name at birth is referred to.
        when: given surname=family|prefix|conjunction birthname
        references: ["<birthname>, given"]
