usages:
  - id: HU
    name: Hungary
    source: Names of Persons (1996), Hungary
    other_order: 0.6
    traits: {order: family-first, culture: hungarian}
    words:
      family:
        surname-ending: "*i, *y, *ffy, *fi, *falvi, *házi, *vári, *ász, *ész, *ics, *vics"
      any:
        married: "*né"
        digraph: Cs., Dz., Dzs., Gy., Ly., Ny., Sz., Ty., Zs.
        predicate: "*i"
      kinship:
        junior: ifj., ifjabb, id., idősebb, özv., özvegy
      title:
        nobility: >-
          báró, báróné, bárónő, br., gróf, grófné, grófnő, gr., herceg, hercegné, hercegnő, hg., főherceg,
          főhercegnő, lovag, lovagné, őrgróf, őrgrófné, őrgrófnő
        royalty: királyné, királynő
        noble-mark: vitéz, nemes
        courtesy: úr, úrnő, asszony, kisasszony
        academic: dr. habil., professzor, doktor
        degree: DLA
    rules:
      - id: degrees
        says: Degrees, ranks and offices are left out.
        source: Common practice; the national entry lists no such additions
        find: title:academic|rank|office
        change: {title: drop}
      - id: small-predicate
        says: A word in -i with a small letter before the surname is a title of nobility formed from a place.
        find: ^ predicate=family|given|epithet|prefix:lower:predicate{1} family given
        change: {predicate: as place}
      - id: maiden-name
        says: The word after a husband's surname in -né is the maiden name.
        find: ^ family:married{1} maiden=given{1} given $
        change: {maiden: as family}
      - {id: inverted, off: true, says: "A comma after the surname changes nothing, so the other rules cover an inverted name."}
      - id: predicate
        says: A title formed from a place follows the forenames, after a comma.
        style: ifla
        when: predicate=place|conjunction family given
        heading: "<family> given, predicate"
      - id: predicate
        says: A title formed from a place is left out.
        source: Anglo-American practice under RDA
        style: rda
        when: predicate=place|conjunction family given
        heading: "<family>, given"
        drops: predicate
      - id: surname-initial
        says: An initial that stands for a first surname follows the forenames, after a comma.
        style: ifla
        when: initials=family|given:initial|digraph family:!initial|digraph given
        heading: "<family> given, initials"
      - id: western-surname-initial
        says: Such an initial also goes last when the forename is written first.
        style: ifla
        when: given initials=family:initial|digraph family:!initial|digraph
        heading: "<family> given, initials"
      - id: husbands-name
        says: A wife known by her husband's full name with -né is entered under his surname, and her own names follow.
        style: ifla
        when: family:!married wife=given|family:married{1} own=any?
        heading: "<family> wife own"
      - id: capital-predicate
        says: A first word in -i may be a title formed from a place, and no part of the surname.
        style: ifla
        when: first=family:predicate{1} family given
        alternatives: ["<family> given, first"]
        share: 0.1
      - id: see-compound
        says: A compound surname is referred to from its last part.
        style: ifla
        when: before=given? first=family last=family{1} after=given?
        references: ["<last> before after, first", "<first last> before after"]
      - id: see-hyphenated
        says: A hyphenated surname is referred to from its second part.
        style: ifla
        when: before=given? family:hyphenated{1} after=given?
        references: ["<family|tail> before after, family|head~'-'"]
      - id: surname-initial
        says: An initial that stands for a first surname follows the forenames.
        style: rda
        when: initials=family|given:initial|digraph family:!initial|digraph given
        heading: "<family>, given initials"
      - id: western-surname-initial
        says: Such an initial also goes last when the forename is written first.
        style: rda
        when: given initials=family:initial|digraph family:!initial|digraph
        heading: "<family>, given initials"
      - id: husbands-name
        says: A wife known by her husband's full name with -né is entered under his surname, and her own names follow.
        style: rda
        when: family:!married wife=given|family:married{1} own=any?
        heading: "<family>, wife own"
      - id: capital-predicate
        says: A first word in -i may be a title formed from a place, and no part of the surname.
        style: rda
        when: first=family:predicate{1} family given
        alternatives: ["<family>, given first"]
        share: 0.1
      - id: see-compound
        says: A compound surname is referred to from its last part.
        style: rda
        when: before=given? first=family last=family{1} after=given?
        references: ["<last>, before after first", "<first last>, before after"]
      - id: see-hyphenated
        says: A hyphenated surname is referred to from its second part.
        style: rda
        when: before=given? family:hyphenated{1} after=given?
        references: ["<family|tail>, before after family|head~'-'"]
      - id: surname
        says: The surname comes first, whichever way the name is written, and no comma follows it.
        style: ifla
        when: before=any:!family? family more=family|prefix|conjunction:!comma? after=any?
        heading: "<family more> before after"
      - id: see-prefix
        says: A prefixed surname is referred to from the word after the prefix.
        style: ifla
        when: given prefix family
        references: ["<family> given, prefix"]
