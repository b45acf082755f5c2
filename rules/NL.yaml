usages:
  - id: NL
    name: Netherlands
    source: Names of Persons (1996), Netherlands
    traits: {culture: dutch}
    include: dutch-words
    words:
      prefix:
        dutch-prefix: tot, onder, onderden, over, aan, bij, uijt, à, von, zum, zur, zu
        abbreviated-prefix: v., v.d., vd, v/d, v. d., v.den, v.der, v.'t, v/h, v.h., i/d, a/d, o/d
        leading-prefix: ab, ap, bar, ben, fitz, mac, mc, saint, san, sankt, sint, di, del, della, el
        # Under RDA the other articles and prepositions follow the forenames, whatever their language.
        foreign-article: des, du, l', la, le, les, di, del, della, el
      conjunction:
        and: en, genaamd, gezegd
      father:
        patronymic: "*szoon, *sz, *szn, *sdochter, *sdr"
      family:
        genitive-article: "'s-*, ’s-*"
      kinship:
        son-of: "*zn, zn., Az., Bz., Cz., Dz., Gz., Hz., Jz., Pz., Wz."
      title:
        nobility: jonkheer, jonkvrouw, jhr., jkvr., ridder, barones, burggraaf, graaf, gravin, markies, hertog, hertogin
        royalty: koning, koningin, keizer, keizerin, prins, prinses, paus
        courtesy: mw., mej., mejuffrouw, meneer
        academic: ir., mr., dr.ir., mr.dr., mr.drs., em.
        clergy: ds., dominee, pastoor, broeder, bisschop
    rules:
      - include: without-professional-titles
      - id: abbreviated-prefix
        says: A small v. or v.d. before the surname is a prefix and no initial.
        find: short=given:lower:abbreviated-prefix more=prefix? family
        change: {short: as prefix}
      - id: junior
        says: Jr. and Sr. are written in small letters.
        style: ifla
        find: kinship:junior
        change: {kinship: write lower}
      - id: prefix
        says: Ver and foreign prefixes such as Du, La and Mac lead the surname, while the others follow the forenames.
        find: lead=prefix:leading-prefix{1} more=prefix? family
        change: {lead: as family, more: as family}
      - id: prefix
        says: Ver leads the surname, as does a prefix that is no article or preposition; the others follow the forenames.
        source: Anglo-American practice under RDA
        style: rda
        find: lead=prefix:leading-prefix:!foreign-article{1} more=prefix? family
        change: {lead: as family, more: as family}
      - id: addition
        says: What tells relatives apart follows the forenames in brackets.
        style: ifla
        when: names=any:!family family more=family|prefix|conjunction? kinship
        heading: "<family more>, names (kinship)"
      - id: genitive-article
        says: An 's that is hyphenated to the surname follows the forenames like any other prefix.
        when: names=any:!family family:genitive-article{1}
        heading: "<family|tail>, names family|head~'-'"
      - id: mediaeval
        says: A mediaeval name is entered in direct order.
        style: ifla
        when: given:!initial{1} prefix:!abbreviated-prefix{1} family{1}
        alternatives: ["<given prefix family>"]
        share: 0.005
