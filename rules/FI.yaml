usages:
  - id: FI-finnish
    name: "Finland: Finnish"
    source: Names of Persons (1996), Finland
    weight: 0.92
    traits: {culture: finnic}
    words:
      prefix:
        germanic-prefix: af, av, von, van, der, den, zu, zur, ter
      father:
        patronymic: "*npoika, *ntytär"
      family:
        finnish-surname: "*nen, *niemi, *mäki, *järvi, *koski, *lahti, *saari, *vaara, *harju, *kangas"
      title:
        nobility: kreivi, kreivitär, vapaaherra, vapaaherratar, paroni, ruhtinas, herttua
        saint: Pyhä
        courtesy: herra, rouva, neiti
        academic: professori, tohtori, tri, dosentti, maisteri
        clergy: piispa, arkkipiispa, pastori, rovasti
    rules:
      - {id: prefix, off: true, says: A prefix follows the forenames.}
      - id: prefix
        says: A prefix that is not Germanic leads the entry.
        source: Anglo-American practice under RDA
        style: rda
        find: prefix:!germanic-prefix{1} more=prefix? family
        change: {prefix: as family, more: as family}

  - id: FI-saami
    name: "Finland: Saami"
    source: Names of Persons (1996), Finland
    weight: 0.01
    traits: {culture: finnic}

  - id: FI-swedish
    name: "Finland: Swedish"
    source: Names of Persons (1996), Finland
    follows: SE-swedish
    weight: 0.07
